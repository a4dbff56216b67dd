//! Finds a unit's counterpart in the metric, US or imperial system, such as `in` for `mm`.
//!
//! [`Preferences`](super::Preferences) calls this. A unit is first looked up in [`COUNTERPARTS`],
//! a table whose rows each have a metric, a US and an imperial unit. A named unit that is not
//! listed there follows a listed unit of similar size, or between the US and imperial systems the
//! measure of the same name. A compound unit that is not listed is mapped factor by factor.
//!
//! An [`Atom`] identifies a named unit without its prefix, such as the meter.

use crate::catalog::counterparts::{ALWAYS_METRIC, COUNTERPARTS, CounterpartRow};
use crate::catalog::{self, units, usage};
use crate::unit::{AnyUnit, Atom, Compound, Factor, PackedUnit};

/// A system of units. Each discriminant is the index of a column of [`COUNTERPARTS`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum PreferredSystem {
    Metric,
    Us,
    Imperial,
}

impl PreferredSystem {
    /// The counterpart of `unit` in this system, or `unit` itself if it has none.
    pub fn counterpart(self, unit: &AnyUnit) -> AnyUnit {
        let is_always_metric = unit.kind().is_some_and(|kind| ALWAYS_METRIC.contains(&kind));
        let counterpart = match unit.packed.factor(0).filter(|_| unit.packed.is_single_unit()) {
            _ if self != Self::Metric && is_always_metric => None,
            Some(factor) => self.of_named(unit, factor.atom),
            None => self.of_compound(unit),
        };
        counterpart.and_then(|counterpart| with_kind_of(unit, &counterpart)).unwrap_or(*unit)
    }

    /// The counterpart of the named unit `unit`, which is `atom` with or without a prefix.
    fn of_named(self, unit: &AnyUnit, atom: Atom) -> Option<AnyUnit> {
        if atom.is_custom() {
            return None;
        }
        // `unit` may have no kind, or a user-defined one. The table has the built-in kinds.
        let unit = &AnyUnit { kind: Some(catalog::kind_of(atom)), ..*unit };
        let is_metric = catalog::style(atom).system()? == catalog::System::Metric;
        let if_unlisted = || match self {
            Self::Metric if is_metric => None,
            Self::Metric => self.of_nearest(unit, Self::Us, |_, _| true),
            // Follow the same unit with another prefix, so `dm` maps like `cm`. The limit excludes
            // a step of 1000, as from `mg` to `g`, since ounces are too large to replace `mg`.
            _ if is_metric => self.of_nearest(unit, Self::Metric, |listed, size_ratio| {
                listed.is_single_unit_of(atom) && size_ratio < 500.0
            }),
            // `unit` is not metric. A gallon, for example, becomes this system's gallon.
            Self::Us => usage::us_counterpart(atom).map(catalog::unit),
            Self::Imperial => usage::imperial_counterpart(atom).map(catalog::unit),
        };
        self.of_listed(unit, PackedUnit::is_written_as).or_else(if_unlisted)
    }

    /// The counterpart of a compound unit, such as `km/h`.
    fn of_compound(self, unit: &AnyUnit) -> Option<AnyUnit> {
        if let Some(counterpart) = self.of_listed(unit, PackedUnit::is_written_as) {
            return Some(counterpart);
        }
        // If no factor changes, the unit already suits this system.
        let mapped = self
            .by_factors(unit)
            .filter(|counterpart| !counterpart.packed.is_written_as(&unit.packed))?;
        // Prefer the counterpart of a listed unit of the same size: `N/mm²` maps like `MPa`.
        let with_kind = unit.kind().map(|kind| AnyUnit { kind: Some(kind), ..*unit });
        let of_equal = |unit| self.of_listed(&unit, |a, b| a.identity() == b.identity());
        with_kind.and_then(of_equal).filter(|counterpart| counterpart != unit).or(Some(mapped))
    }

    /// Looks `unit` up in [`COUNTERPARTS`], comparing units with `matches`. A unit that is in this
    /// system's column is returned unchanged. For any other, the first row that has it decides.
    fn of_listed(
        self,
        unit: &AnyUnit,
        matches: impl Fn(&PackedUnit, &PackedUnit) -> bool,
    ) -> Option<AnyUnit> {
        let is_same_unit = |other: &AnyUnit| matches(&other.packed, &unit.packed);
        let row = rows_for(unit).find(|row| row.iter().any(is_same_unit))?;
        let is_in_this_system = rows_for(unit).any(|row| is_same_unit(&row[self as usize]));
        Some(if is_in_this_system { *unit } else { row[self as usize] })
    }

