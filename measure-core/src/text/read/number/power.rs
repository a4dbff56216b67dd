//! The exponent of a number, and the power of a unit.

use super::digits::{sign, split_digits};
use crate::text::read::spelling::{SUPERSCRIPTS, skip_spaces, split_first};

/// Reads `e3` or `× 10^3`.
pub(super) fn exponent(text: &str) -> Option<(i32, &str)> {
    if let Some(rest) = text.strip_prefix(['e', 'E']) {
        return integer(rest);
    }
    let (times, rest) = split_first(skip_spaces(text))?;
    power(rest.trim_start().strip_prefix("10").filter(|_| matches!(times, '*' | 'x' | 'X'))?)
}

/// Reads `^-3`, `**3`, `^(-3)` or `⁻³`.
#[inline]
pub(in crate::text::read) fn power(text: &str) -> Option<(i32, &str)> {
    let spaced = skip_spaces(text);
    spaced.as_bytes().first().filter(|byte| matches!(byte, b'^' | b'*' | 0x80..))?;
    marked_power(text, spaced)
}

fn marked_power<'t>(text: &'t str, spaced: &'t str) -> Option<(i32, &'t str)> {
    if let Some(rest) = spaced.strip_prefix('^').or_else(|| spaced.strip_prefix("**")) {
        let rest = rest.trim_start();
        return match rest.strip_prefix('(') {
            Some(inner) => integer(inner).and_then(|(n, rest)| Some((n, rest.strip_prefix(')')?))),
            None => integer(rest),
        };
    }
    let digits = text.strip_prefix(['⁻', '⁺']).unwrap_or(text);
    let rest = digits.trim_start_matches(SUPERSCRIPTS);
    let values = digits.chars().map_while(|c| SUPERSCRIPTS.iter().position(|digit| *digit == c));
    let magnitude = saturating(values.map(|digit| digit as i32));
    (rest.len() < digits.len())
        .then_some((if text.starts_with('⁻') { -magnitude } else { magnitude }, rest))
}

/// Reads an exponent or a power, with its sign.
#[inline]
pub(in crate::text::read) fn integer(text: &str) -> Option<(i32, &str)> {
    let (negative, text) = sign(text);
    let (digits, rest) = split_digits(text);
    let magnitude = saturating(digits.bytes().map(|digit| i32::from(digit - b'0')));
    (!digits.is_empty()).then_some((if negative { -magnitude } else { magnitude }, rest))
}

/// Stops growing far past any exponent that can be used.
fn saturating(digits: impl Iterator<Item = i32>) -> i32 {
    digits.fold(0, |value, digit| (value * 10 + digit).min(100_000))
}
