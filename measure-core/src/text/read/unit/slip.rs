//! Text that is a unit by the rules of SI, but more likely a slip for another: `250 Ms` as a
//! timeout. Only a field that is stored in a fixed unit knows what size to expect, so only there is
//! it refused.

use super::expression::{Expression, UnitTerm};
use super::pressure;
use crate::catalog::ambiguities::WORDS_LIKE_SYMBOLS;
use crate::text::read::context::Context;
use crate::text::read::fault::{Cause, Slip};
use crate::text::read::word::{self, CatalogUnit, Meaning, first_sense};
use crate::unit::{AnyUnit, Factor};

/// Refuses `text`, which was read as `unit`, if it may be a slip for a field stored in `field`.
pub(super) fn refuse<'t>(
    text: &'t str,
    unit: &AnyUnit,
    field: &AnyUnit,
    context: &Context<'_>,
) -> Result<(), Cause<'t>> {
    if unit.dimension != field.dimension || unit.packed.by_side().eq(field.packed.by_side()) {
        return Ok(());
    }
    let without_mark =
        pressure::without_mark(text).filter(|_| unit.is_pressure() || unit.packed.is_gauge());
    for words in [text].into_iter().chain(without_mark) {
        let mut expression = Expression::EMPTY;
        // Text that is no expression, as `mm[Hg]` is not, still has the words up to the fault.
        let _ = expression.read(words, context);
        for term in expression.terms() {
            if let Some(readings) = two_readings(term, unit, field, context) {
                let readings = readings.map(|listed| (listed.prefix, listed.atom));
                return Err(Cause::Slip(Slip { unit: text, word: term.word, readings }));
            }
        }
    }
    Ok(())
}

/// A quick test of a `word` that is a spelling of `listed` to the byte. If it is false, [`refuse`]
/// would find nothing.
#[inline]
pub(in crate::text::read) fn is_possible(word: &str, listed: CatalogUnit, field: &AnyUnit) -> bool {
    /// The nearest prefixes that differ only in case are `m` and `M`.
    const MILLI_TO_MEGA: f64 = 1e9;
    const BITS_TO_BYTES: f64 = 8.0;
    let distance = distance(listed.unit().packed.ratio(&field.packed));
    distance != 1.0
        && (!listed.is_everyday()
            || distance > MILLI_TO_MEGA / 2.0
            || distance == BITS_TO_BYTES
            || word::is_listed_in_another_case(word))
}

/// What a word of `unit` is as written, and what it may be a slip for.
fn two_readings(
    term: &UnitTerm<'_>,
    unit: &AnyUnit,
    field: &AnyUnit,
    context: &Context<'_>,
) -> Option<[CatalogUnit; 2]> {
    let Meaning::Listed(written) = first_sense(term.word, context)?.meaning else { return None };
    // The word may have been read in another sense.
    let factor = factor_in(unit, written)?;
    let is_the_word = |(word, meant): &(&str, CatalogUnit)| {
        word.eq_ignore_ascii_case(term.word) && meant.dimension() == written.dimension()
    };
    let mut words = WORDS_LIKE_SYMBOLS.iter().map(|&(word, atom)| (word, CatalogUnit::row(atom)));
    if let Some((_, meant)) = words.find(is_the_word).filter(|_| written.has_prefix()) {
        return Some([written, meant]);
    }
    let power = if term.is_loose && factor.power < 0 { -term.power } else { term.power };
    let to_field = unit.packed.ratio(&field.packed);
    let is_likelier = |other: &CatalogUnit| {
        let step = other.unit().packed.ratio(&written.unit().packed);
        let step = if power < 0 { 1.0 / step } else { step };
        let after = distance((0..power.abs()).fold(to_field, |ratio, _| ratio * step));
        let is_the_fields_own = after < ROUNDING && factor_in(field, *other).is_some();
        let is_more_usual = written.has_prefix() && !written.is_everyday() && other.is_everyday();
        (is_the_fields_own || is_more_usual) && after * ROUNDING < distance(to_field)
    };
    let mut others = word::symbols_in_any_case(term.word);
    others
        .find(|other| other.dimension() == written.dimension() && is_likelier(other))
        .map(|other| [written, other])
}

/// Two sizes whose ratio is less than this are the same.
const ROUNDING: f64 = 1.0 + 1e-9;

/// How far a ratio is from 1, as a factor of at least 1.
#[inline]
fn distance(ratio: f64) -> f64 {
    if ratio < 1.0 { 1.0 / ratio } else { ratio }
}

/// The factor of `unit` that `listed` starts with.
fn factor_in(unit: &AnyUnit, listed: CatalogUnit) -> Option<Factor> {
    let first = listed.unit().packed.factor(0)?;
    unit.packed.factors().find(|factor| (factor.prefix, factor.atom) == (first.prefix, first.atom))
}
