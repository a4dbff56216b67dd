//! Errors that say whether the input has another shape, or has the right one and was refused.
//!
//! A format gets them as messages, by `Error::custom`. The deserializer of buffered input has the
//! error type [`Failure`], which keeps the difference, and so does serde's own buffer on top of it.

#[cfg(feature = "alloc")]
use alloc::string::{String, ToString};
use core::fmt::{self, Arguments, Display, Write};

use serde::de;

use crate::text::Buffer;

/// The message for a value that a bound or a check does not allow.
struct Refusal<'a>(Arguments<'a>);

/// The message for a value that the field's type cannot read or hold.
struct Misreading<'a>(Arguments<'a>);

impl Display for Refusal<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

impl Display for Misreading<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

/// The error for a value that a bound or a check does not allow. No later variant is tried.
#[cold]
pub(super) fn refused<E: de::Error>(message: Arguments<'_>) -> E {
    E::custom(Refusal(message))
}

/// The error for a value that the field's type cannot read or hold. A later variant may.
#[cold]
pub(super) fn misread<E: de::Error>(message: Arguments<'_>) -> E {
    E::custom(Misreading(message))
}

/// Whether `T` is the type of the message that [`refused`] gives to `Error::custom`.
#[cfg(feature = "alloc")]
pub(super) fn is_refusal_message<T>() -> bool {
    typeid::of::<T>() == typeid::of::<Refusal<'_>>()
}

/// Whether `error` is a [`Failure`] that was made by [`refused`].
///
/// Without `std`, serde's errors have only `Debug` and `Display`, and cannot be downcast. So this
/// reads the variant's name from the `Debug` text, which ends where the buffer is full.
#[inline]
pub(super) fn is_refusal<E: de::Error>(error: &E) -> bool {
    const REFUSED: &str = "Refused";
    let mut name = Buffer::<{ REFUSED.len() }>::new();
    is_failure::<E>() && write!(name, "{error:?}").is_err() && name.as_str() == REFUSED
}

/// Whether `E` is [`Failure`], so that an untagged enum is trying one of its variants.
#[inline]
pub(super) fn is_failure<E>() -> bool {
    typeid::of::<E>() == typeid::of::<Failure>()
}

/// Without an allocator no input is buffered.
#[cfg(not(feature = "alloc"))]
enum Failure {}

/// Why buffered input does not load.
#[cfg(feature = "alloc")]
#[derive(Clone, Debug)]
pub enum Failure {
    /// The input has another shape. As with serde's untagged enums, the details are dropped.
    Shape,
    /// A field cannot read or hold its value, with the reason.
    Misread(String),
    /// A bound or a check does not allow a value, with the reason.
    Refused(String),
}

#[cfg(feature = "alloc")]
impl Failure {
    /// The same failure, as the error of whichever deserializer a `Deserialize` was given.
    pub(super) fn pass_on<E: de::Error>(&self) -> E {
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
            id if id == typeid::of::<Misreading<'_>>() => Self::Misread(message.to_string()),
            _ => Self::Shape,
        }
    }
}
