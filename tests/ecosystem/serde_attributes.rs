//! serde's own attributes keep their meaning.

use std::collections::BTreeMap;
use std::time::Duration;

use measure::{prelude::*, units::*};
use serde::{Deserialize, Serialize};
use serde_json::json;

use crate::formats::*;

macro_rules! assert_key {
    ($($rule:literal $key:literal,)*) => {$({
        #[derive(Measured)]
        #[measure(serde)]
        #[serde(rename_all = $rule)]
        struct Bed {
            #[measure(max = "1 m")]
            max_x_travel: Length,
        }

        assert_eq!(written(&Bed { max_x_travel: 1 * FEET }), json!({ $key: "1 ft" }));
        assert!(refusal::<Bed>(json!({ $key: "2 m" })).starts_with(concat!($key, ": ")));
    })*};
}

#[test]
fn an_error_follows_each_rule_of_rename_all() {
    assert_key! {
        "lowercase" "max_x_travel", "UPPERCASE" "MAX_X_TRAVEL", "PascalCase" "MaxXTravel",
        "camelCase" "maxXTravel", "snake_case" "max_x_travel", "SCREAMING_SNAKE_CASE" "MAX_X_TRAVEL",
        "kebab-case" "max-x-travel", "SCREAMING-KEBAB-CASE" "MAX-X-TRAVEL",
    }
}

#[test]
fn names_and_aliases_of_both_kinds_are_keys() {
    #[derive(Debug, PartialEq, Measured)]
    #[measure(serde)]
    #[serde(rename_all = "kebab-case", deny_unknown_fields)]
    struct Tank {
        #[measure(name = "full_volume", alias = "size", unit = "L")]
        v: f64,
        #[measure(unit = "m")]
        #[serde(rename(serialize = "H", deserialize = "h"), alias = "tall")]
        height: f64,
        #[measure(max = 3)]
        r#type: u8,
    }

    let tank: Tank = read(json!({ "size": "1 m^3", "tall": "1 m", "type": 3 }));
    assert_eq!(written(&tank), json!({ "full-volume": "1000 L", "H": "1 m", "type": 3 }));
    for (wrong, start) in [
        (json!({ "full-volume": "1 m" }), "full-volume: "),
        (json!({ "h": "1 L" }), "h: "),
        (json!({ "type": 4 }), "type: "),
        (json!({ "v": "1 L" }), "unknown field `v`"),
        (json!({ "size": "1 L", "full-volume": "1 L" }), "duplicate field `full-volume`"),
    ] {
        let message = refusal::<Tank>(wrong);
        assert!(message.starts_with(start), "{message}");
    }
}

#[test]
fn serdes_defaults_fill_in_and_are_checked() {
    #[derive(Debug, PartialEq, Measured)]
    #[measure(serde)]
    struct Oven {
        #[measure(unit = "°C", max = 250)]
        #[serde(default = "Self::too_hot")]
        target: f64,
        #[measure]
        #[serde(default)]
        delay: Duration,
        #[measure(min = 1)]
        #[serde(default)]
        racks: u8,
    }

    impl Oven {
        fn too_hot() -> f64 {
            300.0
        }
    }

    assert_eq!(read::<Oven>(json!({ "target": "20 C", "racks": 1 })).delay, Duration::ZERO);
    assert!(refusal::<Oven>(json!({ "racks": 1 })).starts_with("target: 300 °C is out of range"));
    assert!(refusal::<Oven>(json!({ "target": "20 C" })).starts_with("racks: 0 is out of range"));
}

#[test]
fn a_structs_default_fills_what_has_none_of_its_own() {
    #[derive(Debug, PartialEq, Measured)]
    #[measure(serde)]
    #[serde(default)]
    struct Fan {
        #[measure(unit = "rpm")]
        speed: Option<u32>,
        #[measure(unit = "mm", default = 120)]
        width: f64,
        #[measure(max = 9)]
        blades: Option<u8>,
        label: String,
    }

    impl Default for Fan {
        fn default() -> Self {
            Self { speed: Some(900), width: 80.0, blades: Some(7), label: "rear".into() }
        }
    }

    assert_eq!(read::<Fan>(json!({})), Fan { width: 120.0, ..Fan::default() });
}

