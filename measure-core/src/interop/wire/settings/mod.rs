//! The error types of the deserializers in measure-settings.
//!
//! serde lets a `Deserialize` impl return only a message to its deserializer, and measure-settings
//! needs more: an `ErrorKind`, or a description of the type. But an impl can see the deserializer's
//! error type. If that is [`LoadError`] or [`Inspection`], our impls construct it directly, through
//! `cast`.

mod inspection;
mod load_error;

pub use inspection::{Inspection, QuantityInfo};
pub use load_error::LoadError;

use core::any::Any;
use core::mem::{ManuallyDrop, transmute_copy};

/// An error type of this module. None has a lifetime parameter, which [`cast`] relies on.
pub(super) trait OwnError: Any {}

impl OwnError for Inspection {}
impl OwnError for LoadError {}

/// Whether the error type `E` is `T`.
#[inline]
pub(super) fn is<T: OwnError, E>() -> bool {
    (const { size_of::<T>() == size_of::<E>() }) && typeid::of::<E>() == typeid::of::<T>()
}

/// Returns `make()` as an `E` if `E` is the type `T`. Otherwise returns `None`, without calling
/// `make`.
///
/// `Any` cannot do this, since serde does not require an error to be `'static`.
#[inline]
pub(super) fn cast<T: OwnError, E>(make: impl FnOnce() -> T) -> Option<E> {
    #[allow(unsafe_code)]
    // SAFETY: `typeid` ignores only lifetimes, and `T` has none, so `E` is `T`. The value is not
    // dropped, so its copy is the only owner.
    is::<T, E>().then(|| unsafe { transmute_copy::<T, E>(&ManuallyDrop::new(make())) })
}
