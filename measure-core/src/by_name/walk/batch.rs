//! The pairs of one transaction, as a whole.
//!
//! A pair that gives an enum another variant builds that from every pair whose path leads into the
//! enum, before or after it. Those pairs then write nothing of their own. The first pair that leads
//! into an empty `Option` fills it in the same way.

use core::cell::Cell;

use super::present::{is_an_enum, present, without_tag};
use crate::by_name::node::Node;
use crate::by_name::pairs::{Pairs, PathPair, gather};
use crate::by_name::path::FieldPath;
use crate::error::{Error, error};
use crate::field::{FieldInfo, VariantInfo};
use crate::storage::Input;
use crate::text::Parser;
use crate::write::transaction::given_twice;
use crate::write::{Location, Slot, Transaction, add_path, inspect};

const MAX_PAIRS: usize = 256;

/// How often the paths of one batch may go into a nested value.
///
/// Each such step holds stack frames until the last write is done. This many fit in 2 MiB in a
/// debug build, and allow both the longest path and 256 paths of three names.
const MAX_STEPS: usize = 512;

pub(super) struct Batch<'a> {
    pairs: &'a [(&'a str, &'a str)],
    parser: &'a Parser<'a>,
    /// Those of the root.
    fields: &'static [FieldInfo],
    /// How many nested values the writes so far are inside.
    pub steps: Cell<usize>,
    /// A bit for each pair that has gone into filling an `Option`.
    used: [Cell<u64>; MAX_PAIRS / 64],
}

impl<'a> Batch<'a> {
    /// For a write that is alone.
    #[inline]
    pub fn empty() -> Self {
        Self::of(&[], const { &Parser::new() }, &[])
    }

    #[inline]
    fn of(
        pairs: &'a [(&'a str, &'a str)],
        parser: &'a Parser<'a>,
        fields: &'static [FieldInfo],
    ) -> Self {
        Self { pairs, parser, fields, steps: Cell::new(0), used: Default::default() }
    }

    pub fn new(
        pairs: &'a [(&'a str, &'a str)],
        parser: &'a Parser<'a>,
        fields: &'static [FieldInfo],
    ) -> Result<Self, Error> {
        if pairs.len() > MAX_PAIRS {
            return Err(error!(TooLarge, "at most 256 fields can be set at once"));
        }
        pairs.iter().try_for_each(|(path, _)| FieldPath::new(path, fields).map(drop))?;
        Ok(Self::of(pairs, parser, fields))
    }

    /// The index of the next pair, from `first` on, that has not gone into filling an `Option`.
    pub fn next_unused(&self, first: usize) -> Option<usize> {
        (first..self.pairs.len()).find(|index| self.used[index / 64].get() >> (index % 64) & 1 == 0)
    }

