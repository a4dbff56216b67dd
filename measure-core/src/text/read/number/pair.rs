//! Tells a fraction from two values with a slash between them, as in `50/60 Hz` and `8/128 GB`.

use super::digits::split_digits;
use super::fraction::{Fraction, fraction};
use crate::catalog::usage;
use crate::text::read::fault::Cause;
use crate::unit::AnyUnit;

/// Refuses `text` if it starts with an `a/b` that people would not write as a fraction. `unit` is
/// that of the whole quantity, once it is known.
#[inline]
pub(in crate::text::read) fn refuse_pair<'t>(
    text: &'t str,
    unit: Option<&AnyUnit>,
) -> Result<(), Cause<'t>> {
    match split_digits(text).1.as_bytes() {
        [b'/' | 0x80.., ..] => refuse_pair_at_slash(text, unit),
        _ => Ok(()),
    }
}

fn refuse_pair_at_slash<'t>(text: &'t str, unit: Option<&AnyUnit>) -> Result<(), Cause<'t>> {
    match fraction(text) {
        Some((terms, rest)) if !is_fraction(&terms, unit.filter(|_| !rest.trim().is_empty())) => {
            let pair = &text[..text.len() - rest.len()];
            Err(Cause::TwoSenses(pair, "one of the two values, or a decimal number"))
        }
        _ => Ok(()),
    }
}

/// `unit` is the one that is written after the terms, if any is.
fn is_fraction(terms: &Fraction, unit: Option<&AnyUnit>) -> bool {
    let &Fraction { above, below } = terms;
    let is_simple = above == 1 || above < below && below <= 8 && is_in_lowest_terms(terms);
    let suits = |unit| above / 5 < below && usage::is_cut_into_fractions(unit);
    // A zero under the line has an error of its own.
    below == 0 || is_simple || has_usual_terms(terms) && unit.is_none_or(suits)
}

/// Whether the terms are small or the lowest, or count the halvings of a ruler or a few of some
/// usual part. Those of `30/60` and `277/480` are no fraction's, whatever the unit.
fn has_usual_terms(terms: &Fraction) -> bool {
    let &Fraction { above, below } = terms;
    let is_a_few_parts =
        (1..10).contains(&above) && matches!(below, 10 | 12 | 24 | 60 | 100 | 360 | 1000 | 10_000);
    above.max(below) < 10
        || is_in_lowest_terms(terms) && (above < 100 || below < 10)
        || below.is_power_of_two()
        || is_a_few_parts
}

fn is_in_lowest_terms(terms: &Fraction) -> bool {
    let (mut divisor, mut rest) = (terms.above, terms.below);
    while rest != 0 {
        (divisor, rest) = (rest, divisor % rest);
    }
    divisor == 1
}
