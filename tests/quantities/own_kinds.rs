//! User-defined units and kinds.

use measure::prelude::*;
use measure::units::*;
use measure::{ErrorKind, Parser, Unit};

measure::quantity! {
    Stress(StressKind) "stress" = PASCALS;
    Snap(SnapKind) "snap" = METERS / SECONDS^4;
    FuelPerLoad(FuelPerLoadKind) "fuel per load" = LITERS_PER_100_KILOMETERS / TONNES;
}

measure::unit! {
    CUBITS: Length ["cbt", "cubit", "cubits"] = 18 * INCHES;
    BELLS: Time ["bell", "bell", "bells"] = HOURS / 2;
    TENTHS: Temperature ["dC", "tenth", "tenths"] = CELSIUS / 10;
    JOLTS: Snap ["jolt", "jolt", "jolts"] = 0.25 * METERS / SECONDS^4;
}

measure::relation! {
    SnapKind * measure::kind::Time = measure::kind::Jerk;
}

const PARSER: Parser = Parser::new().units(&[CUBITS.to_any(), BELLS.to_any(), JOLTS.to_any()]);

#[test]
fn a_users_unit_converts_and_takes_part_in_operators() {
    assert_eq!((2 * CUBITS).get_in(YARDS), 1.0);
    assert_eq!(((6 * CUBITS) / (2 * SECONDS)).to_string(), "3 cbt/s");
    assert_eq!(((2 * CUBITS) * (3 * CUBITS)).to_string(), "6 cbt²");
    assert_eq!((8 * JOLTS) * (2 * SECONDS), 4 * METERS_PER_SECOND_CUBED);
}

#[test]
fn two_users_units_give_the_base_unit() {
    assert_eq!(((1800 * CUBITS) / (1 * BELLS)).to_string(), "0.4572 m/s");
    let product = (2 * CUBITS).to_any().try_mul(1 * BELLS).unwrap();
    assert_eq!(product.to_string(), "3600 cbt·s");
}

#[test]
fn a_multiple_of_a_temperature_scale_keeps_its_zero() {
    assert_eq!((215 * TENTHS).get_in(CELSIUS), 21.5);
    assert_eq!(215 * TENTHS - 200 * TENTHS, 1.5 * DELTA_KELVIN);
}

#[test]
fn only_a_parser_that_is_told_of_a_unit_reads_it() {
    assert_eq!(Length::parse("2 cubits").unwrap_err().kind(), ErrorKind::UnknownUnit);
    assert_eq!(PARSER.parse::<Length>("2 Cubits").unwrap(), 1 * YARDS);
    assert_eq!(PARSER.parse::<Speed>("2 cbt/s").unwrap(), 3 * FEET_PER_SECOND);
    assert_eq!(PARSER.parse::<Snap>("1 m/s^4").unwrap(), 4 * JOLTS);
    assert_eq!(PARSER.parse::<Speed>("2 cbt/bell").unwrap_err().kind(), ErrorKind::TooLarge);
}

#[test]
fn a_kind_takes_the_named_units_of_its_base() {
    assert_eq!(Stress::parse("2 MPa").unwrap().try_get_in("bar").unwrap(), 20.0);
    assert_eq!(Stress::parse("2 J").unwrap_err().kind(), ErrorKind::WrongDimension);
}

#[test]
fn a_base_unit_can_contain_an_inverted_unit() {
    let fuel = FuelPerLoad::parse("0.02 L/(km*t)").unwrap();
    assert_eq!(fuel.get_in(Unit::<FuelPerLoad>::BASE), 2.0);
}

/// `quantity!` makes this call in a constant, where the panic is a compile error.
#[test]
#[should_panic = "a whole number"]
fn a_base_unit_cannot_be_divided_by_a_fraction() {
    let _ = measure::__private::Product::ONE.number("2.5", -1);
}

#[test]
fn a_product_that_leaves_only_a_users_degree_is_a_difference() {
    const PARSER: Parser = Parser::new().units(&[TENTHS.to_any()]);
    let rate: measure::AnyQuantity = PARSER.parse("30 dC/min").unwrap();
    let rise = rate.try_mul(2 * MINUTES).unwrap();
    assert_eq!(rise, (6 * DELTA_KELVIN).to_any());
}
