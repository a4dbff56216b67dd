//! A write to a whole field, as a step of a transaction.

use super::hold::hold;
use super::layout::HasFields;
use super::location::{Location, Step, add_path};
use super::order;
use super::slot::{Slot, inspect};
use super::spec::{Spec, Stored};
use super::transaction::{Continuation, Swap, Transaction, exchange};
use crate::error::{Error, error};
use crate::field::VariantInfo;

/// A field of the struct or the enum that is in another slot.
pub(crate) struct FieldSlot<'a, F: Spec> {
    pub field: &'a F,
    pub owner: &'a dyn Slot<F::Owner>,
}

impl<F: Spec> Location for FieldSlot<'_, F> {
    fn last_step(&self) -> Option<(&dyn Location, Option<Step<'_>>)> {
        Some((self.owner, Step::to(self.field.info())))
    }

    fn variant(&self) -> Option<&'static VariantInfo> {
        F::Owner::VARIANTS.iter().find(|variant| variant.indices().contains(&self.field.index()))
    }
}

impl<F: Spec> Slot<Stored<F>> for FieldSlot<'_, F> {
    #[inline]
    fn look(&self, look: &mut dyn FnMut(&Stored<F>)) {
        self.owner.look(&mut |owner| {
            if self.is_in(owner) {
                look(&self.field.get(owner));
            }
        });
    }

    #[inline]
    fn edit(&self, edit: &mut dyn FnMut(&mut Stored<F>)) {
        self.owner.edit(&mut |owner| self.field.edit(owner, edit));
    }
}

impl<F: Spec> FieldSlot<'_, F> {
    /// Whether `owner` is of the variant that has the field.
    #[inline]
    fn is_in(&self, owner: &F::Owner) -> bool {
        F::Owner::fields_of(owner.variant()).contains(&self.field.index())
    }

    /// Puts the field's whole path on an error.
    #[inline]
    pub fn with_path<T>(&self, result: Result<T, Error>) -> Result<T, Error> {
        result.map_err(|error| add_path(self, error))
    }

    /// Replaces the field by the value that `admit` gives.
    #[inline]
    pub fn replace(
        &self,
        admit: &impl Fn() -> Result<Stored<F>, Error>,
        earlier: &Transaction<'_>,
        next: Continuation<'_>,
    ) -> Result<(), Error> {
        if F::HAS_HOOKS && self.field.hooks().assign.is_some() {
            hold(&mut || self.with_path(admit().and_then(|new| self.assigned(new))), &mut |copy| {
                self.swap_owner(copy, earlier, next)
            })
        } else {
            hold(&mut || self.with_path(admit()), &mut |new| self.swap(new, earlier, next))
        }
    }

    /// Swaps an admitted value with that of a stored field.
    #[inline]
    pub fn swap(
        &self,
        new: &mut Stored<F>,
        earlier: &Transaction<'_>,
        next: Continuation<'_>,
    ) -> Result<(), Error> {
        let hook: &dyn Fn(&_) =
            &|old| self.owner.edit(&mut |owner| order::run_on_set(self.field, owner, old));
        let hook = self.field.hooks().on_set.and(Some(hook));
        exchange(&mut Swap { slot: self, value: new, hook }, self, earlier, next)
    }

    /// A copy of the struct, in which this computed field has been given an admitted value.
    pub fn assigned(&self, new: Stored<F>) -> Result<F::Owner, Error> {
        inspect(self.owner, |owner| order::assigned(self.field, owner, new)).ok_or_else(gone)?
    }

    /// Swaps the struct with the copy that [`assigned`](Self::assigned) gave.
    pub fn swap_owner(
        &self,
        copy: &mut F::Owner,
        earlier: &Transaction<'_>,
        next: Continuation<'_>,
    ) -> Result<(), Error> {
        exchange(&mut Swap { slot: self.owner, value: copy, hook: None }, self, earlier, next)
    }
}

#[cold]
pub(super) fn gone() -> Error {
    error!(UnknownField, "this value no longer exists")
}
