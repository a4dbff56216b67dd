//! `convert_slice` on each path that this processor has. Every pass refills the buffer.

use std::hint::black_box;

use measure::__private::SliceKernel;
use measure::Converter;
use measure::units::{CELSIUS, FAHRENHEIT, FEET, METERS};

use crate::report::ratio;
use crate::timing::{Times, compare, readings};

fn beside_a_multiplication(count: usize, convert: impl Fn(&mut [f64])) -> Times {
    let (source, factor) = (readings(count), black_box(1.0 / 0.3048));
    let ours = |buffer: &mut [f64]| {
        buffer.copy_from_slice(&source);
        convert(black_box(buffer));
    };
    let peer = |buffer: &mut [f64]| {
        buffer.copy_from_slice(&source);
        black_box(buffer).iter_mut().for_each(|number| *number *= factor);
    };
    compare(&mut *source.clone(), ours, peer).per(count)
}

pub fn run() {
    const PEER: &str = "a bare multiply loop";
    let to_feet = black_box(Converter::new(METERS, FEET));
    let to_fahrenheit = black_box(Converter::new(CELSIUS, FAHRENHEIT));
    for lanes in SliceKernel::available() {
        for (units, converter) in [("m to ft", to_feet), ("°C to °F", to_fahrenheit)] {
            let times = beside_a_multiplication(4096, |buffer| lanes.convert(&converter, buffer));
            ratio(&format!("`convert_slice`, 4,096 values, {units}, {lanes}"), PEER, times);
        }
    }
    let times = beside_a_multiplication(10_000_000, |buffer| to_feet.convert_slice(buffer));
    ratio("`convert_slice`, 10 million values", PEER, times);
}
