//! `above` and `below`.

use std::time::Duration;

use measure::ErrorKind::OutOfRange;
use measure::{prelude::*, units::*};

use crate::refusal;

#[derive(Measured)]
#[measure(default)]
struct Valve {
    #[measure(unit = "mm", above = 0, below = "1 in", default = 5)]
    bore: f32,
    #[measure(above = 0, max = 3, default = 1)]
    ports: u8,
    #[measure(above = "0 °C", default = "20 °C")]
    coldest: Temperature,
    #[measure(below = "400 day")]
    service: Duration,
    #[measure(unit = "B", above = "9007199254740992.5 B", below = "9007199254740994 B")]
    log: Option<u64>,
}

#[test]
fn the_bound_itself_is_refused_and_the_next_value_is_taken() {
    for (field, bound, next) in [
        ("bore", "0 mm", "1e-30 mm"),
        ("bore", "2.54 cm", "25.39999 mm"),
        ("ports", "0", "1"),
        ("coldest", "32 °F", "32.001 °F"),
        ("service", "400 day", "34559999.999999999 s"),
        ("log", "9007199254740992 B", "9007199254740993 B"),
        ("log", "9007199254740994 B", "9007199254740993 B"),
    ] {
        let mut valve = Valve::default();
        assert_eq!(refusal(valve.set_by_name(field, bound)), (OutOfRange, field.into()), "{bound}");
        valve.set_by_name(field, next).unwrap();
    }
    assert!(Valve::default().set_bore((f64::NAN, METERS)).is_err());
}

#[test]
fn the_message_and_the_description_say_which_ends_are_open() {
    let message = |field, text| Valve::default().set_by_name(field, text).unwrap_err().to_string();
    assert!(message("bore", "0 mm").ends_with("it must be above 0 mm and below 1 in"));
    assert!(message("ports", "4").ends_with("it must be above 0 and at most 3"));

    let ports = Valve::PORTS.info();
    assert_eq!([ports.min(), ports.above()], [None, Some(0.into())]);
    assert_eq!([ports.max(), ports.below()], [Some(3.into()), None]);
}
