//! Serializes one quantity: as `"9.25 in"` in a human-readable format, and as `(9.25, "in")` in a
//! binary one.

use core::fmt::{self, Display, Write};

use serde::ser::{self, Serialize, Serializer};

use crate::field::{FieldInfo, Flag};
use crate::quantity::AnyQuantity;
use crate::text::{Buffer, FloatBuffer};

/// Serializes a `Display` value as a string, without building a `String`.
struct Formatted<T>(T);

impl<T: Display> Serialize for Formatted<T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(&self.0)
    }
}

/// Serializes a quantity, after converting it from any user-defined unit to its kind's base unit.
/// The program that reads it may not know the user's unit.
pub fn in_builtin_units<S: Serializer>(
    quantity: AnyQuantity,
    serializer: S,
) -> Result<S::Ok, S::Error> {
    as_given(quantity.in_builtin_units().map_err(ser::Error::custom)?, serializer)
}

/// Serializes a quantity so that the field `info` reads it back as the same value.
///
/// The usual text will not do in three cases, so the field chooses the text itself:
///
/// - The field has its own `parser`, which may read other spellings or a decimal comma.
/// - The value is an infinity.
/// - The unit has no symbol, and a field with `bare = "%"` would read `"0.45"` as 0.45 %.
pub fn for_field<S: Serializer>(
    quantity: AnyQuantity,
    info: &FieldInfo,
    serializer: S,
) -> Result<S::Ok, S::Error> {
    let is_text = serializer.is_human_readable();
    let is_infinite = quantity.number.is_infinite() && info.has(Flag::Infinite);
    let lacks_symbol = quantity.unit.packed.factor(0).is_none();
    let would_be_bare = is_text && lacks_symbol && info.is_bare();
    if info.parser.is_none() && !is_infinite && !would_be_bare {
        return as_given(quantity, serializer);
    }
    let text = info.text_of(quantity);
    match is_text {
        true if is_infinite => serializer.collect_str(&text),
        true => require_finite(quantity).and_then(|()| serializer.collect_str(&text)),
        false => (text.number, Formatted(text.unit)).serialize(serializer),
    }
}

/// Serializes an infinity as `"inf"` or `"-inf"`, since JSON has no such number. Refuses NaN.
pub fn non_finite<S: Serializer>(number: f64, serializer: S) -> Result<S::Ok, S::Error> {
    match number {
        f64::INFINITY => serializer.serialize_str("inf"),
        f64::NEG_INFINITY => serializer.serialize_str("-inf"),
        _ => Err(ser::Error::custom("NaN cannot be written, since it would not read back")),
    }
}

/// Serializes a quantity in its own unit, with that unit's usual symbol.
fn as_given<S: Serializer>(quantity: AnyQuantity, serializer: S) -> Result<S::Ok, S::Error> {
    if !serializer.is_human_readable() {
        return (quantity.number, Formatted(quantity.unit)).serialize(serializer);
    }
    require_finite(quantity)?;
    let mut text = Buffer::new();
    match write_digits(&mut text, quantity.number)
        .and_then(|()| quantity.unit.write_suffix(&mut text))
    {
        Ok(()) => serializer.serialize_str(text.as_str()),
        // The number or the unit is too unusual for the fast path. `Debug` keeps every digit.
        Err(_) => serializer.collect_str(&format_args!("{quantity:?}")),
    }
}

/// Writes `number` and then `suffix`, the text of its unit, to `text`.
///
/// This is a fast path. An `Err` only means that the caller has to take the general path.
#[inline]
pub fn write_with_suffix(text: &mut Buffer<64>, number: f64, suffix: &str) -> fmt::Result {
    write_digits(text, number)?;
    text.write_str(suffix)
}

#[inline]
fn write_digits(text: &mut Buffer<64>, number: f64) -> fmt::Result {
    text.write_str(FloatBuffer::default().digits(number).ok_or(fmt::Error)?)
}

/// Serializes the text of a quantity that has more digits than an `f64` keeps. A binary format gets
/// the pair `(NaN, text)`.
pub fn with_all_digits<S: Serializer>(
    text: impl Display,
    serializer: S,
) -> Result<S::Ok, S::Error> {
    match serializer.is_human_readable() {
        true => serializer.collect_str(&text),
        false => (f64::NAN, Formatted(text)).serialize(serializer),
    }
}

/// Returns an error for an infinite or NaN quantity, whose text could not be deserialized.
pub fn require_finite<E: ser::Error>(quantity: AnyQuantity) -> Result<(), E> {
    match quantity.number.is_finite() {
        true => Ok(()),
        false => {
            Err(E::custom(format_args!("{quantity:?} is not finite, so it would not read back")))
        }
    }
}
