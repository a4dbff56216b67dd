//! The serde error type of measure-settings, which keeps the [`ErrorKind`] and the path apart from
//! the message.

use alloc::string::{String, ToString};
use core::fmt::{self, Display};

use serde::de::{self, Expected, Unexpected};
use serde::ser;

use crate::error::{Error, ErrorKind, Quoted, QuotedNames};
use crate::interop::wire::failure;
use crate::suggest;

/// The reason that a setting cannot be deserialized or serialized.
#[derive(Debug)]
pub struct LoadError {
    /// The kind and the message.
    pub error: Error,
    /// The path from the containing struct to the value, such as `rails[1]`, if it is known.
    pub path: Option<String>,
    /// The key that is missing, if that is the error.
    pub missing_key: Option<&'static str>,
    /// Whether the message comes from code that knows which fields are `secret`. Any other message
    /// may quote a secret.
    pub hides_secrets: bool,
}

impl LoadError {
    /// Creates an error whose message may quote the input.
    pub fn new(kind: ErrorKind, message: fmt::Arguments<'_>) -> Self {
        let error = Error::new(kind, message);
        Self { error, path: None, missing_key: None, hides_secrets: false }
    }

    /// Wraps an error from a `#[measure]` field or from a type's `check`. Returns `None` unless `E`
    /// is `LoadError`.
    #[cold]
    pub(in crate::interop::wire) fn of<E>(error: &Error, path: Option<&dyn Display>) -> Option<E> {
        super::cast(|| Self {
            error: error.clone(),
            path: path.map(ToString::to_string),
            missing_key: None,
            hides_secrets: true,
        })
    }

    /// Creates the error for a `name` that is not among the `known` ones. `what` is `"key"` or
    /// `"variant"`.
    pub fn unknown(kind: ErrorKind, what: &str, name: &str, known: &[&str]) -> Self {
        const LISTED: usize = 8;
        let (shown, all) = (Quoted(name), QuotedNames(|| known.iter()));
        match suggest::nearest(name, known.iter().copied()) {
            Some(near) => {
                Self::new(kind, format_args!("unknown {what} {shown}: did you mean `{near}`?"))
            }
            None if (1..=LISTED).contains(&known.len()) => {
                Self::new(kind, format_args!("unknown {what} {shown}: the {what}s are {all}"))
            }
            None => Self::new(kind, format_args!("unknown {what} {shown}")),
        }
    }
}

impl Display for LoadError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.path.iter().try_for_each(|path| write!(f, "{path}: "))?;
        self.error.fmt(f)
    }
}

impl core::error::Error for LoadError {}

impl de::Error for LoadError {
    fn custom<T: Display>(message: T) -> Self {
        let is_refusal = failure::is_refusal_message::<T>();
        let kind = if is_refusal { ErrorKind::Rejected } else { ErrorKind::Syntax };
        Self { hides_secrets: is_refusal, ..Self::new(kind, format_args!("{message}")) }
    }

    fn invalid_type(found: Unexpected<'_>, expected: &dyn Expected) -> Self {
        let (kind, found) = (ErrorKind::Syntax, UnexpectedValue(found));
        Self::new(kind, format_args!("expected {expected}, but found {found}"))
    }

    fn invalid_value(found: Unexpected<'_>, expected: &dyn Expected) -> Self {
        let is_integer = matches!(found, Unexpected::Signed(_) | Unexpected::Unsigned(_));
        let kind = if is_integer { ErrorKind::OutOfRange } else { ErrorKind::Syntax };
        Self::new(kind, format_args!("expected {expected}, but found {}", UnexpectedValue(found)))
    }

    fn invalid_length(len: usize, expected: &dyn Expected) -> Self {
        Self::new(
            ErrorKind::Syntax,
            format_args!("expected {expected}, but found a list of length {len}"),
        )
    }

    fn unknown_variant(name: &str, known: &'static [&'static str]) -> Self {
        Self::unknown(ErrorKind::Syntax, "variant", name, known)
    }

    fn unknown_field(name: &str, known: &'static [&'static str]) -> Self {
        Self::unknown(ErrorKind::UnknownField, "key", name, known)
    }

    fn missing_field(key: &'static str) -> Self {
        let error = Self::new(ErrorKind::MissingField, format_args!("`{key}` needs a value"));
        Self { missing_key: Some(key), hides_secrets: true, ..error }
    }

    fn duplicate_field(key: &'static str) -> Self {
        let error = Self::new(ErrorKind::Ambiguous, format_args!("`{key}` is given twice"));
        Self { hides_secrets: true, ..error }
    }
}

impl ser::Error for LoadError {
    fn custom<T: Display>(message: T) -> Self {
        Self::new(ErrorKind::Unsupported, format_args!("{message}"))
    }
}

/// Displays an unexpected value in TOML's terms ("a table"), with a long text cut short.
struct UnexpectedValue<'a>(Unexpected<'a>);

impl Display for UnexpectedValue<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.0 {
            Unexpected::Str(text) => write!(f, "the text {}", Quoted(text)),
            Unexpected::Bool(flag) => write!(f, "`{flag}`"),
            Unexpected::Signed(number) => write!(f, "the number {number}"),
            Unexpected::Unsigned(number) => write!(f, "the number {number}"),
            Unexpected::Float(number) => write!(f, "the number {number:?}"),
            Unexpected::Seq => f.write_str("a list"),
            Unexpected::Map => f.write_str("a table"),
            Unexpected::Unit => f.write_str("null"),
            other => other.fmt(f),
        }
    }
}
