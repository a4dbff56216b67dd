use measure::prelude::*;

fn operate(mut length: Length, mass: Mass, point: Temperature, charge: Charge) {
    let _ = length + mass;
    let _ = length - mass;
    length += mass;
    let _ = point + point;
    let _ = point * 2.0;
    let _ = -point;
    let _: Temperature = [point].into_iter().sum();
    let _ = length * charge;
    let _ = length / charge;
    let _ = length < mass;
    let _ = length + 1.0;
}

fn main() {}
