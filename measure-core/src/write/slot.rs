//! [`Slot`], which stands in for a `&mut` to a nested value during a
//! [transaction](super::transaction).
//!
//! A write to `tanks[0].depth` cannot keep a `&mut` to the depth. While the write waits to be
//! committed or rolled back, the checks borrow the whole tank and the whole root (the struct that
//! the path starts at), and the other writes of a batch borrow the root mutably. So a slot stores
//! only how to get to its value: the parent's slot, and a field or a key. Each access follows that
//! chain down from the root, and the borrow ends when the access returns.

use core::cell::RefCell;

use super::location::{Location, Step};

/// Gives temporary access to a `T` somewhere inside the root value of a transaction.
///
/// The methods do not call their closure if the value no longer exists. That happens when the
/// user's code (a `with`, an `on_set` or a computed field's `set`) has cleared the list that held
/// the value, or changed the variant that had it.
///
/// The closure must not use another slot, since the root is borrowed.
pub trait Slot<T>: Location {
    /// Calls `read` with a reference to the value.
    fn read(&self, read: &mut dyn FnMut(&T));

    /// Calls `edit` with a mutable reference to the value.
    fn edit(&self, edit: &mut dyn FnMut(&mut T));
}

/// The slot of the outermost value, at which every chain of slots starts.
pub(super) struct RootSlot<'a, T>(pub RefCell<&'a mut T>);

impl<T> Location for RootSlot<'_, T> {
    fn last_step(&self) -> Option<(&dyn Location, Option<Step<'_>>)> {
        None
    }
}

impl<T> Slot<T> for RootSlot<'_, T> {
    #[inline]
    fn read(&self, read: &mut dyn FnMut(&T)) {
        read(&self.0.borrow());
    }

    #[inline]
    fn edit(&self, edit: &mut dyn FnMut(&mut T)) {
        edit(&mut self.0.borrow_mut());
    }
}

/// Calls `read` on the value in `slot` and returns the result, or `None` if the value no longer
/// exists.
#[inline]
pub(crate) fn inspect<T, R>(slot: &dyn Slot<T>, read: impl FnOnce(&T) -> R) -> Option<R> {
    let (mut read, mut result) = (Some(read), None);
    slot.read(&mut |value| result = read.take().map(|read| read(value)));
    result
}
