//! Files of the first release, which every later one must open. Add samples; never change these.

use std::time::Duration;

use measure::{prelude::*, units::*};

use crate::formats::assert_copies;

#[derive(Debug, PartialEq, Measured)]
#[measure(serde)]
struct Sample {
    name: String,
    #[measure]
    width: Length,
    #[measure(unit = "°C")]
    nozzle: f32,
    #[measure(unit = "mm/s", bare)]
    speed: f64,
    #[measure(unit = "B")]
    size: u64,
    #[measure]
    timeout: Duration,
    #[measure]
    uptime: Duration,
    #[measure]
    tank: Option<Volume>,
    #[measure]
    loads: Vec<Mass>,
    #[measure(unit = "mm")]
    corner: [u16; 2],
    emission: AnyQuantity,
    shown_in: Unit<Pressure>,
}

fn sample() -> Sample {
    Sample {
        name: "bench".into(),
        width: 9.25 * INCHES,
        nozzle: 210.5,
        speed: 150.0,
        size: u64::MAX,
        timeout: Duration::from_secs(90),
        uptime: Duration::new(86_400, 1),
        tank: Some(2 * US_GALLONS),
        loads: vec![1.5 * POUNDS, 2 * KILOGRAMS],
        corner: [10, 20],
        emission: AnyQuantity::parse("250 g/km").unwrap(),
        shown_in: PSI,
    }
}

const POSTCARD: &[u8] = include_bytes!("../stored/v1/sample.postcard");
const MESSAGE_PACK: &[u8] = include_bytes!("../stored/v1/sample.msgpack");
const JSON: &str = include_str!("../stored/v1/sample.json");

#[test]
fn the_stored_sample_of_each_format_opens() {
    let opened = vec![
        ("TOML", toml::from_str(include_str!("../stored/v1/sample.toml")).unwrap()),
        ("JSON", serde_json::from_str(JSON).unwrap()),
        ("YAML", serde_norway::from_str(include_str!("../stored/v1/sample.yaml")).unwrap()),
        ("postcard", postcard::from_bytes(POSTCARD).unwrap()),
        ("MessagePack", rmp_serde::from_slice(MESSAGE_PACK).unwrap()),
    ];
    assert_copies(&sample(), opened);
}

#[test]
fn what_is_written_today_is_what_is_stored() {
    assert_eq!(serde_json::to_string_pretty(&sample()).unwrap(), JSON.trim_end());
    assert_eq!(postcard::to_allocvec(&sample()).unwrap(), POSTCARD);
    assert_eq!(rmp_serde::to_vec_named(&sample()).unwrap(), MESSAGE_PACK);
}
