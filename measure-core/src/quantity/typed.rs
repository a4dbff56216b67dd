//! Quantities whose kind is a type.

use core::marker::PhantomData;

use super::AnyQuantity;
use crate::convert::{Converter, paper};
use crate::unit::{Kind, Linear, OfKind, PackedUnit, Unit, UnitOf};

/// A number and its unit, of the kind `K`. [`Length`](crate::Length) and the rest are its aliases.
///
/// A quantity is `Copy`, takes 48 bytes, and keeps the number and the unit that it was given.
///
/// Two quantities are equal when either converts to the other. That is symmetric, but across three
/// units it is not transitive in the last bit; so there is no `Eq` or `Hash`, and there are
/// [`total_cmp`](Self::total_cmp) and [`approx_eq`](Self::approx_eq).
///
/// ```
/// use measure::{Length, units::{CENTIMETERS, FEET, INCHES}};
///
/// let ruler = Length::new(12.0, INCHES);
/// assert_eq!(ruler, 1 * FEET);
/// assert_eq!(ruler.get_in(CENTIMETERS), 30.48);
/// assert_eq!((ruler + 0.5 * FEET).to_string(), "18 in");
/// ```
pub struct Quantity<K> {
    pub(crate) number: f64,
    pub(crate) unit: Unit<Self>,
    kind: PhantomData<fn() -> K>,
}

impl<K: Kind> OfKind for Quantity<K> {
    type Kind = K;
}

impl<K: Kind> Quantity<K> {
    /// `number` of `unit`. Outside a constant, `12.0 * INCHES` says the same.
    #[inline]
    pub const fn new(number: f64, unit: Unit<Self>) -> Self {
        Self { number, unit, kind: PhantomData }
    }

    #[inline]
    pub(crate) const fn from_packed(number: f64, unit: PackedUnit) -> Self {
        Self::new(number, Unit::from_packed(unit))
    }

    /// The number, in the quantity's own [`unit`](Self::unit).
    #[inline]
    pub const fn number(self) -> f64 {
        self.number
    }

    /// The unit that the quantity was given.
    #[inline]
    pub const fn unit(self) -> Unit<Self> {
        self.unit
    }

    /// The number and the unit.
    #[inline]
    pub const fn to_tuple(self) -> (f64, Unit<Self>) {
        (self.number, self.unit)
    }

    /// The number in another unit, as on paper.
    ///
    /// ```
    /// # use measure::units::{CELSIUS, FAHRENHEIT};
    /// assert_eq!((98.6 * FAHRENHEIT).get_in(CELSIUS), 37.0);
    /// ```
    #[inline(always)]
    pub fn get_in(self, unit: impl UnitOf<K>) -> f64 {
        self.number_in(&unit.packed())
    }

    #[inline(always)]
    pub(crate) const fn number_in(&self, unit: &PackedUnit) -> f64 {
        Converter::within::<K>(&self.unit.packed, unit).convert(self.number)
    }

    /// The same quantity in another unit.
    ///
    /// ```
    /// # use measure::units::{FEET, INCHES};
    /// assert_eq!((18 * INCHES).to(FEET).to_string(), "1.5 ft");
    /// ```
    #[inline(always)]
    #[must_use]
    pub fn to(self, unit: impl UnitOf<K>) -> Self {
        Self::from_packed(self.get_in(unit), unit.packed())
    }

    /// This quantity, with its kind as a run-time value.
    #[inline]
    pub const fn to_any(self) -> AnyQuantity {
        AnyQuantity::new(self.number, self.unit.to_any())
    }

    /// The nearest multiple of `step`, in the step's unit. Halves go away from zero.
    ///
    /// A step of zero, or one that is not finite, only changes the unit.
    ///
    /// ```
    /// # use measure::units::{CELSIUS, INCHES, MILLIMETERS};
    /// assert_eq!((100 * MILLIMETERS).round_to(0.125 * INCHES), 3.875 * INCHES);
    /// assert_eq!((21.3 * CELSIUS).round_to(0.5 * CELSIUS), 21.5 * CELSIUS);
    /// ```
    #[must_use]
    pub fn round_to(self, step: Self) -> Self {
        let number = self.get_in(step.unit);
        let rounded = paper::round(paper::product(number / step.number)) * step.number;
        // Adding zero turns -0 into 0.
        step.with(if rounded.is_finite() { paper::product(rounded) + 0.0 } else { number })
    }

    /// Another number in the same unit.
    #[inline]
    pub(crate) const fn with(self, number: f64) -> Self {
        Self::new(number, self.unit)
    }
}

impl<K: Linear> Quantity<K> {
    /// The quantity without its sign.
    #[must_use]
    pub const fn abs(self) -> Self {
        self.with(self.number.abs())
    }
}

impl<K> Clone for Quantity<K> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<K> Copy for Quantity<K> {}

/// Zero, in the kind's base unit.
impl<K: Kind> Default for Quantity<K> {
    fn default() -> Self {
        Self::new(0.0, Unit::BASE)
    }
}

impl<K: Kind> From<Quantity<K>> for AnyQuantity {
    #[inline]
    fn from(quantity: Quantity<K>) -> Self {
        quantity.to_any()
    }
}
