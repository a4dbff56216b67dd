//! The [`Sequence`] trait, which lets one codec, [`List`](crate::containers::List), serve both
//! arrays and `Vec`s.

#[cfg(feature = "alloc")]
use alloc::vec::Vec;

use crate::error::{Error, error};

/// A marker type that stands for arrays of one length or for `Vec`s, with any type of entry.
pub trait Sequence {
    /// The array or the `Vec` with entries of type `T`.
    type Of<T>: AsRef<[T]> + AsMut<[T]> + IntoIterator<Item = T>;

    /// The length, if the type fixes it.
    const LEN: Option<usize>;

    /// Collects the entries. This stops at the first error, and adds that entry's index to its
    /// path. An array also fails if the number of entries is wrong.
    fn collect<T>(entries: impl Iterator<Item = Result<T, Error>>) -> Result<Self::Of<T>, Error>;

    /// Converts each entry.
    fn map<T, U>(entries: Self::Of<T>, convert: impl FnMut(T) -> U) -> Self::Of<U>;

    /// Converts each entry by reference.
    fn map_ref<T, U>(entries: &Self::Of<T>, convert: impl FnMut(&T) -> U) -> Self::Of<U>;
}

fn with_index_in_errors<T>(
    entries: impl Iterator<Item = Result<T, Error>>,
) -> impl Iterator<Item = Result<T, Error>> {
    entries.enumerate().map(|(index, entry)| entry.map_err(|error| error.in_entry(index)))
}

/// Stands for `[T; N]`.
pub enum Array<const N: usize> {}

impl<const N: usize> Sequence for Array<N> {
    type Of<T> = [T; N];

    const LEN: Option<usize> = Some(N);

    fn collect<T>(entries: impl Iterator<Item = Result<T, Error>>) -> Result<[T; N], Error> {
        let (mut slots, mut count) = ([const { None }; N], 0);
        for entry in with_index_in_errors(entries) {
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

/// Stands for `Vec<T>`.
#[cfg(feature = "alloc")]
pub enum Vector {}

#[cfg(feature = "alloc")]
impl Sequence for Vector {
    type Of<T> = Vec<T>;

    const LEN: Option<usize> = None;

    fn collect<T>(entries: impl Iterator<Item = Result<T, Error>>) -> Result<Vec<T>, Error> {
        with_index_in_errors(entries).collect()
    }

    fn map<T, U>(entries: Vec<T>, convert: impl FnMut(T) -> U) -> Vec<U> {
        entries.into_iter().map(convert).collect()
    }

    fn map_ref<T, U>(entries: &Vec<T>, convert: impl FnMut(&T) -> U) -> Vec<U> {
        entries.iter().map(convert).collect()
    }
}
