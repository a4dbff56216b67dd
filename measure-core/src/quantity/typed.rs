//! [`Quantity`], a number with a unit whose kind is known at compile time.

use core::marker::PhantomData;

use super::AnyQuantity;
use crate::convert::{Converter, rounding};
use crate::unit::{Kind, Linear, OfKind, PackedUnit, Unit, UnitOf};

/// A number and its unit, of the kind `K`.
///
/// [`Length`](crate::quantities::Length) and the other types in [`quantities`](crate::quantities)
/// are aliases of this type. A quantity is `Copy`, takes 48 bytes, and keeps the number and the
/// unit that it was given.
///
/// Two quantities are equal when either converts to the other. This is symmetric, but rounding in
/// the last bit means that it is not transitive across three units. So `Quantity` does not
/// implement `Eq` or `Hash`. Sort with [`total_cmp`](Self::total_cmp), and compare computed results
/// with [`approx_eq`](Self::approx_eq).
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
    /// Creates a quantity. Outside a constant, you can also write `12.0 * INCHES`.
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

    /// Returns the number converted to `unit`, and rounded as [`Converter::convert`] describes.
    ///
    /// ```
    /// # use measure::units::{CELSIUS, FAHRENHEIT};
    /// assert_eq!((98.6 * FAHRENHEIT).get_in(CELSIUS), 37.0);
    /// ```
    #[inline(always)]
    pub fn get_in(self, unit: impl UnitOf<K>) -> f64 {
        self.number_in(&unit.packed())
    }

    /// Like [`Self::get_in`]. The caller must pass a unit of the kind `K`.
    #[inline(always)]
    pub(crate) const fn number_in(&self, unit: &PackedUnit) -> f64 {
        Converter::within::<K>(&self.unit.packed, unit).convert(self.number)
    }

    /// Converts the quantity to `unit`.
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

    /// Converts to an [`AnyQuantity`], which holds the kind as a run-time value.
    #[inline]
    pub const fn to_any(self) -> AnyQuantity {
        AnyQuantity::new(self.number, self.unit.to_any())
    }

    /// Rounds to the nearest multiple of `step`, in the step's unit. Halves round away from zero.
    ///
    /// If the step is zero or not finite, the quantity is only converted to the step's unit.
    ///
    /// ```
    /// # use measure::units::{CELSIUS, INCHES, MILLIMETERS};
    /// assert_eq!((100 * MILLIMETERS).round_to(0.125 * INCHES), 3.875 * INCHES);
    /// assert_eq!((21.3 * CELSIUS).round_to(0.5 * CELSIUS), 21.5 * CELSIUS);
    /// ```
    #[must_use]
    pub fn round_to(self, step: Self) -> Self {
        let number = self.get_in(step.unit);
        let rounded = rounding::round(rounding::snap_product(number / step.number)) * step.number;
        // Adding zero turns -0 into 0.
        step.with(if rounded.is_finite() { rounding::snap_product(rounded) + 0.0 } else { number })
    }

    /// Replaces the number, and keeps the unit.
    #[inline]
    pub(crate) const fn with(self, number: f64) -> Self {
        Self::new(number, self.unit)
    }
}

impl<K: Linear> Quantity<K> {
    /// The absolute value, in the same unit.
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
