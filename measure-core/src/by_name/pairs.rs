//! [`Pairs`], the `(path, text)` pairs from which a value is built.
//!
//! To build a struct from `pump.flow`, `id` and `pump.head`, the first step is taken off each path
//! and the pairs are sorted by the field that the step names. `pump` is then built in the same way
//! from `flow` and `head`. The pairs are sorted in place and split into subslices, so this needs no
//! allocator. [`walk`](super::walk) does the building.

use super::path::FieldPath;
use crate::error::{Error, ErrorKind, error};
use crate::field::VariantInfo;
use crate::storage::Input;
use crate::text::{ColumnUnit, Parser};
use crate::write::transaction::given_twice;

/// The function that builds a `T` from pairs, or `None` if `T` has no `#[measure(from_pairs)]`.
pub type Build<T> = Option<fn(Pairs<'_, '_>) -> Result<T, Error>>;

/// Collects `items` into a `Vec`, and stops at the first error.
#[cfg(feature = "alloc")]
pub(super) fn try_collect<T>(
    items: impl Iterator<Item = Result<T, Error>>,
) -> Result<alloc::vec::Vec<T>, Error> {
    items.collect()
}

/// Collects at most 64 `items` into an array, whose unused entries keep their default. The caller
/// must leave those out.
#[cfg(not(feature = "alloc"))]
pub(super) fn try_collect<T: Default>(
    items: impl Iterator<Item = Result<T, Error>>,
) -> Result<[T; 64], Error> {
    let mut array = core::array::from_fn(|_| T::default());
    for (index, item) in items.enumerate() {
        *array
            .get_mut(index)
            .ok_or_else(|| error!(TooLarge, "without `alloc`, at most 64 pairs are read"))? = item?;
    }
    Ok(array)
}

/// One pair, with the steps that have been followed taken off its path.
#[derive(Default)]
pub(super) struct PathPair<'t> {
    /// The index of the field or entry that the last step named, by which the pairs are sorted.
    group: usize,
    path: FieldPath<'t>,
    text: &'t str,
    /// The unit of a number that has none, if the path used an old key that gives one, as in
    /// `legacy(key = "gap_mm", unit = "mm")`.
    unit: Option<&'static ColumnUnit>,
}

impl<'t> PathPair<'t> {
    pub fn new(path: FieldPath<'t>, text: &'t str) -> Self {
        Self { group: 0, path, text, unit: None }
    }
}

/// The index of the field or entry that a step names, and the unit that a `legacy` key gives.
pub(super) type GroupAndUnit = (usize, Option<&'static ColumnUnit>);

/// The pairs whose paths lead to one value or into it. The paths are relative to that value.
pub struct Pairs<'a, 't> {
    list: &'a mut [PathPair<'t>],
    parser: &'a Parser<'a>,
    /// How many of the enclosing structs are being built from no pairs, purely from defaults.
    /// [`build_struct`](Self::build_struct) limits this.
    default_depth: u8,
    /// How many times in a row the pairs were grouped without any path getting shorter.
    /// [`group_with_units`](Self::group_with_units) limits this.
    stalled_depth: u8,
    /// Whether a nested struct is built even if it has no `from_pairs`. This is so inside an enum's
    /// variant, and in `set_all_by_name`.
    pub(super) builds_any_struct: bool,
}

