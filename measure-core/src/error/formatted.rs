//! An error where there is an allocator: it has a formatted message, and a whole path.

use alloc::boxed::Box;
use alloc::format;
use alloc::string::{String, ToString};
use core::fmt;

#[cfg(feature = "csv")]
use super::table::{IoSource, Position};
use super::{Error, ErrorKind, Message, RangeCause};

/// It is boxed, so that a `Result` that succeeds stays in registers.
pub(super) type ErrorData = Box<Details>;

#[derive(Clone, PartialEq, Eq)]
pub(super) struct Details {
    pub message: Message<String>,
    pub field: Option<String>,
    #[cfg(feature = "csv")]
    pub position: Option<Position>,
    #[cfg(feature = "csv")]
    pub source: Option<IoSource>,
}

impl Error {
    #[cold]
    pub(crate) fn new(kind: ErrorKind, message: fmt::Arguments<'_>) -> Self {
        Self(Box::new(Details {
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

    /// The same error, with another message.
    #[cold]
    pub(crate) fn reworded(mut self, message: fmt::Arguments<'_>) -> Self {
        self.0.message.text = message.to_string();
        self
    }

    /// Puts a field's name, if it has one, in front of the path.
    #[cold]
    pub(crate) fn in_field(self, name: &'static &'static str) -> Self {
        if name.is_empty() { self } else { self.in_path(name) }
    }

    /// Puts a list's index in front of the path.
    #[cold]
    pub(crate) fn in_entry(self, index: usize) -> Self {
        self.prepend(format_args!("[{index}]"))
    }

    /// Puts a path, as the user wrote it, in front of the path.
    #[cold]
    pub(crate) fn in_path(self, path: &str) -> Self {
        self.prepend(format_args!("{path}"))
    }

    /// Moves the path into the message, for an error about one field that refuses a write to
    /// another.
    #[cold]
    pub(crate) fn flattened(self) -> Self {
        Self::new(self.kind(), format_args!("{self}"))
    }

    fn prepend(mut self, step: fmt::Arguments<'_>) -> Self {
        let rest = self.0.field.take().unwrap_or_default();
        let point = if rest.is_empty() || rest.starts_with('[') { "" } else { "." };
        self.0.field = Some(format!("{step}{point}{rest}"));
        self
    }
}

/// Makes an [`Error`] from the name of its kind and a format string.
macro_rules! error {
    ($kind:ident $(($cause:ident))?, $($message:tt)+) => {
        $crate::error::Error::new($crate::error::ErrorKind::$kind, format_args!($($message)+))
            $(.with_range_cause($crate::error::RangeCause::$cause))?
    };
}
pub(crate) use error;
