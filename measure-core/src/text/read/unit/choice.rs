//! Takes the one reading of a unit that fits what is expected.

use super::expression::Expression;
use super::reading::Reading;
use super::second_senses;
use crate::catalog;
use crate::text::read::context::Context;
use crate::text::read::fault::Cause;
use crate::text::read::word::{self, Meaning, Rank, Sense, Senses};
use crate::unit::{AnyUnit, MAX_FACTORS};

/// More readings than this are not tried, which bounds the time that any text can take.
const MAX_READINGS: usize = 4096;

/// The lower, the likelier. The fields are compared in order.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Cost {
    is_guess: bool,
    /// Whether this is a guess at a unit with no row: `KM/H` is km/h before kilometers per henry.
    is_unusual: bool,
    second_senses: usize,
}

/// For each word, the place of a sense among its senses.
type SenseIndices = [u8; MAX_FACTORS];

pub(super) struct Best<'t> {
    cost: Cost,
    unit: AnyUnit,
    places: SenseIndices,
    pub has_guess: bool,
    /// Why it is refused, though it is the best.
    doubt: Option<Cause<'t>>,
}

impl<'t> Best<'t> {
    pub fn unit(&self) -> Result<AnyUnit, Cause<'t>> {
        self.doubt.map_or(Ok(self.unit), Err)
    }
}

struct ReadingSearch<'c, 't> {
    expression: &'c Expression<'t>,
    senses: &'c [Senses<'c>],
    context: &'c Context<'c>,
    best: Option<Best<'t>>,
}

/// The likeliest reading that fits, with one sense of each word. `None` if none does.
pub(super) fn best<'t>(
    expression: &Expression<'t>,
    senses: &[Senses<'_>],
    context: &Context<'_>,
) -> Result<Option<Best<'t>>, Cause<'t>> {
    let total = senses.iter().fold(1, |total: usize, s| total.saturating_mul(s.all().len()));
    let groupings: &[bool] = if expression.has_loose_word() { &[false, true] } else { &[false] };
    if total > MAX_READINGS {
        return Err(Cause::TwoSenses(expression.text, "each symbol in its own letter case"));
    } else if total > 0 && groupings.len() > 1 && context.expected.is_none() {
        return Err(Cause::TwoGroupings);
    }
    let mut choice = ReadingSearch { expression, senses, context, best: None };
    let (mut taken, mut places) = ([Sense::BLANK; MAX_FACTORS], SenseIndices::default());
    for _ in 0..total {
        for ((taken, place), senses) in taken.iter_mut().zip(places).zip(senses) {
            *taken = senses.all()[usize::from(place)];
        }
        for &loose_below in groupings {
            let reading = Reading { expression, senses: &taken[..senses.len()], loose_below };
            if reading.may_fit(context) {
                choice.weigh(&reading, places)?;
            }
        }
        // The next places, as an odometer counts.
        for (place, senses) in places.iter_mut().zip(senses) {
            *place = if usize::from(*place) + 1 < senses.all().len() { *place + 1 } else { 0 };
            if *place > 0 {
                break;
            }
        }
    }
    Ok(choice.best)
}

