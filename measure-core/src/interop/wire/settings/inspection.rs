//! The error by which a type describes itself to a deserializer that has no data.

use alloc::boxed::Box;
use core::any::Any;
use core::fmt::{self, Display};

use serde::de;

use crate::field::FieldInfo;
use crate::unit::AnyKind;

/// Ends a call of `Deserialize` that was made to find out what the type reads.
#[derive(Debug)]
pub enum Inspection {
    /// The type reads a quantity.
    Quantity(QuantityInfo),
    /// The type derives `Measured`, and this is the derive's description of it.
    Derived(Box<dyn Any + Send + Sync>),
    /// The type has said nothing of itself.
    Stopped,
}

/// How a quantity is read.
#[derive(Clone, Copy, Debug)]
pub struct QuantityInfo {
    /// The kind that is expected. An `AnyQuantity` has none, and neither has a number that is
    /// `infinite`.
    pub kind: Option<AnyKind>,
    /// The marked field that it is for, if there is one.
    pub field: Option<&'static FieldInfo>,
    /// Whether the field stores it as an `f32`.
    pub is_f32: bool,
}

impl Inspection {
    /// Whether `E` is this type.
    #[inline]
    pub fn is<E>() -> bool {
        super::is::<Self, E>()
    }

    /// Fails with `describe()` if `E` is this type, and does nothing for any other.
    #[inline]
    pub fn answer<E>(describe: impl FnOnce() -> Self) -> Result<(), E> {
        super::cast(describe).map_or(Ok(()), Err)
    }

    /// The [`answer`](Self::answer) of a quantity that is stored as a `T`.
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
