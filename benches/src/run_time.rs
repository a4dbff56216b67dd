//! Units and text that are known only at run time.

use std::hint::black_box;

use measure::units::{FEET, INCHES, KILOMETERS, METERS, MILES};
use measure::{AnyQuantity, Length};
use runtime_units::traits::FixedQuantity;
use runtime_units::units::LengthUnit;
use runtime_units::{Quantities, Units};

use crate::report::ratio;
use crate::timing::{compare, readings};

pub fn run() {
    conversion();
    parsing();
}

/// Each value has a pair of units of its own, so that no factor can be kept.
fn conversion() {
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

fn parsing() {
    fn each<T>(texts: &[&str], parse: impl Fn(&str) -> T) {
        for text in black_box(texts) {
            black_box(&parse(text));
        }
    }
    let lengths: [&[&str]; 2] =
        [&["12.5 ft"], &["3 m", "0.75 in", "1200 km", "42.195 kilometers", "8 mm", "26.2 miles"]];
    for (work, texts) in
        ["`Length::parse(\"12.5 ft\")`", "`Length::parse`, six texts"].into_iter().zip(lengths)
    {
        let times = compare(
            &mut (),
            |()| each(texts, |text| Length::parse(text).unwrap()),
            |()| each(texts, |text| text.parse::<uom::si::f64::Length>().unwrap()),
        );
        ratio(work, "uom's `FromStr`", times.per(texts.len()));
    }
    let texts = ["88 km/h", "9.5 m/s", "55 mi/h"];
    let times = compare(
        &mut (),
        |()| each(&texts, |text| measure::Speed::parse(text).unwrap()),
        |()| each(&texts, |text| text.parse::<uom::si::f64::Velocity>().unwrap()),
    );
    ratio("`Speed::parse`, three texts", "uom's `FromStr`", times.per(texts.len()));
    let times = compare(
        &mut (),
        |()| each(&["55 miles per hour"], |text| measure::Speed::parse(text).unwrap()),
        |()| each(&["55 miles per hour"], |text| text.parse::<uom::si::f64::Velocity>().unwrap()),
    );
    ratio("`Speed::parse(\"55 miles per hour\")`", "uom's `FromStr`", times);
}
