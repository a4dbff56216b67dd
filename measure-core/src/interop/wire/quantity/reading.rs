//! The visitor that deserializes one quantity. It accepts these forms:
//!
//! - text, such as `"9 1/4 in"`
//! - a pair, such as `[9.25, "in"]`
//! - a plain number, which is an error for most fields, since it has no unit
//! - for a `Duration` field, serde's own `{ "secs": 5, "nanos": 0 }` and `[5, 0]`
//!
//! It only sorts out the form. Its caller (`codecs` for a field, or else `values`) supplies the
//! function that parses and converts.

use core::fmt::{self, Write};
use core::time::Duration;

use serde::de::{
    self, DeserializeSeed, Deserializer, IgnoredAny, MapAccess, SeqAccess, Unexpected, Visitor,
};

use super::duration;
use super::number::{AnyNumber, JSON_NUMBER, WireNumber, WithStr};
use crate::catalog::{kind, units};
use crate::error::{Error, error};
use crate::field::{FieldInfo, Flag};
#[cfg(feature = "alloc")]
use crate::interop::wire::buffer::Buffered;
use crate::interop::wire::error_path::ErrorPath;
use crate::interop::wire::formats::should_deserialize_any;
use crate::interop::wire::outer_path::OuterPath;
use crate::quantity::AnyQuantity;
use crate::storage::Input;
use crate::text::{Buffer, DecimalMark, Parser};
use crate::unit::{AnyKind, AnyUnit};

/// The texts that mean `None` for an `Option` with a unit. A format with no null, such as TOML,
/// needs them.
pub const NONE_TEXTS: [&str; 4] = ["none", "None", "NONE", ""];

/// A visitor that reads one quantity in any of its forms, and converts it to a `T` with `decode`.
pub struct QuantityVisitor<'a, T> {
    /// The path that errors start with.
    pub path: ErrorPath<'a>,
    /// The kind of quantity that is expected. `None` for an `AnyQuantity`, or for an `infinite`
    /// field with no unit.
    pub kind: Option<AnyKind>,
    /// The `#[measure]` field that the quantity is for, if there is one.
    pub field: Option<&'a FieldInfo>,
    /// Converts the text or the value that was read.
    pub decode: &'a dyn Fn(&Input<'_>) -> Result<T, Error>,
    /// Whether the only fault of an input for which `decode` failed is that it is outside the
    /// field's bounds. If so, an untagged enum tries no other variant.
    pub is_out_of_bounds: &'a dyn Fn(&Input<'_>) -> bool,
    /// Makes the result for each of [`NONE_TEXTS`], if the quantity is in an `Option`.
    pub none: Option<fn() -> T>,
}

