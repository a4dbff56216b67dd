//! Tries every combination of the meanings of a unit's words, and picks the most likely one that
//! has the expected kind. [`search`](super::search) looks the meanings up, and then calls [`best`].
//!
//! Each meaning has a [`Rank`]. A *primary* meaning is the word's default, as the meter is for `m`.
//! A *secondary* one is for when that does not fit, as the minute is for `m`. A *guess* assumes a
//! mistake, as the millimeter does for `MM`. An *everyday* unit is one that the catalogue marks as
//! commonly typed, such as `mm` or `km/h`.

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
    /// Whether any word is a guess. With no expected kind this is stricter, and is set unless every
    /// word has its primary meaning in the exact letter case.
    is_inexact: bool,
    /// Whether this is inexact, and the whole unit is not an everyday one. This makes `KM/H` km/h
    /// rather than kilometers per henry.
    is_unusual: bool,
    /// How many words have a secondary meaning. These are counted only if a kind is expected.
    secondary_meanings: usize,
}

/// For each word, the index of the chosen meaning among its candidates.
type CandidateIndices = [u8; MAX_FACTORS];

/// The most likely interpretation found so far.
pub(super) struct BestInterpretation<'t> {
    cost: Cost,
    unit: AnyUnit,
    indices: CandidateIndices,
    /// Whether the meaning of any word is a guess, whether or not a kind is expected.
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
    /// All the possible meanings of each word of `expression`.
    candidates: &'c [WordCandidates<'c>],
    context: &'c Context<'c>,
    best: Option<BestInterpretation<'t>>,
}

