//! Finds the unit that does the job of another in a system.

use crate::catalog::twins::{ALWAYS_METRIC, TWINS, Twins};
use crate::catalog::{self, units, usage};
use crate::unit::{AnyUnit, Atom, Compound, Factor, PackedUnit};

/// In the order of the columns of [`TWINS`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum PreferredSystem {
    Metric,
    Us,
    Imperial,
}

impl PreferredSystem {
    /// The twin of `unit`, or `unit` itself.
    pub fn twin_of(self, unit: &AnyUnit) -> AnyUnit {
        let is_always_metric = unit.kind().is_some_and(|kind| ALWAYS_METRIC.contains(&kind));
        let twin = match unit.packed.factor(0).filter(|_| unit.packed.is_lone()) {
            _ if self != Self::Metric && is_always_metric => None,
            Some(factor) => self.of_named(unit, factor.atom),
            None => self.of_compound(unit),
        };
        twin.and_then(|twin| in_place_of(unit, &twin)).unwrap_or(*unit)
    }

    fn of_named(self, unit: &AnyUnit, atom: Atom) -> Option<AnyUnit> {
        if atom.is_custom() {
            return None;
        }
        let unit = &AnyUnit { kind: Some(catalog::kind_of(atom)), ..*unit };
        let is_metric = catalog::style(atom).system()? == catalog::System::Metric;
        let unlisted = || match self {
            Self::Metric if is_metric => None,
            Self::Metric => self.of_nearest(unit, Self::Us, |_, _| true),
            // `dm` goes as `cm` does, but `nm` and `mg` are past where other units are used.
            _ if is_metric => self.of_nearest(unit, Self::Metric, |other, factor| {
                other.is_lone_of(atom) && factor < 500.0
            }),
            Self::Us => usage::us_twin(atom).map(catalog::unit),
            Self::Imperial => usage::imperial_twin(atom).map(catalog::unit),
        };
        self.of_listed(unit, PackedUnit::is_written_as).or_else(unlisted)
    }

    fn of_compound(self, unit: &AnyUnit) -> Option<AnyUnit> {
        if let Some(twin) = self.of_listed(unit, PackedUnit::is_written_as) {
            return Some(twin);
        }
        let mapped =
            self.by_factors(unit).filter(|twin| !twin.packed.is_written_as(&unit.packed))?;
        // `N/mm²` goes as `MPa` does.
        let typed = unit.kind().map(|kind| AnyUnit { kind: Some(kind), ..*unit });
        let of_equal = |typed| self.of_listed(&typed, |a, b| a.identity() == b.identity());
        typed.and_then(of_equal).filter(|twin| twin != unit).or(Some(mapped))
    }

    /// The twin by a row that has a unit which `is_alike`.
    fn of_listed(
        self,
        unit: &AnyUnit,
        is_alike: impl Fn(&PackedUnit, &PackedUnit) -> bool,
    ) -> Option<AnyUnit> {
        let is_it = |other: &AnyUnit| is_alike(&other.packed, &unit.packed);
        let row = rows_for(unit).find(|row| row.iter().any(is_it))?;
        let suits = rows_for(unit).any(|row| is_it(&row[self as usize]));
        Some(if suits { *unit } else { row[self as usize] })
    }

    /// The twin of the unit of `column` that is nearest in size. `counts` sees each candidate, and
    /// the factor between the two.
    fn of_nearest(
        self,
        unit: &AnyUnit,
        column: Self,
        counts: impl Fn(&PackedUnit, f64) -> bool,
    ) -> Option<AnyUnit> {
        let candidates = rows_for(unit).filter_map(|row| {
            let other = &row[column as usize];
            let ratio = other.packed.ratio(&unit.packed);
            let factor = ratio.max(1.0 / ratio);
            counts(&other.packed, factor).then_some((factor, other))
        });
        let (_, nearest) = candidates.min_by(|a, b| a.0.total_cmp(&b.0))?;
        let twin = self.of_listed(nearest, PackedUnit::is_written_as)?;
        // Where the nearest stays, so does this.
        Some(if twin == *nearest && self != Self::Metric { *unit } else { twin })
    }

    fn by_factors(self, unit: &AnyUnit) -> Option<AnyUnit> {
        let mut compound = Compound::ONE;
        for factor in unit.packed.factors() {
            let own = catalog::unit_of(factor, &unit.packed);
            let twin = self.of_named(&own, factor.atom).unwrap_or(own);
            if self != Self::Metric && stays_metric(unit, factor, twin == own) {
                return None;
            }
            // Horsepower is for engines, and not for a `kW/m²`.
            let twin = if is_of(factor, units::WATTS.packed) { own } else { twin };
            compound.multiply(&twin, factor.power).ok()?;
        }
        compound.divide(unit.packed.divisor()).ok()?;
        let packed = compound.finish().packed.inverted(unit.packed.is_inverted());
        Some(AnyUnit { packed, ..*unit })
    }
}

/// Whether `factor` keeps all of `unit` as it is: a dose or a trace does, as in `mg/L` and `µN·m`,
/// and the portion of a food's label, as in `kcal/100 g`.
fn stays_metric(unit: &AnyUnit, factor: Factor, has_no_twin: bool) -> bool {
    let is_any = |named: [PackedUnit; 2]| named.into_iter().any(|named| is_of(factor, named));
    let is_portion = factor.power < 0 && unit.packed.divisor().is_some();
    has_no_twin && is_any([units::GRAMS.packed, units::NEWTONS.packed])
        || is_portion && is_any([units::GRAMS.packed, units::LITERS.packed])
}

fn is_of(factor: Factor, named: PackedUnit) -> bool {
    named.is_lone_of(factor.atom)
}

/// The rows of the kind of `unit`, or if it has none in particular, those that it converts to.
fn rows_for(unit: &AnyUnit) -> impl Iterator<Item = &'static Twins> {
    TWINS.iter().filter(|[first, ..]| match unit.kind {
        Some(kind) => first.kind.is_some_and(|own| own.0.family == kind.0.family),
        None => first.signature().relation_to(&unit.signature()).is_some(),
    })
}

/// `twin`, with the kind of `unit`, which may be a user's or none in particular.
fn in_place_of(unit: &AnyUnit, twin: &AnyUnit) -> Option<AnyUnit> {
    match unit.kind {
        Some(kind) => Some(AnyUnit::of_kind(twin.fitted_to(kind)?, kind)),
        None if twin.packed.is_lone() || twin.packed.is_inverted() => Some(*twin),
        None => Some(AnyUnit { kind: None, ..*twin }),
    }
}
