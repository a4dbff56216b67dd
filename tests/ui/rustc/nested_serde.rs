use std::collections::BTreeMap;

use measure::prelude::*;

#[derive(Default, Measured)]
struct Fan {
    #[measure(unit = "W")]
    power: f64,
}

#[derive(Measured)]
#[measure(serde)]
struct Room {
    #[measure(nested)]
    fan: Fan,
}

#[derive(Measured)]
#[measure(deserialize)]
struct Hall {
    #[measure(nested)]
    fans: Vec<Fan>,
}

#[derive(Measured)]
#[measure(serde)]
enum Cooling {
    Fan(#[measure(nested)] Option<Box<Fan>>),
}

#[derive(Measured)]
#[measure(serde)]
struct House {
    #[measure(nested)]
    fans: BTreeMap<String, Fan>,
}

fn main() {}
