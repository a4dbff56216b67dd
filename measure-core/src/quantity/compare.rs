//! Compares quantities that may be in different units, such as 12 in and 1 ft.

use core::cmp::Ordering;

use super::{AnyQuantity, Quantity};
use crate::convert::{Converter, rounding};
use crate::unit::{Kind, PackedUnit};

/// Compares `a` with `b`, given a converter in each direction between their units. They are equal
/// if either one converts to the other, which keeps `==` symmetric despite rounding.
#[inline]
fn compare(a: f64, a_to_b: Converter, b: f64, b_to_a: Converter) -> Option<Ordering> {
    let (a_as_b, b_as_a) = (a_to_b.convert(a), b_to_a.convert(b));
    // A finite number that overflows is not equal to infinity, and one that underflows is not equal
    // to zero. But between reciprocal units, 0 mpg does equal an infinite number of L/100km.
    let may_be_equal = a.is_finite() == b.is_finite() || a_to_b.is_reciprocal();
    let a_is_b = a_as_b == b && !a_to_b.underflows(a);
    let b_is_a = b_as_a == a && !b_to_a.underflows(b);
    if may_be_equal && (a_is_b || b_is_a) {
        return Some(Ordering::Equal);
    }
    match a.partial_cmp(&b_as_a)? {
        // `b` overflowed or underflowed to `a`, so the other direction decides.
        Ordering::Equal => a_as_b.partial_cmp(&b),
        order => Some(order),
    }
}

/// Reverses `order` if `unit` is the reciprocal of its kind: a larger number of `L/100km` is a
/// lower fuel economy.
fn reverse_if_inverted(order: Ordering, unit: &PackedUnit) -> Ordering {
    if unit.is_inverted() { order.reverse() } else { order }
}

impl<K: Kind> PartialEq for Quantity<K> {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.partial_cmp(other) == Some(Ordering::Equal)
    }
}

impl<K: Kind> PartialOrd for Quantity<K> {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        let (a, b) = (&self.unit.packed, &other.unit.packed);
        let (forward, back) = (Converter::within::<K>(a, b), Converter::within::<K>(b, a));
        compare(self.number, forward, other.number, back).map(|order| reverse_if_inverted(order, a))
    }
}

impl AnyQuantity {
    /// Compares the two as numbers in the unit of `self`. Unlike `partial_cmp`, it does not reverse
    /// the order for an inverted unit such as `L/100km`.
    pub(crate) fn compare_in_own_unit(&self, other: &Self) -> Option<Ordering> {
        let forward = Converter::between(&self.unit, &other.unit)?;
        compare(self.number, forward, other.number, Converter::between(&other.unit, &self.unit)?)
    }
}

impl PartialEq for AnyQuantity {
    fn eq(&self, other: &Self) -> bool {
        self.compare_in_own_unit(other) == Some(Ordering::Equal)
    }
}

impl PartialOrd for AnyQuantity {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        self.compare_in_own_unit(other).map(|order| reverse_if_inverted(order, &self.unit.packed))
    }
}

impl<K: Kind> Quantity<K> {
    /// A total order for sorting, which applies [`f64::total_cmp`] to the numbers in the base unit.
    ///
    /// ```
    /// # use measure::{Length, units::{FEET, INCHES, METERS}};
    /// let mut lengths = [1 * METERS, 2 * FEET, 30 * INCHES];
    /// lengths.sort_by(Length::total_cmp);
    /// assert_eq!(lengths.map(|length| length.to_string()), ["2 ft", "30 in", "1 m"]);
    /// ```
    pub fn total_cmp(&self, other: &Self) -> Ordering {
        self.number_in(&K::INFO.base).total_cmp(&other.number_in(&K::INFO.base))
    }

    /// Whether the two quantities differ by no more than `tolerance`.
    ///
    /// ```
    /// # use measure::units::{INCHES, MILLIMETERS};
    /// assert!((1 * INCHES).approx_eq(25 * MILLIMETERS, 0.4 * MILLIMETERS));
    /// assert!(!(1 * INCHES).approx_eq(25 * MILLIMETERS, 0.3 * MILLIMETERS));
    /// ```
    pub fn approx_eq(self, other: Self, tolerance: Quantity<K::Difference>) -> bool {
        // For temperatures this is a unit of difference, such as `Δ°C`. Both then convert to
        // degrees above absolute zero, which gives the same gap.
        let unit = &tolerance.unit.packed;
        let gap = rounding::add_and_snap_counts(self.number_in(unit), -other.number_in(unit));
        self == other || gap.abs() <= tolerance.number
    }

    /// The smaller quantity, in its own unit. As with [`f64::min`], if one is NaN the other is
    /// returned.
    #[must_use]
    pub fn min(self, other: Self) -> Self {
        if other < self || self.number.is_nan() { other } else { self }
    }

    /// The larger quantity, in its own unit. As with [`f64::max`], if one is NaN the other is
    /// returned.
    #[must_use]
    pub fn max(self, other: Self) -> Self {
        if other > self || self.number.is_nan() { other } else { self }
    }

    /// Restricts the quantity to a range. A quantity outside the range gives the nearer bound, in
    /// that bound's unit. The bounds may be in either order.
    ///
    /// ```
    /// # use measure::units::{FEET, METERS};
    /// assert_eq!((7 * FEET).clamp(1 * METERS, 2 * METERS).to_string(), "2 m");
    /// ```
    #[must_use]
    pub fn clamp(self, low: Self, high: Self) -> Self {
        let (low, high) = if low > high { (high, low) } else { (low, high) };
        if self < low {
            low
        } else if self > high {
            high
        } else {
            self
        }
    }
}
