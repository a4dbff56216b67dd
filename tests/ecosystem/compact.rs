//! `compact`, which keeps the bytes that serde's own derive wrote in a binary format.

use std::collections::BTreeMap;
use std::num::NonZeroU16;
use std::time::Duration;

use measure::{prelude::*, units::*};
use serde::Serialize;
use serde_json::json;

use crate::formats::{assert_copies, assert_round_trip, cbor, copies_via_keyed_formats, written};

#[derive(Debug, PartialEq, Measured)]
#[measure(serde, compact)]
struct Frame {
    #[measure(unit = "°C", max = 125)]
    heat: i16,
    #[measure(unit = "V", infinite)]
    rails: [f32; 2],
    #[measure(unit = "Pa", legacy(key = "hpa", unit = "hPa"))]
    pressure: Option<u32>,
    #[measure(max = "1 d")]
    uptime: Duration,
    #[measure(unit = "ms", via = u16)]
    period: NonZeroU16,
    #[measure(nested)]
    motion: Motion,
}

#[derive(Debug, PartialEq, Measured)]
#[measure(serde, compact)]
enum Motion {
    Still,
    Moving(#[measure(name = "speed", unit = "m/s", min = 0)] f64),
}

#[derive(Serialize)]
struct OldFrame {
    heat: i16,
    rails: [f32; 2],
    pressure: Option<u32>,
    uptime: Duration,
    period: u16,
    motion: OldMotion,
}

#[derive(Serialize)]
enum OldMotion {
    _Still,
    Moving(f64),
}

fn frames() -> (Frame, OldFrame) {
    let (heat, rails, pressure) = (-40, [3.3, f32::INFINITY], Some(101_325));
    let (uptime, period) = (Duration::new(7, 1), NonZeroU16::new(500).unwrap());
    (
        Frame { heat, rails, pressure, uptime, period, motion: Motion::Moving(1.5) },
        OldFrame { heat, rails, pressure, uptime, period: 500, motion: OldMotion::Moving(1.5) },
    )
}

#[test]
fn each_binary_format_has_the_bytes_of_serdes_derive() {
    let (new, old) = frames();
    assert_eq!(postcard::to_allocvec(&new), postcard::to_allocvec(&old));
    assert_eq!(rmp_serde::to_vec(&new).unwrap(), rmp_serde::to_vec(&old).unwrap());
    assert_eq!(cbor(&new), cbor(&old));
    assert_round_trip(&new);
}

#[test]
fn a_text_format_still_has_units() {
    let file = written(&frames().0);
    assert_eq!(
        (&file["heat"], &file["motion"]),
        (&json!("-40 °C"), &json!({ "Moving": "1.5 m/s" }))
    );
}

#[test]
fn the_checks_run_on_the_stored_numbers() {
    let old = || frames().1;
    for (old, start) in [
        (OldFrame { heat: 126, ..old() }, "heat: 126 °C is out of range"),
        (OldFrame { rails: [0.0, f32::NAN], ..old() }, "rails[1]: "),
        (OldFrame { uptime: Duration::MAX, ..old() }, "uptime: "),
        (OldFrame { motion: OldMotion::Moving(-1.0), ..old() }, "motion.speed: "),
    ] {
        let error = rmp_serde::from_slice::<Frame>(&rmp_serde::to_vec(&old).unwrap()).unwrap_err();
        assert!(error.to_string().starts_with(start), "{error}");
    }
    assert!(
        postcard::from_bytes::<Frame>(
            &postcard::to_allocvec(&OldFrame { period: 0, ..old() }).unwrap()
        )
        .is_err()
    );
}

#[test]
fn a_number_under_an_old_key_is_in_that_keys_unit() {
    #[derive(Debug, PartialEq, Measured)]
    #[measure(serde, compact)]
    struct Air {
        #[measure(unit = "Pa", legacy(key = "hpa", unit = "hPa"))]
        pressure: u32,
    }
    let old = rmp_serde::to_vec(&BTreeMap::from([("hpa", 1013)])).unwrap();
    assert_eq!(rmp_serde::from_slice::<Air>(&old).unwrap(), Air { pressure: 101_300 });
}

#[test]
fn a_field_that_keeps_its_own_unit_is_stored_with_it() {
    #[derive(Debug, PartialEq, Measured)]
    #[measure(serde, compact)]
    struct Cut {
        #[measure]
        length: Length,
    }
    let cut = Cut { length: 2 * FEET };
    assert_eq!(postcard::to_allocvec(&cut), postcard::to_allocvec(&(2.0, "ft")));
    assert_round_trip(&cut);
}

/// serde buffers the input for a tag or `flatten`, and its buffer reports every format as
/// human-readable.
#[test]
fn tags_and_flatten_keep_the_form_of_their_format() {
    #[derive(Debug, PartialEq, Measured)]
    #[measure(serde, compact)]
    #[serde(tag = "kind")]
    enum Event {
        Hit {
            #[measure(unit = "N", max = 50)]
            force: u8,
            #[measure(nested)]
            #[serde(flatten)]
            place: Place,
        },
        #[serde(untagged)]
        Pause(#[measure(name = "pause")] Duration),
    }
    #[derive(Debug, PartialEq, Measured)]
    #[measure(serde, compact)]
    struct Place {
        #[measure(unit = "mm")]
        depth: f32,
    }
    let hit = Event::Hit { force: 9, place: Place { depth: 0.5 } };
    assert_eq!(
        ciborium::from_reader::<serde_json::Value, _>(&*cbor(&hit)).unwrap(),
        json!({ "kind": "Hit", "force": 9, "depth": 0.5 })
    );
    for event in [hit, Event::Pause(Duration::from_secs(3))] {
        assert_copies(&event, copies_via_keyed_formats(&event));
    }
    assert!(
        ciborium::from_reader::<Event, _>(&*cbor(
            &json!({ "kind": "Hit", "force": 51, "depth": 0.5 })
        ))
        .is_err()
    );
    for file in [
        json!({ "kind": "Hit", "force": 9, "depth": "1 mm" }),
        json!({ "kind": "Hit", "force": "9 N", "depth": 1.0 }),
    ] {
        let error = serde_json::from_value::<Event>(file).unwrap_err();
        assert!(error.to_string().contains("has no unit"), "{error}");
    }
}
