//! One quantity on the wire.

use core::fmt::{self, Display};

use serde::de::{self, DeserializeSeed, Deserializer, SeqAccess, Visitor};
use serde::ser::{self, Serialize, Serializer};

use crate::error::Error;
use crate::field::Value;
use crate::field::codec::Input;
use crate::quantity::AnyQuantity;
use crate::text::Parser;
use crate::unit::{AnyKind, AnyUnit};

/// A string that is written as it is formatted, with no allocation.
pub(super) struct Formatted<T>(pub T);

impl<T: Display> Serialize for Formatted<T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(&self.0)
    }
}

pub(super) fn write<S: Serializer>(
    quantity: AnyQuantity,
    serializer: S,
) -> Result<S::Ok, S::Error> {
    // Whoever reads this may not know a user's unit.
    let quantity = quantity.in_listed_units().map_err(ser::Error::custom)?;
    if !serializer.is_human_readable() {
        return (quantity.number, Formatted(quantity.unit)).serialize(serializer);
    }
    refuse_non_finite(quantity)?;
    serializer.collect_str(&format_args!("{quantity:?}"))
}

pub(super) fn refuse_non_finite<E: ser::Error>(quantity: AnyQuantity) -> Result<(), E> {
    match quantity.number.is_finite() {
        true => Ok(()),
        false => {
            Err(E::custom(format_args!("{quantity:?} is not finite, so it would not read back")))
        }
    }
}

/// Writes a field's quantity, or its `digits` if it has more than the quantity keeps.
pub(super) fn write_lossless<S: Serializer>(
    quantity: AnyQuantity,
    digits: Option<impl Display>,
    serializer: S,
) -> Result<S::Ok, S::Error> {
    match digits {
        None => write(quantity, serializer),
        Some(digits) if serializer.is_human_readable() => serializer.collect_str(&digits),
        Some(digits) => (f64::NAN, Formatted(digits)).serialize(serializer),
    }
}

/// What an error starts with: a field's key and any indices, or nothing.
#[derive(Clone, Copy)]
pub struct Label<'a>(pub Option<&'a dyn Display>);

impl Label<'_> {
    pub fn blame<E: de::Error>(self, error: impl Display) -> E {
        match self.0 {
            Some(label) => E::custom(format_args!("{label}: {error}")),
            None => E::custom(error),
        }
    }
}

/// Reads one quantity in any of its forms, and hands it to `decode`.
pub(super) struct Reading<'a, T> {
    pub label: Label<'a>,
    pub kind: Option<AnyKind>,
    pub own_unit: Option<&'a AnyUnit>,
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
}

impl<'de, T> Visitor<'de> for Reading<'_, T> {
    type Value = T;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.label.0.map_or(Ok(()), |label| write!(f, "{label} to be "))?;
        match self.own_unit.copied().or(self.kind.map(AnyKind::base_unit)) {
            Some(unit) => write!(f, "a quantity, such as \"5{}\"", unit.suffix()),
            None => f.write_str("a quantity, such as \"5 m\""),
        }
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<T, E> {
        self.finish(Input::Text(text, &Parser::new(), None))
    }

    fn visit_f64<E: de::Error>(self, number: f64) -> Result<T, E> {
        match number.is_finite() {
            true => self.finish(Input::Value(&Value::Float(number))),
            false => Err(self.label.blame(format_args!("{number} is not a finite number"))),
        }
    }

    fn visit_i64<E: de::Error>(self, number: i64) -> Result<T, E> {
        self.visit_i128(number.into())
    }

    fn visit_u64<E: de::Error>(self, number: u64) -> Result<T, E> {
        self.visit_i128(number.into())
    }

    fn visit_i128<E: de::Error>(self, number: i128) -> Result<T, E> {
        self.finish(Input::Value(&Value::Integer(number)))
    }

    fn visit_u128<E: de::Error>(self, number: u128) -> Result<T, E> {
        match number.try_into() {
            Ok(number) => self.visit_i128(number),
            Err(_) => Err(self.label.blame(format_args!("write {number} as text, with its unit"))),
        }
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut pair: A) -> Result<T, A::Error> {
        let number = pair.next_element_seed(Number(&self))?;
        let number = number.ok_or_else(|| de::Error::invalid_length(0, &self))?;
        pair.next_element_seed(UnitText(number, &self))?
            .ok_or_else(|| de::Error::invalid_length(1, &self))
    }
}

/// The first half of a pair.
struct Number<'a, T>(&'a Reading<'a, T>);

impl<'de, T> DeserializeSeed<'de> for Number<'_, T> {
    type Value = f64;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<f64, D::Error> {
        deserializer.deserialize_f64(self)
    }
}

impl<T> Visitor<'_> for Number<'_, T> {
    type Value = f64;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.expecting(f)
    }

    fn visit_f64<E>(self, number: f64) -> Result<f64, E> {
        Ok(number)
    }

    fn visit_i64<E>(self, number: i64) -> Result<f64, E> {
        Ok(number as f64)
    }

    fn visit_u64<E>(self, number: u64) -> Result<f64, E> {
        Ok(number as f64)
    }
}

/// The second half of a pair.
struct UnitText<'a, T>(f64, &'a Reading<'a, T>);

impl<'de, T> DeserializeSeed<'de> for UnitText<'_, T> {
    type Value = T;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<T, D::Error> {
        deserializer.deserialize_str(self)
    }
}

impl<T> Visitor<'_> for UnitText<'_, T> {
    type Value = T;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.1.expecting(f)
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<T, E> {
        let (Self(number, reading), parser) = (self, Parser::new());
        match parser.for_field(reading.kind, reading.own_unit).unit(text) {
            Ok(unit) => {
                reading.finish(Input::Value(&Value::Quantity(AnyQuantity::new(number, unit))))
            }
            Err(_) if number.is_nan() => reading.finish(Input::Text(text, &parser, None)),
            Err(fault) => Err(reading.label.blame(fault)),
        }
    }
}
