//! The one error type.

#[cfg(feature = "csv")]
mod table;

#[cfg(feature = "alloc")]
use alloc::{boxed::Box, format, string::String, string::ToString};
use core::fmt::{self, Write};

#[cfg(feature = "csv")]
pub use table::TableError;
#[cfg(feature = "csv")]
use table::{IoSource, Position};

/// Why an operation was refused.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ErrorKind {
    /// The text is not a quantity, a unit, a path or a value of the field's type.
    Syntax,
    /// A word is not the name of a unit.
    UnknownUnit,
    /// A number has no unit, and needs one.
    MissingUnit,
    /// The input has two meanings, or gives one field two values.
    Ambiguous,
    /// The unit measures something other than what is wanted.
    WrongDimension,
    /// The input is past one of the library's limits.
    TooLarge,
    /// No field or entry has that name, index or key.
    UnknownField,
    /// A field that needs a value was given none.
    MissingField,
    /// The field cannot be written.
    ReadOnly,
    /// An integer field would lose part of the value.
    Inexact,
    /// The value is outside the field's bounds, or outside what its type holds.
    OutOfRange,
    /// A `pattern`, a `check`, an [`Intercept`](crate::Intercept) or the `TryFrom` of a `via`
    /// refused the value.
    Rejected,
    /// The field's type does not allow this way of reading or writing it.
    Unsupported,
    /// Reading or writing a file failed.
    Io,
}

impl ErrorKind {
    /// The message when there is no allocator to hold a formatted one, or the value is secret.
    pub(crate) const fn summary(self) -> &'static str {
        match self {
            Self::Syntax => "the text cannot be read",
            Self::UnknownUnit => "the unit is unknown",
            Self::MissingUnit => "the number needs a unit",
            Self::Ambiguous => "the input has two meanings",
            Self::WrongDimension => "the unit is of the wrong kind",
            Self::TooLarge => "the input is past a limit",
            Self::UnknownField => "there is no such field",
            Self::MissingField => "a value is needed",
            Self::ReadOnly => "the field is read-only",
            Self::Inexact => "the value is not a whole number of the field's unit",
            Self::OutOfRange => "the value is out of range",
            Self::Rejected => "a check refused the value",
            Self::Unsupported => "the field's type does not allow this",
            Self::Io => "input or output failed",
        }
    }
}

/// A refusal, with its kind, the field it concerns and a message for a person.
///
/// Without the `alloc` feature the message keeps only its static parts, and [`field`](Self::field)
/// is the innermost name of a path.
///
/// ```
/// use measure::{ErrorKind, Length};
///
/// let error = Length::parse("5 metrs").unwrap_err();
/// assert_eq!(error.kind(), ErrorKind::UnknownUnit);
/// assert_eq!(error.to_string(), "unknown unit `metrs` in `5 metrs`: did you mean `meters`?");
/// ```
#[derive(Clone, PartialEq, Eq)]
pub struct Error(
    // Boxed, so that a `Result` that succeeds stays in registers.
    #[cfg(feature = "alloc")] Box<Report>,
    #[cfg(not(feature = "alloc"))] Report,
);

#[cfg(feature = "alloc")]
type Text = String;
#[cfg(not(feature = "alloc"))]
type Text = &'static str;

#[derive(Clone, PartialEq, Eq)]
struct Report {
    kind: ErrorKind,
    message: Text,
    field: Option<Text>,
    #[cfg(feature = "csv")]
    position: Option<Position>,
    #[cfg(feature = "csv")]
    source: Option<IoSource>,
}

impl Error {
    /// A refusal of your own, of the kind [`ErrorKind::Rejected`].
    ///
    /// ```
    /// let error = measure::Error::rejected("the pump is running");
    /// assert_eq!(error.to_string(), "the pump is running");
    /// ```
    pub fn rejected(reason: impl fmt::Display) -> Self {
        Self::new(ErrorKind::Rejected, format_args!("{reason}"))
    }

