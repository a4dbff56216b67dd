//! The codecs for values with no unit: numbers, `bool`, and any other type as text.

use core::fmt::Write;
use core::marker::PhantomData;

use super::codec::{Codec, Input, ParseFn, Scope, ShowPurpose, stored_as_is};
use super::{infinity, integer};
use crate::convert::rounding;
use crate::error::{Error, Quoted, error};
use crate::field::{FieldInfo, Flag, Value};
use crate::quantity::{Exact, Number};
use crate::text::{Buffer, ExactCount, ReadError, number};
#[cfg(feature = "console")]
use {
    super::{Decoder, minimal},
    crate::error::ErrorKind,
    crate::field::minimal_text::{NumberType, trim_spaces, write_failed},
};

/// The error for a [`Value`] of the wrong variant. `wanted` is a phrase such as "a number".
#[cold]
pub(crate) fn wrong_value(value: &Value, wanted: &str) -> Error {
    match value {
        Value::None => error!(MissingField, "a value is needed"),
        Value::Quantity(_) => {
            error!(WrongDimension, "`{value}` has a unit, but {wanted} is needed")
        }
        _ => error!(Syntax, "`{value}` is not {wanted}"),
    }
}

/// The codec for a primitive integer or float `T` with no unit.
pub struct Numeric<T>(PhantomData<T>);

impl<T: Number> Numeric<T> {
    /// Converts `numeral`, which was read from `text`, to an integer without going through an
    /// `f64`.
    ///
    /// Returns `None` if `T` is a float, or if the exact digits are unknown or do not fit in 128
    /// bits.
    #[inline]
    fn exact_integer(
        numeral: &number::Numeral,
        text: &str,
        info: &FieldInfo,
    ) -> Option<Result<T, Error>> {
        if !T::IS_INTEGER {
            return None;
        }
        // If this holds, a fraction is the only reason that the conversion can fail. 1e38 is a
        // little below `i128::MAX`.
        let is_known_and_fits = numeral.decimal.is_some() && numeral.value.abs() < 1e38;
        let may_round = info.has(Flag::Round);
        let count = ExactCount::of_numeral(numeral);
        match count.and_then(if may_round { ExactCount::nearest } else { ExactCount::exact }) {
            Some(whole) => Some(integer::to_field_type(Some(whole), &whole)),
            None if is_known_and_fits && !may_round => {
                Some(Err(error!(Inexact, "{} is not a whole number", Quoted(text))))
            }
            None => None,
        }
    }

    /// Converts `number` to a `T`. An integer type refuses a number that it cannot hold exactly,
    /// unless the field has `round`.
    #[inline]
    fn from_float(number: f64, info: &FieldInfo) -> Result<T, Error> {
        if !T::IS_INTEGER {
            let narrow = T::from_f64(number);
            let overflows = number.is_finite() && !narrow.is_finite();
            return if overflows {
                // With `None`, this only makes the error for a number that does not fit.
                integer::to_field_type(None, &format_args!("{number:e}"))
            } else {
                Ok(narrow)
            };
        }
        let integer = integer::to_field_type(integer::nearest(number), &number)?;
        if info.has(Flag::Round) {
            Ok(integer)
        } else if number != rounding::truncate(number) {
            Err(error!(Inexact, "{number} is not a whole number"))
        } else if number.abs() >= rounding::EXACT_INTEGERS {
            Err(error!(Inexact, "{number} has more digits than a float keeps: give it as text"))
        } else {
            Ok(integer)
        }
    }
}

impl<T: Number> Codec for Numeric<T> {
    stored_as_is!(T);

    #[cfg(feature = "console")]
    const NUMBER_TYPE: Option<&'static NumberType> = Some(&NumberType::plain(T::NAME));

    #[inline(always)]
    fn verify(stored: &T, scope: Scope<'_, T>) -> Result<(), Error> {
        scope.info.check_number(*stored)
    }

