//! The symbols, names and aliases of units, and how the expected kind selects a meaning.

use measure::{prelude::*, units::*};

use crate::expect::{all_are, reads};

#[test]
fn symbols_names_and_plurals_are_one_unit() {
    all_are(3 * KILOMETERS, "3km|3 kilometers|3 kilometre|3 Kilometres|3 kilo-meters|3 kms|3 KM|3 Km|3 km.|3\u{a0}km|3 ㎞");
    all_are(3 * MICROMETERS, "3 µm|3 μm|3 um|3 microns|3 µ|3 micrometres");
    all_are(3 * KILOGRAMS, "3 kilos|3 kgs|3 Kg|3 KGS|3 kilogrammes");
    all_are(3 * KILOOHMS, "3 kΩ|3 k\u{2126}|3 kohm|3 kOhm|3 KOhms|3 kilohms|3 kiloohm");
    all_are(3 * US_FLUID_OUNCES, "3 fl oz|3 fl. oz.|3 floz|3 fl_oz|3 FL OZ|3 US fl oz|3 fluid ounces|3 oz");
    all_are(3 * IMPERIAL_GALLONS, "3 imp gal|3 imp. gal.|3 UK gallons|3 Imperial Gallons|3 imperial_gallon");
    all_are(3 * KILOWATT_HOURS, "3 kWh|3 kwh|3 KWH|3 KWh|3 kW h|3 kW·h|3 kW-hr|3 kilowatt hours");
    all_are(3 * CELSIUS, "3°C|3 ° C|3 ºC|3 ℃|3 degC|3 deg. C|3 degrees celsius|3 C|3c|3 centigrade");
    all_are(3 * INCHES_OF_MERCURY, "3 inHg|3 in Hg|3 in. Hg|3 inches of mercury");
    all_are(3 * GIBIBYTES, "3 GiB|3 gibibytes|3072 MiB");
}

#[test]
fn the_expected_kind_selects_the_meaning() {
    all_are(250 * NEWTON_METERS, "250nm|250 Nm|250 NM|250 N-m|250 N.m|250 newton metres");
    all_are(8 * POUND_FEET, "8 lb-ft|8 ft-lbs|8 ft·lbf|8 foot pounds|8 lb.ft");
    all_are(8 * PSI, "8 PSI|8 lb/in2|8 lbs/sq in|8 pounds per square inch");
    all_are(8 * MINUTES, "8m|8 min.|8'");
    all_are(8 * STANDARD_GRAVITY, "8 g|8G");
    all_are(8 * FAHRENHEIT, "8F|8 f");
    all_are(8 * DELTA_CELSIUS, "8 °C|8 K|8 degrees C");
    all_are(8 * RADS, "8 rad");
    all_are(8 * HERTZ, "480 rpm|8 rev/s|8 cycles per second");
}

#[test]
fn with_nothing_expected_a_spelling_has_its_primary_meaning() {
    for (text, unit) in [
        ("m", METERS.to_any()), ("g", GRAMS.to_any()), ("oz", OUNCES.to_any()), ("C", COULOMBS.to_any()),
        ("F", FARADS.to_any()), ("pt", US_PINTS.to_any()), ("mil", MILS.to_any()), ("rad", RADIANS.to_any()),
        ("degree", DEGREES.to_any()), ("rpm", REVOLUTIONS_PER_MINUTE.to_any()), ("K", KELVIN.to_any()),
    ] {
        assert_eq!(AnyUnit::parse(text).unwrap(), unit, "{text}");
    }
}

#[test]
fn each_trade_is_read_in_its_own_spellings() {
    reads(CUBIC_FEET, &[("2 CCF", 200.0), ("2 Mcf", 2000.0), ("2 MMcf", 2e6), ("2 Bcf", 2e9)]);
    reads(US_GALLONS_PER_DAY, &[("2 gpd", 2.0), ("2 MGD", 2e6), ("2 bpd", 84.0), ("2 kbpd", 84_000.0)]);
    reads(LITERS_PER_MINUTE, &[("2 igpm", 9.09218), ("1.44 MLD", 1000.0)]);
    reads(BTU_PER_HOUR, &[("2 MBH", 2000.0), ("2 TR", 24_000.0)]);
    reads(GIGAJOULES, &[("1 toe", 41.868), ("1 ktoe", 41_868.0)]);
    reads(KILOWATTS, &[("2 kWp", 2.0), ("2 MWe", 2000.0), ("2 kWth", 2.0)]);
    reads(VOLTS, &[("12 VDC", 12.0), ("230 V AC", 230.0), ("2 Vrms", 2.0)]);
    reads(POUNDS_PER_SQUARE_FOOT, &[("2 ksf", 2000.0)]);
    reads(POUNDS_FORCE_PER_INCH, &[("24 plf", 2.0), ("12 klf", 1000.0)]);
    reads(MILLIMETERS_OF_WATER, &[("2 inWC", 50.8), ("2 in. w.g.", 50.8), ("2 mWS", 2000.0)]);
    reads(PARTS_PER_MILLION, &[("2 µε", 2.0), ("2 microstrain", 2.0), ("2 ppmv", 2.0), ("2 wt%", 20_000.0), ("2 pptv", 2e-6)]);
    reads(HERTZ, &[("9600 baud", 9600.0), ("2 MS/s", 2e6), ("48 ksps", 48_000.0), ("120 bpm", 2.0)]);
    reads(ARCSECONDS, &[("2 mas", 0.002), ("2 µas", 2e-6), ("2 MOA", 120.0)]);
    reads(NANOMOLES_PER_LITER, &[("2 mM", 2e6), ("2 pM", 0.002), ("2 fM", 2e-6)]);
    reads(BECQUERELS, &[("120 dpm", 2.0)]);
    reads(CELSIUS, &[("21500 mdegC", 21.5), ("21500 m°C", 21.5)]);
}
