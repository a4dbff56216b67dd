//! The kinds outside the prelude.

use measure::units::*;
use measure::*;

// The definitions, in SI units.
const INCH: f64 = 0.0254;
const FOOT: f64 = 12.0 * INCH;
const POUND: f64 = 0.453_592_37;
const POUND_FORCE: f64 = POUND * 9.806_65;
const HORSEPOWER_IN_WATTS: f64 = 550.0 * FOOT * POUND_FORCE;
const DEGREE: f64 = std::f64::consts::PI / 180.0;
const HOUR: f64 = 3600.0;

/// Asserts that `text` parses as `unit`, and that the unit is `size` SI units.
#[track_caller]
fn assert_unit<K: Kind>(unit: Unit<Quantity<K>>, text: &str, size: f64) {
    assert_eq!(Unit::parse(text), Ok(unit), "{text}");
    let in_si = (1 * unit).get_in(Unit::<Quantity<K>>::BASE);
    assert!((in_si / size - 1.0).abs() < 1e-14, "{text} is {in_si}, and not {size}");
}

#[test]
fn each_kind_has_a_common_unit_of_the_defined_size() {
    assert_unit(DEGREES_PER_SECOND_CUBED, "°/s³", DEGREE);
    assert_unit(POUND_FOOT_SECONDS, "ft-lb-s", POUND_FORCE * FOOT);
    assert_unit(NEWTON_METER_SECONDS, "Nms", 1.0);
    assert_unit(POUND_FEET_PER_DEGREE, "lb-ft/deg", POUND_FORCE * FOOT / DEGREE);
    assert_unit(POUNDS_FORCE_PER_CUBIC_FOOT, "pcf", POUND_FORCE / FOOT.powi(3));
    assert_unit(HORSEPOWER_PER_POUND, "hp/lb", HORSEPOWER_IN_WATTS / POUND);
    assert_unit(WATTS_PER_CUBIC_INCH, "W/in3", INCH.powi(-3));
    assert_unit(WATTS_PER_FOOT, "watts per foot", 1.0 / FOOT);
    assert_unit(POUNDS_PER_HORSEPOWER_HOUR, "lb/hp-hr", POUND / HORSEPOWER_IN_WATTS / HOUR);
    assert_unit(FAHRENHEIT_PER_HOUR, "F/hr", 1.0 / 1.8 / HOUR);
    assert_unit(CELSIUS_PER_MINUTE, "C/min", 1.0 / 60.0);
    assert_unit(BTU_PER_CUBIC_FOOT_FAHRENHEIT, "Btu/(ft³·°F)", 4186.8 * POUND / FOOT.powi(3));
    assert_unit(PSI_PER_FOOT, "psi/ft", POUND_FORCE / INCH.powi(2) / FOOT);
    assert_unit(BARS_PER_MINUTE, "bar/min", 1e5 / 60.0);
    assert_unit(RECIPROCAL_PSI, "1/psi", INCH.powi(2) / POUND_FORCE);
    assert_unit(TORR_LITERS_PER_SECOND, "Torr L/s", 101.325 / 760.0);
    assert_unit(ATMOSPHERE_CUBIC_CENTIMETERS_PER_SECOND, "atm cc/sec", 0.101_325);
    assert_unit(KILOVOLT_AMPERE_HOURS, "KVAH", 1e3 * HOUR);
    assert_unit(KILOVAR_HOURS, "kVARh", 1e3 * HOUR);
    assert_unit(VOLTS_PER_MICROSECOND, "V/us", 1e6);
    assert_unit(AMPERES_PER_MICROSECOND, "A/µs", 1e6);
    assert_unit(COULOMBS_PER_SQUARE_METER, "C m-2", 1.0);
    assert_unit(JOULES_PER_TESLA, "A m2", 1.0);
    assert_unit(MILLIWATTS_PER_STERADIAN, "mW/sr", 1e-3);
    assert_unit(WATTS_PER_SQUARE_METER_STERADIAN, "W m-2 sr-1", 1.0);
    assert_unit(MILLIGRAYS_PER_HOUR, "mGy/h", 1e-3 / HOUR);
    assert_unit(MILLIREMS_PER_HOUR, "mrem/hr", 1e-5 / HOUR);
    assert_unit(PICOCURIES_PER_LITER, "pCi/l", 37.0);
    assert_unit(PICOCURIES_PER_GRAM, "pCi/g", 37.0);
    assert_unit(POUND_MOLES_PER_HOUR, "lbmol/hr", 1e3 * POUND / HOUR);
    assert_unit(MICROMOLES_PER_SQUARE_METER_SECOND, "umol/m2/s", 1e-6);
    assert_unit(RECIPROCAL_CUBIC_CENTIMETERS, "cm-3", 1e6);
    assert_unit(SQUARE_FEET_PER_POUND, "sq ft/lb", FOOT.powi(2) / POUND);
}

