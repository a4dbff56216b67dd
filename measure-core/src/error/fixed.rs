//! An error where there is no allocator: it has a fixed message, and the innermost name of its path.

use core::fmt;

use super::{Error, ErrorKind, Message, RangeCause};

/// It is two pointers, so that a `Result<(), Error>` is returned in registers.
#[derive(Clone, PartialEq, Eq)]
pub(super) struct ErrorData {
    pub message: &'static Message<&'static str>,
    pub field: Option<&'static &'static str>,
}

impl Message<&'static str> {
    /// The format string `text` if it has no arguments, and otherwise the summary of `kind`.
    pub(crate) const fn new(kind: ErrorKind, text: &'static str) -> Self {
        let mut rest = text.as_bytes();
        while let [byte, later @ ..] = rest {
            if *byte == b'{' {
                return Self { kind, range_cause: RangeCause::Type, text: kind.summary() };
            }
            rest = later;
        }
        Self { kind, range_cause: RangeCause::Type, text }
    }

    pub(crate) const fn with_range_cause(self, range_cause: RangeCause) -> Self {
        Self { range_cause, ..self }
    }
}

/// Each method that would add to the message or the path leaves the error as it is.
impl Error {
    pub(crate) const fn fixed(message: &'static Message<&'static str>) -> Self {
        Self(ErrorData { message, field: None })
    }

    /// An error whose kind is known only at run time. Its message is the summary of that.
    #[inline(always)]
    pub(crate) fn new(kind: ErrorKind, _: fmt::Arguments<'_>) -> Self {
        macro_rules! summary_of {
            ($($kind:ident)*) => {
                match kind {
                    $(ErrorKind::$kind => const {
                        &Message::new(ErrorKind::$kind, ErrorKind::$kind.summary())
                    },)*
                }
            };
        }
        Self::fixed(summary_of!(
            Syntax UnknownUnit MissingUnit Ambiguous WrongDimension TooLarge UnknownField MissingField
            ReadOnly Inexact OutOfRange Rejected Unsupported Io
        ))
    }

    /// Names the field, unless the name is empty or one further in has been named.
    pub(crate) fn in_field(mut self, name: &'static &'static str) -> Self {
        self.0.field = self.0.field.or(Some(name).filter(|name| !name.is_empty()));
        self
    }

    #[inline(always)]
    pub(crate) fn reworded(self, _: fmt::Arguments<'_>) -> Self {
        self
    }

    pub(crate) fn flattened(self) -> Self {
        self
    }

    pub(crate) fn in_path(self, _: &str) -> Self {
        self
    }

    pub(crate) fn in_entry(self, _: usize) -> Self {
        self
    }
}

/// Makes an [`Error`] from the name of its kind and a format string. The arguments are checked and
/// not evaluated, so nothing is linked to print them.
macro_rules! error {
    ($kind:ident $(($cause:ident))?, $text:literal $($arguments:tt)*) => {{
        if false {
            let _ = format_args!($text $($arguments)*);
        }
        $crate::error::Error::fixed(const {
            &$crate::error::Message::new($crate::error::ErrorKind::$kind, $text)
                $(.with_range_cause($crate::error::RangeCause::$cause))?
        })
    }};
}
pub(crate) use error;
