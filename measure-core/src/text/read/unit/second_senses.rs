//! When a word of a compound may be taken in a second sense, as the `lb` of `lb/in²` is a force.

use super::expression::UnitTerm;
use super::reading::Reading;
use crate::catalog::{kind, units, usage};
use crate::text::read::context::Context;
use crate::text::read::word::{CatalogUnit, Meaning, Sense, Senses};
use crate::unit::{AnyKind, Dimension, Kind};

/// Whether someone could mean the second senses that `reading` takes. `all` has the senses of each
/// word.
pub(super) fn are_meant(
    reading: &Reading<'_, '_>,
    all: &[Senses<'_>],
    context: &Context<'_>,
) -> bool {
    let (terms, taken) = (reading.expression.terms(), reading.senses);
    let seconds = || (0..taken.len()).filter(|&word| taken[word].rank.is_second());
    // `beats` has only a second sense, so nothing is passed over to reach it.
    let has_a_first = |&word: &usize| all[word].all().iter().any(|sense| !sense.rank.is_second());
    // Nobody means minutes per second by `m/s`.
    let shares_its_dimension = |word: usize| {
        let dimension = taken[word].meaning.dimension();
        taken.iter().filter(|sense| sense.meaning.dimension() == dimension).count() > 1
    };
    let is_unmeant = |word| {
        shares_its_dimension(word)
            || is_m_as_a_power_of_minutes(&terms[word], &taken[word])
            || drops_two_pi(reading, word, &all[word], context)
    };
    reading.expression.is_one_plain_word()
        || seconds().filter(has_a_first).count() <= 1
            && !seconds().any(is_unmeant)
            && !is_a_pure_number(reading, all)
}

/// Whether the compound has no dimension with each word in its likeliest sense: `g/100 g`.
fn is_a_pure_number(reading: &Reading<'_, '_>, all: &[Senses<'_>]) -> bool {
    let mut words = reading.factors().zip(all);
    let dimension = words.try_fold(Dimension::NONE, |product, ((_, power, side), senses)| {
        let likeliest = senses.plainest().filter(|sense| !sense.rank.is_second())?;
        Some(likeliest.meaning.times(product, power, side))
    });
    dimension == Some(Dimension::NONE)
}

/// Whoever writes `m⁻¹` follows SI, where the minute is `min`.
fn is_m_as_a_power_of_minutes(term: &UnitTerm<'_>, sense: &Sense<'_>) -> bool {
    (term.has_power || term.power != term.side)
        && term.word.eq_ignore_ascii_case("m")
        && sense.meaning == Meaning::Listed(CatalogUnit::row(usage::atom(units::MINUTES)))
}

/// Whether a word for turns is taken as a count where its angle matters. It is a count in `rev/s`
/// and `mm/rev`. In `N m rpm` and `W/rpm` that would leave the result short of a factor of 2π.
fn drops_two_pi(
    reading: &Reading<'_, '_>,
    word: usize,
    senses: &Senses<'_>,
    context: &Context<'_>,
) -> bool {
    let counted = reading.senses[word].meaning.dimension();
    let as_angle = counted.times(kind::Angle::DIMENSION, 1);
    if !senses.all().iter().any(|sense| sense.meaning.dimension() == as_angle) {
        return false;
    }
    let is_above = || reading.factors().map(|(_, power, _)| power > 0);
    if is_above().nth(word) == Some(true) {
        is_above().filter(|is_above| *is_above).count() > 1
    } else {
        let wanted = context.expected.and_then(|expected| expected.kind);
        counted != Dimension::NONE || wanted == Some(AnyKind::of::<kind::Torque>())
    }
}