/// Finds the most likely interpretation that has the expected kind, or `None` if none has it.
/// `candidates` has the possible meanings of each word.
///
/// # Errors
/// - There are more than [`MAX_INTERPRETATIONS`] combinations.
/// - The text is like `J/kg K`, and no kind is expected. It may mean `J/(kg·K)` or `J·K/kg`, and
///   only an expected kind can tell which.
/// - The units of an interpretation with no guess cannot be multiplied: see
///   [`CompoundError`](crate::unit::CompoundError).
///
/// A tie between different units is not an error here. [`BestInterpretation::unit`] reports it.
pub(super) fn best<'t>(
    expression: &Expression<'t>,
    candidates: &[WordCandidates<'_>],
    context: &Context<'_>,
) -> Result<Option<BestInterpretation<'t>>, Cause<'t>> {
    let total = candidates.iter().fold(1, |total: usize, c| total.saturating_mul(c.all().len()));
    // Whether the `K` of `J/kg K` goes in the denominator. Both answers are tried.
    let groupings: &[bool] =
        if expression.has_unclear_grouping() { &[false, true] } else { &[false] };
    if total > MAX_INTERPRETATIONS {
        return Err(Cause::Ambiguous {
            text: expression.text,
            write: "each symbol in its correct letter case",
        });
    } else if total > 0 && groupings.len() > 1 && context.expected.is_none() {
        // With a `total` of 0 some word is unknown, which is the more useful error.
        return Err(Cause::AmbiguousGrouping);
    }
    let mut search = InterpretationSearch { expression, candidates, context, best: None };
    let (mut chosen, mut indices) =
        ([WordCandidate::BLANK; MAX_FACTORS], CandidateIndices::default());
    for _ in 0..total {
        for ((slot, index), candidates) in chosen.iter_mut().zip(indices).zip(candidates) {
            *slot = candidates.all()[usize::from(index)];
        }
        for &unclear_in_denominator in groupings {
            let interpretation = Interpretation {
                expression,
                chosen: &chosen[..candidates.len()],
                unclear_in_denominator,
            };
            if interpretation.may_fit(context) {
                search.consider(&interpretation, indices)?;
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
    Ok(search.best)
}

impl<'t> InterpretationSearch<'_, 't> {
    /// Compares `interpretation` with the best so far, and keeps the better one or records a tie.
    fn consider(
        &mut self,
        interpretation: &Interpretation<'_, 't>,
        indices: CandidateIndices,
    ) -> Result<(), Cause<'t>> {
        let chosen = interpretation.chosen;
        let has_guess = chosen.iter().any(|candidate| candidate.rank.is_guess());
        let unit = match interpretation.unit() {
            // Skip a guess whose units cannot be multiplied. The text `pm¹²` is valid, and must not
            // fail because the guess `Pm¹²` is larger than a unit may be.
            Err(_) if has_guess => return Ok(()),
            unit => unit?,
        };
        let Some(cost) = self.cost(interpretation, &unit) else { return Ok(()) };
        let ambiguous_word = ambiguous_word_error(self.expression, chosen);
        match &mut self.best {
            Some(best) if cost > best.cost => {}
            Some(best) if cost == best.cost => {
                let is_same = best.unit.packed.identity() == unit.packed.identity()
                    && best.unit.dimension == unit.dimension;
                let tie = || {
                    (!is_same).then(|| {
                        tie_error(self.expression, self.candidates, [best.indices, indices])
                    })
                };
                best.refusal = ambiguous_word.or(best.refusal).or_else(tie);
            }
            _ => {
                let refusal = ambiguous_word.or_else(|| self.ambiguity_without_kind(chosen, &unit));
                self.best = Some(BestInterpretation { cost, unit, indices, has_guess, refusal });
            }
        }
        Ok(())
    }

    /// Returns `None` if the interpretation has the wrong kind, or is too unlikely to be allowed.
    #[inline]
    fn cost(&self, interpretation: &Interpretation<'_, 't>, unit: &AnyUnit) -> Option<Cost> {
        let chosen = interpretation.chosen;
        if !self.context.accepts(&unit.signature()) {
            return None;
        }
        let secondary = chosen.iter().filter(|candidate| candidate.rank.is_secondary());
        let (is_inexact, secondary_meanings) = match self.context.expected {
            // Take `BIT/S`. As bits per siemens it has no guess, since a name such as `bit` may be
            // in any case, so it would beat the guess bit/s. Counting `BIT` as inexact makes the
            // two equal here, and then bit/s wins as the everyday unit.
            None => (chosen.iter().any(|candidate| candidate.rank != Rank::Primary), 0),
            Some(_) => {
                (chosen.iter().any(|candidate| candidate.rank.is_guess()), secondary.count())
            }
        };
        if secondary_meanings > 0
            && !secondary_meanings::are_plausible(interpretation, self.candidates, self.context)
        {
            return None;
        }
        let is_unusual = is_inexact && !word::is_everyday_row(&unit.packed);
        let is_plausible = || {
            !chosen.iter().any(|c| c.rank.is_guess())
                || chosen.iter().all(is_allowed_in_an_unusual_guess)
        };
        (!is_unusual || is_plausible()).then_some(Cost {
            is_inexact,
            is_unusual,
            secondary_meanings,
        })
    }

    /// Returns an error if no kind is expected and the interpretation is too doubtful to accept
    /// without one. For example, `Nm2` may be `N·m²` or `(N·m)²`.
    fn ambiguity_without_kind(
        &self,
        chosen: &[WordCandidate<'_>],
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
            return Some(Cause::Ambiguous {
                text: term.word,
                write: "the symbols separately, as in `N m^2`, or in parentheses, as in `(Nm)^2`",
            });
        }
        // Refuse what is probably not meant as a product: `A AC` is not ampere-acres, and `k ohm`
        // is not kelvin-ohms. The sign of that is a numerator of several words with no power, one
        // of which is not a primary meaning in its exact case.
        let words = self.expression.terms().iter().zip(chosen);
        let mut numerator = words.filter(|(term, _)| term.unraised_power > 0 && term.power == 1);
        let is_doubtful_product = numerator.clone().count() > 1
            && numerator.any(|(_, candidate)| candidate.rank != Rank::Primary);
        // A product that measures something familiar is no accident: `KW HR` is an energy.
        let is_familiar = || unit.kind.or_else(|| catalog::common_kind(unit.dimension)).is_some();
        (is_doubtful_product && !is_familiar()).then_some(Cause::Ambiguous {
            text: self.expression.text,
            write: "only the unit, in its correct letter case and with no space after a prefix",
        })
    }
}

/// Whether a word may have this meaning in an interpretation that contains a guess and is not an
/// everyday unit as a whole. (If the whole is one, as `mPa·s` is, its words are not checked.)
///
/// An everyday unit may. So may a unit of the catalogue that has no prefix and is not itself a
/// guess. A rare prefix is more likely another case error: the `MS` of `MS/CM` is not megasiemens.
fn is_allowed_in_an_unusual_guess(candidate: &WordCandidate<'_>) -> bool {
    let is_unprefixed =
        matches!(candidate.meaning, Meaning::Listed(listed) if !listed.has_prefix());
    candidate.meaning.is_everyday() || is_unprefixed && !candidate.rank.is_guess()
}

/// Returns the catalogue's advice as an error, if the chosen meaning of any word is one that the
/// catalogue lists only in order to refuse it, such as `ton` as a mass.
#[inline]
fn ambiguous_word_error<'t>(
    expression: &Expression<'t>,
    chosen: &[WordCandidate<'_>],
) -> Option<Cause<'t>> {
    expression.terms().iter().zip(chosen).find_map(|(term, candidate)| match candidate.meaning {
        Meaning::Ambiguous(ambiguity) => Some(Cause::WithAdvice(term.word, &ambiguity.advice)),
        _ => None,
    })
}

/// Builds the error for two equally likely interpretations. It names the first word on which they
/// differ. If there is none, they differ in their grouping, as `J/(kg·K)` and `J·K/kg` do.
fn tie_error<'t>(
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
        _ => Cause::Ambiguous {
            text,
            write: "the symbols separately, each in its correct letter case",
        },
    }
}
