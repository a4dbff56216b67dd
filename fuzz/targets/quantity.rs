//! A quantity that is read is finite, and each form of it reads back equal.
//!
//! The input is a byte of options, a quantity, and on a second line a unit to convert it to.

#![no_main]

use std::fmt::Debug;
use std::hint::black_box;
use std::time::Duration;

use measure::{FromText, Kind, Linear, kind, prelude::*, units::*};
use measure_fuzz::{Options, accepted};

libfuzzer_sys::fuzz_mutator!(|data: &mut [u8], size: usize, max_size: usize, seed: u32| {
    measure_fuzz::mutate(data, size, max_size, seed)
});

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    let Some((options, text)) = Options::split(input) else { return };
    match text.split_once('\n') {
        Some((text, unit)) => converted(options, text, unit),
        // A refusal searches the catalogue for a suggestion, so each input is tried as one kind.
        None => READERS[usize::from(options.0 >> 4)](options, text),
    }
});

const READERS: [fn(Options, &str); 16] = [
    |options, text| in_parts(options, text, [MILES, FEET, INCHES]),
    time,
    |options, text| in_parts(options, text, [DEGREES, ARCMINUTES, ARCSECONDS]),
    untyped,
    |options, text| in_parts(options, text, [US_GALLONS, US_PINTS, US_FLUID_OUNCES]),
    |options, text| in_parts(options, text, [STONES, POUNDS, OUNCES]),
    |options, text| in_parts(options, text, [MEBIBYTES, KIBIBYTES, BYTES]),
    whole::<kind::Temperature>,
    whole::<kind::TemperatureDelta>,
    whole::<kind::Torque>,
    whole::<kind::FuelEconomy>,
    |options, text| {
        whole::<kind::Ratio>(options, text);
        whole::<kind::PowerLevel>(options, text);
        whole::<kind::GaugePressure>(options, text);
    },
    whole::<kind::Pace>,
    whole::<kind::Frequency>,
    whole::<kind::ThermalConductivity>,
    |options, text| {
        whole::<kind::Resistance>(options, text);
        whole::<kind::Capacitance>(options, text);
        whole::<kind::Voltage>(options, text);
    },
];

#[derive(Default, Measured)]
struct Timer {
    #[measure]
    wait: Duration,
}

/// A `Duration` counts the digits, where a `Time` rounds them. The two must agree.
fn time(options: Options, text: &str) {
    in_parts(options, text, [DAYS, HOURS, MINUTES, SECONDS]);
    let mut timer = Timer::default();
    if let (Ok(time), Ok(())) = (Time::parse(text), timer.set_by_name("wait", text)) {
        let (rounded, counted) = (time.get_in(SECONDS), timer.wait.as_secs_f64());
        assert!((rounded - counted).abs() <= 1e-9 + counted * 1e-13, "{rounded} and {counted}");
    }
}

fn untyped(options: Options, text: &str) {
    if let Some(quantity) = accepted(options.parser().parse(text)) {
        prints(options, quantity, quantity);
    }
}

fn converted(options: Options, text: &str, unit: &str) {
    accepted(options.parser().convert((1.5, text), unit));
    if let Some(quantity) = accepted(options.parser().convert(text, unit)) {
        assert!(quantity.number().is_finite(), "{quantity:?}");
        accepted(quantity.try_get_in(unit));
    }
}

fn typed<K: Kind>(options: Options, text: &str) -> Option<Quantity<K>> {
    let quantity: Quantity<K> = accepted(options.parser().parse(text))?;
    prints(options, quantity.to_any(), quantity);
    black_box(quantity.humanize());
    Some(quantity)
}

fn whole<K: Kind>(options: Options, text: &str) {
    typed::<K>(options, text);
}

fn in_parts<K: Linear, const N: usize>(
    options: Options,
    text: &str,
    units: [Unit<Quantity<K>>; N],
) {
    let Some(quantity) = typed::<K>(options, text) else { return };
    let with_own = quantity.mixed([units[0], quantity.unit()]);
    black_box(format!("{0} {0:#} {0:+020.2} {with_own}", quantity.mixed(units)));
}

/// Asserts that each way to print `quantity` reads back as `expected`, with the same number.
fn prints<T>(options: Options, quantity: AnyQuantity, expected: T)
where
    T: FromText + Into<AnyQuantity> + PartialEq + Copy + Debug,
{
    assert!(quantity.number().is_finite(), "{quantity:?}");
    let ascii = quantity.ascii().to_string();
    assert!(ascii.is_ascii(), "{ascii}");
    for text in [format!("{quantity}"), format!("{quantity:#}"), format!("{quantity:e}"), ascii] {
        match options.for_printed().parse::<T>(&text) {
            Ok(read) if read == expected && read.into().number() == quantity.number() => {}
            outcome => panic!("{expected:?} is written `{text}`, which is read as {outcome:?}"),
        }
    }
    let human = quantity.humanize();
    assert!(human.number().is_finite(), "{quantity:?} is humanized as {human:?}");
    black_box(format!("{human:^+12.3}"));
}
