//! A write to a field, or to a part of one, as a step of a transaction.

use core::marker::PhantomData;

use super::copy::{self, Conversion};
use super::hold::hold;
use super::location::{Location, Step};
use super::order;
use super::slot::{Slot, inspect};
use super::spec::{Has, Position, Stored, ValueOf};
use super::transaction::{Inner, Next, Original, Purpose, Swapped, Transaction, exchange};
use crate::error::{Error, error};
use crate::field::VariantInfo;

/// The field `F` of the owner in another slot.
pub(crate) struct FieldSlot<'a, O, F> {
    owner: &'a dyn Slot<O>,
    field: PhantomData<F>,
}

impl<O: Has<F>, F: Position> Location for FieldSlot<'_, O, F> {
    fn last_step(&self) -> Option<(&dyn Location, Option<Step<'_>>)> {
        Some((self.owner, Step::to(O::INFO)))
    }

    fn variant(&self) -> Option<&'static VariantInfo> {
        O::VARIANTS.get(O::VARIANT)
    }
}

impl<O: Has<F>, F: Position> Slot<Stored<O, F>> for FieldSlot<'_, O, F> {
    #[inline]
    fn look(&self, look: &mut dyn FnMut(&Stored<O, F>)) {
        self.owner.look(&mut |owner| {
            if owner.variant() == O::VARIANT {
                look(&owner.peek());
            }
        });
    }

    #[inline]
    fn edit(&self, edit: &mut dyn FnMut(&mut Stored<O, F>)) {
        self.owner.edit(&mut |owner| owner.poke(&mut *edit));
    }
}

impl<'a, O: Has<F>, F: Position> FieldSlot<'a, O, F> {
    /// `with` and `on_set` see the whole value, so a write to a part needs a copy of it.
    pub const HAS_WRITABLE_PARTS: bool = {
        let needs_whole = O::INTERCEPT.is_some() || O::ON_SET.is_some();
        !O::INFO.is_computed() && (!needs_whole || O::SNAPSHOT.is_some())
    };

    #[inline]
    pub fn new(owner: &'a dyn Slot<O>) -> Self {
        Self { owner, field: PhantomData }
    }

    /// Puts the field's path on an error.
    #[inline]
    pub fn blamed<T>(&self, result: Result<T, Error>) -> Result<T, Error> {
        result.map_err(|error| self.blame(error))
    }

    /// Replaces the field by the value that `admit` gives.
    #[inline]
    pub fn replace(
        &self,
        admit: impl Fn() -> Result<Stored<O, F>, Error>,
        earlier: &Transaction<'_>,
        next: Next<'_>,
    ) -> Result<(), Error> {
        if const { O::ASSIGN.is_some() } {
            hold(&mut || self.blamed(admit().and_then(|new| self.assigned(new))), &mut |copy| {
                self.swap_owner(copy, earlier, next)
            })
        } else {
            hold(&mut || self.blamed(admit()), &mut |new| self.swap(new, earlier, next))
        }
    }

    /// Swaps an admitted value with a stored field's.
    #[inline]
    pub fn swap(
        &self,
        new: &mut Stored<O, F>,
        earlier: &Transaction<'_>,
        next: Next<'_>,
    ) -> Result<(), Error> {
        let hook: &dyn Fn(&_) =
            &|old| self.owner.edit(&mut |owner| order::fire::<O, F>(owner, old));
        exchange(self, new, self, earlier, O::ON_SET.and(Some(hook)), next)
    }

    /// A copy of the owner, with an admitted value given to this computed field.
    pub fn assigned(&self, new: Stored<O, F>) -> Result<O, Error> {
        inspect(self.owner, |owner| order::assigned::<O, F>(owner, new)).ok_or_else(gone)?
    }

    /// Swaps the owner with such a copy.
    pub fn swap_owner(
        &self,
        copy: &mut O,
        earlier: &Transaction<'_>,
        next: Next<'_>,
    ) -> Result<(), Error> {
        exchange(self.owner, copy, self, earlier, None, next)
    }

