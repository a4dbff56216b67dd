use measure::prelude::*;

#[derive(Clone, Measured)]
#[measure(serde)]
#[serde(from = "f64", try_from = "f64", into = "f64", remote = "Other")]
struct Converted {
    #[measure(unit = "mm")]
    width: f64,
}

#[derive(Measured)]
#[measure(serde)]
struct Fields {
    #[measure]
    #[serde(with = "module")]
    a: Length,
    #[measure(unit = "mm")]
    #[serde(serialize_with = "write", deserialize_with = "read")]
    b: f64,
    #[measure]
    #[serde(flatten)]
    c: Option<Mass>,
    #[measure]
    #[serde(borrow)]
    d: Vec<Time>,
}

#[derive(Measured)]
#[measure(schemars)]
struct SchemaAlone {}

#[derive(Measured)]
#[measure(serde)]
struct Mistaken {
    #[measure(unit = "metrs")]
    width: f64,
}

#[derive(Measured)]
#[measure(serde)]
#[serde(untagged)]
struct Misspelled {
    #[measure]
    #[serde(renam = "w")]
    width: Length,
}

#[derive(Measured)]
#[measure(serde)]
#[serde(try_from = "String", field_identifier)]
enum Variants {
    #[serde(with = "other")]
    Converted(#[measure(name = "width", unit = "m")] f64),
    Wrapped {
        #[measure(via = u8)]
        #[serde(with = "other")]
        count: std::num::NonZeroU8,
    },
}

fn main() {
    let _ = serde_json::from_str::<Converted>("").map(|loaded| serde_json::to_string(&loaded));
    let _ = serde_json::from_str::<Fields>("").map(|loaded| serde_json::to_string(&loaded));
    let _ = serde_json::from_str::<Mistaken>("").map(|loaded| serde_json::to_string(&loaded));
    let _ = serde_json::from_str::<Misspelled>("").map(|loaded| serde_json::to_string(&loaded));
}
