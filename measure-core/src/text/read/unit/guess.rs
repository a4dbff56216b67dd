//! The rules for guessing what a word means when it does not fit as written.
//!
//! There are three sorts of guess: another letter case (`MM`), a plural `s` on a symbol (`kms`),
//! and two symbols with no separator (the `mK` of `W/mK`). The word lookup supplies the first sort,
//! which [`retain_allowed`] filters. [`add_splits`] adds the other two.
//! [`search`](super::search) calls both.
//!
//! An *everyday* unit is one that the catalogue marks as commonly typed. A word's *primary* meaning
//! is its default, and a *secondary* one is for when that does not fit.

use super::expression::{Expression, UnitTerm};
use crate::catalog::kind::{Length, Mass, Time};
use crate::catalog::{self, usage};
use crate::text::read::context::Context;
use crate::text::read::spelling;
use crate::text::read::word::{
    CatalogUnit, Meaning, Rank, WordCandidate, WordCandidates, primary_candidate,
};
use crate::unit::{Dimension, Kind};

/// Removes from one word's `candidates` the guesses at another letter case that are not allowed.
#[inline]
pub(super) fn retain_allowed(
    candidates: &mut WordCandidates<'_>,
    expression: &Expression<'_>,
    context: &Context<'_>,
) {
    let is_one_word = expression.terms().len() == 1;
    // Trust the case of a correctly spelled everyday unit if it stands alone. In a compound, trust
    // it only if the text has both cases (unlike `KM/H`) and the word is not one that often has the
    // wrong case (unlike the `H` of `km/H`).
    let keeps_case = is_everyday_as_written(candidates)
        && (is_one_word
            || spelling::is_mixed_case(expression.text) && !often_has_wrong_case(candidates));
    let reserved_dimension = candidates
        .all()
        .iter()
        .find(|candidate| rules_out_guesses(candidate))
        .map(|c| c.meaning.dimension());
    candidates.retain(|candidate| {
        // A rare word may be part of a compound that is an everyday unit, such as `mPa·s`.
        let is_plausible = || !is_one_word || candidate.meaning.is_everyday();
        let is_ruled_out = || {
            !rules_out_guesses(candidate)
                && reserved_dimension == Some(candidate.meaning.dimension())
        };
        !candidate.rank.is_guess()
            || context.may_guess
                && !keeps_case
                && is_plausible()
                && !is_ruled_out()
                && !needs_exact_case(candidate)
    });
}

/// Adds the guesses that split the word: into a symbol and a plural `s`, or into two symbols.
pub(super) fn add_splits<'a>(
    term: &UnitTerm<'_>,
    candidates: &mut WordCandidates<'a>,
    context: &Context<'a>,
) {
    let written = candidates.primary();
    if written.is_none() && !term.has_power {
        add_singular(term.word, candidates, context);
    }
    // A word that is already a unit is split only if it is not a name, and only where people leave
    // out separators: in a denominator, as in `W/mK`, and before a power, as in `ms-2`.
    let may_be_split = written.is_none_or(|candidate| {
        (term.has_power || term.unraised_power < 0 || term.is_grouping_unclear)
            && (term.word.chars().count() <= 3 || candidate.meaning.is_run_together())
    });
    if may_be_split && context.expected.is_some() {
        add_joined(term.word, candidates, context);
    }
}

/// Whether the word, exactly as written, is a unit in everyday use.
#[inline]
fn is_everyday_as_written(candidates: &WordCandidates<'_>) -> bool {
    candidates.primary().is_some_and(|WordCandidate { meaning, rank }| {
        rank == Rank::Primary && !matches!(meaning, Meaning::Ambiguous(_)) && meaning.is_everyday()
    })
}

/// Whether this is a rare secondary meaning, which requires its exact case: `u` is the dalton, but
/// `U` is not.
#[inline]
fn needs_exact_case(candidate: &WordCandidate<'_>) -> bool {
    let is_listed = |listed: CatalogUnit| usage::WITH_RARE_SECONDARY_MEANING.contains(&listed.atom);
    candidate.rank.is_secondary()
        && matches!(candidate.meaning, Meaning::Listed(listed) if is_listed(listed))
}

