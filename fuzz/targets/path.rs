//! A write by name is whole or changes nothing, and every way to make it agrees.
//!
//! The input is a byte of options and lines of `path=text`.

#![no_main]

use std::time::Duration;

use measure::{Error, ErrorKind, prelude::*, units::*};
use measure_fuzz::{Options, accepted};

/// It has no check of its own, so a single write passes through it with no transaction.
#[derive(Clone, Debug, Measured, PartialEq)]
#[measure(default, from_pairs)]
struct Plant {
    #[measure(default, alias = "id.tag")]
    name: String,
    #[measure]
    note: Option<String>,
    #[measure(default)]
    on: bool,
    #[measure(readonly, default = 7)]
    serial: u32,
    #[measure(default)]
    count: i128,
    #[measure(default, min = -1, max = 1e30)]
    gain: f32,
    #[measure(default, unit = "B")]
    size: u64,
    #[measure(default, unit = "mm", round, bare)]
    step: i16,
    #[measure(default, unit = "°C")]
    heat: f32,
    #[measure(default)]
    wait: Duration,
    #[measure]
    fuel: Option<FuelEconomy>,
    #[measure]
    share: Option<Ratio>,
    #[measure(default = [1, 2], unit = "m", max = 100)]
    span: [f64; 2],
    #[measure(default)]
    laps: Vec<Option<Time>>,
    #[measure(default = vec![1, 2])]
    bits: Vec<u8>,
    #[measure(nested)]
    tube: Tube,
    #[measure(nested, default)]
    pair: [Tube; 2],
    #[measure(nested, default, check = is_light)]
    load: Box<Node>,
    #[measure(nested, default)]
    tree: Node,
}

#[derive(Clone, Debug, Measured, PartialEq)]
#[measure(default, from_pairs, check = Self::has_a_wall)]
#[measure(computed(wall: Length = Self::find_wall, set = Self::make_wall))]
#[measure(computed(bore: Area = |tube| tube.inner() * tube.inner()))]
struct Tube {
    #[measure(unit = "mm", default = 20, max = "1 m")]
    outer: f64,
    #[measure(unit = "mm", default, min = 0)]
    inner: f64,
}

impl Tube {
    fn has_a_wall(&self) -> Result<(), &'static str> {
        if self.inner < self.outer { Ok(()) } else { Err("the bore is wider than the tube") }
    }

    fn find_wall(&self) -> Length {
        (self.outer() - self.inner()) / 2
    }

    fn make_wall(&mut self, wall: Length) -> Result<(), Error> {
        self.set_inner(self.outer() - wall * 2)
    }
}

#[derive(Clone, Debug, Default, Measured, PartialEq)]
#[measure(from_pairs)]
struct Node {
    #[measure(default, min = "0 kg")]
    mass: Mass,
    #[measure(nested)]
    next: Option<Box<Node>>,
    #[measure(nested, default)]
    kids: Vec<Node>,
}

#[expect(clippy::borrowed_box, reason = "a check takes the field's own type")]
fn is_light(node: &Box<Node>) -> Result<(), &'static str> {
    let next = node.next.as_ref().map(|next| next.mass).unwrap_or_default();
    if node.mass + next <= 10 * KILOGRAMS { Ok(()) } else { Err("the load is too heavy") }
}

fn tree(depth: u8) -> Node {
    let below = depth.checked_sub(1).map(tree);
    Node { next: below.clone().map(Box::new), kids: Vec::from_iter(below), ..Node::default() }
}

libfuzzer_sys::fuzz_mutator!(|data: &mut [u8], size: usize, max_size: usize, seed: u32| {
    measure_fuzz::mutate(data, size, max_size, seed)
});

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    let Some((options, text)) = Options::split(input) else { return };
    let pairs: Vec<_> =
        text.split('\n').map(|line| line.split_once('=').unwrap_or((line, ""))).collect();
    let start = Plant { load: Box::new(tree(1)), tree: tree(3), ..Plant::default() };

    let mut plant = start.clone();
    for &(path, text) in pairs.iter().take(8) {
        set_one(options, &mut plant, path, text);
    }

    let mut batch = start.clone();
    match accepted(batch.set_all_by_name_with(&pairs, &options.parser())) {
        Some(()) => batch.validate().unwrap(),
        None => assert_same(&batch, &start),
    }

    if let Some(built) = accepted(Plant::from_pairs_with(pairs, &options.parser())) {
        built.validate().unwrap();
    }
});

fn set_one(options: Options, plant: &mut Plant, path: &str, text: &str) {
    accepted(plant.len_by_name(path));
    accepted(plant.convert(path, text));

    let (before, mut batch) = (plant.clone(), plant.clone());
    let alone = plant.set_by_name_with(path, text, &options.parser());
    let together = batch.set_all_by_name_with(&[(path, text)], &options.parser());
    assert_eq!(cause(&alone), cause(&together), "{alone:?} alone, {together:?} in a batch");
    assert_same(plant, &batch);
    if accepted(alone).is_none() {
        return assert_same(plant, &before);
    }
    plant.validate().unwrap();

    let shown = plant.get_by_name(path).unwrap().to_string();
    let outcome = batch.set_by_name_with(path, &shown, &options.for_printed());
    // A quantity is an `f64`, which rounds a count past 2^53 and a time of more than 15 digits.
    let is_rounded = path == "size" && plant.size > 1 << 53
        || path == "wait" && plant.wait.as_secs() >= 1_000_000;
    // The arithmetic of a computed field is its owner's, and need not undo itself.
    if !is_rounded && !path.ends_with("wall") {
        assert!(outcome.is_ok(), "`{path}` is shown as `{shown}`: {outcome:?}");
        assert!(batch == *plant, "`{path}` is shown as `{shown}`, which is another value");
    }
}

fn cause(outcome: &Result<(), Error>) -> Option<(ErrorKind, Option<&str>)> {
    outcome.as_ref().err().map(|error| (error.kind(), error.field()))
}

/// Equal quantities may differ in their units, which `Debug` shows.
fn assert_same(a: &Plant, b: &Plant) {
    assert_eq!(a, b);
    let own_units = |plant: &Plant| format!("{:?}", (plant.fuel, plant.share, &plant.laps));
    assert_eq!(own_units(a), own_units(b));
}
