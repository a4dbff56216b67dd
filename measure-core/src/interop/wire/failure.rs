//! Errors that tell an untagged enum whether to try its next variant.
//!
//! Deserializing a value can fail in three ways:
//!
//! - The input has the wrong shape, such as a list in place of a map. Another variant may fit.
//!   Every error that does not come from this crate counts as this.
//! - The value is [`misread`]: the field cannot read or hold it, as with `"5 kg"` for a length.
//!   Another variant may fit.
//! - The value is [`refused`] by a bound or a check. No other variant is tried.
//!
//! Generic code can pass only a message to serde's `Error::custom`, so the type of the message
//! carries the difference. An ordinary format just prints the message. [`Failure`], the error type
//! of our buffered input, looks at its type. That also works when serde buffers our buffered input
//! again, since serde's buffer keeps the error type.

#[cfg(feature = "alloc")]
use alloc::string::{String, ToString};
use core::fmt::{self, Arguments, Display, Write};

use serde::de;

use crate::text::Buffer;

/// The message for a value that a bound or a check does not allow.
struct RefusedMessage<'a>(Arguments<'a>);

/// The message for a value that the field's type cannot read or hold.
struct MisreadMessage<'a>(Arguments<'a>);

impl Display for RefusedMessage<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

impl Display for MisreadMessage<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

/// Makes the error for a value that a bound or a check does not allow. An untagged enum tries no
/// further variant after this error.
#[cold]
pub(super) fn refused<E: de::Error>(message: Arguments<'_>) -> E {
    E::custom(RefusedMessage(message))
}

/// Makes the error for a value that the field's type cannot read or hold. An untagged enum goes on
/// to its next variant after this error.
#[cold]
pub(super) fn misread<E: de::Error>(message: Arguments<'_>) -> E {
    E::custom(MisreadMessage(message))
}

/// Whether `T` is the type of the message that [`refused`] gives to `Error::custom`.
#[cfg(feature = "alloc")]
pub(super) fn is_refusal_message<T>() -> bool {
    typeid::of::<T>() == typeid::of::<RefusedMessage<'_>>()
}

/// Whether `error` is a [`Failure`] that was made by [`refused`].
///
/// Without `std`, serde's errors have only `Debug` and `Display`, and cannot be downcast. So this
/// reads the variant's name from the `Debug` output, into a buffer that has room only for the name.
#[inline]
pub(super) fn is_refusal<E: de::Error>(error: &E) -> bool {
    const REFUSED: &str = "Refused";
    let mut name = Buffer::<{ REFUSED.len() }>::new();
    // The write must overflow, at the `(` that follows the name.
    is_failure::<E>() && write!(name, "{error:?}").is_err() && name.as_str() == REFUSED
}

/// Whether the error type `E` is [`Failure`], which means that the input comes from our own buffer,
/// either directly or by way of serde's.
#[inline]
pub(super) fn is_failure<E>() -> bool {
    typeid::of::<E>() == typeid::of::<Failure>()
}

/// A placeholder for [`is_failure`], since without an allocator no input is buffered.
#[cfg(not(feature = "alloc"))]
enum Failure {}

/// The reason that buffered input cannot be deserialized.
#[cfg(feature = "alloc")]
#[derive(Clone, Debug)]
pub enum Failure {
    /// The input has another shape. As with serde's untagged enums, the details are dropped.
    Shape,
    /// A field cannot read or hold its value, with the reason.
    Misread(String),
    /// A bound or a check does not allow a value, with the reason. `is_refusal` depends on the
    /// name of this variant.
    Refused(String),
}

#[cfg(feature = "alloc")]
impl Failure {
    /// Converts this failure to any deserializer's error type. If `E` is `Failure`, the variant
    /// stays the same.
    pub(super) fn to_error<E: de::Error>(&self) -> E {
        match self {
            Self::Shape => E::custom(self),
            Self::Misread(message) => misread(format_args!("{message}")),
            Self::Refused(message) => refused(format_args!("{message}")),
        }
    }
}

#[cfg(feature = "alloc")]
impl Display for Failure {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Shape => f.write_str("this value has the wrong type"),
            Self::Misread(message) | Self::Refused(message) => f.write_str(message),
        }
    }
}

#[cfg(feature = "alloc")]
impl core::error::Error for Failure {}

#[cfg(feature = "alloc")]
impl de::Error for Failure {
    fn custom<T: Display>(message: T) -> Self {
        match typeid::of::<T>() {
            _ if is_refusal_message::<T>() => Self::Refused(message.to_string()),
            id if id == typeid::of::<MisreadMessage<'_>>() => Self::Misread(message.to_string()),
            _ => Self::Shape,
        }
    }
}