impl<T> QuantityVisitor<'_, T> {
    /// Deserializes the quantity. If an untagged enum is only trying a variant (a dry run), this
    /// also records how the text is interpreted.
    #[inline]
    pub fn read<'de, D: Deserializer<'de>>(self, deserializer: D) -> Result<T, D::Error> {
        #[cfg(feature = "alloc")]
        if const { Buffered::has_layout_of::<D>() }
            && let Some(input) = Buffered::downcast(&deserializer).filter(|it| it.is_dry_run())
        {
            super::interpretation::record(
                input,
                self.kind,
                self.field.is_some_and(FieldInfo::is_bare),
            );
            // Leave the dry run, which would stop at a pair, or record the text again as a string.
            return input.for_loading().deserialize_any(self).map_err(|failure| failure.to_error());
        }
        // Under `flatten` or a tagged enum, serde reports binary data as human-readable, so the
        // visitor accepts every form from every format. A `legacy` key usually holds a plain number
        // and not a pair. A format that has keys at all supports `deserialize_any`.
        match should_deserialize_any(&deserializer) || self.has(Flag::UnderLegacyKey) {
            true => deserializer.deserialize_any(self),
            false => deserializer.deserialize_tuple(2, self),
        }
    }

    fn has(&self, flag: Flag) -> bool {
        self.field.is_some_and(|field| field.has(flag))
    }

    /// The field's `unit`, or else its `bare` unit.
    fn field_unit(&self) -> Option<&AnyUnit> {
        self.field.and_then(|field| field.unit.or(field.bare))
    }

    /// Decodes `input`, and converts any error to the deserializer's type.
    #[inline]
    fn finish<E: de::Error>(&self, input: Input<'_>) -> Result<T, E> {
        (self.decode)(&input).map_err(|error| match (self.is_out_of_bounds)(&input) {
            true => self.path.refuse(error),
            false => self.path.misread(error),
        })
    }

    /// Decodes a number that came with no unit.
    fn finish_number<E: de::Error>(&self, number: WireNumber) -> Result<T, E> {
        let value = number.to_value(self.has(Flag::Infinite));
        let value = value.map_err(|error| self.path.misread(error))?;
        // A plain number is a fraction of one only if the field has no unit of its own. In a field
        // in percent, 45 would otherwise be misread as 4500 %.
        match self.kind == Some(AnyKind::of::<kind::Ratio>()) && self.field_unit().is_none() {
            true => self.finish(Input::Value(&(number.to_f64() * units::ONE).into())),
            false => self.finish(Input::Value(&value)),
        }
    }

    /// Decodes a pair such as `(9.25, "in")`. A quantity with more digits than an `f64` keeps is
    /// written as `(NaN, "9007199254740993 B")`, and `unit` is then its whole text.
    fn finish_pair<E: de::Error>(&self, number: WireNumber, unit: &str) -> Result<T, E> {
        let parser = Parser::new();
        let mut context = match self.field {
            Some(field) => field.context(&parser),
            None => parser.for_field(self.kind, None),
        };
        context.own_unit = self.field_unit();
        match (number, context.unit_or_level(unit)) {
            (WireNumber::Float(float), Ok(unit)) => {
                self.finish(Input::Value(&AnyQuantity::new(float, unit).into()))
            }
            (WireNumber::Float(float), Err(_)) if float.is_nan() => {
                self.finish(Input::Text(unit, &parser, None))
            }
            // Only text keeps every digit of an integer.
            (integer, Ok(unit)) => self.finish_digits(format_args!("{integer}"), unit),
            (_, Err(error)) => Err(self.path.misread(error.into())),
        }
    }

    fn finish_duration<E: de::Error>(&self, time: Duration) -> Result<T, E> {
        let (seconds, nanoseconds) = (time.as_secs(), time.subsec_nanos());
        self.finish_digits(format_args!("{seconds}.{nanoseconds:09}"), units::SECONDS.to_any())
    }

    /// Decodes `number` in `unit` by way of text, so that no digit is lost to an `f64`.
    fn finish_digits<E: de::Error>(
        &self,
        number: fmt::Arguments<'_>,
        unit: AnyUnit,
    ) -> Result<T, E> {
        // The longest number is `i128::MIN`, which takes 40 bytes.
        let (mut digits, parser) =
            (Buffer::<40>::new(), Parser::new().decimal_mark(DecimalMark::Point));
        digits.write_fmt(number).map_err(E::custom)?;
        self.finish(Input::Text(digits.as_str(), &parser, Some(&unit.into())))
    }
}

