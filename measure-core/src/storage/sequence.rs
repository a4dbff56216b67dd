//! What arrays and `Vec`s have in common.

#[cfg(feature = "alloc")]
use alloc::vec::Vec;

use crate::error::{Error, error};

/// An array or a `Vec`, of whatever type.
pub trait Sequence {
    /// The container of `T`.
    type Of<T>: AsRef<[T]> + AsMut<[T]> + IntoIterator<Item = T>;

    /// The length, if the type fixes it.
    const LEN: Option<usize>;

    /// Stops at the first error, and adds the entry's index to it.
    fn collect<T>(entries: impl Iterator<Item = Result<T, Error>>) -> Result<Self::Of<T>, Error>;

    /// Converts each entry.
    fn map<T, U>(entries: Self::Of<T>, convert: impl FnMut(T) -> U) -> Self::Of<U>;

    /// Converts each entry by reference.
    fn map_ref<T, U>(entries: &Self::Of<T>, convert: impl FnMut(&T) -> U) -> Self::Of<U>;
}

fn indexed<T>(
    entries: impl Iterator<Item = Result<T, Error>>,
) -> impl Iterator<Item = Result<T, Error>> {
    entries.enumerate().map(|(index, entry)| entry.map_err(|error| error.in_entry(index)))
}

/// `[T; N]`.
pub enum Array<const N: usize> {}

impl<const N: usize> Sequence for Array<N> {
    type Of<T> = [T; N];

    const LEN: Option<usize> = Some(N);

    fn collect<T>(entries: impl Iterator<Item = Result<T, Error>>) -> Result<[T; N], Error> {
        let (mut slots, mut count) = ([const { None }; N], 0);
        for entry in indexed(entries) {
            let slot = slots
                .get_mut(count)
                .ok_or_else(|| error!(OutOfRange, "this list has only {N} entries"))?;
            (*slot, count) = (Some(entry?), count + 1);
        }
        if count < N {
            return Err(error!(MissingField, "this list needs {N} entries, and was given {count}"));
        }
        Ok(slots.map(|slot| slot.expect("every slot was filled")))
    }

    fn map<T, U>(entries: [T; N], convert: impl FnMut(T) -> U) -> [U; N] {
        entries.map(convert)
    }

    fn map_ref<T, U>(entries: &[T; N], convert: impl FnMut(&T) -> U) -> [U; N] {
        entries.each_ref().map(convert)
    }
}

/// `Vec<T>`.
#[cfg(feature = "alloc")]
pub enum Vector {}

#[cfg(feature = "alloc")]
impl Sequence for Vector {
    type Of<T> = Vec<T>;

    const LEN: Option<usize> = None;

    fn collect<T>(entries: impl Iterator<Item = Result<T, Error>>) -> Result<Vec<T>, Error> {
        indexed(entries).collect()
    }

    fn map<T, U>(entries: Vec<T>, convert: impl FnMut(T) -> U) -> Vec<U> {
        entries.into_iter().map(convert).collect()
    }

    fn map_ref<T, U>(entries: &Vec<T>, convert: impl FnMut(&T) -> U) -> Vec<U> {
        entries.iter().map(convert).collect()
    }
}
