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
use super::location::{Location, is_same, overlap, steps};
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
    hook: Option<&'a dyn Fn()>,
    /// The copy that the latest write keeps, or shares with an earlier one.
    original: Option<&'a Original<'a>>,
    pub(super) state: &'a Cell<State>,
}

/// Records that a stack frame holds a copy of a whole value from before the transaction.
///
/// The first write to a part of that value makes the copy. Later writes find this record, and make
/// none.
pub(super) struct Original<'a> {
    location: &'a dyn Location,
    purpose: Purpose,
    /// The field's `on_set`, with the copy as its old value.
    hook: Option<&'a dyn Fn()>,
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
    pub fn new(location: &'a dyn Location, purpose: Purpose, hook: Option<&'a dyn Fn()>) -> Self {
        Self { location, purpose, hook, writes: Cell::new(0) }
    }

    pub fn is_shared(&self) -> bool {
        self.writes.get() > 1
    }

    /// Runs the hook once, after the hooks of all the parts that were written.
    fn finish_write(&self) {
        if self.writes.replace(self.writes.get() - 1) == 1 {
            self.hook.inspect(|hook| hook());
        }
    }
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum State {
    Open,
    Committed,
    RollingBack,
}

impl State {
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
        Self { earlier: Some(self), check, hook: None, original, ..*self }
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
        self.written.into_iter().fold(error, |error, location| location.add_path(error))
    }

    #[inline]
    fn run_checks(&self, reject: Reject<'_>) -> Result<(), Error> {
        if let Some(earlier) = self.earlier {
            earlier.run_checks(reject)?;
        }
        self.check.map_or(Ok(()), |check| check(reject).map_err(|error| self.add_path(error)))
    }

    #[inline]
    fn run_hooks(&self) {
        if let Some(earlier) = self.earlier {
            earlier.run_hooks();
        }
        self.hook.inspect(|hook| hook());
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
    let (root, state) = (Root(RefCell::new(root)), &Cell::new(State::Open));
    let start = Transaction {
        earlier: None,
        written: None,
        check: None,
        hook: None,
        original: None,
        state,
    };
    writes(&root, &start, &mut |last| {
        last.run_checks(reject)?;
        check(&root.0.borrow(), reject)
            .map_err(|error| if count == Writes::One { last.add_path(error) } else { error })?;
        state.set(State::Committed);
        last.run_hooks();
        Ok(())
    })
}

/// A new value that is in its slot, until the transaction fails.
pub(super) struct Swapped<'a, T> {
    slot: &'a dyn Slot<T>,
    old: &'a mut T,
    state: &'a Cell<State>,
}

impl<'a, T> Swapped<'a, T> {
    #[inline]
    pub fn new(slot: &'a dyn Slot<T>, value: &'a mut T, earlier: &Transaction<'a>) -> Self {
        slot.edit(&mut |held| mem::swap(held, value));
        Self { slot, old: value, state: earlier.state }
    }
}

impl<T> Drop for Swapped<'_, T> {
    #[inline]
    fn drop(&mut self) {
        if State::must_roll_back(self.state) {
            self.slot.edit(&mut |held| mem::swap(held, self.old));
        }
    }
}

/// One write: swaps `value` with the one in `slot`. `hook` is given the old one.
#[inline]
pub(crate) fn exchange<T>(
    slot: &dyn Slot<T>,
    value: &mut T,
    location: &dyn Location,
    earlier: &Transaction<'_>,
    hook: Option<&dyn Fn(&T)>,
    next: Continuation<'_>,
) -> Result<(), Error> {
    if earlier.has_written(location) {
        return twice_at(location);
    }
    let swapped = Swapped::new(slot, value, earlier);
    let fire = || hook.into_iter().for_each(|hook| hook(swapped.old));
    next(&Transaction {
        earlier: Some(earlier),
        written: Some(location),
        check: None,
        hook: if hook.is_some() { Some(&fire) } else { None },
        original: None,
        state: earlier.state,
    })
}

#[cold]
fn twice_at(location: &dyn Location) -> Result<(), Error> {
    Err(location.add_path(given_twice()))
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
