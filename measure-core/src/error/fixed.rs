//! The representation of an [`Error`] without the `alloc` feature: a static message, and the
//! innermost field name of the path.

use core::fmt;

use super::{Error, ErrorKind, Message, RangeCause};

/// The contents of an [`Error`]. Each field is one thin pointer, so that a `Result<(), Error>` is
/// returned in registers.
#[derive(Clone, PartialEq, Eq)]
pub(super) struct ErrorData {
    pub message: &'static Message<&'static str>,
    /// The name of the field. A `&&str` is half the size of a `&str`.
    pub field: Option<&'static &'static str>,
}

impl Message<&'static str> {
    /// Makes a message from the format string `text`. If the string has placeholders, which cannot
    /// be filled without an allocator, the summary of `kind` is used instead.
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

/// These methods mirror those of `formatted.rs`. The ones that would need to allocate return the
/// error unchanged.
impl Error {
    /// Makes an error from a message that `error!` has built at compile time.
    pub(crate) const fn fixed(message: &'static Message<&'static str>) -> Self {
        Self(ErrorData { message, field: None })
    }

    /// Makes an error whose kind is known only at run time. Its message is the kind's summary.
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

    /// Records the field's name, unless `name` is empty or an inner field is recorded already.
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

/// Makes an [`Error`] from the name of its kind and a format string: `error!(Syntax, "…")`. To give
/// a [`RangeCause`] too, write `error!(OutOfRange(Bounds), "…")`.
///
/// The arguments are type-checked but not evaluated, so no code is linked to print them.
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
