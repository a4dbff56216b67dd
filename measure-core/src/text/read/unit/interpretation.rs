//! [`Interpretation`]: one choice of meaning for each word of a unit, and the unit that results.

use super::expression::{Expression, UnitTerm};
use crate::catalog::{self, kind};
use crate::text::read::context::Context;
use crate::text::read::word::{self, CatalogUnit, Meaning, WordCandidate};
use crate::unit::{
    AnyKind, AnyUnit, Atom, Compound, CompoundError, Dimension, Factor, Kind, PackedUnit,
};

/// A unit expression, with one meaning chosen for each word.
#[derive(Clone, Copy)]
pub(super) struct Interpretation<'r, 't> {
    pub expression: &'r Expression<'t>,
    /// The chosen meaning of each word of `expression`.
    pub chosen: &'r [WordCandidate<'r>],
    /// Whether a word like the `K` of `J/kg K` is placed in the denominator, giving `J/(kg·K)`
    /// rather than `J·K/kg`.
    pub unclear_in_denominator: bool,
}

impl Interpretation<'_, '_> {
    /// Iterates over each word's meaning, power and [`UnitTerm::unraised_power`], with
    /// `unclear_in_denominator` applied.
    #[inline]
    pub fn factors(&self) -> impl Iterator<Item = (&Meaning<'_>, i8, i8)> {
        let sign = |term: &UnitTerm<'_>| {
            if term.is_grouping_unclear && self.unclear_in_denominator { -1 } else { 1 }
        };
        let words = self.expression.terms().iter().zip(self.chosen);
        words.map(move |(term, candidate)| {
            (&candidate.meaning, term.power * sign(term), term.unraised_power * sign(term))
        })
    }

    /// A cheap test of whether the dimension is the expected one. Its inverse passes too, since a
    /// fuel economy may be given as `L/100 km` or as `km/L`.
    #[inline]
    pub fn may_fit(&self, context: &Context<'_>) -> bool {
        let Some(expected) = &context.expected else { return true };
        let mut dimension = Dimension::NONE;
        for (meaning, power, unraised_power) in self.factors() {
            dimension = meaning.multiply_dimension(dimension, power, unraised_power);
        }
        dimension == expected.dimension || dimension == expected.dimension.pow(-1)
    }

    /// Returns the unit if the catalogue lists a compound with exactly these factors, such as
    /// `m/s`. Looking that up is faster than multiplying the factors.
    #[inline]
    pub fn listed_compound(&self) -> Option<AnyUnit> {
        let mut written = PackedUnit::COHERENT;
        for (index, (meaning, power, _)) in self.factors().enumerate() {
            let Meaning::Listed(listed) = meaning else { return None };
            let factor = Some(catalog::packed(listed.atom))
                .filter(|_| *listed == CatalogUnit::row(listed.atom))?;
            written.put_power_of(index, factor, power)?;
        }
        let row =
            word::row_written_as(&written).filter(|_| !self.expression.divisor().is_some())?;
        (!written.is_single_unit()).then(|| as_product(row))
    }

    /// Multiplies the factors to get the unit. Fails if it has too many factors, is too large or
    /// the like.
    #[inline]
    pub fn unit(&self) -> Result<AnyUnit, CompoundError> {
        if let [candidate] = self.chosen
            && self.expression.is_one_plain_word()
            && !matches!(candidate.meaning, Meaning::Joined(..))
        {
            return Ok(candidate.meaning.unit());
        }
        let mut compound = Compound::ONE;
        for (meaning, power, unraised_power) in self.factors() {
            meaning.multiply_unit(&mut compound, power, unraised_power)?;
        }
        compound.divide(self.expression.divisor())?;
        let unit = compound.finish();
        // An expression that reduces to one named unit gets its kind: `1/bpm` is the minute.
        if unit.packed.is_single_unit()
            && let Some(factor) = unit.packed.factor(0)
        {
            return Ok(catalog::unit_of(factor, &unit.packed));
        }
        let is_in_printed_order = compound.factors().len() == self.chosen.len()
            && compound.factors().is_sorted_by_key(|factor| factor.power < 0);
        Ok(with_fuel_marked(if is_in_printed_order { unit } else { in_printed_order(&unit)? }))
    }
}

/// Returns the compound unit at index `row` of the catalogue without its kind, as if its factors
/// had been multiplied. That lets `N m` be a torque or an energy.
#[inline]
pub(super) fn as_product(row: Atom) -> AnyUnit {
    with_fuel_marked(AnyUnit { kind: None, ..catalog::unit(row) })
}

/// Recomputes `unit` by multiplying its factors in the order in which they are formatted.
///
/// This makes sure that the formatted text parses back to the same unit. Another order could round
/// the size differently, or keep each partial product within the limit on a unit's size where this
/// order does not.
fn in_printed_order(unit: &AnyUnit) -> Result<AnyUnit, CompoundError> {
    let mut compound = Compound::ONE;
    for factor in unit.packed.factors_numerator_first() {
        compound.multiply(&catalog::unit_of(factor, &unit.packed), factor.power)?;
    }
    compound.divide(unit.packed.divisor())?;
    Ok(compound.finish())
}

/// Marks a volume per length, such as `L/km`, as an inverse fuel economy. A plain area has the same
/// dimension, but is left unchanged.
#[inline]
fn with_fuel_marked(unit: AnyUnit) -> AnyUnit {
    let fuel = AnyKind::of::<kind::FuelEconomy>();
    let is_length_in_denominator = |factor: Factor| {
        factor.power == -1
            && catalog::unit_of(factor, &unit.packed).dimension == kind::Length::DIMENSION
    };
    let packed = &unit.packed;
    if unit.dimension == fuel.0.dimension.pow(-1)
        && packed.factor(2).is_none()
        && packed.factors().any(is_length_in_denominator)
    {
        AnyUnit::of_kind(packed.inverted(true), fuel)
    } else {
        unit
    }
}
