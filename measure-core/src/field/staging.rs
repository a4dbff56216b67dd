//! Writes that are all or nothing, across fields and owners, with no `Clone`.
//!
//! Each write swaps its new value in, parks the old one, and calls on to the next. The stack frames
//! form a list of `Pending` steps. The innermost call runs every check on the end state, and then
//! every hook; if it fails or panics, each frame swaps its old value back.
//!
//! So whatever calls on keeps its frame small, and leaves other work to a call that returns first.

use core::cell::{Cell, RefCell};
use core::mem;

use super::codec::Codec;
use super::park::park;
use super::path::Trail;
use super::spec::{Has, Position, Stored};
use super::write;
use crate::error::{Error, error};

/// Lends a value inside the root for a moment. It lends nothing if a hook has removed the value.
pub type Site<'a, T> = &'a dyn Fn(&mut dyn FnMut(&mut T));

/// The rest of the transaction.
pub type Next<'a> = &'a mut dyn FnMut(&Pending<'_>) -> Result<(), Error>;

/// What is left to do for one step, and for those before it.
pub struct Pending<'a> {
    earlier: Option<&'a Pending<'a>>,
    /// The value that the latest write replaced.
    written: Option<&'a Trail<'a>>,
    check: &'a dyn Fn() -> Result<(), Error>,
    hook: &'a dyn Fn(),
    is_committed: &'a Cell<bool>,
}

impl<'a> Pending<'a> {
    fn then(&'a self, check: &'a dyn Fn() -> Result<(), Error>, hook: &'a dyn Fn()) -> Self {
        Self { earlier: Some(self), check, hook, ..*self }
    }

    /// Names an error after the latest write.
    fn blame(&self, error: Error) -> Error {
        self.written.into_iter().fold(error, |error, trail| trail.blame(error))
    }

    fn run_checks(&self) -> Result<(), Error> {
        if let Some(earlier) = self.earlier {
            earlier.run_checks()?;
        }
        (self.check)().map_err(|error| self.blame(error))
    }

    fn run_hooks(&self) {
        if let Some(earlier) = self.earlier {
            earlier.run_hooks();
        }
        (self.hook)();
    }

    fn has_written(&self, trail: &Trail<'_>) -> bool {
        let mut steps = core::iter::successors(Some(self), |step| step.earlier);
        steps.any(|step| step.written.is_some_and(|written| written.overlaps(trail)))
    }
}

/// Runs `edit` on the value at `site`.
#[inline]
pub(super) fn at<T, R>(site: Site<'_, T>, edit: impl FnOnce(&mut T) -> R) -> Option<R> {
    let (mut edit, mut result) = (Some(edit), None);
    site(&mut |value| result = edit.take().map(|edit| edit(value)));
    result
}

/// Whom the root's own check blames.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Writes {
    One,
    Many,
}

/// Runs `writes`, which must end by calling the `Next` that it is given.
pub(super) fn transact<O, R>(
    root: &mut O,
    check: fn(&O) -> Result<(), Error>,
    count: Writes,
    writes: impl FnOnce(Site<'_, O>, &Pending<'_>, Next<'_>) -> Result<R, Error>,
) -> Result<R, Error> {
    let (root, is_committed) = (RefCell::new(root), &Cell::new(false));
    let start =
        Pending { earlier: None, written: None, check: &|| Ok(()), hook: &|| {}, is_committed };
    writes(&|edit| edit(&mut root.borrow_mut()), &start, &mut |last| {
        last.run_checks()?;
        check(&root.borrow())
            .map_err(|error| if count == Writes::One { last.blame(error) } else { error })?;
        is_committed.set(true);
        last.run_hooks();
        Ok(())
    })
}

struct Swapped<'a, T> {
    site: Site<'a, T>,
    old: &'a mut T,
    is_committed: &'a Cell<bool>,
}

impl<'a, T> Swapped<'a, T> {
    fn new(site: Site<'a, T>, value: &'a mut T, earlier: &Pending<'a>) -> Self {
        site(&mut |slot| mem::swap(slot, value));
        Self { site, old: value, is_committed: earlier.is_committed }
    }
}

impl<T> Drop for Swapped<'_, T> {
    fn drop(&mut self) {
        if !self.is_committed.get() {
            (self.site)(&mut |slot| mem::swap(slot, self.old));
        }
    }
}

/// Swaps `value` with the one at `site`, which `trail` names.
pub(super) fn exchange<T>(
    site: Site<'_, T>,
    value: &mut T,
    trail: &Trail<'_>,
    earlier: &Pending<'_>,
    hook: &dyn Fn(&T),
    next: Next<'_>,
) -> Result<(), Error> {
    if earlier.has_written(trail) {
        return Err(trail.blame(given_twice()));
    }
    let swapped = Swapped::new(site, value, earlier);
    next(&Pending { written: Some(trail), ..earlier.then(&|| Ok(()), &|| hook(swapped.old)) })
}

#[cold]
pub(super) fn given_twice() -> Error {
    error!(Ambiguous, "this field is given twice")
}

/// Goes on to `next` with the check of the owner at `site` added.
pub(super) fn check_owner<O>(
    site: Site<'_, O>,
    check: fn(&O) -> Result<(), Error>,
    earlier: &Pending<'_>,
    next: Next<'_>,
) -> Result<(), Error> {
    next(&earlier.then(&|| at(site, |owner| check(owner)).unwrap_or(Ok(())), &|| {}))
}

