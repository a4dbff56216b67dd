//! A serde `Deserializer` that reads from a [`TreeNode`].
//!
//! It accepts what the toml crate accepts, and words its errors for the person who edits the file:
//! "expected a whole number" where serde would say "expected u8".

use std::fmt::Display;

use measure_core::__private::settings::LoadError;
use measure_core::ErrorKind;
use serde::de::value::{MapAccessDeserializer, MapDeserializer, SeqDeserializer};
use serde::de::{
    self, DeserializeSeed, Deserializer, Error as _, IntoDeserializer, Unexpected, Visitor,
};

use super::key::KeyDeserializer;
use super::{DATETIME, TreeNode, TreeValue};

/// Deserializes one value of a tree.
#[derive(Clone, Copy)]
pub struct NodeDeserializer<'a>(pub(crate) &'a TreeNode);

impl NodeDeserializer<'_> {
    /// The error for finding this value where the type needs what `expected` describes.
    pub(crate) fn wrong_type(self, expected: &str) -> LoadError {
        let found = match &self.0.value {
            TreeValue::Null => Unexpected::Unit,
            TreeValue::Bool(flag) => Unexpected::Bool(*flag),
            TreeValue::Integer(number) => {
                (*number).try_into().map_or(Unexpected::Other("a number"), Unexpected::Signed)
            }
            TreeValue::Unsigned(_) => Unexpected::Other("a number"),
            TreeValue::Float(number) => Unexpected::Float(*number),
            TreeValue::String(text) | TreeValue::Unserializable(text) => Unexpected::Str(text),
            TreeValue::Datetime(_) => Unexpected::Other("a date or a time"),
            TreeValue::List(_) | TreeValue::ListEntry(..) => Unexpected::Seq,
            TreeValue::Table(_) => Unexpected::Map,
        };
        LoadError::invalid_type(found, &expected)
    }

    /// Passes the value to `visitor`. If that fails and the value is not of the expected type, the
    /// visitor's error is replaced by one that names `expected`.
    ///
    /// An error from a `Measured` field or a check (`hides_secrets`) is kept, since it is already
    /// worded for the user.
    fn expecting<'de, V: Visitor<'de>>(
        self,
        has_expected_type: bool,
        expected: &str,
        visitor: V,
    ) -> Result<V::Value, LoadError> {
        self.deserialize_any(visitor).map_err(|error| {
            match has_expected_type || error.hides_secrets {
                true => error,
                false => self.wrong_type(expected),
            }
        })
    }

    /// Converts an integer to `T`, whose bounds are `min` and `max`. Returns `None` if the value is
    /// not an integer.
    fn integer<T: TryFrom<i128> + TryFrom<u128> + Display>(
        self,
        [min, max]: [T; 2],
    ) -> Option<Result<T, LoadError>> {
        let narrowed = match self.0.value {
            TreeValue::Integer(number) => T::try_from(number).ok(),
            TreeValue::Unsigned(number) => T::try_from(number).ok(),
            _ => return None,
        };
        let number = self.0.inline();
        let message = format_args!("{number} is out of range: it must be from {min} to {max}");
        Some(narrowed.ok_or_else(|| LoadError::new(ErrorKind::OutOfRange, message)))
    }
}

/// Defines the `deserialize_*` method of each integer type.
macro_rules! integers {
    ($($method:ident $visit:ident $type:ident)*) => {$(
        fn $method<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, LoadError> {
            match self.integer([$type::MIN, $type::MAX]) {
                Some(number) => visitor.$visit(number?),
                None => self.expecting(false, "a whole number", visitor),
            }
        }
    )*};
}

/// Defines `deserialize_*` methods from the pattern of the values that they expect, and the words
/// for those values.
macro_rules! expecting {
    ($($($method:ident)* => $pattern:pat, $expected:literal;)*) => {$($(
        fn $method<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, LoadError> {
            self.expecting(matches!(self.0.value, $pattern), $expected, visitor)
        }
    )*)*};
}

