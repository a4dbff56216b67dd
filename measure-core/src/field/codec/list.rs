//! The codec for arrays and `Vec`s.

#[cfg(feature = "alloc")]
use alloc::vec::Vec;
use core::marker::PhantomData;

use super::plain::wrong_value;
use super::{Codec, Input, Order, Query, Scope, stage_whole};
use crate::error::{Error, error};
use crate::field::pairs::Pairs;
use crate::field::path::{self, Step, Trail};
use crate::field::staging::{self, Next, Site};
use crate::field::{FieldInfo, Value};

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
}

/// A list, whose entries a path reaches by index.
pub struct List<S, C>(PhantomData<(S, C)>);

/// The entries of `[1 mm, 2 mm]` or `1,5 mm; 2 mm`. A comma counts only before a space.
fn split(text: &str) -> impl Iterator<Item = &str> {
    let text = text.trim();
    let inner = text.strip_prefix('[').and_then(|text| text.strip_suffix(']')).unwrap_or(text);
    let separator = if inner.contains(';') { ";" } else { ", " };
    let mut rest = Some(inner).filter(|inner| !inner.trim().is_empty());
    core::iter::from_fn(move || {
        let (text, mut depth) = (rest.take()?, 0_usize);
        for (at, byte) in text.bytes().enumerate() {
            depth = (depth + usize::from(byte == b'[')).saturating_sub(usize::from(byte == b']'));
            if depth == 0 && text.as_bytes()[at..].starts_with(separator.as_bytes()) {
                rest = Some(&text[at + separator.len()..]);
                return Some(&text[..at]);
            }
        }
        Some(text)
    })
}

#[cold]
fn name_an_entry() -> Error {
    error!(Unsupported, "this list is reached by its entries, as in `[0]`")
}

#[cold]
fn no_entry(index: usize, len: usize) -> Error {
    error!(UnknownField, "there is no such entry: the list has {len}").in_entry(index)
}

impl<S: Sequence, C: Codec> List<S, C> {
    fn decode_each<T>(
        input: Input<'_>,
        decode: impl Fn(Input<'_>) -> Result<T, Error>,
    ) -> Result<S::Of<T>, Error> {
        match input.unwrapped() {
            // Any other entry might itself hold a separator.
            Input::Text(..) if !C::HAS_UNIT => Err(name_an_entry()),
            Input::Text(text, parser, unit) => {
                let entries = split(text).map(|e| if e.trim() == Value::NO_ENTRY { "" } else { e });
                S::collect(entries.map(|entry| decode(Input::Text(entry, parser, unit))))
            }
            #[cfg(feature = "alloc")]
            Input::Value(Value::List(entries)) => {
                S::collect(entries.iter().map(|entry| decode(Input::Value(entry))))
            }
            Input::Value(other) => Err(wrong_value(other, "a list")),
        }
    }
}

impl<S: Sequence, C: Codec> Codec for List<S, C> {
    type Stored = S::Of<C::Stored>;
    type Value = S::Of<C::Value>;
    type Leaf = C::Leaf;

    const HAS_UNIT: bool = C::HAS_UNIT;
    const MAY_REFUSE: bool = C::MAY_REFUSE;

    fn store(value: Self::Value, info: &FieldInfo) -> Result<Self::Stored, Error> {
        S::collect(value.into_iter().map(|entry| C::store(entry, info)))
    }

    fn load(stored: Self::Stored, info: &FieldInfo) -> Self::Value {
        S::map(stored, |entry| C::load(entry, info))
    }

    fn verify(stored: &Self::Stored, scope: Scope<'_, C::Leaf>) -> Result<(), Error> {
        // A recursive type comes through here at each level, and adapters would each add a frame.
        for (index, entry) in stored.as_ref().iter().enumerate() {
            C::verify(entry, scope).map_err(|error| error.in_entry(index))?;
        }
        Ok(())
    }

    fn decode(input: Input<'_>, scope: Scope<'_, C::Leaf>) -> Result<Self::Value, Error> {
        Self::decode_each(input, |input| C::decode(input, scope))
    }

    fn decode_stored(input: Input<'_>, scope: Scope<'_, C::Leaf>) -> Result<Self::Stored, Error> {
        Self::decode_each(input, |input| C::decode_stored(input, scope))
    }

    #[inline]
    fn query(
        stored: &Self::Stored,
        path: &str,
        query: Query,
        scope: Scope<'_, C::Leaf>,
    ) -> Result<Value, Error> {
        let entries = stored.as_ref();
        if !path.is_empty() {
            let (index, rest) = path::split_entry(path)?;
            let entry = entries.get(index).ok_or_else(|| no_entry(index, entries.len()))?;
            return C::query(entry, rest, query, scope).map_err(|error| error.in_entry(index));
        }
        match query {
            Query::Len => Ok(Value::Integer(entries.len() as i128)),
            #[cfg(feature = "alloc")]
            _ if C::HAS_UNIT || query == Query::Lossless => {
                Vector::collect(entries.iter().map(|entry| C::query(entry, "", query, scope)))
                    .map(Value::List)
            }
            _ => Err(name_an_entry()),
        }
    }

    fn build(pairs: Pairs<'_, '_>, scope: Scope<'_, C::Leaf>) -> Result<Self::Stored, Error> {
        if pairs.is_whole() {
            return Self::decode_stored(pairs.single()?, scope);
        }
        let mut groups = pairs.group_by(path::split_entry)?;
        let entries = (0..).map_while(|index| {
            let is_done = groups.is_done();
            let pairs = groups.take(index);
            (!is_done).then(|| match pairs {
                Some(pairs) => C::build(pairs, scope),
                None => Err(error!(MissingField, "a later entry is given, so this one is needed")),
            })
        });
        S::collect(entries)
    }

    #[inline]
    fn pass_on(
        stored: &mut Self::Stored,
        path: &str,
        input: &Input<'_>,
    ) -> Option<Result<(), Error>> {
        let (index, rest) = path::split_entry(path).ok()?;
        let outcome = C::pass_on(stored.as_mut().get_mut(index)?, rest, input)?;
        Some(outcome.map_err(|error| error.in_entry(index)))
    }

    fn stage(
        site: Site<'_, Self::Stored>,
        trail: &Trail<'_>,
        order: &Order<'_>,
        scope: Scope<'_, C::Leaf>,
        next: Next<'_>,
    ) -> Result<(), Error> {
        if order.path.is_empty() {
            return stage_whole::<Self>(site, trail, order, scope, next);
        }
        match enter::<S, C::Stored>(site, trail, order) {
            Ok((index, ref trail, ref order)) => C::stage(
                &|edit| {
                    site(&mut |stored| {
                        if let Some(entry) = stored.as_mut().get_mut(index) {
                            edit(entry);
                        }
                    })
                },
                trail,
                order,
                scope,
                next,
            ),
            Err(error) => Err(error),
        }
    }
}

/// The index that the path starts with, the way to that entry, and what is left to do.
fn enter<'a, S: Sequence, T>(
    site: Site<'_, S::Of<T>>,
    trail: &'a Trail<'a>,
    order: &Order<'a>,
) -> Result<(usize, Trail<'a>, Order<'a>), Error> {
    let (index, path) = path::split_entry(order.path).map_err(|error| trail.blame(error))?;
    let len = staging::at(site, |stored| stored.as_mut().len()).unwrap_or(0);
    if index >= len {
        return Err(trail.blame(no_entry(index, len)));
    }
    Ok((index, Trail { parent: Some(trail), step: Step::Entry(index) }, Order { path, ..*order }))
}
