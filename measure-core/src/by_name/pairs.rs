//! Paths with their texts, sorted by the part of a value that they lead into.

use super::path::FieldPath;
use crate::error::{Error, ErrorKind, error};
use crate::field::VariantInfo;
use crate::storage::Input;
use crate::text::{ColumnUnit, Parser};
use crate::write::transaction::given_twice;

/// A type's `from_pairs`.
pub type Build<T> = Option<fn(Pairs<'_, '_>) -> Result<T, Error>>;

#[cfg(feature = "alloc")]
pub(super) fn gather<T>(
    items: impl Iterator<Item = Result<T, Error>>,
) -> Result<alloc::vec::Vec<T>, Error> {
    items.collect()
}

#[cfg(not(feature = "alloc"))]
pub(super) fn gather<T: Default>(
    items: impl Iterator<Item = Result<T, Error>>,
) -> Result<[T; 64], Error> {
    let mut slots = core::array::from_fn(|_| T::default());
    for (index, item) in items.enumerate() {
        *slots
            .get_mut(index)
            .ok_or_else(|| error!(TooLarge, "without `alloc`, at most 64 pairs are read"))? = item?;
    }
    Ok(slots)
}

#[derive(Default)]
pub(super) struct PathPair<'t> {
    group: usize,
    path: FieldPath<'t>,
    text: &'t str,
    /// What a plain number is in, under an old key.
    unit: Option<&'static ColumnUnit>,
}

impl<'t> PathPair<'t> {
    pub fn new(path: FieldPath<'t>, text: &'t str) -> Self {
        Self { group: 0, path, text, unit: None }
    }
}

/// The number of a part, and the unit that the step to it gives.
pub(super) type Group = (usize, Option<&'static ColumnUnit>);

/// The pairs whose paths lead into one value.
pub struct Pairs<'a, 't> {
    list: &'a mut [PathPair<'t>],
    parser: &'a Parser<'a>,
    /// How many of the owners around the value are being built from no pairs at all.
    unasked: u8,
    /// Whether a struct is built even if it has no `from_pairs`, as one is in a variant or a batch.
    pub(super) builds_any_struct: bool,
}

impl<'a, 't> Pairs<'a, 't> {
    pub(super) fn new(list: &'a mut [PathPair<'t>], parser: &'a Parser<'a>) -> Self {
        Self { list, parser, unasked: 0, builds_any_struct: false }
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.list.is_empty()
    }

    /// Makes a pair for the tag of an enum with these `variants` a pair for the enum itself.
    pub(super) fn without_tags(self, variants: &[VariantInfo]) -> Self {
        self.list.iter_mut().for_each(|pair| pair.path = pair.path.without_tag(variants));
        self
    }

    /// The name that the path of the first pair starts with.
    pub(super) fn first_name(&self) -> Option<&'t str> {
        Some(self.list.first()?.path.first())
    }

    /// Whether a pair gives the value itself, and not a part of it.
    pub(super) fn is_whole(&self) -> bool {
        self.list.iter().any(|pair| pair.path.is_empty())
    }

    /// The text of the one pair, which gives the value itself.
    pub(super) fn single(&self) -> Result<Input<'_>, Error> {
        match &*self.list {
            [pair] if pair.path.is_empty() => Ok(Input::Text(pair.text, self.parser, pair.unit)),
            [pair] => Err(pair.path.no_such_part()),
            [] => Err(error!(MissingField, "a value is needed")),
            _ => Err(given_twice()),
        }
    }

    /// The text that names an enum's variant, and the pairs for the fields of that.
    pub(super) fn into_variant(self) -> Result<(Option<&'t str>, Self), Error> {
        let name = self.list.iter().position(|pair| pair.path.is_empty());
        if let Some(index) = name {
            self.list.swap(0, index);
        }
        let (names, list) = self.list.split_at_mut(name.is_some().into());
        let fields = Self { list, builds_any_struct: true, ..self };
        if fields.is_whole() {
            return Err(given_twice());
        }
        Ok((names.first().map(|pair| pair.text), fields))
    }

    /// Builds a nested owner. With no pairs to use up, one that holds itself would never be done.
    pub(super) fn into_owner<T>(
        self,
        build: impl FnOnce(Self) -> Result<T, Error>,
    ) -> Result<T, Error> {
        const DEEPEST: u8 = 32;
        let is_endless = |error: &Error| error.kind() == ErrorKind::TooLarge;
        match self.unasked {
            _ if !self.is_empty() => build(self),
            0 => build(Self { unasked: 1, ..self }).map_err(|error| match is_endless(&error) {
                true => error!(MissingField, "a value is needed: this field's type holds itself"),
                false => error,
            }),
            DEEPEST => Err(error!(TooLarge, "the defaults are nested too deeply")),
            unasked => build(Self { unasked: unasked + 1, ..self }),
        }
    }

    /// Takes the first step off each path, and sorts the pairs by the number that `split` gives it.
    pub(crate) fn group_by(
        self,
        mut split: impl FnMut(FieldPath<'t>) -> Result<(usize, FieldPath<'t>), Error>,
    ) -> Result<Groups<'a, 't>, Error> {
        self.group_with_units(|path| split(path).map(|(group, rest)| ((group, None), rest)))
    }

    /// The same, where a step may also say what a plain number is in.
    pub(super) fn group_with_units(
        self,
        mut split: impl FnMut(FieldPath<'t>) -> Result<(Group, FieldPath<'t>), Error>,
    ) -> Result<Groups<'a, 't>, Error> {
        for pair in self.list.iter_mut() {
            let ((group, unit), path) = split(pair.path)?;
            (pair.group, pair.path, pair.unit) = (group, path, unit.or(pair.unit));
        }
        Ok(Groups::sorted(self))
    }
}

/// Pairs in the order of the field or the entry that they lead into.
pub struct Groups<'a, 't>(Pairs<'a, 't>);

impl<'a, 't> Groups<'a, 't> {
    fn sorted(pairs: Pairs<'a, 't>) -> Self {
        if cfg!(feature = "alloc") {
            pairs.list.sort_unstable_by_key(|pair| pair.group);
        } else {
            // There are at most 64, and an insertion sort is far less code.
            for mut index in 1..pairs.list.len() {
                while index > 0 && pairs.list[index - 1].group > pairs.list[index].group {
                    pairs.list.swap(index - 1, index);
                    index -= 1;
                }
            }
        }
        Self(pairs)
    }

    /// The last group that has pairs left.
    pub fn last(&self) -> Option<usize> {
        Some(self.0.list.last()?.group)
    }

    /// The pairs of `group`, which may be none. Groups are taken in order.
    pub fn take(&mut self, group: usize) -> Pairs<'a, 't> {
        let count = self.0.list.iter().take_while(|pair| pair.group == group).count();
        Pairs { list: self.0.list.split_off_mut(..count).unwrap_or_default(), ..self.0 }
    }
}
