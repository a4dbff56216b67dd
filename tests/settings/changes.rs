//! How `diff` and `reload` list the settings that have changed.

use std::collections::{HashMap, HashSet};
use std::time::Duration;

use measure::{ErrorKind, prelude::*, settings};

use crate::kiln::*;

/// The changes that `overrides` make to the sample file, as text.
fn changes(overrides: &[&str]) -> Vec<String> {
    let changes = settings::diff::<Kiln>(&load(base()), &load(base().overrides(overrides)));
    changes.iter().map(ToString::to_string).collect()
}

#[test]
fn a_value_in_another_unit_is_no_change() {
    assert_eq!(changes(&["peak=1000 °C", "probes.top.depth=101.6 mm"]), [""; 0]);
}

#[test]
fn a_new_entry_or_another_variant_is_one_change() {
    assert_eq!(
        changes(&["hold=none", "vent=closed", "ramps[2].to=1 °C", "probes.top=none"]),
        [
            r#"hold: "600 °C" -> none"#,
            r#"vent: { kind = "damper", open = "40 %" } -> { kind = "closed" }"#,
            r#"ramps[2]: none -> { to = "1 °C", over = "30 min" }"#,
            r#"probes[top]: { depth = "4 in" } -> none"#,
        ]
    );
}

#[test]
fn the_last_digit_counts_and_the_order_of_a_hash_table_does_not() {
    #[derive(Measured)]
    #[measure(serde)]
    struct Meter {
        #[measure]
        age: Duration,
        set: HashSet<u32>,
        map: HashMap<u32, f64>,
    }
    let meter = |nanoseconds| Meter {
        age: Duration::new(1 << 40, nanoseconds),
        set: (0..50).collect(),
        map: (0..50).map(|key| (key, f64::NAN)).collect(),
    };
    assert!(settings::diff(&meter(1), &meter(2)).iter().map(|it| it.path()).eq(["age"]));
}

#[test]
fn a_reload_takes_the_new_origins_and_drops_what_was_not_saved() {
    let scratch = Scratch::new(FILE);
    let mut settings = scratch.loader().load::<Kiln>().unwrap();
    settings.get_mut().shelves = 1;
    scratch.write(format!("wall_cm = 1\n{FILE}"));
    assert!(settings.reload().unwrap().iter().map(|it| it.path()).eq(["wall", "shelves"]));
    assert!(settings.origin("peak").unwrap().to_string().ends_with(":4:8"));
    assert_eq!((settings.get().shelves, settings.warnings().len()), (0, 1));
}

#[test]
fn a_file_that_has_become_empty_is_being_written() {
    let scratch = Scratch::new("");
    let mut settings = base().file(&scratch.path).load::<Kiln>().unwrap();
    assert_eq!(settings.reload().unwrap(), []);
    scratch.write("shelves = 2");
    settings.reload().unwrap();
    scratch.write("");
    assert_eq!(settings.reload().unwrap_err().faults()[0].kind(), ErrorKind::Io);
    assert_eq!(settings.get().shelves, 2);
    settings.get_mut().shelves = 3;
    assert_eq!(settings.save().unwrap_err().faults()[0].kind(), ErrorKind::Io);
}
