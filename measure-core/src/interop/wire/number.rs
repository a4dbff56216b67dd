//! A number in any form that a format may hand over.

use core::fmt::{self, Display};

use serde::de::{self, DeserializeSeed, Deserializer, Expected, MapAccess, Unexpected, Visitor};

use crate::catalog::units;
use crate::error::{Error, error};
use crate::field::Value;

/// With `arbitrary_precision`, which any crate in a build may turn on, serde_json hands a number
/// over as a map from this key to its text.
const JSON_NUMBER: &str = "$serde_json::private::Number";

/// An integer keeps every digit.
#[derive(Clone, Copy)]
pub(super) enum Number {
    Signed(i128),
    Unsigned(u128),
    Float(f64),
}

impl Number {
    /// As a number with no unit, or if it `is_ratio` as that.
    pub fn to_value(self, is_ratio: bool) -> Result<Value, Error> {
        let too_long = |_| error!(OutOfRange, "write {self} as text, with its unit");
        let (value, float) = match self {
            Self::Float(float) if float.is_finite() => (Value::Float(float), float),
            Self::Float(_) => return Err(error!(OutOfRange, "{self} is not a finite number")),
            Self::Signed(whole) => (Value::Integer(whole), whole as f64),
            Self::Unsigned(whole) => {
                (Value::Integer(whole.try_into().map_err(too_long)?), whole as f64)
            }
        };
        Ok(if is_ratio { (float * units::ONE).into() } else { value })
    }
}

impl Display for Number {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Signed(number) => number.fmt(f),
            Self::Unsigned(number) => number.fmt(f),
            Self::Float(number) => number.fmt(f),
        }
    }
}

/// Reads a [`Number`], where this is expected.
#[derive(Clone, Copy)]
pub(super) struct AnyNumber<'a>(pub &'a dyn Expected);

impl<'de> DeserializeSeed<'de> for AnyNumber<'_> {
    type Value = Number;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<Number, D::Error> {
        match deserializer.is_human_readable() {
            true => deserializer.deserialize_any(self),
            false => deserializer.deserialize_f64(self),
        }
    }
}

impl<'de> Visitor<'de> for AnyNumber<'_> {
    type Value = Number;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }

    fn visit_f64<E>(self, number: f64) -> Result<Number, E> {
        Ok(Number::Float(number))
    }

    fn visit_i64<E>(self, number: i64) -> Result<Number, E> {
        Ok(Number::Signed(number.into()))
    }

    fn visit_u64<E>(self, number: u64) -> Result<Number, E> {
        Ok(Number::Unsigned(number.into()))
    }

    fn visit_i128<E>(self, number: i128) -> Result<Number, E> {
        Ok(Number::Signed(number))
    }

    fn visit_u128<E>(self, number: u128) -> Result<Number, E> {
        Ok(Number::Unsigned(number))
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<Number, A::Error> {
        let parse = |text: &str| {
            let integer = text.parse().map(Number::Signed).or(text.parse().map(Number::Unsigned));
            integer.ok().or_else(|| text.parse().map(Number::Float).ok())
        };
        let number = match map.next_key_seed(Text(|key: &str| key == JSON_NUMBER, self.0))? {
            Some(true) => map.next_value_seed(Text(parse, self.0))?,
            _ => None,
        };
        number.ok_or_else(|| de::Error::invalid_type(Unexpected::Map, self.0))
    }
}

/// Lends a string to a function, where this is expected.
pub(super) struct Text<'a, F>(pub F, pub &'a dyn Expected);

impl<'de, T, F: FnOnce(&str) -> T> DeserializeSeed<'de> for Text<'_, F> {
    type Value = T;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<T, D::Error> {
        deserializer.deserialize_str(self)
    }
}

impl<T, F: FnOnce(&str) -> T> Visitor<'_> for Text<'_, F> {
    type Value = T;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.1.fmt(f)
    }

    fn visit_str<E>(self, text: &str) -> Result<T, E> {
        Ok((self.0)(text))
    }
}
