//! Numbers as people write them.

mod digits;
mod fraction;
mod groups;
mod numeral;
mod pair;
mod plain;
mod power;

pub(crate) use digits::sign;
pub(super) use digits::split_digits;
pub(super) use fraction::starts_number;
pub(crate) use numeral::Decimal;
pub use numeral::Numeral;
pub(super) use pair::refuse_pair;
pub use plain::plain;
pub(super) use power::{integer, power};

use fraction::{fraction, fraction_after_whole};
use groups::{decimal_mark, extent, is_grouped_well};
use numeral::{accumulate, to_f64};
use power::exponent;

use super::fault::{Cause, MAX_TEXT};
use super::options::DecimalMark;
use super::spelling::{after, skip_spaces, starts_word};

/// Reads a number with its sign, and returns what follows it.
pub(crate) fn signed(text: &str, mark: Option<DecimalMark>) -> Result<(Numeral, &str), Cause<'_>> {
    let (negative, text) = sign(text);
    let (mut numeral, rest) = unsigned(text, mark)?;
    if negative {
        numeral.value = -numeral.value;
    }
    Ok((numeral, rest))
}

/// Reads a number with no sign, and returns the text from its unit on. A hyphen may join the two,
/// as in `6-inch`, but not after a group of digits: `2 100-g` is two things of 100 g. Nor may it
/// before a unit that ends in a digit, since the `-3` of `5-foot-3` is no power.
#[inline(always)]
pub(super) fn before_unit(
    text: &str,
    mark: Option<DecimalMark>,
) -> Result<(Numeral, &str), Cause<'_>> {
    if let Some((numeral, rest)) = plain::short(text, mark) {
        return Ok((numeral, skip_spaces(rest)));
    }
    let (numeral, rest) = in_any_form(text, mark)?;
    let is_grouped = || numeral.decimal.is_some() && text[..text.len() - rest.len()].contains(' ');
    let joined = after(rest, '-')
        .filter(|unit| starts_word(unit) && !is_grouped() && !unit.ends_with(char::is_numeric));
    Ok((numeral, joined.unwrap_or_else(|| skip_spaces(rest))))
}

/// Whether `text` starts with a number, after any spaces and a sign.
pub(super) fn starts_signed(text: &str) -> bool {
    starts_number(sign(text.trim_start()).1)
}

/// Reads text that is a number and nothing else.
pub(crate) fn whole_text(text: &str, mark: Option<DecimalMark>) -> Result<Numeral, Cause<'_>> {
    if text.len() > MAX_TEXT {
        return Err(Cause::TooLong);
    }
    match signed(text.trim(), mark)? {
        (numeral, "") => Ok(numeral),
        _ => Err(Cause::Syntax("expected a number and nothing else")),
    }
}

/// Reads digits, with decimals after a point or a comma: a field of a notation that never groups
/// them.
pub(super) fn decimal(text: &str) -> Option<Result<(Numeral, &str), Cause<'static>>> {
    let (whole, rest) = split_digits(text);
    let (decimals, tail) = split_digits(rest.strip_prefix(['.', ',']).unwrap_or_default());
    let rest = if decimals.is_empty() { rest } else { tail };
    (!whole.is_empty()).then(|| Ok((of_digits(whole, decimals)?, rest)))
}

/// The number that has these digits before its point, and these after it.
pub(super) fn of_digits(whole: &str, decimals: &str) -> Result<Numeral, Cause<'static>> {
    let (decimal, is_exact) = accumulate(whole, decimals);
    Ok(Numeral { value: to_f64(decimal)?, decimal: is_exact.then_some(decimal) })
}

#[inline]
pub(super) fn unsigned(
    text: &str,
    mark: Option<DecimalMark>,
) -> Result<(Numeral, &str), Cause<'_>> {
    plain::short(text, mark).map_or_else(|| in_any_form(text, mark), Ok)
}

fn in_any_form(text: &str, mark: Option<DecimalMark>) -> Result<(Numeral, &str), Cause<'_>> {
    if let Some((fraction, rest)) = fraction(text) {
        refuse_pair(text, None)?;
        return Ok((fraction.plus(0)?, rest));
    }
    let (token, mut rest) = text.split_at(extent(text));
    if token.is_empty() {
        return Err(Cause::Syntax("expected a number"));
    }
    let point = decimal_mark(token, mark)?;
    let (whole, decimals) = point.and_then(|point| token.split_once(point)).unwrap_or((token, ""));
    if !is_grouped_well(whole) || decimals.contains(['.', ',']) {
        return Err(Cause::Syntax(match mark {
            Some(DecimalMark::Point) => {
                "the decimal mark is a point here, and digits group in threes"
            }
            Some(DecimalMark::Comma) => {
                "the decimal mark is a comma here, and digits group in threes"
            }
            None => "a number has one decimal mark, and its digits group in threes",
        }));
    }
    let (mut decimal, is_exact) = accumulate(whole, decimals);
    if token.len() == whole.len() {
        if let Some((fraction, rest)) = fraction_after_whole(rest)
            && decimal.exponent == 0
        {
            return Ok((fraction.plus(decimal.digits)?, rest));
        }
        // As in `7. kg`.
        rest = rest.strip_prefix('.').filter(|_| mark != Some(DecimalMark::Comma)).unwrap_or(rest);
    }
    if let Some((exponent, tail)) = exponent(rest) {
        (decimal.exponent, rest) = (decimal.exponent + exponent, tail);
    } else if let Some((exponent, tail)) = power(rest).filter(|_| token == "10") {
        (decimal, rest) = (Decimal { digits: 1, exponent }, tail);
    }
    Ok((Numeral { value: to_f64(decimal)?, decimal: is_exact.then_some(decimal) }, rest))
}
