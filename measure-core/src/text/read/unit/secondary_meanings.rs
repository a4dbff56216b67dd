//! Decides, for [`choice`](super::choice), whether a word of a compound unit may have a secondary
//! meaning: one other than its default, or *primary*, meaning.
//!
//! The `lb` of `lb/in²` may be the pound-force. Without limits, though, secondary meanings would
//! let text of the wrong kind parse: `m/s` could be minutes per second.

use super::expression::UnitTerm;
use super::interpretation::Interpretation;
use crate::catalog::{kind, units, usage};
use crate::text::read::context::Context;
use crate::text::read::word::{CatalogUnit, Meaning, WordCandidate, WordCandidates};
use crate::unit::{AnyKind, Dimension, Kind};

/// Whether the secondary meanings in `interpretation` are plausible. `candidates` has all the
/// possible meanings of each word.
///
/// A unit of one word always passes. In a compound, at most one word may have a secondary meaning
/// in place of a primary one, and none of the special cases below may apply.
pub(super) fn are_plausible(
    interpretation: &Interpretation<'_, '_>,
    candidates: &[WordCandidates<'_>],
    context: &Context<'_>,
) -> bool {
    let (terms, chosen) = (interpretation.expression.terms(), interpretation.chosen);
    let secondary = || (0..chosen.len()).filter(|&word| chosen[word].rank.is_secondary());
    // A word with no primary meaning, such as `beats`, does not count toward that limit.
    let has_primary = |&word: &usize| {
        candidates[word].all().iter().any(|candidate| !candidate.rank.is_secondary())
    };
    // Nobody means minutes per second by `m/s`.
    let shares_its_dimension = |word: usize| {
        let dimension = chosen[word].meaning.dimension();
        chosen.iter().filter(|candidate| candidate.meaning.dimension() == dimension).count() > 1
    };
    let is_implausible = |word| {
        shares_its_dimension(word)
            || is_m_as_a_power_of_minutes(&terms[word], &chosen[word])
            || drops_two_pi(interpretation, word, &candidates[word], context)
    };
    interpretation.expression.is_one_plain_word()
        || secondary().filter(has_primary).count() <= 1
            && !secondary().any(is_implausible)
            && !is_a_pure_number(interpretation, candidates)
}

/// Whether the compound is dimensionless when each word has its most likely meaning, as `g/100 g`
/// is. Such text is a ratio, and no secondary meaning may turn it into something else.
fn is_a_pure_number(
    interpretation: &Interpretation<'_, '_>,
    candidates: &[WordCandidates<'_>],
) -> bool {
    let mut words = interpretation.factors().zip(candidates);
    let dimension =
        words.try_fold(Dimension::NONE, |product, ((_, power, unraised_power), candidates)| {
            let likeliest =
                candidates.likeliest().filter(|candidate| !candidate.rank.is_secondary())?;
            Some(likeliest.meaning.multiply_dimension(product, power, unraised_power))
        });
    dimension == Some(Dimension::NONE)
}

/// Whether `m` is taken as the minute under an explicit power. Someone who writes `m⁻¹` is
/// following SI, where the minute is `min`.
fn is_m_as_a_power_of_minutes(term: &UnitTerm<'_>, candidate: &WordCandidate<'_>) -> bool {
    (term.has_power || term.power != term.unraised_power)
        && term.word.eq_ignore_ascii_case("m")
        && candidate.meaning == Meaning::Listed(CatalogUnit::row(usage::atom(units::MINUTES)))
}

/// Whether the word at index `word`, such as `rev` or `rpm`, is taken as a plain count where it
/// needs to be an angle.
///
/// A count is right in `rev/s` and `mm/rev`. In `N m rpm` and `W/rpm` it would make the result
/// wrong by a factor of 2π.
fn drops_two_pi(
    interpretation: &Interpretation<'_, '_>,
    word: usize,
    candidates: &WordCandidates<'_>,
    context: &Context<'_>,
) -> bool {
    // Skip a word that has no other meaning with an angle in it.
    let counted = interpretation.chosen[word].meaning.dimension();
    let as_angle = counted.times(kind::Angle::DIMENSION, 1);
    if !candidates.all().iter().any(|candidate| candidate.meaning.dimension() == as_angle) {
        return false;
    }
    let in_numerator = || interpretation.factors().map(|(_, power, _)| power > 0);
    if in_numerator().nth(word) == Some(true) {
        // It multiplies another unit, as in `N m rpm`.
        in_numerator().filter(|is_in| *is_in).count() > 1
    } else {
        // Dividing by a rate is wrong (`W/rpm`). Dividing by a count is wrong only for a torque
        // (`J/rev`).
        let wanted = context.expected.and_then(|expected| expected.kind);
        counted != Dimension::NONE || wanted == Some(AnyKind::of::<kind::Torque>())
    }
}
