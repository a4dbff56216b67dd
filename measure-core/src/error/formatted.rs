//! The representation of an [`Error`] with the `alloc` feature: a formatted message, and the whole
//! path of the field.
//!
//! The path is built from the inside out. As an error returns through each struct or list, that
//! level puts its own name or index in front.

use alloc::boxed::Box;
use alloc::format;
use alloc::string::{String, ToString};
use core::fmt;

#[cfg(feature = "csv")]
use super::table::{IoSource, Position};
use super::{Error, ErrorKind, Message, RangeCause};

/// The contents of an [`Error`]. They are boxed, so that a successful `Result` stays in registers.
pub(super) type ErrorData = Box<ErrorDetails>;

#[derive(Clone, PartialEq, Eq)]
pub(super) struct ErrorDetails {
    pub message: Message<String>,
    /// The path of the field, such as `drains[0].outer`.
    pub field: Option<String>,
    #[cfg(feature = "csv")]
    pub position: Option<Position>,
    #[cfg(feature = "csv")]
    pub source: Option<IoSource>,
}

impl Error {
    #[cold]
    pub(crate) fn new(kind: ErrorKind, message: fmt::Arguments<'_>) -> Self {
        Self(Box::new(ErrorDetails {
            message: Message { kind, range_cause: RangeCause::Type, text: message.to_string() },
            field: None,
            #[cfg(feature = "csv")]
            position: None,
            #[cfg(feature = "csv")]
            source: None,
        }))
    }

    #[cold]
    pub(crate) fn with_range_cause(mut self, cause: RangeCause) -> Self {
        self.0.message.range_cause = cause;
        self
    }

    /// Replaces the text of the message, and keeps the kind and the path.
    #[cold]
    pub(crate) fn reworded(mut self, message: fmt::Arguments<'_>) -> Self {
        self.0.message.text = message.to_string();
        self
    }

    /// Puts a field's name in front of the path. The empty name of an unnamed field adds nothing.
    #[cold]
    pub(crate) fn in_field(self, name: &'static &'static str) -> Self {
        if name.is_empty() { self } else { self.in_path(name) }
    }

    /// Puts a list's index in front of the path.
    #[cold]
    pub(crate) fn in_entry(self, index: usize) -> Self {
        self.prepend(format_args!("[{index}]"))
    }

    /// Puts `path`, as the user wrote it, in front of the error's own path.
    #[cold]
    pub(crate) fn in_path(self, path: &str) -> Self {
        self.prepend(format_args!("{path}"))
    }

    /// Moves the path into the text of the message, and leaves the error with no path.
    /// Use this when a write to one field makes another invalid. The path of the written field,
    /// which is added later, must not be joined to the path of the invalid one.
    #[cold]
    pub(crate) fn flattened(self) -> Self {
        Self::new(self.kind(), format_args!("{self}"))
    }

    fn prepend(mut self, step: fmt::Arguments<'_>) -> Self {
        let rest = self.0.field.take().unwrap_or_default();
        let dot = if rest.is_empty() || rest.starts_with('[') { "" } else { "." };
        self.0.field = Some(format!("{step}{dot}{rest}"));
        self
    }
}

/// Makes an [`Error`] from the name of its kind and a format string: `error!(Syntax, "…")`. To give
/// a [`RangeCause`] too, write `error!(OutOfRange(Bounds), "…")`.
macro_rules! error {
    ($kind:ident $(($cause:ident))?, $($message:tt)+) => {
        $crate::error::Error::new($crate::error::ErrorKind::$kind, format_args!($($message)+))
            $(.with_range_cause($crate::error::RangeCause::$cause))?
    };
}
pub(crate) use error;
