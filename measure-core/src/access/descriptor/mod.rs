//! Descriptors: a field as a value, on the type.

mod field;
mod handle;
mod then;

pub use field::{Field, descriptor};
pub use handle::{Bound, BoundMut};
pub use then::Then;

use core::borrow::BorrowMut;

use super::{InUnits, IntoValue, PlaceExt};
use crate::error::Error;
use crate::field::FieldInfo;
use crate::unit::UnitOf;
use crate::write::{Continuation, Reject, Slot, Transaction, WritePart};

/// What [`Descriptor::then`] needs of each half. It also seals `Descriptor`.
#[allow(missing_docs)]
pub trait Route<O, V> {
    #[doc(hidden)]
    fn __check_owner(&self) -> fn(&O, Reject<'_>) -> Result<(), Error>;
    #[doc(hidden)]
    fn __replace(&self, owner: &mut O, value: V) -> Result<V, Error>;
    /// Replaces the value as a step of a transaction.
    #[doc(hidden)]
    fn __swap(
        &self,
        owner: &dyn Slot<O>,
        value: V,
        earlier: &Transaction<'_>,
        next: Continuation<'_>,
    ) -> Result<V, Error>;
    /// Lets `inner` write to a part of the value.
    #[doc(hidden)]
    fn __enter(
        &self,
        owner: &dyn Slot<O>,
        entry: InnerWrite<'_>,
        inner: WritePart<'_, V>,
        next: Continuation<'_>,
    ) -> Result<(), Error>;
    /// Puts the path in front of an error's.
    #[doc(hidden)]
    fn __add_path(&self, error: Error) -> Error;
}

/// How a typed path goes on inside a field.
#[derive(Clone, Copy)]
pub struct InnerWrite<'a> {
    earlier: &'a Transaction<'a>,
    /// The name of the type that the field is borrowed as, whose own checks the path runs.
    inner_owner: &'static str,
}

/// A field, or a path of fields, that can be read and written on any instance. It is sealed.
///
/// ```
/// use measure::prelude::*;
/// use measure::units::{FEET, INCHES};
///
/// #[derive(Measured)]
/// struct Shelf {
///     #[measure(unit = "in")]
///     width: f64,
///     #[measure(unit = "in")]
///     depth: f64,
/// }
///
/// let mut shelf = Shelf { width: 36.0, depth: 6.0 };
/// Shelf::DEPTH.set(&mut shelf, (1, FEET))?;
/// assert_eq!([Shelf::WIDTH, Shelf::DEPTH].map(|side| side.get_in(&shelf, FEET)), [3.0, 1.0]);
/// assert_eq!(Shelf::DEPTH(&shelf), 12 * INCHES);
/// # Ok::<(), measure::Error>(())
/// ```
pub trait Descriptor: Copy + Route<Self::Owner, Self::Value> {
    /// The struct that has the field.
    type Owner;
    /// What checks, hooks and handles see: for a number with a `unit`, the quantity.
    type Value;

    /// What is known of the field, or of the last field of a path.
    fn info(&self) -> &'static FieldInfo;

    /// Lends the value to `reader`.
    fn read<R>(&self, owner: &Self::Owner, reader: impl FnOnce(&Self::Value) -> R) -> R;

    /// A copy of the value.
    #[inline]
    fn get(&self, owner: &Self::Owner) -> Self::Value
    where
        Self::Value: Clone,
    {
        self.read(owner, Clone::clone)
    }

    /// The number in `unit`; or an `Option`, array or `Vec` of them, as the field is.
    #[inline]
    fn get_in(
        &self,
        owner: &Self::Owner,
        unit: impl UnitOf<<Self::Value as InUnits>::Kind>,
    ) -> <Self::Value as InUnits>::Numbers
    where
        Self::Value: InUnits,
    {
        self.read(owner, |value| value.numbers(unit))
    }

    /// Writes a new value, with the checks and hooks.
    ///
    /// # Errors
    /// If the field is read-only, or a check refuses the value. The old value then stays.
    #[inline]
    fn set(
        &self,
        owner: &mut Self::Owner,
        value: impl IntoValue<Self::Value>,
    ) -> Result<(), Error> {
        self.replace(owner, value).map(drop)
    }

    /// Writes a new value, and returns the old one.
    ///
    /// # Errors
    /// As [`set`](Self::set).
    #[inline]
    fn replace(
        &self,
        owner: &mut Self::Owner,
        value: impl IntoValue<Self::Value>,
    ) -> Result<Self::Value, Error> {
        self.__replace(owner, value.__into_value().map_err(|error| self.__add_path(error))?)
    }

    /// Reads the value, lets `edit` change the copy, and writes that back.
    ///
    /// # Errors
    /// As [`set`](Self::set).
    fn update<R>(
        &self,
        owner: &mut Self::Owner,
        edit: impl FnOnce(&mut Self::Value) -> R,
    ) -> Result<R, Error>
    where
        Self::Value: Clone,
    {
        self.bind_mut(owner).update(edit)
    }

    /// A handle that reads this field of `owner`.
    #[inline]
    fn bind<'a>(&self, owner: &'a Self::Owner) -> Bound<'a, Self> {
        Bound { descriptor: *self, owner }
    }

    /// A handle that reads and writes this field of `owner`.
    #[inline]
    fn bind_mut<'a>(&self, owner: &'a mut Self::Owner) -> BoundMut<'a, Self> {
        BoundMut { descriptor: *self, owner }
    }

    /// The path to a field inside this one, which may be in a `Box`.
    fn then<D: Descriptor>(&self, inner: D) -> Then<Self, D>
    where
        Self::Value: BorrowMut<D::Owner>,
    {
        Then { outer: *self, inner }
    }
}
