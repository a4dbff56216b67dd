//! Enums that serde reads by trying each variant, and whose errors it drops.
//!
//! A variant is chosen by its shape, as it is with serde's own derive. So while one is being tried,
//! a field's checks wait until all of its owner has been read, and a refusal then ends the search.
//! Otherwise a value that is out of range would become a later variant. The thread keeps the
//! notes, so without `std` the search goes on.

#[cfg(feature = "std")]
mod kept {
    use core::cell::RefCell;
    use core::fmt::Arguments;
    use std::string::{String, ToString};
    use std::vec::Vec;

    use serde::de::Error;

    #[derive(Default)]
    struct Notes {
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

    pub fn trying<T, E: Error>(search: impl FnOnce() -> Result<T, E>) -> Result<T, E> {
        let outer = NOTES.try_with(|notes| notes.replace(Some(Notes::default())));
        let restore = Restore(outer.ok().flatten());
        let found = search();
        let Notes { refusal, mut misreadings, .. } = with(core::mem::take).unwrap_or_default();
        drop(restore);
        misreadings.dedup();
        match (refusal, found) {
            (Some(refusal), _) => {
                note_refusal(format_args!("{refusal}"));
                Err(E::custom(refusal))
            }
            (None, Err(error)) if !misreadings.is_empty() => {
                let causes = misreadings.join("; ");
                note_misreading(format_args!("{causes}"));
                Err(E::custom(format_args!("{causes}; so {}", error.to_string().trim_end())))
            }
            (None, found) => found,
        }
    }
}

#[cfg(not(feature = "std"))]
mod kept {
    use core::fmt::Arguments;

    pub fn is_trying() -> bool {
        false
    }

    pub fn note_refusal(_: Arguments<'_>) {}

    pub fn note_misreading(_: Arguments<'_>) {}

    pub fn note_old_key(_: usize) {}

    pub fn has_old_key(_: usize) -> bool {
        true
    }

    pub fn trying<T>(search: impl FnOnce() -> T) -> T {
        search()
    }
}

pub(super) use kept::{
    has_old_key, is_trying, note_misreading, note_old_key, note_refusal, trying,
};
