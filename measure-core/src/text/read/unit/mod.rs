//! Picks the one reading of a unit that fits what is expected.

pub(super) mod expression;
pub(super) mod index;
pub(super) mod sense;

use super::{Cause, Context, MAX_TEXT, spelling};
use crate::catalog::{self, kind, usage};
use crate::unit::{AnyKind, AnyUnit, Compound, Dimension, Factor, Kind, MAX_FACTORS, Overflow};
use expression::{Expression, Term};
use sense::{Meaning, Rank, Sense, Senses, is_everyday};

/// More readings than this are not tried, which bounds the time that any text can take.
const MAX_READINGS: usize = 20_000;

/// Reads a whole unit.
pub(super) fn read<'t>(text: &'t str, context: &Context<'_>) -> Result<AnyUnit, Cause<'t>> {
    if text.len() > MAX_TEXT {
        return Err(Cause::TooLong);
    }
    let text = text.trim();
    if text.is_empty() {
        return Err(Cause::MissingUnit);
    }
    if let Some(unit) = index::verbatim(text).filter(|_| context.is_plain()).map(catalog::unit)
        && context.accepts(&unit.signature())
    {
        return Ok(unit);
    }
    let expression = Expression::read(text, context)?;
    let mut search =
        Search { expression: &expression, context, text, senses: [Senses::NONE; MAX_FACTORS] };
    if context.expected.is_none() && expression.terms().iter().any(|term| term.is_loose) {
        search.list_senses(Rank::Folded)?;
        return Err(Cause::TwoGroupings);
    }
    for furthest in [Rank::First, Rank::Folded] {
        if search.list_senses(furthest).is_ok()
            && let Some(unit) = search.best(furthest)?
        {
            return Ok(unit);
        }
    }
    search.list_senses(Rank::Folded)?;
    let plainest = search.build(&Reading { choices: [0; MAX_FACTORS], loose_below: true })?;
    Err(Cause::WrongKind(plainest.kind()))
}

/// One sense for each word, and one side of the line for the loose ones.
#[derive(Clone, Copy)]
struct Reading {
    choices: [usize; MAX_FACTORS],
    loose_below: bool,
}

impl Reading {
    /// A term's power and side.
    fn place(&self, term: &Term<'_>) -> (i8, i8) {
        if term.is_loose && self.loose_below {
            (-term.power, -term.side)
        } else {
            (term.power, term.side)
        }
    }
}

/// The lower, the likelier. The fields are compared in order.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Cost {
    furthest: Rank,
    is_unusual: bool,
    rare_prefixes: usize,
    changed_cases: usize,
    other_senses: usize,
}

struct Search<'s, 't> {
    expression: &'s Expression<'t>,
    context: &'s Context<'s>,
    text: &'t str,
    senses: [Senses<'s>; MAX_FACTORS],
}

impl<'s, 't> Search<'s, 't> {
    fn list_senses(&mut self, furthest: Rank) -> Result<(), Cause<'t>> {
        for (term, senses) in self.expression.terms().iter().zip(&mut self.senses) {
            *senses = Senses::of(term.word, self.context, furthest);
            senses.get(0).ok_or(Cause::UnknownUnit(term.word))?;
        }
        Ok(())
    }

    fn chosen(&self, reading: &Reading) -> impl Iterator<Item = (&'s Term<'t>, Sense<'s>)> + Clone {
        let senses =
            self.senses.iter().zip(reading.choices).map_while(|(senses, at)| senses.get(at));
        self.expression.terms().iter().zip(senses)
    }

