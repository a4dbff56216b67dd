//! The formats, behind a few calls.

use std::fmt::Debug;

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

/// TOML needs a table at the top.
#[derive(Serialize, Deserialize)]
struct Document<T> {
    value: T,
}

pub fn cbor(value: &impl Serialize) -> Vec<u8> {
    let mut bytes = Vec::new();
    ciborium::into_writer(value, &mut bytes).unwrap();
    bytes
}

/// The value after a trip through each format that describes itself, as `flatten` and tags need.
#[track_caller]
pub fn described_copies<T: Serialize + DeserializeOwned>(value: &T) -> Vec<(&'static str, T)> {
    let toml = toml::to_string(&Document { value }).unwrap();
    vec![
        ("TOML", toml::from_str::<Document<T>>(&toml).unwrap().value),
        ("JSON", serde_json::from_str(&serde_json::to_string(value).unwrap()).unwrap()),
        ("YAML", serde_norway::from_str(&serde_norway::to_string(value).unwrap()).unwrap()),
        ("CBOR", ciborium::from_reader(&*cbor(value)).unwrap()),
        ("MessagePack", rmp_serde::from_slice(&rmp_serde::to_vec_named(value).unwrap()).unwrap()),
    ]
}

#[track_caller]
pub fn compact_copies<T: Serialize + DeserializeOwned>(value: &T) -> Vec<(&'static str, T)> {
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
    assert_copies(value, described_copies(value));
    assert_copies(value, compact_copies(value));
}

#[track_caller]
pub fn written(value: &impl Serialize) -> serde_json::Value {
    serde_json::to_value(value).unwrap()
}

#[track_caller]
pub fn read<T: DeserializeOwned>(json: serde_json::Value) -> T {
    serde_json::from_value(json).unwrap()
}

#[track_caller]
pub fn refusal<T: DeserializeOwned>(json: serde_json::Value) -> String {
    serde_json::from_value::<T>(json).err().expect("this is refused").to_string()
}
