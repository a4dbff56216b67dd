//! Writes by path, for `set_by_name`, `set_all_by_name` and the console's `set`.
//!
//! For `tanks[0].depth`, [`set_field`] takes `tanks` off the path, [`part::set_part`] takes `[0]`,
//! and `set_field` then takes `depth`. Each step wraps its parent's [`Slot`] in a new slot. The
//! last step validates the new value, swaps it in, and calls the continuation `next`. Each field
//! and struct on the path has wrapped that continuation to add its own `check` and `on_set`, so
//! those are scheduled innermost first. [`transaction`] explains continuations and rolling back.
//! [`direct`] is a fast path without a transaction.
//!
//! `C` is the [`Codec`] of the current value: a marker type that says how the value is stored.
//!
//! The stack frame of every step stays alive until the whole batch ends. So the functions here keep
//! few locals, and some use `match` where `?` would add temporaries in a debug build.

mod direct;
mod field;
mod part;

use core::cell::Cell;

use self::direct::SetDirectly;
use self::field::set_field;
use super::batch::{Batch, too_much_nesting};
use super::inner::without_tag;
use crate::by_name::node::{Container, Node, VisitFields, Walk};
use crate::by_name::path::FieldPath;
use crate::error::Error;
use crate::storage::{Codec, Decoder, FullReader, Input, Scope};
use crate::text::Parser;
use crate::write::transaction::{self, WriteCount};
use crate::write::{Continuation, REJECT, Reject, Slot, Transaction, add_path, order};

/// One write, which is passed down the path to the value that it replaces. `D` is the [`Decoder`]
/// that reads the input.
struct WriteRequest<'a, 'p, D> {
    /// The rest of the path. Each step shortens it in place, so that no stack frame needs a copy of
    /// the request.
    path: Cell<FieldPath<'p>>,
    input: &'a Input<'a>,
    /// The writes of the batch before this one.
    before: &'a Transaction<'a>,
    /// All the pairs of the batch. It is empty for `set_by_name`.
    batch: &'a Batch<'p>,
    decoder: &'a D,
}

impl<D> WriteRequest<'_, '_, D> {
    /// Whether the path ends at the current value, whose codec is `C`. With
    /// `#[serde(tag = "type")]` on an enum, `valve.type` counts as ending at `valve`.
    #[inline]
    fn ends_at<C: Node>(&self) -> bool {
        without_tag::<C>(self.path.get()).is_empty()
    }

    /// Decides what to write when the path ends at the value in `slot`.
    #[inline]
    fn target_at_end<C: Node>(&self, slot: &dyn Slot<C::Stored>) -> Result<WriteTarget, Error> {
        let is_kept = self.batch.keeps_variant::<C>(slot, self.input)?;
        Ok(if is_kept { WriteTarget::Nothing } else { WriteTarget::Whole { fills_option: false } })
    }
}

/// What a request does with the field or entry that it has just stepped to.
#[derive(Clone, Copy)]
enum WriteTarget {
    /// Replace the value. `fills_option` is true if the value is an empty `Option` that the path
    /// leads into, whose content is then built from the batch's pairs.
    Whole { fills_option: bool },
    /// Follow the rest of the path into the value.
    Inside,
    /// Write nothing. The value is an enum that already has the requested variant, or that another
    /// pair of the batch rebuilds. The write returns `Ok` without calling its continuation.
    Nothing,
}

/// Writes `input` to the value at `path`.
#[inline]
pub(crate) fn set<O: VisitFields>(
    root: &mut O,
    path: &str,
    input: &Input<'_>,
) -> Result<(), Error> {
    // `SetDirectly` makes the write and returns `true`, or leaves it to the transaction.
    if let Some(index) = O::index_of(root.variant(), path)
        && O::visit(index, SetDirectly { owner: root, input })?
    {
        return Ok(());
    }
    set_in_transaction(root, FieldPath::new(path, O::FIELDS)?, input)
}

/// The general case of [`set`]. It is out of line so that the fast path stays small.
#[inline(never)]
fn set_in_transaction<O: VisitFields>(
    root: &mut O,
    path: FieldPath<'_>,
    input: &Input<'_>,
) -> Result<(), Error> {
    transaction::run(root, order::check_whole, REJECT, WriteCount::One, |root, before, commit| {
        let (path, batch) = (Cell::new(path), &Batch::empty());
        set_field(root, &WriteRequest { path, input, before, batch, decoder: &FullReader }, commit)
    })
}

/// Writes each `(path, text)` pair, all or nothing.
pub(crate) fn set_all<O: VisitFields>(
    root: &mut O,
    pairs: &[(&str, &str)],
    parser: &Parser<'_>,
    decoder: &impl Decoder,
) -> Result<(), Error> {
    let batch = &Batch::new(pairs, parser, O::FIELDS)?;
    let count = if pairs.len() == 1 { WriteCount::One } else { WriteCount::Many };
    let reject: Reject<'_> = &|reason| decoder.reject(reason);
    transaction::run(root, order::check_whole, reject, count, |root, start, commit| {
        write_pairs(root, batch, decoder, 0, start, commit)
    })
}

/// Writes the pairs from the index `first` on, and then calls `commit`, which runs the checks. Each
/// pair is written inside the continuation of the pair before it.
fn write_pairs<O: VisitFields>(
    root: &dyn Slot<O>,
    batch: &Batch<'_>,
    decoder: &impl Decoder,
    first: usize,
    before: &Transaction<'_>,
    commit: Continuation<'_>,
) -> Result<(), Error> {
    let unused = batch.next_unused(first);
    decoder.start_pair(unused);
    let Some(index) = unused else { return commit(before) };
    let (entered, mut has_continued) = (batch.entered.get(), false);
    let request = &WriteRequest {
        path: batch.path(index),
        input: &batch.input(index),
        before,
        batch,
        decoder,
    };
    set_field(root, request, &mut |after| {
        has_continued = true;
        write_pairs(root, batch, decoder, index + 1, after, commit)
    })?;
    if has_continued {
        return Ok(());
    }
    // A pair that has nothing to write returns without calling its continuation. Its stack frames
    // are gone, so the structs that it entered do not count toward the limit.
    batch.entered.set(entered);
    write_pairs(root, batch, decoder, index + 1, before, commit)
}

/// The walk that follows the rest of a request's path into the value in `slot`, whose codec is `C`.
struct SetWalk<'a, 'p, C: Codec, D> {
    slot: &'a dyn Slot<C::Stored>,
    /// The field that the value is, or is a part of.
    scope: &'a Scope<'a, C::Leaf>,
    request: &'a WriteRequest<'a, 'p, D>,
    next: Continuation<'a>,
}

impl<C: Codec, D: Decoder> Walk<C> for &mut SetWalk<'_, '_, C, D> {
    type Output = Result<(), Error>;

    fn leaf(self) -> Self::Output {
        Err(add_path(self.slot, self.request.path.get().no_such_part()))
    }

    fn container(self) -> Self::Output
    where
        C: Container,
    {
        if const { C::CONVERTED.is_some() } {
            part::set_converted_part(self)
        } else {
            part::set_part(self)
        }
    }

    fn struct_or_enum<O: VisitFields>(self) -> Self::Output
    where
        C: Codec<Stored = O, Leaf = O>,
    {
        if !self.request.batch.enter_nested() {
            return too_much_nesting();
        }
        if const { O::CHECK.is_none() } {
            return set_field(self.slot, self.request, self.next);
        }
        set_field(self.slot, self.request, &mut |after| {
            transaction::check_later(self.slot, &order::check_whole, after, self.next)
        })
    }
}
