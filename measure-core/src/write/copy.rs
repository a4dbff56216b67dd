//! A write to a part of a value that is stored in another form than it is seen in.

use core::cell::{Cell, RefCell};
use core::mem;

use super::hold::hold;
use super::location::{Location, Step, add_path};
use super::slot::Slot;
use super::transaction::{
    Continuation, Original, Purpose, Transaction, TransactionState, WritePart,
};
use crate::error::Error;
use crate::field::VariantInfo;

/// From what is stored to a value, and back.
pub(crate) struct StoredConversion<'a, S, V> {
    pub there: &'a dyn Fn(&S) -> V,
    pub back: &'a dyn Fn(V) -> Result<S, Error>,
}

/// Lets `inner` write to a converted copy of the value in `whole`, which is converted back.
pub(crate) fn through<S, V>(
    whole: &dyn Slot<S>,
    conversion: &StoredConversion<'_, S, V>,
    earlier: &Transaction<'_>,
    inner: WritePart<'_, V>,
    next: Continuation<'_>,
) -> Result<(), Error> {
    let is_first = earlier.original_of(whole, Purpose::Conversion).is_none();
    let original = &Original::new(whole, Purpose::Conversion, &|| ());
    hold(&mut || Ok(None), &mut |old| {
        let (old, refusal) = (is_first.then(|| RefCell::new(old)), Cell::new(None));
        let copy = CopySlot { whole, conversion, old, refusal, state: earlier.state };
        inner(&copy, &mut |done| match copy.refusal.take() {
            None => next(&done.with_pending(None, Some(original))),
            Some(error) if error.field().is_some() => Err(add_path(whole, error)),
            Some(error) => Err(done.add_path(error)),
        })
    })
}

struct CopySlot<'a, S, V> {
    whole: &'a dyn Slot<S>,
    conversion: &'a StoredConversion<'a, S, V>,
    /// What was stored at first. To convert it there and back again might change it. This is `None`
    /// if an earlier write will restore it.
    old: Option<RefCell<&'a mut Option<S>>>,
    refusal: Cell<Option<Error>>,
    state: &'a Cell<TransactionState>,
}

impl<S, V> Location for CopySlot<'_, S, V> {
    fn last_step(&self) -> Option<(&dyn Location, Option<Step<'_>>)> {
        self.whole.last_step()
    }

    fn variant(&self) -> Option<&'static VariantInfo> {
        self.whole.variant()
    }
}

impl<S, V> Slot<V> for CopySlot<'_, S, V> {
    fn look(&self, look: &mut dyn FnMut(&V)) {
        self.whole.look(&mut |stored| look(&(self.conversion.there)(stored)));
    }

    fn edit(&self, edit: &mut dyn FnMut(&mut V)) {
        if self.state.get() == TransactionState::RollingBack {
            return;
        }
        self.whole.edit(&mut |stored| {
            let mut value = (self.conversion.there)(stored);
            edit(&mut value);
            match ((self.conversion.back)(value), &self.old) {
                (Ok(new), Some(old)) => {
                    _ = old.borrow_mut().get_or_insert(mem::replace(stored, new))
                }
                (Ok(new), None) => *stored = new,
                (Err(error), _) => self.refusal.set(Some(error)),
            }
        });
    }
}

impl<S, V> Drop for CopySlot<'_, S, V> {
    fn drop(&mut self) {
        if let Some(old) = self.old.as_mut().and_then(|old| old.get_mut().as_mut())
            && TransactionState::must_roll_back(self.state)
        {
            self.whole.edit(&mut |stored| mem::swap(stored, old));
        }
    }
}
