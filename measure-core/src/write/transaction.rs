//! Writes that are all or nothing, across fields and owners, with no `Clone` and no allocator.
//!
//! Each write swaps its new value in, keeps the old one in its stack frame, and calls on to the
//! next. The innermost call runs every check on the end state, and then every hook. If it fails or
//! panics, each frame swaps its old value back.
//!
//! So whatever calls on keeps its frame small, and leaves other work to a call that returns first.

use core::cell::{Cell, RefCell};
use core::mem;

use super::location::{Location, is_same, overlap, steps};
use super::slot::{Root, Slot, inspect};
use crate::error::{Error, error};

/// The rest of the transaction. It is given what has been done so far.
pub type Next<'a> = &'a mut dyn FnMut(&Transaction<'_>) -> Result<(), Error>;

/// What writes to a part of a `T`, and then calls on.
pub type Inner<'a, T> = &'a mut dyn FnMut(&dyn Slot<T>, Next<'_>) -> Result<(), Error>;

type Check<'a> = &'a dyn Fn() -> Result<(), Error>;

/// The writes so far, with the checks and hooks that they still owe. It is a list, latest first.
pub struct Transaction<'a> {
    earlier: Option<&'a Transaction<'a>>,
    /// The value that the latest write replaced.
    written: Option<&'a dyn Location>,
    check: Option<Check<'a>>,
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
    Undoing,
}

impl State {
    /// Whether a write that is being dropped has to be undone. If so, all the earlier ones do.
    #[inline]
    pub fn begin_undo(state: &Cell<Self>) -> bool {
        if state.get() == Self::Open {
            state.set(Self::Undoing);
        }
        state.get() == Self::Undoing
    }
}

impl<'a> Transaction<'a> {
    /// This transaction with one more check to run, and one more write that shares `original`.
    #[inline]
    pub(super) fn with_pending(
        &'a self,
        check: Option<Check<'a>>,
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

    /// Names an error after the latest write.
    pub(super) fn blame(&self, error: Error) -> Error {
        self.written.into_iter().fold(error, |error, location| location.blame(error))
    }

    #[inline]
    fn run_checks(&self) -> Result<(), Error> {
        if let Some(earlier) = self.earlier {
            earlier.run_checks()?;
        }
        self.check.map_or(Ok(()), |check| check().map_err(|error| self.blame(error)))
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

/// How many writes a transaction has. The root's own check blames one, and none of many.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Writes {
    One,
    Many,
}

/// Runs `writes`, which commits by calling the `Next` that it is given.
#[inline]
pub(crate) fn run<O, R>(
    root: &mut O,
    check: fn(&O) -> Result<(), Error>,
    count: Writes,
    writes: impl FnOnce(&dyn Slot<O>, &Transaction<'_>, Next<'_>) -> Result<R, Error>,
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
        last.run_checks()?;
        check(&root.0.borrow())
            .map_err(|error| if count == Writes::One { last.blame(error) } else { error })?;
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
        if State::begin_undo(self.state) {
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
    next: Next<'_>,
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
    Err(location.blame(given_twice()))
}

#[cold]
pub(crate) fn given_twice() -> Error {
    error!(Ambiguous, "this field is given twice")
}

/// Calls on, with a check of the value in `slot` added.
pub(crate) fn check_later<T>(
    slot: &dyn Slot<T>,
    check: &dyn Fn(&T) -> Result<(), Error>,
    earlier: &Transaction<'_>,
    next: Next<'_>,
) -> Result<(), Error> {
    next(&earlier.with_pending(Some(&|| inspect(slot, check).unwrap_or(Ok(()))), None))
}