impl<'de, T> Visitor<'de> for QuantityVisitor<'_, T> {
    type Value = T;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.path.0.map_or(Ok(()), |path| write!(f, "{}{path} to be ", OuterPath(".")))?;
        match self.field_unit().copied().or(self.kind.map(AnyKind::base_unit)) {
            Some(unit) => write!(f, "a quantity, such as \"5{}\"", unit.suffix()),
            None if self.field.is_some() => f.write_str("a number, or \"inf\""),
            None => f.write_str("a quantity, such as \"5 m\""),
        }
    }

    #[inline]
    fn visit_str<E: de::Error>(self, text: &str) -> Result<T, E> {
        match self.none {
            Some(none) if NONE_TEXTS.contains(&text) => Ok(none()),
            _ => self.finish(Input::Text(text, const { &Parser::new() }, None)),
        }
    }

    fn visit_f64<E: de::Error>(self, number: f64) -> Result<T, E> {
        self.finish_number(WireNumber::Float(number))
    }

    fn visit_i64<E: de::Error>(self, number: i64) -> Result<T, E> {
        self.visit_i128(number.into())
    }

    fn visit_u64<E: de::Error>(self, number: u64) -> Result<T, E> {
        self.visit_i128(number.into())
    }

    fn visit_i128<E: de::Error>(self, number: i128) -> Result<T, E> {
        self.finish_number(WireNumber::Signed(number))
    }

    fn visit_u128<E: de::Error>(self, number: u128) -> Result<T, E> {
        self.finish_number(WireNumber::Unsigned(number))
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<T, A::Error> {
        // A map is either serde_json's form of a number, or a `Duration`.
        let classify = |key: &str| (key == JSON_NUMBER, duration::index_of(key));
        match map.next_key_seed(WithStr { read: classify, expected: &self })? {
            Some((true, _)) => {
                self.finish_number(AnyNumber { expected: &self }.after_json_key(map)?)
            }
            Some((_, Some(first_key))) if self.has(Flag::Duration) => {
                self.finish_duration(duration::from_map(first_key, map, &self)?)
            }
            _ => Err(de::Error::invalid_type(Unexpected::Map, &self)),
        }
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut pair: A) -> Result<T, A::Error> {
        let too_short = |len| de::Error::invalid_length(len, &self);
        let number =
            pair.next_element_seed(AnyNumber { expected: &self })?.ok_or_else(|| too_short(0))?;
        let read = pair
            .next_element_seed(AfterNumber { number, quantity: &self })?
            .ok_or_else(|| too_short(1))?;
        match pair.next_element::<IgnoredAny>()? {
            None => Ok(read),
            Some(_) => Err(self.path.misread(error!(
                Syntax,
                "this list has more than a number and a unit: write the quantity as one string"
            ))),
        }
    }
}

/// A seed and visitor for the second entry of a pair: a unit, or the nanoseconds of a `Duration`.
struct AfterNumber<'a, T> {
    /// The first entry of the pair.
    number: WireNumber,
    quantity: &'a QuantityVisitor<'a, T>,
}

impl<'de, T> DeserializeSeed<'de> for AfterNumber<'_, T> {
    type Value = T;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<T, D::Error> {
        match self.quantity.has(Flag::Duration) && should_deserialize_any(&deserializer) {
            true => deserializer.deserialize_any(self),
            false => deserializer.deserialize_str(self),
        }
    }
}

impl<T> Visitor<'_> for AfterNumber<'_, T> {
    type Value = T;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.quantity.expecting(f)
    }

    fn visit_str<E: de::Error>(self, unit: &str) -> Result<T, E> {
        self.quantity.finish_pair(self.number, unit)
    }

    fn visit_u64<E: de::Error>(self, nanoseconds: u64) -> Result<T, E> {
        let seconds = match self.number {
            _ if !self.quantity.has(Flag::Duration) => None,
            WireNumber::Signed(seconds) => seconds.try_into().ok(),
            WireNumber::Unsigned(seconds) => seconds.try_into().ok(),
            WireNumber::Float(_) => None,
        };
        let wrong = || E::invalid_type(Unexpected::Unsigned(nanoseconds), &self);
        self.quantity
            .finish_duration(duration::from_parts(seconds.ok_or_else(wrong)?, nanoseconds)?)
    }

    fn visit_i64<E: de::Error>(self, nanoseconds: i64) -> Result<T, E> {
        match nanoseconds.try_into() {
            Ok(nanoseconds) => self.visit_u64(nanoseconds),
            Err(_) => Err(E::invalid_type(Unexpected::Signed(nanoseconds), &self)),
        }
    }
}
