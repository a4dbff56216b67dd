//! Each form of a unit that is read reads back equal.
//!
//! The input is a byte of options and a unit.

#![no_main]

use measure::{FromText, Kind, kind, prelude::*};
use measure_fuzz::{Options, accepted};

libfuzzer_sys::fuzz_mutator!(|data: &mut [u8], size: usize, max_size: usize, seed: u32| {
    measure_fuzz::mutate(data, size, max_size, seed)
});

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    let Some((options, text)) = Options::split(input) else { return };
    READERS[usize::from(options.0 >> 4)](options, text);
});

const READERS: [fn(Options, &str); 16] = [
    typed::<kind::Length>,
    typed::<kind::Time>,
    typed::<kind::Angle>,
    untyped,
    typed::<kind::Volume>,
    |options, text| {
        typed::<kind::Pressure>(options, text);
        typed::<kind::GaugePressure>(options, text);
    },
    typed::<kind::DataRate>,
    typed::<kind::Temperature>,
    typed::<kind::TemperatureDelta>,
    typed::<kind::Torque>,
    typed::<kind::FuelEconomy>,
    typed::<kind::Ratio>,
    typed::<kind::Area>,
    typed::<kind::Frequency>,
    typed::<kind::ThermalConductivity>,
    typed::<kind::VolumeFlow>,
];

fn untyped(options: Options, text: &str) {
    if let Some(unit) = accepted(options.parser().parse(text)) {
        prints(options, unit, unit);
    }
}

fn typed<K: Kind>(options: Options, text: &str) {
    if let Some(unit) = accepted(options.parser().parse::<Unit<Quantity<K>>>(text)) {
        prints(options, unit.to_any(), unit);
    }
}

/// Asserts that each way to print `unit` reads back as `expected`.
fn prints<T: FromText + PartialEq + std::fmt::Debug>(options: Options, unit: AnyUnit, expected: T) {
    let ascii = unit.ascii().to_string();
    assert!(ascii.is_ascii(), "{ascii}");
    for text in [format!("{unit}"), format!("{unit:#}"), ascii] {
        match options.for_printed().parse::<T>(&text) {
            Ok(read) if read == expected => {}
            outcome => panic!("{expected:?} is written `{text}`, which is read as {outcome:?}"),
        }
    }
}