    /// The path of a pair, which `new` has found to be one.
    pub fn path(&self, index: usize) -> Cell<FieldPath<'a>> {
        Cell::new(FieldPath::new(self.pairs[index].0, self.fields).unwrap_or_default())
    }

    pub fn input(&self, index: usize) -> Input<'a> {
        Input::Text(self.pairs[index].1, self.parser, None)
    }

    /// Counts a step into a nested value, and says whether it is within the limit.
    #[inline]
    pub fn take_step(&self) -> bool {
        self.steps.replace(self.steps.get() + 1) < MAX_STEPS
    }

    /// The index of each pair that leads to the `C` at `location` or into it, and the rest of its
    /// path.
    fn under<C: Node>(
        &self,
        location: &dyn Location,
    ) -> impl Iterator<Item = (usize, FieldPath<'a>)> {
        self.pairs.iter().enumerate().filter_map(move |(index, (path, _))| {
            Some((
                index,
                without_tag::<C>(past(FieldPath::new(path, self.fields).ok()?, location)?),
            ))
        })
    }

    /// The text of each pair that gives the `C` at `location` as a whole.
    fn texts_for<C: Node>(&self, location: &dyn Location) -> impl Iterator<Item = &'a str> {
        let whole = self.under::<C>(location).filter(|(_, rest)| rest.is_empty());
        whole.map(|(index, _)| self.pairs[index].1)
    }

    /// Whether `slot` holds an enum that another pair builds anew, so that a write to a part of it
    /// has nothing to do.
    #[inline]
    pub fn rebuilds<C: Node>(&self, slot: &dyn Slot<C::Stored>, earlier: &Transaction<'_>) -> bool {
        is_an_enum::<C>()
            && self
                .texts_for::<C>(slot)
                .next()
                .is_some_and(|name| earlier.has_replaced(slot) || !has_variant::<C>(slot, name))
    }

    /// Whether `slot` holds an enum that already has the variant which `input` names.
    #[inline]
    pub fn keeps<C: Node>(
        &self,
        slot: &dyn Slot<C::Stored>,
        input: &Input<'_>,
    ) -> Result<bool, Error> {
        let (true, Input::Text(name, ..)) = (is_an_enum::<C>(), input.unwrapped()) else {
            return Ok(false);
        };
        match self.texts_for::<C>(slot).count() {
            ..=1 => Ok(has_variant::<C>(slot, name)),
            _ => Err(add_path(slot, given_twice())),
        }
    }

    /// Whether `slot` holds an empty `Option`, which this batch fills since a path leads into it.
    #[inline]
    pub fn fills<C: Node>(&self, slot: &dyn Slot<C::Stored>) -> bool {
        let is_empty = || inspect(slot, |stored| present::<C>(Some(stored)).is_empty) == Some(true);
        if !C::MAY_BE_EMPTY || self.pairs.is_empty() || !is_empty() {
            return false;
        }
        for (index, _) in self.under::<C>(slot) {
            self.used[index / 64].update(|bits| bits | 1 << (index % 64));
        }
        true
    }

    /// Gives `build` the pairs for the `C` at `location`, if it is to be built from its parts: that
    /// is, if it `is_filled`, or is an enum and some pair is for a field of it.
    #[inline]
    pub fn build<C: Node, T>(
        &self,
        location: &dyn Location,
        is_filled: bool,
        build: impl FnOnce(Pairs<'_, '_>) -> Result<T, Error>,
    ) -> Option<Result<T, Error>> {
        // Each test starts with a constant, so that no other type has the code to be built.
        if const { !C::MAY_BE_EMPTY && !C::IS_NESTED } {
            return None;
        }
        let under = || self.under::<C>(location);
        let is_built = C::MAY_BE_EMPTY && is_filled || is_an_enum::<C>() && under().count() > 1;
        is_built.then(|| {
            let mut list =
                gather(under().map(|(index, rest)| Ok(PathPair::new(rest, self.pairs[index].1))))?;
            let mut pairs = Pairs::new(&mut list[..under().count()], self.parser);
            pairs.builds_any_struct = true;
            build(pairs)
        })
    }
}

#[cold]
pub(super) fn too_many_steps() -> Result<(), Error> {
    Err(error!(TooLarge, "the paths that are set at once go into at most 512 nested fields in all"))
}

/// What is left of a path from the root, if it goes through `location`.
fn past<'p>(path: FieldPath<'p>, location: &dyn Location) -> Option<FieldPath<'p>> {
    let Some((outer, step)) = location.last_step() else { return Some(path) };
    let rest = past(path, outer)?;
    match (step, location.variant()) {
        (Some(step), Some(variant)) => rest.inside(variant).past(step),
        (Some(step), None) => rest.past(step),
        // A path that ends at an enum is for the enum, and not for the value that it wraps.
        (None, Some(variant)) => {
            let ends_here = rest.without_tag(core::slice::from_ref(variant)).is_empty();
            (!ends_here).then(|| rest.inside(variant))
        }
        (None, None) => Some(rest),
    }
}

fn has_variant<C: Node>(slot: &dyn Slot<C::Stored>, name: &str) -> bool {
    let found = inspect(slot, |stored| present::<C>(Some(stored))).unwrap_or_default();
    VariantInfo::find(found.variants, name).is_ok_and(|named| Some(named) == found.variant)
}
