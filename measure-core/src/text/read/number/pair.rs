//! Tells a fraction from a pair of values separated by a slash, such as `50/60 Hz` or `8/128 GB`.

use super::digits::split_digits;
use super::fraction::{Fraction, fraction};
use crate::catalog::usage;
use crate::text::read::error::Cause;
use crate::unit::AnyUnit;

/// Returns an error if `text` starts with an `a/b` that people would not write as a fraction.
///
/// This is called with no `unit` while the number is parsed, and again once the unit is known,
/// since `5/12 ft` is a fraction but `5/12 V` is not.
#[inline]
pub(in crate::text::read) fn refuse_pair<'t>(
    text: &'t str,
    unit: Option<&AnyUnit>,
) -> Result<(), Cause<'t>> {
    // A byte that is not ASCII may start a look-alike of the slash, such as `⁄`.
    match split_digits(text).1.as_bytes() {
        [b'/' | 0x80.., ..] => refuse_pair_at_slash(text, unit),
        _ => Ok(()),
    }
}

fn refuse_pair_at_slash<'t>(text: &'t str, unit: Option<&AnyUnit>) -> Result<(), Cause<'t>> {
    match fraction(text) {
        Some((terms, rest)) if !is_fraction(&terms, unit.filter(|_| !rest.trim().is_empty())) => {
            let pair = &text[..text.len() - rest.len()];
            Err(Cause::Ambiguous {
                text: pair,
                write: "one of the two values, or the fraction as a decimal number",
            })
        }
        _ => Ok(()),
    }
}

/// Whether `terms` is plausible as a fraction of `unit`, the unit written after it, if any.
fn is_fraction(terms: &Fraction, unit: Option<&AnyUnit>) -> bool {
    let &Fraction { numerator, denominator } = terms;
    let is_simple =
        numerator == 1 || numerator < denominator && denominator <= 8 && is_in_lowest_terms(terms);
    // A less simple fraction must be below 5, and of a unit that people divide so, such as inches.
    let suits = |unit| numerator / 5 < denominator && usage::is_written_with_fractions(unit);
    // A zero denominator passes here, because it gets a more specific error later.
    denominator == 0 || is_simple || has_usual_terms(terms) && unit.is_none_or(suits)
}

/// Whether the numerator and the denominator are typical of a fraction.
///
/// They are if both are single digits, if they are small and in lowest terms, if the denominator is
/// a power of two as on a ruler, or if they are one digit over a common denominator such as 12 or
/// 100. `30/60` and `277/480` are none of these, so they are refused with any unit.
fn has_usual_terms(terms: &Fraction) -> bool {
    let &Fraction { numerator, denominator } = terms;
    let is_a_few_parts = (1..10).contains(&numerator)
        && matches!(denominator, 10 | 12 | 24 | 60 | 100 | 360 | 1000 | 10_000);
    numerator.max(denominator) < 10
        || is_in_lowest_terms(terms) && (numerator < 100 || denominator < 10)
        || denominator.is_power_of_two()
        || is_a_few_parts
}

fn is_in_lowest_terms(terms: &Fraction) -> bool {
    let (mut divisor, mut rest) = (terms.numerator, terms.denominator);
    while rest != 0 {
        (divisor, rest) = (rest, divisor % rest);
    }
    divisor == 1
}
