//! Reaches a value again and again during a transaction, without keeping it borrowed.

use core::cell::RefCell;

use super::location::{Location, Step};

/// Reaches a value from the root each time that it is asked, and so keeps nothing borrowed between.
///
/// It calls nothing if the value is gone, as after a hook that has cleared a list.
pub trait Slot<T>: Location {
    /// Lends the value.
    fn look(&self, look: &mut dyn FnMut(&T));

    /// Lends the value, to be changed.
    fn edit(&self, edit: &mut dyn FnMut(&mut T));
}

/// The value that a transaction is on.
pub(super) struct Root<'a, T>(pub RefCell<&'a mut T>);

impl<T> Location for Root<'_, T> {
    fn last_step(&self) -> Option<(&dyn Location, Option<Step<'_>>)> {
        None
    }
}

impl<T> Slot<T> for Root<'_, T> {
    #[inline]
    fn look(&self, look: &mut dyn FnMut(&T)) {
        look(&self.0.borrow());
    }

    #[inline]
    fn edit(&self, edit: &mut dyn FnMut(&mut T)) {
        edit(&mut self.0.borrow_mut());
    }
}

/// The result of `look` for the value in `slot`, or `None` if the value is gone.
#[inline]
pub(crate) fn inspect<T, R>(slot: &dyn Slot<T>, look: impl FnOnce(&T) -> R) -> Option<R> {
    let (mut look, mut result) = (Some(look), None);
    slot.look(&mut |value| result = look.take().map(|look| look(value)));
    result
}
