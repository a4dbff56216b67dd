//! A write to a part of a field, such as `gains[1]` or `pump.flow`, inside a transaction.
//!
//! The field's `with`, `check` and `on_set` take the whole value, so they need more than the write
//! to the part:
//!
//! - `check` is added to the transaction's pending checks.
//! - `on_set` needs the whole old value, so the field is copied before its first part is written.
//! - `with` on a `nested` field runs after the part is written, and its result replaces the field.
//! - `with` on any other field runs before the new entry is stored, on a converted copy of the
//!   field. It can then clamp an entry that the declared type could not hold.
//!
//! Each case has its own function, so that a debug build has only that case's temporaries on the
//! stack while the [continuation](super::transaction) runs.

use super::converted_copy::{self, StoredConversion};
use super::field_slot::{FieldSlot, value_gone};
use super::has_fields::Reject;
use super::order;
use super::slot::{Slot, inspect};
use super::spec::{Spec, Stored, ValueOf};
use super::temporary::with_temporary;
use super::transaction::{
    Continuation, CopyPurpose, Original, Swap, SwapGuard, Transaction, WritePart,
};
use crate::error::{Error, error};

impl<F: Spec> FieldSlot<'_, F> {
    /// Whether the field has a `with` or an `on_set`, which need a copy of the whole value.
    #[inline]
    fn needs_whole_value(&self) -> bool {
        order::is_intercepted(self.field) || self.field.hooks().on_set.is_some()
    }

    /// Whether a path may write to a part of the field. It may not if the field is computed, or if
    /// its hooks need a copy that cannot be made.
    ///
    /// Callers can skip this test for a field with no hooks. Such a field is read-only if it is
    /// computed, and the write has then been refused already.
    #[inline]
    pub fn has_writable_parts(&self) -> bool {
        !self.field.info().is_computed()
            && (!self.needs_whole_value() || self.field.hooks().snapshot.is_some())
    }

    /// Whether the field's `with` must see a new entry as it was given, before it is stored.
    ///
    /// This is false for a `nested` field. Its parts are written in place, where their own checks
    /// and hooks will find them.
    #[inline]
    pub fn intercepts_before_store(&self) -> bool {
        order::is_intercepted(self.field) && !self.field.info().is_nested()
    }

    /// Calls `write` to change a part of the field, and then treats the change as a write to the
    /// whole field: runs its `with`, and schedules its `check` and `on_set`.
    #[inline(always)]
    pub fn edit_part(
        &self,
        earlier: &Transaction<'_>,
        write: &mut impl FnMut(&dyn Slot<Stored<F>>, Continuation<'_>) -> Result<(), Error>,
        next: Continuation<'_>,
    ) -> Result<(), Error> {
        if F::HAS_HOOKS && self.needs_whole_value() {
            self.edit_part_with_hooks(earlier, write, next)
        } else {
            self.edit_part_without_hooks(write, next)
        }
    }

    /// [`edit_part`](Self::edit_part), for a field that has neither `with` nor `on_set`.
    #[inline]
    fn edit_part_without_hooks(
        &self,
        write: &mut impl FnMut(&dyn Slot<Stored<F>>, Continuation<'_>) -> Result<(), Error>,
        next: Continuation<'_>,
    ) -> Result<(), Error> {
        if F::HAS_HOOKS && self.field.info().is_computed() {
            self.with_path(Err(part_not_writable()))
        } else if self.field.has_check() {
            write(self, &mut |done| self.after_part_written(None, done, next))
        } else {
            write(self, next)
        }
    }

    /// [`edit_part`](Self::edit_part), for a field that has a `with` or an `on_set`. All the writes
    /// to the field's parts share one copy of the old value.
    fn edit_part_with_hooks(
        &self,
        earlier: &Transaction<'_>,
        write: &mut impl FnMut(&dyn Slot<Stored<F>>, Continuation<'_>) -> Result<(), Error>,
        next: Continuation<'_>,
    ) -> Result<(), Error> {
        if let original @ Some(_) = earlier.original_of(self, CopyPurpose::Hooks) {
            return write(self, &mut |done| self.after_part_written(original, done, next));
        }
        with_temporary(&mut || self.old_for_on_set(), &mut |old| {
            let hook = || self.run_on_set(old.as_ref());
            let original = &Original::new(self, CopyPurpose::Hooks, &hook);
            write(self, &mut |done| self.after_part_written(Some(original), done, next))
        })
    }

    /// Copies the whole value if the field has an `on_set`. Fails if the parts cannot be written.
    fn old_for_on_set(&self) -> Result<Option<ValueOf<F>>, Error> {
        if !self.has_writable_parts() {
            return self.with_path(Err(part_not_writable()));
        }
        self.field.hooks().on_set.map(|_| self.snapshot()).transpose()
    }

    fn run_on_set(&self, old: Option<&ValueOf<F>>) {
        if let Some((on_set, old)) = self.field.hooks().on_set.zip(old) {
            self.owner.edit(&mut |owner| on_set(owner, old));
        }
    }

    /// [`edit_part`](Self::edit_part), for a field that [intercepts before it
    /// stores](Self::intercepts_before_store). `write` edits a copy of the type that `with` takes,
    /// and the copy passes through `with` as it is converted back.
    pub fn edit_intercepted_part(
        &self,
        earlier: &Transaction<'_>,
        write: WritePart<'_, ValueOf<F>>,
        next: Continuation<'_>,
    ) -> Result<(), Error> {
        let Some(snapshot) = self.field.hooks().snapshot else {
            return self.with_path(Err(part_not_writable()));
        };
        let conversion = &StoredConversion {
            to_value: &|stored| snapshot(stored, self.field.info()),
            to_stored: &|value| order::intercept_and_convert(self.field, value),
        };
        self.edit_part(
            earlier,
            &mut |slot, next| converted_copy::write_part(slot, conversion, earlier, write, next),
            next,
        )
    }

    /// Continues after a part was written: schedules the field's `check` and `on_set`, runs its
    /// `with` unless that has run already, and calls `next`.
    fn after_part_written(
        &self,
        original: Option<&Original<'_>>,
        earlier: &Transaction<'_>,
        next: Continuation<'_>,
    ) -> Result<(), Error> {
        let check = |reject: Reject<'_>| self.check_field(reject);
        let done = &earlier.with_pending(Some(&check), original);
        if !F::HAS_HOOKS || !order::is_intercepted(self.field) || self.intercepts_before_store() {
            next(done)
        } else if original.is_some_and(Original::is_shared) {
            self.intercept_in_place(done, next)
        } else {
            self.intercept_and_swap(done, next)
        }
    }

    /// Replaces the field with the result of its `with`, and keeps the replaced value for rolling
    /// back.
    fn intercept_and_swap(
        &self,
        done: &Transaction<'_>,
        next: Continuation<'_>,
    ) -> Result<(), Error> {
        with_temporary(&mut || self.intercepted(done), &mut |changed| {
            let swap = &mut Swap { slot: self, value: changed, hook: None };
            let _guard = SwapGuard::new(swap, done);
            next(done)
        })
    }

    /// Replaces the field with the result of its `with`, and keeps nothing. An earlier write to
    /// this field has called [`intercept_and_swap`](Self::intercept_and_swap), whose rollback also
    /// undoes this change.
    fn intercept_in_place(
        &self,
        done: &Transaction<'_>,
        next: Continuation<'_>,
    ) -> Result<(), Error> {
        self.store_intercepted(done)?;
        next(done)
    }

    /// Not inlined, so that the new value is off the stack before the continuation runs.
    #[inline(never)]
    fn store_intercepted(&self, done: &Transaction<'_>) -> Result<(), Error> {
        let mut changed = self.intercepted(done)?;
        self.edit(&mut |stored| core::mem::swap(stored, &mut changed));
        Ok(())
    }

    /// Runs the field's `with` on a copy of the current value, and returns the value to store.
    fn intercepted(&self, done: &Transaction<'_>) -> Result<Stored<F>, Error> {
        let changed =
            self.snapshot().and_then(|value| order::intercept_and_convert(self.field, value));
        changed.map_err(|error| done.add_path(error))
    }

    /// Runs the field's `check` on its current value.
    fn check_field(&self, reject: Reject<'_>) -> Result<(), Error> {
        // `with` may have changed any part, so then all of them are checked.
        let check = |stored: &_| match F::HAS_HOOKS && order::is_intercepted(self.field) {
            true => order::verify_out_of_line(self.field, stored, reject),
            false => self.field.check(stored, reject),
        };
        inspect(self, check).unwrap_or(Ok(())).map_err(Error::flattened)
    }

    /// Copies the field's current value, as the type that its hooks take.
    fn snapshot(&self) -> Result<ValueOf<F>, Error> {
        let snapshot = self.field.hooks().snapshot.ok_or_else(part_not_writable)?;
        inspect(self, |stored| snapshot(stored, self.field.info())).ok_or_else(value_gone)
    }
}

/// The error for a write to a part of a field that can only be replaced as a whole.
#[cold]
pub(crate) fn part_not_writable() -> Error {
    error!(Unsupported, "this field can only be set as a whole")
}