#[test]
fn skipped_fields_stay_out_of_the_file() {
    #[derive(Debug, PartialEq, Measured)]
    #[measure(serde)]
    struct Probe {
        #[measure(default = "3 ft")]
        #[serde(skip)]
        reach: Length,
        #[measure(unit = "V")]
        #[serde(skip)]
        last: f64,
        #[measure(default = 4)]
        #[serde(skip_deserializing)]
        pins: u8,
        #[measure(unit = "mm", default)]
        #[serde(skip_serializing_if = "Self::is_zero")]
        offset: f64,
    }

    impl Probe {
        fn is_zero(number: &f64) -> bool {
            *number == 0.0
        }
    }

    let probe: Probe = read(json!({ "reach": "1 m", "pins": 9 }));
    assert_eq!(probe, Probe { reach: 3 * FEET, last: 0.0, pins: 4, offset: 0.0 });
    assert_eq!(written(&probe), json!({ "pins": 4 }));
    assert_eq!(written(&Probe { offset: 1.0, ..probe }), json!({ "pins": 4, "offset": "1 mm" }));
}

#[derive(Clone, Debug, PartialEq, Measured)]
#[measure(serde)]
struct Disk {
    #[measure(max = "4 in")]
    width: Length,
    #[measure(unit = "B")]
    size: u64,
    #[measure(unit = "rpm", bare)]
    speeds: Vec<f32>,
    #[measure]
    spin_up: Option<Duration>,
}

fn disk() -> Disk {
    Disk {
        width: 3.5 * INCHES,
        size: u64::MAX,
        speeds: vec![5400.0, 7200.0],
        spin_up: Some(Duration::MAX),
    }
}

#[test]
fn flatten_works_in_text_and_in_binary() {
    #[derive(Debug, PartialEq, Measured)]
    #[measure(serde)]
    struct Bay {
        #[measure(nested)]
        #[serde(flatten)]
        disk: Disk,
        #[serde(flatten)]
        others: BTreeMap<String, Mass>,
    }

    let bay = Bay { disk: disk(), others: [("tray".to_owned(), 2 * OUNCES)].into() };
    assert_copies(&bay, copies_via_keyed_formats(&bay));
    assert!(refusal::<Bay>(json!({ "width": "5 in" })).starts_with("width: 5 in is out of range"));
}

#[test]
fn tagged_and_untagged_enums_work_in_text_and_in_binary() {
    #[derive(Debug, PartialEq, Serialize, Deserialize)]
    #[serde(tag = "type")]
    enum Internal {
        Disk(Disk),
        Cable { length: Length },
    }

    #[derive(Debug, PartialEq, Serialize, Deserialize)]
    #[serde(tag = "type", content = "value")]
    enum Adjacent {
        Disk(Disk),
    }

    #[derive(Debug, PartialEq, Serialize, Deserialize)]
    #[serde(untagged)]
    enum Untagged {
        Length(Length),
        Mass(Mass),
    }

    let parts = (
        [Internal::Disk(disk()), Internal::Cable { length: 6 * FEET }],
        Adjacent::Disk(disk()),
        [Untagged::Mass(2 * POUNDS), Untagged::Length(2 * FEET)],
    );
    assert_copies(&parts, copies_via_keyed_formats(&parts));
}

#[test]
fn a_field_with_no_unit_takes_any_attribute_and_is_still_checked() {
    mod hex {
        use serde::{Deserialize, Deserializer, Serializer, de::Error};

        pub fn serialize<S: Serializer>(number: &u8, serializer: S) -> Result<S::Ok, S::Error> {
            serializer.collect_str(&format_args!("{number:x}"))
        }

        pub fn deserialize<'de, D: Deserializer<'de>>(deserializer: D) -> Result<u8, D::Error> {
            u8::from_str_radix(&String::deserialize(deserializer)?, 16).map_err(Error::custom)
        }
    }

    #[derive(Debug, PartialEq, Measured)]
    #[measure(serde)]
    #[serde(tag = "kind")]
    struct Chip {
        #[measure(max = 127)]
        #[serde(with = "hex")]
        address: u8,
        #[serde(with = "hex", rename = "reg")]
        register: u8,
    }

    let file = json!({ "kind": "Chip", "address": "7f", "reg": "ff" });
    assert_eq!(written(&read::<Chip>(file.clone())), file);
    assert!(
        refusal::<Chip>(json!({ "address": "80", "reg": "0" })).starts_with("address: 128 is out")
    );
}

#[test]
fn a_transparent_struct_is_its_one_field() {
    #[derive(Debug, PartialEq, Measured)]
    #[measure(serde)]
    #[serde(transparent)]
    struct Gap {
        #[measure(unit = "mm", max = 5, default = 1)]
        width: Option<f64>,
    }

    assert_eq!(written(&Gap { width: Some(2.0) }), "2 mm");
    assert_round_trip(&Gap { width: Some(2.0) });
    assert!(refusal::<Gap>(json!("1 in")).contains("at most 5 mm"));
}
