//! Reads a quantity for a field, from text or from a [`Value`], with the full parser. The codecs
//! [`InUnit`](super::InUnit) and [`OwnUnit`](super::OwnUnit) share these functions.

use super::codec::Input;
use super::infinity;
use super::plain::wrong_value;
use crate::catalog::{kind, units};
use crate::convert::rounding;
use crate::error::{Error, ErrorKind, Quoted, error};
use crate::field::{FieldInfo, Flag, Value};
use crate::quantity::{AnyQuantity, Exact, Quantity};
use crate::text::{BareNumber, ColumnUnit, ExactCount};
use crate::unit::{AnyKind, AnyUnit, Kind};

/// Reads a quantity of the kind `K`, and leaves it in the unit of the input. The exception is an
/// input in decibels for a linear kind, or the reverse, which is converted: 0 dBm to 1 mW.
#[inline]
pub(super) fn read<K: Kind>(input: Input<'_>, info: &FieldInfo) -> Result<Quantity<K>, Error> {
    // A fast path for a plain number and one unit, such as `5 mm`.
    if let Input::Text(text, parser, column_unit) = input
        && column_unit.is_none_or(ColumnUnit::is_plain)
        && let Some(quantity) = info.context(parser).simple_quantity(text)
    {
        return Ok(quantity);
    }
    match input {
        Input::Value(Value::Quantity(quantity)) => quantity.read_as(info.unit),
        _ => read_any(input, info, AnyKind::of::<K>())?.read_as(info.unit),
    }
}

/// The quantity as the input gave it, for an error message. This is `quantity`, the result of
/// [`read`], unless that was converted to or from decibels.
#[cold]
pub(super) fn as_given<K: Kind>(
    input: Input<'_>,
    info: &FieldInfo,
    quantity: Quantity<K>,
) -> AnyQuantity {
    let is_of_another_kind =
        |given: &AnyQuantity| given.unit.as_unit_of_kind(AnyKind::of::<K>()).is_none();
    read_any(input, info, AnyKind::of::<K>())
        .ok()
        .filter(is_of_another_kind)
        .unwrap_or(quantity.to_any())
}

/// How the field interprets a number with no unit. A `column_unit`, which comes from a table's
/// header or a `legacy` key, takes precedence.
#[inline]
fn plain_number_meaning<'a>(
    column_unit: Option<&'a ColumnUnit>,
    info: &'a FieldInfo,
) -> BareNumber<'a> {
    // A field of the type `Ratio` reads a plain 0.45 as 45 %. A field with `unit = "%"` must not,
    // or a person who types 45 would get 4500 %.
    let otherwise = if info.unit.is_some() { BareNumber::Refused } else { BareNumber::Ratio };
    column_unit
        .map(BareNumber::InColumn)
        .or(info.plain_unit().map(BareNumber::In))
        .unwrap_or(otherwise)
}

/// Whether the field reads text that is a number with no unit.
pub(crate) fn takes_plain_numbers(column_unit: Option<&ColumnUnit>, info: &FieldInfo) -> bool {
    match plain_number_meaning(column_unit, info) {
        BareNumber::Refused => false,
        BareNumber::Ratio => info.kind == Some(AnyKind::of::<kind::Ratio>()),
        BareNumber::In(_) | BareNumber::InColumn(_) => true,
    }
}

/// The slow path of [`read`]. The result has not yet been checked to be of the field's `kind`.
fn read_any(input: Input<'_>, info: &FieldInfo, kind: AnyKind) -> Result<AnyQuantity, Error> {
    let field_unit = info.unit;
    // Infinity is the same in every unit, so it needs no unit.
    let unit_of_infinity = || info.bare.or(info.unit).copied().unwrap_or(kind.base_unit());
    let number = match input.with_text_unwrapped() {
        Input::Text(text, parser, column_unit) => {
            if let Some((number, unit)) = infinity::split(text, info) {
                let unit = match unit {
                    "" => column_unit.map_or_else(unit_of_infinity, |column| column.unit),
                    unit => info.context(parser).unit_or_level(unit)?,
                };
                return Ok(AnyQuantity::new(number, unit));
            }
            let parsed =
                info.context(parser).any_quantity(text, plain_number_meaning(column_unit, info));
            return parsed.map_err(|fault| match (fault.kind(), field_unit) {
                (ErrorKind::MissingUnit, Some(unit)) => {
                    error!(
                        MissingUnit,
                        "{} has no unit: add one, such as `{unit}`",
                        Quoted(text.trim())
                    )
                }
                _ => fault.into(),
            });
        }
        Input::Value(Value::Quantity(quantity)) => return Ok(*quantity),
        Input::Value(&Value::Integer(integer)) => integer as f64,
        Input::Value(&Value::Float(number)) if number.is_infinite() && info.has(Flag::Infinite) => {
            return Ok(AnyQuantity::new(number, unit_of_infinity()));
        }
        Input::Value(&Value::Float(number)) => number,
        Input::Value(other) => return Err(wrong_value(other, "a quantity")),
    };
    let missing = || {
        let example = match field_unit.copied().unwrap_or(kind.base_unit()) {
            unit if unit.packed.factor(0).is_some() => AnyQuantity::new(number, unit),
            // A unit with no factors is a plain ratio, so suggest a percentage: 0.7 is 70 %.
            _ => AnyQuantity::new(rounding::snap_product(number * 100.0), units::PERCENT.to_any()),
        };
        error!(MissingUnit, "{number} has no unit: write one, as in `{example}`")
    };
    info.plain_unit().map(|unit| AnyQuantity::new(number, *unit)).ok_or_else(missing)
}

/// Converts the input to `unit` exactly, keeping digits that an `f64` would lose. Returns `None` if
/// the digits are not known.
pub(super) fn convert_exactly(
    unit: AnyUnit,
    input: Input<'_>,
    info: &FieldInfo,
) -> Option<ExactCount> {
    match input.with_text_unwrapped() {
        Input::Text(text, parser, column_unit) => {
            info.context(parser).count(text, plain_number_meaning(column_unit, info), unit)
        }
        Input::Value(Value::Quantity(quantity)) => ExactCount::of(*quantity, &unit),
        Input::Value(&Value::Integer(whole)) => {
            ExactCount::of_whole(Exact::signed(whole), info.plain_unit()?, &unit)
        }
        Input::Value(_) => None,
    }
}

/// Fails if the number that was `given` is finite, but the number to be `kept` is not.
#[inline]
pub(super) fn refuse_overflow(given: f64, kept: f64) -> Result<(), Error> {
    if given.is_finite() && !kept.is_finite() {
        Err(error!(OutOfRange, "the value is too large for the field's type"))
    } else {
        Ok(())
    }
}
