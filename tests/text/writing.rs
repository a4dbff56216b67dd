//! Formatting, `humanize` and `mixed`, and that their output parses back.

use measure::{ErrorKind, Kind, Linear, Parser, Volumes, prelude::*, units::*};

#[test]
fn width_alignment_sign_and_precision_work_as_for_a_float() {
    let length = 2.5 * MICROMETERS;
    assert_eq!(format!("{length:8}|{length:<8}|{length:*^9}"), "  2.5 µm|2.5 µm  |*2.5 µm**");
    assert_eq!(format!("{length:+.2}|{:09}", -length), "+2.50 µm|-002.5 µm");
    assert_eq!(format!("{:.1e}", 4200 * METERS), "4.2e3 m");
    assert_eq!(format!("{FEET:4}|{FEET:>4}"), "ft  |  ft");
}

#[test]
fn a_unit_is_written_in_symbols_in_ascii_or_in_words() {
    let forms = |text| {
        let quantity = AnyQuantity::parse(text).unwrap();
        format!("{quantity}|{}|{quantity:#}", quantity.ascii())
    };
    assert_eq!(forms("5 W m-2 K-1"), "5 W/(m²·K)|5 W/(m^2*K)|5 watts per square meter kelvin");
    assert_eq!(forms("20 degC"), "20 °C|20 degC|20 degrees Celsius");
    assert_eq!(forms("90 deg"), "90°|90 deg|90 degrees");
    assert_eq!(forms("1 ft"), "1 ft|1 ft|1 foot");
    assert_eq!(forms("2 kohm"), "2 kΩ|2 kohm|2 kiloohms");
    assert_eq!(forms("2 gal"), "2 US gal|2 US gal|2 US gallons");
    assert_eq!(forms("0.5"), "0.5|0.5|0.5");
}

#[test]
fn humanize_picks_the_unit_that_a_person_would() {
    for (text, human) in [
        ("-4200 m", "-4.2 km"),
        ("0 m", "0 m"),
        ("1536 KiB", "1.5 MiB"),
        ("1500 kB", "1.5 MB"),
        ("0.00047 F", "470 µF"),
        ("5400 s", "1.5 h"),
        ("2500 kg", "2.5 t"),
        ("24 oz", "1.5 lb"),
        ("1000 mm", "1 m"),
        ("2500 kbps", "2.5 Mbit/s"),
        ("3000 K", "3000 K"),
    ] {
        assert_eq!(AnyQuantity::parse(text).unwrap().humanize().to_string(), human);
    }
}

#[test]
fn mixed_carries_its_rounding_and_has_one_sign() {
    assert_eq!(format!("{:.0}", (83.999 * INCHES).mixed([FEET, INCHES])), "7 ft 0 in");
    assert_eq!((-3 * INCHES).mixed([FEET, INCHES]).to_string(), "-0 ft 3 in");
    assert_eq!(format!("{:#}", (13.1 * INCHES).mixed([FEET, INCHES])), "1 foot 1.1 inches");
    assert_eq!(format!("{:>12}", (1.5 * HOURS).mixed([HOURS, MINUTES])), "  1 h 30 min");
}

fn reads_back<K: Kind>(text: &str, quantity: Quantity<K>) {
    let british = Parser::new().volumes(Volumes::Imperial);
    assert_eq!(british.parse::<Quantity<K>>(text).unwrap(), quantity, "{text}");
    assert_eq!(AnyQuantity::parse(text).unwrap(), quantity.to_any(), "{text}");
}

fn mixed_reads_back<K: Linear, const N: usize>(units: [Unit<Quantity<K>>; N]) {
    let mut random = fastrand::Rng::with_seed(12);
    for _ in 0..400 {
        let number = match random.u8(..3) {
            0 => f64::from(random.i32(-999_999..999_999)) / 100.0,
            1 => f64::from(random.i32(-999..999)),
            _ => random.f64() * 10_f64.powi(random.i32(-5..20)),
        };
        let quantity = Quantity::new(number, units[random.usize(..N)]);
        reads_back(&format!("{quantity}"), quantity);
        reads_back(&format!("{}", quantity.mixed(units)), quantity);
        reads_back(&format!("{:#}", quantity.mixed(units)), quantity);
    }
}

#[test]
fn whatever_mixed_writes_reads_back() {
    mixed_reads_back([FEET, INCHES]);
    mixed_reads_back([STONES, POUNDS, OUNCES]);
    mixed_reads_back([DAYS, HOURS, MINUTES, SECONDS]);
    mixed_reads_back([DEGREES, ARCMINUTES, ARCSECONDS]);
    mixed_reads_back([US_GALLONS, US_PINTS, US_FLUID_OUNCES]);
    mixed_reads_back([KILOMETERS, METERS, MILLIMETERS]);
}

#[test]
fn an_expression_that_comes_to_one_named_unit_is_that_unit() {
    for text in ["bpm-1", "1/cpm", "(min^-1)^-1"] {
        assert_eq!(AnyUnit::parse(text).unwrap(), MINUTES.to_any(), "{text}");
    }
}

#[test]
fn a_number_in_the_denominator_keeps_a_factor_beside_it() {
    for (text, printed) in [("V/1000 min^-1", "V/1000 min⁻¹"), ("1/(100 s^-1)", "1/(100 s⁻¹)")]
    {
        let unit = AnyUnit::parse(text).unwrap();
        assert_eq!(unit.to_string(), printed);
        for form in [format!("{unit}"), format!("{unit:#}"), unit.ascii().to_string()] {
            assert_eq!(AnyUnit::parse(&form).unwrap(), unit, "{form}");
        }
    }
}

#[test]
fn a_unit_that_would_pass_the_limit_of_size_as_it_is_printed_is_refused() {
    // The first has a numerator of size 1e240, and the second has a total size of 1e-161.
    for text in ["Qm^4 Qg^-4 Qs^4", "qm^4/1e11 Qs"] {
        assert_eq!(AnyUnit::parse(text).unwrap_err().kind(), ErrorKind::TooLarge, "{text}");
    }
}

#[test]
fn humanize_leaves_a_quantity_that_would_overflow_or_underflow() {
    for text in ["1e308 Qm", "1e308 wk", "1e308 YB", "1e-320 qm"] {
        let human = AnyQuantity::parse(text).unwrap().humanize();
        assert_eq!(format!("{human:e}"), text);
    }
}

#[test]
fn a_compound_with_a_unit_of_ones_own_reads_back_in_words() {
    measure::unit! {
        RACK_UNITS: Length ["RU", "rack unit", "rack units"] = 1.75 * INCHES;
    }
    const OURS: Parser = Parser::new().units(&[RACK_UNITS.to_any()]);
    let unit = |text: &str| OURS.parse::<AnyUnit>(text).unwrap();
    assert_eq!(format!("{:#}", unit("RU/s")), "rack units per second");
    for text in ["RU*deg*K", "RU/100 s^-1"] {
        assert_eq!(unit(&format!("{:#}", unit(text))), unit(text), "{text}");
    }
}
