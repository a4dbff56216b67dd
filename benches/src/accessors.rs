//! Accessors and converters with constant units, in loops that the compiler is free to vectorize.

use measure::units::{CELSIUS, FAHRENHEIT, FEET, METERS};
use measure::{Converter, Measured};
use uom::si::f64::{Length, ThermodynamicTemperature};
use uom::si::length::{foot, meter};
use uom::si::thermodynamic_temperature::{degree_celsius, degree_fahrenheit};

use crate::report::ratio;
use crate::timing::{Times, compare, readings};

const COUNT: usize = 512;

#[derive(Measured)]
struct Rod {
    #[measure(unit = "m")]
    length: f64,
    #[measure(unit = "°C")]
    warmth: f64,
    uom_length: Length,
    uom_warmth: ThermodynamicTemperature,
}

fn each(ours: impl Fn(&mut Rod, &mut f64), peer: impl Fn(&mut Rod, &mut f64)) -> Times {
    fn pass((rods, numbers): &mut (Vec<Rod>, Vec<f64>), work: impl Fn(&mut Rod, &mut f64)) {
        rods.iter_mut().zip(numbers).for_each(|(rod, number)| work(rod, number));
    }
    let rod = |x| Rod {
        length: x,
        warmth: x,
        uom_length: Length::new::<meter>(x),
        uom_warmth: ThermodynamicTemperature::new::<degree_celsius>(x),
    };
    let mut state = (readings(COUNT).into_iter().map(rod).collect(), readings(COUNT));
    compare(&mut state, |state| pass(state, &ours), |state| pass(state, &peer)).per(COUNT)
}

pub fn run() {
    let own_unit = each(|rod, x| *x = rod.length_in(METERS), |rod, x| *x = rod.length);
    ratio("`x_in`, the field's own unit", "plain field access", own_unit);

    let set = each(|rod, x| rod.set_length((*x, METERS)), |rod, x| rod.length = *x);
    ratio("`set_x`, no checks", "plain field access", set);

    let in_feet = |rod: &mut Rod, x: &mut f64| *x = rod.uom_length.get::<foot>();
    let exact = each(|rod, x| *x = rod.length_in(FEET), in_feet);
    ratio("`x_in`, m to ft, exact", "uom's `get`", exact);

    let with_offset = each(
        |rod, x| *x = rod.warmth_in(FAHRENHEIT),
        |rod, x| *x = rod.uom_warmth.get::<degree_fahrenheit>(),
    );
    ratio("`x_in`, °C to °F, exact", "uom's `get`", with_offset);

    let fast = each(|rod, x| *x = Converter::new(METERS, FEET).convert_fast(rod.length), in_feet);
    ratio("`convert_fast`, m to ft", "uom's `get`", fast);

    let fast = each(
        |rod, x| *x = Converter::new(CELSIUS, FAHRENHEIT).convert_fast(rod.warmth),
        |rod, x| *x = rod.uom_warmth.get::<degree_fahrenheit>(),
    );
    ratio("`convert_fast`, °C to °F", "uom's `get`", fast);
}
