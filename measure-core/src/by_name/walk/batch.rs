//! [`Batch`], which lets one write of `set_all_by_name`, or of the console's `set`, see the other
//! `(path, text)` pairs. [`set`](mod@super::set) consults it at each field and entry on a path.
//!
//! Most pairs are written one by one. But a new value has to be built from several pairs at once in
//! two cases:
//!
//! - A pair changes an enum's variant. In `[("valve.flow", "3 L/h"), ("valve", "drip")]`, the
//!   second pair builds `Drip` from both, and the first writes nothing. Their order does not
//!   matter.
//! - A pair leads into an empty `Option`. The first such pair builds the content from all of them,
//!   and the others are skipped.
//!
//! A [`Location`] is the path of a value, and a [`Slot`] is a location that can also lend the
//! value. `C` is the value's *codec*, a marker type that says how it is stored. The bound [`Node`]
//! is a codec that also tells whether the value is a container, a struct or an enum, or neither.

use core::cell::Cell;

use super::inner::{inner_info, is_an_enum, without_tag};
use crate::by_name::node::Node;
use crate::by_name::pairs::{Pairs, PathPair, try_collect};
use crate::by_name::path::FieldPath;
use crate::error::{Error, error};
use crate::field::{FieldInfo, VariantInfo};
use crate::storage::Input;
use crate::text::Parser;
use crate::write::transaction::given_twice;
use crate::write::{Location, Slot, Transaction, add_path, inspect};

/// The most pairs in one batch. Each pair keeps stack frames alive until the last is written.
const MAX_PAIRS: usize = 256;

/// How many times, in total, the paths of one batch may enter a nested struct or enum.
///
/// Each one keeps stack frames alive until the last write is done, and this many fit in 2 MiB in a
/// debug build. The longest path, `a.a.a…` in 1,024 bytes, enters 511. [`MAX_PAIRS`] paths such as
/// `a.b.c` enter two each, which makes 512.
const MAX_ENTERED: usize = 512;

/// The `(path, text)` pairs of one transaction, and the progress through them.
pub(super) struct Batch<'a> {
    pairs: &'a [(&'a str, &'a str)],
    parser: &'a Parser<'a>,
    /// The fields of the root struct or enum.
    fields: &'static [FieldInfo],
    /// How many nested structs and enums the writes so far have entered. See [`MAX_ENTERED`].
    /// `write_pairs` winds this back after a pair that had nothing to write.
    pub entered: Cell<usize>,
    /// One bit for each pair, which is set once the pair has been used to fill an `Option`.
    used: [Cell<u64>; MAX_PAIRS / 64],
}

impl<'a> Batch<'a> {
    /// The batch for a single `set_by_name`, which has no other pairs to look at.
    #[inline]
    pub fn empty() -> Self {
        Self::new_unchecked(&[], const { &Parser::new() }, &[])
    }

    #[inline]
    fn new_unchecked(
        pairs: &'a [(&'a str, &'a str)],
        parser: &'a Parser<'a>,
        fields: &'static [FieldInfo],
    ) -> Self {
        Self { pairs, parser, fields, entered: Cell::new(0), used: Default::default() }
    }

    /// Makes a batch for a root that has these `fields`. Refuses too many pairs, and any path that
    /// [`FieldPath::new`] refuses.
    pub fn new(
        pairs: &'a [(&'a str, &'a str)],
        parser: &'a Parser<'a>,
        fields: &'static [FieldInfo],
    ) -> Result<Self, Error> {
        if pairs.len() > MAX_PAIRS {
            return Err(error!(TooLarge, "at most 256 paths can be set at once"));
        }
        pairs.iter().try_for_each(|(path, _)| FieldPath::new(path, fields).map(drop))?;
        Ok(Self::new_unchecked(pairs, parser, fields))
    }

    /// The index of the next pair, from `first` on, that has not been used to fill an `Option`.
    pub fn next_unused(&self, first: usize) -> Option<usize> {
        (first..self.pairs.len()).find(|index| self.used[index / 64].get() >> (index % 64) & 1 == 0)
    }

