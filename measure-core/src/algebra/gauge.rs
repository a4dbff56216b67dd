//! Gauge pressures, which become absolute only with the pressure around them.

use crate::catalog::kind;
use crate::catalog::quantities::{GaugePressure, Pressure};
use crate::unit::{AnyKind, AnyUnit};

const GAUGE: AnyKind = AnyKind::of::<kind::GaugePressure>();

impl AnyUnit {
    /// This unit of pressure, counted from the air around it.
    pub(crate) const fn to_gauge(self) -> Self {
        Self::of_kind(self.packed.gauge(true), GAUGE)
    }

    pub(crate) const fn is_pressure(&self) -> bool {
        self.fitted_to(AnyKind::of::<kind::Pressure>()).is_some()
    }
}

impl GaugePressure {
    /// The pressure above a vacuum, where the air around has the pressure `ambient`.
    ///
    /// ```
    /// # use measure::units::{BARG, KILOPASCALS};
    /// assert_eq!((2.2 * BARG).to_absolute(80 * KILOPASCALS).to_string(), "3 bar");
    /// ```
    pub fn to_absolute(self, ambient: Pressure) -> Pressure {
        self - self.with(0.0) + ambient
    }
}

impl Pressure {
    /// What a gauge shows of this pressure, where the air around has the pressure `ambient`.
    ///
    /// ```
    /// # use measure::units::{ATMOSPHERES, KILOPASCALS};
    /// assert_eq!((300 * KILOPASCALS).to_gauge(1 * ATMOSPHERES).to_string(), "198.675 kPa(g)");
    /// ```
    pub fn to_gauge(self, ambient: Self) -> GaugePressure {
        let unit = self.unit.to_any().to_gauge().packed;
        // A user's unit cannot show the mark.
        let zero = if unit.is_gauge() { unit } else { GAUGE.0.base };
        GaugePressure::from_packed(0.0, zero) + (self - ambient)
    }
}