    /// Finds the unit in `column` that is nearest in size to `unit`, and returns its counterpart.
    ///
    /// `is_candidate` filters the column. It gets each unit, and the ratio of the larger to the
    /// smaller of that unit and `unit`.
    fn of_nearest(
        self,
        unit: &AnyUnit,
        column: Self,
        is_candidate: impl Fn(&PackedUnit, f64) -> bool,
    ) -> Option<AnyUnit> {
        let candidates = rows_for(unit).filter_map(|row| {
            let other = &row[column as usize];
            let ratio = other.packed.ratio(&unit.packed);
            let size_ratio = ratio.max(1.0 / ratio);
            is_candidate(&other.packed, size_ratio).then_some((size_ratio, other))
        });
        let (_, nearest) = candidates.min_by(|a, b| a.0.total_cmp(&b.0))?;
        let counterpart = self.of_listed(nearest, PackedUnit::is_written_as)?;
        // If the nearest unit stays as it is, as `W` does in the US, so does `unit`.
        Some(if counterpart == *nearest && self != Self::Metric { *unit } else { counterpart })
    }

    /// Replaces each factor of a compound unit with its counterpart: `kJ/kg` gives `Btu/lb`.
    fn by_factors(self, unit: &AnyUnit) -> Option<AnyUnit> {
        let mut compound = Compound::ONE;
        for factor in unit.packed.factors() {
            let original = catalog::unit_of(factor, &unit.packed);
            let counterpart = self.of_named(&original, factor.atom).unwrap_or(original);
            if self != Self::Metric && stays_metric(unit, factor, counterpart == original) {
                return None;
            }
            // Watts stay in a compound unit, since nobody writes an irradiance in `hp/ft²`.
            let counterpart =
                if is_power_of(factor, units::WATTS.packed) { original } else { counterpart };
            compound.multiply(&counterpart, factor.power).ok()?;
        }
        compound.divide(unit.packed.divisor()).ok()?;
        let packed = compound.finish().packed.inverted(unit.packed.is_inverted());
        Some(AnyUnit { packed, ..*unit })
    }
}

/// Whether `factor` means that the whole of `unit` should stay metric. This is so for very small
/// masses and forces, as in `mg/L` and `µN·m`, and for a portion on a food label, as in
/// `kcal/100 g`.
fn stays_metric(unit: &AnyUnit, factor: Factor, has_no_counterpart: bool) -> bool {
    let is_any = |named: [PackedUnit; 2]| named.into_iter().any(|named| is_power_of(factor, named));
    let is_portion = factor.power < 0 && unit.packed.divisor().is_some();
    has_no_counterpart && is_any([units::GRAMS.packed, units::NEWTONS.packed])
        || is_portion && is_any([units::GRAMS.packed, units::LITERS.packed])
}

/// Whether `factor` is some power of the unit `named`, with any prefix.
fn is_power_of(factor: Factor, named: PackedUnit) -> bool {
    named.is_single_unit_of(factor.atom)
}

/// The rows of [`COUNTERPARTS`] for the kind of `unit`, or for the kind that a user-defined kind is
/// based on. If `unit` has no kind, these are all the rows whose units it converts to.
fn rows_for(unit: &AnyUnit) -> impl Iterator<Item = &'static CounterpartRow> {
    COUNTERPARTS.iter().filter(|[first, ..]| match unit.kind {
        Some(kind) => first.kind.is_some_and(|listed| listed.0.family == kind.0.family),
        None => first.signature().relation_to(&unit.signature()).is_some(),
    })
}

/// Gives `counterpart` the kind of `unit`, which may be a user-defined kind or no kind.
fn with_kind_of(unit: &AnyUnit, counterpart: &AnyUnit) -> Option<AnyUnit> {
    match unit.kind {
        Some(kind) => Some(AnyUnit::of_kind(counterpart.as_unit_of_kind(kind)?, kind)),
        // A named unit always has a kind, and `L/100km` needs its kind to convert to `mpg`.
        None if counterpart.packed.is_single_unit() || counterpart.packed.is_inverted() => {
            Some(*counterpart)
        }
        None => Some(AnyUnit { kind: None, ..*counterpart }),
    }
}
