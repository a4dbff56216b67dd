use measure::prelude::*;

#[derive(Measured)]
#[measure(serde)]
#[serde(rename_all = "Title Case", rename = Other)]
struct Values {
    #[measure(unit = "mm")]
    #[serde(default = 5.0)]
    a: f64,
    #[measure]
    #[serde(default = "5.0")]
    b: f64,
    #[serde(default = usual)]
    c: u8,
    #[measure]
    #[serde(rename = "x", rename = "y")]
    d: Length,
    #[serde(skip)]
    #[serde(skip)]
    e: u8,
    #[serde(alias)]
    f: u8,
    #[serde(flatten = true)]
    g: u8,
    #[serde(bound = "T")]
    h: u8,
}

#[derive(Measured)]
#[measure(serde)]
#[serde(tag = "kind")]
enum Tagged {
    Pair(u8, u8),
}

#[derive(Measured)]
#[measure(serde)]
#[serde(transparent)]
struct TwoFields {
    a: u8,
    b: u8,
}

#[derive(Measured)]
#[measure(serde, serialize)]
struct Both {}

#[derive(Measured)]
#[measure(deserialize)]
struct Infinite {
    #[measure(infinite)]
    #[serde(deserialize_with = "read")]
    limit: f64,
}

fn main() {
    let _ = serde_json::from_str::<Values>("").map(|loaded| serde_json::to_string(&loaded));
    let _ = serde_json::from_str::<Tagged>("").map(|loaded| serde_json::to_string(&loaded));
    let _ = serde_json::from_str::<Both>("").map(|loaded| serde_json::to_string(&loaded));
}