    #[inline]
    fn decode(input: Input<'_>, scope: Scope<'_, T>) -> Result<T, Error> {
        match input.with_text_unwrapped() {
            Input::Value(&Value::Integer(whole)) => {
                integer::to_field_type(Some(Exact::signed(whole)), &whole)
            }
            Input::Value(&Value::Float(number)) => Self::from_float(number, scope.info),
            Input::Value(other) => Err(wrong_value(other, "a number")),
            Input::Text(text, parser, _) => {
                if let Some((infinity, "")) = infinity::split(text, scope.info) {
                    return Self::from_float(infinity, scope.info);
                }
                let mark = scope.info.context(parser).decimal_mark();
                // A fast path for text such as `-12.5`. An integer takes it only for at most 15
                // digits, which an `f64` always keeps.
                if let Some((number, "")) = number::plain(text, mark)
                    && (!T::IS_INTEGER || text.len() <= 15)
                {
                    return Self::from_float(number, scope.info);
                }
                let numeral = number::number_only(text, mark)
                    .map_err(|cause| ReadError::new(text, cause, None))?;
                Self::exact_integer(&numeral, text.trim(), scope.info)
                    .unwrap_or_else(|| Self::from_float(numeral.value, scope.info))
            }
        }
    }

    #[inline]
    fn show(stored: &T, _: ShowPurpose, _: Scope<'_, T>) -> Result<Value, Error> {
        match stored.to_exact() {
            None => Ok(Value::Float(stored.to_f64())),
            Some(Exact::Negative(integer)) => Ok(Value::Integer(integer)),
            Some(Exact::Natural(integer)) => {
                // A `u128` above `i128::MAX` is given as text.
                integer.try_into().map(Value::Integer).or_else(|_| Value::displayed(stored))
            }
        }
    }

    #[cfg(feature = "console")]
    fn decode_minimal(text: &str, scope: Scope<'_, T>, _: &impl Decoder) -> Result<T, Error> {
        let numeral = minimal::field_text(scope).number(text)?;
        if !T::IS_INTEGER {
            return Self::from_float(numeral.value, scope.info);
        }
        // The console reads at most 38 digits, so a number that is not converted exactly is too
        // large, or so small that it rounds to zero. `from_float` would cost 2 KB of flash here.
        let integer = Self::exact_integer(&numeral, text, scope.info).unwrap_or_else(|| {
            let is_tiny = numeral.value.abs() < 1.0;
            integer::to_field_type(is_tiny.then_some(Exact::Natural(0)), &text)
        });
        if integer.as_ref().is_err_and(|error| error.kind() == ErrorKind::OutOfRange) {
            // If even the nearest `T` is outside the field's bounds, those are the better reason.
            scope.info.check_number(T::from_f64(numeral.value))?;
        }
        integer
    }

    #[cfg(feature = "console")]
    fn write_minimal(stored: &T, scope: Scope<'_, T>, out: &mut dyn Write) -> Result<(), Error> {
        minimal::field_text(scope).write_stored(out, *stored)
    }
}

/// The codec for a `bool`.
pub enum Boolean {}

impl Boolean {
    fn from_word(text: &str) -> Option<bool> {
        // Each word for `false` is followed by its opposite.
        const WORDS: [&str; 8] = ["false", "true", "no", "yes", "off", "on", "0", "1"];
        WORDS.iter().position(|word| word.eq_ignore_ascii_case(text)).map(|index| index % 2 == 1)
    }
}

impl Codec for Boolean {
    stored_as_is!(bool);

    #[inline]
    fn verify(_: &bool, _: Scope<'_, bool>) -> Result<(), Error> {
        Ok(())
    }

