//! The generated JSON Schemas, checked with a real validator.

use std::time::Duration;

use measure::{prelude::*, units::*};
use schemars::{JsonSchema, generate::SchemaSettings, schema_for};
use serde_json::{Value, json};

use crate::formats::{read, written};

/// A kiln's settings.
#[derive(Measured)]
#[measure(serde, schemars)]
#[serde(rename_all = "kebab-case", deny_unknown_fields)]
struct Kiln {
    /// The hottest that it gets.
    #[measure(unit = "°C", min = 0, max = "2372 °F", default = "1832 °F")]
    peak_heat: f32,
    #[measure(unit = "°C", bare, min = 0, max = "100 °F", default = 20)]
    room: f32,
    #[measure(default = "90 s")]
    soak: Duration,
    #[measure]
    depth: Option<Length>,
    #[measure(unit = "B", bare, default)]
    log_size: u64,
    #[measure(unit = "mm", default = [1, 2])]
    corner: [f64; 2],
    /// How many shelves fit.
    #[measure(min = 1, max = 6, default = 2)]
    shelves: u8,
    #[measure(max = 10, default)]
    cones: Vec<u8>,
    #[measure(nested)]
    probes: Vec<Probe>,
    #[schemars(title = "Owner")]
    owner: Option<String>,
}

#[derive(Measured)]
#[measure(serde, schemars)]
struct Probe {
    #[measure]
    reach: Length,
    #[measure(unit = "V")]
    #[serde(default = "five", skip_serializing_if = "is_five")]
    supply: f64,
    #[measure(nested)]
    backup: Option<Box<Probe>>,
}

fn five() -> f64 {
    5.0
}

fn is_five(number: &f64) -> bool {
    *number == 5.0
}

fn schema<T: JsonSchema>() -> Value {
    schema_for!(T).to_value()
}

#[test]
fn a_field_carries_its_doc_unit_range_and_default() {
    let kiln = schema::<Kiln>();
    assert!(jsonschema::meta::is_valid(&kiln));
    assert_eq!(
        (&kiln["title"], &kiln["description"]),
        (&json!("Kiln"), &json!("A kiln's settings."))
    );
    assert_eq!(kiln["required"], json!(["probes"]));
    for (field, expected) in [
        (
            "peak-heat",
            json!({
                "description": "The hottest that it gets.", "type": "string", "x-kind": "temperature",
                "x-unit": "°C", "x-minimum": "0 °C", "x-maximum": "2372 °F", "default": "1000 °C",
            }),
        ),
        ("room", json!({ "type": ["number", "string"], "minimum": 0, "default": 20.0 })),
        ("soak", json!({ "x-kind": "time", "default": "90 s" })),
        ("depth", json!({ "type": ["string", "null"] })),
        ("corner", json!({ "minItems": 2, "maxItems": 2, "default": ["1 mm", "2 mm"] })),
        (
            "shelves",
            json!({ "description": "How many shelves fit.", "minimum": 1, "maximum": 6, "default": 2 }),
        ),
        ("owner", json!({ "title": "Owner" })),
    ] {
        for (key, value) in expected.as_object().unwrap() {
            assert_eq!(&kiln["properties"][field][key], value, "{key} of {field}");
        }
    }
    assert_eq!(kiln["$defs"]["Probe"]["properties"]["supply"]["default"], "5 V");
}

#[test]
fn the_schema_accepts_what_is_written() {
    let probe = json!({ "reach": "1/2 in", "backup": { "reach": "1e-9 m", "supply": "3.3 V" } });
    let full = json!({
        "room": "100 °F", "depth": "2 ft", "log-size": "18446744073709551615 B", "cones": [10],
        "probes": [probe], "owner": "pottery",
    });
    let for_writing = SchemaSettings::default().for_serialize().into_generator();
    let for_writing = for_writing.into_root_schema_for::<Kiln>().to_value();
    for file in [json!({ "probes": [] }), full] {
        let saved = written(&read::<Kiln>(file.clone()));
        for (schema, instance) in
            [(&schema::<Kiln>(), &file), (&schema::<Kiln>(), &saved), (&for_writing, &saved)]
        {
            assert_eq!(
                jsonschema::validate(schema, instance).map_err(|error| error.to_string()),
                Ok(())
            );
        }
    }
}

