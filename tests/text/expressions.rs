//! Compound units: powers, products, quotients and parentheses.

use measure::{ErrorKind::*, convert, prelude::*, units::*};

use crate::expect::{all_are, refused};

#[test]
fn powers_products_and_quotients_are_read_in_each_notation() {
    all_are(4 * METERS_PER_SECOND_SQUARED, "4 m/s²|4 m/s^2|4 m/s**2|4 m/s/s|4 m s-2|4 m·s⁻²|4 m.s^-2|4 ms-2|4 m*s^(-2)|4 m/sec2|4 meters per second squared|4 metres per second per second");
    all_are(4 * SQUARE_FEET, "4 ft²|4 sq ft|4 sq. ft.|4 sqft|4 SQ FT|4 square feet|4 square_feet|4 feet squared");
    all_are(4 * KILOMETERS_PER_HOUR, "4 km/h|4 km / hr|4 kph|4 KMH|4 kmh-1|4 km per hour|4 kilometers_per_hour");
    all_are(4 * CUBIC_FEET_PER_MINUTE, "4 CFM|4 cu ft/min|4 ft3/min|4 cubic feet per minute");
    all_are(4 * KILOGRAMS_PER_CUBIC_METER, "4 kg m-3|4 kgm-3");
    all_are(4 * PASCALS, "4 N/m2|4 Nm-2|4 kg/(m s^2)|4 kg m-1 s-2");
    all_are(4 * WATTS_PER_SQUARE_METER_KELVIN, "4 W/(m²·K)|4 W/m2K|4 W/m²/K|4 W/m2 °C|4 W m-2 K-1|4 watts per square meter kelvin");
    all_are(4 * WATTS_PER_METER_KELVIN, "4 W/mK|4 W/m-K|4 W/m·K");
    all_are(4 * PARTS_PER_MILLION_PER_KELVIN, "4 ppm/°C|4e-6/K|4e-6 1/K");
}

#[test]
fn a_scale_goes_in_the_denominator() {
    all_are(6 * LITERS_PER_100_KILOMETERS, "6 L/100km|6 l/100 km|6 liters per 100 km|6 L/(100 km)");
    all_are(50 * GRAMS_PER_LITER, "250 mg/5 mL|5 g/100ml|125 mg/2.5 mL");
    refused::<AnyQuantity>(None, "6 L/100|6 L/0 km|6 kg 100 m|6 L/10 km/10 h");
}

#[test]
fn a_grouping_that_no_kind_decides_is_ambiguous() {
    refused::<AnyQuantity>(Ambiguous, "1 J/kg K|1 W/m·K|1 Nm2|1 kgm-3|1 kmh-1|1 mps2|1 Nm3/h");
    assert_eq!(AnyUnit::parse("(Nm)^2").unwrap(), AnyUnit::parse("N² m²").unwrap());
}

#[test]
fn malformed_expressions_are_refused() {
    refused::<AnyQuantity>(Syntax, "1 m/|1 m//s|1 m^|1 m^0|1 m^1.5|1 m^(1/2)|1 (m/s|1 m/s)|1 m*|1 ()|1 m per");
}

#[test]
fn each_side_of_a_conversion_settles_the_other() {
    for (from, to, number) in [
        ("212 F", "C", 100.0), ("0 C", "K", 273.15), ("3600 C", "Ah", 1.0), ("16 oz", "lb", 1.0), ("16 oz", "pt", 1.0),
        ("90 m", "h", 1.5), ("2 h", "m", 120.0), ("2 Hz", "rpm", 120.0), ("1 in", "pt", 72.0), ("100 rad", "Gy", 1.0),
        ("5 km/L", "L/100km", 20.0), ("1 N m", "J", 1.0), ("0.25", "%", 25.0), ("9 °F/min", "K/min", 5.0),
    ] {
        assert_eq!(convert(from, to).unwrap(), number, "{from} in {to}");
    }
    assert_eq!(convert((3, "ft"), "in").unwrap(), 36.0);
    assert_eq!(convert((3, FEET), "yd").unwrap(), 1.0);
    for (from, to) in [("1 kg", "m"), ("1 Bq", "Hz"), ("1 Sv", "Gy"), ("1 rad/s", "Hz"), ("1 VA", "W")] {
        assert_eq!(convert(from, to).unwrap_err().kind(), WrongDimension, "{from} in {to}");
    }
    assert_eq!(convert("1e308 km", "mm").unwrap_err().kind(), OutOfRange);
}