    /// Lets `inner` write to a part of the field, and then treats that as a write to the field.
    #[inline]
    pub fn edit_part(
        &self,
        earlier: &Transaction<'_>,
        mut inner: impl FnMut(&dyn Slot<Stored<O, F>>, Next<'_>) -> Result<(), Error>,
        next: Next<'_>,
    ) -> Result<(), Error> {
        if const { !Self::HAS_WRITABLE_PARTS } {
            self.blamed(Err(only_whole()))
        } else if const { O::ON_SET.is_some() || O::INTERCEPT.is_some() } {
            let mut edit = |original: &Original<'_>| {
                inner(self, &mut |done| self.after_part(Some(original), done, next))
            };
            match (earlier.original_of(self, Purpose::Hooks), O::ON_SET) {
                (Some(original), _) => edit(original),
                (None, None) => edit(&Original::new(self, Purpose::Hooks, None)),
                (None, Some(on_set)) => hold(&mut || self.snapshot(), &mut |old| {
                    let hook = || self.owner.edit(&mut |owner| on_set(owner, old));
                    edit(&Original::new(self, Purpose::Hooks, Some(&hook)))
                }),
            }
        } else if const { O::CHECK_VALUE.is_some() } {
            inner(self, &mut |done| self.after_part(None, done, next))
        } else {
            inner(self, next)
        }
    }

    /// Whether `with` sees a new entry as it was given, before it is stored. What is nested is
    /// instead written in place, where its own checks and hooks will find it.
    pub const WITH_COMES_FIRST: bool = O::INTERCEPT.is_some() && !O::INFO.is_nested();

    /// [`edit_part`](Self::edit_part), for such a field.
    pub fn edit_part_before_with(
        &self,
        earlier: &Transaction<'_>,
        inner: Inner<'_, ValueOf<O, F>>,
        next: Next<'_>,
    ) -> Result<(), Error> {
        let Some(there) = O::SNAPSHOT else { return self.blamed(Err(only_whole())) };
        let conversion = &Conversion { there: &there, back: &order::intercepted::<O, F> };
        self.edit_part(
            earlier,
            |slot, next| copy::through(slot, conversion, earlier, inner, next),
            next,
        )
    }

    /// Runs the `with` of a field whose part was written, and adds its check and its hook.
    fn after_part(
        &self,
        original: Option<&Original<'_>>,
        earlier: &Transaction<'_>,
        next: Next<'_>,
    ) -> Result<(), Error> {
        let check = || self.check_whole();
        let done = &earlier.with_pending(Some(&check), original);
        if const { O::INTERCEPT.is_none() || Self::WITH_COMES_FIRST } {
            return next(done);
        }
        if original.is_some_and(Original::is_shared) {
            self.intercept_in_place().map_err(|error| done.blame(error))?;
            return next(done);
        }
        hold(&mut || self.intercepted().map_err(|error| done.blame(error)), &mut |changed| {
            let _swapped = Swapped::new(self, changed, done);
            next(done)
        })
    }

    fn intercepted(&self) -> Result<Stored<O, F>, Error> {
        order::intercepted::<O, F>(self.snapshot()?)
    }

    /// Runs `with` and keeps no old value, since an earlier write will roll back the whole field.
    #[inline(never)]
    fn intercept_in_place(&self) -> Result<(), Error> {
        let mut changed = self.intercepted()?;
        self.edit(&mut |stored| core::mem::swap(stored, &mut changed));
        Ok(())
    }

    fn check_whole(&self) -> Result<(), Error> {
        // `with` may have changed any part, so then all of them are checked.
        let check =
            if O::INTERCEPT.is_some() { order::verify::<O, F> } else { order::check_value::<O, F> };
        inspect(self, check).unwrap_or(Ok(())).map_err(Error::flattened)
    }

    fn snapshot(&self) -> Result<ValueOf<O, F>, Error> {
        O::SNAPSHOT.and_then(|clone| inspect(self, clone)).ok_or_else(gone)
    }
}

#[cold]
fn gone() -> Error {
    error!(UnknownField, "this value no longer exists")
}

#[cold]
pub(crate) fn only_whole() -> Error {
    error!(Unsupported, "this field can only be written whole")
}
