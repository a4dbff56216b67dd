//! [`AnyQuantity`], a quantity whose kind is known only at run time.

use crate::unit::AnyUnit;

/// A number with a unit whose dimension is known only at run time.
///
/// Use it for a quantity that has no named kind, or to parse text whose kind you do not know. Two
/// quantities that do not convert to each other are unequal and unordered.
///
/// ```
/// use measure::{AnyQuantity, Mass, units::{KILOGRAMS, KILOMETERS}};
///
/// let load = AnyQuantity::parse("250 g/km")?;
/// let total = Mass::try_from(load.try_mul(12 * KILOMETERS)?)?;
/// assert_eq!(total.get_in(KILOGRAMS), 3.0);
/// # Ok::<(), measure::Error>(())
/// ```
#[derive(Clone, Copy)]
pub struct AnyQuantity {
    pub(crate) number: f64,
    pub(crate) unit: AnyUnit,
}

impl AnyQuantity {
    /// Creates a quantity from a number and its unit.
    #[inline]
    pub const fn new(number: f64, unit: AnyUnit) -> Self {
        Self { number, unit }
    }

    /// The number, in the quantity's own [`unit`](Self::unit).
    #[inline]
    pub const fn number(self) -> f64 {
        self.number
    }

    /// The unit that the quantity was given.
    #[inline]
    pub const fn unit(self) -> AnyUnit {
        self.unit
    }
}
