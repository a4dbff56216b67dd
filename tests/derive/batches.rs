//! What one `set_all_by_name` does with hooks and with an empty `Option`.

use std::cell::Cell;
use std::num::NonZeroU8;

use measure::{ErrorKind, prelude::*};

use crate::{journal, refusal};

thread_local!(static CLONES: Cell<usize> = const { Cell::new(0) });

#[derive(Debug, PartialEq, Measured)]
struct Zone {
    #[measure(max = 9, on_set = Self::note)]
    level: u8,
}

impl Clone for Zone {
    fn clone(&self) -> Self {
        CLONES.set(CLONES.get() + 1);
        Self { level: self.level }
    }
}

impl Zone {
    fn note(&mut self, old: &u8) {
        journal::note(format!("level {old} -> {}", self.level));
    }
}

#[derive(Debug, PartialEq, Measured)]
struct Mixer {
    #[measure(nested, on_set = Self::note_zones)]
    zones: Vec<Zone>,
    #[measure(via = u8, on_set = Self::note_gains)]
    gains: [NonZeroU8; 2],
}

impl Mixer {
    fn with_zones(count: usize) -> Self {
        Self { zones: (0..count).map(|_| Zone { level: 0 }).collect(), gains: [NonZeroU8::MIN; 2] }
    }

    #[allow(clippy::ptr_arg)]
    fn note_zones(&mut self, old: &Vec<Zone>) {
        journal::note(format!(
            "zones were {:?}",
            old.iter().map(|it| it.level).collect::<Vec<_>>()
        ));
    }

    fn note_gains(&mut self, old: &[u8; 2]) {
        journal::note(format!("gains were {old:?}"));
    }
}

#[test]
fn a_hook_runs_once_with_the_value_from_before_the_batch() {
    let mut mixer = Mixer::with_zones(2);
    let pairs =
        [("zones[0].level", "1"), ("gains[0]", "5"), ("zones[1].level", "2"), ("gains[1]", "6")];
    mixer.set_all_by_name(&pairs).unwrap();
    let mut events = journal::take();
    let outer = events.iter().position(|event| event.starts_with("zones")).unwrap();
    assert!(events[outer..].iter().all(|event| !event.starts_with("level")), "{events:?}");
    events.sort();
    assert_eq!(events, ["gains were [1, 1]", "level 0 -> 1", "level 0 -> 2", "zones were [0, 0]"]);
}

#[test]
fn a_batch_makes_one_old_copy_however_many_pairs_it_has() {
    let mut mixer = Mixer::with_zones(50);
    let paths: Vec<_> = (0..50).map(|index| format!("zones[{index}].level")).collect();
    CLONES.set(0);
    mixer
        .set_all_by_name(&paths.iter().map(|path| (path.as_str(), "1")).collect::<Vec<_>>())
        .unwrap();
    assert_eq!(CLONES.get(), 50);
}

#[test]
fn a_refused_batch_changes_nothing_and_runs_no_hook() {
    let mut mixer = Mixer::with_zones(2);
    let pairs = [("zones[0].level", "1"), ("gains[0]", "5"), ("zones[1].level", "10")];
    assert_eq!(
        refusal(mixer.set_all_by_name(&pairs)),
        (ErrorKind::OutOfRange, "zones[1].level".into())
    );
    assert_eq!((mixer, journal::take()), (Mixer::with_zones(2), vec![]));
}

#[derive(Debug, PartialEq, Measured)]
struct Relay {
    #[measure]
    host: String,
    #[measure(default = 25, min = 1)]
    port: u16,
    #[measure(nested)]
    backup: Option<Box<Relay>>,
}

#[derive(Debug, Default, PartialEq, Measured)]
struct Mail {
    #[measure(nested)]
    relay: Option<Relay>,
}

#[test]
fn a_batch_fills_an_empty_option_from_its_pairs_and_defaults() {
    let mut mail = Mail::default();
    mail.set_all_by_name(&[
        ("relay.backup.port", "587"),
        ("relay.host", "a"),
        ("relay.backup.host", "b"),
    ])
    .unwrap();
    let backup = Relay { host: "b".into(), port: 587, backup: None };
    assert_eq!(mail.relay, Some(Relay { host: "a".into(), port: 25, backup: Some(backup.into()) }));
}

#[test]
fn an_option_stays_empty_if_the_batch_is_refused() {
    let mut mail = Mail::default();
    for (pairs, kind, field) in [
        (&[("relay.port", "587")][..], ErrorKind::MissingField, "relay.host"),
        (&[("relay.host", "a"), ("relay.port", "0")], ErrorKind::OutOfRange, "relay.port"),
    ] {
        assert_eq!(refusal(mail.set_all_by_name(pairs)), (kind, field.into()));
    }
    let error = mail.set_all_by_name(&[("relay.host", "a"), ("relay.prot", "1")]).unwrap_err();
    assert_eq!((error.kind(), mail), (ErrorKind::UnknownField, Mail::default()));
}
