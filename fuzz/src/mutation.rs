//! Edits that keep text well formed, which few edits of single bytes do.

use fastrand::Rng;

#[rustfmt::skip]
const NUMBERS: [&str; 16] = [
    "0", "1", "100", "1.125", "1,5", "2 1/2", "1e-320", "1e-45", "3.4028235e38", "1e300",
    "1.7976931348623157e308", "0.30000000000000004", "9007199254740993", "18446744073709551615",
    "10000000000", "123456789.123456789",
];
const OPERATORS: [&str; 8] = ["*", "*", "·", " ", "/", " per ", "/100 ", "/0.25 "];
const PREFIXES: [&str; 10] = ["k", "m", "µ", "M", "P", "Q", "q", "Gi", "kilo", "quecto"];
const POWERS: [&str; 8] = ["^-1", "^-1", "²", "3", "^-2", "^4", "^-5", "^12"];

/// Ways to write a quantity, in which each `#` stands for a number.
#[rustfmt::skip]
const NOTATIONS: [&str; 20] = [
    "PT#S", "P#DT#H#M#S", "P#Y#M#W", "# days, #:30:15.#", "#.02:03:04", "#-02:03:04", "#h#m#s#ms#ns",
    "#Mi", "#k#", "#R#", "#u#", "#V#", "#k", "#:30/km", "#:30 per mile", "#'-#\"", "# ft -# in",
    "# gal (UK)", "# [in_i]", "# {beats}/min",
];
const MARKS: [&str; 8] = ["g", "G", " (g)", "a", " abs", " (UK)", " (U.S.)", "s"];

/// Edits the first `size` bytes of `data`, and returns the new size, at most `max_size`.
pub fn mutate(data: &mut [u8], size: usize, max_size: usize, seed: u32) -> usize {
    let random = &mut Rng::with_seed(seed.into());
    if size < 2 || random.bool() {
        return libfuzzer_sys::fuzzer_mutate(data, size, max_size);
    }
    let mut text = data[..size].to_vec();
    let start = random.usize(1..size);
    let find = |from: usize, test: fn(&u8) -> bool| {
        text[from..].iter().position(test).map_or(size, |at| from + at)
    };
    let end = find(start, |byte| b"\n,;\t)".contains(byte));
    let (range, new) = match random.u8(..7) {
        0 => {
            let digits = find(start, u8::is_ascii_digit);
            (digits..find(digits, |byte| !byte.is_ascii_digit()), pick(random, &NUMBERS).into())
        }
        1 => (find(start, u8::is_ascii_alphabetic).min(end)..end, factor(random)),
        // Divide and multiply by one unit, which keeps the kind.
        2 => (end..end, format!("*({0})^-1*{0}", factor(random))),
        3 => (1..end, notation(random)),
        4 => (end..end, pick(random, &MARKS).into()),
        _ => (end..end, pick(random, &OPERATORS).to_owned() + &factor(random)),
    };
    text.splice(range, new.into_bytes());
    text.truncate(max_size);
    data[..text.len()].copy_from_slice(&text);
    text.len()
}

fn pick(random: &mut Rng, words: &[&'static str]) -> &'static str {
    words[random.usize(..words.len())]
}

fn notation(random: &mut Rng) -> String {
    let mut pieces = pick(random, &NOTATIONS).split('#');
    let first = pieces.next().unwrap_or_default().to_owned();
    pieces.fold(first, |text, piece| match random.bool() {
        true => format!("{text}{}{piece}", random.u8(..60)),
        false => format!("{text}{}{piece}", pick(random, &NUMBERS)),
    })
}

/// Any unit of the catalogue in any form and case, and at times a prefix and a power.
fn factor(random: &mut Rng) -> String {
    let units: Vec<_> = measure::__private::literals::rows().collect();
    let unit = units[random.usize(..units.len())];
    let prefix = if random.u8(..4) == 0 { pick(random, &PREFIXES) } else { "" };
    let power = if random.bool() { pick(random, &POWERS) } else { "" };
    let text = match random.u8(..3) {
        0 => format!("{prefix}{unit}{power}"),
        1 => format!("{prefix}{unit:#}{power}"),
        _ => format!("{prefix}{}{power}", unit.ascii()),
    };
    match random.u8(..8) {
        0 => text.to_uppercase(),
        1 => text.to_lowercase(),
        _ => text,
    }
}
