//! Units that are known only at run time.

use std::hint::black_box;

use measure::units::{FEET, INCHES, KILOMETERS, METERS, MILES};
use measure::{AnyQuantity, Length};
use runtime_units::traits::FixedQuantity;
use runtime_units::units::LengthUnit;
use runtime_units::{Quantities, Units};

use crate::report::ratio;
use crate::timing::{compare, readings};

/// Each value has a pair of units of its own, so that no factor can be kept.
pub fn run() {
    const COUNT: usize = 256;
    let ours = [METERS, FEET, INCHES, KILOMETERS, MILES];
    let theirs = [
        LengthUnit::meter,
        LengthUnit::foot,
        LengthUnit::inch,
        LengthUnit::kilometer,
        LengthUnit::mile,
    ];
    let mut random = fastrand::Rng::with_seed(2);
    let (typed, peer): (Vec<_>, Vec<_>) = readings(COUNT)
        .into_iter()
        .map(|x| {
            let from = random.usize(..5);
            let to = (from + random.usize(1..5)) % 5;
            let peer = runtime_units::Length::new(x, theirs[from]);
            ((Length::new(x, ours[from]), ours[to]), (peer, theirs[to]))
        })
        .unzip();

    fn fill<T>(out: &mut [f64], pairs: &[T], convert: impl Fn(&T) -> f64) {
        out.iter_mut().zip(black_box(pairs)).for_each(|(out, pair)| *out = convert(pair));
    }
    let times = compare(
        &mut [0.0; COUNT][..],
        |out| fill(out, &typed, |(length, unit)| length.get_in(*unit)),
        |out| fill(out, &peer, |(length, unit)| length.convert(*unit).value()),
    );
    ratio("`Length::get_in`, units known at run time", "runtime_units' `Length`", times.per(COUNT));

    let any: Vec<_> =
        typed.iter().map(|(x, unit)| (AnyQuantity::from(*x), unit.to_any())).collect();
    let tagged: Vec<_> =
        peer.iter().map(|(x, unit)| (Quantities::Length(*x), Units::Length(*unit))).collect();
    let times = compare(
        &mut [0.0; COUNT][..],
        |out| fill(out, &any, |(x, unit)| x.try_to(*unit).unwrap().number()),
        |out| fill(out, &tagged, |(x, unit)| x.try_convert(*unit).unwrap().value()),
    );
    ratio("`AnyQuantity::try_to`", "runtime_units' `Quantities`", times.per(COUNT));
}
