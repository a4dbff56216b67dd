//! [`Preferences`], which chooses the unit in which to show a quantity to a user.

use core::str::FromStr;

use super::system::PreferredSystem;
use crate::catalog::{self, kind, usage};
use crate::error::{Error, Quoted, error};
use crate::quantity::{AnyQuantity, Quantity};
use crate::unit::{AnyKind, AnyUnit, Factor, Kind};

/// The units that a user prefers: a system of units, and optionally a unit for particular kinds.
///
/// Each unit maps to its counterpart in the system, such as `mm` to `in`. The choice depends only
/// on the unit and not on the value, so a label does not change as a slider moves. A compound unit
/// with no counterpart is mapped factor by factor. A unit that already suits the system, or belongs
/// to no system, is unchanged.
///
/// ```
/// use measure::{Preferences, units::*};
///
/// assert_eq!(Preferences::US.unit_for(MILLIMETERS_PER_HOUR).to_string(), "in/h");
/// assert_eq!((20 * CELSIUS).to_preferred(&Preferences::US).to_string(), "68 °F");
///
/// const SAILOR: Preferences = Preferences::METRIC.units(&[KNOTS.to_any()]);
/// assert_eq!((18.52 * KILOMETERS_PER_HOUR).to_preferred(&SAILOR).to_string(), "10 kn");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Preferences<'a> {
    system: PreferredSystem,
    /// The units that override the system for their kinds.
    pub(crate) units: &'a [AnyUnit],
}

impl Preferences<'static> {
    /// Meters, kilograms, liters and degrees Celsius.
    pub const METRIC: Self = Self { system: PreferredSystem::Metric, units: &[] };
    /// Feet, pounds, US gallons and degrees Fahrenheit.
    pub const US: Self = Self { system: PreferredSystem::Us, units: &[] };
    /// Like [`US`](Self::US), but with imperial measures of volume and the long ton.
    pub const IMPERIAL: Self = Self { system: PreferredSystem::Imperial, units: &[] };
}

impl Preferences<'_> {
    /// Overrides the system with `units`, each of which is used for every quantity of its kind.
    /// This replaces the units of any earlier call.
    ///
    /// If two units have the same kind, the last is used. A unit of temperature also applies to
    /// temperature differences, and a unit of pressure to gauge pressures.
    #[must_use]
    pub const fn units<'a>(self, units: &'a [AnyUnit]) -> Preferences<'a> {
        Preferences { system: self.system, units }
    }

    /// Returns the preferred unit to show instead of `unit`. Both have the same kind.
    pub fn unit_for(&self, unit: impl Into<AnyUnit>) -> AnyUnit {
        let unit = unit.into();
        if let Some(chosen) = self.override_for(&unit).or_else(|| self.degree_for(&unit)) {
            return chosen;
        }
        // A gauge pressure follows its absolute unit: `barg` gives `psig`, as `bar` gives `psi`.
        if unit.packed.is_gauge() {
            let absolute =
                AnyUnit::of_kind(unit.packed.gauge(false), AnyKind::of::<kind::Pressure>());
            // A user-defined unit has no gauge version, so if one is preferred, `unit` is kept.
            return Some(self.unit_for(absolute).to_gauge())
                .filter(|gauge| gauge.packed.is_gauge())
                .unwrap_or(unit);
        }
        self.system.counterpart(&unit)
    }

    /// The last of `self.units` that has the kind of `unit`, or its dimension if neither has a
    /// kind.
    fn override_for(&self, unit: &AnyUnit) -> Option<AnyUnit> {
        let is_same_kind = |chosen: &&AnyUnit| match (chosen.kind(), unit.kind()) {
            (None, None) => chosen.dimension == unit.dimension,
            (chosen_kind, unit_kind) => chosen_kind == unit_kind,
        };
        self.units.iter().rfind(is_same_kind).copied()
    }

    /// If `unit` is a temperature difference, returns the degree of the overriding temperature
    /// unit, such as `Δ°F` for `°F`.
    fn degree_for(&self, unit: &AnyUnit) -> Option<AnyUnit> {
        if unit.kind != Some(AnyKind::of::<kind::TemperatureDelta>()) {
            return None;
        }
        let scale = self.override_for(&AnyKind::of::<kind::Temperature>().base_unit())?;
        let Factor { atom, prefix, .. } = usage::degree_of(&scale.packed)?;
        Some(catalog::prefixed(prefix, atom))
    }
}

/// The default is [`METRIC`](Preferences::METRIC).
impl Default for Preferences<'_> {
    fn default() -> Self {
        Preferences::METRIC
    }
}

/// Parses `metric`, `us` or `imperial`, ignoring case, for a command-line flag or a setting.
impl FromStr for Preferences<'_> {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        let systems = [
            ("metric", Preferences::METRIC),
            ("us", Preferences::US),
            ("imperial", Preferences::IMPERIAL),
        ];
        let named = systems.into_iter().find(|(name, _)| name.eq_ignore_ascii_case(text.trim()));
        named.map(|(_, preferences)| preferences).ok_or_else(|| {
            error!(Syntax, "unknown system {}: write `metric`, `us` or `imperial`", Quoted(text))
        })
    }
}

impl<K: Kind> Quantity<K> {
    /// Converts the quantity to the unit that [`Preferences::unit_for`] chooses.
    #[must_use]
    pub fn to_preferred(self, preferences: &Preferences<'_>) -> Self {
        self.to_any().to_preferred(preferences).try_into().unwrap_or(self)
    }
}

impl AnyQuantity {
    /// Converts the quantity to the unit that [`Preferences::unit_for`] chooses.
    #[must_use]
    pub fn to_preferred(self, preferences: &Preferences<'_>) -> Self {
        self.try_to(preferences.unit_for(self.unit)).unwrap_or(self)
    }
}