impl<'a, 't> Pairs<'a, 't> {
    pub(super) fn new(list: &'a mut [PathPair<'t>], parser: &'a Parser<'a>) -> Self {
        Self { list, parser, default_depth: 0, stalled_depth: 0, builds_any_struct: false }
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.list.is_empty()
    }

    /// Turns a pair for the serde tag of an enum with these `variants` into a pair for the enum
    /// itself. With `#[serde(tag = "type")]`, the path `.type` becomes empty.
    pub(super) fn without_tags(self, variants: &[VariantInfo]) -> Self {
        self.list.iter_mut().for_each(|pair| pair.path = pair.path.without_tag(variants));
        self
    }

    /// The name that the path of the first pair starts with.
    pub(super) fn first_name(&self) -> Option<&'t str> {
        Some(self.list.first()?.path.first_name())
    }

    /// Whether any pair has an empty path, and so gives the value itself instead of a part.
    pub(super) fn has_empty_path(&self) -> bool {
        self.list.iter().any(|pair| pair.path.is_empty())
    }

    /// Returns the text of the only pair. Fails unless there is exactly one, and its path is empty.
    pub(super) fn single(&self) -> Result<Input<'_>, Error> {
        match &*self.list {
            [pair] if pair.path.is_empty() => Ok(Input::Text(pair.text, self.parser, pair.unit)),
            [pair] => Err(pair.path.no_such_part()),
            [] => Err(error!(MissingField, "a value is needed")),
            _ => Err(given_twice()),
        }
    }

    /// Splits off the text of the pair that names an enum's variant, if there is such a pair. The
    /// remaining pairs are for the variant's fields.
    pub(super) fn split_variant(self) -> Result<(Option<&'t str>, Self), Error> {
        let position = self.list.iter().position(|pair| pair.path.is_empty());
        if let Some(index) = position {
            self.list.swap(0, index);
        }
        let (names, list) = self.list.split_at_mut(position.is_some().into());
        let fields = Self { list, builds_any_struct: true, ..self };
        if fields.has_empty_path() {
            return Err(given_twice());
        }
        Ok((names.first().map(|pair| pair.text), fields))
    }

    /// Calls `build` to make a nested struct, and limits the recursion.
    ///
    /// A struct with no pairs is built from its defaults. For a type that always contains itself,
    /// such as `struct Ring { next: Box<Ring> }`, that would never end.
    pub(super) fn build_struct<T>(
        self,
        build: impl FnOnce(Self) -> Result<T, Error>,
    ) -> Result<T, Error> {
        const MAX_DEFAULT_DEPTH: u8 = 32;
        let is_endless = |error: &Error| error.kind() == ErrorKind::TooLarge;
        match self.default_depth {
            _ if !self.is_empty() => build(self),
            // The outermost struct with no pairs reports the endless recursion, so that the error
            // has the path `next` and not `next.next.next…`.
            0 => {
                build(Self { default_depth: 1, ..self }).map_err(|error| match is_endless(&error) {
                    true => {
                        error!(MissingField, "a value is needed: this field's type is recursive")
                    }
                    false => error,
                })
            }
            MAX_DEFAULT_DEPTH => Err(error!(TooLarge, "the defaults are nested too deeply")),
            default_depth => build(Self { default_depth: default_depth + 1, ..self }),
        }
    }

    /// Takes the first step off each path, and sorts the pairs by the index that `split` returns
    /// for that step.
    pub(crate) fn group_by(
        self,
        mut split: impl FnMut(FieldPath<'t>) -> Result<(usize, FieldPath<'t>), Error>,
    ) -> Result<Groups<'a, 't>, Error> {
        self.group_with_units(|path| split(path).map(|(group, rest)| ((group, None), rest)))
    }

    /// Like [`group_by`](Self::group_by), but a step may also give the unit of a number that has
    /// none.
    ///
    /// A newtype variant takes no step off a path. In `enum Rule { Not(Box<Rule>), … }`, the path
    /// `Not` would select that variant again at every level, so this limits the recursion.
    pub(super) fn group_with_units(
        mut self,
        mut split: impl FnMut(FieldPath<'t>) -> Result<(GroupAndUnit, FieldPath<'t>), Error>,
    ) -> Result<Groups<'a, 't>, Error> {
        const MAX_STALLED_DEPTH: u8 = 32;
        let mut is_stalled = !self.is_empty();
        for pair in self.list.iter_mut() {
            let ((group, unit), path) = split(pair.path)?;
            is_stalled &= path.len() == pair.path.len();
            (pair.group, pair.path, pair.unit) = (group, path, unit.or(pair.unit));
        }
        // A type cannot contain itself without an allocator.
        if cfg!(feature = "alloc") {
            self.stalled_depth = if is_stalled { self.stalled_depth + 1 } else { 0 };
            if self.stalled_depth > MAX_STALLED_DEPTH {
                return Err(error!(
                    MissingField,
                    "the path ends in a recursive variant: continue it to a field of another variant"
                ));
            }
        }
        Ok(Groups::sorted(self))
    }
}

/// Pairs that are sorted by the index of the field or entry that they lead into.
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

    /// The highest index that still has pairs.
    pub fn last(&self) -> Option<usize> {
        Some(self.0.list.last()?.group)
    }

    /// Removes and returns the pairs for the index `group`, which may be none. Call it with
    /// ascending indices, and skip none that has pairs.
    pub fn take(&mut self, group: usize) -> Pairs<'a, 't> {
        let count = self.0.list.iter().take_while(|pair| pair.group == group).count();
        Pairs { list: self.0.list.split_off_mut(..count).unwrap_or_default(), ..self.0 }
    }
}
