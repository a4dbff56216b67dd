//! Helpers that send a value through each serde format.

use std::fmt::Debug;

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

/// Wraps a value, since a TOML document must be a table.
#[derive(Serialize, Deserialize)]
struct Document<T> {
    value: T,
}

pub fn cbor(value: &impl Serialize) -> Vec<u8> {
    let mut bytes = Vec::new();
    ciborium::into_writer(value, &mut bytes).unwrap();
    bytes
}

/// Serializes and deserializes `value` in each self-describing format, which `flatten` and tags
/// need. Returns each format's name with the copy.
#[track_caller]
pub fn copies_via_keyed_formats<T: Serialize + DeserializeOwned>(
    value: &T,
) -> Vec<(&'static str, T)> {
    let toml = toml::to_string(&Document { value }).unwrap();
    vec![
        ("TOML", toml::from_str::<Document<T>>(&toml).unwrap().value),
        ("JSON", serde_json::from_str(&serde_json::to_string(value).unwrap()).unwrap()),
        ("YAML", serde_norway::from_str(&serde_norway::to_string(value).unwrap()).unwrap()),
        ("CBOR", ciborium::from_reader(&*cbor(value)).unwrap()),
        ("MessagePack", rmp_serde::from_slice(&rmp_serde::to_vec_named(value).unwrap()).unwrap()),
    ]
}

/// Like [`copies_via_keyed_formats`], for the formats that store fields by position.
#[track_caller]
pub fn copies_via_positional_formats<T: Serialize + DeserializeOwned>(
    value: &T,
) -> Vec<(&'static str, T)> {
    vec![
        ("postcard", postcard::from_bytes(&postcard::to_allocvec(value).unwrap()).unwrap()),
        ("MessagePack arrays", rmp_serde::from_slice(&rmp_serde::to_vec(value).unwrap()).unwrap()),
    ]
}

#[track_caller]
pub fn assert_copies<T: PartialEq + Debug>(value: &T, copies: Vec<(&str, T)>) {
    for (format, copy) in copies {
        // `==` alone would let the unit change.
        assert_eq!((&copy, format!("{copy:?}")), (value, format!("{value:?}")), "in {format}");
    }
}

#[track_caller]
pub fn assert_round_trip<T: Serialize + DeserializeOwned + PartialEq + Debug>(value: &T) {
    assert_copies(value, copies_via_keyed_formats(value));
    assert_copies(value, copies_via_positional_formats(value));
}

#[track_caller]
pub fn written(value: &impl Serialize) -> serde_json::Value {
    serde_json::to_value(value).unwrap()
}

#[track_caller]
pub fn read<T: DeserializeOwned>(json: serde_json::Value) -> T {
    serde_json::from_value(json).unwrap()
}

/// The error message from deserializing `json` as a `T`. Panics if that succeeds.
#[track_caller]
pub fn refusal<T: DeserializeOwned>(json: serde_json::Value) -> String {
    serde_json::from_value::<T>(json).err().expect("this is refused").to_string()
}
