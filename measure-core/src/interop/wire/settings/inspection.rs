//! Lets a type describe itself to measure-settings through its `Deserialize` impl.
//!
//! measure-settings calls `deserialize` with a deserializer that has no data, and whose error type
//! is [`Inspection`]. Our impls recognize that error type, and return their description as the
//! error.

use alloc::boxed::Box;
use core::any::Any;
use core::fmt::{self, Display};

use serde::de;

use crate::field::FieldInfo;
use crate::unit::AnyKind;

/// The error that ends a call to `deserialize` that was made only to find out what the type reads.
#[derive(Debug)]
pub enum Inspection {
    /// The type reads a quantity.
    Quantity(QuantityInfo),
    /// The type has `#[measure(serde)]`. The box holds the `Description` that the derive generated,
    /// a type that measure-settings defines.
    Derived(Box<dyn Any + Send + Sync>),
    /// The call ended without a description.
    Stopped,
}

/// Describes the quantity that a type or a field deserializes.
#[derive(Clone, Copy, Debug)]
pub struct QuantityInfo {
    /// The kind of quantity that is expected. `None` for an `AnyQuantity`, or for an `infinite`
    /// field with no unit.
    pub kind: Option<AnyKind>,
    /// The `#[measure]` field that the quantity is for, if there is one.
    pub field: Option<&'static FieldInfo>,
    /// Whether the field stores the quantity as an `f32`.
    pub is_f32: bool,
}

impl Inspection {
    /// Whether the error type `E` is `Inspection`.
    #[inline]
    pub fn is<E>() -> bool {
        super::is::<Self, E>()
    }

    /// Returns `Err(describe())` if the error type `E` is `Inspection`, and otherwise `Ok`.
    ///
    /// A `Deserialize` calls this first, with `?`, so it goes on only if there is data to read.
    #[inline]
    pub fn answer<E>(describe: impl FnOnce() -> Self) -> Result<(), E> {
        super::cast(describe).map_or(Ok(()), Err)
    }

    /// Calls [`answer`](Self::answer) with the description of a quantity that is stored as a `T`.
    #[inline]
    pub(in crate::interop::wire) fn quantity<T, E>(
        kind: Option<AnyKind>,
        field: Option<&'static FieldInfo>,
    ) -> Result<(), E> {
        let is_f32 = || typeid::of::<T>() == typeid::of::<f32>();
        Self::answer(|| Self::Quantity(QuantityInfo { kind, field, is_f32: is_f32() }))
    }
}

impl Display for Inspection {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("this deserializer only inspects the type")
    }
}

impl core::error::Error for Inspection {}

impl de::Error for Inspection {
    fn custom<T: Display>(_: T) -> Self {
        Self::Stopped
    }
}
