//! Looks up the meanings of a unit's words and has [`choice`] pick among them. The cheap lookups
//! are tried first, and more meanings are added only if those do not decide.
//!
//! A word's *candidates* are its possible meanings: the primary (default) one, secondary ones, and
//! [guesses](guess) that assume a mistake in the spelling. The parent module calls
//! [`only_candidate`] as a fast path, and otherwise [`unit()`].

use super::expression::Expression;
use super::interpretation::Interpretation;
use super::{choice, guess, written};
use crate::text::read::context::Context;
use crate::text::read::error::Cause;
use crate::text::read::word::{self, Meaning, Rank, WordCandidate, WordCandidates};
use crate::unit::{AnyUnit, Dimension, MAX_FACTORS};

/// The fast path for a single word of ASCII letters that has only one meaning of the expected
/// dimension. That meaning must be the primary one, or else a guess at a commonly typed unit for a
/// word that has no primary meaning, such as `KG`.
#[inline]
pub(super) fn only_candidate(text: &str, context: &Context<'_>) -> Option<AnyUnit> {
    let wanted =
        context.expected.filter(|_| text.bytes().all(|byte| byte.is_ascii_alphabetic()))?.dimension;
    let mut candidates = WordCandidates::NONE;
    candidates.look_up(text, context, Some(wanted));
    let mut fitting =
        candidates.all().iter().filter(|candidate| candidate.meaning.dimension() == wanted);
    let (&WordCandidate { meaning: Meaning::Listed(listed), rank }, None) =
        (fitting.next()?, fitting.next())
    else {
        return None;
    };
    let is_safe_guess =
        || context.may_guess && candidates.primary().is_none() && listed.is_everyday();
    let unit = (rank <= Rank::RecasedName || rank == Rank::Guess && is_safe_guess())
        .then(|| listed.unit())?;
    context.accepts(&unit.signature()).then_some(unit)
}

/// Finds the unit that `expression` stands for.
#[inline(always)]
pub(super) fn unit<'t>(
    expression: &Expression<'t>,
    context: &Context<'_>,
) -> Result<AnyUnit, Cause<'t>> {
    // A candidate list is large, so the common short expressions initialize only one or two.
    if expression.is_one_plain_word() {
        among_all_candidates(expression, &mut [WordCandidates::NONE], context)
    } else if let Some(unit) = written::by_primary_meanings(expression, context) {
        Ok(unit)
    } else if let len @ ..=2 = expression.terms().len() {
        among_all_candidates(expression, &mut [WordCandidates::NONE; 2][..len], context)
    } else {
        let candidates = &mut [WordCandidates::NONE; MAX_FACTORS][..expression.terms().len()];
        among_all_candidates(expression, candidates, context)
    }
}

/// Searches all the meanings of every word. `candidates` is scratch space, with one empty list for
/// each word.
#[inline(never)]
fn among_all_candidates<'t, 'a>(
    expression: &Expression<'t>,
    candidates: &mut [WordCandidates<'a>],
    context: &Context<'a>,
) -> Result<AnyUnit, Cause<'t>> {
    let wanted = context.expected.filter(|_| expression.is_one_plain_word()).map(|e| e.dimension);
    for (term, candidates) in expression.terms().iter().zip(&mut *candidates) {
        candidates.look_up(term.word, context, wanted);
        guess::retain_allowed(candidates, expression, context);
        written::retain_allowed(candidates, expression, context);
    }
    // Splitting a word, as `kms` into `km` and a plural `s`, is tried only if nothing else fits.
    // With no expected kind everything fits, so the splits are added from the start.
    let mut best = match context.expected {
        None if context.may_guess => None,
        _ => choice::best(expression, candidates, context)?,
    };
    if best.is_none() && context.may_guess {
        let words = expression.terms().iter().zip(&mut *candidates);
        words.for_each(|(term, candidates)| guess::add_splits(term, candidates, context));
        best = choice::best(expression, candidates, context)?;
    }
    // If a compound, as written, is a commonly typed unit (`m/s`) or a pure number (`g/mg`), it has
    // no typo. Report the wrong kind then, instead of accepting a guess.
    let is_familiar =
        |unit: AnyUnit| unit.dimension == Dimension::NONE || word::is_everyday_row(&unit.packed);
    let is_familiar_as_written = || {
        !expression.is_one_plain_word()
            && candidates.iter().all(|candidates| candidates.primary().is_some())
            && likeliest(expression, candidates).is_ok_and(is_familiar)
    };
    match best {
        Some(best) if !best.has_guess || !is_familiar_as_written() => best.unit(),
        _ => Err(refusal(expression, candidates, context)),
    }
}

/// Explains why no interpretation fits: a word is unknown, or the unit has the wrong kind. To tell
/// which, this first puts back into `candidates` the meanings that were filtered out.
#[cold]
fn refusal<'t, 'a>(
    expression: &Expression<'t>,
    candidates: &mut [WordCandidates<'a>],
    context: &Context<'a>,
) -> Cause<'t> {
    for (term, candidates) in expression.terms().iter().zip(&mut *candidates) {
        let kept = core::mem::replace(candidates, WordCandidates::of(term.word, context));
        kept.all().iter().for_each(|candidate| candidates.add(candidate.meaning, candidate.rank));
    }
    likeliest(expression, candidates).map_or_else(|cause| cause, |unit| Cause::wrong_kind(&unit))
}

/// Builds the unit with the most likely meaning of each word, regardless of the expected kind.
/// `J/kg K` is taken as `J/(kg·K)`. Fails on the first word that has no likely meaning.
fn likeliest<'t>(
    expression: &Expression<'t>,
    candidates: &[WordCandidates<'_>],
) -> Result<AnyUnit, Cause<'t>> {
    let mut chosen = [WordCandidate::BLANK; MAX_FACTORS];
    for ((term, candidates), slot) in expression.terms().iter().zip(candidates).zip(&mut chosen) {
        *slot = candidates.likeliest().ok_or(Cause::UnknownUnit(term.word))?;
    }
    Ok(Interpretation {
        expression,
        chosen: &chosen[..candidates.len()],
        unclear_in_denominator: true,
    }
    .unit()?)
}
