//! Parses the exponent of a number (`4e3`) and the power of a unit (`m^2`, `s⁻¹`).

use super::digits::{sign, split_digits};
use crate::text::read::spelling::{SUPERSCRIPTS, skip_spaces, split_first};

/// Parses a leading `e3` or `× 10^3`, and returns the exponent with the remaining text.
pub(super) fn exponent(text: &str) -> Option<(i32, &str)> {
    if let Some(rest) = text.strip_prefix(['e', 'E']) {
        return integer(rest);
    }
    let (times, rest) = split_first(skip_spaces(text))?;
    power(rest.trim_start().strip_prefix("10").filter(|_| matches!(times, '*' | 'x' | 'X'))?)
}

/// Parses a leading `^-3`, `**3`, `^(-3)` or `⁻³`, and returns the power with the remaining text.
#[inline]
pub(in crate::text::read) fn power(text: &str) -> Option<(i32, &str)> {
    let spaced = skip_spaces(text);
    spaced.as_bytes().first().filter(|byte| matches!(byte, b'^' | b'*' | 0x80..))?;
    marked_power(text, spaced)
}

/// The slow path of [`power`]. `spaced` is `text` without its leading spaces, which are allowed
/// before `^` and `**` but not before a superscript.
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

/// Parses a leading integer with an optional sign, for use as an exponent or a power.
#[inline]
pub(in crate::text::read) fn integer(text: &str) -> Option<(i32, &str)> {
    let (negative, text) = sign(text);
    let (digits, rest) = split_digits(text);
    let magnitude = saturating(digits.bytes().map(|digit| i32::from(digit - b'0')));
    (!digits.is_empty()).then_some((if negative { -magnitude } else { magnitude }, rest))
}

/// Combines digits into a number, capped far above any usable exponent so that it cannot overflow.
fn saturating(digits: impl Iterator<Item = i32>) -> i32 {
    digits.fold(0, |value, digit| (value * 10 + digit).min(100_000))
}
