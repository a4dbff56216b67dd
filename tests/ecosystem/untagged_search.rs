//! An untagged enum's variant depends on its input alone, and each check runs once.

use std::cell::Cell;
use std::num::NonZeroU8;

use measure::{prelude::*, units::*};
use serde::{Deserialize, Deserializer};
use serde_json::{Value, json};

use crate::formats::{assert_copies, copies_via_keyed_formats, read, refusal};

thread_local!(static CALLS: Cell<usize> = const { Cell::new(0) });

fn count<T>(_: &T) -> Result<(), &'static str> {
    CALLS.set(CALLS.get() + 1);
    Ok(())
}

#[derive(Debug, PartialEq, Measured)]
#[measure(serde, check = count)]
struct Nozzle {
    #[measure(unit = "mm", max = 1)]
    bore: f64,
}

#[test]
fn only_text_at_the_same_path_competes() {
    #[derive(Debug, PartialEq, Measured)]
    #[measure(serde)]
    #[serde(untagged)]
    enum Move {
        Timed {
            #[measure(unit = "s")]
            first: f64,
            #[measure(unit = "m")]
            second: f64,
        },
        Plain {
            #[measure(unit = "m")]
            second: f64,
        },
    }
    assert_eq!(
        read::<Move>(json!({ "first": "2 m", "second": "2 m" })),
        Move::Timed { first: 120.0, second: 2.0 }
    );
}

