//! Writes that are all or nothing, across fields and owners, with no `Clone` and no allocator.
//!
//! Each write takes the rest of the transaction as a continuation. It swaps its new value in, keeps
//! the old one in its stack frame, and calls the continuation. The last continuation runs every
//! check on the end state, and then every hook. If a check fails or panics, each frame rolls its
//! write back as it is left.
//!
//! The frames of all the writes are on the stack at once. So a function that calls a continuation
//! keeps its frame small, and leaves other work to a call that returns first.

use core::cell::{Cell, RefCell};
use core::mem;

use super::layout::Reject;
use super::location::{Location, add_path, is_same, overlap, steps};
use super::slot::{Root, Slot, inspect};
use crate::error::{Error, error};

/// The rest of the transaction. It is given what has been done so far.
pub type Continuation<'a> = &'a mut dyn FnMut(&Transaction<'_>) -> Result<(), Error>;

/// Writes to a part of a `T`, and then calls the continuation.
pub type WritePart<'a, T> = &'a mut dyn FnMut(&dyn Slot<T>, Continuation<'_>) -> Result<(), Error>;

type PendingCheck<'a> = &'a dyn Fn(Reject<'_>) -> Result<(), Error>;

/// The writes so far, with the checks and hooks that have yet to run. It is a linked list, latest
/// first.
pub struct Transaction<'a> {
    earlier: Option<&'a Transaction<'a>>,
    /// The value that the latest write replaced.
    written: Option<&'a dyn Location>,
    check: Option<PendingCheck<'a>>,
    /// The latest swap, for its hook.
    swap: Option<&'a dyn AnySwap>,
    /// The copy that the latest write keeps, or shares with an earlier one.
    original: Option<&'a Original<'a>>,
    pub(super) state: &'a Cell<TransactionState>,
}

/// Records that a stack frame holds a copy of a whole value from before the transaction.
///
/// The first write to a part of that value makes the copy. Later writes find this record, and make
/// none.
pub(super) struct Original<'a> {
    location: &'a dyn Location,
    purpose: Purpose,
    /// The field's `on_set`, with the copy as its old value.
    hook: &'a dyn Fn(),
    /// How many writes share the copy.
    writes: Cell<usize>,
}

/// What an [`Original`] is kept for.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Purpose {
    /// The field's `with` and `on_set`.
    Hooks,
    /// Rolling back a value that was converted, edited and converted back.
    Conversion,
}

impl<'a> Original<'a> {
    pub fn new(location: &'a dyn Location, purpose: Purpose, hook: &'a dyn Fn()) -> Self {
        Self { location, purpose, hook, writes: Cell::new(0) }
    }

    pub fn is_shared(&self) -> bool {
        self.writes.get() > 1
    }

    /// Runs the hook once, after the hooks of all the parts that were written.
    fn finish_write(&self) {
        if self.writes.replace(self.writes.get() - 1) == 1 {
            (self.hook)();
        }
    }
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum TransactionState {
    Open,
    Committed,
    RollingBack,
}

impl TransactionState {
    /// Whether a write that is being dropped has to be rolled back. If so, all the earlier ones do.
    #[inline]
    pub fn must_roll_back(state: &Cell<Self>) -> bool {
        if state.get() == Self::Open {
            state.set(Self::RollingBack);
        }
        state.get() == Self::RollingBack
    }
}

impl<'a> Transaction<'a> {
    /// This transaction with one more check to run, and one more write that shares `original`.
    #[inline]
    pub(super) fn with_pending(
        &'a self,
        check: Option<PendingCheck<'a>>,
        original: Option<&'a Original<'a>>,
    ) -> Self {
        original.inspect(|original| original.writes.update(|writes| writes + 1));
        Self { earlier: Some(self), check, swap: None, original, ..*self }
    }

    /// The copy of the value at `location` that an earlier write keeps for `purpose`.
    pub(super) fn original_of(
        &self,
        location: &dyn Location,
        purpose: Purpose,
    ) -> Option<&'a Original<'a>> {
        let mut originals = self.entries().filter_map(|entry| entry.original);
        originals.find(|kept| kept.purpose == purpose && is_same(kept.location, location))
    }

    /// Puts the path of the latest write on an error.
    pub(super) fn add_path(&self, error: Error) -> Error {
        self.written.into_iter().fold(error, |error, location| add_path(location, error))
    }

    #[inline]
    fn run_checks(&self, reject: &Reject<'_>) -> Result<(), Error> {
        if let Some(earlier) = self.earlier {
            earlier.run_checks(reject)?;
        }
        self.run_check(reject)
    }

    #[inline]
    fn run_check(&self, reject: &Reject<'_>) -> Result<(), Error> {
        self.check.map_or(Ok(()), |check| check(*reject).map_err(|error| self.add_path(error)))
    }

