//! Files with `compact`, infinities and a unit struct, which every later release must open. Never
//! change them.

use std::time::Duration;

use measure::{prelude::*, units::*};

use crate::formats::{assert_copies, cbor};

#[derive(Debug, PartialEq, Measured)]
#[measure(serde)]
struct Sonar {
    #[measure(unit = "m", infinite)]
    range: f32,
    #[measure(infinite)]
    gate: [f64; 2],
    #[measure(nested)]
    ping: Ping,
}

#[derive(Debug, PartialEq, Measured)]
#[measure(serde, compact)]
struct Ping {
    #[measure(unit = "kHz")]
    tone: u16,
    #[measure(unit = "W", infinite)]
    peaks: Vec<f32>,
    #[measure]
    length: Duration,
    #[measure]
    depth: Length,
}

#[derive(Debug, PartialEq, Measured)]
#[measure(serde)]
struct Silent;

fn sonar() -> Sonar {
    let ping = Ping {
        tone: 200,
        peaks: vec![0.5, f32::INFINITY],
        length: Duration::from_millis(1500),
        depth: 6 * FEET,
    };
    Sonar { range: f32::INFINITY, gate: [f64::NEG_INFINITY, 2.5], ping }
}

macro_rules! stored {
    ($name:literal) => {
        &include_bytes!(concat!("../stored/v1_options/", $name))[..]
    };
}

#[test]
fn the_stored_sample_of_each_format_opens() {
    let opened = vec![
        ("TOML", toml::from_slice(stored!("sonar.toml")).unwrap()),
        ("JSON", serde_json::from_slice(stored!("sonar.json")).unwrap()),
        ("YAML", serde_norway::from_slice(stored!("sonar.yaml")).unwrap()),
        ("postcard", postcard::from_bytes(stored!("sonar.postcard")).unwrap()),
        ("MessagePack", rmp_serde::from_slice(stored!("sonar.msgpack")).unwrap()),
        ("CBOR", ciborium::from_reader(stored!("sonar.cbor")).unwrap()),
    ];
    assert_copies(&sonar(), opened);
    let opened = vec![
        ("JSON", serde_json::from_slice(stored!("silent.json")).unwrap()),
        ("MessagePack", rmp_serde::from_slice(stored!("silent.msgpack")).unwrap()),
    ];
    assert_copies(&[Silent], opened);
}

#[test]
fn what_is_written_today_is_what_is_stored() {
    assert_eq!(serde_json::to_vec_pretty(&sonar()).unwrap(), stored!("sonar.json").trim_ascii());
    assert_eq!(postcard::to_allocvec(&sonar()).unwrap(), stored!("sonar.postcard"));
    assert_eq!(cbor(&sonar()), stored!("sonar.cbor"));
    assert_eq!(serde_json::to_vec(&[Silent]).unwrap(), stored!("silent.json").trim_ascii());
}