    /// The cheapest reading that fits, unless another unit is as cheap.
    fn best(&self, furthest: Rank) -> Result<Option<AnyUnit>, Cause<'t>> {
        let terms = self.expression.terms();
        let groupings = if terms.iter().any(|term| term.is_loose) { 2 } else { 1 };
        let counts =
            self.senses.map(|s| if furthest == Rank::First { 1 } else { s.iter().count() });
        let total = counts[..terms.len()].iter().product::<usize>() * groupings;
        if total > MAX_READINGS {
            return Err(Cause::TwoSenses(self.text, "each symbol in its own letter case"));
        }
        let (mut best, mut rival) = (None::<(Cost, Reading, AnyUnit)>, None);
        for number in 0..total {
            let mut reading =
                Reading { choices: [0; MAX_FACTORS], loose_below: number % groupings == 1 };
            let mut rest = number / groupings;
            for (choice, count) in reading.choices.iter_mut().zip(&counts[..terms.len()]) {
                (*choice, rest) = (rest % count, rest / count);
            }
            let Some(unit) = self.fit(&reading, furthest)? else { continue };
            let cost = self.cost(&reading, &unit);
            match best {
                Some((least, ..)) if cost > least => {}
                Some((least, _, held)) if cost == least => {
                    let is_same = held.packed.identity() == unit.packed.identity()
                        && held.dimension == unit.dimension;
                    rival = rival.or((!is_same).then_some(reading));
                }
                _ => (best, rival) = (Some((cost, reading, unit)), None),
            }
        }
        let Some((_, reading, unit)) = best else { return Ok(None) };
        if self.context.expected.is_none() {
            self.refuse_guesses(&reading, &unit)?;
        }
        self.refuse_ambiguity(&reading, rival.as_ref())?;
        Ok(Some(unit))
    }

    /// The unit of a reading, if it is plausible and of the expected kind.
    fn fit(&self, reading: &Reading, furthest: Rank) -> Result<Option<AnyUnit>, Cause<'t>> {
        let chosen = self.chosen(reading);
        let dimension = chosen.clone().fold(Dimension::NONE, |product, (term, sense)| {
            let (power, side) = reading.place(term);
            product.times(sense.meaning.dimension(power, side), 1)
        });
        let is_near = |wanted: Dimension| dimension == wanted || dimension == wanted.pow(-1);
        if chosen.clone().any(|(_, sense)| sense.rank > furthest)
            || self.context.expected.is_some_and(|expected| !is_near(expected.dimension))
        {
            return Ok(None);
        }
        for (index, (_, sense)) in chosen.clone().enumerate().filter(|(_, (_, s))| s.is_other) {
            let is_plausible = match self.context.expected {
                // Nobody means minutes per second by `m/s`.
                Some(_) => {
                    let own = sense.meaning.dimension(1, 1);
                    chosen.clone().filter(|(_, s)| s.meaning.dimension(1, 1) == own).count() == 1
                }
                None => sense.rank == Rank::Other && self.senses[index].first().is_none(),
            };
            if !is_plausible {
                return Ok(None);
            }
        }
        let unit = self.build(reading)?;
        Ok(self.context.accepts(&unit.signature()).then_some(unit))
    }

    fn cost(&self, reading: &Reading, unit: &AnyUnit) -> Cost {
        // With nothing expected, another sense is as much of a guess as another case.
        let rank = |sense: &Sense<'_>| match sense.rank {
            Rank::Other if self.context.expected.is_none() => Rank::Folded,
            rank => rank,
        };
        let senses = self.chosen(reading).map(|(_, sense)| sense);
        let furthest = senses.clone().map(|sense| rank(&sense)).max().unwrap_or(Rank::First);
        let count = |applies: bool, test: &dyn Fn(&Sense<'_>) -> bool| {
            senses.clone().filter(|sense| applies && test(sense)).count()
        };
        let is_folded = furthest == Rank::Folded;
        Cost {
            furthest,
            is_unusual: is_folded && !is_everyday(unit),
            rare_prefixes: count(is_folded, &|sense| sense.meaning.is_rare()),
            changed_cases: count(spelling::is_mixed_case(self.text), &|sense| {
                rank(sense) == Rank::Folded
            }),
            other_senses: count(self.context.expected.is_some(), &|sense| sense.is_other),
        }
    }

    /// Refuses the readings that only an expected kind could vouch for.
    fn refuse_guesses(&self, reading: &Reading, unit: &AnyUnit) -> Result<(), Cause<'t>> {
        let mut words = self.expression.terms().iter().zip(&self.senses);
        let is_run_together =
            |sense: Sense<'_>| sense.rank != Rank::Folded && sense.meaning.is_run_together();
        if let Some((term, _)) =
            words.find(|(term, senses)| term.has_power && senses.iter().any(is_run_together))
        {
            return Err(Cause::TwoSenses(term.word, "its symbols apart, or it in parentheses"));
        }
        // `A DC` is no ampere-decicoulomb, and `k ohm` no kelvin-ohm.
        let mut above = self.chosen(reading).filter(|(term, _)| term.side > 0 && term.power == 1);
        if above.clone().count() > 1
            && above.any(|(_, sense)| sense.rank != Rank::First)
            && unit.kind().is_none()
        {
            let advice = "only the unit, with each symbol in its own letter case and in one piece";
            return Err(Cause::TwoSenses(self.text, advice));
        }
        Ok(())
    }

    fn refuse_ambiguity(
        &self,
        reading: &Reading,
        rival: Option<&Reading>,
    ) -> Result<(), Cause<'t>> {
        for (term, sense) in self.chosen(reading) {
            if let Meaning::Ambiguous(index) = sense.meaning {
                return Err(Cause::TwoSenses(term.word, usage::AMBIGUITIES[index].advice));
            }
        }
        let Some(rival) = rival else { return Ok(()) };
        let mut pairs = self.chosen(reading).zip(self.chosen(rival));
        Err(match pairs.find(|((_, a), (_, b))| a.meaning != b.meaning) {
            Some(((term, a), (_, b))) => {
                Cause::TwoCases(term.word, [a.meaning.spelling(), b.meaning.spelling()])
            }
            None => Cause::TwoGroupings,
        })
    }

    fn build(&self, reading: &Reading) -> Result<AnyUnit, Cause<'t>> {
        let divisor = self.expression.divisor();
        let mut chosen = self.chosen(reading);
        if let (Some((term, sense)), None) = (chosen.next(), chosen.next())
            && reading.place(term).0 == 1
            && !divisor.is_some()
            && sense.rank != Rank::Joined
        {
            return Ok(sense.meaning.unit());
        }
        let mut compound = Compound::ONE;
        for (term, sense) in self.chosen(reading) {
            let (power, side) = reading.place(term);
            sense.meaning.multiply(&mut compound, power, side)?;
        }
        compound.divide(divisor)?;
        let unit = compound.finish();
        // `1/bpm` comes to the minute, and so has its kind.
        if let Some(factor) = unit.packed.factor(0).filter(|_| unit.packed.is_lone()) {
            return Ok(catalog::unit_of(factor, &unit.packed));
        }
        let powers = self.expression.terms().iter().map(|term| reading.place(term).0);
        let is_as_printed = unit.packed.by_side().map(|factor| factor.power).eq(powers);
        Ok(with_fuel_marked(if is_as_printed { unit } else { as_printed(&unit)? }))
    }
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
