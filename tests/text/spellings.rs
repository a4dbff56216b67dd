use measure::{ErrorKind::*, prelude::*, units::*};

use crate::expect::{all_are, refused};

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
fn the_expected_kind_settles_the_sense() {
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
fn with_nothing_expected_a_spelling_has_its_first_sense() {
    for (text, unit) in [
        ("m", METERS.to_any()), ("g", GRAMS.to_any()), ("oz", OUNCES.to_any()), ("C", COULOMBS.to_any()),
        ("F", FARADS.to_any()), ("pt", US_PINTS.to_any()), ("mil", MILS.to_any()), ("rad", RADIANS.to_any()),
        ("degree", DEGREES.to_any()), ("rpm", REVOLUTIONS_PER_MINUTE.to_any()), ("K", KELVIN.to_any()),
    ] {
        assert_eq!(AnyUnit::parse(text).unwrap(), unit, "{text}");
    }
}

#[test]
fn case_is_ignored_where_one_everyday_reading_fits() {
    all_are(5 * MILLIGRAMS, "5 MG");
    all_are(5 * CENTIMETERS, "5 CM|5 Cm");
    refused::<Time>(WrongDimension, "5 ma");
    all_are(5 * MEGAHERTZ, "5 mhz|5 MHZ|5 Mhz");
    all_are(5 * MEGAPASCALS, "5 mpa|5 MPA|5 Mpa");
    all_are(5 * MILLIAMPERE_HOURS, "5 mah|5 MAH|5 mAH");
    all_are(5 * MICROFARADS, "5 uf|5 UF");
    all_are(5 * KILOGRAMS_PER_CUBIC_METER, "5 KG/M3|5 Kg/m³");
}

#[test]
fn in_mixed_case_the_prefix_keeps_its_case() {
    all_are(5 * MILLISECONDS, "5 mS|5 mSec|5000 uS|5000000 nS");
    all_are(5 * MILLIOHMS, "5 mOhm|5 mOhms");
    all_are(5 * MEGAOHMS, "5 MOhm|5 Mohms");
    all_are(0.005 * HERTZ, "5 mHz");
    refused::<Length>(WrongDimension, "5 Nm|5 mN");
    refused::<Speed>(WrongDimension, "5 kN");
    refused::<DataRate>(None, "5 mBps");
}

#[test]
fn what_people_use_in_two_senses_is_ambiguous() {
    refused::<Mass>(Ambiguous, "1 ton|1 TONS|1 gr|1 cwt|1 MT");
    refused::<Power>(Ambiguous, "1 mw");
    refused::<Energy>(Ambiguous, "1 mwh|1 MBtu");
    refused::<Volume>(Ambiguous, "1 ML|1 mgal|1 MGAL");
    refused::<Time>(Ambiguous, "1 month|1 Months");
    refused::<Information>(Ambiguous, "1 KB|1 KBytes|1 mb|1 gb");
    refused::<Capacitance>(Ambiguous, "100 PF|10 MF");
    refused::<MassFlow>(Ambiguous, "1 ton/h");
}

#[test]
fn trailing_words_are_refused() {
    let texts = "5 m long|5 kg max|5 mA DC|5 A AC|5 gal US|5 m?|5 m;|5 pcs|5 psig|5 dB|5 dBm|5 kg each|5 mm approx.";
    refused::<AnyQuantity>(None, texts);
}

#[test]
fn a_prefix_that_stands_apart_is_not_taken_for_a_unit() {
    refused::<AnyQuantity>(None, "10 k ohm|10 M ohm|10 µ F|10 u F|10 k W");
}

#[test]
fn a_refusal_gives_the_cause_and_the_fix() {
    let says = |error: measure::Error, parts: &[&str]| {
        assert!(parts.iter().all(|part| error.to_string().contains(part)), "{error}");
    };
    says(Length::parse("3 inchez").unwrap_err(), &["`inchez`", "did you mean `inch"]);
    says(Length::parse("3 kilometrs").unwrap_err(), &["did you mean `kilomet"]);
    says(Temperature::parse("3 celcius").unwrap_err(), &["did you mean", "elsius`"]);
    says(Length::parse("3 lb").unwrap_err(), &["mass", "length"]);
    says(Length::parse("2,500 m").unwrap_err(), &["`2500`", "`2.500`"]);
    says(Power::parse("3 mw").unwrap_err(), &["`mW`", "`MW`"]);
    says(Mass::parse("3 tons").unwrap_err(), &["`short ton`", "`tonne`"]);
    says(Time::parse("2:45").unwrap_err(), &["`2:45 h`", "`2:45 min`"]);
}
