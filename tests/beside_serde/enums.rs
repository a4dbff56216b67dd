//! Each shape of variant and each attribute of one, in each of serde's representations.

/// One enum for each set of attributes. `$sample` makes the JSON of a variant from its name and
/// content.
macro_rules! each_representation {
    ($($module:ident: #[serde($($option:tt)*)] $sample:expr, { $($further:tt)* } = [$($name:literal: $content:tt),*];)*) => {$(
        mod $module {
            twice! {
                common {}

                pub struct Part {
                    #[measure]
                    size: u8,
                }

                /// Every sort of variant.
                #[serde($($option)*)]
                pub enum Every {
                    #[serde(skip)]
                    Skipped(#[measure(name = "skipped")] u8),
                    /// It has no fields.
                    #[serde(rename = "unit", alias = "none")]
                    Unit,
                    #[serde(rename(serialize = "out", deserialize = "newtype"))]
                    Newtype(#[measure(name = "part", nested)] Part),
                    #[serde(rename = "named", rename_all = "UPPERCASE")]
                    Named {
                        #[measure]
                        count: u8,
                        #[measure]
                        #[serde(alias = "text")]
                        label: Option<String>,
                        #[serde(default)]
                        flag: bool,
                    },
                    #[serde(rename = "flat")]
                    Flat {
                        #[measure]
                        #[serde(rename = "own")]
                        own: i8,
                        #[measure(name = "flat", nested)]
                        #[serde(flatten)]
                        part: Part,
                    },
                    #[serde(skip_deserializing)]
                    OnlyWritten,
                    #[serde(rename = "read", skip_serializing, bound = "")]
                    OnlyRead { #[measure] #[serde(rename = "only")] only: bool },
                    $($further)*
                }
            }

            #[test]
            fn is_the_same() {
                use serde_json::{Value, json};
                let sample: fn(&str, Value) -> Value = $sample;
                crate::compare::assert_equivalent::<ours::Every, theirs::Every>(&[
                    sample("none", json!(null)),
                    sample("newtype", json!({ "size": 1 })),
                    sample("named", json!({ "COUNT": 1, "text": "a", "FLAG": true })),
                    sample("flat", json!({ "own": -1, "size": 2 })),
                    sample("read", json!({ "only": true })),
                    $(sample($name, json!($content))),*
                ]);
            }
        }
    )*};
}

fn with_tag(name: &str, mut content: serde_json::Value) -> serde_json::Value {
    content["kind"] = name.into();
    content
}

each_representation! {
    external: #[serde(rename_all = "snake_case")] |name, content| json!({ name: content }), {
        TwoParts(#[measure(name = "first")] u8, Option<bool>),
        Maybe(#[measure(name = "maybe")] Option<u8>),
        Hidden(#[serde(skip)] u8),
        NoParts(),
        NoFields {},
    } = ["two_parts": [1, true], "maybe": 1, "hidden": null, "no_parts": [], "no_fields": {}];

    external_and_strict: #[serde(rename = "Other", deny_unknown_fields, rename_all_fields = "camelCase")]
    |name, content| json!({ name: content }), {
        Long { #[measure] long_name: u8 },
        #[serde(other)]
        Unknown,
    } = ["Long": { "longName": 1 }, "whatever": null];

    internal: #[serde(tag = "kind", expecting = "a setting")] super::with_tag, {
        NoFields {},
        #[serde(other)]
        Unknown,
    } = ["NoFields": {}, "whatever": {}];

    internal_and_strict: #[serde(tag = "kind", deny_unknown_fields)] super::with_tag, {} = [];

    adjacent: #[serde(tag = "kind", content = "of")] |name, content| json!({ "kind": name, "of": content }), {
        TwoParts(#[measure(name = "first")] u8, Option<bool>),
        Maybe(#[measure(name = "maybe")] Option<u8>),
    } = ["TwoParts": [1, true], "Maybe": 1];

    untagged: #[serde(untagged)] |_, content| content, {
        TwoParts(#[measure(name = "first")] u8, #[serde(default)] Option<bool>),
        Text(#[measure(name = "text")] String),
        NoParts(),
        NoFields {},
    } = ["": [1, true], "": "a", "": [], "": {}];

    untagged_and_strict: #[serde(untagged, deny_unknown_fields, rename_all_fields = "camelCase")] |_, content| content, {
        Long { #[measure] long_name: u8 },
    } = ["": { "longName": 1 }];

    external_then_untagged: #[serde()] |name, content| if name.is_empty() { content } else { json!({ name: content }) }, {
        #[serde(untagged)]
        Text(#[measure(name = "text")] String),
        #[serde(untagged)]
        Loose { #[measure] named: Option<u8> },
    } = ["": "a", "": { "named": 1 }];

    internal_then_untagged: #[serde(tag = "kind")] super::with_tag, {
        #[serde(untagged)]
        Loose { #[measure] kind: String },
    } = ["a": {}];

    adjacent_then_untagged: #[serde(tag = "kind", content = "of", deny_unknown_fields)]
    |name, content| json!({ "kind": name, "of": content }), {
        #[serde(untagged)]
        Loose { #[measure] kind: String, of: serde_json::Value },
    } = ["a": 1];
}
