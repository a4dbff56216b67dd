//! Puts the path to a value in front of a deserialization error, as in `hot-ends[0].heat: …`.
//!
//! The path has two parts. [`OuterPath`] leads to the struct that is being deserialized
//! (`hot-ends[0]`), and [`ErrorPath`] leads from there to the value (`heat`).

use core::fmt::{self, Display};

use serde::de;

use super::failure;
use super::outer_path::OuterPath;
use crate::error::Error;
use crate::write::Step;

/// The path from a struct to one of its values: a field's key and any indices, such as `rails[1]`.
///
/// It holds `None` for a quantity outside a `#[measure]` field, whose path is unknown.
#[derive(Clone, Copy)]
pub struct ErrorPath<'a>(pub Option<&'a dyn Display>);

impl ErrorPath<'_> {
    /// Calls `load` with this path extended by `step`, the index or key of an entry.
    pub(crate) fn at<R>(self, step: Step<'_>, load: impl FnOnce(ErrorPath<'_>) -> R) -> R {
        load(ErrorPath(Some(&format_args!("{}{step}", self.0.unwrap_or(&"")))))
    }

    /// Writes `<path> to be <what>`, for a visitor's `expecting`.
    pub(crate) fn expects(self, what: &str, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}{} to be {what}", OuterPath("."), self.0.unwrap_or(&"this"))
    }

    /// Makes the deserializer's error for a value that a bound or a check does not allow.
    #[cold]
    pub(crate) fn refuse<E: de::Error>(self, error: Error) -> E {
        self.with_kind(&error)
            .unwrap_or_else(|| failure::refused(format_args!("{}", ErrorAtPath(self, &error))))
    }

    /// Makes the deserializer's error for a value that the field's type cannot read or hold.
    #[cold]
    pub(crate) fn misread<E: de::Error>(self, error: Error) -> E {
        self.with_kind(&error)
            .unwrap_or_else(|| failure::misread(format_args!("{}", ErrorAtPath(self, &error))))
    }

    /// Converts `error` without losing its `ErrorKind`, if `E` is the error type of
    /// measure-settings.
    #[cfg(feature = "settings")]
    fn with_kind<E>(self, error: &Error) -> Option<E> {
        super::settings::LoadError::of(error, self.0)
    }

    #[cfg(not(feature = "settings"))]
    fn with_kind<E>(self, _: &Error) -> Option<E> {
        None
    }
}

/// Displays the whole path to a value, and then the error. The error's own path, if it has one,
/// continues that path.
struct ErrorAtPath<'a>(ErrorPath<'a>, &'a Error);

impl Display for ErrorAtPath<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self(ErrorPath(path), error) = self;
        match path {
            Some(path) => write!(f, "{}{path}{}{error}", OuterPath("."), separator(error)),
            None => error.fmt(f),
        }
    }
}

/// Makes the deserializer's error for a refusal that has no field's key to add, such as one from
/// the `check` of the struct that is being deserialized.
#[cold]
pub(super) fn refusal<E: de::Error>(error: Error) -> E {
    ErrorPath(None).with_kind(&error).unwrap_or_else(|| {
        failure::refused(format_args!("{}{error}", OuterPath(separator(&error))))
    })
}

/// The text that joins a path to `error`, whose message may start with more of the path.
fn separator(error: &Error) -> &'static str {
    match error.field() {
        Some(path) if path.starts_with('[') => "",
        Some(_) => ".",
        None => ": ",
    }
}
