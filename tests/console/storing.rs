//! Settings that are saved as paths and texts are restored exactly.

use std::collections::BTreeMap;
use std::time::Duration;

use measure::{console, prelude::*, units::*};

use crate::machine::{Fan, Loop, Machine};

fn paths(settings: &impl Measured) -> Vec<String> {
    let mut paths = Vec::new();
    console::for_each_path(settings, |path| paths.push(path.to_owned()));
    paths
}

fn text(settings: &impl Measured, path: &str) -> String {
    let mut text = String::new();
    console::get(settings, path, &mut text).unwrap();
    text
}

#[test]
fn each_path_gives_text_that_sets_the_same_value() {
    let from = Machine {
        target: 0.1 + 0.2,
        ramp: 1.0 / 3.0,
        size: u64::MAX,
        reach: f64::INFINITY,
        flow: 2.5,
        gain: -f32::MIN_POSITIVE / 4.0,
        count: i128::MIN,
        name: " a; b = c ".into(),
        uptime: Duration::MAX,
        width: 5.25 * FEET,
        fuel: Some(6.5 * LITERS_PER_100_KILOMETERS),
        share: Some(0.25 * ONE),
        laps: vec![Some(90 * SECONDS), None],
        pin: 1,
        fan: Fan::Looped(Loop { gain: 2.0, rate: 7 }),
        spare: Some(Loop { gain: 3.0, rate: 8 }),
        ..Machine::default()
    };
    let mut to = Machine::default();
    assert_eq!(paths(&from), from.field_paths());
    for path in paths(&from).iter().filter(|path| *path != "serial") {
        console::set(&mut to, path, &text(&from, path)).unwrap();
    }
    assert_eq!(to.state(), from.state());
}

#[test]
fn any_float_comes_back() {
    #[derive(Default, Measured)]
    struct Floats {
        #[measure(unit = "V")]
        narrow: f32,
        #[measure]
        wide: f64,
    }
    let mut random = fastrand::Rng::with_seed(26);
    for _ in 0..200 {
        let narrow = f32::from_bits(random.u32(..f32::INFINITY.to_bits()));
        let from = Floats { narrow, wide: -f64::from_bits(random.u64(..f64::INFINITY.to_bits())) };
        let mut to = Floats::default();
        for path in ["narrow", "wide"] {
            console::set(&mut to, path, &text(&from, path)).unwrap();
        }
        assert_eq!((to.narrow, to.wide), (from.narrow, from.wide));
    }
}

#[test]
fn a_long_path_is_given_whole() {
    #[derive(Measured)]
    struct Plant {
        #[measure(nested)]
        lines: BTreeMap<String, Loop>,
    }
    let key = "long key ".repeat(20);
    let plant = Plant { lines: [(key.clone(), Loop::default())].into() };
    assert_eq!(paths(&plant), [format!("lines[{key}].gain"), format!("lines[{key}].rate")]);
}
