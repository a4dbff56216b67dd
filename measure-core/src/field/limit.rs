//! [`Limit`], the full description of one *bound*: a field's `min`, `max`, `above` or `below`.
//!
//! The derive builds a `Limit` at compile time. Besides the nearest `f64`, it keeps the bound as it
//! was written, for messages, and as an exact integer, for fields such as a `u64` or a `Duration`
//! that hold more digits than an `f64`. [`Exact`] is an integer that can hold any `i128` or `u128`.

use core::cmp::Ordering;
use core::fmt;

use super::{Digits, Value};
use crate::catalog::units;
use crate::convert::{Converter, rounding};
use crate::quantity::{AnyQuantity, Exact, Primitive};
use crate::unit::{AnyKind, AnyUnit};

/// One bound of a field's range. A [`StoredLimit`](super::StoredLimit) is its compact form.
#[derive(Clone, Copy, Debug)]
pub struct Limit {
    /// The bound, converted to the field's `unit` if it has one.
    pub(super) number: f64,
    /// The bound, if it was written as a plain integer, as in `max = 5`.
    written_integer: Option<Exact>,
    /// The exact bound for an integer or a `Duration`, where `number` may have lost digits.
    exact: Option<ExactLimit>,
    /// The text of the bound, if it has more digits than `quantity` keeps.
    text: Option<&'static str>,
    /// The bound in the unit that it was written in, if the field has a unit.
    pub(super) quantity: Option<AnyQuantity>,
    /// How far rounding may have moved `number` when it was converted to the field's unit. A value
    /// this close to `number` counts as equal to it.
    pub(super) conversion_error: f64,
    /// `number` rounded down and up to six digits, if the conversion left it with many digits.
    #[cfg(feature = "console")]
    six_digits: Option<[f64; 2]>,
    /// Whether the bound itself is outside the range, as for `above` and `below`.
    pub(crate) is_open: bool,
}

/// A bound as an exact integer.
#[derive(Clone, Copy, Debug)]
enum ExactLimit {
    /// A number of the field's unit, or a plain number if the field has no unit.
    InFieldUnit(Exact),
    /// A number of nanoseconds, for a `Duration`.
    Nanoseconds(Exact),
}

const NANOSECOND: AnyUnit = units::NANOSECONDS.to_any();

const fn signed_integer(negative: bool, magnitude: u128) -> Exact {
    match negative && magnitude > 0 {
        true => Exact::Negative(0_i128.saturating_sub_unsigned(magnitude)),
        false => Exact::Natural(magnitude),
    }
}

/// Converts `number` with `converter`, if any, and returns the result if it is an integer of more
/// than 12 digits. A smaller integer needs no exact form, since a conversion gives it exactly.
const fn integer_if_large(number: f64, converter: Option<Converter>) -> Option<Exact> {
    let (number, is_binary) = match converter {
        Some(to) => (to.convert(number), to.is_binary_shift() && !to.is_identity()),
        None => (number, false),
    };
    match rounding::integer(number) {
        Some(_) if number.abs() < rounding::EXACT_CONVERSION_LIMIT => None,
        // `integer` is the round decimal that `number` seems to stand for. But a product with a
        // power of two, as from `TiB` to bytes, is exact as it is.
        Some(integer) => Some(Exact::signed(if is_binary { number as i128 } else { integer })),
        None => None,
    }
}

impl Limit {
    /// A bound that was written as an integer.
    pub const fn integer(negative: bool, magnitude: u128) -> Self {
        let integer = signed_integer(negative, magnitude);
        Self {
            written_integer: Some(integer),
            exact: Some(ExactLimit::InFieldUnit(integer)),
            ..Self::float(integer.to_f64())
        }
    }

    /// A bound that was written as a float.
    pub const fn float(number: f64) -> Self {
        let exact = match integer_if_large(number, None) {
            Some(count) => Some(ExactLimit::InFieldUnit(count)),
            None => None,
        };
        Self {
            number,
            written_integer: None,
            exact,
            text: None,
            quantity: None,
            conversion_error: 0.0,
            #[cfg(feature = "console")]
            six_digits: None,
            is_open: false,
        }
    }

    /// A bound that was written with a unit.
    pub const fn quantity(number: f64, unit: AnyUnit) -> Self {
        Self { quantity: Some(AnyQuantity::new(number, unit)), exact: None, ..Self::float(number) }
    }

    /// Adds the exact value of the bound, as an integer in the field's unit.
    pub const fn counted(self, negative: bool, magnitude: u128) -> Self {
        Self { exact: Some(ExactLimit::InFieldUnit(signed_integer(negative, magnitude))), ..self }
    }

    /// Adds the text of a bound that has more digits than an `f64` keeps.
    pub const fn written(self, text: &'static str) -> Self {
        Self { text: Some(text), ..self }
    }

    /// Adds the exact value of the bound in nanoseconds.
    pub const fn in_nanoseconds(self, negative: bool, magnitude: u128) -> Self {
        Self { exact: Some(ExactLimit::Nanoseconds(signed_integer(negative, magnitude))), ..self }
    }

