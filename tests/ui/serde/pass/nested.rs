//! The type of a `nested` field needs only those of serde's traits that are used on it.

use measure::prelude::*;

#[derive(Default, Measured)]
struct Neither {}

#[derive(Default, Measured)]
#[measure(serialize)]
struct OnlySaved {}

#[derive(Measured)]
#[measure(deserialize)]
struct OnlyLoaded {}

#[derive(Measured, serde::Serialize, serde::Deserialize)]
struct BySerde {}

mod as_unit {
    use serde::{Deserialize, Deserializer, Serializer};

    pub fn serialize<S: Serializer>(_: &super::Neither, to: S) -> Result<S::Ok, S::Error> {
        to.serialize_unit()
    }

    pub fn deserialize<'de, D: Deserializer<'de>>(from: D) -> Result<super::Neither, D::Error> {
        <()>::deserialize(from).map(|()| super::Neither {})
    }
}

#[derive(Measured)]
#[measure(serde)]
struct Fields {
    #[measure(nested)]
    #[serde(skip)]
    skipped: Neither,
    #[measure(nested)]
    #[serde(with = "as_unit")]
    with: Neither,
    #[measure(nested)]
    #[serde(skip_deserializing)]
    saved: OnlySaved,
    #[measure(nested)]
    #[serde(skip_serializing)]
    loaded: OnlyLoaded,
    #[measure(nested)]
    by_serde: BySerde,
}

#[derive(Measured)]
#[measure(serde)]
enum Variants {
    #[serde(skip)]
    Skipped(#[measure(nested)] Neither),
    Recursive(#[measure(nested)] Box<Variants>),
}

#[derive(Measured)]
#[measure(serde)]
struct Tree<T> {
    value: T,
    #[measure(nested)]
    children: Vec<Self>,
    #[measure(nested)]
    concrete: Option<Box<Tree<u8>>>,
}

fn main() {}
