//! The search for a variant, and what the thread notes on the way.

use core::cell::RefCell;
use core::fmt::Arguments;
use std::format;
use std::string::{String, ToString};
use std::vec::Vec;

use serde::de::{Deserialize, Deserializer, Error};

#[derive(Default)]
struct Notes {
    is_first_pass: bool,
    /// Whether text of another kind is declined. It is not in a variant that a tag has chosen.
    is_declining: bool,
    /// The texts that were declined, and those that the present variant has taken.
    declined: Vec<String>,
    taken: Vec<String>,
    /// Why a check refused the first variant whose shape fits.
    refusal: Option<String>,
    /// Why each text could not be read.
    misreadings: Vec<String>,
    /// The indices of the fields that were found under an old key.
    found: Vec<usize>,
}

std::thread_local!(static NOTES: RefCell<Option<Notes>> = const { RefCell::new(None) });

fn with<R>(work: impl FnOnce(&mut Notes) -> R) -> Option<R> {
    NOTES.try_with(|notes| notes.borrow_mut().as_mut().map(work)).ok()?
}

/// Puts the outer notes back, also after a panic.
struct Restore(Option<Notes>);

impl Drop for Restore {
    fn drop(&mut self) {
        let _ = NOTES.try_with(|notes| notes.replace(self.0.take()));
    }
}

pub fn is_trying() -> bool {
    with(|_| ()).is_some()
}

/// The variant before, if there was one, has failed. If a check refused it, it was the one.
pub fn note_next_variant() {
    with(|notes| {
        notes.is_declining = notes.is_first_pass;
        if notes.refusal.is_none() {
            notes.taken.clear();
        }
    });
}

pub fn note_refusal(message: Arguments<'_>) {
    with(|notes| _ = notes.refusal.get_or_insert_with(|| message.to_string()));
}

pub fn note_misreading(message: Arguments<'_>) {
    with(|notes| notes.misreadings.push(message.to_string()));
}

pub fn note_old_key(field: usize) {
    with(|notes| notes.found.push(field));
}

pub fn has_old_key(field: usize) -> bool {
    with(|notes| notes.found.contains(&field)) == Some(true)
}

/// Whether a field that can read `text` is to leave it.
pub fn declines(text: &str, is_of_another_kind: impl FnOnce() -> bool) -> bool {
    let weigh = |notes: &mut Notes| {
        let declines = is_of_another_kind();
        (if declines { &mut notes.declined } else { &mut notes.taken }).push(text.into());
        declines
    };
    with(|notes| notes.is_declining && weigh(notes)) == Some(true)
}

/// Reads the enum `L`.
pub fn search<'de, L: Deserialize<'de>, D: Deserializer<'de>>(from: D) -> Result<L, D::Error> {
    let (Passes::First(Pass(found)) | Passes::Second(Pass(found))) = Passes::deserialize(from)?;
    found.map_err(D::Error::custom)
}

/// Only serde's derive can keep the input for a second pass.
#[derive(serde::Deserialize)]
#[serde(untagged)]
enum Passes<L> {
    First(Pass<L, true>),
    Second(Pass<L, false>),
}

/// What a pass found. It fails to load only to ask for the next.
struct Pass<L, const IS_FIRST: bool>(Result<L, String>);

impl<'de, L: Deserialize<'de>, const IS_FIRST: bool> Deserialize<'de> for Pass<L, IS_FIRST> {
    fn deserialize<D: Deserializer<'de>>(from: D) -> Result<Self, D::Error> {
        let is_declining = with(|outer| outer.is_declining) == Some(true);
        let own = Notes { is_first_pass: IS_FIRST, is_declining, ..Notes::default() };
        let restore = Restore(NOTES.try_with(|notes| notes.replace(Some(own))).ok().flatten());
        let found = L::deserialize(from).map_err(|error| error.to_string().trim_end().into());
        if found.is_err() {
            note_next_variant();
        }
        let mut notes = with(core::mem::take).unwrap_or_default();
        drop(restore);
        if is_declining {
            // An enum around this one is in its first pass, and makes the second for both.
            with(|outer| {
                outer.declined.append(&mut notes.declined);
                outer.taken.append(&mut notes.taken);
            });
        }
        notes.taken.sort_unstable();
        match notes.declined.iter().all(|text| notes.taken.binary_search(text).is_ok()) {
            true => Ok(Self(conclude(notes, found))),
            false => Err(D::Error::custom("a text was declined")),
        }
    }
}

/// Gives the best reason for a failure, and notes it for an enum around this one.
fn conclude<L>(notes: Notes, found: Result<L, String>) -> Result<L, String> {
    let Notes { refusal, mut misreadings, .. } = notes;
    misreadings.dedup();
    match (refusal, found) {
        (Some(refusal), _) => {
            note_refusal(format_args!("{refusal}"));
            Err(refusal)
        }
        (None, Err(error)) if !misreadings.is_empty() => {
            let causes = misreadings.join("; ");
            note_misreading(format_args!("{causes}"));
            Err(format!("{causes}; so {error}"))
        }
        (None, found) => found,
    }
}
