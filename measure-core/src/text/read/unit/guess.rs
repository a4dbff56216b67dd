//! The second step: which guesses are made at a word, and the limits on them.

use super::expression::{Expression, UnitTerm};
use crate::catalog::kind::{Length, Mass, Time};
use crate::catalog::{self, usage};
use crate::text::read::context::Context;
use crate::text::read::spelling;
use crate::text::read::word::{CatalogUnit, Meaning, Rank, Sense, Senses, first_sense};
use crate::unit::{Dimension, Kind};

/// Leaves of `senses` the guesses at another case that count.
#[inline]
pub(super) fn limit(senses: &mut Senses<'_>, expression: &Expression<'_>, context: &Context<'_>) {
    let is_one_word = expression.terms().len() == 1;
    // Only in a compound that is all in one case may an everyday word have lost its own.
    let keeps_case = is_everyday(senses)
        && (is_one_word || spelling::is_mixed_case(expression.text) && !often_loses_case(senses));
    let barred =
        senses.all().iter().find(|sense| bars_guesses(sense)).map(|s| s.meaning.dimension());
    senses.retain(|sense| {
        // A compound may still be an everyday unit as a whole, as `mPa·s` is.
        let may_land = || !is_one_word || sense.meaning.is_everyday();
        let is_barred = || !bars_guesses(sense) && barred == Some(sense.meaning.dimension());
        !sense.rank.is_guess()
            || context.may_guess && !keeps_case && may_land() && !is_barred() && !is_rare(sense)
    });
}

/// Adds the guesses that take the word apart.
pub(super) fn add_splits<'a>(term: &UnitTerm<'_>, senses: &mut Senses<'a>, context: &Context<'a>) {
    let written = senses.first();
    if written.is_none() && !term.has_power {
        add_singular(term.word, senses, context);
    }
    // A word that is a unit as written is split only if it is no name, and only where people run
    // symbols together: under the line, as in `W/mK`, and before a power, as in `ms-2`.
    let may_be_split = written.is_none_or(|sense| {
        (term.has_power || term.side < 0 || term.is_loose)
            && (term.word.chars().count() <= 3 || sense.meaning.is_run_together())
    });
    if may_be_split && context.expected.is_some() {
        add_joined(term.word, senses, context);
    }
}

/// Whether the word is an everyday unit as written.
#[inline]
fn is_everyday(senses: &Senses<'_>) -> bool {
    senses.first().is_some_and(|Sense { meaning, rank }| {
        rank == Rank::First && !matches!(meaning, Meaning::Ambiguous(_)) && meaning.is_everyday()
    })
}

/// Whether this is a second sense that only counts in its own case: `U` is no dalton.
#[inline]
fn is_rare(sense: &Sense<'_>) -> bool {
    let is_listed = |listed: CatalogUnit| usage::WITH_RARE_SECOND_SENSE.contains(&listed.atom);
    sense.rank.is_second() && matches!(sense.meaning, Meaning::Listed(listed) if is_listed(listed))
}

/// Whether people are known to write the word for a unit in another case, as `H` for the hour.
fn often_loses_case(senses: &Senses<'_>) -> bool {
    senses.all().iter().any(|s| s.rank == Rank::Alone && matches!(s.meaning, Meaning::Listed(_)))
}

/// No guess of the same dimension gets around an ambiguity, or takes the place of a user's unit.
#[inline]
fn bars_guesses(sense: &Sense<'_>) -> bool {
    matches!(sense.meaning, Meaning::Ambiguous(_) | Meaning::Custom(_)) && sense.rank != Rank::Alone
}

/// Guesses that `word` is a symbol with an `s` on it, as `kms` and `yds` are.
fn add_singular<'a>(word: &str, senses: &mut Senses<'a>, context: &Context<'a>) {
    let Some(singular) = word.strip_suffix(['s', 'S']) else { return };
    let ends_in_a_letter =
        singular.ends_with(|c: char| c.is_ascii_alphabetic() && !matches!(c, 's' | 'S'));
    if singular.chars().count() < 2 || !ends_in_a_letter {
        return;
    }
    let singular = Senses::of(singular, context);
    // `Nms` is no nanometers.
    let keeps_case = is_everyday(&singular) && spelling::has_small_letter(word);
    for sense in singular.all() {
        let is_meant = sense.rank <= Rank::Name || sense.rank == Rank::Guess && !keeps_case;
        let is_counted = sense.meaning.unit().kind.is_some_and(|kind| {
            usage::COUNTED.contains(&kind)
                || context.expected.is_some() && usage::OFTEN_COUNTED.contains(&kind)
        });
        if is_meant && is_counted && sense.meaning.is_everyday() {
            senses.add(sense.meaning, Rank::Guess);
        }
    }
}

/// Guesses that `word` is two everyday units run together, each as written.
fn add_joined<'a>(word: &str, senses: &mut Senses<'a>, context: &Context<'a>) {
    const LONGEST: usize = "kilonewtonmeters".len();
    const NO_PRODUCTS: [Dimension; 3] = [Length::DIMENSION, Mass::DIMENSION, Time::DIMENSION];
    let is_plain = |listed: &CatalogUnit| {
        catalog::packed(listed.atom).is_lone() && listed.dimension() != Dimension::NONE
    };
    let piece = |text| match first_sense(text, context)
        .filter(|sense| sense.rank == Rank::First)?
        .meaning
    {
        Meaning::Listed(listed) => Some(listed).filter(|l| l.is_everyday() && is_plain(l)),
        _ => None,
    };
    // A prefix goes on the first if it can: `mms-1` is mm/s.
    let cuts = (1..word.len()).rev().filter_map(|at| word.split_at_checked(at));
    let mut taken = None;
    for (head, tail) in cuts.filter(|_| word.len() <= LONGEST) {
        let Some((head, tail)) = piece(head).and_then(|head| Some((head, piece(tail)?))) else {
            continue;
        };
        let dimensions = (head.dimension(), tail.dimension());
        let joined = Meaning::Joined(head, tail);
        // `mm` is no square meter, and `HS` no time, though a henry times a siemens is one.
        let is_a_product =
            dimensions.0 != dimensions.1 && !NO_PRODUCTS.contains(&joined.dimension());
        if is_a_product && taken.replace(dimensions) != Some(dimensions) {
            senses.add(joined, Rank::Guess);
        }
    }
}
