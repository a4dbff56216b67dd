//! Any text that the console accepts gives exactly the same value with `set_all_by_name`, which
//! uses the full reader.

use fastrand::Rng;
use measure::{AnyUnit, Measured, console};

use crate::machine::Machine;

#[rustfmt::skip]
const NUMBERS: [&str; 24] = [
    "0", "-0", "1", "+7", "100", "0.5", ".25", "1.500", "1,5", "1,500", "1e3", "2E-2", "1e-320", "1e-45",
    "3.4028236e38", "1.7976931348623157e308", "0.30000000000000004", "9007199254740993", "inf", "-inf",
    "18446744073709551615", "123456789.123456789", "1.00000000000000000001", "007",
];

fn number(random: &mut Rng) -> String {
    match random.u8(..5) {
        0 => NUMBERS[random.usize(..NUMBERS.len())].into(),
        1 => random.u8(..).to_string(),
        2 => format!("{:.*}", random.usize(..5), random.f64() * 300.0),
        3 => format!("{}e{}", random.u128(..) >> random.u32(..128), random.i32(-45..10)),
        _ => (random.i64(..) >> random.u32(..64)).to_string(),
    }
}

/// A random one of `symbols`, sometimes in ASCII or in upper case, or sometimes no symbol at all.
fn symbol(random: &mut Rng, symbols: &[String]) -> String {
    let Some(symbol) = random.choice(symbols).filter(|_| random.u8(..10) > 0) else {
        return String::new();
    };
    match (random.u8(..8), AnyUnit::parse(symbol)) {
        (0, _) => symbol.to_uppercase(),
        (1 | 2, Ok(unit)) => unit.ascii().to_string(),
        _ => symbol.clone(),
    }
}

/// The unit symbols that `help` lists for `path`.
fn symbols_of(machine: &mut Machine, path: &str) -> Vec<String> {
    let help = crate::answer(machine, &format!("help {path}"));
    let units = help.lines().find_map(|line| line.strip_prefix("  units: "));
    units.into_iter().flat_map(|units| units.split(", ")).map(String::from).collect()
}

#[test]
fn random_numbers_in_each_unit_of_each_field_give_the_same_bits() {
    let (mut random, mut machine) = (Rng::with_seed(24), Machine::default());
    let skipped = ["serial", "on", "fan"];
    for path in machine.field_paths().iter().filter(|path| !skipped.contains(&path.as_str())) {
        let symbols = symbols_of(&mut machine, path);
        let mut text = || {
            let space = ["", " ", " ", "  "][random.usize(..4)];
            number(&mut random) + space + &symbol(&mut random, &symbols)
        };
        let mut is_read = |_: &_| match path.as_str() {
            "span" | "laps" => machine.assert_agreement(path, &format!("[{}, {}]", text(), text())),
            _ => machine.assert_agreement(path, &text()),
        };
        let read = (0..300).filter(&mut is_read).count();
        assert!(read >= 5, "only {read} texts were read for {path}");
    }
}

#[test]
fn words_and_empty_text_give_the_same_values() {
    let machine = Machine::default();
    for (path, text) in [
        ("on", " YES "),
        ("on", "off"),
        ("name", " two words "),
        ("fan", "fixed"),
        ("fan", "Looped"),
        ("spare.rate", "1 kHz"),
        ("fuel", ""),
        ("laps", "[1 s, none, 2 min]"),
        ("laps", "[]"),
        ("laps", "[none]"),
        ("accel", "2 m/s^2"),
        ("share", "0.5 (1)"),
        ("rack", "2 rack units"),
    ] {
        assert!(machine.assert_agreement(path, text), "{path} = {text:?}");
    }
}

#[test]
fn ambiguous_or_unsupported_notations_are_refused() {
    for (path, text) in [
        ("laser", "5 MW"),
        ("flow", "2 gpm"),
        ("flow", "1.5 L/min"),
        ("soak", "1,500 ms"),
        ("width", "5 ft 3 in"),
        ("span", "1,5 m"),
    ] {
        assert!(console::set(&mut Machine::default(), path, text).is_err(), "{path} = {text}");
    }
}

#[test]
fn a_unit_of_the_fields_parser_overrides_a_catalogue_symbol() {
    let mut machine = Machine::default();
    console::set(&mut machine, "rack", "1000 m").unwrap();
    assert_eq!(machine.rack, 25.4);
}

#[test]
fn random_lines_are_answered_or_change_nothing() {
    #[rustfmt::skip]
    const PIECES: [&str; 40] = [
        "set ", "set ", "set ", "get ", "list ", "help ", "; ", ";", "=", " ", "\t", "\r\n", "\0", "[", "]", ".", "\"",
        "target ", "cutout ", "fan ", "fan.duty ", "fan.speed ", "loops", "[1]", ".rate ", "pin ", "spare", "span ",
        "fixed", "tracking", "5", "666", "-", "e999", " °C", " %", " rpm", " Hz", "é", "\u{85}",
    ];
    let (mut random, mut machine) = (Rng::with_seed(25), Machine::default());
    for _ in 0..5000 {
        let command = PIECES[random.usize(..6)];
        let pieces = (0..random.usize(..9)).map(|_| PIECES[random.usize(..PIECES.len())]);
        machine.assert_answer(&(command.to_owned() + &pieces.collect::<String>()));
    }
}
