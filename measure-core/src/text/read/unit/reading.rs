//! One way to read a unit, multiplied out.

use super::expression::{Expression, UnitTerm};
use crate::catalog::{self, kind};
use crate::text::read::context::Context;
use crate::text::read::word::{self, CatalogUnit, Meaning, Sense};
use crate::unit::{
    AnyKind, AnyUnit, Atom, Compound, Dimension, Factor, Kind, Overflow, PackedUnit,
};

/// One sense for each word, and one side of the line for the loose ones.
#[derive(Clone, Copy)]
pub(super) struct Reading<'r, 't> {
    pub expression: &'r Expression<'t>,
    pub senses: &'r [Sense<'r>],
    pub loose_below: bool,
}

impl Reading<'_, '_> {
    /// Each word's meaning, power and side.
    #[inline]
    pub fn factors(&self) -> impl Iterator<Item = (&Meaning<'_>, i8, i8)> {
        let place = |term: &UnitTerm<'_>| if term.is_loose && self.loose_below { -1 } else { 1 };
        let words = self.expression.terms().iter().zip(self.senses);
        words.map(move |(term, sense)| {
            (&sense.meaning, term.power * place(term), term.side * place(term))
        })
    }

    /// Whether the dimension is right, which is quick to tell. A fuel economy may be upside down.
    #[inline]
    pub fn may_fit(&self, context: &Context<'_>) -> bool {
        let Some(expected) = &context.expected else { return true };
        let mut dimension = Dimension::NONE;
        for (meaning, power, side) in self.factors() {
            dimension = meaning.times(dimension, power, side);
        }
        dimension == expected.dimension || dimension == expected.dimension.pow(-1)
    }

    /// The unit, if it is a compound that has a row, which saves multiplying it out.
    #[inline]
    pub fn row(&self) -> Option<AnyUnit> {
        let mut written = PackedUnit::COHERENT;
        for (place, (meaning, power, _)) in self.factors().enumerate() {
            let Meaning::Listed(listed) = meaning else { return None };
            let factor = Some(catalog::packed(listed.atom))
                .filter(|_| *listed == CatalogUnit::row(listed.atom))?;
            written.put_power_of(place, factor, power)?;
        }
        let row =
            word::row_written_as(&written).filter(|_| !self.expression.divisor().is_some())?;
        (!written.is_lone()).then(|| as_product(row))
    }

    #[inline]
    pub fn unit(&self) -> Result<AnyUnit, Overflow> {
        if let [sense] = self.senses
            && self.expression.is_one_plain_word()
            && !matches!(sense.meaning, Meaning::Joined(..))
        {
            return Ok(sense.meaning.unit());
        }
        let mut compound = Compound::ONE;
        for (meaning, power, side) in self.factors() {
            meaning.multiply(&mut compound, power, side)?;
        }
        compound.divide(self.expression.divisor())?;
        let unit = compound.finish();
        // `1/bpm` comes to the minute, and so has its kind.
        if unit.packed.is_lone()
            && let Some(factor) = unit.packed.factor(0)
        {
            return Ok(catalog::unit_of(factor, &unit.packed));
        }
        let is_as_printed = compound.factors().len() == self.senses.len()
            && compound.factors().is_sorted_by_key(|factor| factor.power < 0);
        Ok(with_fuel_marked(if is_as_printed { unit } else { as_printed(&unit)? }))
    }
}

/// A compound's row as it is read from its factors. A product is of no kind in particular.
#[inline]
pub(super) fn as_product(row: Atom) -> AnyUnit {
    with_fuel_marked(AnyUnit { kind: None, ..catalog::unit(row) })
}

/// `unit`, multiplied out factor by factor in the order that it is printed. Another order could
/// round its size otherwise, or stay within the limits where that one does not.
fn as_printed(unit: &AnyUnit) -> Result<AnyUnit, Overflow> {
    let mut compound = Compound::ONE;
    for factor in unit.packed.by_side() {
        compound.multiply(&catalog::unit_of(factor, &unit.packed), factor.power)?;
    }
    compound.divide(unit.packed.divisor())?;
    Ok(compound.finish())
}

/// A volume over a length is a fuel economy upside down. A plain area is not.
#[inline]
fn with_fuel_marked(unit: AnyUnit) -> AnyUnit {
    let fuel = AnyKind::of::<kind::FuelEconomy>();
    let is_length_below = |factor: Factor| {
        factor.power == -1
            && catalog::unit_of(factor, &unit.packed).dimension == kind::Length::DIMENSION
    };
    let packed = &unit.packed;
    if unit.dimension == fuel.0.dimension.pow(-1)
        && packed.factor(2).is_none()
        && packed.factors().any(is_length_below)
    {
        AnyUnit::of_kind(packed.inverted(true), fuel)
    } else {
        unit
    }
}
