//! Follows a path, and writes to the value at its end as one step of a transaction.

mod direct;
mod field;
mod part;

use core::cell::Cell;

use self::direct::SetDirectly;
use self::field::in_owner;
use super::batch::{Batch, too_many_steps};
use super::present::without_tag;
use crate::by_name::node::{Container, Node, VisitFields, Walk};
use crate::by_name::path::FieldPath;
use crate::error::Error;
use crate::storage::{Codec, Decoder, FullReader, Input, Scope};
use crate::text::Parser;
use crate::write::transaction::{self, Writes};
use crate::write::{Continuation, REJECT, Reject, Slot, Transaction, add_path, order};

/// One write, which is handed down the path to the value that it replaces.
struct Request<'a, 'p, D> {
    /// What is left of the path. Each step takes itself off the front.
    path: Cell<FieldPath<'p>>,
    input: &'a Input<'a>,
    earlier: &'a Transaction<'a>,
    batch: &'a Batch<'p>,
    decoder: &'a D,
}

impl<D> Request<'_, '_, D> {
    /// Whether what is left of the path is for a `C` as a whole.
    #[inline]
    fn ends_at<C: Node>(&self) -> bool {
        without_tag::<C>(self.path.get()).is_empty()
    }

    /// The target, where the path ends at the value in `slot`.
    #[inline]
    fn whole<C: Node>(&self, slot: &dyn Slot<C::Stored>) -> Result<WriteTarget, Error> {
        let is_kept = self.batch.keeps::<C>(slot, self.input)?;
        Ok(if is_kept { WriteTarget::Nothing } else { WriteTarget::Whole { is_filled: false } })
    }
}

/// What a request is to write, once it has taken the step to a field or to a part of a container.
#[derive(Clone, Copy)]
enum WriteTarget {
    /// The value as a whole. It `is_filled` if it is an empty `Option` that the path leads into.
    Whole { is_filled: bool },
    /// Something inside the value.
    Inside,
    /// Nothing, since the value is an enum that has the variant already, or that another pair builds anew.
    Nothing,
}

/// Writes `input` to the value at `path`.
#[inline]
pub(crate) fn set<O: VisitFields>(
    root: &mut O,
    path: &str,
    input: &Input<'_>,
) -> Result<(), Error> {
    if let Some(index) = O::index_of(root.variant(), path)
        && O::visit(index, SetDirectly { owner: root, input })?
    {
        return Ok(());
    }
    set_in_transaction(root, FieldPath::new(path, O::FIELDS)?, input)
}

#[inline(never)]
fn set_in_transaction<O: VisitFields>(
    root: &mut O,
    path: FieldPath<'_>,
    input: &Input<'_>,
) -> Result<(), Error> {
    transaction::run(root, order::check_whole, REJECT, Writes::One, |root, earlier, commit| {
        let (path, batch) = (Cell::new(path), &Batch::empty());
        in_owner(root, &Request { path, input, earlier, batch, decoder: &FullReader }, commit)
    })
}

/// Writes each pair of a path and a text, all or nothing.
pub(crate) fn set_all<O: VisitFields>(
    root: &mut O,
    pairs: &[(&str, &str)],
    parser: &Parser<'_>,
    decoder: &impl Decoder,
) -> Result<(), Error> {
    let batch = &Batch::new(pairs, parser, O::FIELDS)?;
    let count = if pairs.len() == 1 { Writes::One } else { Writes::Many };
    let reject: Reject<'_> = &|reason| decoder.reject(reason);
    transaction::run(root, order::check_whole, reject, count, |root, start, commit| {
        write_pairs(root, batch, decoder, 0, start, commit)
    })
}

/// Writes the pairs from the one at `first` on, each inside the continuation of the one before.
fn write_pairs<O: VisitFields>(
    root: &dyn Slot<O>,
    batch: &Batch<'_>,
    decoder: &impl Decoder,
    first: usize,
    earlier: &Transaction<'_>,
    commit: Continuation<'_>,
) -> Result<(), Error> {
    let first = batch.next_unused(first);
    decoder.start_pair(first);
    let Some(first) = first else { return commit(earlier) };
    let (steps, mut has_continued) = (batch.steps.get(), false);
    let request =
        &Request { path: batch.path(first), input: &batch.input(first), earlier, batch, decoder };
    in_owner(root, request, &mut |done| {
        has_continued = true;
        write_pairs(root, batch, decoder, first + 1, done, commit)
    })?;
    if has_continued {
        return Ok(());
    }
    // A pair that has nothing to write returns without calling its continuation.
    batch.steps.set(steps);
    write_pairs(root, batch, decoder, first + 1, earlier, commit)
}

/// A write to a part of the value in `slot`.
struct Set<'a, 'p, C: Codec, D> {
    slot: &'a dyn Slot<C::Stored>,
    scope: &'a Scope<'a, C::Leaf>,
    request: &'a Request<'a, 'p, D>,
    next: Continuation<'a>,
}

impl<C: Codec, D: Decoder> Walk<C> for &mut Set<'_, '_, C, D> {
    type Output = Result<(), Error>;

    fn leaf(self) -> Self::Output {
        Err(add_path(self.slot, self.request.path.get().no_such_part()))
    }

    fn container(self) -> Self::Output
    where
        C: Container,
    {
        if const { C::CONVERTED.is_some() } {
            part::through_a_copy(self)
        } else {
            part::in_container(self)
        }
    }

    fn owner<O: VisitFields>(self) -> Self::Output
    where
        C: Codec<Stored = O, Leaf = O>,
    {
        if !self.request.batch.take_step() {
            return too_many_steps();
        }
        if const { O::CHECK.is_none() } {
            return in_owner(self.slot, self.request, self.next);
        }
        in_owner(self.slot, self.request, &mut |done| {
            transaction::check_later(self.slot, &order::check_whole, done, self.next)
        })
    }
}
