//! Square roots of areas, and trigonometry on angles. They need `std`, because `core` lacks the
//! functions for `f64`.

use crate::catalog::quantities::{Angle, Area, Length};
use crate::catalog::units::{DEGREES, METERS, RADIANS, SQUARE_METERS};
use crate::catalog::{self, kind};
use crate::convert::rounding;
use crate::quantity::Quantity;
use crate::unit::{AnyKind, Linear};

impl Area {
    /// The side of a square with this area.
    ///
    /// An area in the square of a unit, such as `ft²`, gives a length in that unit. Any other area
    /// gives meters.
    ///
    /// ```
    /// # use measure::units::{HECTARES, SQUARE_FEET};
    /// assert_eq!((144 * SQUARE_FEET).sqrt().to_string(), "12 ft");
    /// assert_eq!((1 * HECTARES).sqrt().to_string(), "100 m");
    /// ```
    pub fn sqrt(self) -> Length {
        let unit = &self.unit.packed;
        // Look for a unit that is one factor squared, with no number in its denominator.
        let side_unit = match (unit.factor(0), unit.factor(1)) {
            (Some(factor), None) if factor.power == 2 && !unit.divisor().is_some() => {
                catalog::unit_of(factor, unit).as_unit_of_kind(AnyKind::of::<kind::Length>())
            }
            _ => None,
        };
        match side_unit {
            Some(side_unit) => {
                Length::from_packed(rounding::snap_product(self.number.sqrt()), side_unit)
            }
            None => Length::new(rounding::snap_product(self.get_in(SQUARE_METERS).sqrt()), METERS),
        }
    }
}

impl Angle {
    /// The sine.
    ///
    /// Unless the angle is in radians, whole right angles are taken off it exactly, so the sine of
    /// 180° is exactly 0.
    ///
    /// ```
    /// # use measure::units::DEGREES;
    /// assert_eq!((30 * DEGREES).sin(), 0.5);
    /// assert_eq!((90 * DEGREES).cos(), 0.0);
    /// assert_eq!((45 * DEGREES).tan(), 1.0);
    /// ```
    pub fn sin(self) -> f64 {
        self.sin_cos().0
    }

    /// The cosine.
    pub fn cos(self) -> f64 {
        self.sin_cos().1
    }

    /// The tangent, which is infinite at a right angle.
    pub fn tan(self) -> f64 {
        let (sin, cos) = self.sin_cos();
        rounding::snap_product(sin / cos)
    }

    fn sin_cos(self) -> (f64, f64) {
        if self.unit == RADIANS {
            return self.number.sin_cos();
        }
        // Split the angle into right angles and a rest of at most ±45°. Only the rest is converted
        // to radians, which rounds.
        let degrees = self.get_in(DEGREES) % 360.0;
        let right_angles = (degrees / 90.0).round();
        let (sin, cos) = (degrees - 90.0 * right_angles).to_radians().sin_cos();
        let (sin, cos) = (rounding::snap_product(sin), rounding::snap_product(cos));
        // Subtracting from zero, unlike negating, never gives -0.
        match (right_angles as i32).rem_euclid(4) {
            0 => (sin, cos),
            1 => (cos, 0.0 - sin),
            2 => (0.0 - sin, 0.0 - cos),
            _ => (0.0 - cos, sin),
        }
    }

    /// The angle with this sine, in radians.
    ///
    /// ```
    /// # use measure::{Angle, units::DEGREES};
    /// assert_eq!(Angle::asin(0.5).get_in(DEGREES), 30.0);
    /// ```
    pub fn asin(sine: f64) -> Self {
        Self::new(sine.asin(), RADIANS)
    }

    /// The angle with this cosine, in radians.
    pub fn acos(cosine: f64) -> Self {
        Self::new(cosine.acos(), RADIANS)
    }

    /// The angle with this tangent, in radians.
    pub fn atan(tangent: f64) -> Self {
        Self::new(tangent.atan(), RADIANS)
    }

    /// The angle from the positive x-axis to the point (`x`, `y`), in radians.
    ///
    /// ```
    /// # use measure::{Angle, units::{DEGREES, FEET, INCHES}};
    /// assert_eq!(Angle::atan2(1 * FEET, 12 * INCHES).get_in(DEGREES), 45.0);
    /// ```
    pub fn atan2<K: Linear>(y: Quantity<K>, x: Quantity<K>) -> Self {
        Self::new(y.number.atan2(x.get_in(y.unit)), RADIANS)
    }
}
