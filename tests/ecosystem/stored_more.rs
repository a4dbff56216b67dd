//! Files with enums, maps, `via` and levels, which every later release must open. Never change them.

use std::collections::BTreeMap;
use std::num::NonZeroU32;

use measure::{Gain, GaugePressure, prelude::*, units::*};

use crate::formats::assert_copies;

#[derive(Debug, PartialEq, Measured)]
#[measure(serde)]
struct Site {
    #[measure(unit = "m", via = [f64; 2])]
    position: (f64, f64),
    #[measure(unit = "KiB", via = u32)]
    buffer: NonZeroU32,
    #[measure(unit = "dBm")]
    power: i8,
    #[measure(quantity)]
    antenna: Gain,
    #[measure(quantity)]
    lines: Vec<GaugePressure>,
    #[measure(nested)]
    heaters: BTreeMap<String, Heater>,
}

#[derive(Debug, PartialEq, Measured)]
#[measure(serde)]
enum Heater {
    Off,
    Fixed(#[measure(name = "power", unit = "W")] f32),
    Held {
        #[measure]
        at: Temperature,
    },
}

/// The three representations that only a format which describes itself can hold.
#[derive(Debug, PartialEq, Measured)]
#[measure(serde)]
struct Tagged {
    #[measure(nested)]
    inside: Inside,
    #[measure(nested)]
    beside: Beside,
    #[measure(nested)]
    untagged: Untagged,
}

macro_rules! shapes {
    ($($name:ident($($option:tt)*))*) => {$(
        #[derive(Debug, PartialEq, Measured)]
        #[measure(serde)]
        #[serde($($option)*)]
        enum $name {
            Round {
                #[measure(unit = "mm")]
                bore: f64,
            },
        }
    )*};
}

shapes!(Inside(tag = "shape") Beside(tag = "shape", content = "size") Untagged(untagged));

fn site() -> Site {
    let heaters = [
        ("dish", Heater::Fixed(40.0)),
        ("hut", Heater::Held { at: 50 * FAHRENHEIT }),
        ("mast", Heater::Off),
    ];
    Site {
        position: (12.5, -3.0),
        buffer: NonZeroU32::new(64).unwrap(),
        power: -7,
        antenna: 2.15 * DECIBELS,
        lines: vec![2.2 * BARG, 150 * KILOPASCALS_GAUGE],
        heaters: heaters.map(|(name, heater)| (name.into(), heater)).into(),
    }
}

fn tagged() -> Tagged {
    Tagged {
        inside: Inside::Round { bore: 1.0 },
        beside: Beside::Round { bore: 2.0 },
        untagged: Untagged::Round { bore: 3.0 },
    }
}

const POSTCARD: &[u8] = include_bytes!("../stored/v1_more/site.postcard");
const JSON: &str = include_str!("../stored/v1_more/site.json");

#[test]
fn the_stored_sample_of_each_format_opens() {
    let opened = vec![
        ("TOML", toml::from_str(include_str!("../stored/v1_more/site.toml")).unwrap()),
        ("JSON", serde_json::from_str(JSON).unwrap()),
        ("YAML", serde_norway::from_str(include_str!("../stored/v1_more/site.yaml")).unwrap()),
        ("postcard", postcard::from_bytes(POSTCARD).unwrap()),
        (
            "MessagePack",
            rmp_serde::from_slice(include_bytes!("../stored/v1_more/site.msgpack")).unwrap(),
        ),
    ];
    assert_copies(&site(), opened);
    let opened = vec![
        ("TOML", toml::from_str(include_str!("../stored/v1_more/tagged.toml")).unwrap()),
        (
            "MessagePack",
            rmp_serde::from_slice(include_bytes!("../stored/v1_more/tagged.msgpack")).unwrap(),
        ),
    ];
    assert_copies(&tagged(), opened);
}

#[test]
fn what_is_written_today_is_what_is_stored() {
    assert_eq!(serde_json::to_string_pretty(&site()).unwrap(), JSON.trim_end());
    assert_eq!(postcard::to_allocvec(&site()).unwrap(), POSTCARD);
}
