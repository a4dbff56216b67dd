//! Parses a unit as written, that is, without guessing at misspellings.
//!
//! A word's *primary* meaning is its default, as the meter is for `m`. A *secondary* one, such as
//! the minute for `m`, is for when that does not fit. This module has two fast paths, [`as_listed`]
//! and [`by_primary_meanings`], and in [`retain_allowed`] the rules for which secondary meanings
//! the full search considers.

use super::expression::Expression;
use super::interpretation::Interpretation;
use crate::catalog::{self, Role, units, usage};
use crate::text::read::context::Context;
use crate::text::read::word::{
    self, CatalogUnit, Meaning, Rank, WordCandidate, WordCandidates, primary_candidate,
};
use crate::unit::{AnyKind, AnyUnit, MAX_FACTORS};

/// The fast path for text that is exactly one spelling of a unit of the expected kind. The primary
/// meaning wins if it fits. A secondary one needs an expected kind, and not just a dimension.
#[inline]
pub(super) fn as_listed(text: &str, context: &Context<'_>) -> Option<AnyUnit> {
    let mut secondary = None;
    for (atom, role) in word::spelled(text).filter(|_| context.has_default_spellings()) {
        let unit = catalog::unit(atom);
        match role {
            Role::First if context.accepts(&unit.signature()) => return Some(unit),
            Role::Second | Role::Alone if is_of_expected_kind(&unit, context) => {
                secondary = Some(unit)
            }
            _ => {}
        }
    }
    secondary.filter(|unit| {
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
        // With no expected kind, leave `BIT/S`, `J/kg K` and `Nm2` to the full search.
        let needs_a_kind = || {
            candidate.rank == Rank::RecasedName
                || term.is_grouping_unclear
                || term.has_power && may_be_two_symbols(&candidate.meaning)
        };
        if matches!(candidate.meaning, Meaning::Ambiguous(_))
            || context.expected.is_none() && needs_a_kind()
        {
            return None;
        }
    }
    // The two places for the `K` of `J/kg K`. For text with no such word, only the first is used.
    let in_numerator = Interpretation {
        expression,
        chosen: &candidates[..terms.len()],
        unclear_in_denominator: false,
    };
    let in_denominator = Interpretation { unclear_in_denominator: true, ..in_numerator };
    let fitting = || match (
        in_numerator.may_fit(context),
        expression.has_unclear_grouping() && in_denominator.may_fit(context),
    ) {
        (true, false) => in_numerator.unit().ok(),
        (false, true) => in_denominator.unit().ok(),
        _ => None,
    };
    let listed =
        if expression.has_unclear_grouping() { None } else { in_numerator.listed_compound() };
    listed.or_else(fitting).filter(|unit| context.accepts(&unit.signature()))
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
    let is_whole_unit = expression.is_one_plain_word();
    if is_whole_unit
        && context.expected.is_some()
        && context.accepts(&units::DELTA_KELVIN.to_any().signature())
    {
        add_differences(candidates);
    }
    let has_primary = candidates.primary().is_some();
    candidates.retain(|candidate| match candidate.rank {
        Rank::Primary | Rank::RecasedName | Rank::Guess => true,
        // With no expected kind the primary meaning wins anyway. A meaning that is several symbols
        // in one word is kept all the same, so that a power after it is reported as ambiguous.
        Rank::Secondary => {
            context.expected.is_some() || !has_primary || candidate.meaning.is_run_together()
        }
        Rank::SecondaryGuess => context.expected.is_some(),
        Rank::Alone => is_whole_unit && is_of_expected_kind(&candidate.meaning.unit(), context),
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
/// if only a dimension is expected. A user-defined kind that is based on a built-in unit counts as
/// the kind of that unit, which is its `family`.
fn is_of_expected_kind(unit: &AnyUnit, context: &Context<'_>) -> bool {
    let family = unit.kind.map(|kind| kind.0.family);
    let is_alike = |kind: AnyKind| Some(kind.0.family) == family;
    context.expected.is_some_and(|expected| expected.kind.is_none_or(is_alike))
}
