use measure::prelude::*;
use measure::units::METERS;

#[derive(Measured)]
struct Part {
    #[measure(units = "mm", min = "1 cm", bare)]
    misspelled: f64,
    #[measure(colour = "red")]
    unknown: f64,
    #[measure = "mm"]
    no_parentheses: f64,
    #[measure("mm")]
    no_key: f64,
    #[measure(unit =)]
    no_value: f64,
    #[measure(unit, max = "1 m")]
    alone: f64,
    #[measure(unit = "mm" min = 0)]
    no_comma: f64,
    #[measure(unit = "mm" readonly)]
    no_comma_before_flag: f64,
    #[measure(unit: "mm")]
    colon: f64,
    #[measure(readonly = true)]
    flag: f64,
    #[measure(check = "is_even")]
    quoted: u8,
    #[measure(check = 5)]
    literal: u8,
    #[measure(alias = 5)]
    number: u8,
    #[measure(vis = "public")]
    visibility: u8,
    #[measure(min = 1, min = 2)]
    twice: u8,
    #[measure(from_pairs)]
    misplaced: u8,
}

fn call(part: &mut Part) {
    part.set_misspelled((1, METERS)).unwrap();
    let _: Length = part.misspelled();
    let _ = part.misspelled_in(METERS) + part.no_parentheses_in(METERS) + part.no_key_in(METERS);
    let _ = part.no_value_in(METERS) + part.alone_in(METERS) + part.no_comma_in(METERS);
    let _ = part.colon().get_in(METERS) + part.no_comma_before_flag_in(METERS);
    let _ = part.unknown() + part.flag();
    part.set_quoted(part.twice()).unwrap();
    part.quoted_mut().set(2).unwrap();
}

fn main() {}
