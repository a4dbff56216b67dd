//! Accessors and converters with constant units.

use std::hint::black_box;

use measure::units::{CELSIUS, FAHRENHEIT, FEET, METERS};
use measure::{Converter, Measured};
use uom::si::f64::{Length, ThermodynamicTemperature};
use uom::si::length::{foot, meter};
use uom::si::thermodynamic_temperature::{degree_celsius, degree_fahrenheit};

use crate::report::ratio;
use crate::timing::{Times, compare, readings};

const COUNT: usize = 512;
const UOM: &str = "uom's `get`";

#[derive(Measured)]
struct Rod {
    #[measure(unit = "m")]
    length: f64,
    #[measure(unit = "°C")]
    warmth: f64,
    uom_length: Length,
    uom_warmth: ThermodynamicTemperature,
}

type State = (Vec<Rod>, Vec<f64>);

/// Runs the work on each rod. `fence` is called with the rod before, and with the result after.
fn each(
    fence: impl Fn(*mut ()),
    ours: impl Fn(&mut Rod, &mut f64),
    peer: impl Fn(&mut Rod, &mut f64),
) -> Times {
    fn pass(
        (rods, numbers): &mut State,
        fence: impl Fn(*mut ()),
        work: impl Fn(&mut Rod, &mut f64),
    ) {
        for (rod, number) in rods.iter_mut().zip(numbers) {
            fence((&raw mut *rod).cast());
            work(rod, number);
            fence((&raw mut *number).cast());
        }
    }
    let rod = |x| Rod {
        length: x,
        warmth: x,
        uom_length: Length::new::<meter>(x),
        uom_warmth: ThermodynamicTemperature::new::<degree_celsius>(x),
    };
    let mut state = (readings(COUNT).into_iter().map(rod).collect(), readings(COUNT));
    compare(&mut state, |state| pass(state, &fence, &ours), |state| pass(state, &fence, &peer))
        .per(COUNT)
}

/// A fence that does nothing, so the compiler is free to vectorize the loop.
fn in_a_loop(_: *mut ()) {}

/// A fence that makes the compiler do each call on its own, as it would among other work.
fn one_call(pointer: *mut ()) {
    black_box(pointer);
}

fn exact(how: &str, fence: impl Fn(*mut ()) + Copy) {
    let times =
        each(fence, |rod, x| *x = rod.length_in(FEET), |rod, x| *x = rod.uom_length.get::<foot>());
    ratio(&format!("`x_in`, m to ft, {how}"), UOM, times);
    let times = each(
        fence,
        |rod, x| *x = rod.warmth_in(FAHRENHEIT),
        |rod, x| *x = rod.uom_warmth.get::<degree_fahrenheit>(),
    );
    ratio(&format!("`x_in`, °C to °F, {how}"), UOM, times);
}

pub fn run() {
    let own_unit = each(in_a_loop, |rod, x| *x = rod.length_in(METERS), |rod, x| *x = rod.length);
    ratio("`x_in`, the field's own unit", "plain field access", own_unit);

    let set = each(in_a_loop, |rod, x| rod.set_length((*x, METERS)), |rod, x| rod.length = *x);
    ratio("`set_x`, no checks", "plain field access", set);

    exact("one call at a time", one_call);
    exact("in a tight loop", in_a_loop);

    let fast = each(
        in_a_loop,
        |rod, x| *x = Converter::new(METERS, FEET).convert_fast(rod.length),
        |rod, x| *x = rod.uom_length.get::<foot>(),
    );
    ratio("`convert_fast`, m to ft", UOM, fast);

    let fast = each(
        in_a_loop,
        |rod, x| *x = Converter::new(CELSIUS, FAHRENHEIT).convert_fast(rod.warmth),
        |rod, x| *x = rod.uom_warmth.get::<degree_fahrenheit>(),
    );
    ratio("`convert_fast`, °C to °F", UOM, fast);
}
