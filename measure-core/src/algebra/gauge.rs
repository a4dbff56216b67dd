//! Converts between a gauge pressure, which is relative to the ambient pressure, and an absolute
//! pressure, which is relative to a vacuum.

use crate::catalog::kind;
use crate::catalog::quantities::{GaugePressure, Pressure};
use crate::unit::{AnyKind, AnyUnit};

const GAUGE: AnyKind = AnyKind::of::<kind::GaugePressure>();

impl AnyUnit {
    /// The gauge version of this unit of pressure, such as `barg` for `bar`.
    ///
    /// A user-defined unit has no gauge version. The result then has the right kind, but its
    /// `packed.is_gauge()` is `false`, which the caller must check.
    pub(crate) const fn to_gauge(self) -> Self {
        Self::of_kind(self.packed.gauge(true), GAUGE)
    }

    /// Whether the unit converts to an absolute pressure.
    pub(crate) const fn is_pressure(&self) -> bool {
        self.as_unit_of_kind(AnyKind::of::<kind::Pressure>()).is_some()
    }
}

impl GaugePressure {
    /// Converts to an absolute pressure by adding `ambient`, the pressure of the surrounding air.
    ///
    /// ```
    /// # use measure::units::{BARG, KILOPASCALS};
    /// assert_eq!((2.2 * BARG).to_absolute(80 * KILOPASCALS).to_string(), "3 bar");
    /// ```
    pub fn to_absolute(self, ambient: Pressure) -> Pressure {
        // Subtracting a gauge pressure of zero gives the same number as a `Pressure`.
        self - self.with(0.0) + ambient
    }
}

impl Pressure {
    /// Converts to a gauge pressure by subtracting `ambient`, the pressure of the surrounding air.
    ///
    /// ```
    /// # use measure::units::{ATMOSPHERES, KILOPASCALS};
    /// assert_eq!((300 * KILOPASCALS).to_gauge(1 * ATMOSPHERES).to_string(), "198.675 kPa(g)");
    /// ```
    pub fn to_gauge(self, ambient: Self) -> GaugePressure {
        let gauge = self.unit.to_any().to_gauge().packed;
        // A user-defined unit has no gauge version, so the base unit is used instead.
        let unit = if gauge.is_gauge() { gauge } else { GAUGE.0.base };
        // Adding a `Pressure` to a gauge pressure of zero gives a gauge pressure in `unit`.
        GaugePressure::from_packed(0.0, unit) + (self - ambient)
    }
}
