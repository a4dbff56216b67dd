use std::time::Duration;

use measure::prelude::*;
use measure::units::METERS;

#[derive(Measured)]
struct Bounds {
    #[measure(min = 0, above = 0)]
    two_lower: f64,
    #[measure(below = 5, max = 4)]
    two_upper: f64,
    #[measure(unit = "m", above = "1 ft", below = "12 in")]
    empty: f64,
    #[measure(above = 0, default = 0)]
    on_lower: u8,
    #[measure(unit = "m", below = 1, default = "100 cm")]
    on_upper: f64,
    #[measure(above = 0)]
    text: String,
}

#[derive(Measured)]
struct Plain {
    #[measure(unit = "m", bare = "cm")]
    has_a_unit: f64,
    #[measure(bare)]
    names_none: Duration,
    #[measure(bare = "kg")]
    wrong_kind: Duration,
    #[measure(bare = "ms")]
    no_quantity: u8,
    #[measure(bare = ms)]
    unquoted: Duration,
}

#[derive(Measured)]
struct Old {
    #[measure(unit = "m", legacy = "a_m")]
    no_list: f64,
    #[measure(unit = "m", legacy(unit = "cm"))]
    no_key: f64,
    #[measure(unit = "m", legacy(key = "b_m", units = "m"))]
    misspelled: f64,
    #[measure(unit = "m", legacy(key = "c_kg", unit = "kg"))]
    wrong_kind: f64,
    #[measure(legacy(key = "d_m", unit = "m"))]
    no_unit: f64,
    #[measure(unit = "m", legacy(key = "e_m"))]
    e_m: f64,
    #[measure(unit = "m", legacy(key = "no_key"))]
    taken: f64,
}

#[derive(Measured)]
struct Others {
    #[measure(quantity)]
    number: f64,
    #[measure(unit = "m", quantity)]
    in_unit: f64,
    #[measure(via)]
    no_type: u8,
    #[measure(via = 5)]
    not_a_type: u8,
    #[measure(parse = true)]
    valued: u8,
    #[measure]
    parse_valued: u8,
}

fn call(bounds: &mut Bounds, old: &mut Old) -> Result<f64, measure::Error> {
    bounds.set_two_lower(1.0)?;
    Others::parse_valued("1")?;
    Ok(old.no_list_in(METERS) + bounds.empty_in(METERS))
}

fn main() {}
