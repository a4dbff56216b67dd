//! Makes a nested write, or a batch of writes, all or nothing, with no `Clone` and no allocator.
//!
//! A struct's check has to see the new values in place, so they are stored first and rolled back if
//! the check refuses. The old values have different types, and without an allocator there is no
//! list to keep them in. Each therefore stays in the stack frame of the write that replaced it.
//! That frame must not return before the outcome is known, so each write takes the rest of the
//! transaction as a closure, its *continuation*, and calls it.
//!
//! Setting `low` and `high` in one batch nests like this:
//!
//! ```text
//! swap in the new `low`, and keep the old value in this frame
//!     swap in the new `high`, and keep the old value in this frame
//!         run every check; if all pass, commit and run every `on_set`
//!     unless committed, swap the old `high` back
//! unless committed, swap the old `low` back
//! ```
//!
//! Drop guards do the rolling back, so it also happens if a check panics.
//!
//! `set_by_name`, `set_all_by_name`, the console's `set` and `Descriptor::then` start a transaction
//! with `run`. They reach each value through a [`Slot`], which borrows it only briefly, and name
//! it by a [`Location`], which is its path. In all that code, a parameter `next` is the
//! continuation, `before` is the [`Transaction`] before the current write, and `after` is the
//! `Transaction` that includes it.
//!
//! The frames of all the writes are on the stack at once. So a function that calls a continuation
//! must keep its frame small, and leave other work to calls that return first. The tests in
//! `tests/derive/limits.rs` overflow their stack if the frames grow too much.

use core::cell::{Cell, RefCell};
use core::mem;

use super::has_fields::Reject;
use super::location::{Location, add_path, is_same, overlap, steps};
use super::slot::{RootSlot, Slot, inspect};
use crate::error::{Error, error};

/// The rest of a transaction: the remaining writes, the checks and the `on_set` hooks. Its argument
/// records the writes so far. An error means that the transaction has failed.
pub type Continuation<'a> = &'a mut dyn FnMut(&Transaction<'_>) -> Result<(), Error>;

/// A closure that writes to a part of the `T` in a slot, and then calls the continuation.
pub type WritePart<'a, T> = &'a mut dyn FnMut(&dyn Slot<T>, Continuation<'_>) -> Result<(), Error>;

/// A check that runs once all the writes have been made.
type PendingCheck<'a> = &'a dyn Fn(Reject<'_>) -> Result<(), Error>;

/// The writes so far, with the checks and `on_set` hooks that have yet to run.
///
/// This is one entry of a linked list, newest first. Each entry lives in the stack frame that added
/// it.
pub struct Transaction<'a> {
    /// The previous entry, or `None` at the start of the transaction.
    previous: Option<&'a Transaction<'a>>,
    /// The location of the latest write. An entry that only adds a check repeats that of the
    /// previous entry, so that the check's error gets the path of the write.
    written: Option<&'a dyn Location>,
    /// The check that this entry adds.
    check: Option<PendingCheck<'a>>,
    /// The swap that this entry made, which holds the old value for the field's `on_set`.
    swap: Option<&'a dyn AnySwap>,
    /// The record of a saved copy that this entry's write made, or shares with an earlier write.
    original: Option<&'a Original<'a>>,
    /// The outcome so far, which all the entries share.
    pub(super) state: &'a Cell<TransactionState>,
}

/// Records that a stack frame has saved a whole value, one of whose parts is being written.
///
/// A batch that sets `gains[0]` and `gains[1]` must run the `on_set` of `gains` once, with the list
/// as it was before both writes. The first write makes the copy. Later writes find this record with
/// [`Transaction::original_of`], and make no copy.
pub(super) struct Original<'a> {
    /// The location of the value that was copied.
    location: &'a dyn Location,
    purpose: CopyPurpose,
    /// Calls the field's `on_set`, if there is one, with the copy as the old value.
    on_set: &'a dyn Fn(),
    /// How many writes share the copy. [`Transaction::with_pending`] adds one for each write, and
    /// [`finish_write`](Self::finish_write) subtracts it after the commit.
    writes: Cell<usize>,
}

/// Why the copy that an [`Original`] records was made. One value may have a copy for each purpose.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum CopyPurpose {
    /// The copy is the old value for the field's `on_set`, or is for rolling back its `with`.
    WithOrOnSet,
    /// The value is converted, edited and converted back, and the copy is for rolling that back.
    Conversion,
}

