//! The order of `with`, range, checks and hooks.

use std::panic::{AssertUnwindSafe, catch_unwind};

use measure::{Error, FieldInfo, Intercept, prelude::*, units::PERCENT};

use crate::journal::{self, note, note_check};

struct Halved;

impl Intercept<u8> for Halved {
    fn read(&self, field: &FieldInfo, _: &u8) {
        note(format!("read {}", field.name()));
    }

    fn write(&self, _: &FieldInfo, new: u8) -> Result<u8, Error> {
        note_check("with", new.is_multiple_of(2)).map(|()| new / 2).map_err(Error::rejected)
    }
}

#[derive(Measured)]
#[measure(new, check = |dial| { assert_ne!(dial.level, 6); note_check("struct", dial.level != 4) })]
struct Dial {
    #[measure(with = Halved, max = 9, check = |level| { assert_ne!(*level, 5); note_check("check", *level != 3) })]
    #[measure(on_get = |_, _| note("get"), on_set = |dial, old| note(format!("{old} to {}", dial.level)))]
    level: u8,
}

type Write = fn(&mut Dial, u8) -> Result<(), Error>;

const WRITES: [Write; 3] = [
    Dial::set_level,
    |dial, level| dial.set_by_name("level", &level.to_string()),
    |dial, level| dial.set_all_by_name(&[("level", &level.to_string())]),
];

#[test]
fn a_write_runs_its_steps_in_order_and_stops_at_a_refusal() {
    let steps = ["with", "check", "struct", "1 to 8"];
    for write in WRITES {
        for (given, count, kept) in [(7, 1, 1), (20, 1, 1), (6, 2, 1), (8, 3, 1), (16, 4, 8)] {
            let mut dial = Dial { level: 1 };
            assert_eq!(write(&mut dial, given).is_ok(), kept == 8);
            assert_eq!(journal::take(), steps[..count]);
            assert_eq!(dial.level, kept);
        }
    }
}

#[test]
fn a_check_that_panics_leaves_the_old_value_and_fires_no_hook() {
    for write in WRITES {
        for (given, steps) in [(10, &["with"][..]), (12, &["with", "check"])] {
            let mut dial = Dial { level: 1 };
            assert!(catch_unwind(AssertUnwindSafe(|| write(&mut dial, given))).is_err());
            assert_eq!(journal::take(), steps);
            assert_eq!(dial.level, 1);
        }
    }
}

#[test]
fn construction_and_validation_fire_no_hook() {
    Dial::new(2).unwrap().validate().unwrap();
    assert_eq!(journal::take(), ["with", "check", "struct", "check", "struct"]);
}

#[test]
fn each_read_is_seen_once() {
    let mut dial = Dial { level: 1 };
    assert_eq!([dial.level(), Dial::LEVEL(&dial), dial.level_mut().get()], [1; 3]);
    dial.get_by_name("level").unwrap();
    assert_eq!(journal::take(), ["read level", "get"].repeat(4));
}

struct Capped;

impl Intercept<Vec<Ratio>> for Capped {
    fn write(&self, _: &FieldInfo, new: Vec<Ratio>) -> Result<Vec<Ratio>, Error> {
        note("with");
        Ok(new.into_iter().map(|share| share.min(100 * PERCENT)).collect())
    }
}

#[test]
fn with_sees_one_entry_of_a_list_before_it_is_stored_or_checked() {
    #[derive(Measured)]
    #[measure(from_pairs)]
    struct Dimmers {
        #[measure(unit = "%", with = Capped, min = 5, max = 100)]
        shares: Vec<u8>,
    }
    let mut dimmers = Dimmers::from_pairs([("shares[0]", "300 %"), ("shares[1]", "20 %")]).unwrap();
    dimmers.set_by_name("shares[1]", "400 %").unwrap();
    assert_eq!(journal::take(), ["with"; 2]);
    assert_eq!(dimmers.shares, [100, 100]);

    assert!(dimmers.set_all_by_name(&[("shares[0]", "50 %"), ("shares[1]", "1 %")]).is_err());
    assert_eq!(journal::take(), ["with"; 2], "undoing a write is no write");
    assert_eq!(dimmers.shares, [100, 100]);
}
