use measure::prelude::*;
use measure::units::*;

#[derive(Measured)]
struct Dive {
    #[measure(unit = "bar")]
    pressure: f64,
}

fn a_factor_is_missing(dive: &mut Dive, density: Density, gravity: Acceleration) {
    let weight = density.si() * gravity.si();
    let _ = weight.get_in(BARS);
    let _ = weight.to(BARS);
    let _ = Pressure::from(weight);
    let _: Pressure = weight.into();
    dive.set_pressure(weight);
}

fn a_root_is_odd(length: Length, area: Area) {
    let _ = length.si().sqrt();
    let _ = area.si().cbrt();
}

fn terms_differ(length: Length, time: Time) {
    let _ = length.si() + time.si();
    let mut total = length.si();
    total -= time.si();
}

fn a_quantity_has_not_entered(length: Length, time: Time) {
    let _ = length.si() / time;
    let _ = length.si() + length;
    let _ = length.si() - 1.0;
}

fn an_exponent_is_too_large(volume: Volume) {
    let _ = volume.si().powi::<5>();
    let _ = volume.si().powi::<4>() * volume.si();
}

fn main() {}