impl<'a> Original<'a> {
    pub fn new(location: &'a dyn Location, purpose: CopyPurpose, on_set: &'a dyn Fn()) -> Self {
        Self { location, purpose, on_set, writes: Cell::new(0) }
    }

    /// Whether [`Transaction::with_pending`] has counted more than one write for the copy.
    pub fn is_shared(&self) -> bool {
        self.writes.get() > 1
    }

    /// Counts off one write, and runs `on_set` after the last. So it runs once, after the `on_set`
    /// of all the parts that were written.
    fn finish_write(&self) {
        if self.writes.replace(self.writes.get() - 1) == 1 {
            (self.on_set)();
        }
    }
}

/// Whether the outcome of a transaction is known yet.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum TransactionState {
    /// Writes or checks are still running.
    Open,
    /// Every check has passed. The writes stay, even if an `on_set` panics.
    Committed,
    /// A write or a check has failed, and the drop guards are restoring the old values.
    RollingBack,
}

impl TransactionState {
    /// Whether a drop guard has to restore its old value. A guard that is dropped before the commit
    /// means that the transaction has failed, so this also moves `Open` to `RollingBack`.
    #[inline]
    pub fn must_roll_back(state: &Cell<Self>) -> bool {
        if state.get() == Self::Open {
            state.set(Self::RollingBack);
        }
        state.get() == Self::RollingBack
    }
}

impl<'a> Transaction<'a> {
    /// Returns a new entry that adds `check`, and counts one more write as sharing `original`.
    #[inline]
    pub(super) fn with_pending(
        &'a self,
        check: Option<PendingCheck<'a>>,
        original: Option<&'a Original<'a>>,
    ) -> Self {
        original.inspect(|original| original.writes.update(|writes| writes + 1));
        Self { previous: Some(self), check, swap: None, original, ..*self }
    }

    /// Finds the record of a copy of the value at `location` that an earlier write made for
    /// `purpose`.
    pub(super) fn original_of(
        &self,
        location: &dyn Location,
        purpose: CopyPurpose,
    ) -> Option<&'a Original<'a>> {
        let mut originals = self.entries().filter_map(|entry| entry.original);
        originals.find(|kept| kept.purpose == purpose && is_same(kept.location, location))
    }

    /// Puts the path of the latest write on an error.
    pub(super) fn add_path(&self, error: Error) -> Error {
        self.written.into_iter().fold(error, |error, location| add_path(location, error))
    }

    /// Runs the pending checks, oldest first, and stops at the first that refuses.
    #[inline]
    fn run_checks(&self, reject: &Reject<'_>) -> Result<(), Error> {
        if let Some(previous) = self.previous {
            previous.run_checks(reject)?;
        }
        self.run_check(reject)
    }

    #[inline]
    fn run_check(&self, reject: &Reject<'_>) -> Result<(), Error> {
        self.check.map_or(Ok(()), |check| check(*reject).map_err(|error| self.add_path(error)))
    }

    /// Runs the `on_set` hooks, oldest first.
    #[inline]
    fn run_each_on_set(&self) {
        if let Some(previous) = self.previous {
            previous.run_each_on_set();
        }
        self.swap.inspect(|swap| swap.run_on_set());
        self.original.inspect(|original| original.finish_write());
    }

    /// Whether an earlier write has replaced the value with exactly the path of `location`.
    pub(crate) fn has_replaced(&self, location: &dyn Location) -> bool {
        self.writes().any(|written| steps(written).eq(steps(location)))
    }

    /// Whether an earlier write has replaced the value at `location`, a part of it, or a value that
    /// contains it.
    #[inline]
    fn overlaps_a_write(&self, location: &dyn Location) -> bool {
        self.writes().any(|written| overlap(written, location))
    }

    #[inline]
    fn writes(&self) -> impl Iterator<Item = &dyn Location> {
        self.entries().filter_map(|entry| entry.written)
    }

    #[inline]
    fn entries(&self) -> impl Iterator<Item = &Self> {
        core::iter::successors(Some(self), |entry| entry.previous)
    }
}

/// How many writes a transaction has. An error from the root's own check gets the path of a write
/// only if there is just one.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum WriteCount {
    One,
    Many,
}

