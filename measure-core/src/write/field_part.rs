//! A write to a part of a field, such as one entry of a list. The field's `with`, `check` and `on_set`
//! still see the whole value.
//!
//! Each case has a function of its own, so that a debug build has only that case's temporaries on the
//! stack while the continuation runs.

use super::copy::{self, StoredConversion};
use super::field_slot::{FieldSlot, gone};
use super::hold::hold;
use super::layout::Reject;
use super::order;
use super::slot::{Slot, inspect};
use super::spec::{Spec, Stored, ValueOf};
use super::transaction::{Continuation, Original, Purpose, Swap, Swapped, Transaction, WritePart};
use crate::error::{Error, error};

impl<F: Spec> FieldSlot<'_, F> {
    /// Whether `with` or `on_set` has to see the whole value after a write to a part of it.
    #[inline]
    fn needs_whole_value(&self) -> bool {
        order::is_intercepted(self.field) || self.field.hooks().on_set.is_some()
    }

    /// Whether a path may write to a part of the field. It always may if the field has no hooks, since
    /// a computed one is then read-only.
    #[inline]
    pub fn has_writable_parts(&self) -> bool {
        !self.field.info().is_computed()
            && (!self.needs_whole_value() || self.field.hooks().snapshot.is_some())
    }

    /// Whether `with` sees a new entry as it was given, before it is stored. What is nested is
    /// instead written in place, where its own checks and hooks will find it.
    #[inline]
    pub fn with_comes_first(&self) -> bool {
        order::is_intercepted(self.field) && !self.field.info().is_nested()
    }

    /// Lets `write` change a part of the field, and then treats that as a write to the field.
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

    #[inline]
    fn edit_part_without_hooks(
        &self,
        write: &mut impl FnMut(&dyn Slot<Stored<F>>, Continuation<'_>) -> Result<(), Error>,
        next: Continuation<'_>,
    ) -> Result<(), Error> {
        if F::HAS_HOOKS && self.field.info().is_computed() {
            self.with_path(Err(only_whole()))
        } else if self.field.has_check() {
            write(self, &mut |done| self.after_part(None, done, next))
        } else {
            write(self, next)
        }
    }

    /// [`edit_part`](Self::edit_part), for a field whose hooks need a copy of the old value. All the
    /// writes to its parts share one.
    fn edit_part_with_hooks(
        &self,
        earlier: &Transaction<'_>,
        write: &mut impl FnMut(&dyn Slot<Stored<F>>, Continuation<'_>) -> Result<(), Error>,
        next: Continuation<'_>,
    ) -> Result<(), Error> {
        if let original @ Some(_) = earlier.original_of(self, Purpose::Hooks) {
            return write(self, &mut |done| self.after_part(original, done, next));
        }
        hold(&mut || self.old_for_on_set(), &mut |old| {
            let hook = || self.run_on_set(old.as_ref());
            let original = &Original::new(self, Purpose::Hooks, &hook);
            write(self, &mut |done| self.after_part(Some(original), done, next))
        })
    }

    /// A copy of the whole value, if the field has an `on_set`.
    fn old_for_on_set(&self) -> Result<Option<ValueOf<F>>, Error> {
        if !self.has_writable_parts() {
            return self.with_path(Err(only_whole()));
        }
        self.field.hooks().on_set.map(|_| self.snapshot()).transpose()
    }

    fn run_on_set(&self, old: Option<&ValueOf<F>>) {
        if let Some((on_set, old)) = self.field.hooks().on_set.zip(old) {
            self.owner.edit(&mut |owner| on_set(owner, old));
        }
    }

    /// [`edit_part`](Self::edit_part), for a field whose [`with` comes first](Self::with_comes_first).
    pub fn edit_part_before_with(
        &self,
        earlier: &Transaction<'_>,
        write: WritePart<'_, ValueOf<F>>,
        next: Continuation<'_>,
    ) -> Result<(), Error> {
        let Some(snapshot) = self.field.hooks().snapshot else {
            return self.with_path(Err(only_whole()));
        };
        let conversion = &StoredConversion {
            there: &|stored| snapshot(stored, self.field.info()),
            back: &|value| order::intercepted(self.field, value),
        };
        self.edit_part(
            earlier,
            &mut |slot, next| copy::through(slot, conversion, earlier, write, next),
            next,
        )
    }

    /// Runs the `with` of a field whose part was written, and adds its check and its hook.
    fn after_part(
        &self,
        original: Option<&Original<'_>>,
        earlier: &Transaction<'_>,
        next: Continuation<'_>,
    ) -> Result<(), Error> {
        let check = |reject: Reject<'_>| self.check_whole(reject);
        let done = &earlier.with_pending(Some(&check), original);
        if !F::HAS_HOOKS || !order::is_intercepted(self.field) || self.with_comes_first() {
            next(done)
        } else if original.is_some_and(Original::is_shared) {
            self.intercept_in_place(done, next)
        } else {
            self.intercept_and_swap(done, next)
        }
    }

    /// Runs `with` on the whole field, and keeps the old value for a roll back.
    fn intercept_and_swap(
        &self,
        done: &Transaction<'_>,
        next: Continuation<'_>,
    ) -> Result<(), Error> {
        hold(&mut || self.intercepted(done), &mut |changed| {
            let swap = &mut Swap { slot: self, value: changed, hook: None };
            let _swapped = Swapped::new(swap, done);
            next(done)
        })
    }

    /// Runs `with` on the whole field, where an earlier write has kept the old value.
    fn intercept_in_place(
        &self,
        done: &Transaction<'_>,
        next: Continuation<'_>,
    ) -> Result<(), Error> {
        self.store_intercepted(done)?;
        next(done)
    }

    #[inline(never)]
    fn store_intercepted(&self, done: &Transaction<'_>) -> Result<(), Error> {
        let mut changed = self.intercepted(done)?;
        self.edit(&mut |stored| core::mem::swap(stored, &mut changed));
        Ok(())
    }

    fn intercepted(&self, done: &Transaction<'_>) -> Result<Stored<F>, Error> {
        let changed = self.snapshot().and_then(|value| order::intercepted(self.field, value));
        changed.map_err(|error| done.add_path(error))
    }

    fn check_whole(&self, reject: Reject<'_>) -> Result<(), Error> {
        // `with` may have changed any part, so then all of them are checked.
        let check = |stored: &_| match F::HAS_HOOKS && order::is_intercepted(self.field) {
            true => order::verify_by_name(self.field, stored, reject),
            false => self.field.check(stored, reject),
        };
        inspect(self, check).unwrap_or(Ok(())).map_err(Error::flattened)
    }

    fn snapshot(&self) -> Result<ValueOf<F>, Error> {
        let snapshot = self.field.hooks().snapshot.ok_or_else(only_whole)?;
        inspect(self, |stored| snapshot(stored, self.field.info())).ok_or_else(gone)
    }
}

#[cold]
pub(crate) fn only_whole() -> Error {
    error!(Unsupported, "this field can only be written whole")
}
