//! Serializing and deserializing quantities and units outside a `#[measure]` field.

use measure::{prelude::*, units::*};
use serde_json::json;

use crate::formats::*;

measure::quantity! {
    Snap(SnapKind) "snap" = METERS / SECONDS^4;
}

measure::unit! {
    CUBITS: Length ["cbt", "cubit", "cubits"] = 18 * INCHES;
    JOLTS: Snap ["jolt", "jolt", "jolts"] = 0.25 * METERS / SECONDS^4;
}

#[test]
fn text_formats_hold_the_quantity_as_a_person_writes_it() {
    assert_eq!(written(&(9.25 * INCHES)), "9.25 in");
    assert_eq!(serde_norway::to_string(&(9.25 * INCHES)).unwrap(), "9.25 in\n");
    assert_eq!(read::<Length>(json!("9 1/4 inches")).to_tuple(), (9.25, INCHES));
}

#[test]
fn binary_formats_hold_the_number_and_the_units_text() {
    let postcard = [&9.25_f64.to_le_bytes()[..], b"\x02in"].concat();
    assert_eq!(postcard::to_allocvec(&(9.25 * INCHES)).unwrap(), postcard);
    let message_pack = [b"\x92\xcb", &9.25_f64.to_be_bytes()[..], b"\xa2in"].concat();
    assert_eq!(rmp_serde::to_vec(&(9.25 * INCHES)).unwrap(), message_pack);
}

#[test]
fn a_length_never_loads_as_a_mass() {
    assert!(refusal::<Mass>(json!("2 ft")).contains("a length"));
    assert!(refusal::<Unit<Mass>>(json!("ft")).contains("a length"));
    assert!(postcard::from_bytes::<Mass>(&postcard::to_allocvec(&(2 * FEET)).unwrap()).is_err());
    let error = rmp_serde::from_slice::<Mass>(&rmp_serde::to_vec(&(2 * FEET)).unwrap());
    assert!(error.unwrap_err().to_string().contains("a length"));
}

#[test]
fn a_number_without_a_unit_is_refused() {
    for number in [json!(2), json!(2.5), json!("2"), json!([2, ""])] {
        let message = refusal::<Length>(number);
        assert!(message.contains("unit"), "{message}");
    }
    assert!(refusal::<AnyQuantity>(json!(2)).contains("no unit"));
}

#[test]
fn what_is_no_quantity_is_refused_with_an_example() {
    for wrong in [json!(true), json!(null), json!({}), json!([]), json!([2]), json!(["m", 2])] {
        let message = refusal::<Mass>(wrong);
        assert!(message.ends_with("expected a quantity, such as \"5 kg\""), "{message}");
    }
}

#[test]
fn infinity_and_nan_are_kept_in_binary_and_refused_as_text() {
    for number in [f64::INFINITY, f64::NEG_INFINITY, f64::NAN] {
        for (format, copy) in copies_via_positional_formats(&(number * FEET)) {
            assert_eq!(
                (copy.number().to_bits(), copy.unit()),
                (number.to_bits(), FEET),
                "{format}"
            );
        }
        let error = serde_json::to_string(&(number * FEET)).unwrap_err();
        assert!(error.to_string().contains("not finite"), "{error}");
    }
}

#[test]
fn run_time_quantities_and_units_round_trip() {
    for text in ["250 g/km", "5.6 L/100km", "0.5", "45 %", "-40 °F", "3 Btu/(h ft² °F)"] {
        let quantity = AnyQuantity::parse(text).unwrap();
        assert_round_trip(&quantity);
        assert_round_trip(&quantity.unit());
    }
    assert_eq!((written(&FEET), read::<Unit<Temperature>>(json!("F"))), (json!("ft"), FAHRENHEIT));
}

#[test]
fn a_users_unit_is_written_in_its_kinds_base_unit() {
    assert_eq!(written(&(2 * CUBITS)), "0.9144 m");
    assert_eq!(written(&((2 * CUBITS) / (1 * SECONDS))), "0.9144 m/s");
    assert_eq!(read::<Snap>(written(&(8 * JOLTS))).try_get_in("m/s^4").unwrap(), 2.0);
    for (format, copy) in copies_via_positional_formats(&(2 * CUBITS)) {
        assert_eq!(copy.to_tuple(), (0.9144, METERS), "{format}");
    }
    let odd = (2 * CUBITS).to_any().try_mul(1 * AMPERES).unwrap();
    assert_eq!(read::<AnyQuantity>(written(&odd)), AnyQuantity::parse("0.9144 m A").unwrap());
}

#[test]
fn a_users_unit_on_its_own_is_refused() {
    assert!(serde_json::to_string(&CUBITS).unwrap_err().to_string().contains("`cbt`"));
}

/// The units of each kind, from the manual's page that is generated from the catalogue.
fn listed_units() -> impl Iterator<Item = (&'static str, Vec<&'static str>)> {
    include_str!("../../docs/units.md").split("\n## ").skip(1).map(|section| {
        let rows = section.lines().filter(|line| line.starts_with("| `"));
        (
            section.lines().next().unwrap(),
            rows.map(|row| row.split('`').nth(3).unwrap_or("")).collect(),
        )
    })
}

fn assert_unit_round_trips<K: measure::Kind>(spelling: &str, random: &mut fastrand::Rng) {
    let unit = Unit::<Quantity<K>>::parse(spelling).unwrap();
    let any_number = f64::from_bits(random.u64(..f64::MAX.to_bits()));
    for number in [f64::from(random.i32(-99_999..99_999)) / 100.0, any_number] {
        assert_round_trip(&(Quantity::<K>::new(number, unit), unit));
        let any = Quantity::<K>::new(number, unit).to_any();
        assert_round_trip(&(any, any.unit()));
    }
}

macro_rules! by_kind {
    ($name:expr; $($kind:ident)*) => {
        match $name {
            $(stringify!($kind) => assert_unit_round_trips::<measure::kind::$kind> as fn(&str, &mut fastrand::Rng),)*
            _ => assert_usual_kind_round_trips,
        }
    };
}

fn assert_usual_kind_round_trips(spelling: &str, random: &mut fastrand::Rng) {
    let unit = AnyUnit::parse(spelling).unwrap();
    let any_number = f64::from_bits(random.u64(..f64::MAX.to_bits()));
    for number in [f64::from(random.i32(-99_999..99_999)) / 100.0, any_number] {
        assert_round_trip(&(AnyQuantity::new(number, unit), unit));
    }
}

#[test]
fn every_unit_of_the_catalogue_round_trips_in_every_format() {
    let (mut random, mut count) = (fastrand::Rng::with_seed(925), 0);
    for (kind, spellings) in listed_units() {
        // These share a dimension or spellings with another kind, so the type decides.
        let assert = by_kind!(kind; Length Temperature TemperatureDelta Angle Ratio Torque Energy
            Frequency Radioactivity FuelEconomy Wavenumber AbsorbedDose EquivalentDose);
        for spelling in spellings {
            assert(spelling, &mut random);
            count += 1;
        }
    }
    assert!(count > 400, "only {count} units are listed");
}