impl<'t> ReadingSearch<'_, 't> {
    fn weigh(&mut self, reading: &Reading<'_, 't>, places: SenseIndices) -> Result<(), Cause<'t>> {
        let senses = reading.senses;
        let has_guess = senses.iter().any(|sense| sense.rank.is_guess());
        let unit = match reading.unit() {
            // That `Pm¹²` is past the limits says nothing against `pm¹²`.
            Err(_) if has_guess => return Ok(()),
            unit => unit?,
        };
        let Some(cost) = self.cost(reading, &unit) else { return Ok(()) };
        let ambiguity = ambiguity(self.expression, senses);
        match &mut self.best {
            Some(best) if cost > best.cost => {}
            Some(best) if cost == best.cost => {
                let is_same = best.unit.packed.identity() == unit.packed.identity()
                    && best.unit.dimension == unit.dimension;
                let rivalry = || {
                    (!is_same).then(|| rivalry(self.expression, self.senses, [best.places, places]))
                };
                best.doubt = ambiguity.or(best.doubt).or_else(rivalry);
            }
            _ => {
                let doubt = ambiguity.or_else(|| self.unvouched(senses, &unit));
                self.best = Some(Best { cost, unit, places, has_guess, doubt });
            }
        }
        Ok(())
    }

    /// `None` if the reading does not count.
    #[inline]
    fn cost(&self, reading: &Reading<'_, 't>, unit: &AnyUnit) -> Option<Cost> {
        let senses = reading.senses;
        if !self.context.accepts(&unit.signature()) {
            return None;
        }
        let seconds = senses.iter().filter(|sense| sense.rank.is_second());
        let (is_guess, second_senses) = match self.context.expected {
            // With nothing expected, anything but a plain first sense is a guess: `BIT/S` has no
            // siemens.
            None => (senses.iter().any(|sense| sense.rank != Rank::First), 0),
            Some(_) => (senses.iter().any(|sense| sense.rank.is_guess()), seconds.count()),
        };
        if second_senses > 0 && !second_senses::are_meant(reading, self.senses, self.context) {
            return None;
        }
        let is_unusual = is_guess && !word::is_everyday_row(&unit.packed);
        let lands =
            || !senses.iter().any(|s| s.rank.is_guess()) || senses.iter().all(may_stand_in_a_guess);
        (!is_unusual || lands()).then_some(Cost { is_guess, is_unusual, second_senses })
    }

    /// Why a reading is refused that only an expected kind could vouch for.
    fn unvouched(&self, senses: &[Sense<'_>], unit: &AnyUnit) -> Option<Cause<'t>> {
        if self.context.expected.is_some() {
            return None;
        }
        let is_run_together = |s: &Sense<'_>| !s.rank.is_guess() && s.meaning.is_run_together();
        let mut words = self.expression.terms().iter().zip(self.senses);
        if let Some((term, _)) =
            words.find(|(t, all)| t.has_power && all.all().iter().any(is_run_together))
        {
            return Some(Cause::TwoSenses(term.word, "its symbols apart, or it in parentheses"));
        }
        let words = self.expression.terms().iter().zip(senses);
        // `A AC` is no ampere-acre, and `k ohm` no kelvin-ohm.
        let mut above = words.filter(|(term, _)| term.side > 0 && term.power == 1);
        let is_stray =
            above.clone().count() > 1 && above.any(|(_, sense)| sense.rank != Rank::First);
        let advice = "only the unit, with each symbol in its own letter case and in one piece";
        (is_stray && unit.kind.or_else(|| catalog::common_kind(unit.dimension)).is_none())
            .then_some(Cause::TwoSenses(self.expression.text, advice))
    }
}

/// A guess lands on everyday units. Beside one, a listed spelling stands as it is, but a rare
/// prefix is more likely another slip of the case: `MS/CM` has no megasiemens.
fn may_stand_in_a_guess(sense: &Sense<'_>) -> bool {
    let is_listed = matches!(sense.meaning, Meaning::Listed(listed) if !listed.has_prefix());
    sense.meaning.is_everyday() || is_listed && !sense.rank.is_guess()
}

#[inline]
fn ambiguity<'t>(expression: &Expression<'t>, senses: &[Sense<'_>]) -> Option<Cause<'t>> {
    expression.terms().iter().zip(senses).find_map(|(term, sense)| match sense.meaning {
        Meaning::Ambiguous(ambiguity) => Some(Cause::Misleading(term.word, &ambiguity.advice)),
        _ => None,
    })
}

/// Where two readings that fit equally well differ.
fn rivalry<'t>(
    expression: &Expression<'t>,
    senses: &[Senses<'_>],
    places: [SenseIndices; 2],
) -> Cause<'t> {
    let meanings =
        |word: usize| places.map(|places| senses[word].all()[usize::from(places[word])].meaning);
    let Some(word) = (0..senses.len()).find(|&word| meanings(word)[0] != meanings(word)[1]) else {
        return Cause::TwoGroupings;
    };
    let text = expression.terms()[word].word;
    match meanings(word) {
        [Meaning::Listed(a), Meaning::Listed(b)] => {
            Cause::TwoCases(text, [a, b].map(|l| (l.prefix, l.atom)))
        }
        _ => Cause::TwoSenses(text, "its symbols apart, each in its own letter case"),
    }
}