#[test]
fn the_schema_refuses_what_loading_refuses() {
    let validator = jsonschema::validator_for(&schema::<Kiln>()).unwrap();
    for (key, value) in [
        ("peak-heat", json!(900)),
        ("peak-heat", json!("hot")),
        ("room", json!(38)),
        ("room", json!(-1)),
        ("corner", json!(["1 mm"])),
        ("shelves", json!(7)),
        ("cones", json!([11])),
        ("probes", json!([{}])),
        ("colour", json!("red")),
    ] {
        let mut file = json!({ "probes": [] });
        file[key] = value;
        assert!(!validator.is_valid(&file), "{file}");
        assert!(serde_json::from_value::<Kiln>(file).is_err());
    }
}

#[test]
fn a_structs_default_and_a_flattened_struct_reach_the_schema() {
    #[derive(Measured)]
    #[measure(serde, schemars, default)]
    #[serde(default)]
    struct Vent {
        #[measure(unit = "mm")]
        width: f64,
    }

    #[derive(Measured)]
    #[measure(serde, schemars)]
    struct Flue<T> {
        #[measure(nested)]
        #[serde(flatten)]
        vent: Vent,
        #[measure]
        height: Length,
        note: T,
    }

    let flue = schema::<Flue<bool>>();
    assert_eq!(flue["properties"]["width"]["default"], "0 mm");
    assert!(jsonschema::is_valid(
        &flue,
        &written(&Flue { vent: Vent::default(), height: 1 * FEET, note: true })
    ));
}

#[test]
fn quantities_and_units_have_schemas_of_their_own() {
    type All = (Length, AnyQuantity, Unit<Mass>, AnyUnit);
    let all: All = (1 * FEET, (2 * ONE).to_any(), POUNDS, KNOTS.to_any());
    assert!(jsonschema::is_valid(&schema::<All>(), &written(&all)));
    assert_eq!(schema::<Length>()["x-kind"], "length");
}

#[cfg(feature = "regex")]
#[test]
fn a_pattern_must_match_the_whole_text() {
    #[derive(Measured)]
    #[measure(serde, schemars)]
    struct Part {
        #[measure(pattern = "AB|CD")]
        code: Option<String>,
    }

    for (code, is_valid) in [(json!("CD"), true), (json!(null), true), (json!("ABCD"), false)] {
        let file = json!({ "code": code });
        assert_eq!(jsonschema::is_valid(&schema::<Part>(), &file), is_valid);
        assert_eq!(serde_json::from_value::<Part>(file).is_ok(), is_valid);
    }
}

#[test]
fn a_struct_that_is_marked_inline_needs_no_definition() {
    #[derive(Measured)]
    #[measure(serde, schemars)]
    #[schemars(inline)]
    struct Nozzle {
        #[measure]
        share: Ratio,
    }
    #[derive(Measured)]
    #[measure(serde, schemars)]
    struct Head {
        #[measure(nested)]
        nozzle: Nozzle,
    }
    let schema = schemars::schema_for!(Head).to_value();
    assert_eq!(
        schema["properties"]["nozzle"]["properties"]["share"]["type"],
        json!(["number", "string"])
    );
    assert_eq!(schema.get("$defs"), None);
}

#[cfg(feature = "regex")]
#[test]
fn a_pattern_that_ecma_262_lacks_is_only_an_annotation() {
    macro_rules! keys {
        ($($pattern:literal),*) => {[$({
            #[derive(Measured)]
            #[measure(serde, schemars)]
            struct Tag {
                #[measure(pattern = $pattern)]
                text: String,
            }
            let schema = schemars::schema_for!(Tag).to_value();
            ["pattern", "x-pattern"].map(|key| schema["properties"]["text"].get(key).is_some())
        }),*]};
    }
    let shared = keys!(r"[A-Z\-]{2,4}-\d+", r"(?:a|\.b)*?\b", r"\p{Lu}\x41\u00e9$");
    assert_eq!(shared, [[true, false]; 3]);
    let foreign = keys!(
        "(?i)a",
        "(?s:.)",
        "[[:digit:]]",
        r"\p{Han}",
        r"\pL",
        "[a-z&&[^q]]",
        r"a\z",
        r"a\-",
        "(?P<n>a)",
        r"\x{41}",
        "a]"
    );
    assert_eq!(foreign, [[false, true]; 11]);
}
