//! Where in its struct a value is, for the errors of a loader.

use core::fmt::{self, Display};

use serde::de;

use super::failure;
use super::outer_path::OuterPath;
use crate::error::Error;
use crate::write::Step;

/// What an error names after the path to its struct: a field's key and any indices. It is `None`
/// for a quantity that is no marked field, whose path is unknown.
#[derive(Clone, Copy)]
pub struct ErrorPath<'a>(pub Option<&'a dyn Display>);

impl ErrorPath<'_> {
    /// Lends `load` the label of a part.
    pub(crate) fn at<R>(self, step: Step<'_>, load: impl FnOnce(ErrorPath<'_>) -> R) -> R {
        load(ErrorPath(Some(&format_args!("{}{step}", self.0.unwrap_or(&"")))))
    }

    /// Says what a visitor expects.
    pub(crate) fn expects(self, what: &str, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}{} to be {what}", OuterPath("."), self.0.unwrap_or(&"this"))
    }

    /// The format's error for a value that a bound or a check does not allow.
    #[cold]
    pub(crate) fn refuse<E: de::Error>(self, error: Error) -> E {
        self.with_kind(&error)
            .unwrap_or_else(|| failure::refused(format_args!("{}", Labelled(self, &error))))
    }

    /// The format's error for a value that the field's type cannot read or hold.
    #[cold]
    pub(crate) fn misread<E: de::Error>(self, error: Error) -> E {
        self.with_kind(&error)
            .unwrap_or_else(|| failure::misread(format_args!("{}", Labelled(self, &error))))
    }

    /// `error` with its kind, if `E` can hold one.
    #[cfg(feature = "settings")]
    fn with_kind<E>(self, error: &Error) -> Option<E> {
        super::settings::LoadError::of(error, self.0)
    }

    #[cfg(not(feature = "settings"))]
    fn with_kind<E>(self, _: &Error) -> Option<E> {
        None
    }
}

/// An error whose own path, if it has one, goes on from the label.
struct Labelled<'a>(ErrorPath<'a>, &'a Error);

impl Display for Labelled<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self(ErrorPath(label), error) = self;
        match label {
            Some(label) => write!(f, "{}{label}{}{error}", OuterPath("."), separator(error)),
            None => error.fmt(f),
        }
    }
}

/// The format's error for a refusal whose path starts at the struct that is being loaded.
#[cold]
pub(super) fn refusal<E: de::Error>(error: Error) -> E {
    ErrorPath(None).with_kind(&error).unwrap_or_else(|| {
        failure::refused(format_args!("{}{error}", OuterPath(separator(&error))))
    })
}

/// What comes between a path and an error whose own path goes on from it.
fn separator(error: &Error) -> &'static str {
    match error.field() {
        Some(path) if path.starts_with('[') => "",
        Some(_) => ".",
        None => ": ",
    }
}
