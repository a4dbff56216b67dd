use measure::kind::{Energy, Length as LengthKind};
use measure::prelude::*;
use measure::units::*;

measure::unit! {
    WRONG_KIND: Length ["a", "a", "a"] = 2 * POUNDS;
    HUGE: Length ["b", "b", "b"] = 1e300 * METERS;
    DIGIT: Length ["c2", "c", "c"] = 2 * METERS;
    HEX: Length ["d", "d", "d"] = 0x10 * METERS;
    EXPONENT: Length ["e", "e", "e"] = 1e3f64 * METERS;
    INVERTED: FuelEconomy ["f", "f", "f"] = 2 * LITERS_PER_100_KILOMETERS;
    RACK_UNITS: Length ["RU", "rack unit", "rack units"] = 1.75 * INCHES;
}

measure::quantity! {
    Point(PointKind) "point" = CELSIUS / METERS;
    Scaled(ScaledKind) "scaled" = 3 * METERS / KILOGRAMS;
    Racked(RackedKind) "racked" = RACK_UNITS / KILOGRAMS;
    FuelUse(FuelUseKind) "fuel use" = KILOGRAMS / JOULES;
}

measure::unit! {
    NO_QUANTITY: f64 ["g", "g", "g"] = 2 * METERS;
}

measure::relation! {
    FuelUseKind * Energy = LengthKind;
    FuelUseKind + Energy = LengthKind;
}

fn main() {}