    /// The path of the pair at `index`. [`new`](Self::new) has checked it already.
    ///
    /// The write shortens the path in place, so it needs a `Cell`. Making that here keeps a
    /// temporary out of the caller's stack frame, of which there is one for each pair.
    pub fn path(&self, index: usize) -> Cell<FieldPath<'a>> {
        Cell::new(FieldPath::new(self.pairs[index].0, self.fields).unwrap_or_default())
    }

    pub fn input(&self, index: usize) -> Input<'a> {
        Input::Text(self.pairs[index].1, self.parser, None)
    }

    /// Counts one more nested struct or enum. Returns `false` if that exceeds [`MAX_ENTERED`].
    #[inline]
    pub fn enter_nested(&self) -> bool {
        self.entered.replace(self.entered.get() + 1) < MAX_ENTERED
    }

    /// The pairs that lead to the value at `location` or into it, each as its index and the rest of
    /// its path. With `#[serde(tag = "type")]`, the path `valve.type` counts as ending at `valve`.
    fn pairs_under<C: Node>(
        &self,
        location: &dyn Location,
    ) -> impl Iterator<Item = (usize, FieldPath<'a>)> {
        self.pairs.iter().enumerate().filter_map(move |(index, (path, _))| {
            Some((
                index,
                without_tag::<C>(strip_location(
                    FieldPath::new(path, self.fields).ok()?,
                    location,
                )?),
            ))
        })
    }

    /// The text of each pair whose path ends at `location`.
    fn texts_for<C: Node>(&self, location: &dyn Location) -> impl Iterator<Item = &'a str> {
        let whole = self.pairs_under::<C>(location).filter(|(_, rest)| rest.is_empty());
        whole.map(|(index, _)| self.pairs[index].1)
    }

    /// Whether `slot` holds an enum whose variant another pair changes, or has changed. That pair
    /// also sets the variant's fields, so a write into the enum has nothing to do.
    #[inline]
    pub fn rebuilds_enum<C: Node>(
        &self,
        slot: &dyn Slot<C::Stored>,
        before: &Transaction<'_>,
    ) -> bool {
        // Once the other pair is written the variant matches, so only `has_replaced` can tell.
        is_an_enum::<C>()
            && self
                .texts_for::<C>(slot)
                .next()
                .is_some_and(|name| before.has_replaced(slot) || !has_variant::<C>(slot, name))
    }

    /// Whether `slot` holds an enum that already has the variant that `input` names. Fails if
    /// several pairs name the enum's variant.
    #[inline]
    pub fn keeps_variant<C: Node>(
        &self,
        slot: &dyn Slot<C::Stored>,
        input: &Input<'_>,
    ) -> Result<bool, Error> {
        let (true, Input::Text(name, ..)) = (is_an_enum::<C>(), input.with_text_unwrapped()) else {
            return Ok(false);
        };
        match self.texts_for::<C>(slot).count() {
            ..=1 => Ok(has_variant::<C>(slot, name)),
            _ => Err(add_path(slot, given_twice())),
        }
    }

    /// Whether `slot` holds an empty `Option` for this batch to fill. If so, marks every pair that
    /// leads into it as used. A single `set_by_name` never fills an `Option`.
    #[inline]
    pub fn claim_empty_option<C: Node>(&self, slot: &dyn Slot<C::Stored>) -> bool {
        let is_empty =
            || inspect(slot, |stored| inner_info::<C>(Some(stored)).is_empty) == Some(true);
        if !C::MAY_BE_EMPTY || self.pairs.is_empty() || !is_empty() {
            return false;
        }
        for (index, _) in self.pairs_under::<C>(slot) {
            self.used[index / 64].update(|bits| bits | 1 << (index % 64));
        }
        true
    }

    /// Calls `build` with the pairs for the value at `location`, if that value has to be built from
    /// several pairs. Otherwise returns `None`, and the caller reads the value from its own text.
    ///
    /// Either `fills_option` is true, because [`claim_empty_option`](Self::claim_empty_option) has
    /// claimed the value, or the path of the current pair ends at `location`.
    #[inline]
    pub fn build<C: Node, T>(
        &self,
        location: &dyn Location,
        fills_option: bool,
        build: impl FnOnce(Pairs<'_, '_>) -> Result<T, Error>,
    ) -> Option<Result<T, Error>> {
        // The code below is not even compiled for a value that is neither `Option` nor `nested`.
        if const { !C::MAY_BE_EMPTY && !C::IS_NESTED } {
            return None;
        }
        let pairs_under = || self.pairs_under::<C>(location);
        // For an enum, the current pair names the variant, and `keeps_variant` has refused a second
        // pair that does. So any further pair is for one of the variant's fields.
        let is_built =
            C::MAY_BE_EMPTY && fills_option || is_an_enum::<C>() && pairs_under().count() > 1;
        is_built.then(|| {
            let mut list = try_collect(
                pairs_under().map(|(index, rest)| Ok(PathPair::new(rest, self.pairs[index].1))),
            )?;
            // Without `alloc` the list is an array, whose unused entries are cut off here.
            let mut pairs = Pairs::new(&mut list[..pairs_under().count()], self.parser);
            // A write by name does not require `#[measure(from_pairs)]` on the structs inside.
            pairs.builds_any_struct = true;
            build(pairs)
        })
    }
}

#[cold]
pub(super) fn too_much_nesting() -> Result<(), Error> {
    Err(error!(TooLarge, "too much nesting: one call may enter at most 512 nested values in all"))
}

/// Takes the steps to `location` off a `path` that starts at the root. Returns `None` if the path
/// does not go to `location` or through it.
fn strip_location<'p>(path: FieldPath<'p>, location: &dyn Location) -> Option<FieldPath<'p>> {
    let Some((outer, step)) = location.last_step() else { return Some(path) };
    let rest = strip_location(path, outer)?;
    match (step, location.variant()) {
        // A field of a variant. `valve.Drip.flow` means the same as `valve.flow`.
        (Some(step), Some(variant)) => rest.skip_variant_key(variant).strip_step(step),
        (Some(step), None) => rest.strip_step(step),
        // The unnamed field of a variant such as `Looped(Loop)`, which has the same path as its
        // enum. A pair for `valve`, or for its serde tag `valve.type`, is for the enum alone.
        (None, Some(variant)) => {
            let ends_here = rest.without_tag(core::slice::from_ref(variant)).is_empty();
            (!ends_here).then(|| rest.skip_variant_key(variant))
        }
        // The content of an `Option` or a `Box`, which a path does not spell.
        (None, None) => Some(rest),
    }
}

/// Whether `slot` holds an enum whose current variant is the one that `name` names.
fn has_variant<C: Node>(slot: &dyn Slot<C::Stored>, name: &str) -> bool {
    let found = inspect(slot, |stored| inner_info::<C>(Some(stored))).unwrap_or_default();
    VariantInfo::find(found.variants, name).is_ok_and(|named| Some(named) == found.variant)
}
