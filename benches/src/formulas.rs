//! Formulas in `Si`, and named products.

use std::hint::black_box;
use std::ops::Mul;

use measure::prelude::*;
use measure::units::{HOURS, KILOWATTS, MILES_PER_HOUR, MINUTES, SECONDS, WATTS};
use measure::{Error, Si};

use crate::report::ratio;
use crate::timing::{compare, readings};

const COUNT: usize = 256;

pub fn run() {
    step();
    product("`Power * Time`, in SI units", |x| x * WATTS, 2.5 * SECONDS);
    product("`Power * Time`, kW by h", |x| x * KILOWATTS, 2.5 * HOURS);
    product("`Speed * Time`, mph by min", |x| x * MILES_PER_HOUR, 2.5 * MINUTES);
}

/// A tank of water that a heater warms and the room cools.
#[derive(Measured)]
struct Boiler {
    #[measure(unit = "°C", min = 0, max = 100)]
    water: f64,
    #[measure(unit = "kW")]
    heater: f64,
    #[measure(unit = "W/K")]
    loss: f64,
    #[measure(unit = "kJ/K")]
    capacity: f64,
}

impl Boiler {
    fn step(&mut self, room: Si<Temperature>, step: Si<Time>) -> Result<(), Error> {
        let water = self.water().si();
        let power = self.heater().si() - self.loss().si() * (water - room);
        self.set_water(water + power * step / self.capacity().si())
    }

    fn step_by_hand(&mut self, room: f64, step: f64) -> Result<(), ()> {
        let water = self.water + 273.15;
        let power = self.heater * 1e3 - self.loss * (water - room);
        let water = water + power * step / (self.capacity * 1e3) - 273.15;
        (0.0..=100.0).contains(&water).then(|| self.water = water).ok_or(())
    }
}

fn step() {
    let boiler = |x: f64| Boiler { water: x % 90.0, heater: 2.0, loss: 50.0, capacity: 420.0 };
    let mut boilers: Vec<_> = readings(COUNT).into_iter().map(boiler).collect();
    let (room, step) = black_box((293.15, 1.0));
    let typed = (Si::<Temperature>::new(room), Si::<Time>::new(step));
    let times = compare(
        &mut boilers[..],
        |boilers| boilers.iter_mut().for_each(|boiler| boiler.step(typed.0, typed.1).unwrap()),
        |boilers| boilers.iter_mut().for_each(|boiler| boiler.step_by_hand(room, step).unwrap()),
    );
    ratio("a time step in `Si`, through getters and a setter", "`f64`s by hand", times.per(COUNT));
}

fn product<L: Mul<R> + Copy, R: Copy>(work: &str, left: impl Fn(f64) -> L, right: R) {
    let pairs: Vec<_> = readings(COUNT).into_iter().map(|x| (left(x), right)).collect();
    let times = compare(
        &mut (),
        |()| black_box(&pairs).iter().for_each(|&(a, b)| _ = black_box(a * b)),
        |()| (0..COUNT).for_each(|_| _ = black_box(black_box("1234.5").parse::<f64>())),
    );
    ratio(work, "`1234.5` as an `f64`", times.per(COUNT));
}
