//! Picks the unit that a person would.

use crate::catalog::{self, RowStyle, kind, usage};
use crate::quantity::{AnyQuantity, Quantity};
use crate::unit::{AnyKind, AnyUnit, Compound, Dimension, Factor, Kind, PackedUnit, Prefix};

impl<K: Kind> Quantity<K> {
    /// The same quantity, in the largest everyday unit of the same system that it has one of.
    ///
    /// Zero, temperatures, ratios and most compound units stay as they are.
    ///
    /// ```
    /// # use measure::units::{INCHES, KIBIBYTES, METERS};
    /// assert_eq!((-4200 * METERS).humanize().to_string(), "-4.2 km");
    /// assert_eq!((30 * INCHES).humanize().to_string(), "2.5 ft");
    /// assert_eq!((1536 * KIBIBYTES).humanize().to_string(), "1.5 MiB");
    /// ```
    #[must_use]
    pub fn humanize(self) -> Self {
        self.to_any().humanize().try_into().unwrap_or(self)
    }
}

impl AnyQuantity {
    /// As [`Quantity::humanize`].
    #[must_use]
    pub fn humanize(self) -> Self {
        let Some(first) = self.unit.packed.factor(0) else { return self };
        let is_temperature = self.unit.dimension == kind::Temperature::DIMENSION;
        if self.number == 0.0
            || !self.number.is_finite()
            || is_temperature
            || first.atom.is_custom()
        {
            return self;
        }
        let best = match ladder(&self.unit, first) {
            Some(rungs) => self.largest_filled(rungs.iter().map(as_any)),
            None => self.largest_filled(with_prefixes(&self.unit, first)),
        };
        best.unwrap_or(self)
    }

    /// The quantity in the last of `units` that it has at least one of, or else in the first.
    fn largest_filled(self, units: impl Iterator<Item = AnyUnit>) -> Option<Self> {
        let (kind, is_gauge) = (self.unit.kind, self.unit.packed.is_gauge());
        let alike = |unit: AnyUnit| AnyUnit { packed: unit.packed.gauge(is_gauge), kind, ..unit };
        let converted = units.filter_map(|unit| self.try_to(alike(unit)).ok());
        // One that overflows or underflows is another quantity.
        let converted = converted.filter(|quantity| quantity.number.is_normal());
        converted.reduce(|best, next| if next.number.abs() >= 1.0 { next } else { best })
    }
}

fn as_any(packed: &PackedUnit) -> AnyUnit {
    let dimension = packed.factors().fold(Dimension::NONE, |product, factor| {
        product.times(catalog::unit(factor.atom).dimension, factor.power)
    });
    AnyUnit { packed: *packed, dimension, kind: None }
}

fn ladder(unit: &AnyUnit, first: Factor) -> Option<&'static [PackedUnit]> {
    let system = |factor: Factor| catalog::style(factor.atom).system();
    let is_time = unit.dimension == kind::Time::DIMENSION;
    // Years and the sidereal units have nothing to gain from being counted in days.
    let is_long = is_time && unit.packed.size().hi > catalog::units::WEEKS.packed.size().hi;
    usage::LADDERS.iter().copied().filter(|_| unit.packed.factor(1).is_none() && !is_long).find(
        |rungs| {
            let same_system = rungs[0].factor(0).is_some_and(|rung| system(rung) == system(first));
            as_any(&rungs[0]).dimension == unit.dimension && (same_system || is_time)
        },
    )
}

/// `unit` with each prefix that is a power of 1000, or of 1024, on its first factor.
fn with_prefixes(unit: &AnyUnit, first: Factor) -> impl Iterator<Item = AnyUnit> {
    let style = catalog::style(first.atom);
    let is_rate = unit.kind() == Some(AnyKind::of::<kind::DataRate>());
    let applies = matches!(style, RowStyle::Si | RowStyle::Digital)
        && (unit.packed.is_lone() || is_rate && first.power == 1);
    let is_binary = first.prefix.is_binary();
    let steps = (-5..=6).filter(move |_| applies).filter_map(move |step: i8| {
        let power = if is_binary { step } else { 3 * step };
        let fits = |prefix: &Prefix| {
            prefix.is_binary() == is_binary
                && prefix.power() == power
                && catalog::takes(*prefix, first.atom)
        };
        if step == 0 { Some(Prefix::None) } else { Prefix::ALL.iter().copied().find(fits) }
    });
    steps.filter_map(move |prefix| {
        let mut compound = Compound::ONE;
        for factor in [Factor { prefix, ..first }].into_iter().chain(unit.packed.factors().skip(1))
        {
            compound.multiply(&catalog::unit_of(factor, &unit.packed), factor.power).ok()?;
        }
        Some(compound.finish())
    })
}
