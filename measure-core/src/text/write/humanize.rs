//! `humanize`, which converts a quantity to the unit that is easiest to read: 4200 m to 4.2 km.

use crate::catalog::{self, RowStyle, kind, usage};
use crate::quantity::{AnyQuantity, Quantity};
use crate::unit::{AnyKind, AnyUnit, Compound, Dimension, Factor, Kind, PackedUnit, Prefix};

impl<K: Kind> Quantity<K> {
    /// Converts to the largest common unit of the same system in which the magnitude is at least 1.
    ///
    /// Zero, temperatures, ratios and most compound units are returned unchanged.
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
    /// Converts to the unit that is easiest to read. See [`Quantity::humanize`].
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
        let best = match unit_series(&self.unit, first) {
            Some(series) => self.in_largest_unit(series.iter().map(with_dimension)),
            None => self.in_largest_unit(with_prefixes(&self.unit, first)),
        };
        best.unwrap_or(self)
    }

    /// Converts to the last of `units` in which the magnitude is at least 1, or else to the first.
    /// `units` goes from the smallest to the largest.
    fn in_largest_unit(self, units: impl Iterator<Item = AnyUnit>) -> Option<Self> {
        let (kind, is_gauge) = (self.unit.kind, self.unit.packed.is_gauge());
        let with_same_kind =
            |unit: AnyUnit| AnyUnit { packed: unit.packed.gauge(is_gauge), kind, ..unit };
        let converted = units.filter_map(|unit| self.try_to(with_same_kind(unit)).ok());
        // Skip a conversion that overflows or underflows, since it would change the value.
        let converted = converted.filter(|quantity| quantity.number.is_normal());
        converted.reduce(|best, next| if next.number.abs() >= 1.0 { next } else { best })
    }
}

fn with_dimension(packed: &PackedUnit) -> AnyUnit {
    let dimension = packed.factors().fold(Dimension::NONE, |product, factor| {
        product.times(catalog::unit(factor.atom).dimension, factor.power)
    });
    AnyUnit { packed: *packed, dimension, kind: None }
}

/// Finds the list of units to choose from, such as inches, feet and miles. Returns `None` if at
/// most the prefix should change. `first` is the first factor of `unit`.
fn unit_series(unit: &AnyUnit, first: Factor) -> Option<&'static [PackedUnit]> {
    let system = |factor: Factor| catalog::style(factor.atom).system();
    let is_time = unit.dimension == kind::Time::DIMENSION;
    // Leave units longer than a week alone: years would not be clearer as days.
    let is_long =
        is_time && unit.packed.size().to_f64() > catalog::units::WEEKS.packed.size().to_f64();
    usage::HUMANIZE_SERIES
        .iter()
        .copied()
        .filter(|_| unit.packed.factor(1).is_none() && !is_long)
        .find(|series| {
            let same_system =
                series[0].factor(0).is_some_and(|smallest| system(smallest) == system(first));
            with_dimension(&series[0]).dimension == unit.dimension && (same_system || is_time)
        })
}

/// Iterates over `unit` with each prefix on its first factor that is a power of 1000, or of 1024 if
/// it has a binary prefix. Yields nothing for a unit whose prefix should not change.
fn with_prefixes(unit: &AnyUnit, first: Factor) -> impl Iterator<Item = AnyUnit> {
    let style = catalog::style(first.atom);
    let is_rate = unit.kind() == Some(AnyKind::of::<kind::DataRate>());
    let applies = matches!(style, RowStyle::Si | RowStyle::Digital)
        && (unit.packed.is_single_unit() || is_rate && first.power == 1);
    let is_binary = first.prefix.is_binary();
    // From femto to exa.
    let steps = (-5..=6).filter(move |_| applies).filter_map(move |step: i8| {
        let power = if is_binary { step } else { 3 * step };
        let fits = |prefix: &Prefix| {
            prefix.is_binary() == is_binary
                && prefix.power() == power
                && catalog::accepts_prefix(*prefix, first.atom)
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
