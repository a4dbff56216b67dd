//! Text that is valid SI, but that a field with a fixed unit refuses as a likely typo (a slip).

use std::time::Duration;

use measure::{ErrorKind, prelude::*, units::*};

use crate::refusal;

#[derive(Debug, Default, PartialEq, Measured)]
#[measure(from_pairs)]
struct Rig {
    #[measure(unit = "mAh", parse)]
    battery: Option<u32>,
    #[measure(unit = "kA")]
    arc: Option<f64>,
    #[measure(unit = "kPa", quantity = measure::GaugePressure)]
    line: Option<f64>,
    #[measure(unit = "mg/L")]
    dose: Option<f64>,
    #[measure(unit = "nmi")]
    leg: Option<f64>,
    #[measure(unit = "MW")]
    plant: Option<f64>,
    #[measure(unit = "kcal")]
    meal: Option<f64>,
    #[measure(unit = "deg/s")]
    slew: Option<f64>,
    #[measure(unit = "L")]
    syrup: Option<f64>,
    #[measure(unit = "hs")]
    odd: Option<f64>,
    #[measure]
    waits: Option<Vec<Duration>>,
    #[measure]
    age: Option<Time>,
}

const SLIPS: [(&str, &str, [&str; 2]); 12] = [
    ("battery", "3 MAh", ["megaampere-hours", "mAh"]),
    ("line", "2 mPa", ["millipascals", "MPa"]),
    ("line", "2 Mbarg", ["megabarsg", "mbarg"]),
    ("dose", "4 Mg/L", ["megagrams/L", "mg/L"]),
    ("leg", "12 nm", ["nanometers", "nmi"]),
    ("plant", "600 mW", ["milliwatts", "MW"]),
    ("meal", "650 cal", ["calories", "kcal"]),
    ("slew", "15 Grad/s", ["gigaradians/s", "°/s"]),
    ("syrup", "3 EL", ["exaliters", "tbsp"]),
    ("syrup", "3 Tl", ["teraliters", "tsp"]),
    ("waits", "40 Ms", ["megaseconds", "ms"]),
    ("waits", "8 hs", ["hectoseconds", "h"]),
];

#[test]
fn a_slip_is_refused_with_a_spelling_for_each_reading_that_the_field_reads() {
    for (field, text, [as_written, meant]) in SLIPS {
        let error = Rig::default().set_by_name(field, text).unwrap_err();
        assert_eq!(error.kind(), ErrorKind::Ambiguous, "{error}");
        assert!(
            error.to_string().ends_with(&format!("write `{as_written}` or `{meant}`")),
            "{error}"
        );
        for unit in [as_written, meant] {
            Rig::default().set_by_name(field, format!("1 {unit}").as_str()).unwrap();
        }
    }
}

#[test]
fn a_slip_is_refused_by_every_write_that_takes_text() {
    let ambiguous = |field: &str| (ErrorKind::Ambiguous, field.to_owned());
    assert_eq!(refusal(Rig::from_pairs([("leg", "12 nm")])), ambiguous("leg"));
    assert_eq!(refusal(Rig::parse_battery("3 MAh")).0, ErrorKind::Ambiguous);
    let mut rig = Rig::default();
    assert_eq!(refusal(rig.set_all_by_name(&[("arc", "1 kA"), ("leg", "12nm")])), ambiguous("leg"));
    for text in ["1 s, 40 Ms", "1 s, 2 hs 5 s", "1 s, 40 Ms (0.04 s)", "1 s, ４０Ｍｓ"] {
        assert_eq!(refusal(rig.set_by_name("waits", text)), ambiguous("waits[1]"));
    }
    assert_eq!(rig, Rig::default());
}

#[test]
fn a_rare_prefix_is_read_where_it_is_the_nearer_or_the_fields_own() {
    let pairs = [("arc", "2 MA"), ("odd", "3 hs"), ("meal", "650 Calories"), ("waits", "2 ks")];
    let rig = Rig::from_pairs(pairs).unwrap();
    assert_eq!((rig.arc, rig.odd, rig.meal), (Some(2000.0), Some(3.0), Some(650.0)));
    assert_eq!(rig.waits, Some(vec![Duration::from_secs(2000)]));
}

#[test]
fn a_field_that_keeps_the_given_unit_has_no_size_to_judge_by() {
    let rig = Rig::from_pairs([("age", "3 Ms")]).unwrap();
    assert_eq!(rig.age, Some(3e6 * SECONDS));
}
