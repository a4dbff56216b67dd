//! Saving and loading, beside the same struct of plain numbers.

use std::hint::black_box;

use measure::table::Writer;
use measure::{prelude::*, units::*};
use serde::{Deserialize, Serialize, de::DeserializeOwned};

use crate::report::ratio;
use crate::timing::compare;

#[derive(Serialize, Deserialize)]
pub struct Plain {
    bore: f64,
    feed: f64,
    heat: f64,
    density: f64,
}

#[derive(Measured)]
#[measure(serde)]
pub struct InUnits {
    #[measure(unit = "mm", min = 0)]
    bore: f64,
    #[measure(unit = "mm/s")]
    feed: f64,
    #[measure(unit = "°C", max = 300)]
    heat: f64,
    #[measure(unit = "kg/m³")]
    density: f64,
}

#[derive(Measured)]
#[measure(serde)]
struct Quantities {
    #[measure]
    bore: Length,
    #[measure]
    feed: Speed,
    #[measure]
    heat: Temperature,
    #[measure]
    density: Density,
}

const PLAIN: Plain = Plain { bore: 1.75, feed: 60.0, heat: 212.5, density: 1240.3 };

pub fn run() {
    let Plain { bore, feed, heat, density } = PLAIN;
    beside_plain("four fields with a `unit`", &InUnits { bore, feed, heat, density });
    let (bore, feed) = (bore * MILLIMETERS, feed * MILLIMETERS_PER_SECOND);
    let (heat, density) = (heat * CELSIUS, density * KILOGRAMS_PER_CUBIC_METER);
    beside_plain("four quantities", &Quantities { bore, feed, heat, density });
}

fn beside_plain<T: Measured + Serialize + DeserializeOwned>(what: &str, ours: &T) {
    fn save(value: &impl Serialize) -> String {
        black_box(serde_json::to_string(black_box(value)).unwrap())
    }
    fn load<T: DeserializeOwned>(json: &str) {
        black_box(&serde_json::from_str::<T>(black_box(json)).unwrap());
    }
    let times = compare(&mut (), |()| drop(save(ours)), |()| drop(save(&PLAIN)));
    ratio(&format!("JSON out, {what}"), "serde, with `f64`s", times);

    let (json, plain_json) = (save(ours), save(&PLAIN));
    let times = compare(&mut (), |()| load::<T>(&json), |()| load::<Plain>(&plain_json));
    ratio(&format!("JSON in, {what}"), "serde, with `f64`s", times);

    let (mut writer, mut peer) =
        (Writer::new(std::io::sink()), csv::Writer::from_writer(std::io::sink()));
    let times = compare(
        &mut (),
        |()| writer.write(black_box(ours)).unwrap(),
        |()| peer.serialize(black_box(&PLAIN)).unwrap(),
    );
    ratio(&format!("a table's row out, {what}"), "csv with serde, with `f64`s", times);
}
