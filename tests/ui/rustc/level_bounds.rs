use measure::units::BARS;
use measure::{GaugePressure, Measured, PowerLevel, Pressure};

#[derive(Measured)]
struct PlainZero(#[measure(name = a, quantity, min = 0)] PowerLevel);

#[derive(Measured)]
struct NoLevel(#[measure(name = a, quantity, min = "0 W")] PowerLevel);

#[derive(Measured)]
struct AbsoluteText(#[measure(name = a, quantity, max = "30 psia")] GaugePressure);

const ABSOLUTE: Pressure = Pressure::new(3.0, BARS);

#[derive(Measured)]
struct AbsoluteConstant(#[measure(name = a, quantity, max = ABSOLUTE)] GaugePressure);

fn main() {}
