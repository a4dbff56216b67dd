//! Checks a value against a field's bounds.

use core::cmp::Ordering;
use core::fmt;

use super::{Digits, FieldInfo, Limit};
use crate::error::{Error, error};
use crate::quantity::{AnyQuantity, Primitive};

impl FieldInfo {
    // Always inlined, so that a field with no range pays nothing, however many others have one.
    #[inline(always)]
    pub(crate) fn check_number<T: Primitive>(&self, number: T) -> Result<(), Error> {
        if self.has_range() { self.check_range_of_number(number) } else { Ok(()) }
    }

    #[inline(always)]
    pub(crate) fn check_quantity(
        &self,
        quantity: &AnyQuantity,
        nanoseconds: Option<u128>,
    ) -> Result<(), Error> {
        if self.has_range() { self.check_range_of_quantity(quantity, nanoseconds) } else { Ok(()) }
    }

    #[inline(always)]
    pub(crate) const fn has_range(&self) -> bool {
        self.min.is_some() || self.max.is_some()
    }

    /// Whether a float is finite and in the range with no rounding to allow for. For a field that
    /// is known at compile time, this is two comparisons.
    #[inline(always)]
    pub(crate) fn is_plainly_within<T: Primitive>(&self, number: T) -> bool {
        let edge = |limit: &Option<Limit>, outwards: f64| match limit {
            Some(limit) if T::from_f64(limit.number).is_finite() => {
                (T::from_f64(limit.number - outwards * limit.margin), limit.is_open)
            }
            Some(_) => (T::from_f64(f64::NAN), true),
            None => (T::from_f64(outwards * f64::INFINITY), true),
        };
        let ((low, low_is_open), (high, high_is_open)) =
            (edge(&self.min, -1.0), edge(&self.max, 1.0));
        (low < number || !low_is_open && low == number)
            && (number < high || !high_is_open && number == high)
    }

    #[inline]
    fn check_range_of_number<T: Primitive>(&self, number: T) -> Result<(), Error> {
        if self.is_within(|limit| limit.order_of(number)) {
            return Ok(());
        }
        Err(match self.unit {
            Some(unit) => self.refusal(format_args!("{number}{}", unit.suffix())),
            None => self.refusal(format_args!("{number}")),
        })
    }

    #[inline]
    fn check_range_of_quantity(
        &self,
        quantity: &AnyQuantity,
        nanoseconds: Option<u128>,
    ) -> Result<(), Error> {
        if self.is_within(|limit| limit.order_of_quantity(quantity, nanoseconds)) {
            return Ok(());
        }
        let with_a_fraction = nanoseconds.filter(|count| !count.is_multiple_of(1_000_000_000));
        Err(match with_a_fraction.and_then(|count| Digits::of_billionths(count, quantity.unit)) {
            Some(digits) => self.refusal(format_args!("{digits}")),
            None => self.refusal(format_args!("{quantity:?}")),
        })
    }

    #[inline]
    fn is_within(&self, order: impl Fn(&Limit) -> Option<Ordering>) -> bool {
        let passes = |limit: &Option<Limit>, inside| {
            limit.as_ref().is_none_or(|limit| match order(limit) {
                Some(Ordering::Equal) => !limit.is_open,
                order => order == Some(inside),
            })
        };
        passes(&self.min, Ordering::Greater) && passes(&self.max, Ordering::Less)
    }

    // Inlined, so that without `alloc` nothing is linked to print what would be dropped.
    #[inline(always)]
    fn refusal(&self, value: fmt::Arguments<'_>) -> Error {
        error!(OutOfRange, "{value} is out of range: it must be {}", Range(self))
    }
}

/// A field's range, in words.
struct Range<'a>(&'a FieldInfo);

impl fmt::Display for Range<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let lower = |min: &Limit| if min.is_open { "above" } else { "at least" };
        let upper = |max: &Limit| if max.is_open { "below" } else { "at most" };
        match (&self.0.min, &self.0.max) {
            (Some(min), Some(max)) if !min.is_open && !max.is_open => {
                write!(f, "from {min} to {max}")
            }
            (Some(min), Some(max)) => write!(f, "{} {min} and {} {max}", lower(min), upper(max)),
            (Some(min), None) => write!(f, "{} {min}", lower(min)),
            (None, Some(max)) => write!(f, "{} {max}", upper(max)),
            (None, None) => f.write_str("finite"),
        }
    }
}
