//! The library's [`Error`] type and its [`ErrorKind`].
//!
//! An error has one of two representations: `formatted.rs` with the `alloc` feature, and `fixed.rs`
//! without it. Both provide the same methods and the same `error!` macro, so code that makes an
//! error needs no `cfg`.

#[cfg(not(feature = "alloc"))]
mod fixed;
#[cfg(feature = "alloc")]
mod formatted;
#[cfg(feature = "csv")]
mod table;

use core::fmt::{self, Write};

#[cfg(not(feature = "alloc"))]
use fixed::ErrorData;
#[cfg(not(feature = "alloc"))]
pub(crate) use fixed::error;
#[cfg(feature = "alloc")]
use formatted::ErrorData;
#[cfg(feature = "alloc")]
pub(crate) use formatted::error;
#[cfg(feature = "csv")]
use table::Position;
#[cfg(feature = "csv")]
pub use table::TableError;

/// The category of an [`Error`], for a program to match on.
///
/// ```
/// use measure::{ErrorKind, Length};
///
/// assert_eq!(Length::parse("5").unwrap_err().kind(), ErrorKind::MissingUnit);
/// assert_eq!(Length::parse("5 kg").unwrap_err().kind(), ErrorKind::WrongDimension);
/// ```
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
    /// The input exceeds one of the library's limits, such as the length of a path.
    TooLarge,
    /// No field or entry has that name, index or key.
    UnknownField,
    /// A field that needs a value was given none.
    MissingField,
    /// The field cannot be written.
    ReadOnly,
    /// An integer field would lose part of the value, such as its fraction.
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
    /// A fixed message for this kind. It takes the place of a formatted message when there is no
    /// allocator, or when the value is secret.
    pub(crate) const fn summary(self) -> &'static str {
        match self {
            Self::Syntax => "the text cannot be read",
            Self::UnknownUnit => "the unit is unknown",
            Self::MissingUnit => "the number needs a unit",
            Self::Ambiguous => "the input is ambiguous",
            Self::WrongDimension => "the unit is of the wrong kind",
            Self::TooLarge => "the input is too large",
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

/// An error with a kind, a message for a person, and the path of the field that it concerns.
///
/// Without the `alloc` feature the message is fixed text that quotes no input, and
/// [`field`](Self::field) is only the innermost name of the path.
///
/// ```
/// use measure::{ErrorKind, Length};
///
/// let error = Length::parse("5 metrs").unwrap_err();
/// assert_eq!(error.kind(), ErrorKind::UnknownUnit);
/// assert_eq!(error.to_string(), "unknown unit `metrs` in `5 metrs`: did you mean `meters`?");
/// ```
#[derive(Clone, PartialEq, Eq)]
pub struct Error(ErrorData);

/// The kind and the text of an error. `T` is `String`, or `&'static str` without `alloc`.
#[derive(Clone, PartialEq, Eq)]
pub(crate) struct Message<T> {
    kind: ErrorKind,
    range_cause: RangeCause,
    text: T,
}

/// Which range the value of an [`ErrorKind::OutOfRange`] error is outside of.
///
/// The console needs this to word its answer, since without `alloc` the message may not say.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum RangeCause {
    /// The field's type cannot hold the value. This is also the filler in errors of other kinds.
    Type,
    /// The value is outside the field's `min`, `max`, `above` or `below`.
    Bounds,
}

impl Error {
    /// The message, without the path.
    pub(crate) fn message(&self) -> &str {
        AsRef::as_ref(&self.0.message.text)
    }

    #[cfg(feature = "console")]
    pub(crate) fn range_cause(&self) -> RangeCause {
        self.0.message.range_cause
    }

    /// Makes an error of the kind [`ErrorKind::Rejected`], for your own code to refuse a value
    /// with. Without the `alloc` feature, `reason` is dropped.
    ///
    /// ```
    /// let error = measure::Error::rejected("the pump is running");
    /// assert_eq!(error.to_string(), "the pump is running");
    /// ```
    pub fn rejected(reason: impl fmt::Display) -> Self {
        error!(Rejected, "{reason}")
    }

    /// The category of this error.
    pub fn kind(&self) -> ErrorKind {
        self.0.message.kind
    }

    /// The path of the field that the error concerns, such as `drains[0].outer`.
    pub fn field(&self) -> Option<&str> {
        self.0.field.as_ref().map(AsRef::as_ref)
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        #[cfg(feature = "csv")]
        match &self.0.position {
            // The column's header is shown in place of the field's path.
            Some(Position { line, column: Some((column, description)) }) => {
                return write!(f, "line {line}, column {column} {description}: {}", self.message());
            }
            Some(Position { line, column: None }) => write!(f, "line {line}: ")?,
            None => {}
        }
        if let Some(field) = self.field() {
            write!(f, "{field}: ")?;
        }
        f.write_str(self.message())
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

/// Displays a user's text inside a message: in backticks, cut to 60 characters, and with control
/// characters escaped.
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

/// Displays a comma-separated list of [`Quoted`] names. `F` returns an iterator over the names,
/// since `Display::fmt` has only `&self` and so could not advance a stored one.
pub(crate) struct QuotedNames<F>(pub F);

impl<F: Fn() -> I, I: Iterator<Item: AsRef<str>>> fmt::Display for QuotedNames<F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        (self.0)().enumerate().try_for_each(|(at, name)| {
            write!(f, "{}{}", if at > 0 { ", " } else { "" }, Quoted(name.as_ref()))
        })
    }
}
