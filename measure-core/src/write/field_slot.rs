//! [`FieldSlot`], the [`Slot`] of one field, and how a transaction replaces that field as a whole.
//!
//! Writes by path and through `Descriptor::then` make one for each field on their way. `before` is
//! the [transaction](super::transaction) so far, and `next` is the rest of it.
//! [`field_part`](super::field_part) has the methods that write to a part of the field.

use super::has_fields::HasFields;
use super::location::{Location, Step, add_path};
use super::order;
use super::slot::{Slot, inspect};
use super::spec::{Spec, Stored};
use super::temporary::with_temporary;
use super::transaction::{Continuation, Swap, Transaction, swap_and_continue};
use crate::error::{Error, error};
use crate::field::VariantInfo;

/// The slot of the field `F`, which is reached through the slot of the containing struct or enum.
pub(crate) struct FieldSlot<'a, F: Spec> {
    /// The constant that the derive generates for the field.
    pub field: &'a F,
    pub owner: &'a dyn Slot<F::Owner>,
}

impl<F: Spec> Location for FieldSlot<'_, F> {
    fn last_step(&self) -> Option<(&dyn Location, Option<Step<'_>>)> {
        Some((self.owner, Step::of_field(self.field.info())))
    }

    fn variant(&self) -> Option<&'static VariantInfo> {
        F::Owner::VARIANTS.iter().find(|variant| variant.indices().contains(&self.field.index()))
    }
}

impl<F: Spec> Slot<Stored<F>> for FieldSlot<'_, F> {
    #[inline]
    fn read(&self, read: &mut dyn FnMut(&Stored<F>)) {
        self.owner.read(&mut |owner| {
            if self.exists_in(owner) {
                read(&self.field.get(owner));
            }
        });
    }

    #[inline]
    fn edit(&self, edit: &mut dyn FnMut(&mut Stored<F>)) {
        self.owner.edit(&mut |owner| self.field.edit(owner, edit));
    }
}

impl<F: Spec> FieldSlot<'_, F> {
    /// Whether the current variant of `owner` has the field. The user's code, such as an `on_set`,
    /// may have changed the variant since the slot was made.
    #[inline]
    fn exists_in(&self, owner: &F::Owner) -> bool {
        F::Owner::fields_of(owner.variant()).contains(&self.field.index())
    }

    /// Puts the field's path from the root on an error. [`Spec::with_path`] adds only its name.
    #[inline]
    pub fn with_full_path<T>(&self, result: Result<T, Error>) -> Result<T, Error> {
        result.map_err(|error| add_path(self, error))
    }

    /// Replaces the field with the value that `new_value` returns, which must be validated, and
    /// calls `next`. The value comes from a closure so that it takes no space in the caller's stack
    /// frame.
    #[inline]
    pub fn replace(
        &self,
        new_value: &impl Fn() -> Result<Stored<F>, Error>,
        before: &Transaction<'_>,
        next: Continuation<'_>,
    ) -> Result<(), Error> {
        // Only a computed field has `assign`, which runs its `set`.
        if F::HAS_HOOKS && self.field.hooks().assign.is_some() {
            with_temporary(
                &mut || self.with_full_path(new_value().and_then(|new| self.assign_to_clone(new))),
                &mut |clone| self.swap_owner(clone, before, next),
            )
        } else {
            with_temporary(&mut || self.with_full_path(new_value()), &mut |new| {
                self.swap(new, before, next)
            })
        }
    }

    /// Swaps the validated value `new` into a field that is not computed, schedules its `on_set`,
    /// and calls `next`. On success, `new` is left holding the old value.
    #[inline]
    pub fn swap(
        &self,
        new: &mut Stored<F>,
        before: &Transaction<'_>,
        next: Continuation<'_>,
    ) -> Result<(), Error> {
        let on_set: &dyn Fn(&_) =
            &|old| self.owner.edit(&mut |owner| order::run_on_set(self.field, owner, old));
        let on_set = self.field.hooks().on_set.and(Some(on_set));
        swap_and_continue(&mut Swap { slot: self, value: new, on_set }, self, before, next)
    }

    /// Returns a clone of the struct on which this computed field's `set` has run with `new`.
    pub fn assign_to_clone(&self, new: Stored<F>) -> Result<F::Owner, Error> {
        inspect(self.owner, |owner| order::assign_to_clone(self.field, owner, new))
            .ok_or_else(value_gone)?
    }

    /// Swaps the whole struct with the clone from [`assign_to_clone`](Self::assign_to_clone), and
    /// calls `next`. This is how a computed field is written.
    pub fn swap_owner(
        &self,
        clone: &mut F::Owner,
        before: &Transaction<'_>,
        next: Continuation<'_>,
    ) -> Result<(), Error> {
        swap_and_continue(
            &mut Swap { slot: self.owner, value: clone, on_set: None },
            self,
            before,
            next,
        )
    }
}

/// The error for a slot whose value no longer exists.
#[cold]
pub(super) fn value_gone() -> Error {
    error!(UnknownField, "this value no longer exists")
}
