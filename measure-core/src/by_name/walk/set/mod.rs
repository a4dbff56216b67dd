//! Follows a path, and writes to the value at its end as one step of a transaction.

mod field;
mod part;

use core::cell::Cell;

use self::field::in_owner;
use super::batch::{Batch, too_many_steps};
use crate::by_name::node::{Container, Owner, Visitor, Walk};
use crate::by_name::path::Path;
use crate::error::Error;
use crate::storage::{Codec, Input, Scope};
use crate::text::Parser;
use crate::write::transaction::{self, Writes};
use crate::write::{Has, Next, Position, Slot, Transaction, order};

/// One write, on its way to the value.
struct Request<'a, 'p> {
    /// Each step takes itself off the front.
    path: Cell<Path<'p>>,
    input: &'a Input<'a>,
    earlier: &'a Transaction<'a>,
    batch: &'a Batch<'p>,
}

/// A transaction of one write.
#[inline]
pub(crate) fn set<O: Owner>(root: &mut O, path: &str, input: &Input<'_>) -> Result<(), Error> {
    if let Some(index) = O::index_of(root.variant(), path)
        && O::visit(index, Setter { owner: root, input })?
    {
        return Ok(());
    }
    transact(root, Path::new(path, O::FIELDS)?, input)
}

#[inline(never)]
fn transact<O: Owner>(root: &mut O, path: Path<'_>, input: &Input<'_>) -> Result<(), Error> {
    transaction::run(root, order::check_owner, Writes::One, |root, earlier, commit| {
        let request = Request { path: Cell::new(path), input, earlier, batch: &Batch::empty() };
        in_owner(root, &request, commit)
    })
}

/// Writes a field of the root as its setter does, since there is nothing on the way to undo. This
/// is a shortcut, so `false` is always right.
struct Setter<'a, O> {
    owner: &'a mut O,
    input: &'a Input<'a>,
}

impl<O> Visitor<O> for Setter<'_, O> {
    type Output = bool;

    #[inline]
    fn visit<F: Position>(self) -> Result<bool, Error>
    where
        O: Has<F>,
    {
        if const { O::INFO.is_nested() || O::INFO.is_readonly() } {
            return Ok(false);
        }
        let new = order::admit_input::<O, F>(self.input);
        order::named::<O, F, _>(new.and_then(|new| order::commit::<O, F>(self.owner, new)))?;
        Ok(true)
    }
}

/// A transaction of one write for each pair.
pub(crate) fn set_all<O: Owner>(
    root: &mut O,
    pairs: &[(&str, &str)],
    parser: &Parser<'_>,
) -> Result<(), Error> {
    let batch = &Batch::new(pairs, parser, O::FIELDS)?;
    let count = if pairs.len() == 1 { Writes::One } else { Writes::Many };
    transaction::run(root, order::check_owner, count, |root, start, commit| {
        in_turn(root, batch, 0, start, commit)
    })
}

/// Writes the pairs from the one at `first`. A pair with nothing to write does not call on.
fn in_turn<O: Owner>(
    root: &dyn Slot<O>,
    batch: &Batch<'_>,
    first: usize,
    earlier: &Transaction<'_>,
    commit: Next<'_>,
) -> Result<(), Error> {
    let Some(first) = batch.next_unused(first) else { return commit(earlier) };
    let (steps, mut has_called_on) = (batch.steps.get(), false);
    let request = Request { path: batch.path(first), input: &batch.input(first), earlier, batch };
    let outcome = in_owner(root, &request, &mut |done| {
        has_called_on = true;
        in_turn(root, batch, first + 1, done, commit)
    });
    if has_called_on || outcome.is_err() {
        return outcome;
    }
    batch.steps.set(steps);
    in_turn(root, batch, first + 1, earlier, commit)
}

/// A write to a part of the value in `slot`.
struct Set<'a, 'p, C: Codec> {
    slot: &'a dyn Slot<C::Stored>,
    scope: &'a Scope<'a, C::Leaf>,
    request: &'a Request<'a, 'p>,
    next: Next<'a>,
}

impl<C: Codec> Walk<C> for &mut Set<'_, '_, C> {
    type Output = Result<(), Error>;

    fn leaf(self) -> Self::Output {
        Err(self.slot.blame(self.request.path.get().no_such_part()))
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

    fn owner<O: Owner>(self) -> Self::Output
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
            transaction::check_later(self.slot, &order::check_owner, done, self.next)
        })
    }
}
