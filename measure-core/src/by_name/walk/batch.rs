//! The pairs of one transaction, as a whole.
//!
//! A pair that gives an enum another variant builds that from every pair whose path leads into the
//! enum, before or after it. Those pairs then write nothing of their own.

use core::cell::Cell;

use super::present::{is_an_enum, present};
use crate::by_name::node::Node;
use crate::by_name::pairs::{Pair, Pairs, gather};
use crate::by_name::path::Path;
use crate::error::{Error, error};
use crate::field::{FieldInfo, VariantInfo};
use crate::storage::Input;
use crate::text::Parser;
use crate::write::transaction::given_twice;
use crate::write::{Location, Slot, Transaction, inspect};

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
}

impl<'a> Batch<'a> {
    /// For a write that is alone.
    #[inline]
    pub fn empty() -> Self {
        Self { pairs: &[], parser: const { &Parser::new() }, fields: &[], steps: Cell::new(0) }
    }

    pub fn new(
        pairs: &'a [(&'a str, &'a str)],
        parser: &'a Parser<'a>,
        fields: &'static [FieldInfo],
    ) -> Result<Self, Error> {
        if pairs.len() > MAX_PAIRS {
            return Err(error!(TooLarge, "at most 256 fields can be set at once"));
        }
        pairs.iter().try_for_each(|(path, _)| Path::new(path, fields).map(drop))?;
        Ok(Self { pairs, parser, fields, steps: Cell::new(0) })
    }

    pub fn len(&self) -> usize {
        self.pairs.len()
    }

    /// The path of a pair, which `new` has found to be one.
    pub fn path(&self, index: usize) -> Cell<Path<'a>> {
        Cell::new(Path::new(self.pairs[index].0, self.fields).unwrap_or_default())
    }

    pub fn input(&self, index: usize) -> Input<'a> {
        Input::Text(self.pairs[index].1, self.parser, None)
    }

    /// Counts a step into a nested value, and says whether it is within the limit.
    #[inline]
    pub fn take_step(&self) -> bool {
        self.steps.replace(self.steps.get() + 1) < MAX_STEPS
    }

    /// Each pair that leads to `location` or into it, with the rest of its path.
    fn under(&self, location: &dyn Location) -> impl Iterator<Item = (Path<'a>, &'a str)> {
        self.pairs.iter().filter_map(move |&(path, text)| {
            Some((past(Path::new(path, self.fields).ok()?, location)?, text))
        })
    }

    /// Whether `slot` holds an enum that another pair builds anew, so that a write to a part of it
    /// has nothing to do.
    #[inline]
    pub fn rebuilds<C: Node>(&self, slot: &dyn Slot<C::Stored>, earlier: &Transaction<'_>) -> bool {
        is_an_enum::<C>()
            && self.under(slot).find(|(rest, _)| rest.is_empty()).is_some_and(|(_, name)| {
                earlier.has_replaced(slot) || !has_variant::<C>(slot, name)
            })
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
        match self.under(slot).filter(|(rest, _)| rest.is_empty()).count() {
            ..=1 => Ok(has_variant::<C>(slot, name)),
            _ => Err(slot.blame(given_twice())),
        }
    }

    /// Gives `build` the pairs for the enum at `location`, if any of them is for a field of it.
    #[inline]
    pub fn variant<C: Node, T>(
        &self,
        location: &dyn Location,
        build: impl FnOnce(Pairs<'_, '_>) -> Result<T, Error>,
    ) -> Option<Result<T, Error>> {
        let count = if is_an_enum::<C>() { self.under(location).count() } else { 0 };
        (count > 1).then(|| {
            let mut list =
                gather(self.under(location).map(|(rest, text)| Ok(Pair::new(rest, text))))?;
            build(Pairs::new(&mut list[..count], self.parser))
        })
    }
}

#[cold]
pub(super) fn too_many_steps() -> Result<(), Error> {
    Err(error!(TooLarge, "the paths that are set at once go into at most 512 nested fields in all"))
}

/// What is left of a path from the root, if it goes through `location`.
fn past<'p>(path: Path<'p>, location: &dyn Location) -> Option<Path<'p>> {
    let Some((outer, step)) = location.last_step() else { return Some(path) };
    let rest = past(path, outer)?;
    step.map_or(Some(rest), |step| rest.past(step))
}

fn has_variant<C: Node>(slot: &dyn Slot<C::Stored>, name: &str) -> bool {
    let found = inspect(slot, |stored| present::<C>(Some(stored))).unwrap_or_default();
    VariantInfo::find(found.variants, name).is_ok_and(|named| Some(named) == found.variant)
}
