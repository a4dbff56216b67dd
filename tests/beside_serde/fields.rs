//! Each attribute that a field may have, on a marked field and on one that is not.

use std::collections::BTreeMap;

use serde::{Deserialize, Deserializer, Serializer};

fn seven() -> u8 {
    7
}

fn is_zero(count: &u8) -> bool {
    *count == 0
}

/// A number as a string.
mod digits {
    use super::*;

    pub fn serialize<S: Serializer>(count: &u8, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(count)
    }

    pub fn deserialize<'de, D: Deserializer<'de>>(deserializer: D) -> Result<u8, D::Error> {
        String::deserialize(deserializer)?.parse().map_err(serde::de::Error::custom)
    }
}

fn present<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Option<u8>, D::Error> {
    Deserialize::deserialize(deserializer)
}

/// A struct with two fields that have these attributes and this type, of which one is marked.
macro_rules! each_in_a_struct {
    ($($test:ident: $(#[$attribute:meta])* $ty:ident $(<$inner:ty>)? = $($sample:tt),*;)*) => {$(
        mod $test {
            #[allow(unused_imports)]
            use super::*;

            twice! {
                common {}
                pub struct Pair {
                    before: bool,
                    #[measure]
                    $(#[$attribute])*
                    marked: $ty $(<$inner>)?,
                    $(#[$attribute])*
                    plain: $ty $(<$inner>)?,
                }
            }

            compare! {
                is_the_same: Pair = [$({ "before": true, "marked": $sample, "plain": $sample }),*];
            }
        }
    )*};
}

each_in_a_struct! {
    default: #[serde(default)] u8 = 1;
    default_function: #[serde(default = "seven")] u8 = 1;
    skip: #[serde(skip)] u8 = 1;
    skip_with_a_default: #[serde(skip, default = "seven")] u8 = 1;
    skip_serializing: #[serde(skip_serializing)] u8 = 1;
    skip_deserializing: #[serde(skip_deserializing)] u8 = 1;
    skip_serializing_if: #[serde(default, skip_serializing_if = "is_zero")] u8 = 0, 1;
    skip_serializing_none: #[serde(skip_serializing_if = "Option::is_none")] Option<u8> = null, 1;
    with: #[serde(with = "digits")] #[schemars(with = "String")] u8 = "1";
    serialize_with: #[serde(default = "seven", serialize_with = "digits::serialize")] u8 = 1;
    deserialize_with: #[serde(deserialize_with = "present")] Option<u8> = null, 1;
    deserialize_with_a_default: #[serde(default, deserialize_with = "digits::deserialize")] u8 = "1";
    bound: #[serde(bound = "")] i64 = 1;
    schemars_options: #[schemars(length(min = 1), description = "A name.")] String = "a";
    required: #[schemars(required)] Option<bool> = true;
}

twice! {
    common {}

    pub struct Renamed {
        #[measure]
        #[serde(rename = "a b", alias = "first", alias = "one")]
        marked: u8,
        #[measure]
        #[serde(rename(serialize = "out"))]
        written: Option<u8>,
        #[measure]
        #[serde(rename(deserialize = "in"), default)]
        read: u8,
        #[serde(rename = "marked", alias = "last")]
        plain: u8,
    }

    pub struct Part {
        #[measure]
        count: u8,
        #[measure]
        label: Option<String>,
    }

    #[serde(tag = "kind")]
    pub enum Mode {
        Off,
        On { #[measure] level: u8 },
    }

    pub enum Choice {
        Left(#[measure(name = "left")] u8),
        Right { #[measure] right: u8 },
    }

    pub struct Flat {
        #[measure]
        own: bool,
        #[measure(nested)]
        #[serde(flatten)]
        part: Part,
        #[measure(nested)]
        #[serde(flatten)]
        mode: Option<Mode>,
        #[serde(flatten)]
        rest: BTreeMap<String, serde_json::Value>,
    }

    #[serde(deny_unknown_fields)]
    pub struct FlatAndStrict {
        #[measure(nested)]
        #[serde(flatten)]
        part: Option<Part>,
        #[measure(nested)]
        #[serde(flatten)]
        choice: Choice,
    }

    pub struct FlatMap {
        #[measure]
        own: bool,
        #[measure(nested)]
        #[serde(flatten)]
        parts: BTreeMap<String, Part>,
    }
}

compare! {
    renamed_fields: Renamed = [
        { "a b": 1, "written": 2, "in": 3, "marked": 4 },
        { "first": 1, "out": 2, "read": 3, "last": 4 }
    ];
    flattened_fields: Flat = [{ "own": true, "count": 1, "label": "a", "kind": "On", "level": 2, "more": [3] }];
    flattened_fields_and_no_others: FlatAndStrict = [{ "count": 1, "Left": 2 }, { "Right": { "right": 3 } }];
    a_flattened_map: FlatMap = [{ "own": true, "first": { "count": 1 } }];
}