    #[inline]
    fn run_hooks(&self) {
        if let Some(earlier) = self.earlier {
            earlier.run_hooks();
        }
        self.swap.inspect(|swap| swap.run_hook());
        self.original.inspect(|original| original.finish_write());
    }

    /// Whether the value at `location` has itself been replaced.
    pub(crate) fn has_replaced(&self, location: &dyn Location) -> bool {
        self.writes().any(|written| steps(written).eq(steps(location)))
    }

    /// Whether the value at `location`, a part of it or what holds it has been replaced.
    #[inline]
    fn has_written(&self, location: &dyn Location) -> bool {
        self.writes().any(|written| overlap(written, location))
    }

    #[inline]
    fn writes(&self) -> impl Iterator<Item = &dyn Location> {
        self.entries().filter_map(|entry| entry.written)
    }

    #[inline]
    fn entries(&self) -> impl Iterator<Item = &Self> {
        core::iter::successors(Some(self), |entry| entry.earlier)
    }
}

/// How many writes a transaction has. An error from the root's own check gets the path of a write
/// only if there is just one.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Writes {
    One,
    Many,
}

/// Runs `writes`, which commits by calling the `Continuation` that it is given.
#[inline]
pub(crate) fn run<O, R>(
    root: &mut O,
    check: fn(&O, Reject<'_>) -> Result<(), Error>,
    reject: Reject<'_>,
    count: Writes,
    writes: impl FnOnce(&dyn Slot<O>, &Transaction<'_>, Continuation<'_>) -> Result<R, Error>,
) -> Result<R, Error> {
    let (root, state) = (Root(RefCell::new(root)), &Cell::new(TransactionState::Open));
    let start = Transaction {
        earlier: None,
        written: None,
        check: None,
        swap: None,
        original: None,
        state,
    };
    writes(&root, &start, &mut |last| {
        last.run_checks(&reject)?;
        check(&root.0.borrow(), reject)
            .map_err(|error| if count == Writes::One { last.add_path(error) } else { error })?;
        state.set(TransactionState::Committed);
        last.run_hooks();
        Ok(())
    })
}

/// A new value and the slot that it is for. After a swap, `value` is the old one.
pub(crate) struct Swap<'a, T> {
    pub slot: &'a dyn Slot<T>,
    pub value: &'a mut T,
    /// The field's `on_set`, which is given the old value.
    pub hook: Option<&'a dyn Fn(&T)>,
}

/// A [`Swap`] of any type, so that the code around it is compiled once.
pub(crate) trait AnySwap {
    fn swap(&mut self);

    fn run_hook(&self);
}

impl<T> AnySwap for Swap<'_, T> {
    fn swap(&mut self) {
        self.slot.edit(&mut |held| mem::swap(held, self.value));
    }

    fn run_hook(&self) {
        self.hook.inspect(|hook| hook(self.value));
    }
}

/// A swap that has been made. It is rolled back on drop if the transaction has failed.
pub(super) struct Swapped<'a> {
    swap: &'a mut dyn AnySwap,
    state: &'a Cell<TransactionState>,
}

impl<'a> Swapped<'a> {
    #[inline]
    pub fn new(swap: &'a mut dyn AnySwap, earlier: &Transaction<'a>) -> Self {
        swap.swap();
        Self { swap, state: earlier.state }
    }
}

impl Drop for Swapped<'_> {
    #[inline]
    fn drop(&mut self) {
        if TransactionState::must_roll_back(self.state) {
            self.swap.swap();
        }
    }
}

/// One write: makes the swap, and calls the continuation.
pub(crate) fn exchange(
    swap: &mut dyn AnySwap,
    location: &dyn Location,
    earlier: &Transaction<'_>,
    next: Continuation<'_>,
) -> Result<(), Error> {
    if earlier.has_written(location) {
        return twice_at(location);
    }
    let swapped = Swapped::new(swap, earlier);
    next(&Transaction {
        earlier: Some(earlier),
        written: Some(location),
        check: None,
        swap: Some(swapped.swap),
        original: None,
        state: earlier.state,
    })
}

#[cold]
fn twice_at(location: &dyn Location) -> Result<(), Error> {
    Err(add_path(location, given_twice()))
}

#[cold]
pub(crate) fn given_twice() -> Error {
    error!(Ambiguous, "this field is given twice")
}

/// Calls the continuation, with a check of the value in `slot` added to those that will run.
pub(crate) fn check_later<T>(
    slot: &dyn Slot<T>,
    check: &dyn Fn(&T, Reject<'_>) -> Result<(), Error>,
    earlier: &Transaction<'_>,
    next: Continuation<'_>,
) -> Result<(), Error> {
    let check = |reject: Reject<'_>| inspect(slot, |value| check(value, reject)).unwrap_or(Ok(()));
    next(&earlier.with_pending(Some(&check), None))
}
