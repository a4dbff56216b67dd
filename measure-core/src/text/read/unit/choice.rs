//! Tries every combination of the meanings of a unit's words, and picks the most likely one that
//! has the expected kind. A tie between different units is reported as ambiguous.

use super::expression::Expression;
use super::interpretation::Interpretation;
use super::secondary_meanings;
use crate::catalog;
use crate::text::read::context::Context;
use crate::text::read::error::Cause;
use crate::text::read::word::{self, Meaning, Rank, WordCandidate, WordCandidates};
use crate::unit::{AnyUnit, MAX_FACTORS};

/// The most combinations that are tried. This bounds the time that any input can take.
const MAX_INTERPRETATIONS: usize = 4096;

/// How unlikely an interpretation is. The fields are compared in order, and the lowest cost wins.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Cost {
    /// Whether any word is a guess, such as a symbol in the wrong case.
    is_guess: bool,
    /// Whether this is a guess that does not give an everyday row of the catalogue. This makes
    /// `KM/H` km/h rather than kilometers per henry.
    is_unusual: bool,
    /// How many words have a secondary meaning.
    secondary_meanings: usize,
}

/// For each word, the index of the chosen meaning among its candidates.
type CandidateIndices = [u8; MAX_FACTORS];

/// The most likely interpretation found so far.
pub(super) struct BestInterpretation<'t> {
    cost: Cost,
    unit: AnyUnit,
    indices: CandidateIndices,
    /// Whether the meaning of any word is a guess.
    pub has_guess: bool,
    /// The error to report if this interpretation wins, for example because another ties with it.
    refusal: Option<Cause<'t>>,
}

impl<'t> BestInterpretation<'t> {
    /// Returns the unit, or the reason why it is ambiguous.
    pub fn unit(&self) -> Result<AnyUnit, Cause<'t>> {
        self.refusal.map_or(Ok(self.unit), Err)
    }
}

/// The state of the search in [`best`].
struct InterpretationSearch<'c, 't> {
    expression: &'c Expression<'t>,
    /// The possible meanings of each word of `expression`.
    candidates: &'c [WordCandidates<'c>],
    context: &'c Context<'c>,
    best: Option<BestInterpretation<'t>>,
}

/// Finds the most likely interpretation that has the expected kind, or `None` if none has it.
/// `candidates` has the possible meanings of each word.
pub(super) fn best<'t>(
    expression: &Expression<'t>,
    candidates: &[WordCandidates<'_>],
    context: &Context<'_>,
) -> Result<Option<BestInterpretation<'t>>, Cause<'t>> {
    let total = candidates.iter().fold(1, |total: usize, c| total.saturating_mul(c.all().len()));
    let groupings: &[bool] = if expression.has_unclear_side() { &[false, true] } else { &[false] };
    if total > MAX_INTERPRETATIONS {
        return Err(Cause::Ambiguous(expression.text, "each symbol in its correct letter case"));
    } else if total > 0 && groupings.len() > 1 && context.expected.is_none() {
        return Err(Cause::AmbiguousGrouping);
    }
    let mut choice = InterpretationSearch { expression, candidates, context, best: None };
    let (mut taken, mut indices) =
        ([WordCandidate::BLANK; MAX_FACTORS], CandidateIndices::default());
    for _ in 0..total {
        for ((taken, index), candidates) in taken.iter_mut().zip(indices).zip(candidates) {
            *taken = candidates.all()[usize::from(index)];
        }
        for &unclear_is_below in groupings {
            let interpretation = Interpretation {
                expression,
                candidates: &taken[..candidates.len()],
                unclear_is_below,
            };
            if interpretation.may_fit(context) {
                choice.consider(&interpretation, indices)?;
            }
        }
        // Advance to the next combination, like an odometer.
        for (index, candidates) in indices.iter_mut().zip(candidates) {
            *index = if usize::from(*index) + 1 < candidates.all().len() { *index + 1 } else { 0 };
            if *index > 0 {
                break;
            }
        }
    }
    Ok(choice.best)
}

