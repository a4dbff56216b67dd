//! [`Descriptor`], the trait for a value that stands for a field, such as `Tank::DEPTH`.
//!
//! [`Field`] implements it for a single field, and [`Then`] for a field inside another field.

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

/// The hidden methods by which a descriptor writes a `V` inside an `O`. It also seals
/// [`Descriptor`].
///
/// A write through `outer.then(inner)` is a [transaction](crate::write::transaction). It calls
/// `__enter` on `outer` and `__swap` on `inner`, and either of them may itself be a [`Then`]. In
/// those two methods, `owner` is a [`Slot`] that lends the struct briefly, `before` is the
/// transaction so far, and `next` is the rest of it.
#[allow(missing_docs)]
pub trait Route<O, V> {
    /// Returns the function that runs the `check` on `O` itself.
    #[doc(hidden)]
    fn __check_owner(&self) -> fn(&O, Reject<'_>) -> Result<(), Error>;
    /// Makes a complete write, with its checks and hooks, and returns the old value.
    #[doc(hidden)]
    fn __replace(&self, owner: &mut O, value: V) -> Result<V, Error>;
    /// Replaces the value inside a transaction, calls `next`, and returns the old value.
    #[doc(hidden)]
    fn __swap(
        &self,
        owner: &dyn Slot<O>,
        value: V,
        before: &Transaction<'_>,
        next: Continuation<'_>,
    ) -> Result<V, Error>;
    /// Calls `write` to write to a part of the value, and schedules this field's check and hooks.
    #[doc(hidden)]
    fn __enter(
        &self,
        owner: &dyn Slot<O>,
        context: InnerWrite<'_>,
        write: WritePart<'_, V>,
        next: Continuation<'_>,
    ) -> Result<(), Error>;
    /// Puts this descriptor's path in front of the error's path.
    #[doc(hidden)]
    fn __add_path(&self, error: Error) -> Error;
}

/// What [`Route::__enter`] needs to know about the write that goes on inside the field.
#[derive(Clone, Copy)]
pub struct InnerWrite<'a> {
    /// The transaction before this write.
    before: &'a Transaction<'a>,
    /// The `type_name` of the struct that the field is borrowed as. [`Then`] runs that struct's
    /// checks, so the field need not repeat them. A `TypeId` would require `'static`.
    inner_owner: &'static str,
}

/// A field, or a path of fields, that can be read and written on any instance.
///
/// The derive makes one for each `#[measure]` field of a struct, as a constant such as
/// `Shelf::DEPTH`. This trait is sealed.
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
    /// The type that checks, hooks and handles see. For a number with a `unit`, it is the quantity.
    type Value;

    /// The description of the field, or of the last field of a path.
    fn info(&self) -> &'static FieldInfo;

    /// Calls `reader` with a reference to the value, and returns its result.
    fn read<R>(&self, owner: &Self::Owner, reader: impl FnOnce(&Self::Value) -> R) -> R;

    /// Returns a clone of the value.
    #[inline]
    fn get(&self, owner: &Self::Owner) -> Self::Value
    where
        Self::Value: Clone,
    {
        self.read(owner, Clone::clone)
    }

    /// Returns the number in `unit`. For an `Option`, array or `Vec` of quantities, returns the
    /// same collection of numbers.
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
    /// The same as for [`set`](Self::set).
    #[inline]
    fn replace(
        &self,
        owner: &mut Self::Owner,
        value: impl IntoValue<Self::Value>,
    ) -> Result<Self::Value, Error> {
        self.__replace(owner, value.__into_value().map_err(|error| self.__add_path(error))?)
    }

    /// Clones the value, lets `edit` change the clone, and writes the clone back. Returns the
    /// result of `edit`.
    ///
    /// # Errors
    /// The same as for [`set`](Self::set).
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

    /// Returns the descriptor of the field `inner` of the struct that this field holds, directly or
    /// in a `Box`.
    fn then<D: Descriptor>(&self, inner: D) -> Then<Self, D>
    where
        Self::Value: BorrowMut<D::Owner>,
    {
        Then { outer: *self, inner }
    }
}