    /// Excludes the bound itself from the range, as `above` and `below` do.
    pub const fn open(self) -> Self {
        Self { is_open: true, ..self }
    }

    /// Converts this bound to the field's `unit`. `kind` is what the field measures, such as
    /// length.
    ///
    /// A plain number field has neither. A field of a type such as `Length` or `Duration` has a
    /// `kind` but no `unit`, and its bound stays in the unit that it was written in.
    ///
    /// This runs at compile time, so each panic is a compile error about a bound that does not suit
    /// its field.
    pub(crate) const fn fitted(mut self, kind: Option<AnyKind>, unit: Option<&AnyUnit>) -> Self {
        let Some(kind) = kind else {
            assert!(
                self.quantity.is_none(),
                "this field has no unit: make the bound a plain number, or add `unit = \"…\"`"
            );
            return self;
        };
        let Some(given) = self.quantity else {
            let Some(unit) = unit else {
                panic!("this field keeps its own unit, so the bound needs one: make it a quantity")
            };
            return self.in_unit(unit);
        };
        let Some(packed) = given.unit.as_unit_of_kind(kind) else {
            panic!(
                "this is the wrong kind of quantity for the field: give it in a unit that converts to the field's"
            )
        };
        let given = AnyQuantity::new(given.number, AnyUnit::of_kind(packed, kind));
        self.quantity = Some(given);
        if let Some(unit) = unit
            && let Some(converter) = Converter::between(&given.unit, unit)
        {
            assert!(
                !converter.is_reciprocal(),
                "this unit is the reciprocal of the field's: give the bound in the field's own unit"
            );
            self.number = converter.convert(given.number);
            // A result of at most 12 or 13 digits is taken to be exact. A longer one was rounded.
            if !converter.is_identity() && !rounding::is_short(self.number) {
                self.conversion_error = self.number.abs() * rounding::TOLERANCE;
                #[cfg(feature = "console")]
                {
                    self.six_digits = Some([
                        rounding::six_digits(self.number, false),
                        rounding::six_digits(self.number, true),
                    ]);
                }
            }
        }
        self.exact = self.exact_limit_for(given, unit);
        self
    }

    /// Gives a bound that was written as a plain number the field's `unit`.
    pub(super) const fn in_unit(self, unit: &AnyUnit) -> Self {
        Self { quantity: Some(AnyQuantity::new(self.number, *unit)), ..self }
    }

    pub(super) const fn is_written_as_integer(&self) -> bool {
        self.written_integer.is_some()
    }

    /// Whether a [`StoredLimit`](super::StoredLimit) can describe this bound without pointing to
    /// it: the bound is below 10¹² in magnitude, was written in the field's `unit`, and needs no
    /// `text`.
    pub(super) const fn is_just_a_number_in(&self, unit: Option<&AnyUnit>) -> bool {
        let is_in_unit = match (&self.quantity, unit) {
            (Some(given), Some(unit)) => {
                given.unit.packed.is_written_as(&unit.packed) && given.number == self.number
            }
            (given, _) => given.is_none(),
        };
        is_in_unit && self.number.abs() < rounding::EXACT_CONVERSION_LIMIT && self.text.is_none()
    }

    /// The exact form of the bound `given`, if it needs one: an integer in `unit`, or in
    /// nanoseconds if the field has no `unit`. An integer that the derive has supplied, from the
    /// bound's text, is preferred to one that is computed from the `f64`.
    const fn exact_limit_for(
        &self,
        given: AnyQuantity,
        unit: Option<&AnyUnit>,
    ) -> Option<ExactLimit> {
        let counted_in = if let Some(unit) = unit { unit } else { &NANOSECOND };
        let Some(converter) = Converter::between(&given.unit, counted_in) else { return None };
        let is_in_nanoseconds =
            matches!(Converter::between(&NANOSECOND, counted_in), Some(to) if to.is_identity());
        let count = match (self.exact, integer_if_large(given.number, Some(converter))) {
            (Some(ExactLimit::InFieldUnit(count)), _) => count,
            (Some(ExactLimit::Nanoseconds(count)), _) if is_in_nanoseconds => count,
            (_, Some(count)) => count,
            (_, None) => return None,
        };
        Some(if unit.is_some() {
            ExactLimit::InFieldUnit(count)
        } else {
            ExactLimit::Nanoseconds(count)
        })
    }

    /// Whether the range from this lower bound to the upper bound `other` is certainly empty. A
    /// `default` is tested by passing it as one of the two.
    pub(crate) const fn exceeds(&self, other: &Self) -> bool {
        let gap = match (self.quantity, other.quantity) {
            (Some(lower), Some(upper)) => match Converter::between(&lower.unit, &upper.unit) {
                Some(converter) if !converter.is_reciprocal() => {
                    rounding::add_and_snap(converter.convert(lower.number), -upper.number)
                }
                _ => return false,
            },
            _ => self.number - other.number,
        };
        // Two large integers may differ even though they round to the same `f64`.
        let may_be_rounded = self.number.abs() >= rounding::EXACT_INTEGERS;
        gap > 0.0 || gap == 0.0 && (self.is_open || other.is_open) && !may_be_rounded
    }

