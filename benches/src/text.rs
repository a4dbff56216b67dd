//! Reading quantities from text.

use std::hint::black_box;

use measure::{FromText, Parser, prelude::*};
use uom::si::f64 as theirs;

use crate::report::ratio;
use crate::timing::compare;

pub fn run() {
    beside_uom::<Length, theirs::Length>("`12.5 ft`", &["12.5 ft"]);
    let lengths = ["3 m", "0.75 in", "1200 km", "42.195 kilometers", "8 mm", "26.2 miles"];
    beside_uom::<Length, theirs::Length>("six plain lengths", &lengths);
    let speeds = ["88 km/h", "9.5 m/s", "55 mi/h"];
    beside_uom::<Speed, theirs::Velocity>("three plain speeds", &speeds);
    beside_uom::<Speed, theirs::Velocity>("`55 miles per hour`", &["55 miles per hour"]);

    beside_f64::<Temperature>("42 C");
    beside_f64::<Length>("1,234.5 m");
    beside_f64::<Length>("10 MM");
    beside_f64::<Length>("5 ft 3 in");
    beside_f64::<Speed>("3 m s-1");
    beside_f64::<Time>("PT1H30M");
    beside_f64::<Torque>("8 lb-ft");
    beside_f64::<Density>("5 KG/M3");
    beside_f64::<ThermalConductivity>("4 W/mK");
    beside_f64::<Pressure>("30 lb/in2");
    beside_f64::<Mass>("12 oz (340 g)");
}

fn each<T>(texts: &[&str], parse: impl Fn(&str) -> T) {
    for text in black_box(texts) {
        black_box(&parse(text));
    }
}

fn parse<T: FromText>(text: &str) -> T {
    Parser::new().parse(text).unwrap()
}

fn beside_uom<Ours: FromText, Theirs: std::str::FromStr>(what: &str, texts: &[&str]) {
    let times = compare(
        &mut (),
        |()| each(texts, parse::<Ours>),
        |()| each(texts, |text| text.parse::<Theirs>().ok().unwrap()),
    );
    ratio(&format!("reading {what}"), "uom's `FromStr`", times.per(texts.len()));
}

fn beside_f64<T: FromText>(text: &str) {
    let times = compare(
        &mut (),
        |()| each(&[text], parse::<T>),
        |()| each(&["1234.5"], |text| text.parse::<f64>().unwrap()),
    );
    ratio(&format!("reading `{text}`"), "`1234.5` as an `f64`", times);
}
