//! A write by name is whole or changes nothing, and every way to make it agrees.
//!
//! The input is a byte of options and lines of `path=text`.

#![no_main]

use std::collections::{BTreeMap, HashMap};
use std::num::NonZeroU16;
use std::panic::{self, AssertUnwindSafe};
use std::time::Duration;

use measure::{Error, ErrorKind, prelude::*, units::*};
use measure_fuzz::{Options, accepted};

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
    #[measure(default, unit = "km", min = 0, infinite)]
    reach: f64,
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
    #[measure(unit = "ms", via = u16, above = 1, legacy(key = "beat_s", unit = "s"))]
    beat: Option<NonZeroU16>,
    #[measure(nested, default, alias = "main")]
    flow: Flow,
    #[measure(nested)]
    spare: Option<Box<Flow>>,
    #[measure(nested, default)]
    lines: BTreeMap<String, Flow>,
    #[measure(nested, default)]
    ports: HashMap<i8, Option<Tube>>,
}

#[derive(Clone, Debug, Default, Measured, PartialEq)]
#[measure(check = Self::is_calm)]
enum Flow {
    #[default]
    Shut,
    FullOpen {
        #[measure(unit = "L/min", above = 0, default = 5)]
        rate: f64,
        #[measure(default, max = 9)]
        gear: u8,
    },
    Drip {
        #[measure(unit = "mL/h", below = 100)]
        rate: f32,
        #[measure(nested, default)]
        then: Box<Flow>,
    },
    Piped(#[measure(nested)] Tube),
    Split(#[measure(nested)] Vec<Flow>),
}

/// The payload of a check that panics on purpose, which the fuzzer must not report.
struct Jam;

impl Flow {
    fn is_calm(&self) -> Result<(), &'static str> {
        match self.gear() {
            Some(7) => panic::resume_unwind(Box::new(Jam)),
            Some(8) => Err("it rattles"),
            _ => Ok(()),
        }
    }
}

/// Runs a write, and turns a check's panic into an error. Any other panic aborts the fuzzer.
fn caught<T>(write: impl FnOnce() -> Result<T, Error>) -> Result<T, Error> {
    panic::catch_unwind(AssertUnwindSafe(write)).unwrap_or_else(|_| Err(Error::rejected("it jams")))
}

fn start() -> Plant {
    let drip = Flow::Drip { rate: 1.0, then: Box::new(Flow::Piped(Tube::default())) };
    let split = Flow::Split(vec![Flow::FullOpen { rate: 1.0, gear: 0 }, Flow::Shut]);
    Plant {
        load: Box::new(tree(1)),
        tree: tree(3),
        flow: drip.clone(),
        lines: [("a".into(), split), ("b.c".into(), drip), ("]".into(), Flow::Shut)].into(),
        ports: [(1, Some(Tube::default())), (-2, None)].into(),
        ..Plant::default()
    }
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
    let (start, parser) = (start(), &options.parser());

    let mut plant = start.clone();
    for &(path, text) in pairs.iter().take(8) {
        set_one(options, &mut plant, path, text);
    }

    let mut batch = start.clone();
    match accepted(caught(|| batch.set_all_by_name_with(&pairs, parser))) {
        Some(()) => assert_is_whole(&batch, &pairs, options),
        None => assert_same(&batch, &start),
    }

    if let Some(built) = accepted(caught(|| Plant::from_pairs_with(pairs, parser))) {
        built.validate().unwrap();
    }
});

/// Asserts that each pair was applied, whatever their order, and every listed path can be read.
fn assert_is_whole(plant: &Plant, pairs: &[(&str, &str)], options: Options) {
    assert_eq!((plant.validate(), plant.validate_all()), (Ok(()), Vec::new()));
    for path in plant.field_paths() {
        plant.info_by_name(&path).unwrap();
        plant.get_by_name(&path).unwrap();
    }
    // A computed field depends on the others.
    if pairs.iter().all(|(path, _)| !path.ends_with("wall")) {
        let (mut reversed, mut again) = (start(), plant.clone());
        let backwards: Vec<_> = pairs.iter().rev().copied().collect();
        reversed.set_all_by_name_with(&backwards, &options.parser()).unwrap();
        again.set_all_by_name_with(pairs, &options.parser()).unwrap();
        assert_same(&reversed, plant);
        assert_same(&again, plant);
    }
}

fn set_one(options: Options, plant: &mut Plant, path: &str, text: &str) {
    accepted(plant.len_by_name(path));
    accepted(plant.info_by_name(path));
    accepted(plant.convert(path, text));

    let (before, mut batch) = (plant.clone(), plant.clone());
    let alone = caught(|| plant.set_by_name_with(path, text, &options.parser()));
    let together = caught(|| batch.set_all_by_name_with(&[(path, text)], &options.parser()));
    // Only a batch fills an empty `Option`.
    if alone.as_ref().is_err_and(|error| error.to_string().contains("is empty, so it has no parts"))
    {
        batch.validate().unwrap();
        return assert_same(plant, &before);
    }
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
    // A computed field's setter need not be the exact inverse of its getter.
    if !is_rounded && !path.ends_with("wall") {
        assert!(outcome.is_ok(), "`{path}` is shown as `{shown}`: {outcome:?}");
        assert!(batch == *plant, "`{path}` is shown as `{shown}`, which is another value");
    }
}

fn cause(outcome: &Result<(), Error>) -> Option<(ErrorKind, Option<&str>)> {
    outcome.as_ref().err().map(|error| (error.kind(), error.field()))
}

/// Compares by `Debug` too, since equal quantities may differ in their units.
fn assert_same(a: &Plant, b: &Plant) {
    assert_eq!(a, b);
    let own_units = |plant: &Plant| format!("{:?}", (plant.fuel, plant.share, &plant.laps));
    assert_eq!(own_units(a), own_units(b));
}
