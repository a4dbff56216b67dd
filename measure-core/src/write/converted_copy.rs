//! A write to a part of a value that has to be converted before its parts can be reached.
//!
//! With `via = [f64; 2]`, a field of type `Span` has the path `span[1]`, but there is no array in
//! memory to write to. So the `Span` is converted to an array, the entry is changed, and the array
//! is converted back. The same is done for a list whose `with` must see a new entry before it is
//! stored.
//!
//! [`write_part`] is one step of a [transaction](super::transaction): `before` is the transaction
//! so far, and `next` is the rest of it.

use core::cell::{Cell, RefCell};
use core::mem;

use super::location::{Location, Step, add_path};
use super::slot::Slot;
use super::temporary::with_temporary;
use super::transaction::{
    Continuation, CopyPurpose, Original, Transaction, TransactionState, WritePart,
};
use crate::error::Error;
use crate::field::VariantInfo;

/// The conversions between a stored type `S` and the type `V` whose parts are written.
pub(crate) struct StoredConversion<'a, S, V> {
    pub to_value: &'a dyn Fn(&S) -> V,
    pub to_stored: &'a dyn Fn(V) -> Result<S, Error>,
}

/// Calls `write` with a slot for the converted form of the value in `whole`. Each edit of that slot
/// is converted back and stored at once. The write fails if converting back does.
pub(crate) fn write_part<S, V>(
    whole: &dyn Slot<S>,
    conversion: &StoredConversion<'_, S, V>,
    before: &Transaction<'_>,
    write: WritePart<'_, V>,
    next: Continuation<'_>,
) -> Result<(), Error> {
    // Only the first write to a part of `whole` saves the old value. `original` tells later writes
    // that it is saved, and has no `on_set` to run.
    let is_first = before.original_of(whole, CopyPurpose::Conversion).is_none();
    let original = &Original::new(whole, CopyPurpose::Conversion, &|| ());
    with_temporary(&mut || Ok(None), &mut |room_for_old| {
        let (old, refusal) = (is_first.then(|| RefCell::new(room_for_old)), Cell::new(None));
        let copy = ConvertedSlot { whole, conversion, old, refusal, state: before.state };
        write(&copy, &mut |after| match copy.refusal.take() {
            None => next(&after.with_pending(None, Some(original))),
            // The error names a part of `whole`, which need not be the part that was written.
            Some(error) if error.field().is_some() => Err(add_path(whole, error)),
            Some(error) => Err(after.add_path(error)),
        })
    })
}

/// A [`Slot`] that shows a stored `S` as a `V`. It is also the drop guard that restores the `S`.
struct ConvertedSlot<'a, S, V> {
    whole: &'a dyn Slot<S>,
    conversion: &'a StoredConversion<'a, S, V>,
    /// Receives the stored value that the first edit replaces. A rollback restores this value,
    /// since converting back and forth may lose data. The outer `Option` is `None` if an earlier
    /// write of the transaction will restore the value.
    old: Option<RefCell<&'a mut Option<S>>>,
    /// The error from converting back, which [`Slot::edit`] has no way to return.
    refusal: Cell<Option<Error>>,
    /// Whether the transaction has committed or is rolling back.
    state: &'a Cell<TransactionState>,
}

impl<S, V> Location for ConvertedSlot<'_, S, V> {
    fn last_step(&self) -> Option<(&dyn Location, Option<Step<'_>>)> {
        self.whole.last_step()
    }

    fn variant(&self) -> Option<&'static VariantInfo> {
        self.whole.variant()
    }
}

impl<S, V> Slot<V> for ConvertedSlot<'_, S, V> {
    fn read(&self, read: &mut dyn FnMut(&V)) {
        self.whole.read(&mut |stored| read(&(self.conversion.to_value)(stored)));
    }

    fn edit(&self, edit: &mut dyn FnMut(&mut V)) {
        // `drop` restores the whole value. Undoing one part would run the conversions, and `with`,
        // again.
        if self.state.get() == TransactionState::RollingBack {
            return;
        }
        self.whole.edit(&mut |stored| {
            let mut value = (self.conversion.to_value)(stored);
            edit(&mut value);
            match ((self.conversion.to_stored)(value), &self.old) {
                (Ok(new), Some(old)) => {
                    _ = old.borrow_mut().get_or_insert(mem::replace(stored, new))
                }
                (Ok(new), None) => *stored = new,
                (Err(error), _) => self.refusal.set(Some(error)),
            }
        });
    }
}

impl<S, V> Drop for ConvertedSlot<'_, S, V> {
    fn drop(&mut self) {
        if let Some(old) = self.old.as_mut().and_then(|old| old.get_mut().as_mut())
            && TransactionState::must_roll_back(self.state)
        {
            self.whole.edit(&mut |stored| mem::swap(stored, old));
        }
    }
}
