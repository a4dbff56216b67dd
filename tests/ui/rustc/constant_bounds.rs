use measure::prelude::*;
use measure::units::{INCHES, JOULES, KILOGRAMS, KILOMETERS_PER_LITER, POUNDS};

measure::unit! {
    RACK_UNITS: Length ["RU", "rack unit", "rack units"] = 1.75 * INCHES;
}
measure::quantity! {
    FuelUse(FuelUseKind) "fuel use" = KILOGRAMS / JOULES;
}
const FIVE: f64 = 5.0;
const INCH: Length = Length::new(1.0, INCHES);

#[derive(Measured)]
struct Swapped(#[measure(name = a, unit = RACK_UNITS, quantity = Length, min = 2, max = "1 in")] f64);

#[derive(Measured)]
struct Low(#[measure(name = a, min = FIVE, default = 1)] f64);

#[derive(Measured)]
struct High(#[measure(name = a, max = FIVE, default = 9)] f64);

#[derive(Measured)]
struct WrongConstant(#[measure(name = a, unit = POUNDS, quantity = Length)] f64);

#[derive(Measured)]
struct WrongText(#[measure(name = a, unit = "m", quantity = FuelUse)] f64);

#[derive(Measured)]
struct WrongBound(#[measure(name = a, quantity = FuelUse, max = "1 m")] FuelUse);

#[derive(Measured)]
struct NoUnit(#[measure(name = a, max = INCH)] f64);

#[derive(Measured)]
struct NeedsUnit(#[measure(name = a, max = FIVE)] Length);

#[derive(Measured)]
struct Reciprocal(
    #[measure(name = a, unit = KILOMETERS_PER_LITER, quantity = FuelEconomy, max = "5 L/100km")] f64,
);

fn main() {}