/// Whether the catalogue lists the word as a common wrong-case spelling, such as `H` for the hour.
/// Such spellings have [`Rank::Alone`].
fn often_has_wrong_case(candidates: &WordCandidates<'_>) -> bool {
    candidates
        .all()
        .iter()
        .any(|c| c.rank == Rank::Alone && matches!(c.meaning, Meaning::Listed(_)))
}

/// Whether this meaning rules out other guesses of the same dimension. A guess must not bypass the
/// error for an ambiguous word, or replace a custom unit.
#[inline]
fn rules_out_guesses(candidate: &WordCandidate<'_>) -> bool {
    matches!(candidate.meaning, Meaning::Ambiguous(_) | Meaning::Custom(_))
        && candidate.rank != Rank::Alone
}

/// Adds the guess that `word` is a symbol with a plural `s`, such as `kms` or `yds`.
fn add_singular<'a>(word: &str, candidates: &mut WordCandidates<'a>, context: &Context<'a>) {
    let Some(singular) = word.strip_suffix(['s', 'S']) else { return };
    let ends_in_a_letter =
        singular.ends_with(|c: char| c.is_ascii_alphabetic() && !matches!(c, 's' | 'S'));
    if singular.chars().count() < 2 || !ends_in_a_letter {
        return;
    }
    let singular = WordCandidates::of(singular, context);
    // Trust the case of an everyday symbol: `Nms` is not nanometers.
    let keeps_case = is_everyday_as_written(&singular) && spelling::has_small_letter(word);
    for candidate in singular.all() {
        let is_meant =
            candidate.rank <= Rank::RecasedName || candidate.rank == Rank::Guess && !keeps_case;
        let takes_plural = candidate.meaning.unit().kind.is_some_and(|kind| {
            usage::PLURAL_KINDS.contains(&kind)
                || context.expected.is_some() && usage::PLURAL_KINDS_IF_EXPECTED.contains(&kind)
        });
        if is_meant && takes_plural && candidate.meaning.is_everyday() {
            candidates.add(candidate.meaning, Rank::Guess);
        }
    }
}

/// Adds the guesses that `word` is two correctly spelled everyday units with no separator.
fn add_joined<'a>(word: &str, candidates: &mut WordCandidates<'a>, context: &Context<'a>) {
    const LONGEST: usize = "kilonewtonmeters".len();
    const NEVER_PRODUCTS: [Dimension; 3] = [Length::DIMENSION, Mass::DIMENSION, Time::DIMENSION];
    let may_be_joined = |listed: &CatalogUnit| {
        catalog::packed(listed.atom).is_single_unit() && listed.dimension() != Dimension::NONE
    };
    let piece = |text| match primary_candidate(text, context)
        .filter(|candidate| candidate.rank == Rank::Primary)?
        .meaning
    {
        Meaning::Listed(listed) => Some(listed).filter(|l| l.is_everyday() && may_be_joined(l)),
        _ => None,
    };
    // `mms` splits into `mm` and `s`, or `m` and `ms`. Of consecutive splits with the same
    // dimensions only the first is kept, so start with the longest head: `mms-1` is mm/s.
    let splits = (1..word.len()).rev().filter_map(|at| word.split_at_checked(at));
    let mut last_dimensions = None;
    for (head, tail) in splits.filter(|_| word.len() <= LONGEST) {
        let Some((head, tail)) = piece(head).and_then(|head| Some((head, piece(tail)?))) else {
            continue;
        };
        let dimensions = (head.dimension(), tail.dimension());
        let joined = Meaning::Joined(head, tail);
        // Nobody writes a square as a product (`mm` for m·m), or a basic quantity either: `HS` is
        // not a time, although henries times siemens are.
        let is_a_product =
            dimensions.0 != dimensions.1 && !NEVER_PRODUCTS.contains(&joined.dimension());
        if is_a_product && last_dimensions.replace(dimensions) != Some(dimensions) {
            candidates.add(joined, Rank::Guess);
        }
    }
}