impl<'t> InterpretationSearch<'_, 't> {
    /// Compares `interpretation` with the best so far, and keeps the better one or records a tie.
    fn consider(
        &mut self,
        interpretation: &Interpretation<'_, 't>,
        indices: CandidateIndices,
    ) -> Result<(), Cause<'t>> {
        let candidates = interpretation.candidates;
        let has_guess = candidates.iter().any(|candidate| candidate.rank.is_guess());
        let unit = match interpretation.unit() {
            // Skip a guess that exceeds the limits: `Pm¹²` must not make `pm¹²` fail.
            Err(_) if has_guess => return Ok(()),
            unit => unit?,
        };
        let Some(cost) = self.cost(interpretation, &unit) else { return Ok(()) };
        let ambiguity = ambiguity(self.expression, candidates);
        match &mut self.best {
            Some(best) if cost > best.cost => {}
            Some(best) if cost == best.cost => {
                let is_same = best.unit.packed.identity() == unit.packed.identity()
                    && best.unit.dimension == unit.dimension;
                let describe_tie = || {
                    (!is_same).then(|| {
                        describe_tie(self.expression, self.candidates, [best.indices, indices])
                    })
                };
                best.refusal = ambiguity.or(best.refusal).or_else(describe_tie);
            }
            _ => {
                let refusal = ambiguity.or_else(|| self.ambiguity_without_kind(candidates, &unit));
                self.best = Some(BestInterpretation { cost, unit, indices, has_guess, refusal });
            }
        }
        Ok(())
    }

    /// Returns `None` if the interpretation has the wrong kind, or is too unlikely to be allowed.
    #[inline]
    fn cost(&self, interpretation: &Interpretation<'_, 't>, unit: &AnyUnit) -> Option<Cost> {
        let candidates = interpretation.candidates;
        if !self.context.accepts(&unit.signature()) {
            return None;
        }
        let secondary = candidates.iter().filter(|candidate| candidate.rank.is_secondary());
        let (is_guess, secondary_meanings) = match self.context.expected {
            // With no expected kind, anything but a primary meaning in its exact case counts as a
            // guess, so that the `S` of `BIT/S` is not taken for siemens.
            None => (candidates.iter().any(|candidate| candidate.rank != Rank::Primary), 0),
            Some(_) => {
                (candidates.iter().any(|candidate| candidate.rank.is_guess()), secondary.count())
            }
        };
        if secondary_meanings > 0
            && !secondary_meanings::are_plausible(interpretation, self.candidates, self.context)
        {
            return None;
        }
        let is_unusual = is_guess && !word::is_everyday_row(&unit.packed);
        let is_plausible = || {
            !candidates.iter().any(|c| c.rank.is_guess())
                || candidates.iter().all(is_allowed_in_a_guess)
        };
        (!is_unusual || is_plausible()).then_some(Cost { is_guess, is_unusual, secondary_meanings })
    }

    /// Returns an error if no kind is expected and the interpretation is too doubtful to accept
    /// without one. For example, `Nm2` may be `N·m²` or `(N·m)²`.
    fn ambiguity_without_kind(
        &self,
        candidates: &[WordCandidate<'_>],
        unit: &AnyUnit,
    ) -> Option<Cause<'t>> {
        if self.context.expected.is_some() {
            return None;
        }
        let is_run_together =
            |c: &WordCandidate<'_>| !c.rank.is_guess() && c.meaning.is_run_together();
        let mut words = self.expression.terms().iter().zip(self.candidates);
        if let Some((term, _)) =
            words.find(|(t, all)| t.has_power && all.all().iter().any(is_run_together))
        {
            return Some(Cause::Ambiguous(
                term.word,
                "the symbols separately, as in `N m^2`, or in parentheses, as in `(Nm)^2`",
            ));
        }
        let words = self.expression.terms().iter().zip(candidates);
        // Refuse accidental products: `A AC` is not ampere-acres, and `k ohm` is not kelvin-ohms.
        let mut above = words.filter(|(term, _)| term.side > 0 && term.power == 1);
        let is_stray = above.clone().count() > 1
            && above.any(|(_, candidate)| candidate.rank != Rank::Primary);
        let advice = "only the unit, in its correct letter case and with no space after a prefix";
        (is_stray && unit.kind.or_else(|| catalog::common_kind(unit.dimension)).is_none())
            .then_some(Cause::Ambiguous(self.expression.text, advice))
    }
}

/// Whether a word may have this meaning in an interpretation that contains a guess.
///
/// Everyday units may, and so may a correctly spelled unit with no prefix. A rare prefix is more
/// likely another case error: the `MS` of `MS/CM` is not megasiemens.
fn is_allowed_in_a_guess(candidate: &WordCandidate<'_>) -> bool {
    let is_listed = matches!(candidate.meaning, Meaning::Listed(listed) if !listed.has_prefix());
    candidate.meaning.is_everyday() || is_listed && !candidate.rank.is_guess()
}

/// Returns an error if the chosen meaning of any word is one of the catalogue's ambiguities, such
/// as `ton`.
#[inline]
fn ambiguity<'t>(
    expression: &Expression<'t>,
    candidates: &[WordCandidate<'_>],
) -> Option<Cause<'t>> {
    expression.terms().iter().zip(candidates).find_map(|(term, candidate)| {
        match candidate.meaning {
            Meaning::Ambiguous(ambiguity) => Some(Cause::Misleading(term.word, &ambiguity.advice)),
            _ => None,
        }
    })
}

/// Builds the error for two equally likely interpretations. It names the first word on which they
/// differ. If there is none, they differ in their grouping.
fn describe_tie<'t>(
    expression: &Expression<'t>,
    candidates: &[WordCandidates<'_>],
    indices: [CandidateIndices; 2],
) -> Cause<'t> {
    let meanings = |word: usize| {
        indices.map(|indices| candidates[word].all()[usize::from(indices[word])].meaning)
    };
    let Some(word) = (0..candidates.len()).find(|&word| meanings(word)[0] != meanings(word)[1])
    else {
        return Cause::AmbiguousGrouping;
    };
    let text = expression.terms()[word].word;
    match meanings(word) {
        [Meaning::Listed(a), Meaning::Listed(b)] => {
            Cause::AmbiguousCase(text, [a, b].map(|l| (l.prefix, l.atom)))
        }
        _ => Cause::Ambiguous(text, "the symbols separately, each in its correct letter case"),
    }
}
