//! Parses numbers in the forms that people write: `-12.5`, `1.234,5`, `2 1/2`, `4.2×10³`.
//!
//! Most functions here parse the start of the text and return the rest. The result is a
//! [`Numeral`], which keeps the exact digits as well as the nearest `f64`. A `mark` argument is the
//! parser's decimal mark option; with `None`, the mark is inferred from the number.
//!
//! [`plain`](mod@plain) is the fast path for simple numbers. Anything else goes to [`in_any_form`].
//! Given `1.234,5e3 m`, it has [`groups`] find that the digits are `1.234,5` and that the comma is
//! the decimal mark, [`power`](mod@power) parse `e3`, and [`numeral`] round 12345 × 10² to an
//! `f64`. [`fraction`](mod@fraction) parses fractions, and [`pair`] refuses a `50/60` that only
//! looks like one.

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
use groups::{decimal_mark, digits_len, is_grouped_well};
use numeral::{accumulate, to_f64};
use power::exponent;

use super::error::{Cause, MAX_TEXT};
use super::options::DecimalMark;
use super::spelling::{after, skip_spaces, starts_word};

/// Parses a number with an optional sign, and returns it with the remaining text.
pub(crate) fn signed(text: &str, mark: Option<DecimalMark>) -> Result<(Numeral, &str), Cause<'_>> {
    let (negative, text) = sign(text);
    let (mut numeral, rest) = unsigned(text, mark)?;
    if negative {
        numeral.value = -numeral.value;
    }
    Ok((numeral, rest))
}

/// Parses an unsigned number, and returns it with the text from the start of its unit.
///
/// A hyphen may join the number to its unit, as in `6-inch`, with two exceptions. The number must
/// not contain a space, since `2 100-g` means two items of 100 g. And the unit must not end in a
/// digit, since the `-3` of `5-foot-3` would be taken for a power.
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

/// Parses text that must contain a number and nothing else.
pub(crate) fn number_only(text: &str, mark: Option<DecimalMark>) -> Result<Numeral, Cause<'_>> {
    if text.len() > MAX_TEXT {
        return Err(Cause::TooLong);
    }
    match signed(text.trim(), mark)? {
        (numeral, "") => Ok(numeral),
        _ => Err(Cause::Syntax("expected a number and nothing else")),
    }
}

/// Parses digits with optional decimals after a point or a comma, for notations that never group
/// digits, such as `1:30:00.5`. Returns `None` if `text` does not start with a digit, and
/// `Some(Err(_))` if the number is out of the range of an `f64`.
pub(super) fn decimal(text: &str) -> Option<Result<(Numeral, &str), Cause<'static>>> {
    let (whole, rest) = split_digits(text);
    let (decimals, tail) = split_digits(rest.strip_prefix(['.', ',']).unwrap_or_default());
    let rest = if decimals.is_empty() { rest } else { tail };
    (!whole.is_empty()).then(|| Ok((of_digits(whole, decimals)?, rest)))
}

/// Builds a number from the digits before and after its decimal mark.
pub(super) fn of_digits(whole: &str, decimals: &str) -> Result<Numeral, Cause<'static>> {
    let (decimal, is_exact) = accumulate(whole, decimals);
    Ok(Numeral { value: to_f64(decimal)?, decimal: is_exact.then_some(decimal) })
}

/// Parses an unsigned number, and returns it with the remaining text.
#[inline]
pub(super) fn unsigned(
    text: &str,
    mark: Option<DecimalMark>,
) -> Result<(Numeral, &str), Cause<'_>> {
    plain::short(text, mark).map_or_else(|| in_any_form(text, mark), Ok)
}

/// The slow path of [`unsigned`], which handles fractions, digit groups and exponents.
fn in_any_form(text: &str, mark: Option<DecimalMark>) -> Result<(Numeral, &str), Cause<'_>> {
    if let Some((fraction, rest)) = fraction(text) {
        refuse_pair(text, None)?;
        return Ok((fraction.plus(0)?, rest));
    }
    let (token, mut rest) = text.split_at(digits_len(text));
    if token.is_empty() {
        return Err(Cause::NoNumber { needs_unit: false });
    }
    let point = decimal_mark(token, mark)?;
    let (whole, decimals) = point.and_then(|point| token.split_once(point)).unwrap_or((token, ""));
    if !is_grouped_well(whole) || decimals.contains(['.', ',']) {
        return Err(Cause::Syntax(match mark {
            Some(DecimalMark::Point) => {
                "use a point for decimals, and group digits only in threes, as in `1,234.5`"
            }
            Some(DecimalMark::Comma) => {
                "use a comma for decimals, and group digits only in threes, as in `1.234,5`"
            }
            None => {
                "write the number with one decimal mark at most, and group digits only in threes, as in `1,234.5`"
            }
        }));
    }
    let (mut decimal, is_exact) = accumulate(whole, decimals);
    if token.len() == whole.len() {
        // There is no decimal mark, so a fraction may follow. A nonzero exponent here means that
        // the whole number had too many digits to keep.
        if let Some((fraction, rest)) = fraction_after_whole(rest)
            && decimal.exponent == 0
        {
            return Ok((fraction.plus(decimal.digits)?, rest));
        }
        // Skip a trailing point, as in `7. kg`.
        rest = rest.strip_prefix('.').filter(|_| mark != Some(DecimalMark::Comma)).unwrap_or(rest);
    }
    if let Some((exponent, tail)) = exponent(rest) {
        (decimal.exponent, rest) = (decimal.exponent + exponent, tail);
    } else if let Some((exponent, tail)) = power(rest).filter(|_| token == "10") {
        // A bare power of ten, such as `10^3` or `10³`.
        (decimal, rest) = (Decimal { digits: 1, exponent }, tail);
    }
    Ok((Numeral { value: to_f64(decimal)?, decimal: is_exact.then_some(decimal) }, rest))
}