    fn decode(input: Input<'_>, _: Scope<'_, bool>) -> Result<bool, Error> {
        match input.with_text_unwrapped() {
            Input::Value(&Value::Bool(flag)) => Ok(flag),
            Input::Value(other) => Err(wrong_value(other, "`true` or `false`")),
            Input::Text(text, ..) => Self::from_word(text.trim()).ok_or_else(|| {
                error!(Syntax, "cannot read {}: write `true` or `false`", Quoted(text))
            }),
        }
    }

    #[inline]
    fn show(stored: &bool, _: ShowPurpose, _: Scope<'_, bool>) -> Result<Value, Error> {
        Ok(Value::Bool(*stored))
    }

    #[cfg(feature = "console")]
    fn decode_minimal(text: &str, _: Scope<'_, bool>, _: &impl Decoder) -> Result<bool, Error> {
        Self::from_word(trim_spaces(text)).ok_or_else(|| error!(Syntax, "write `true` or `false`"))
    }

    #[cfg(feature = "console")]
    fn write_minimal(stored: &bool, _: Scope<'_, bool>, out: &mut dyn Write) -> Result<(), Error> {
        out.write_str(if *stored { "true" } else { "false" }).map_err(write_failed)
    }
}

/// The codec for any other type `T`, which is read with its `FromStr` and shown with its `Display`,
/// if it has them.
pub struct Other<T>(PhantomData<T>);

impl<T> Other<T> {
    fn parse_fn(scope: Scope<'_, T>) -> Result<ParseFn<T>, Error> {
        scope.leaf.parse.ok_or_else(|| {
            error!(Unsupported, "this field's type cannot be read from text: it has no `FromStr`")
        })
    }

    /// Parses `text`, and if that fails, its `trimmed` form. So a `String` keeps surrounding
    /// spaces, and other types ignore them.
    fn parse(text: &str, trimmed: &str, scope: Scope<'_, T>) -> Result<T, Error> {
        let parse = Self::parse_fn(scope)?;
        parse(text)
            .or_else(|error| if trimmed.len() < text.len() { parse(trimmed) } else { Err(error) })
    }

    fn write(stored: &T, scope: Scope<'_, T>, out: &mut dyn Write) -> Result<(), Error> {
        let show = scope.leaf.show.ok_or_else(|| {
            error!(Unsupported, "this field's type cannot be shown as text: it has no `Display`")
        })?;
        show(stored, out)
    }
}

impl<T> Codec for Other<T> {
    stored_as_is!(T);

    #[inline]
    fn verify(stored: &T, scope: Scope<'_, T>) -> Result<(), Error> {
        scope.leaf.pattern.map_or(Ok(()), |check| check(stored))
    }

    fn decode(input: Input<'_>, scope: Scope<'_, T>) -> Result<T, Error> {
        match input.with_text_unwrapped() {
            Input::Text(text, ..) => Self::parse(text, text.trim(), scope),
            Input::Value(
                value @ (Value::Bool(_) | Value::Integer(_) | Value::Float(_) | Value::Quantity(_)),
            ) => {
                let mut text = Buffer::<512>::new();
                write!(text, "{value}").map_err(|_| wrong_value(value, "text"))?;
                Self::parse(text.as_str(), text.as_str(), scope)
            }
            // Always an error. A missing `FromStr` is the better reason, if it applies.
            Input::Value(other) => Self::parse_fn(scope).and(Err(wrong_value(other, "text"))),
        }
    }

    fn show(stored: &T, _: ShowPurpose, scope: Scope<'_, T>) -> Result<Value, Error> {
        Value::written(|out| Self::write(stored, scope, out))
    }

    #[cfg(feature = "console")]
    fn decode_minimal(text: &str, scope: Scope<'_, T>, _: &impl Decoder) -> Result<T, Error> {
        Self::parse(text, trim_spaces(text), scope)
    }

    #[cfg(feature = "console")]
    fn write_minimal(stored: &T, scope: Scope<'_, T>, out: &mut dyn Write) -> Result<(), Error> {
        Self::write(stored, scope, out)
    }
}
