//! One end of a range.

use core::cmp::Ordering;
use core::fmt;

use super::Value;
use crate::convert::{Converter, paper};
use crate::quantity::{AnyQuantity, Exact, Primitive};
use crate::unit::{AnyKind, AnyUnit};

/// One end of a field's range.
#[derive(Clone, Copy, Debug)]
pub struct Limit {
    /// In the unit that the field is stored in, if it has one.
    pub(super) number: f64,
    exact: Option<Exact>,
    /// As it was written, for a field with a unit.
    pub(super) quantity: Option<AnyQuantity>,
    /// How far a stored number may be past `number` when that had to be rounded.
    slack: f64,
}

impl Limit {
    /// A whole number.
    pub const fn integer(negative: bool, magnitude: u128) -> Self {
        let exact = match negative && magnitude > 0 {
            true => Exact::Negative(0_i128.saturating_sub_unsigned(magnitude)),
            false => Exact::Natural(magnitude),
        };
        Self { exact: Some(exact), ..Self::float(exact.to_f64()) }
    }

    /// Any other number.
    pub const fn float(number: f64) -> Self {
        Self { number, exact: None, quantity: None, slack: 0.0 }
    }

    /// A number with a unit.
    pub const fn quantity(number: f64, unit: AnyUnit) -> Self {
        Self { quantity: Some(AnyQuantity::new(number, unit)), ..Self::float(number) }
    }

    /// This limit for a field of `kind`, stored in `unit`. It runs at compile time.
    pub(crate) const fn fitted(mut self, kind: Option<AnyKind>, unit: Option<AnyUnit>) -> Self {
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
            self.quantity = Some(AnyQuantity::new(self.number, unit));
            return self;
        };
        let Some(packed) = given.unit.fitted_to(kind) else {
            panic!(
                "this measures another kind than the field: give it in a unit of the field's kind"
            )
        };
        let given = AnyQuantity::new(given.number, AnyUnit::of_kind(packed, kind));
        self.quantity = Some(given);
        if let Some(unit) = unit
            && let Some(converter) = Converter::between(&given.unit, &unit)
        {
            assert!(
                !converter.is_reciprocal(),
                "this unit is the reciprocal of the field's: give the bound in the field's own unit"
            );
            self.number = converter.convert(given.number);
            if !converter.is_identity() && !paper::is_short(self.number) {
                self.slack = self.number.abs() * paper::TOLERANCE;
            }
        }
        self
    }

    /// Whether this is plainly more than `other`. It runs at compile time.
    pub(crate) const fn exceeds(&self, other: &Self) -> bool {
        match (self.quantity, other.quantity) {
            (Some(this), Some(other)) => match Converter::between(&this.unit, &other.unit) {
                Some(to_other) if !to_other.is_reciprocal() => {
                    paper::sum(to_other.convert(this.number), -other.number) > 0.0
                }
                _ => false,
            },
            _ => self.number > other.number,
        }
    }

    pub(crate) fn to_value(self) -> Value {
        match (self.quantity, self.exact.and_then(i128::from_exact)) {
            (Some(quantity), _) => Value::Quantity(quantity),
            (None, Some(integer)) => Value::Integer(integer),
            (None, None) => Value::Float(self.number),
        }
    }

    /// The last number that a `T` in the field's unit may be. `outer` picks the outer one of two.
    #[cfg(feature = "schemars")]
    pub(crate) fn widest<T: Primitive>(self, outer: fn(f64, f64) -> f64) -> Value {
        let (number, rounded) = (self.number, T::from_f64(self.number).to_f64());
        let edge = outer(number - self.slack, number + self.slack);
        match self.exact.and_then(i128::from_exact) {
            Some(integer) if T::IS_INTEGER || rounded == number => Value::Integer(integer),
            _ => Value::Float(if T::IS_INTEGER { edge } else { outer(edge, rounded) }),
        }
    }

    /// Where a stored number stands, as the field's own type sees it: an `f32` may be 0.1 at most.
    #[inline]
    pub(super) fn order_of<T: Primitive>(&self, number: T) -> Option<Ordering> {
        match (number.to_exact(), self.exact) {
            (Some(integer), Some(exact)) => Some(integer.cmp(&exact)),
            _ if self.slack > 0.0 && (number.to_f64() - self.number).abs() <= self.slack => {
                Some(Ordering::Equal)
            }
            (Some(integer), None) => integer.to_f64().partial_cmp(&self.number),
            (None, _) => {
                number.partial_cmp(&T::from_f64(self.number)).filter(|_| number.is_finite())
            }
        }
    }
}

impl fmt::Display for Limit {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match (self.quantity, self.exact) {
            (Some(quantity), None) => write!(f, "{quantity:?}"),
            (Some(quantity), Some(exact)) => write!(f, "{exact}{}", quantity.unit.suffix()),
            (None, Some(exact)) => exact.fmt(f),
            (None, None) => self.number.fmt(f),
        }
    }
}
