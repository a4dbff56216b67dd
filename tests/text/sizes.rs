//! Abbreviated byte sizes such as `128M`, with the parser's `sizes` option.

use measure::{DataRate, ErrorKind, Parser, Sizes, prelude::*, units::*};

fn bytes(text: &str) -> [f64; 2] {
    [Sizes::Decimal, Sizes::Binary].map(|sizes| {
        let size: Information = Parser::new().sizes(sizes).parse(text).expect(text);
        size.get_in(BYTES)
    })
}

#[test]
fn an_abbreviation_has_the_base_that_the_parser_was_given() {
    for (letter, power) in ["k", "m", "g", "t", "p", "e"].into_iter().zip(1..) {
        let expected = [3.0 * 1000_f64.powi(power), 3.0 * 1024_f64.powi(power)];
        let upper = letter.to_uppercase();
        for unit in [letter.into(), upper.clone(), format!("{letter}b"), format!("{upper}b")] {
            assert_eq!(bytes(&format!("3{unit}")), expected, "3{unit}");
            assert_eq!(bytes(&format!("3 {unit}")), expected, "3 {unit}");
        }
    }
    assert_eq!(bytes("2 KB"), [2000.0, 2048.0]);
}

#[test]
fn a_standard_spelling_means_the_same_to_every_parser() {
    for (text, expected) in
        [("1 kB", 1e3), ("1 MB", 1e6), ("1 KiB", 1024.0), ("1Mi", 1048576.0), ("8 Mbit", 1e6)]
    {
        assert_eq!(bytes(text), [expected; 2], "{text}");
    }
}

#[test]
fn other_kinds_keep_their_letters() {
    let parser = Parser::new().sizes(Sizes::Binary);
    assert_eq!(parser.parse::<Length>("5m").unwrap(), 5 * METERS);
    assert_eq!(parser.parse::<Mass>("5g").unwrap(), 5 * GRAMS);
    assert_eq!(parser.parse::<Pressure>("1000 mb").unwrap(), 1 * BARS);
    assert_eq!(parser.parse::<DataRate>("2 kb/s").unwrap(), 2 * KIBIBYTES / (1 * SECONDS));
}

#[test]
fn without_the_option_an_abbreviation_is_refused() {
    assert_eq!(Information::parse("512M").unwrap_err().kind(), ErrorKind::Ambiguous);
}
