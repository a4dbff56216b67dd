//! Writes that are all or nothing, across fields and owners, with no allocation and no `Clone`.
//!
//! Each write swaps its new value in, keeps the old one in its stack frame, and calls on to the
//! next. The frames form a list of `Pending` steps. The innermost call runs every check on the end
//! state, and then every hook; if it fails or panics, each frame swaps its old value back.

use core::cell::{Cell, RefCell};
use core::mem;

use super::codec::Codec;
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
        self.earlier.map_or(Ok(()), Self::run_checks)?;
        (self.check)().map_err(|error| self.blame(error))
    }

    fn run_hooks(&self) {
        self.earlier.inspect(|earlier| earlier.run_hooks());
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

/// Replaces the value at `site`, which `trail` names, and returns the old one.
pub(super) fn exchange<T>(
    site: Site<'_, T>,
    mut value: T,
    trail: &Trail<'_>,
    earlier: &Pending<'_>,
    hook: &dyn Fn(&T),
    next: Next<'_>,
) -> Result<T, Error> {
    if earlier.has_written(trail) {
        return Err(trail.blame(given_twice()));
    }
    let swapped = Swapped::new(site, &mut value, earlier);
    next(&Pending { written: Some(trail), ..earlier.then(&|| Ok(()), &|| hook(swapped.old)) })?;
    drop(swapped);
    Ok(value)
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

/// Replaces a whole field by an admitted value, and returns the old one.
pub(super) fn whole<O: Has<F>, F: Position>(
    site: Site<'_, O>,
    new: Stored<O, F>,
    trail: &Trail<'_>,
    earlier: &Pending<'_>,
    next: Next<'_>,
) -> Result<Stored<O, F>, Error> {
    if O::ASSIGN.is_some() {
        let copy =
            at(site, |owner| write::assigned::<O, F>(owner, new)).unwrap_or_else(|| Err(gone()));
        let old = exchange(
            site,
            copy.map_err(|error| trail.blame(error))?,
            trail,
            earlier,
            &|_| {},
            next,
        )?;
        return write::computed_value::<O, F>(&old);
    }
    let hook = |old: &Stored<O, F>| {
        if O::ON_SET.is_some() {
            site(&mut |owner| write::fire::<O, F>(owner, old));
        }
    };
    exchange(&|edit| site(&mut |owner| owner.poke(&mut *edit)), new, trail, earlier, &hook, next)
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
    let needs_whole = O::INTERCEPT.is_some() || O::ON_SET.is_some();
    if O::INFO.is_computed() || needs_whole && O::SNAPSHOT.is_none() {
        return Err(trail.blame(error!(Unsupported, "this field can only be written whole")));
    }
    if !needs_whole && O::CHECK_VALUE.is_none() {
        return inner(field, next);
    }
    let snapshot = || at(field, |stored| O::SNAPSHOT.map(|clone| clone(stored))).flatten();
    let old = O::ON_SET.and_then(|_| snapshot());
    inner(field, &mut |earlier| {
        let mut changed = None;
        if let Some(intercept) = O::INTERCEPT {
            let value = O::Codec::load(snapshot().ok_or_else(gone)?, O::INFO);
            let stored = intercept(value).and_then(|value| O::Codec::store(value, O::INFO));
            changed = Some(stored.map_err(|error| earlier.blame(error))?);
        }
        let _swapped = changed.as_mut().map(|changed| Swapped::new(field, changed, earlier));
        // `with` may have changed any part, so then all of them are checked.
        let check =
            if O::INTERCEPT.is_some() { write::verify::<O, F> } else { write::check_value::<O, F> };
        next(&earlier.then(
            &|| at(field, |stored| check(stored)).unwrap_or(Ok(())).map_err(Error::flattened),
            &|| {
                old.iter().for_each(|old| site(&mut |owner| write::fire::<O, F>(owner, old)));
            },
        ))
    })
}