impl<'de> Deserializer<'de> for NodeDeserializer<'_> {
    type Error = LoadError;

    fn deserialize_any<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, LoadError> {
        match &self.0.value {
            TreeValue::Null => visitor.visit_unit(),
            TreeValue::Bool(flag) => visitor.visit_bool(*flag),
            TreeValue::Integer(number) => match (i64::try_from(*number), u64::try_from(*number)) {
                (Ok(number), _) => visitor.visit_i64(number),
                (_, Ok(number)) => visitor.visit_u64(number),
                _ => visitor.visit_i128(*number),
            },
            TreeValue::Unsigned(number) => visitor.visit_u128(*number),
            TreeValue::Float(number) => visitor.visit_f64(*number),
            TreeValue::String(text) => visitor.visit_str(text),
            TreeValue::Datetime(text) => {
                MapDeserializer::new([(DATETIME.1, &**text)].into_iter()).deserialize_any(visitor)
            }
            TreeValue::List(entries) => {
                SeqDeserializer::new(entries.iter().map(NodeDeserializer)).deserialize_any(visitor)
            }
            TreeValue::Table(table) => {
                visitor.visit_map(TableAccess { rest: table.iter(), value: None })
            }
            TreeValue::ListEntry(..) => Err(self.wrong_type("a whole value")),
            TreeValue::Unserializable(reason) => Err(serde::ser::Error::custom(reason)),
        }
    }

    integers! {
        deserialize_i8 visit_i8 i8 deserialize_i16 visit_i16 i16 deserialize_i32 visit_i32 i32
        deserialize_i64 visit_i64 i64 deserialize_i128 visit_i128 i128
        deserialize_u8 visit_u8 u8 deserialize_u16 visit_u16 u16 deserialize_u32 visit_u32 u32
        deserialize_u64 visit_u64 u64 deserialize_u128 visit_u128 u128
    }

    expecting! {
        deserialize_bool => TreeValue::Bool(_), "`true` or `false`";
        deserialize_f64 => TreeValue::Float(_) | TreeValue::Integer(_), "a number";
        deserialize_char deserialize_str deserialize_string
            => TreeValue::String(_), "text in quotes";
        deserialize_seq => TreeValue::List(_), "a list";
        deserialize_map => TreeValue::Table(_), "a table";
    }

    fn deserialize_f32<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, LoadError> {
        match self.0.value {
            TreeValue::Float(number) if number.is_finite() && (number as f32).is_infinite() => {
                let message =
                    format_args!("{number:e} is out of range: it must be from -3.4e38 to 3.4e38");
                Err(LoadError::new(ErrorKind::OutOfRange, message))
            }
            _ => self.deserialize_f64(visitor),
        }
    }

    fn deserialize_option<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, LoadError> {
        if self.0.is_null() { visitor.visit_none() } else { visitor.visit_some(self) }
    }

    fn deserialize_unit<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, LoadError> {
        match self.0.is_empty_container() {
            true => visitor.visit_unit(),
            false => self.expecting(self.0.is_null(), "an empty table", visitor),
        }
    }

    fn deserialize_unit_struct<V: Visitor<'de>>(
        self,
        _: &'static str,
        visitor: V,
    ) -> Result<V::Value, LoadError> {
        self.deserialize_unit(visitor)
    }

    fn deserialize_newtype_struct<V: Visitor<'de>>(
        self,
        _: &'static str,
        visitor: V,
    ) -> Result<V::Value, LoadError> {
        visitor.visit_newtype_struct(self)
    }

    fn deserialize_tuple<V: Visitor<'de>>(
        self,
        len: usize,
        visitor: V,
    ) -> Result<V::Value, LoadError> {
        match self.0.as_list().map(<[_]>::len) {
            Some(given) if given > len => {
                Err(LoadError::invalid_length(given, &&*format!("a list of {len}")))
            }
            _ => self.deserialize_seq(visitor),
        }
    }

    fn deserialize_tuple_struct<V: Visitor<'de>>(
        self,
        _: &'static str,
        len: usize,
        visitor: V,
    ) -> Result<V::Value, LoadError> {
        self.deserialize_tuple(len, visitor)
    }

    fn deserialize_struct<V: Visitor<'de>>(
        self,
        name: &'static str,
        _: &'static [&'static str],
        visitor: V,
    ) -> Result<V::Value, LoadError> {
        match name == DATETIME.0 {
            true => self.expecting(false, "a date or a time, with no quotes", visitor),
            false => self.deserialize_map(visitor),
        }
    }

    fn deserialize_enum<V: Visitor<'de>>(
        self,
        name: &'static str,
        variants: &'static [&'static str],
        visitor: V,
    ) -> Result<V::Value, LoadError> {
        match &self.0.value {
            TreeValue::String(text) => {
                KeyDeserializer(text).deserialize_enum(name, variants, visitor)
            }
            TreeValue::Table(table) if table.len() == 1 => {
                let pairs = TableAccess { rest: table.iter(), value: None };
                MapAccessDeserializer::new(pairs).deserialize_enum(name, variants, visitor)
            }
            _ => {
                let names = variants.join("`, `");
                Err(self
                    .wrong_type(&format!("one of `{names}`, in quotes or as a table's only key")))
            }
        }
    }

    fn deserialize_ignored_any<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, LoadError> {
        visitor.visit_unit()
    }

    serde::forward_to_deserialize_any!(bytes byte_buf identifier);
}

impl IntoDeserializer<'_, LoadError> for NodeDeserializer<'_> {
    type Deserializer = Self;

    fn into_deserializer(self) -> Self {
        self
    }
}

/// Gives serde the keys and values of a table, one after another.
struct TableAccess<'a> {
    rest: indexmap::map::Iter<'a, String, TreeNode>,
    /// The value of the key that was read last.
    value: Option<&'a TreeNode>,
}

impl<'de> de::MapAccess<'de> for TableAccess<'_> {
    type Error = LoadError;

    fn next_key_seed<S: DeserializeSeed<'de>>(
        &mut self,
        seed: S,
    ) -> Result<Option<S::Value>, LoadError> {
        let Some((key, value)) = self.rest.next() else { return Ok(None) };
        self.value = Some(value);
        seed.deserialize(KeyDeserializer(key)).map(Some)
    }

    fn next_value_seed<S: DeserializeSeed<'de>>(&mut self, seed: S) -> Result<S::Value, LoadError> {
        let value = self.value.take().ok_or_else(|| LoadError::custom("a key was not read"))?;
        seed.deserialize(NodeDeserializer(value))
    }

    fn size_hint(&self) -> Option<usize> {
        Some(self.rest.len())
    }
}