/// Runs a transaction on `root`.
///
/// `writes` is called with the root's slot, an empty transaction, and the final continuation, which
/// it must call after its last write. That continuation runs the pending checks, then `check` (the
/// root's own), and then the `on_set` hooks. `reject` turns the reason that a check gives into an
/// error.
#[inline]
pub(crate) fn run<O, R>(
    root: &mut O,
    check: fn(&O, Reject<'_>) -> Result<(), Error>,
    reject: Reject<'_>,
    count: WriteCount,
    writes: impl FnOnce(&dyn Slot<O>, &Transaction<'_>, Continuation<'_>) -> Result<R, Error>,
) -> Result<R, Error> {
    let (root, state) = (RootSlot(RefCell::new(root)), &Cell::new(TransactionState::Open));
    let start = Transaction {
        previous: None,
        written: None,
        check: None,
        swap: None,
        original: None,
        state,
    };
    writes(&root, &start, &mut |last| {
        last.run_checks(&reject)?;
        check(&root.0.borrow(), reject)
            .map_err(|error| if count == WriteCount::One { last.add_path(error) } else { error })?;
        state.set(TransactionState::Committed);
        last.run_each_on_set();
        Ok(())
    })
}

/// A new value and the slot to store it in. Swapping once makes the write, and leaves the old value
/// in `value`. Swapping again rolls the write back.
pub(crate) struct Swap<'a, T> {
    pub slot: &'a dyn Slot<T>,
    pub value: &'a mut T,
    /// The field's `on_set`, which is given the old value.
    pub on_set: Option<&'a dyn Fn(&T)>,
}

/// A [`Swap`] with its type erased, so that the code that uses it is compiled only once.
pub(crate) trait AnySwap {
    /// Exchanges the value in the slot with the value that the `Swap` holds.
    fn swap(&mut self);

    /// Calls the field's `on_set` with the old value.
    fn run_on_set(&self);
}

impl<T> AnySwap for Swap<'_, T> {
    fn swap(&mut self) {
        self.slot.edit(&mut |held| mem::swap(held, self.value));
    }

    fn run_on_set(&self) {
        self.on_set.inspect(|on_set| on_set(self.value));
    }
}

/// A drop guard for a swap that has been made. It swaps back unless the transaction has committed.
pub(super) struct SwapGuard<'a> {
    swap: &'a mut dyn AnySwap,
    state: &'a Cell<TransactionState>,
}

impl<'a> SwapGuard<'a> {
    /// Makes the swap.
    #[inline]
    pub fn new(swap: &'a mut dyn AnySwap, before: &Transaction<'a>) -> Self {
        swap.swap();
        Self { swap, state: before.state }
    }
}

impl Drop for SwapGuard<'_> {
    #[inline]
    fn drop(&mut self) {
        if TransactionState::must_roll_back(self.state) {
            self.swap.swap();
        }
    }
}

/// Makes one write: swaps the new value in, calls `next`, and swaps back unless `next` commits.
///
/// `location` names the write. It is the swap's own slot, except for a computed field, whose write
/// swaps the whole struct. A write that overlaps an earlier one, as `pump.flow` overlaps `pump`, is
/// refused.
pub(crate) fn swap_and_continue(
    swap: &mut dyn AnySwap,
    location: &dyn Location,
    before: &Transaction<'_>,
    next: Continuation<'_>,
) -> Result<(), Error> {
    if before.overlaps_a_write(location) {
        return given_twice_at(location);
    }
    let guard = SwapGuard::new(swap, before);
    next(&Transaction {
        previous: Some(before),
        written: Some(location),
        check: None,
        swap: Some(guard.swap),
        original: None,
        state: before.state,
    })
}

#[cold]
fn given_twice_at(location: &dyn Location) -> Result<(), Error> {
    Err(add_path(location, given_twice()))
}

/// The error for two pairs that set the same value.
#[cold]
pub(crate) fn given_twice() -> Error {
    error!(Ambiguous, "this field is given twice")
}

/// Adds a `check` of the value in `slot` to the pending checks, and calls `next`. The check is
/// skipped if the value [no longer exists](Slot) by then.
pub(crate) fn check_later<T>(
    slot: &dyn Slot<T>,
    check: &dyn Fn(&T, Reject<'_>) -> Result<(), Error>,
    before: &Transaction<'_>,
    next: Continuation<'_>,
) -> Result<(), Error> {
    let check = |reject: Reject<'_>| inspect(slot, |value| check(value, reject)).unwrap_or(Ok(()));
    next(&before.with_pending(Some(&check), None))
}