    /// The same error, with another message.
    pub(crate) fn reworded(mut self, message: fmt::Arguments<'_>) -> Self {
        core::mem::swap(&mut self.0.message, &mut Self::new(self.0.kind, message).0.message);
        self
    }

    /// The message, without the path.
    #[cfg(feature = "console")]
    pub(crate) fn message(&self) -> &str {
        self.0.message.as_ref()
    }

    /// The kind of refusal.
    pub fn kind(&self) -> ErrorKind {
        self.0.kind
    }

    /// The path of the field that the error concerns, such as `drains[0].outer`.
    pub fn field(&self) -> Option<&str> {
        self.0.field.as_ref().map(AsRef::as_ref)
    }
}

#[cfg(feature = "alloc")]
impl Error {
    #[cold]
    pub(crate) fn new(kind: ErrorKind, message: fmt::Arguments<'_>) -> Self {
        Self(Box::new(Report {
            kind,
            message: message.to_string(),
            field: None,
            #[cfg(feature = "csv")]
            position: None,
            #[cfg(feature = "csv")]
            source: None,
        }))
    }

    /// Puts a field's name, if it has one, in front of the path.
    #[cold]
    pub(crate) fn in_field(self, name: &'static str) -> Self {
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

#[cfg(not(feature = "alloc"))]
impl Error {
    // Inlined, so that the arguments, and the code that would print them, are dropped.
    #[inline(always)]
    pub(crate) fn new(kind: ErrorKind, message: fmt::Arguments<'_>) -> Self {
        Self(Report { kind, message: message.as_str().unwrap_or(kind.summary()), field: None })
    }

    pub(crate) fn in_field(mut self, name: &'static str) -> Self {
        self.0.field = self.0.field.or(Some(name).filter(|name| !name.is_empty()));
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

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        #[cfg(feature = "csv")]
        match &self.0.position {
            // The column's header stands for the field.
            Some(Position { line, column: Some((column, words)) }) => {
                return write!(f, "line {line}, column {column} {words}: {}", self.0.message);
            }
            Some(Position { line, column: None }) => write!(f, "line {line}: ")?,
            None => {}
        }
        if let Some(field) = self.field() {
            write!(f, "{field}: ")?;
        }
        f.write_str(self.0.message.as_ref())
    }
}

impl fmt::Debug for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:?}: {self}", self.kind())
    }
}

impl core::error::Error for Error {
    /// The `io::Error` of a table that could not be read or written.
    #[cfg(feature = "csv")]
    fn source(&self) -> Option<&(dyn core::error::Error + 'static)> {
        Some(self.0.source.as_ref()?.get())
    }
}

/// Makes an [`Error`] from the name of its kind and a format string.
macro_rules! error {
    ($kind:ident, $($message:tt)+) => {
        $crate::error::Error::new($crate::error::ErrorKind::$kind, format_args!($($message)+))
    };
}
pub(crate) use error;

/// A user's text inside a message: in backticks, cut short, and with no control character.
pub struct Quoted<'t>(pub &'t str);

impl fmt::Display for Quoted<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        const SHOWN: usize = 60;
        f.write_char('`')?;
        let mut chars = self.0.chars();
        for c in chars.by_ref().take(SHOWN) {
            if c.is_control() { write!(f, "{}", c.escape_default()) } else { f.write_char(c) }?;
        }
        f.write_str(if chars.next().is_some() { "…`" } else { "`" })
    }
}

/// Names inside a message, each in backticks. The function gives them.
pub(crate) struct Listed<F>(pub F);

impl<F: Fn() -> I, I: Iterator<Item: AsRef<str>>> fmt::Display for Listed<F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        (self.0)().enumerate().try_for_each(|(at, name)| {
            write!(f, "{}{}", if at > 0 { ", " } else { "" }, Quoted(name.as_ref()))
        })
    }
}
