//! A write to a part of a field, such as `gains[1]` or `pump.flow`, inside a transaction.
//!
//! Writes by path (`by_name/walk/set/field.rs`) and through `Descriptor::then` call these methods,
//! and pass a closure `write` that changes the part. This file adds the field's `with`, `check` and
//! `on_set`, which all take the whole value. To *intercept* a value is to pass it through `with`,
//! which may change or refuse it.
//!
//! | the field has | what happens | where |
//! | --- | --- | --- |
//! | `check` | it runs after all the writes | `after_part_written` |
//! | `on_set` | the old value is copied before the first write | `edit_part_with_copy` |
//! | `with`, and is `nested` | `with` runs after the part is stored | `intercept_and_swap` |
//! | `with`, and is not | `with` runs before the part is stored | `edit_intercepted_part` |
//!
//! The value has two types. For `#[measure(unit = "cm")] sides: [u8; 3]`, [`Stored<F>`] is the
//! declared type `[u8; 3]`, and [`ValueOf<F>`] is `[Length; 3]`, which the user's functions take.
//!
//! `next` is the rest of the [transaction](super::transaction). `before` is the transaction before
//! the part is written, and `after` includes that write. The cases are separate functions so that a
//! debug build has only one case's temporaries on the stack while `next` runs.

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
    /// its `with` or `on_set` needs a copy and the derive gave no `snapshot` function to make one.
    ///
    /// A caller can skip this test unless [`Spec::HAS_HOOKS`]. Without hooks it is false only for a
    /// computed field with no `set`, which [`order::require_writable`] has refused as read-only.
    #[inline]
    pub fn has_writable_parts(&self) -> bool {
        !self.field.info().is_computed()
            && (!self.needs_whole_value() || self.field.hooks().snapshot.is_some())
    }

    /// Whether the field's `with` must see a new entry as it was given, before it is stored.
    ///
    /// This is false for a `nested` field. Its parts are written in place, where their own `check`
    /// and `on_set` will find them.
    #[inline]
    pub fn intercepts_before_store(&self) -> bool {
        order::is_intercepted(self.field) && !self.field.info().is_nested()
    }

    /// Calls `write` to change a part of the field, and then treats the change as a write to the
    /// whole field: schedules its `check` and `on_set`, and runs the `with` of a `nested` field.
    ///
    /// `F::HAS_HOOKS` is true for a field with any of `with`, `on_set`, `on_get` and `set`. Testing
    /// that constant first keeps the rest of a branch from being compiled for other fields.
    #[inline(always)]
    pub fn edit_part(
        &self,
        before: &Transaction<'_>,
        write: &mut impl FnMut(&dyn Slot<Stored<F>>, Continuation<'_>) -> Result<(), Error>,
        next: Continuation<'_>,
    ) -> Result<(), Error> {
        if F::HAS_HOOKS && self.needs_whole_value() {
            self.edit_part_with_copy(before, write, next)
        } else {
            self.edit_part_without_copy(write, next)
        }
    }

    /// [`edit_part`](Self::edit_part), for a field that has neither `with` nor `on_set`.
    #[inline]
    fn edit_part_without_copy(
        &self,
        write: &mut impl FnMut(&dyn Slot<Stored<F>>, Continuation<'_>) -> Result<(), Error>,
        next: Continuation<'_>,
    ) -> Result<(), Error> {
        // A computed field that gets this far has a `set`, which takes only a whole value.
        if F::HAS_HOOKS && self.field.info().is_computed() {
            self.with_full_path(Err(part_not_writable()))
        } else if self.field.has_check() {
            write(self, &mut |after| self.after_part_written(None, after, next))
        } else {
            write(self, next)
        }
    }

    /// [`edit_part`](Self::edit_part), for a field that has a `with` or an `on_set`. All the writes
    /// to the field's parts share one copy of the old value.
    fn edit_part_with_copy(
        &self,
        before: &Transaction<'_>,
        write: &mut impl FnMut(&dyn Slot<Stored<F>>, Continuation<'_>) -> Result<(), Error>,
        next: Continuation<'_>,
    ) -> Result<(), Error> {
        // An earlier write to another part of this field may have made the copy.
        if let original @ Some(_) = before.original_of(self, CopyPurpose::WithOrOnSet) {
            return write(self, &mut |after| self.after_part_written(original, after, next));
        }
        with_temporary(&mut || self.old_for_on_set(), &mut |old| {
            let on_set = || self.run_on_set(old.as_ref());
            let original = &Original::new(self, CopyPurpose::WithOrOnSet, &on_set);
            write(self, &mut |after| self.after_part_written(Some(original), after, next))
        })
    }

    /// Copies the whole value if the field has an `on_set`. Fails if the parts cannot be written.
    fn old_for_on_set(&self) -> Result<Option<ValueOf<F>>, Error> {
        if !self.has_writable_parts() {
            return self.with_full_path(Err(part_not_writable()));
        }
        self.field.hooks().on_set.map(|_| self.snapshot()).transpose()
    }

    fn run_on_set(&self, old: Option<&ValueOf<F>>) {
        if let Some((on_set, old)) = self.field.hooks().on_set.zip(old) {
            self.owner.edit(&mut |owner| on_set(owner, old));
        }
    }

    /// [`edit_part`](Self::edit_part), for a field that [intercepts before it
    /// stores](Self::intercepts_before_store). `write` edits a copy of type [`ValueOf<F>`], which
    /// then passes through `with` and is converted back. So `with` can clamp `sides[0] = 3 m`
    /// although a `u8` cannot hold 300 cm.
    pub fn edit_intercepted_part(
        &self,
        before: &Transaction<'_>,
        write: WritePart<'_, ValueOf<F>>,
        next: Continuation<'_>,
    ) -> Result<(), Error> {
        let Some(snapshot) = self.field.hooks().snapshot else {
            return self.with_full_path(Err(part_not_writable()));
        };
        let conversion = &StoredConversion {
            to_value: &|stored| snapshot(stored, self.field.info()),
            to_stored: &|value| order::intercept_and_convert(self.field, value),
        };
        self.edit_part(
            before,
            &mut |slot, next| converted_copy::write_part(slot, conversion, before, write, next),
            next,
        )
    }

    /// Continues after a part was written: schedules the field's `check` and `on_set`, runs its
    /// `with` unless that has run already, and calls `next`. `original` holds the `on_set`, and is
    /// `None` for a field that has neither `with` nor `on_set`.
    fn after_part_written(
        &self,
        original: Option<&Original<'_>>,
        after: &Transaction<'_>,
        next: Continuation<'_>,
    ) -> Result<(), Error> {
        let check = |reject: Reject<'_>| self.check_field(reject);
        // This also counts the write in `original`, so `is_shared` is true from the field's second
        // write on.
        let scheduled = &after.with_pending(Some(&check), original);
        if !F::HAS_HOOKS || !order::is_intercepted(self.field) || self.intercepts_before_store() {
            next(scheduled)
        } else if original.is_some_and(Original::is_shared) {
            self.intercept_in_place(scheduled, next)
        } else {
            self.intercept_and_swap(scheduled, next)
        }
    }

    /// Replaces the field with the result of its `with`, and keeps the replaced value for rolling
    /// back.
    fn intercept_and_swap(
        &self,
        after: &Transaction<'_>,
        next: Continuation<'_>,
    ) -> Result<(), Error> {
        with_temporary(&mut || self.intercepted(after), &mut |changed| {
            let swap = &mut Swap { slot: self, value: changed, on_set: None };
            let _guard = SwapGuard::new(swap, after);
            next(after)
        })
    }

    /// Replaces the field with the result of its `with`, and keeps nothing. An earlier write to
    /// this field has called [`intercept_and_swap`](Self::intercept_and_swap), whose rollback also
    /// undoes this change.
    fn intercept_in_place(
        &self,
        after: &Transaction<'_>,
        next: Continuation<'_>,
    ) -> Result<(), Error> {
        self.store_intercepted(after)?;
        next(after)
    }

    /// Not inlined, so that the new value is off the stack before the continuation runs.
    #[inline(never)]
    fn store_intercepted(&self, after: &Transaction<'_>) -> Result<(), Error> {
        let mut changed = self.intercepted(after)?;
        self.edit(&mut |stored| core::mem::swap(stored, &mut changed));
        Ok(())
    }

    /// Runs the field's `with` on a copy of the current value, and returns the value to store.
    fn intercepted(&self, after: &Transaction<'_>) -> Result<Stored<F>, Error> {
        let changed =
            self.snapshot().and_then(|value| order::intercept_and_convert(self.field, value));
        changed.map_err(|error| after.add_path(error))
    }

    /// Runs the field's `check` on its current value. `reject` turns the reason that the check
    /// gives into an error.
    fn check_field(&self, reject: Reject<'_>) -> Result<(), Error> {
        // `with` may have changed any part, so then the bounds and the pattern of every part are
        // tested before `check`. Otherwise the write has tested the one part that changed.
        let check = |stored: &_| match F::HAS_HOOKS && order::is_intercepted(self.field) {
            true => order::verify_out_of_line(self.field, stored, reject),
            false => self.field.check(stored, reject),
        };
        // A field that is gone has nothing to check: the `with` of an enclosing list may have
        // removed its entry, for example. The transaction gives the error the path of the part that
        // was written, so `flattened` moves a path to any other part into the message.
        inspect(self, check).unwrap_or(Ok(())).map_err(Error::flattened)
    }

    /// Copies the field's current value for `with` or `on_set`. They cannot run without it, so here
    /// a field that [no longer exists](Slot) is an error.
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
