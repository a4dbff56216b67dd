//! Fields that are reached by name and by path, through a trait object.

use std::hint::black_box;

use bevy_reflect::structs::{GetField, Struct};
use bevy_reflect::{GetPath, Reflect};
use measure::units::MILLIMETERS;
use measure::{Measured, Value};

use crate::report::ratio;
use crate::timing::{Times, compare};

#[derive(Clone, Default, Measured, Reflect)]
struct Pipe {
    #[measure(unit = "mm")]
    inner: f64,
    #[measure(unit = "mm")]
    outer: f64,
}

#[derive(Default, Measured, Reflect)]
struct Tank {
    #[measure(unit = "mm")]
    width: f64,
    #[measure(unit = "mm")]
    height: f64,
    #[measure(unit = "mm")]
    depth: f64,
    #[measure(unit = "mm")]
    wall: f64,
    #[measure(unit = "mm")]
    fill_level: f64,
    #[measure(nested)]
    drains: Vec<Pipe>,
}

const NAMES: [&str; 5] = ["width", "height", "depth", "wall", "fill_level"];
const PATHS: [&str; 2] = ["drains[0].outer", "drains[1].inner"];

fn each(
    names: &[&str],
    ours: impl Fn(&mut dyn Measured, &str),
    peer: impl Fn(&mut Tank, &str),
) -> Times {
    compare(
        &mut Tank { drains: vec![Pipe::default(); 2], ..Tank::default() },
        |tank| black_box(names).iter().for_each(|name| ours(black_box(&mut *tank), name)),
        |tank| black_box(names).iter().for_each(|name| peer(tank, name)),
    )
    .per(names.len())
}

fn keep<T>(value: &T) {
    black_box(value);
}

pub fn run() {
    const PEER: &str = "bevy_reflect";
    let value = Value::from(12.5 * MILLIMETERS);
    let get = |tank: &mut dyn Measured, name: &str| keep(tank.get_by_name(name).as_ref().unwrap());
    let set = |tank: &mut dyn Measured, name: &str| {
        tank.set_value_by_name(name, black_box(&value)).unwrap()
    };

    let times = each(&NAMES, get, |tank, name| {
        keep(black_box::<&dyn Struct>(tank).get_field::<f64>(name).unwrap());
    });
    ratio("get a `Value` by name", PEER, times);

    let times = each(&NAMES, set, |tank, name| {
        let field = black_box::<&mut dyn Struct>(tank).field_mut(name).unwrap();
        field.try_apply(black_box(&12.5_f64)).unwrap();
    });
    ratio("set a `Value` by name", PEER, times);

    let times = each(&PATHS, get, |tank, path| {
        keep(black_box::<&dyn Reflect>(tank).path::<f64>(path).unwrap());
    });
    ratio("get a `Value` by path", PEER, times);

    let times = each(&PATHS, set, |tank, path| {
        let field = black_box::<&mut dyn Reflect>(tank).reflect_path_mut(path).unwrap();
        field.try_apply(black_box(&12.5_f64)).unwrap();
    });
    ratio("set a `Value` by path", PEER, times);
}