#[test]
fn products_are_in_the_conventional_unit() {
    let weight: SpecificWeight = 1000 * KILOGRAMS_PER_CUBIC_METER * (1 * STANDARD_GRAVITY);
    assert_eq!((weight * (10 * METERS)).get_in(KILOPASCALS), 98.0665);
    assert_eq!((5 * KILOVARS * (2 * HOURS)).to_string(), "10 kvarh");
    assert_eq!((2 * MICROSIEVERTS_PER_HOUR * (8 * HOURS)).to_string(), "16 µSv");
    assert_eq!((220 * GRAMS_PER_KILOWATT_HOUR * (50 * KILOWATT_HOURS)).get_in(KILOGRAMS), 11.0);
    assert_eq!((90 * DELTA_CELSIUS / (30 * MINUTES)).to_string(), "3 °C/min");
    assert_eq!((10 * MICROFARADS * (2 * VOLTS_PER_MICROSECOND)).get_in(AMPERES), 20.0);
    let spin: AngularMomentum = 2 * KILOGRAM_SQUARE_METERS * (3 * RADIANS_PER_SECOND);
    assert_eq!(spin / (2 * SECONDS), 3 * NEWTON_METERS);
}

#[test]
fn a_unit_keeps_the_common_kind_that_it_has_and_else_takes_that_of_its_first_factor() {
    let cases = [
        ("mol/s", "catalytic activity"),
        ("mbar·L/s", "power"),
        ("kvar·h", "energy"),
        ("kvarh", "reactive energy"),
        ("W/kg", "specific power"),
        ("m²/s³", "specific power"),
        ("cGy/min", "absorbed dose rate"),
        ("nSv/h", "equivalent dose rate"),
        ("kN/m³", "specific weight"),
        ("bar/km", "pressure gradient"),
        ("kW/L", "power density"),
        ("psi/s", "pressure rate"),
    ];
    for (text, kind) in cases {
        assert_eq!(AnyUnit::parse(text).unwrap().kind().map(AnyKind::name), Some(kind), "{text}");
    }
}

#[test]
fn the_three_named_energies_do_not_mix() {
    assert_eq!(convert("5 kvarh", "kWh").unwrap_err().kind(), ErrorKind::WrongDimension);
    assert_eq!(convert("5 kVAh", "kvarh").unwrap_err().kind(), ErrorKind::WrongDimension);
    assert_eq!(Energy::parse("5 kvar·h"), Ok(5 * KILOWATT_HOURS));
}

#[test]
fn a_field_gets_a_rarer_kind_from_unit_or_quantity() {
    #[derive(Default, Measured)]
    struct Kiln {
        #[measure(unit = "°C/h", max = "5 K/min")]
        ramp: f64,
        #[measure(quantity, max = "1 mbar·L/s")]
        leak: LeakRate,
    }
    let mut kiln = Kiln::default();
    kiln.set_by_name("ramp", "3 °F/min").unwrap();
    assert_eq!(kiln.ramp(), 100 * CELSIUS_PER_HOUR);
    assert!(kiln.set_ramp(6 * KELVIN_PER_MINUTE).is_err());
    assert!(kiln.set_leak(0.2 * PASCAL_CUBIC_METERS_PER_SECOND).is_err());
}

mod a_program_with_the_same_names {
    mod own {
        use measure::units::{HOURS, LITERS};

        #[derive(Clone, Debug, PartialEq)]
        pub struct Radiance(pub u8);

        measure::quantity! {
            pub LeakRate(LeakKind) "leak" = LITERS / HOURS;
        }
    }

    use measure::prelude::*;
    use own::*;

    #[test]
    fn keeps_its_own_types() {
        #[derive(Measured)]
        struct Scene {
            #[measure]
            sky: Radiance,
            #[measure(unit = "mL/h", quantity = LeakRate)]
            roof: f64,
        }
        let mut scene = Scene { sky: Radiance(0), roof: 0.0 };
        scene.set_sky(Radiance(7));
        scene.set_roof(LeakRate::parse("2 L/h").unwrap());
        assert_eq!((scene.sky, scene.roof), (Radiance(7), 2000.0));
    }
}
