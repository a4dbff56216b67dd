//! One end of a range.

use core::cmp::Ordering;
use core::fmt;

use super::{Digits, Value};
use crate::catalog::units;
use crate::convert::{Converter, paper};
use crate::quantity::{AnyQuantity, Exact, Primitive};
use crate::unit::{AnyKind, AnyUnit};

/// One end of a field's range.
#[derive(Clone, Copy, Debug)]
pub struct Limit {
    /// In the unit that the field is stored in, if it has one.
    pub(super) number: f64,
    /// As it was written, if that was as a whole number.
    exact: Option<Exact>,
    /// What a field that counts is compared with, where `number` would blur the last digits.
    count: Option<ExactLimit>,
    /// As it was written, if `quantity` has lost digits of that.
    text: Option<&'static str>,
    /// As it was written, for a field with a unit.
    pub(super) quantity: Option<AnyQuantity>,
    /// How far a stored number may be past `number` when that had to be rounded.
    pub(super) slack: f64,
    /// `number` to six digits if it had to be rounded: downwards, and upwards.
    #[cfg(feature = "console")]
    short: Option<[f64; 2]>,
    /// Whether the limit itself is outside the range, as for `above` and `below`.
    pub(crate) is_open: bool,
}

#[derive(Clone, Copy, Debug)]
enum ExactLimit {
    /// In the field's unit.
    Stored(Exact),
    Nanoseconds(Exact),
}

const NANOSECOND: AnyUnit = units::NANOSECONDS.to_any();

const fn exact(negative: bool, magnitude: u128) -> Exact {
    match negative && magnitude > 0 {
        true => Exact::Negative(0_i128.saturating_sub_unsigned(magnitude)),
        false => Exact::Natural(magnitude),
    }
}

/// The whole number that `converter` makes of `number`, if it is one of more than 12 digits.
const fn long_integer(number: f64, converter: Option<Converter>) -> Option<Exact> {
    let (number, is_binary) = match converter {
        Some(to) => (to.convert(number), to.is_binary_shift() && !to.is_identity()),
        None => (number, false),
    };
    match paper::integer(number) {
        Some(_) if number.abs() < paper::SURE_INTEGERS => None,
        Some(integer) => Some(Exact::signed(if is_binary { number as i128 } else { integer })),
        None => None,
    }
}

impl Limit {
    /// A whole number.
    pub const fn integer(negative: bool, magnitude: u128) -> Self {
        let exact = exact(negative, magnitude);
        Self {
            exact: Some(exact),
            count: Some(ExactLimit::Stored(exact)),
            ..Self::float(exact.to_f64())
        }
    }

    /// Any other number.
    pub const fn float(number: f64) -> Self {
        let count = match long_integer(number, None) {
            Some(count) => Some(ExactLimit::Stored(count)),
            None => None,
        };
        Self {
            number,
            exact: None,
            count,
            text: None,
            quantity: None,
            slack: 0.0,
            #[cfg(feature = "console")]
            short: None,
            is_open: false,
        }
    }

    /// A number with a unit.
    pub const fn quantity(number: f64, unit: AnyUnit) -> Self {
        Self { quantity: Some(AnyQuantity::new(number, unit)), count: None, ..Self::float(number) }
    }

    /// The same, which is this many of the field's unit.
    pub const fn counted(self, negative: bool, magnitude: u128) -> Self {
        Self { count: Some(ExactLimit::Stored(exact(negative, magnitude))), ..self }
    }

    /// The same, whose `text` has more digits than an `f64` keeps.
    pub const fn written(self, text: &'static str) -> Self {
        Self { text: Some(text), ..self }
    }

    /// The same, which is this many nanoseconds.
    pub const fn in_nanoseconds(self, negative: bool, magnitude: u128) -> Self {
        Self { count: Some(ExactLimit::Nanoseconds(exact(negative, magnitude))), ..self }
    }

    /// The same, for `above` or `below`.
    pub const fn open(self) -> Self {
        Self { is_open: true, ..self }
    }

    /// This limit for a field of `kind`, stored in `unit`. It runs at compile time.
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
        let Some(packed) = given.unit.fitted_to(kind) else {
            panic!(
                "this measures another kind than the field: give it in a unit of the field's kind"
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
            if !converter.is_identity() && !paper::is_short(self.number) {
                self.slack = self.number.abs() * paper::TOLERANCE;
                #[cfg(feature = "console")]
                {
                    self.short = Some([
                        paper::six_digits(self.number, false),
                        paper::six_digits(self.number, true),
                    ]);
                }
            }
        }
        self.count = self.count_for(given, unit);
        self
    }

    /// This plain number, for a field that is stored in `unit`.
    pub(super) const fn in_unit(self, unit: &AnyUnit) -> Self {
        Self { quantity: Some(AnyQuantity::new(self.number, *unit)), ..self }
    }

    /// Whether it was written as an integer.
    pub(super) const fn is_whole(&self) -> bool {
        self.exact.is_some()
    }

    /// Whether it is a number below 10¹² that was given in `unit`, the unit of its field.
    pub(super) const fn is_a_short_number_in(&self, unit: Option<&AnyUnit>) -> bool {
        let is_in_unit = match (&self.quantity, unit) {
            (Some(given), Some(unit)) => {
                given.unit.packed.is_written_as(&unit.packed) && given.number == self.number
            }
            (given, _) => given.is_none(),
        };
        is_in_unit && self.number.abs() < paper::SURE_INTEGERS && self.text.is_none()
    }

