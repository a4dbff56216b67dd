use std::collections::{BTreeMap, HashMap};

use measure::prelude::*;
use measure::units::{METERS, SECONDS};

#[derive(Clone)]
struct Point(f32, f32);

#[derive(Measured)]
#[measure(serde, schemars, from_pairs)]
struct NoConversion {
    #[measure(unit = "m", via = [f32; 2], default = [1, 2])]
    at: Point,
}

#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Id(u8);

#[derive(Measured)]
struct Part {}

#[derive(Measured)]
#[measure(from_pairs)]
struct Maps {
    #[measure(nested)]
    no_text: BTreeMap<Id, Part>,
    #[measure(nested)]
    not_measured: HashMap<String, Point>,
}

#[derive(Measured)]
enum Mixed {
    Wide {
        #[measure(unit = "m")]
        size: f64,
        #[measure]
        count: u8,
    },
    Long {
        #[measure(unit = "s")]
        size: f64,
        #[measure]
        count: u16,
    },
}

#[derive(Measured)]
struct NoQuantity {
    #[measure(quantity)]
    at: Point,
}

type Wait = Time;

#[derive(Measured)]
struct WrongBare {
    #[measure(quantity, bare = "m")]
    wait: Wait,
}

#[derive(Measured)]
struct WrongOldKey {
    #[measure(quantity, legacy(key = "wait_m", unit = "m"))]
    wait: Wait,
}

const SECOND: Time = Time::new(1.0, SECONDS);

#[derive(Measured)]
struct Empty {
    #[measure(above = SECOND, max = SECOND)]
    wait: Time,
}

#[derive(Measured)]
struct OnTheBound {
    #[measure(above = SECOND, default = "1 s")]
    wait: Time,
}

fn main() {
    let mut mixed = Mixed::Wide { size: 1.0, count: 1 };
    let _ = (mixed.set_size((1, METERS)), mixed.size_in(METERS), mixed.count());
    let _ = NoConversion { at: Point(1.0, 2.0) }.at_in(METERS);
}
