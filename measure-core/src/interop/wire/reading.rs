//! Reads one quantity.

use core::fmt::{self, Write};

use serde::de::{self, Deserializer, IgnoredAny, MapAccess, SeqAccess, Visitor};

use super::label::Label;
use super::number::{AnyNumber, Number, Text};
use super::untagged;
use super::way::Way;
use crate::catalog::kind;
use crate::error::Error;
use crate::quantity::AnyQuantity;
use crate::storage::Input;
use crate::text::{Buffer, Context, Parser};
use crate::unit::{AnyKind, AnyUnit};

/// Reads one quantity in any of its forms, and hands it to `decode`.
pub(super) struct Reading<'a, T> {
    pub label: Label<'a>,
    pub kind: Option<AnyKind>,
    pub own_unit: Option<&'a AnyUnit>,
    /// The fixed unit that the value is for, if there is one.
    pub stored_in: Option<&'a AnyUnit>,
    pub decode: &'a dyn Fn(Input<'_>) -> Result<T, Error>,
}

impl<T> Reading<'_, T> {
    pub fn read<'de, D: Deserializer<'de>>(self, deserializer: D) -> Result<T, D::Error> {
        // Under `flatten` or a tagged enum, serde calls binary data human-readable. So the visitor
        // takes every form.
        match deserializer.is_human_readable() {
            true => deserializer.deserialize_any(self),
            false => deserializer.deserialize_tuple(2, self),
        }
    }

    fn finish<E: de::Error>(&self, input: Input<'_>) -> Result<T, E> {
        (self.decode)(input).map_err(|error| self.label.blame(error))
    }

    fn finish_number<E: de::Error>(&self, number: Number) -> Result<T, E> {
        // A field in percent is no plain ratio: its 45 would be misread as 4500 %.
        let is_ratio = self.kind == Some(AnyKind::of::<kind::Ratio>()) && self.own_unit.is_none();
        let value = number.to_value(is_ratio).map_err(|error| self.label.blame(error))?;
        self.finish(Input::Value(&value))
    }

    fn finish_pair<E: de::Error>(&self, number: Number, unit: &str) -> Result<T, E> {
        let parser = Parser::new();
        let context =
            Context { stored_in: self.stored_in, ..parser.for_field(self.kind, self.own_unit) };
        match (number, context.unit_or_crossing(unit)) {
            (Number::Float(float), Ok(unit)) => {
                self.finish(Input::Value(&AnyQuantity::new(float, unit).into()))
            }
            (Number::Float(float), Err(_)) if float.is_nan() => {
                self.finish(Input::Text(unit, &parser, None))
            }
            // Only text keeps every digit of an integer.
            (integer, Ok(unit)) => {
                let mut digits = Buffer::<40>::new();
                write!(digits, "{integer}").map_err(|error| self.label.blame(error))?;
                self.finish(Input::Text(digits.as_str(), &parser, Some(&unit.into())))
            }
            (_, Err(fault)) => Err(self.label.blame(fault)),
        }
    }
}

impl<'de, T> Visitor<'de> for Reading<'_, T> {
    type Value = T;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.label.0.map_or(Ok(()), |label| write!(f, "{}{label} to be ", Way(".")))?;
        match self.own_unit.copied().or(self.kind.map(AnyKind::base_unit)) {
            Some(unit) => write!(f, "a quantity, such as \"5{}\"", unit.suffix()),
            None => f.write_str("a quantity, such as \"5 m\""),
        }
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<T, E> {
        let read = self.finish(Input::Text(text, &Parser::new(), None))?;
        untagged::claim(text, self.kind).map(|()| read)
    }

    fn visit_f64<E: de::Error>(self, number: f64) -> Result<T, E> {
        self.finish_number(Number::Float(number))
    }

    fn visit_i64<E: de::Error>(self, number: i64) -> Result<T, E> {
        self.visit_i128(number.into())
    }

    fn visit_u64<E: de::Error>(self, number: u64) -> Result<T, E> {
        self.visit_i128(number.into())
    }

    fn visit_i128<E: de::Error>(self, number: i128) -> Result<T, E> {
        self.finish_number(Number::Signed(number))
    }

    fn visit_u128<E: de::Error>(self, number: u128) -> Result<T, E> {
        self.finish_number(Number::Unsigned(number))
    }

    fn visit_map<A: MapAccess<'de>>(self, map: A) -> Result<T, A::Error> {
        self.finish_number(AnyNumber(&self).visit_map(map)?)
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut pair: A) -> Result<T, A::Error> {
        let too_short = |len| de::Error::invalid_length(len, &self);
        let number = pair.next_element_seed(AnyNumber(&self))?.ok_or_else(|| too_short(0))?;
        let finish = |unit: &str| {
            let read = self.finish_pair(number, unit)?;
            untagged::claim(unit, self.kind).map(|()| read)
        };
        let outcome = pair.next_element_seed(Text(finish, &self))?.ok_or_else(|| too_short(1))?;
        match pair.next_element::<IgnoredAny>()? {
            None => outcome,
            Some(_) => {
                Err(self.label.blame("this has more than a number and a unit: write it as text"))
            }
        }
    }
}
