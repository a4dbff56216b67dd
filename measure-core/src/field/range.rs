//! Checks a value against a field's bounds.

use core::cmp::Ordering;
use core::fmt;

use super::bounds::Bounds;
use super::{Digits, FieldInfo, Flag, StoredLimit};
use crate::error::{Error, error};
use crate::quantity::{AnyQuantity, Primitive};
use crate::unit::AnyUnit;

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

    /// As [`Self::check_number`], with any refusal in the unit that the value was `given` in.
    #[inline(always)]
    pub(crate) fn check_number_given<T: Primitive>(
        &self,
        number: T,
        given: impl Fn() -> AnyQuantity,
    ) -> Result<(), Error> {
        self.check_number(number).map_err(|refusal| self.restated(refusal, self.unit(), given))
    }

    /// As [`Self::check_quantity`], with any refusal in the unit that the value was `given` in.
    #[inline(always)]
    pub(crate) fn check_quantity_given(
        &self,
        quantity: &AnyQuantity,
        nanoseconds: Option<u128>,
        given: impl Fn() -> AnyQuantity,
    ) -> Result<(), Error> {
        let checked = self.check_quantity(quantity, nanoseconds);
        checked.map_err(|refusal| self.restated(refusal, Some(quantity.unit), given))
    }

    /// A `refusal` that speaks of `unit`, in the unit that was given if that is another.
    #[inline(always)]
    fn restated(
        &self,
        refusal: Error,
        unit: Option<AnyUnit>,
        given: impl Fn() -> AnyQuantity,
    ) -> Error {
        // Without `alloc` a message has no numbers in it.
        match cfg!(feature = "alloc").then(given) {
            Some(given)
                if !unit.is_some_and(|unit| unit.packed.is_written_as(&given.unit.packed)) =>
            {
                self.refusal(format_args!("{given:?}"), Some(given.unit))
            }
            _ => refusal,
        }
    }

    /// Whether some number is refused. A field that is `infinite` refuses NaN.
    #[inline(always)]
    pub(crate) const fn has_range(&self) -> bool {
        self.min.is_some() || self.max.is_some() || self.has(Flag::Infinite)
    }

    /// Whether a float is finite and in the range with no rounding to allow for. For a field that
    /// is known at compile time, this is two comparisons.
    #[inline(always)]
    pub(crate) fn is_plainly_within<T: Primitive>(&self, number: T) -> bool {
        let (low, low_is_open) = self.edge::<T>(&self.min, -1.0);
        let (high, high_is_open) = self.edge::<T>(&self.max, 1.0);
        (low < number || !low_is_open && low == number)
            && (number < high || !high_is_open && number == high)
    }

    /// The last `T` that is plainly inside `limit`, and whether that itself is excluded. `outwards` is
    /// the sign of a step out of the range.
    #[inline(always)]
    fn edge<T: Primitive>(&self, limit: &Option<StoredLimit>, outwards: f64) -> (T, bool) {
        match limit {
            Some(limit) if T::from_f64(limit.number).is_finite() => {
                (T::from_f64(limit.number - outwards * limit.margin(self.unit)), limit.is_open)
            }
            Some(_) => (T::from_f64(f64::NAN), true),
            None => (T::from_f64(outwards * f64::INFINITY), true),
        }
    }

    #[inline]
    fn check_range_of_number<T: Primitive>(&self, number: T) -> Result<(), Error> {
        let is_a_number =
            number.is_finite() || self.has(Flag::Infinite) && number.partial_cmp(&number).is_some();
        let passes = is_a_number && self.is_within(|limit| limit.order_of(number));
        if passes {
            return Ok(());
        }
        Err(match self.unit {
            Some(unit) => self.refusal(format_args!("{number}{}", unit.suffix()), None),
            None => self.refusal(format_args!("{number}"), None),
        })
    }

    #[inline]
    fn check_range_of_quantity(
        &self,
        quantity: &AnyQuantity,
        nanoseconds: Option<u128>,
    ) -> Result<(), Error> {
        let passes = match quantity.number.is_finite() {
            true => self.is_within(|limit| {
                limit.expanded(self.unit).order_of_quantity(quantity, nanoseconds)
            }),
            false => self.admits(quantity.number, |limit| {
                let bound = limit.expanded(self.unit).quantity?;
                quantity.convert_level(&bound.unit)?.partial_cmp(&bound.number)
            }),
        };
        if passes {
            return Ok(());
        }
        // A `Duration` is in seconds whatever it was given in.
        let given_unit = nanoseconds.is_none().then_some(quantity.unit);
        let with_a_fraction = nanoseconds.filter(|count| !count.is_multiple_of(1_000_000_000));
        Err(match with_a_fraction.and_then(|count| Digits::of_billionths(count, quantity.unit)) {
            Some(digits) => self.refusal(format_args!("{digits}"), None),
            None => self.refusal(format_args!("{quantity:?}"), given_unit),
        })
    }

    /// Whether a number that is not finite passes. `order` compares it with a bound.
    #[inline]
    fn admits(&self, number: f64, order: impl Fn(&StoredLimit) -> Option<Ordering>) -> bool {
        self.has(Flag::Infinite) && number.is_infinite() && self.is_within(order)
    }

    #[inline]
    fn is_within(&self, order: impl Fn(&StoredLimit) -> Option<Ordering>) -> bool {
        [(&self.min, Ordering::Greater), (&self.max, Ordering::Less)].iter().all(
            |(limit, inside)| {
                limit.as_ref().is_none_or(|limit| match order(limit) {
                    Some(Ordering::Equal) => !limit.is_open,
                    order => order == Some(*inside),
                })
            },
        )
    }

    // Inlined, so that without `alloc` nothing is linked to print what would be dropped.
    #[inline(always)]
    fn refusal(&self, value: fmt::Arguments<'_>, unit: Option<AnyUnit>) -> Error {
        let bounds = Bounds { info: self, unit };
        error!(OutOfRange(Bounds), "{value} is out of range: it must be {bounds}")
    }
}
