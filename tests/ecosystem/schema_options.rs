//! A schema accepts what loading accepts, whatever options the fields have.

use std::num::NonZeroU8;
use std::time::Duration;

use measure::{Parser, Sizes, prelude::*};
use schemars::{JsonSchema, generate::SchemaSettings, schema_for};
use serde::de::DeserializeOwned;
use serde_json::{Value, json};

/// Asserts that the schema and loading both take the `valid` files, and both refuse the others.
#[track_caller]
fn assert_agree<T: JsonSchema + DeserializeOwned>(valid: Value, invalid: Value) {
    let schema = schema_for!(T).to_value();
    let validator = jsonschema::validator_for(&schema).unwrap();
    for (files, is_valid) in [(valid, true), (invalid, false)] {
        for file in files.as_array().unwrap() {
            assert_eq!(T::deserialize(file).is_ok(), is_valid, "loading {file}");
            assert_eq!(validator.is_valid(file), is_valid, "{file} in {schema}");
        }
    }
}

#[derive(Measured)]
#[measure(serde, schemars)]
#[serde(deny_unknown_fields)]
struct Press {
    #[measure(unit = "kN", bare, default)]
    force: u8,
    #[measure(bare = "ms", max = "2 s", default)]
    dwell: Duration,
    #[measure(min = "10 %", below = "100 %")]
    duty: Option<Ratio>,
    #[measure(unit = "mm", bare, min = 0, infinite, default = "inf")]
    stroke: f32,
    #[measure(max = 1, infinite, default)]
    score: f64,
    #[measure(via = u8, min = 1, max = 4, into = |it: &NonZeroU8| it.get(), from = NonZeroU8::new)]
    rams: Option<NonZeroU8>,
    #[measure(unit = "B", parser = Parser::new().sizes(Sizes::Binary), default)]
    log: u64,
    #[measure(secret, default = "1234", alias = "pin")]
    code: String,
}

#[test]
fn the_schema_has_each_bound_on_a_plain_number() {
    assert_agree::<Press>(
        json!([{ "force": 255 }, { "dwell": 2000 }, { "duty": 0.1 }, { "stroke": 0 }, { "rams": 4 }, { "score": 1 }]),
        json!([
            { "force": 256 }, { "force": -1 }, { "force": 1.5 }, { "dwell": 2001 }, { "dwell": -1 }, { "duty": 0.09 },
            { "duty": 1 }, { "stroke": -1 }, { "rams": 5 }, { "rams": 0 }, { "score": 2 }, { "log": 1 }
        ]),
    );
}

#[test]
fn the_schema_has_each_form_that_an_option_adds() {
    assert_agree::<Press>(
        json!([
            { "stroke": "inf" }, { "score": "-inf" }, { "log": "1M" }, { "pin": "1" },
            { "dwell": { "secs": 1, "nanos": 0 } }
        ]),
        json!([{ "score": "inf" }, { "score": "many" }, { "pin": 1 }]),
    );
}

#[test]
fn the_schema_shows_no_secret_default() {
    let schema = schema_for!(Press).to_value();
    assert_eq!(schema["properties"]["code"]["writeOnly"], true);
    assert_eq!(schema["properties"]["stroke"]["default"], "inf");
    assert!(!schema.to_string().contains("1234"));
}

#[derive(Measured)]
#[measure(deserialize, schemars)]
enum Mount {
    Bolted {
        #[measure(unit = "mm", alias = "size", legacy(key = "size_in", unit = "in"))]
        bolt: f64,
    },
}

#[test]
fn a_required_field_is_given_under_exactly_one_of_its_keys() {
    assert_agree::<Mount>(
        json!([{ "Bolted": { "bolt": "1 mm" } }, { "Bolted": { "size": "1 mm" } }, { "Bolted": { "size_in": 1 } }]),
        json!([{ "Bolted": {} }, { "Bolted": { "bolt": "1 mm", "size": "1 mm" } }, { "Bolted": { "size": 1 } }]),
    );
}

#[test]
fn a_flattened_option_needs_none_of_its_keys() {
    #[derive(Measured)]
    #[measure(serde, schemars)]
    struct Shim {
        #[measure(unit = "mm", legacy(key = "mm"))]
        height: f64,
    }
    #[derive(Measured)]
    #[measure(serde, schemars)]
    struct Foot {
        #[measure(nested)]
        #[serde(flatten)]
        shim: Option<Shim>,
    }
    assert_agree::<Foot>(json!([{}, { "mm": 1 }, { "height": "1 mm" }]), json!([5]));
}

#[test]
fn the_schema_for_serializing_has_only_what_is_written() {
    let schema =
        SchemaSettings::default().for_serialize().into_generator().into_root_schema_for::<Press>();
    let properties = &schema.as_value()["properties"];
    assert_eq!((properties.get("pin"), &properties["dwell"]["type"]), (None, &json!("string")));
    assert_eq!(properties["force"]["type"], "integer");
}

#[test]
fn a_deprecated_item_is_deprecated_in_the_schema() {
    #[derive(Measured)]
    #[measure(serde, schemars)]
    struct Fan {
        #[deprecated]
        #[measure(unit = "rpm")]
        speed: f64,
    }
    assert_eq!(schema_for!(Fan).to_value()["properties"]["speed"]["deprecated"], true);
}

#[test]
#[cfg(feature = "regex")]
fn a_class_in_a_pattern_means_the_same_to_a_validator() {
    #[derive(Measured)]
    #[measure(serde, schemars)]
    #[serde(transparent)]
    struct Tag {
        #[measure(pattern = r"\w+\s\d")]
        text: String,
    }
    assert_agree::<Tag>(json!(["a 1", "größe ٣"]), json!(["a-b 1", "a 1 "]));
}

#[test]
fn an_option_with_a_unit_takes_the_text_none() {
    #[derive(Measured)]
    #[measure(serde, schemars)]
    struct Gauge {
        #[measure(unit = "bar")]
        limit: Option<f64>,
        #[measure]
        count: Option<u8>,
    }
    assert_agree::<Gauge>(
        json!([{ "limit": "none" }, { "limit": "" }, { "limit": null }, { "limit": "1 bar" }]),
        json!([{ "limit": "nothing" }, { "count": "none" }]),
    );
}

/// `#[serde_as(schemars = true)]` expands to this pair of `with` attributes.
#[test]
fn a_field_with_its_own_serde_and_schemars_adapters_keeps_its_bounds() {
    mod as_text {
        use serde::{Deserialize, Deserializer, Serializer, de::Error};

        pub fn serialize<S: Serializer>(number: &u8, serializer: S) -> Result<S::Ok, S::Error> {
            serializer.collect_str(number)
        }

        pub fn deserialize<'de, D: Deserializer<'de>>(deserializer: D) -> Result<u8, D::Error> {
            String::deserialize(deserializer)?.parse().map_err(Error::custom)
        }
    }

    #[derive(Measured)]
    #[measure(serde, schemars)]
    struct Bus {
        #[measure(max = 127)]
        #[serde(with = "as_text")]
        #[schemars(with = "String")]
        address: u8,
    }

    assert_agree::<Bus>(json!([{ "address": "127" }]), json!([{ "address": 127 }]));
    let message = crate::formats::refusal::<Bus>(json!({ "address": "200" }));
    assert!(message.starts_with("address: 200 is out of range"), "{message}");
}
