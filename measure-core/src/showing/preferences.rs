//! A person's choice of units.

use core::str::FromStr;

use super::system::PreferredSystem;
use crate::catalog::{self, kind, usage};
use crate::error::{Error, Quoted, error};
use crate::quantity::{AnyQuantity, Quantity};
use crate::unit::{AnyKind, AnyUnit, Factor, Kind};

/// The units that a person is used to: a system, and any choices of their own.
///
/// It maps a *unit*, not a value, to the one that does its job, so a label does not change as a
/// slider moves. A compound with no twin of its own maps factor by factor. A unit that suits the
/// system, or belongs to none, stays.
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
    pub(crate) units: &'a [AnyUnit],
}

impl Preferences<'static> {
    /// Meters, kilograms, liters and degrees Celsius.
    pub const METRIC: Self = Self { system: PreferredSystem::Metric, units: &[] };
    /// Feet, pounds, US gallons and degrees Fahrenheit.
    pub const US: Self = Self { system: PreferredSystem::Us, units: &[] };
    /// As [`US`](Self::US), with imperial measures of volume and the long ton.
    pub const IMPERIAL: Self = Self { system: PreferredSystem::Imperial, units: &[] };
}

impl Preferences<'_> {
    /// This system, with each of `units` for the whole of its kind. They replace any earlier ones.
    ///
    /// Of two for one kind, the last counts. A temperature's also serves for its differences, and a
    /// pressure's for a gauge pressure.
    #[must_use]
    pub const fn units<'a>(self, units: &'a [AnyUnit]) -> Preferences<'a> {
        Preferences { system: self.system, units }
    }

    /// The unit to show in place of `unit`. It is of the same kind.
    pub fn unit_for(&self, unit: impl Into<AnyUnit>) -> AnyUnit {
        let unit = unit.into();
        if let Some(chosen) = self.chosen_for(&unit).or_else(|| self.degree_for(&unit)) {
            return chosen;
        }
        if unit.packed.is_gauge() {
            let plain = AnyUnit::of_kind(unit.packed.gauge(false), AnyKind::of::<kind::Pressure>());
            // A user's unit cannot show the mark.
            return Some(self.unit_for(plain).to_gauge())
                .filter(|u| u.packed.is_gauge())
                .unwrap_or(unit);
        }
        self.system.twin_of(&unit)
    }

    fn chosen_for(&self, unit: &AnyUnit) -> Option<AnyUnit> {
        let is_alike = |chosen: &&AnyUnit| match (chosen.kind(), unit.kind()) {
            (None, None) => chosen.dimension == unit.dimension,
            (chosen, own) => chosen == own,
        };
        self.units.iter().rfind(is_alike).copied()
    }

    /// For a difference of temperatures, the degree of the scale that was chosen.
    fn degree_for(&self, unit: &AnyUnit) -> Option<AnyUnit> {
        unit.kind.filter(|kind| *kind == AnyKind::of::<kind::TemperatureDelta>())?;
        let scale = self.chosen_for(&AnyKind::of::<kind::Temperature>().base_unit())?;
        let Factor { atom, prefix, .. } = usage::degree_of(&scale.packed)?;
        Some(catalog::prefixed(prefix, atom))
    }
}

/// [`METRIC`](Preferences::METRIC).
impl Default for Preferences<'_> {
    fn default() -> Self {
        Preferences::METRIC
    }
}

/// Reads `metric`, `us` or `imperial`, in any case, as a flag or a setting gives it.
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
    /// The same quantity, in the unit that [`Preferences::unit_for`] gives for its own.
    #[must_use]
    pub fn to_preferred(self, preferences: &Preferences<'_>) -> Self {
        self.to_any().to_preferred(preferences).try_into().unwrap_or(self)
    }
}

impl AnyQuantity {
    /// As [`Quantity::to_preferred`].
    #[must_use]
    pub fn to_preferred(self, preferences: &Preferences<'_>) -> Self {
        self.try_to(preferences.unit_for(self.unit)).unwrap_or(self)
    }
}