/// Swaps an admitted value with a stored field's.
pub(super) fn stored<O: Has<F>, F: Position>(
    site: Site<'_, O>,
    new: &mut Stored<O, F>,
    trail: &Trail<'_>,
    earlier: &Pending<'_>,
    next: Next<'_>,
) -> Result<(), Error> {
    let hook = |old: &Stored<O, F>| {
        if O::ON_SET.is_some() {
            site(&mut |owner| write::fire::<O, F>(owner, old));
        }
    };
    exchange(&|edit| site(&mut |owner| owner.poke(&mut *edit)), new, trail, earlier, &hook, next)
}

/// A copy of the owner at `site`, with an admitted value given to a computed field.
pub(super) fn assigned<O: Has<F>, F: Position>(
    site: Site<'_, O>,
    new: Stored<O, F>,
) -> Result<O, Error> {
    at(site, |owner| write::assigned::<O, F>(owner, new)).unwrap_or_else(|| Err(gone()))
}

/// Replaces a whole field by an admitted value, and returns the old one.
pub(super) fn whole<O: Has<F>, F: Position>(
    site: Site<'_, O>,
    mut value: Stored<O, F>,
    trail: &Trail<'_>,
    earlier: &Pending<'_>,
    next: Next<'_>,
) -> Result<Stored<O, F>, Error> {
    if O::ASSIGN.is_none() {
        return stored::<O, F>(site, &mut value, trail, earlier, next).map(|()| value);
    }
    let mut owner = assigned::<O, F>(site, value).map_err(|error| trail.blame(error))?;
    exchange(site, &mut owner, trail, earlier, &|_| {}, next)?;
    write::computed_value::<O, F>(&owner)
}

#[cold]
fn gone() -> Error {
    error!(UnknownField, "this value no longer exists")
}

/// What writes to a part of a field, given where the field is.
pub(super) type Inner<'a, T> = &'a mut dyn FnMut(Site<'_, T>, Next<'_>) -> Result<(), Error>;

/// Lets `inner` write to a part of a field, and then treats that as a write to the field.
pub(super) fn part<O: Has<F>, F: Position>(
    site: Site<'_, O>,
    trail: &Trail<'_>,
    inner: Inner<'_, Stored<O, F>>,
    next: Next<'_>,
) -> Result<(), Error> {
    let field: Site<'_, Stored<O, F>> = &|edit| site(&mut |owner| owner.poke(&mut *edit));
    if const { !has_writable_parts::<O, F>() } {
        Err(trail.blame(only_whole()))
    } else if const { O::ON_SET.is_some() } {
        park(&|| snapshot::<O, F>(field), &mut |old| {
            let hook = || site(&mut |owner| write::fire::<O, F>(owner, old));
            inner(field, &mut |earlier| after_part::<O, F>(field, &hook, earlier, next))
        })
    } else if const { O::INTERCEPT.is_some() || O::CHECK_VALUE.is_some() } {
        inner(field, &mut |earlier| after_part::<O, F>(field, &|| {}, earlier, next))
    } else {
        inner(field, next)
    }
}

/// `with` and `on_set` see the whole value, so a write to a part needs a copy of it.
pub(super) const fn has_writable_parts<O: Has<F>, F: Position>() -> bool {
    let needs_whole = O::INTERCEPT.is_some() || O::ON_SET.is_some();
    !O::INFO.is_computed() && (!needs_whole || O::SNAPSHOT.is_some())
}

#[cold]
pub(super) fn only_whole() -> Error {
    error!(Unsupported, "this field can only be written whole")
}

fn snapshot<O: Has<F>, F: Position>(field: Site<'_, Stored<O, F>>) -> Result<Stored<O, F>, Error> {
    at(field, |stored| O::SNAPSHOT.map(|clone| clone(stored))).flatten().ok_or_else(gone)
}

/// Runs the `with` of a field whose part was written, and adds its check and its hook.
fn after_part<O: Has<F>, F: Position>(
    field: Site<'_, Stored<O, F>>,
    hook: &dyn Fn(),
    earlier: &Pending<'_>,
    next: Next<'_>,
) -> Result<(), Error> {
    let check = || check_whole::<O, F>(field);
    let pending = &earlier.then(&check, hook);
    if const { O::INTERCEPT.is_none() } {
        return next(pending);
    }
    park(&|| intercepted::<O, F>(field).map_err(|error| pending.blame(error)), &mut |changed| {
        let _swapped = Swapped::new(field, changed, pending);
        next(pending)
    })
}

fn intercepted<O: Has<F>, F: Position>(
    field: Site<'_, Stored<O, F>>,
) -> Result<Stored<O, F>, Error> {
    let value = O::Codec::load(snapshot::<O, F>(field)?, O::INFO);
    O::Codec::store(O::INTERCEPT.unwrap_or(Ok)(value)?, O::INFO)
}

fn check_whole<O: Has<F>, F: Position>(field: Site<'_, Stored<O, F>>) -> Result<(), Error> {
    // `with` may have changed any part, so then all of them are checked.
    let check =
        if O::INTERCEPT.is_some() { write::verify::<O, F> } else { write::check_value::<O, F> };
    at(field, |stored| check(stored)).unwrap_or(Ok(())).map_err(Error::flattened)
}
