//! Refuses a valid unit that is probably a typo for another, such as `250 Ms` (megaseconds) for a
//! timeout.
//!
//! This applies only to a field that is stored in a fixed unit, since that unit shows what
//! magnitude to expect. A word is refused in two cases:
//!
//! - In another letter case it would be closer in size to the field's unit, and would be either
//!   part of that unit or a commonly typed ("everyday") unit in place of a rare one.
//! - It is a word of another language that looks like a prefixed symbol, such as the German `Grad`.

use super::expression::{Expression, UnitTerm};
use super::pressure;
use crate::catalog::ambiguities::WORDS_LIKE_SYMBOLS;
use crate::text::read::context::Context;
use crate::text::read::error::{Cause, LikelyTypo};
use crate::text::read::word::{self, CatalogUnit, Meaning, primary_candidate};
use crate::unit::{AnyUnit, Factor};

/// Returns an error if `text`, which parsed as `unit`, is probably a typo in a field that is stored
/// in the unit `field_unit`.
pub(super) fn refuse<'t>(
    text: &'t str,
    unit: &AnyUnit,
    field_unit: &AnyUnit,
    context: &Context<'_>,
) -> Result<(), Cause<'t>> {
    if unit.dimension != field_unit.dimension
        || unit.packed.factors_numerator_first().eq(field_unit.packed.factors_numerator_first())
    {
        return Ok(());
    }
    // Also check the text without the suffix of a gauge or absolute pressure: `mPa` for `mPag`.
    let without_mark =
        pressure::without_mark(text).filter(|_| unit.is_pressure() || unit.packed.is_gauge());
    for words in [text].into_iter().chain(without_mark) {
        let mut expression = Expression::EMPTY;
        // Ignore a syntax error, as for `mm[Hg]`: the words before it can still be checked.
        let _ = expression.read(words, context);
        for term in expression.terms() {
            if let Some(units) = written_and_intended(term, unit, field_unit, context) {
                let units = units.map(|listed| (listed.prefix, listed.atom));
                return Err(Cause::LikelyTypo(LikelyTypo { unit: text, word: term.word, units }));
            }
        }
    }
    Ok(())
}

/// A cheap test for the fast path, where `word` is exactly a spelling of `listed`. If this returns
/// `false`, [`refuse`] would accept the word.
#[inline]
pub(in crate::text::read) fn is_possible(
    word: &str,
    listed: CatalogUnit,
    field_unit: &AnyUnit,
) -> bool {
    /// The smallest ratio between two prefixes that differ only in case, which are `m` and `M`.
    const MILLI_TO_MEGA: f64 = 1e9;
    const BITS_TO_BYTES: f64 = 8.0;
    let distance = distance(listed.unit().packed.ratio(&field_unit.packed));
    // Another case may change the prefix (`mW`, `MW`), bits to bytes (`kb`, `kB`), or the unit.
    distance != 1.0
        && (!listed.is_everyday()
            || distance > MILLI_TO_MEGA / 2.0
            || distance == BITS_TO_BYTES
            || word::is_listed_in_another_case(word))
}

/// If `term`, a word of `unit`, is probably a typo, returns the unit that it is as written and the
/// unit that was probably intended.
fn written_and_intended(
    term: &UnitTerm<'_>,
    unit: &AnyUnit,
    field_unit: &AnyUnit,
    context: &Context<'_>,
) -> Option<[CatalogUnit; 2]> {
    let Meaning::Listed(written) = primary_candidate(term.word, context)?.meaning else {
        return None;
    };
    // Skip the word if it was not parsed with its default meaning.
    let factor = factor_in(unit, written)?;
    let is_the_word = |(word, meant): &(&str, CatalogUnit)| {
        word.eq_ignore_ascii_case(term.word) && meant.dimension() == written.dimension()
    };
    let mut words = WORDS_LIKE_SYMBOLS.iter().map(|&(word, atom)| (word, CatalogUnit::row(atom)));
    if let Some((_, meant)) = words.find(is_the_word).filter(|_| written.has_prefix()) {
        return Some([written, meant]);
    }
    // `term.power` assumes that the `K` of `J/kg K` is in the numerator. `unit` shows where it is.
    let power = if term.is_grouping_unclear && factor.power < 0 { -term.power } else { term.power };
    let to_field = unit.packed.ratio(&field_unit.packed);
    let is_likelier = |other: &CatalogUnit| {
        // Find how far the whole unit would be from the field's with `other` in place of the word.
        let step = other.unit().packed.ratio(&written.unit().packed);
        let step = if power < 0 { 1.0 / step } else { step };
        let new_distance = distance((0..power.abs()).fold(to_field, |ratio, _| ratio * step));
        let is_in_field_unit = new_distance < ROUNDING && factor_in(field_unit, *other).is_some();
        let is_more_usual = written.has_prefix() && !written.is_everyday() && other.is_everyday();
        (is_in_field_unit || is_more_usual) && new_distance * ROUNDING < distance(to_field)
    };
    let mut others = word::symbols_in_any_case(term.word);
    others
        .find(|other| other.dimension() == written.dimension() && is_likelier(other))
        .map(|other| [written, other])
}

/// Two sizes count as equal if their ratio is less than this.
const ROUNDING: f64 = 1.0 + 1e-9;

/// Returns `ratio` or its reciprocal, whichever is at least 1.
#[inline]
fn distance(ratio: f64) -> f64 {
    if ratio < 1.0 { 1.0 / ratio } else { ratio }
}

/// Finds the first factor of `listed` among the factors of `unit`, with any power.
fn factor_in(unit: &AnyUnit, listed: CatalogUnit) -> Option<Factor> {
    let first = listed.unit().packed.factor(0)?;
    unit.packed.factors().find(|factor| (factor.prefix, factor.atom) == (first.prefix, first.atom))
}