    /// The bound as a [`Value`], in the unit that it was written in.
    pub(crate) fn to_value(self) -> Value {
        match (self.quantity, self.written_integer.and_then(i128::from_exact)) {
            (Some(quantity), _) => Value::Quantity(quantity),
            (None, Some(integer)) => Value::Integer(integer),
            (None, None) => Value::Float(self.number),
        }
    }

    /// The outermost plain number that this bound accepts for a field stored as a `T`, allowing for
    /// rounding. A JSON Schema uses it. `outwards` is -1 for a lower bound and 1 for an upper
    /// bound.
    #[cfg(feature = "schemars")]
    pub(crate) fn widest<T: Primitive>(self, outwards: f64) -> Value {
        // `rounded` is the bound at the precision of `T`, at which the range check compares floats.
        let (number, rounded) = (self.number, T::from_f64(self.number).to_f64());
        let (edge, outer) = (
            number + outwards * self.conversion_error,
            if outwards < 0.0 { f64::min } else { f64::max },
        );
        let count = match self.exact {
            Some(ExactLimit::InFieldUnit(count)) if T::IS_INTEGER => Some(count),
            _ => self.written_integer,
        };
        match count.and_then(i128::from_exact) {
            Some(integer) if T::IS_INTEGER || rounded == number => Value::Integer(integer),
            _ if self.is_open => Value::Float(number),
            _ => Value::Float(if T::IS_INTEGER { edge } else { outer(edge, rounded) }),
        }
    }

    /// Compares `number` with this bound, in the cases where comparing floats would be wrong: the
    /// bound has more digits than an `f64`, or was rounded by a conversion.
    ///
    /// Returns `None` if the caller should compare floats.
    #[inline]
    pub(super) fn exact_order_of<T: Primitive>(&self, number: T) -> Option<Ordering> {
        // An integer of at most 32 bits is exact as an `f64`, so it needs no exact comparison.
        let is_wide = size_of::<T>() > 4;
        let gap = (number.as_f64() - self.number).abs();
        // `to_exact` is `Some` for an integer and `None` for a float.
        match (number.to_exact(), self.exact) {
            (Some(integer), Some(ExactLimit::InFieldUnit(count))) if is_wide => {
                Some(integer.cmp(&count))
            }
            // `conversion_error` grows with the bound, and must not make a neighboring integer
            // count as equal.
            (Some(_), _) if is_wide && gap > 1.0 / 16.0 => None,
            // An `f32` is coarser than `conversion_error`.
            (None, _) if !is_wide => None,
            _ => (gap <= self.conversion_error).then_some(Ordering::Equal),
        }
    }

    /// The bound as an exact integer in the field's unit, if it has that form.
    #[cfg(feature = "console")]
    pub(super) fn exact_in_field_unit(&self) -> Option<Exact> {
        if let Some(ExactLimit::InFieldUnit(count)) = self.exact { Some(count) } else { None }
    }

    /// The bound in the field's unit, rounded to six digits if a conversion left it with many. The
    /// caller chooses the direction that keeps the result inside the range.
    #[cfg(feature = "console")]
    pub(super) fn rounded(&self, is_upwards: bool) -> f64 {
        self.six_digits.map_or(self.number, |down_and_up| down_and_up[usize::from(is_upwards)])
    }

    /// Compares a finite `quantity` with this bound. A `Duration` also passes its exact
    /// `nanoseconds`.
    #[inline]
    pub(super) fn order_of_quantity(
        &self,
        quantity: &AnyQuantity,
        nanoseconds: Option<u128>,
    ) -> Option<Ordering> {
        if let (Some(held), Some(ExactLimit::Nanoseconds(count))) = (nanoseconds, self.exact) {
            return Some(Exact::Natural(held).cmp(&count));
        }
        self.quantity?.compare_in_own_unit(quantity).map(Ordering::reverse)
    }
}

impl fmt::Display for Limit {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(text) = self.text {
            return f.write_str(text);
        }
        // A bound that is a `Duration` constant has no `text`. If its `f64` of seconds has lost
        // digits, take them from the exact nanoseconds.
        if let Some(ExactLimit::Nanoseconds(Exact::Natural(count))) = self.exact
            && let Some(seconds) =
                self.quantity.filter(|given| given.unit == units::SECONDS.to_any())
            && integer_if_large(seconds.number, Converter::between(&seconds.unit, &NANOSECOND))
                != Some(Exact::Natural(count))
            && let Some(digits) = Digits::of_billionths(count, seconds.unit)
        {
            return digits.fmt(f);
        }
        match (self.quantity, self.written_integer) {
            (Some(quantity), None) => write!(f, "{quantity:?}"),
            (Some(quantity), Some(integer)) => write!(f, "{integer}{}", quantity.unit.suffix()),
            (None, Some(integer)) => integer.fmt(f),
            (None, None) => self.number.fmt(f),
        }
    }
}
