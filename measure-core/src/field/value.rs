//! [`Value`], the dynamically typed value that access by name reads and writes.

#[cfg(feature = "alloc")]
use alloc::{string::String, vec::Vec};
use core::fmt;

use crate::error::{Error, error};
use crate::quantity::{AnyQuantity, Quantity};
use crate::text::pad_text;
use crate::unit::Kind;

/// The value of a field of any type, as `get_by_name` returns it.
///
/// A value displays as text that `set_by_name` reads back, unless it is a list of text. A
/// precision, as in `{:.2}`, applies only to numbers.
///
/// The number of a quantity is an `f64`. So an integer above 2^53 in a field with a unit, or a
/// `Duration` of more than 15 digits, is rounded here. Serde and tables keep every digit.
///
/// ```
/// use measure::{Measured, Value, units::INCHES};
///
/// #[derive(Default, Measured)]
/// struct Panel {
///     #[measure(unit = "mm")]
///     width: f64,
///     #[measure]
///     holes: u8,
/// }
///
/// let mut panel = Panel::default();
/// panel.set_value_by_name("width", &(2 * INCHES).into())?;
/// assert_eq!(panel.get_by_name("width")?.to_string(), "50.8 mm");
/// assert_eq!(panel.get_by_name("holes")?, Value::Integer(0));
/// # Ok::<(), measure::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Value {
    /// An `Option` that is `None`.
    None,
    /// A `bool`.
    Bool(bool),
    /// An integer with no unit.
    Integer(i128),
    /// A float with no unit.
    Float(f64),
    /// A number with a unit.
    Quantity(AnyQuantity),
    /// A string, or the `Display` text of any other type.
    #[cfg(feature = "alloc")]
    Text(String),
    /// An array or a `Vec`.
    #[cfg(feature = "alloc")]
    List(Vec<Value>),
}

impl Value {
    /// The word for a `None` entry in the text of a list. `None` is otherwise written as empty
    /// text, so `[None]` would become `[]`, which is the empty list.
    pub(crate) const NO_ENTRY: &str = "none";

    /// Makes a `Value::Text` from the `Display` text of `value`. Fails without `alloc`.
    pub(crate) fn displayed(value: &dyn fmt::Display) -> Result<Self, Error> {
        Self::written(|out| write_displayed(value, out))
    }

    /// Makes a `Value::Text` from the text that `write` writes.
    #[cfg(feature = "alloc")]
    pub(crate) fn written(
        write: impl FnOnce(&mut dyn fmt::Write) -> Result<(), Error>,
    ) -> Result<Self, Error> {
        let mut text = String::new();
        write(&mut text).map(|()| Self::Text(text))
    }

    #[cfg(not(feature = "alloc"))]
    pub(crate) fn written(
        _: impl FnOnce(&mut dyn fmt::Write) -> Result<(), Error>,
    ) -> Result<Self, Error> {
        Err(error!(Unsupported, "a `Value` can hold text only with the `alloc` feature"))
    }
}

/// Writes `value` with its `Display`, and converts a failure to an [`Error`].
pub(crate) fn write_displayed(
    value: &dyn fmt::Display,
    out: &mut dyn fmt::Write,
) -> Result<(), Error> {
    write!(out, "{value}").map_err(|_| error!(Unsupported, "the value's `Display` failed"))
}

impl fmt::Display for Value {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::None => pad_text(f, ""),
            Self::Bool(value) => pad_text(f, if *value { "true" } else { "false" }),
            Self::Integer(value) => value.fmt(f),
            Self::Float(value) => value.fmt(f),
            Self::Quantity(value) => value.fmt(f),
            #[cfg(feature = "alloc")]
            Self::Text(value) => pad_text(f, value),
            #[cfg(feature = "alloc")]
            Self::List(entries) if entries[..] == [Self::None] => write!(f, "[{}]", Self::NO_ENTRY),
            #[cfg(feature = "alloc")]
            Self::List(entries) => {
                f.write_str("[")?;
                for (index, entry) in entries.iter().enumerate() {
                    f.write_str(if index > 0 { ", " } else { "" })?;
                    entry.fmt(f)?;
                }
                f.write_str("]")
            }
        }
    }
}

impl<K: Kind> From<Quantity<K>> for Value {
    #[inline]
    fn from(quantity: Quantity<K>) -> Self {
        Self::Quantity(quantity.to_any())
    }
}

impl<T: Into<Self>> From<Option<T>> for Value {
    fn from(value: Option<T>) -> Self {
        value.map_or(Self::None, Into::into)
    }
}

macro_rules! values {
    ($($variant:ident: $($type:ty),*;)*) => {$($(
        impl From<$type> for Value {
            fn from(value: $type) -> Self {
                Self::$variant(value.into())
            }
        }
    )*)*};
}

values! {
    Bool: bool;
    Integer: i8, i16, i32, i64, i128, u8, u16, u32, u64;
    Float: f64;
    Quantity: AnyQuantity;
}

#[cfg(feature = "alloc")]
values! {
    Text: String, &str;
}
