//! Parses a unit as written, that is, without guessing at misspellings.
//!
//! This module has two fast paths, and the rules for when a word may have a secondary meaning, such
//! as the minute for `m`.

use super::expression::Expression;
use super::interpretation::Interpretation;
use crate::catalog::{self, Role, units, usage};
use crate::text::read::context::Context;
use crate::text::read::word::{
    self, CatalogUnit, Meaning, Rank, WordCandidate, WordCandidates, primary_candidate,
};
use crate::unit::{AnyKind, AnyUnit, MAX_FACTORS};

/// The fast path for text that is exactly one spelling of a unit of the expected kind.
#[inline]
pub(super) fn as_listed(text: &str, context: &Context<'_>) -> Option<AnyUnit> {
    let mut second = None;
    for (atom, role) in word::spelled(text).filter(|_| context.has_default_spellings()) {
        let unit = catalog::unit(atom);
        match role {
            Role::First if context.accepts(&unit.signature()) => return Some(unit),
            Role::Second | Role::Alone if is_of_expected_kind(&unit, context) => {
                second = Some(unit)
            }
            _ => {}
        }
    }
    second.filter(|unit| {
        context.expected.is_some_and(|e| e.kind.is_some()) && context.accepts(&unit.signature())
    })
}

/// The fast path for an expression that has the expected kind when every word has its primary
/// meaning, and is not ambiguous. Most text does, so other meanings are seldom looked up.
#[inline]
pub(super) fn by_primary_meanings(
    expression: &Expression<'_>,
    context: &Context<'_>,
) -> Option<AnyUnit> {
    let (terms, mut candidates) = (expression.terms(), [WordCandidate::BLANK; MAX_FACTORS]);
    for (term, candidate) in terms.iter().zip(&mut candidates) {
        *candidate = primary_candidate(term.word, context)?;
        let is_unclear = || {
            candidate.rank == Rank::RecasedName
                || term.is_side_unclear
                || term.has_power && may_be_two_symbols(&candidate.meaning)
        };
        if matches!(candidate.meaning, Meaning::Ambiguous(_))
            || context.expected.is_none() && is_unclear()
        {
            return None;
        }
    }
    let above = Interpretation {
        expression,
        candidates: &candidates[..terms.len()],
        unclear_is_below: false,
    };
    let below = Interpretation { unclear_is_below: true, ..above };
    let fitting = || match (
        above.may_fit(context),
        expression.has_unclear_side() && below.may_fit(context),
    ) {
        (true, false) => above.unit().ok(),
        (false, true) => below.unit().ok(),
        _ => None,
    };
    let row = if expression.has_unclear_side() { None } else { above.row() };
    row.or_else(fitting).filter(|unit| context.accepts(&unit.signature()))
}

/// Whether the word could also be two symbols. `Nm` could, and so could `kgm`, which is also a
/// prefix followed by `gm`.
fn may_be_two_symbols(meaning: &Meaning<'_>) -> bool {
    matches!(meaning, Meaning::Listed(listed) if listed.has_prefix()) || meaning.is_run_together()
}

/// Removes from one word's `candidates` the secondary meanings that are not allowed in
/// `expression`. If a temperature difference is expected, it first adds those meanings.
#[inline]
pub(super) fn retain_allowed(
    candidates: &mut WordCandidates<'_>,
    expression: &Expression<'_>,
    context: &Context<'_>,
) {
    let is_whole = expression.is_one_plain_word();
    if is_whole
        && context.expected.is_some()
        && context.accepts(&units::DELTA_KELVIN.to_any().signature())
    {
        add_differences(candidates);
    }
    let has_primary = candidates.primary().is_some();
    candidates.retain(|candidate| match candidate.rank {
        Rank::Primary | Rank::RecasedName | Rank::Guess => true,
        // A run-together meaning is kept so that a power after it is reported as ambiguous.
        Rank::Secondary => {
            context.expected.is_some() || !has_primary || candidate.meaning.is_run_together()
        }
        Rank::SecondaryGuess => context.expected.is_some(),
        Rank::Alone => is_whole && is_of_expected_kind(&candidate.meaning.unit(), context),
    });
}

/// For each temperature scale in `candidates`, adds its degree as a secondary meaning, so that `°C`
/// can be a temperature difference.
fn add_differences(candidates: &mut WordCandidates<'_>) {
    for index in 0..candidates.all().len() {
        let WordCandidate { meaning: Meaning::Listed(scale), rank } = candidates.all()[index]
        else {
            continue;
        };
        if let Some(atom) = usage::difference_of(scale.atom) {
            let rank = match rank {
                Rank::Primary | Rank::RecasedName => Rank::Secondary,
                Rank::Guess => Rank::SecondaryGuess,
                rank => rank,
            };
            candidates.add(Meaning::Listed(CatalogUnit { atom, ..scale }), rank);
        }
    }
}

/// Whether `unit` has the expected kind itself, rather than a kind that converts to it. Also true
/// if only a dimension is expected.
fn is_of_expected_kind(unit: &AnyUnit, context: &Context<'_>) -> bool {
    let family = unit.kind.map(|kind| kind.0.family);
    let is_alike = |kind: AnyKind| Some(kind.0.family) == family;
    context.expected.is_some_and(|expected| expected.kind.is_none_or(is_alike))
}
