//! Writes that are all or nothing, across fields and owners, with no `Clone` and no allocator.
//!
//! Each write swaps its new value in, keeps the old one in its stack frame, and calls on to the
//! next. The innermost call runs every check on the end state, and then every hook. If it fails or
//! panics, each frame swaps its old value back.
//!
//! So whatever calls on keeps its frame small, and leaves other work to a call that returns first.

use core::cell::{Cell, RefCell};
use core::mem;

use super::location::{Location, overlap, steps};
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
    pub(super) state: &'a Cell<State>,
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
    /// The same, with one more check and one more hook.
    #[inline]
    pub(crate) fn owing(&'a self, check: Option<Check<'a>>, hook: Option<&'a dyn Fn()>) -> Self {
        Self { earlier: Some(self), check, hook, ..*self }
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
        core::iter::successors(Some(self), |step| step.earlier).filter_map(|step| step.written)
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
    let start = Transaction { earlier: None, written: None, check: None, hook: None, state };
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
    next(&earlier.owing(Some(&|| inspect(slot, check).unwrap_or(Ok(()))), None))
}
