//! The old keys of a field with a unit.
//!
//! Each is one more field at the end of the stand-in that serde reads. A format that goes by
//! position, and cannot say what comes next, asks for that field though it has nothing stored for
//! it. So it is read by `deserialize_any`, which such a format refuses without taking a byte.

#[cfg(feature = "alloc")]
use alloc::vec::Vec;
use core::cell::Cell;
use core::fmt;

use serde::de::{self, Deserialize, DeserializeSeed, Deserializer, MapAccess, Visitor};

use super::label::Label;
use super::loaded::Loaded;
use super::number::{AnyNumber, Number};
use super::untagged;
use crate::catalog::kind;
use crate::error::{Error, error};
use crate::field::{FieldInfo, Flag, Value};
use crate::storage::{Codec, Input, Scope};
use crate::text::Parser;
use crate::unit::AnyKind;
use crate::write::{Has, Position, Stored, order};

/// What the file has under the field's old key number `N`.
pub enum Legacy<O: Has<F>, F: Position, const N: usize> {
    /// A value that has passed its checks.
    Admitted(Stored<O, F>),
    /// One that a check refused while a variant was being tried.
    Refused(Error),
    /// The format would not say.
    Unread,
    /// Nothing.
    Absent,
}

// Deriving it would ask for `O: Default`.
#[allow(clippy::derivable_impls)]
impl<O: Has<F>, F: Position, const N: usize> Default for Legacy<O, F, N> {
    fn default() -> Self {
        Self::Absent
    }
}

impl<O: Has<F>, F: Position, const N: usize> Legacy<O, F, N> {
    pub(crate) const KEY: &'static str = O::INFO.legacy[N].key;
    pub(crate) const INFO: &'static FieldInfo = &O::INFO.under_legacy_key(N);

    /// The field, given what the file has under its other keys.
    pub fn or(self, other: Loaded<O, F>) -> Result<Loaded<O, F>, Error> {
        let error = match (self, other) {
            (Self::Absent, other)
            | (_, other @ Loaded::Refused(_))
            | (Self::Unread, other @ Loaded::Admitted(_)) => {
                return Ok(other);
            }
            (Self::Refused(error), _) => error,
            (Self::Admitted(_), Loaded::Admitted(_)) => {
                error!(Ambiguous, "this old key gives `{}` a second value: remove it", O::KEY)
            }
            (Self::Admitted(stored), _) => return Ok(Loaded::Admitted(stored)),
            (Self::Unread, _) => error!(Syntax, "this value cannot be read"),
        };
        Err(error.in_field(Self::KEY))
    }

    fn admit(input: Input<'_>) -> Result<Self, Error> {
        let is_read = || O::Codec::decode(input, Scope::new(Self::INFO, &O::LEAF)).is_ok();
        match order::decode_and_admit::<O, F>(&input, Self::INFO) {
            Err(error) if untagged::is_trying() && is_read() => Ok(Self::Refused(error)),
            admitted => admitted.map(Self::Admitted),
        }
    }
}

impl<'de, O: Has<F>, F: Position, const N: usize> Deserialize<'de> for Legacy<O, F, N> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let (may_be_positional, was_begun) = (!deserializer.is_human_readable(), &Cell::new(false));
        let label = Label(Some(&Self::KEY));
        match (Any { label, info: Self::INFO, was_begun, then: Self::admit })
            .deserialize(deserializer)
        {
            Ok(found) => {
                if O::INFO.has(Flag::TellsVariant) {
                    untagged::note_old_key(F::INDEX);
                }
                Ok(found)
            }
            Err(_) if may_be_positional && !was_begun.get() => Ok(Self::Unread),
            Err(error) => Err(error),
        }
    }
}

/// Reads a number, text, nothing or a list of those, and hands it to `then`.
struct Any<'a, T> {
    label: Label<'a>,
    info: &'a FieldInfo,
    was_begun: &'a Cell<bool>,
    then: fn(Input<'_>) -> Result<T, Error>,
}

impl<T> Any<'_, T> {
    fn finish<E: de::Error>(self, input: Input<'_>) -> Result<T, E> {
        self.was_begun.set(true);
        (self.then)(input).map_err(|error| self.label.refuse(error))
    }

    fn finish_number<E: de::Error>(self, number: Number) -> Result<T, E> {
        self.was_begun.set(true);
        let is_ratio = self.info.kind == Some(AnyKind::of::<kind::Ratio>())
            && self.info.unit.or(self.info.bare).is_none();
        let value = number.to_value(is_ratio).map_err(|error| self.label.refuse(error))?;
        self.finish(Input::Value(&value))
    }
}

impl<'de, T> DeserializeSeed<'de> for Any<'_, T> {
    type Value = T;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<T, D::Error> {
        deserializer.deserialize_any(self)
    }
}

impl<'de, T> Visitor<'de> for Any<'_, T> {
    type Value = T;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.label.expects("a number", f)
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<T, E> {
        let kind = self.info.kind;
        let read = self.finish(Input::Text(text, &Parser::new(), None))?;
        untagged::claim(text, kind).map(|()| read)
    }

    fn visit_unit<E: de::Error>(self) -> Result<T, E> {
        self.finish(Input::Value(&Value::None))
    }

    fn visit_none<E: de::Error>(self) -> Result<T, E> {
        self.visit_unit()
    }

    fn visit_some<D: Deserializer<'de>>(self, deserializer: D) -> Result<T, D::Error> {
        self.deserialize(deserializer)
    }

    fn visit_f64<E: de::Error>(self, number: f64) -> Result<T, E> {
        self.finish_number(Number::Float(number))
    }

    fn visit_i64<E: de::Error>(self, number: i64) -> Result<T, E> {
        self.finish_number(Number::Signed(number.into()))
    }

    fn visit_u64<E: de::Error>(self, number: u64) -> Result<T, E> {
        self.finish_number(Number::Unsigned(number.into()))
    }

    fn visit_map<A: MapAccess<'de>>(self, map: A) -> Result<T, A::Error> {
        self.was_begun.set(true);
        let number = AnyNumber(&self).visit_map(map)?;
        self.finish_number(number)
    }

    #[cfg(feature = "alloc")]
    fn visit_seq<A: de::SeqAccess<'de>>(self, mut list: A) -> Result<T, A::Error> {
        self.was_begun.set(true);
        let Self { label, info, was_begun, .. } = self;
        let then = |input: Input<'_>| match input {
            Input::Text(text, ..) => Ok(Value::from(text)),
            Input::Value(value) => Ok(value.clone()),
        };
        let mut entries = Vec::new();
        while let Some(entry) = list.next_element_seed(Any { label, info, was_begun, then })? {
            entries.push(entry);
        }
        self.finish(Input::Value(&Value::List(entries)))
    }
}
