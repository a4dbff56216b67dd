//! Deserializes the number of a quantity, whether the format gives an integer, a float or
//! serde_json's arbitrary-precision form.

use core::fmt::{self, Display};

use serde::de::{self, DeserializeSeed, Deserializer, Expected, MapAccess, Unexpected, Visitor};

use crate::error::{Error, error};
use crate::field::Value;
use crate::interop::wire::formats::should_deserialize_any;

/// With its feature `arbitrary_precision`, which any crate in a build may turn on, serde_json
/// passes a number as a map from this key to the number's text.
pub(super) const JSON_NUMBER: &str = "$serde_json::private::Number";

/// A number as the format gave it. An integer is not converted to a float, so it keeps every digit.
#[derive(Clone, Copy)]
pub(super) enum WireNumber {
    Signed(i128),
    Unsigned(u128),
    Float(f64),
}

impl WireNumber {
    /// Converts to a [`Value`] with no unit. Refuses an integer above `i128::MAX` and, unless
    /// `may_be_infinite`, a float that is not finite.
    pub fn to_value(self, may_be_infinite: bool) -> Result<Value, Error> {
        let too_long = |_| {
            error!(
                OutOfRange,
                "{self} is too large for a plain number: write it as text, with its unit"
            )
        };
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

/// A seed and visitor that reads a [`WireNumber`].
#[derive(Clone, Copy)]
pub(super) struct AnyNumber<'a> {
    /// What an error says was expected.
    pub expected: &'a dyn Expected,
}

impl<'de> DeserializeSeed<'de> for AnyNumber<'_> {
    type Value = WireNumber;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<WireNumber, D::Error> {
        match should_deserialize_any(&deserializer) {
            true => deserializer.deserialize_any(self),
            false => deserializer.deserialize_f64(self),
        }
    }
}

impl<'de> Visitor<'de> for AnyNumber<'_> {
    type Value = WireNumber;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.expected.fmt(f)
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
        match map.next_key_seed(WithStr {
            read: |key: &str| key == JSON_NUMBER,
            expected: self.expected,
        })? {
            Some(true) => self.after_json_key(map),
            _ => Err(de::Error::invalid_type(Unexpected::Map, self.expected)),
        }
    }
}

impl AnyNumber<'_> {
    /// Reads the number from a map whose key, [`JSON_NUMBER`], the caller has already read.
    pub fn after_json_key<'de, A: MapAccess<'de>>(
        self,
        mut map: A,
    ) -> Result<WireNumber, A::Error> {
        let parse = |text: &str| {
            let integer =
                text.parse().map(WireNumber::Signed).or(text.parse().map(WireNumber::Unsigned));
            integer.ok().or_else(|| text.parse().map(WireNumber::Float).ok())
        };
        let number = map.next_value_seed(WithStr { read: parse, expected: self.expected })?;
        number.ok_or_else(|| de::Error::invalid_type(Unexpected::Map, self.expected))
    }
}

/// A seed and visitor that passes a string to `read`, without allocating.
pub(super) struct WithStr<'a, F> {
    pub read: F,
    /// What an error says was expected.
    pub expected: &'a dyn Expected,
}

impl<'de, T, F: FnOnce(&str) -> T> DeserializeSeed<'de> for WithStr<'_, F> {
    type Value = T;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<T, D::Error> {
        deserializer.deserialize_str(self)
    }
}

impl<T, F: FnOnce(&str) -> T> Visitor<'_> for WithStr<'_, F> {
    type Value = T;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.expected.fmt(f)
    }

    fn visit_str<E>(self, text: &str) -> Result<T, E> {
        Ok((self.read)(text))
    }
}
