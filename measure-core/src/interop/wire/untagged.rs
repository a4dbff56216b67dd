//! Enums that serde reads by trying each variant, and whose errors it drops.
//!
//! A variant is chosen by its shape, as it is with serde's own derive. So while one is being tried,
//! a field's checks wait until all of its owner has been read, and a refusal then ends the search.
//! Otherwise a value that is out of range would become a later variant.
//!
//! A field may also read text that is plainly of another kind: a time reads `5 m`, and a gauge
//! pressure `2 bar`. So a first pass declines such text, and a second is made only if no later
//! variant took it. Otherwise a length that was saved would load as a time.
//!
//! The thread keeps the notes, so without `std` the first variant that reads a value has it.

#[cfg(feature = "std")]
mod kept {
    use core::cell::RefCell;
    use core::fmt::Arguments;
    use core::mem::{swap, take};
    use std::string::{String, ToString};
    use std::vec::Vec;

    use serde::de::{Deserialize, Deserializer, Error};

    #[derive(Default)]
    struct Notes {
        is_first_pass: bool,
        /// The texts that were declined, and that no field has taken since.
        declined: Vec<String>,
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

    /// Whether a field that can read `text` is to leave it. `is_foreign` tells if the text is of
    /// another kind in its first sense.
    pub fn declines(text: &str, is_foreign: impl FnOnce() -> bool) -> bool {
        let weigh = |notes: &mut Notes| {
            let declines = notes.is_first_pass && is_foreign();
            notes.declined.retain(|other| other != text);
            notes.declined.extend(declines.then(|| text.to_string()));
            declines
        };
        with(weigh) == Some(true)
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
            // An enum around this one that is in its first pass makes the second for both.
            let share = |declined: &mut Vec<String>| {
                with(|outer| outer.is_first_pass.then(|| swap(&mut outer.declined, declined)));
            };
            let mut own = Notes { is_first_pass: IS_FIRST, ..Notes::default() };
            share(&mut own.declined);
            let restore = Restore(NOTES.try_with(|notes| notes.replace(Some(own))).ok().flatten());
            let found = L::deserialize(from).map_err(|error| error.to_string().trim_end().into());
            let mut notes = with(take).unwrap_or_default();
            drop(restore);
            share(&mut notes.declined);
            match notes.declined.is_empty() {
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
                Err(std::format!("{causes}; so {error}"))
            }
            (None, found) => found,
        }
    }
}

#[cfg(not(feature = "std"))]
mod kept {
    use core::fmt::Arguments;

    use serde::de::{Deserialize, Deserializer};

    pub fn is_trying() -> bool {
        false
    }

    pub fn note_refusal(_: Arguments<'_>) {}

    pub fn note_misreading(_: Arguments<'_>) {}

    pub fn note_old_key(_: usize) {}

    pub fn has_old_key(_: usize) -> bool {
        true
    }

    pub fn declines(_: &str, _: impl FnOnce() -> bool) -> bool {
        false
    }

    pub fn search<'de, L: Deserialize<'de>, D: Deserializer<'de>>(from: D) -> Result<L, D::Error> {
        L::deserialize(from)
    }
}

pub(super) use kept::{
    declines, has_old_key, is_trying, note_misreading, note_old_key, note_refusal, search,
};