#[test]
fn quoted_digits_are_text_before_they_are_a_bare_number() {
    #[derive(Debug, PartialEq, Measured)]
    #[measure(serde)]
    #[serde(untagged)]
    enum Speed {
        Exact(#[measure(name = "exact", unit = "rpm", bare)] f64),
        Named(String),
    }
    assert_eq!(read::<Speed>(json!(33)), Speed::Exact(33.0));
    assert_eq!(read::<Speed>(json!("33 rpm")), Speed::Exact(33.0));
    assert_eq!(read::<Speed>(json!("33")), Speed::Named("33".into()));
}

#[test]
fn every_sort_of_check_ends_the_search() {
    #[derive(Debug, PartialEq, Measured)]
    #[measure(serde, check = |it| if it.whole() == Some(9) { Err("not nine") } else { Ok(()) })]
    #[serde(untagged)]
    enum Tool {
        Via {
            #[measure(via = u8, max = 5)]
            via: NonZeroU8,
        },
        Count {
            #[measure(max = 5)]
            count: u8,
        },
        List {
            #[measure(unit = "g", max = 5)]
            list: Vec<u8>,
        },
        Checked {
            #[measure(check = |_| Err("never"))]
            checked: bool,
        },
        Nested {
            #[measure(nested)]
            nested: Option<Box<Nozzle>>,
            marker: (),
        },
        Unmarked {
            unmarked: Vec<Nozzle>,
        },
        Whole {
            #[measure]
            whole: u8,
        },
        Anything(Value),
    }
    for (file, cause) in [
        (json!({ "via": 6 }), "via: 6 is out of range"),
        (json!({ "count": 6 }), "count: 6 is out of range"),
        (json!({ "list": ["1 g", "6 g"] }), "list[1]: 6 g is out of range"),
        (json!({ "checked": true }), "checked: never"),
        (
            json!({ "nested": { "bore": "2 mm" }, "marker": null }),
            "nested.bore: 2 mm is out of range",
        ),
        (json!({ "unmarked": [{ "bore": "2 mm" }] }), "bore: 2 mm is out of range"),
        (json!({ "whole": 9 }), "not nine"),
    ] {
        let error = refusal::<Tool>(file);
        assert!(error.starts_with(cause), "{error}");
    }
    for file in [
        json!({ "count": 256 }),
        json!({ "list": ["6 g", "1 m"] }),
        json!({ "nested": { "bore": "2 mm" } }),
    ] {
        assert_eq!(read::<Tool>(file.clone()), Tool::Anything(file));
    }
}

#[test]
fn a_check_may_load_other_input_and_a_field_may_recover_from_a_refusal() {
    fn or_none<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Option<Nozzle>, D::Error> {
        Ok(Nozzle::deserialize(deserializer).ok())
    }
    fn loads_too(_: &Time) -> Result<(), serde_json::Error> {
        assert!(serde_json::from_value::<Nozzle>(json!({ "bore": "5 m" })).is_err());
        serde_json::from_value::<Time>(json!("5 m")).map(drop)
    }
    #[derive(Debug, PartialEq, Measured)]
    #[measure(serde)]
    #[serde(untagged)]
    enum Job {
        Print {
            #[measure(check = loads_too)]
            time: Time,
            #[serde(deserialize_with = "or_none")]
            nozzle: Option<Nozzle>,
        },
    }
    for (bore, nozzle) in [("2 mm", None), ("1 mm", Some(Nozzle { bore: 1.0 }))] {
        let job: Job = read(json!({ "time": "5 m", "nozzle": { "bore": bore } }));
        assert_eq!(job, Job::Print { time: 5 * MINUTES, nozzle });
    }
}

/// Each variant reads the same subtree, and they differ only in what comes after it.
#[derive(Debug, PartialEq, Measured)]
#[measure(serde)]
#[serde(untagged)]
enum Chain {
    Timed {
        #[measure(nested)]
        next: Vec<Chain>,
        #[measure(unit = "s", check = count)]
        step: f64,
    },
    Unmarked {
        next: Vec<Chain>,
        step: Counted,
    },
    Spaced {
        #[measure(nested)]
        next: Vec<Chain>,
        #[measure(name = "gap", unit = "m", check = count)]
        #[serde(rename = "step")]
        gap: f64,
    },
    End(#[measure(nested)] Nozzle),
}

/// A flag that counts how often it is asked to read a value.
#[derive(Debug, PartialEq, serde::Serialize)]
struct Counted(bool);

thread_local!(static READS: Cell<usize> = const { Cell::new(0) });

impl<'de> Deserialize<'de> for Counted {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        READS.set(READS.get() + 1);
        bool::deserialize(deserializer).map(Self)
    }
}

fn chain(depth: usize, step: &Value, bore: &str) -> Value {
    (0..depth).fold(json!({ "bore": bore }), |next, _| json!({ "next": [next], "step": step }))
}

#[test]
fn each_check_runs_once_and_the_work_is_linear_at_any_depth() {
    for depth in [1, 10, 40] {
        for (step, checks) in
            [(json!("2 s"), depth + 1), (json!("2 m"), depth + 1), (json!(true), 1)]
        {
            CALLS.set(0);
            READS.set(0);
            read::<Chain>(chain(depth, &step, "1 mm"));
            assert_eq!(CALLS.get(), checks, "{step} at depth {depth}");
            assert!(READS.get() <= 2 * depth, "{} reads for {step} at depth {depth}", READS.get());
        }
    }
}

#[test]
fn a_fault_deep_inside_is_found_in_linear_time() {
    for (bore, cause) in [("2 mm", "out of range"), ("2 kg", "did not match any variant")] {
        for step in [json!("2 m"), json!(true)] {
            READS.set(0);
            let error = refusal::<Chain>(chain(40, &step, bore));
            assert!(error.contains(cause) && error.len() < 5000, "{error}");
            assert!(READS.get() <= 80, "{} reads", READS.get());
        }
    }
}

#[test]
fn each_variant_comes_back_from_each_format() {
    let next = || vec![Chain::End(Nozzle { bore: 0.4 })];
    let inner =
        vec![Chain::Timed { next: next(), step: 5.0 }, Chain::Spaced { next: next(), gap: 5.0 }];
    let chain = Chain::Unmarked { next: inner, step: Counted(true) };
    assert_copies(&chain, copies_via_keyed_formats(&chain));
}
