//! Typed paths.

use core::borrow::{Borrow, BorrowMut};

use super::descriptor::{Deeper, Route, Staged};
use super::staging::{self, Next, Pending, Writes};
use super::{Descriptor, FieldInfo};
use crate::error::{Error, error};

/// The [`Descriptor`] of a field inside a field, which [`Descriptor::then`] makes.
///
/// A write runs the checks and hooks of every owner on the way, innermost first.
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

impl<A: Descriptor<Value: BorrowMut<B::Owner>>, B: Descriptor> Then<A, B> {
    /// Goes into the outer field, and adds the inner owner's check after whatever `inner` does.
    fn go_in(
        &self,
        at: Staged<'_, A::Owner>,
        inner: Deeper<'_, B::Owner>,
        next: Next<'_>,
    ) -> Result<(), Error> {
        let mut deeper = |(site, trail): Staged<'_, A::Value>, next: Next<'_>| {
            let site: staging::Site<'_, B::Owner> =
                &|edit| site(&mut |value| edit(value.borrow_mut()));
            inner((site, trail), &mut |earlier| {
                staging::check_owner(site, self.inner.__check_owner(), earlier, next)
            })
        };
        self.outer.__enter(at, &mut deeper, next)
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
    fn __check_owner(&self) -> fn(&A::Owner) -> Result<(), Error> {
        self.outer.__check_owner()
    }

    fn __replace(&self, owner: &mut A::Owner, value: B::Value) -> Result<B::Value, Error> {
        staging::transact(owner, self.__check_owner(), Writes::One, |site, start, commit| {
            self.__stage((site, None), value, start, commit)
        })
    }

    fn __stage(
        &self,
        at: Staged<'_, A::Owner>,
        value: B::Value,
        earlier: &Pending<'_>,
        next: Next<'_>,
    ) -> Result<B::Value, Error> {
        // First the new value, and then the old.
        let mut held = Some(value);
        let mut stage = |at: Staged<'_, B::Owner>, next: Next<'_>| {
            held = held
                .take()
                .map(|value| self.inner.__stage(at, value, earlier, next))
                .transpose()?;
            Ok(())
        };
        self.go_in(at, &mut stage, next)?;
        held.ok_or_else(|| error!(Unsupported, "this path cannot be written"))
    }

    fn __enter(
        &self,
        at: Staged<'_, A::Owner>,
        inner: Deeper<'_, B::Value>,
        next: Next<'_>,
    ) -> Result<(), Error> {
        self.go_in(at, &mut |at, next| self.inner.__enter(at, inner, next), next)
    }

    fn __blame(&self, error: Error) -> Error {
        self.outer.__blame(self.inner.__blame(error))
    }
}
