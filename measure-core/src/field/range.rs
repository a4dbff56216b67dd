//! Checks a value against a field's bounds: its `min`, `max`, `above` and `below`.
//!
//! The codecs in `storage/` call these methods. A field *has a range* if it has a bound or the
//! `infinite` attribute. Such a field refuses NaN, and also an infinity unless it is `infinite`. A
//! field with no range accepts every number.

use core::cmp::Ordering;
use core::fmt;

use super::bounds::Bounds;
use super::{Digits, FieldInfo, Flag, StoredLimit};
use crate::error::{Error, error};
use crate::quantity::{AnyQuantity, Primitive};
use crate::unit::AnyUnit;

impl FieldInfo {
    /// Checks a number against the bounds. If the field has a `unit`, the number is in that unit.
    // Always inlined, so that a field with no range pays nothing, however many others have one.
    #[inline(always)]
    pub(crate) fn check_number<T: Primitive>(&self, number: T) -> Result<(), Error> {
        if self.has_range() { self.check_range_of_number(number) } else { Ok(()) }
    }

    /// Checks a quantity against the bounds. A `Duration` also passes its exact `nanoseconds`.
    #[inline(always)]
    pub(crate) fn check_quantity(
        &self,
        quantity: &AnyQuantity,
        nanoseconds: Option<u128>,
    ) -> Result<(), Error> {
        if self.has_range() { self.check_range_of_quantity(quantity, nanoseconds) } else { Ok(()) }
    }

    /// Like [`Self::check_number`], but an error shows the value and the bounds in the unit of
    /// `given`, which returns the quantity as the user gave it.
    #[inline(always)]
    pub(crate) fn check_number_given<T: Primitive>(
        &self,
        number: T,
        given: impl Fn() -> AnyQuantity,
    ) -> Result<(), Error> {
        self.check_number(number).map_err(|refusal| self.in_given_unit(refusal, self.unit(), given))
    }

    /// Like [`Self::check_quantity`], but an error shows the value and the bounds in the unit of
    /// `given`, which returns the quantity as the user gave it.
    #[inline(always)]
    pub(crate) fn check_quantity_given(
        &self,
        quantity: &AnyQuantity,
        nanoseconds: Option<u128>,
        given: impl Fn() -> AnyQuantity,
    ) -> Result<(), Error> {
        let checked = self.check_quantity(quantity, nanoseconds);
        checked.map_err(|refusal| self.in_given_unit(refusal, Some(quantity.unit), given))
    }

    /// Rewords `refusal`, whose numbers are in `unit`, if the value was given in another unit.
    #[inline(always)]
    fn in_given_unit(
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
                self.out_of_range(format_args!("{given:?}"), Some(given.unit))
            }
            _ => refusal,
        }
    }

    /// Whether the range check can refuse any number. That includes an `infinite` field with no
    /// bounds, which refuses NaN.
    #[inline(always)]
    pub(crate) const fn has_range(&self) -> bool {
        self.min.is_some() || self.max.is_some() || self.has(Flag::Infinite)
    }

    /// The range check of a setter's fast path: whether a float is finite, and so clearly within
    /// the bounds that rounding cannot matter. After `false`, [`Self::check_number`] must decide.
    /// For a field that is known at compile time, this compiles to two comparisons.
    #[inline(always)]
    pub(crate) fn is_plainly_within<T: Primitive>(&self, number: T) -> bool {
        let (low, low_is_open) = self.safe_bound::<T>(&self.min, -1.0);
        let (high, high_is_open) = self.safe_bound::<T>(&self.max, 1.0);
        (low < number || !low_is_open && low == number)
            && (number < high || !high_is_open && number == high)
    }

    /// Returns the bound as a `T`, moved inwards by its [margin](StoredLimit::margin) for rounding
    /// errors, and whether that number is itself excluded. `outwards` is -1 for a lower bound and 1
    /// for an upper bound.
    ///
    /// A missing bound becomes an excluded infinity. A bound that overflows `T` becomes NaN, so
    /// that every comparison with it fails.
    #[inline(always)]
    fn safe_bound<T: Primitive>(&self, limit: &Option<StoredLimit>, outwards: f64) -> (T, bool) {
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
        // Only NaN cannot be compared with itself.
        let is_finite_or_allowed =
            number.is_finite() || self.has(Flag::Infinite) && number.partial_cmp(&number).is_some();
        let passes = is_finite_or_allowed && self.is_within(|limit| limit.order_of(number));
        if passes {
            return Ok(());
        }
        Err(match self.unit {
            Some(unit) => self.out_of_range(format_args!("{number}{}", unit.suffix()), None),
            None => self.out_of_range(format_args!("{number}"), None),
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
            // An infinity may be finite in the unit of the bound: -∞ dBm is 0 W.
            false => self.allows_infinity(quantity.number, |limit| {
                let bound = limit.expanded(self.unit).quantity?;
                quantity.number_in_allowing_levels(&bound.unit)?.partial_cmp(&bound.number)
            }),
        };
        if passes {
            return Ok(());
        }
        // Show the bounds in the unit of the quantity, except for a `Duration`. That is always in
        // seconds, whichever unit the user gave.
        let given_unit = nanoseconds.is_none().then_some(quantity.unit);
        let with_a_fraction = nanoseconds.filter(|count| !count.is_multiple_of(1_000_000_000));
        Err(match with_a_fraction.and_then(|count| Digits::of_billionths(count, quantity.unit)) {
            Some(digits) => self.out_of_range(format_args!("{digits}"), None),
            None => self.out_of_range(format_args!("{quantity:?}"), given_unit),
        })
    }

    /// Whether `number` is an infinity that the field accepts. `order` compares it with a bound.
    #[inline]
    fn allows_infinity(
        &self,
        number: f64,
        order: impl Fn(&StoredLimit) -> Option<Ordering>,
    ) -> bool {
        self.has(Flag::Infinite) && number.is_infinite() && self.is_within(order)
    }

    /// Whether a value is within both bounds. `order` compares the value with a bound.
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

    /// The error for a `value` outside the bounds, which are shown converted to `unit` if given.
    // Inlined, so that without `alloc` no code is linked to format the unused arguments.
    #[inline(always)]
    fn out_of_range(&self, value: fmt::Arguments<'_>, unit: Option<AnyUnit>) -> Error {
        let bounds = Bounds { info: self, unit };
        error!(OutOfRange(Bounds), "{value} is out of range: it must be {bounds}")
    }
}
