//! [`Then`], the descriptor of a nested field, such as `Cart::FRONT.then(Wheel::RIM)`.
//!
//! A write is a [`transaction`], in which `before` is the writes so far and `next` is the rest.
//! [`Route`] describes the methods whose names start with `__`.

use core::any::type_name;
use core::borrow::{Borrow, BorrowMut};

use super::{Descriptor, InnerWrite, Route};
use crate::error::{Error, error};
use crate::field::FieldInfo;
use crate::write::transaction::{self, WriteCount};
use crate::write::{Continuation, Location, REJECT, Reject, Slot, Step, Transaction, WritePart};

/// The [`Descriptor`] of a field inside a field, which [`Descriptor::then`] makes.
///
/// `A` is the outer field's descriptor, and `B` the inner field's. A write runs the checks of every
/// field and struct on the path, innermost first, and then their hooks in the same order.
///
/// ```
/// use measure::prelude::*;
/// use measure::units::INCHES;
///
/// #[derive(Measured)]
/// struct Wheel {
///     #[measure(unit = "in", max = 24)]
///     rim: f64,
/// }
///
/// #[derive(Measured)]
/// struct Cart {
///     #[measure(nested)]
///     front: Wheel,
/// }
///
/// let mut cart = Cart { front: Wheel { rim: 16.0 } };
/// let error = Cart::FRONT.then(Wheel::RIM).set(&mut cart, (26, INCHES)).unwrap_err();
/// assert_eq!(error.field(), Some("front.rim"));
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Then<A, B> {
    pub(super) outer: A,
    pub(super) inner: B,
}

/// Turns a slot of `V` into a slot of what `V` can be borrowed as, such as the `T` of a `Box<T>`.
struct BorrowedSlot<'a, V>(&'a dyn Slot<V>);

impl<V> Location for BorrowedSlot<'_, V> {
    fn last_step(&self) -> Option<(&dyn Location, Option<Step<'_>>)> {
        self.0.last_step()
    }
}

impl<V: BorrowMut<T>, T> Slot<T> for BorrowedSlot<'_, V> {
    fn read(&self, read: &mut dyn FnMut(&T)) {
        self.0.read(&mut |value| read(value.borrow()));
    }

    fn edit(&self, edit: &mut dyn FnMut(&mut T)) {
        self.0.edit(&mut |value| edit(value.borrow_mut()));
    }
}

impl<A: Descriptor<Value: BorrowMut<B::Owner>>, B: Descriptor> Then<A, B> {
    /// Calls `write` with the slot of the struct that the outer field holds, and then schedules
    /// that struct's `check`.
    fn enter_outer(
        &self,
        owner: &dyn Slot<A::Owner>,
        before: &Transaction<'_>,
        write: WritePart<'_, B::Owner>,
        next: Continuation<'_>,
    ) -> Result<(), Error> {
        let mut write_borrowed = |value: &dyn Slot<A::Value>, next: Continuation<'_>| {
            let (slot, check) = (&BorrowedSlot(value), self.inner.__check_owner());
            write(slot, &mut |after| transaction::check_later(slot, &check, after, next))
        };
        let context = InnerWrite { before, inner_owner: type_name::<B::Owner>() };
        self.outer.__enter(owner, context, &mut write_borrowed, next)
    }
}

impl<A: Descriptor<Value: BorrowMut<B::Owner>>, B: Descriptor> Descriptor for Then<A, B> {
    type Owner = A::Owner;
    type Value = B::Value;

    fn info(&self) -> &'static FieldInfo {
        self.inner.info()
    }

    fn read<R>(&self, owner: &A::Owner, reader: impl FnOnce(&B::Value) -> R) -> R {
        self.outer.read(owner, |value| self.inner.read(value.borrow(), reader))
    }
}

impl<A: Descriptor<Value: BorrowMut<B::Owner>>, B: Descriptor> Route<A::Owner, B::Value>
    for Then<A, B>
{
    fn __check_owner(&self) -> fn(&A::Owner, Reject<'_>) -> Result<(), Error> {
        self.outer.__check_owner()
    }

    fn __replace(&self, owner: &mut A::Owner, value: B::Value) -> Result<B::Value, Error> {
        transaction::run(
            owner,
            self.__check_owner(),
            REJECT,
            WriteCount::One,
            |root, start, commit| self.__swap(root, value, start, commit),
        )
    }

    fn __swap(
        &self,
        owner: &dyn Slot<A::Owner>,
        value: B::Value,
        before: &Transaction<'_>,
        next: Continuation<'_>,
    ) -> Result<B::Value, Error> {
        // Holds the new value until the closure takes it, and the old value afterwards.
        let mut held = Some(value);
        let mut swap = |slot: &dyn Slot<B::Owner>, next: Continuation<'_>| {
            held = held
                .take()
                .map(|value| self.inner.__swap(slot, value, before, next))
                .transpose()?;
            Ok(())
        };
        self.enter_outer(owner, before, &mut swap, next)?;
        // `held` is empty only if the closure failed, and that error has been returned above.
        held.ok_or_else(|| error!(Unsupported, "this path cannot be written"))
    }

    fn __enter(
        &self,
        owner: &dyn Slot<A::Owner>,
        context: InnerWrite<'_>,
        write: WritePart<'_, B::Value>,
        next: Continuation<'_>,
    ) -> Result<(), Error> {
        self.enter_outer(
            owner,
            context.before,
            &mut |slot, next| self.inner.__enter(slot, context, write, next),
            next,
        )
    }

    fn __add_path(&self, error: Error) -> Error {
        self.outer.__add_path(self.inner.__add_path(error))
    }
}