    /// The count for a field that is stored in `unit`, or with none for a `Duration`.
    const fn count_for(&self, given: AnyQuantity, unit: Option<&AnyUnit>) -> Option<ExactLimit> {
        let counted_in = if let Some(unit) = unit { unit } else { &NANOSECOND };
        let Some(converter) = Converter::between(&given.unit, counted_in) else { return None };
        let is_in_nanoseconds =
            matches!(Converter::between(&NANOSECOND, counted_in), Some(to) if to.is_identity());
        let count = match (self.count, long_integer(given.number, Some(converter))) {
            (Some(ExactLimit::Stored(count)), _) => count,
            (Some(ExactLimit::Nanoseconds(count)), _) if is_in_nanoseconds => count,
            (_, Some(count)) => count,
            (_, None) => return None,
        };
        Some(if unit.is_some() {
            ExactLimit::Stored(count)
        } else {
            ExactLimit::Nanoseconds(count)
        })
    }

    /// Whether there is plainly no value from this up to `other`. It runs at compile time.
    pub(crate) const fn exceeds(&self, other: &Self) -> bool {
        let gap = match (self.quantity, other.quantity) {
            (Some(this), Some(other)) => match Converter::between(&this.unit, &other.unit) {
                Some(to_other) if !to_other.is_reciprocal() => {
                    paper::sum(to_other.convert(this.number), -other.number)
                }
                _ => return false,
            },
            _ => self.number - other.number,
        };
        // Two counts may differ where their floats do not.
        let is_long = self.number.abs() >= paper::EXACT_INTEGERS;
        gap > 0.0 || gap == 0.0 && (self.is_open || other.is_open) && !is_long
    }

    pub(crate) fn to_value(self) -> Value {
        match (self.quantity, self.exact.and_then(i128::from_exact)) {
            (Some(quantity), _) => Value::Quantity(quantity),
            (None, Some(integer)) => Value::Integer(integer),
            (None, None) => Value::Float(self.number),
        }
    }

    /// The last plain number that the field may be given, when it is stored as a `T` in the same
    /// unit. `outwards` is the sign of a step out of the range.
    #[cfg(feature = "schemars")]
    pub(crate) fn widest<T: Primitive>(self, outwards: f64) -> Value {
        let (number, rounded) = (self.number, T::from_f64(self.number).to_f64());
        let (edge, outer) =
            (number + outwards * self.slack, if outwards < 0.0 { f64::min } else { f64::max });
        let count = match self.count {
            Some(ExactLimit::Stored(count)) if T::IS_INTEGER => Some(count),
            _ => self.exact,
        };
        match count.and_then(i128::from_exact) {
            Some(integer) if T::IS_INTEGER || rounded == number => Value::Integer(integer),
            _ if self.is_open => Value::Float(number),
            _ => Value::Float(if T::IS_INTEGER { edge } else { outer(edge, rounded) }),
        }
    }

    /// Where a finite number stands, if comparing it with `number` would not tell: because the limit
    /// has more digits than that, or was rounded.
    #[inline]
    pub(super) fn exact_order_of<T: Primitive>(&self, number: T) -> Option<Ordering> {
        // In 32 bits an integer is compared exactly as a float, and a float is coarser than any slack.
        let is_wide = size_of::<T>() > 4;
        let gap = (number.as_f64() - self.number).abs();
        match (number.to_exact(), self.count) {
            (Some(integer), Some(ExactLimit::Stored(count))) if is_wide => {
                Some(integer.cmp(&count))
            }
            (Some(_), _) if is_wide && gap > 1.0 / 16.0 => None,
            (None, _) if !is_wide => None,
            _ => (gap <= self.slack).then_some(Ordering::Equal),
        }
    }

    /// The limit as a count of the field's unit, if it has more digits than `number` keeps.
    #[cfg(feature = "console")]
    pub(super) fn stored_count(&self) -> Option<Exact> {
        if let Some(ExactLimit::Stored(count)) = self.count { Some(count) } else { None }
    }

    /// The limit in the field's unit, without the digits that a conversion has left. It is rounded
    /// upwards or downwards, so that it can be kept inside the range.
    #[cfg(feature = "console")]
    pub(super) fn rounded(&self, is_upwards: bool) -> f64 {
        self.short.map_or(self.number, |short| short[usize::from(is_upwards)])
    }

    /// Where a finite quantity stands. A `Duration` also gives its `nanoseconds`.
    #[inline]
    pub(super) fn order_of_quantity(
        &self,
        quantity: &AnyQuantity,
        nanoseconds: Option<u128>,
    ) -> Option<Ordering> {
        if let (Some(held), Some(ExactLimit::Nanoseconds(count))) = (nanoseconds, self.count) {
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
        // A constant `Duration`, which has no text.
        if let Some(ExactLimit::Nanoseconds(Exact::Natural(count))) = self.count
            && let Some(seconds) =
                self.quantity.filter(|given| given.unit == units::SECONDS.to_any())
            && long_integer(seconds.number, Converter::between(&seconds.unit, &NANOSECOND))
                != Some(Exact::Natural(count))
            && let Some(digits) = Digits::of_billionths(count, seconds.unit)
        {
            return digits.fmt(f);
        }
        match (self.quantity, self.exact) {
            (Some(quantity), None) => write!(f, "{quantity:?}"),
            (Some(quantity), Some(exact)) => write!(f, "{exact}{}", quantity.unit.suffix()),
            (None, Some(exact)) => exact.fmt(f),
            (None, None) => self.number.fmt(f),
        }
    }
}
