//! A number in any form that a format may hand over.

use core::fmt::{self, Display};

use serde::de::{self, DeserializeSeed, Deserializer, Expected, MapAccess, Unexpected, Visitor};

use crate::error::{Error, error};
use crate::field::Value;
use crate::interop::wire::formats::is_asked_for_any;

/// With `arbitrary_precision`, which any crate in a build may turn on, serde_json hands a number
/// over as a map from this key to its text.
pub(super) const JSON_NUMBER: &str = "$serde_json::private::Number";

/// An integer keeps every digit.
#[derive(Clone, Copy)]
pub(super) enum WireNumber {
    Signed(i128),
    Unsigned(u128),
    Float(f64),
}

impl WireNumber {
    /// As a number with no unit.
    pub fn to_value(self, may_be_infinite: bool) -> Result<Value, Error> {
        let too_long = |_| error!(OutOfRange, "write {self} as text, with its unit");
        match self {
            Self::Float(float) if float.is_finite() || may_be_infinite => Ok(Value::Float(float)),
            Self::Float(_) => Err(error!(OutOfRange, "{self} is not a finite number")),
            Self::Signed(whole) => Ok(Value::Integer(whole)),
            Self::Unsigned(whole) => whole.try_into().map(Value::Integer).map_err(too_long),
        }
    }

    pub fn to_f64(self) -> f64 {
        match self {
            Self::Float(float) => float,
            Self::Signed(whole) => whole as f64,
            Self::Unsigned(whole) => whole as f64,
        }
    }
}

impl Display for WireNumber {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Signed(number) => number.fmt(f),
            Self::Unsigned(number) => number.fmt(f),
            Self::Float(number) => number.fmt(f),
        }
    }
}

/// Reads a [`WireNumber`], where this is expected.
#[derive(Clone, Copy)]
pub(super) struct AnyNumber<'a>(pub &'a dyn Expected);

impl<'de> DeserializeSeed<'de> for AnyNumber<'_> {
    type Value = WireNumber;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<WireNumber, D::Error> {
        match is_asked_for_any(&deserializer) {
            true => deserializer.deserialize_any(self),
            false => deserializer.deserialize_f64(self),
        }
    }
}

impl<'de> Visitor<'de> for AnyNumber<'_> {
    type Value = WireNumber;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }

    fn visit_f64<E>(self, number: f64) -> Result<WireNumber, E> {
        Ok(WireNumber::Float(number))
    }

    fn visit_i64<E>(self, number: i64) -> Result<WireNumber, E> {
        Ok(WireNumber::Signed(number.into()))
    }

    fn visit_u64<E>(self, number: u64) -> Result<WireNumber, E> {
        Ok(WireNumber::Unsigned(number.into()))
    }

    fn visit_i128<E>(self, number: i128) -> Result<WireNumber, E> {
        Ok(WireNumber::Signed(number))
    }

    fn visit_u128<E>(self, number: u128) -> Result<WireNumber, E> {
        Ok(WireNumber::Unsigned(number))
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<WireNumber, A::Error> {
        match map.next_key_seed(Text(|key: &str| key == JSON_NUMBER, self.0))? {
            Some(true) => self.after_json_key(map),
            _ => Err(de::Error::invalid_type(Unexpected::Map, self.0)),
        }
    }
}

impl AnyNumber<'_> {
    /// Reads the value of a map whose key was [`JSON_NUMBER`].
    pub fn after_json_key<'de, A: MapAccess<'de>>(
        self,
        mut map: A,
    ) -> Result<WireNumber, A::Error> {
        let parse = |text: &str| {
            let integer =
                text.parse().map(WireNumber::Signed).or(text.parse().map(WireNumber::Unsigned));
            integer.ok().or_else(|| text.parse().map(WireNumber::Float).ok())
        };
        let number = map.next_value_seed(Text(parse, self.0))?;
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
