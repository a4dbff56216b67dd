//! Numbers as people write them.

use core::fmt::Write;

use super::fault::{Cause, MAX_TEXT};
use super::options::DecimalMark;
use super::spelling::{SUPERSCRIPTS, after, canonical, skip_spaces, split_first};
use crate::convert::paper;
use crate::quantity::Exact;
use crate::text::Buffer;
use crate::unit::POWERS_OF_TEN;

/// `digits · 10^exponent`, with no rounding.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Decimal {
    pub digits: u128,
    pub exponent: i32,
}

/// A number that has been read.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Numeral {
    pub value: f64,
    /// The magnitude, unless it was a fraction or had too many digits.
    pub decimal: Option<Decimal>,
}

impl Numeral {
    pub(super) const ZERO: Self =
        Self { value: 0.0, decimal: Some(Decimal { digits: 0, exponent: 0 }) };

    /// Whether it was written with decimal places, even zeros.
    pub(super) fn has_point(&self) -> bool {
        self.decimal.is_none_or(|decimal| decimal.exponent < 0)
    }

    /// The product, which is rounded once if the digits of both are known.
    pub(super) fn times(&self, scale: &Self) -> Result<Self, Cause<'static>> {
        let decimal = self.decimal.zip(scale.decimal).and_then(|(a, b)| {
            Some(Decimal {
                digits: a.digits.checked_mul(b.digits)?,
                exponent: a.exponent + b.exponent,
            })
        });
        let rough = self.value * scale.value;
        let value = decimal.map_or(Ok(paper::product(rough)), to_f64);
        match value.ok().filter(|value| value.is_finite() && (*value != 0.0 || self.value == 0.0)) {
            Some(value) => Ok(Self { value, decimal }),
            None => Err(Cause::OutOfScale { is_large: rough > 1.0 }),
        }
    }

    /// The digits that a float was typed with, if it has few enough to tell.
    pub(super) fn of_float(number: f64) -> Option<Self> {
        let value = number.abs();
        let decimal = POWERS_OF_TEN.iter().enumerate().find_map(|(places, power)| {
            let digits = paper::round(value * power);
            let limit = if places == 0 { paper::EXACT_INTEGERS } else { POWERS_OF_TEN[Run::SHORT] };
            let decimal = Decimal { digits: digits as u128, exponent: -(places as i32) };
            (digits < limit && digits / power == value).then_some(decimal)
        });
        decimal.map(|decimal| Self { value, decimal: Some(decimal) })
    }

    /// The number, if it is a whole one of at most 128 bits.
    pub fn exact(&self) -> Option<Exact> {
        let Decimal { digits, exponent } = self.decimal?;
        let power = 10_u128.checked_pow(exponent.unsigned_abs());
        let magnitude = match exponent {
            _ if digits == 0 => return Some(Exact::Natural(0)),
            0.. => digits.checked_mul(power?)?,
            _ => power.filter(|power| digits % power == 0).map(|power| digits / power)?,
        };
        if self.value < 0.0 {
            0_i128.checked_sub_unsigned(magnitude).map(Exact::Negative)
        } else {
            Some(Exact::Natural(magnitude))
        }
    }
}

/// The digits that a text starts with, and those after one decimal mark.
struct Run {
    /// All of them, if there are few enough.
    digits: u64,
    whole: usize,
    places: usize,
    /// In bytes, with the mark.
    len: usize,
}

impl Run {
    /// With no more than these, the number is a quotient of two exact operands, and is rounded
    /// once.
    const SHORT: usize = 15;
    const LONGEST: usize = 40;

    /// `None` unless there are digits before the mark, and after it if it is there.
    #[inline(always)]
    fn read(text: &[u8], mark: Option<DecimalMark>) -> Option<Self> {
        let bytes = &text[..text.len().min(Self::LONGEST + 2)];
        let (mut digits, mut len) = (0_u64, 0);
        let mut take_digits = |len: &mut usize| {
            let from = *len;
            while let Some(digit @ 0..=9) = bytes.get(*len).map(|byte| byte.wrapping_sub(b'0')) {
                digits = digits.wrapping_mul(10).wrapping_add(u64::from(digit));
                *len += 1;
            }
            *len - from
        };
        let (whole, mut places) = (take_digits(&mut len), 0);
        if bytes.get(len) == Some(&(mark.unwrap_or(DecimalMark::Point).char() as u8)) {
            len += 1;
            places = take_digits(&mut len);
        }
        (whole > 0 && (places > 0 || len == whole)).then_some(Self { digits, whole, places, len })
    }

    #[inline(always)]
    fn short_value(&self) -> Option<f64> {
        let is_short = self.whole + self.places <= Self::SHORT;
        is_short.then(|| self.digits as i64 as f64 / POWERS_OF_TEN[self.places])
    }
}

/// Reads `-12.5`, the usual case, at speed. The caller must see that what follows ends the number.
#[inline(always)]
pub(crate) fn plain(text: &str, mark: Option<DecimalMark>) -> Option<(f64, &str)> {
    let start = usize::from(text.starts_with('-'));
    let run = Run::read(&text.as_bytes()[start..], mark)?;
    let (number, rest) = text.split_at_checked(start + run.len)?;
    match run.short_value() {
        Some(value) => Some((if start == 1 { -value } else { value }, rest)),
        None if run.whole + run.places > Run::LONGEST || mark == Some(DecimalMark::Comma) => None,
        None => Some((number.parse().ok()?, rest)),
    }
}

/// Reads a number with its sign, and returns what follows it.
pub(crate) fn signed(text: &str, mark: Option<DecimalMark>) -> Result<(Numeral, &str), Cause<'_>> {
    let (negative, text) = sign(text);
    let (mut numeral, rest) = unsigned(text, mark)?;
    if negative {
        numeral.value = -numeral.value;
    }
    Ok((numeral, rest))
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
pub(super) fn starts_number(text: &str) -> bool {
    match text.as_bytes() {
        [b'0'..=b'9', ..] | [b'.', b'0'..=b'9', ..] => true,
        [0x80..=0xff, ..] => vulgar(text).is_some(),
        _ => false,
    }
}

#[inline]
pub(super) fn unsigned(
    text: &str,
    mark: Option<DecimalMark>,
) -> Result<(Numeral, &str), Cause<'_>> {
    // A number goes on in a letter only as `4e3` or `4 x 10^3` does.
    let ends = |rest: &str| match rest.as_bytes() {
        [] => true,
        [b'e' | b'E' | b'x' | b'X', ..] | [b' ', b'x' | b'X', ..] => false,
        [b' ', next, ..] | [next, ..] => next.is_ascii_alphabetic(),
    };
    if let Some(run) = Run::read(text.as_bytes(), mark)
        && let (Some(value), Some(rest)) = (run.short_value(), text.get(run.len..))
        && ends(rest)
    {
        let decimal = Decimal { digits: run.digits.into(), exponent: -(run.places as i32) };
        return Ok((Numeral { value, decimal: Some(decimal) }, rest));
    }
    in_any_form(text, mark)
}

fn in_any_form(text: &str, mark: Option<DecimalMark>) -> Result<(Numeral, &str), Cause<'_>> {
    if let Some((fraction, rest)) = fraction(text) {
        if fraction.may_be_a_pair() {
            let pair = &text[..text.len() - rest.len()];
            return Err(Cause::TwoSenses(pair, "one of the two values, or a decimal number"));
        }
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

#[inline]
pub(super) fn sign(text: &str) -> (bool, &str) {
    match split_first(text) {
        Some(('-', rest)) => (true, rest),
        Some(('+', rest)) => (false, rest),
        _ => (false, text),
    }
}

#[inline]
pub(super) fn split_digits(text: &str) -> (&str, &str) {
    text.split_at(text.bytes().take_while(u8::is_ascii_digit).count())
}

/// The length of the digits, marks and group separators that `text` starts with.
fn extent(text: &str) -> usize {
    let (mut run, mut rest) = split_digits(text);
    let mut after_mark = false;
    while let Some((separator, tail)) = split_first(rest) {
        let (next, tail) = split_digits(tail);
        let is_group = || {
            let may_be_short = after_mark && run.len() == 3 && separator != '\'';
            // A numerator, the `1` of `1/s` and the inches of `5'100"` are not groups.
            let is_taken = matches!(split_first(tail), Some(('/', below)) if next == "1" || starts_number(below))
                || separator == '\''
                    && matches!(split_first(tail), Some(('"' | '\'', s)) if !starts_number(s));
            (if after_mark { 3..=3 } else { 1..=3 }).contains(&run.len())
                && (next.len() == 3 || may_be_short && next.len() < 3)
                && !is_taken
        };
        match separator {
            _ if next.is_empty() => break,
            '.' | ',' => after_mark = true,
            ' ' | '_' | '\'' if is_group() => {}
            _ => break,
        }
        (run, rest) = (next, tail);
    }
    text.len() - rest.len()
}

/// Which character of `token` is its decimal mark, if it has one.
fn decimal_mark(token: &str, option: Option<DecimalMark>) -> Result<Option<char>, Cause<'_>> {
    if let Some(mark) = option {
        return Ok(Some(mark.char()));
    }
    let Some(at) = token.rfind(['.', ',']) else { return Ok(None) };
    let (before, last) = (&token[..at], token.as_bytes()[at] as char);
    if before.contains(last) {
        return Ok(None);
    }
    if last == ',' && is_grouped_well(token) { Err(Cause::TwoMarks(token)) } else { Ok(Some(last)) }
}

/// Whether the digits are ungrouped, in threes, or in the Indian twos before a last three.
fn is_grouped_well(whole: &str) -> bool {
    let mut separators = whole.chars().filter(|c| !c.is_ascii_digit()).map(canonical);
    let Some(separator) = separators.next() else { return true };
    let mut groups = whole.split(|c: char| !c.is_ascii_digit()).map(str::len);
    let (first, last) = (groups.next().unwrap_or(0), groups.next_back());
    let in_threes = first <= 3 && groups.clone().all(|len| len == 3);
    let in_twos = separator == ',' && first <= 2 && groups.all(|len| len == 2);
    separators.all(|other| other == separator)
        && first > 0
        && !whole.starts_with('0')
        && last == Some(3)
        && (in_threes || in_twos)
}

/// The digits as a decimal, and whether all of them fit.
fn accumulate(whole: &str, decimals: &str) -> (Decimal, bool) {
    let places = decimals.bytes().filter(u8::is_ascii_digit).count();
    let (mut decimal, mut is_exact) = (Decimal { digits: 0, exponent: -(places as i32) }, true);
    let mut is_full = false;
    for digit in whole.bytes().chain(decimals.bytes()).filter(u8::is_ascii_digit) {
        let longer =
            decimal.digits.checked_mul(10).and_then(|d| d.checked_add((digit - b'0').into()));
        match longer.filter(|_| !is_full) {
            Some(digits) => decimal.digits = digits,
            None => {
                (is_full, decimal.exponent) = (true, decimal.exponent + 1);
                is_exact &= digit == b'0';
            }
        }
    }
    (decimal, is_exact)
}

fn to_f64(Decimal { digits, exponent }: Decimal) -> Result<f64, Cause<'static>> {
    // Two exact operands give a result that is rounded once.
    if let Some(power) =
        POWERS_OF_TEN.get(exponent.unsigned_abs() as usize).filter(|_| digits < 1 << 53)
    {
        let digits = digits as i64 as f64;
        return Ok(if exponent < 0 { digits / power } else { digits * power });
    }
    let mut text = Buffer::<64>::new();
    let value = write!(text, "{digits}e{exponent}").ok().and_then(|()| text.as_str().parse().ok());
    value.filter(|x: &f64| x.is_finite() && (*x != 0.0 || digits == 0)).ok_or(Cause::OutOfRange)
}

/// Reads `e3` or `× 10^3`.
fn exponent(text: &str) -> Option<(i32, &str)> {
    if let Some(rest) = text.strip_prefix(['e', 'E']) {
        return integer(rest);
    }
    let (times, rest) = split_first(skip_spaces(text))?;
    power(rest.trim_start().strip_prefix("10").filter(|_| matches!(times, '*' | 'x' | 'X'))?)
}

/// Reads `^-3`, `**3`, `^(-3)` or `⁻³`.
#[inline]
pub(super) fn power(text: &str) -> Option<(i32, &str)> {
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
pub(super) fn integer(text: &str) -> Option<(i32, &str)> {
    let (negative, text) = sign(text);
    let (digits, rest) = split_digits(text);
    let magnitude = saturating(digits.bytes().map(|digit| i32::from(digit - b'0')));
    (!digits.is_empty()).then_some((if negative { -magnitude } else { magnitude }, rest))
}

/// Stops growing far past any exponent that can be used.
fn saturating(digits: impl Iterator<Item = i32>) -> i32 {
    digits.fold(0, |value, digit| (value * 10 + digit).min(100_000))
}

struct Fraction {
    above: u64,
    below: u64,
}

impl Fraction {
    /// Data sheets write two values as `50/60 Hz` or `277/480 V`. A true fraction is in small or
    /// lowest terms, or counts the halvings of a ruler.
    fn may_be_a_pair(&self) -> bool {
        let (mut common, mut rest) = (self.above, self.below);
        while rest != 0 {
            (common, rest) = (rest, common % rest);
        }
        self.above.min(self.below) >= 10
            && !self.below.is_power_of_two()
            && (common > 1 || self.above >= 100)
    }

    fn plus(&self, whole: u128) -> Result<Numeral, Cause<'static>> {
        if self.below == 0 {
            return Err(Cause::Syntax("a fraction cannot have 0 under the line"));
        }
        if whole > 0 && self.above >= self.below {
            return Err(Cause::Syntax("the fraction after a whole number must be less than 1"));
        }
        let above =
            whole.checked_mul(self.below.into()).and_then(|n| n.checked_add(self.above.into()));
        Ok(Numeral {
            value: above.ok_or(Cause::OutOfRange)? as f64 / self.below as f64,
            decimal: None,
        })
    }
}

/// Reads `3/8` or `⅜`.
fn fraction(text: &str) -> Option<(Fraction, &str)> {
    vulgar(text).or_else(|| {
        let (above, rest) = split_digits(text);
        let (below, rest) = split_digits(after(rest, '/')?);
        Some((Fraction { above: above.parse().ok()?, below: below.parse().ok()? }, rest))
    })
}

/// Reads the fraction of `2 1/2`, `2-1/2` or `2½`.
fn fraction_after_whole(text: &str) -> Option<(Fraction, &str)> {
    fraction(after(text, '-').unwrap_or(skip_spaces(text)))
}

fn vulgar(text: &str) -> Option<(Fraction, &str)> {
    #[rustfmt::skip]
    const FRACTIONS: [(char, u8, u8); 18] = [
        ('½', 1, 2), ('⅓', 1, 3), ('⅔', 2, 3), ('¼', 1, 4), ('¾', 3, 4), ('⅕', 1, 5), ('⅖', 2, 5),
        ('⅗', 3, 5), ('⅘', 4, 5), ('⅙', 1, 6), ('⅚', 5, 6), ('⅐', 1, 7), ('⅛', 1, 8), ('⅜', 3, 8),
        ('⅝', 5, 8), ('⅞', 7, 8), ('⅑', 1, 9), ('⅒', 1, 10),
    ];
    let (c, rest) = split_first(text).filter(|(c, _)| !c.is_ascii())?;
    let &(_, above, below) = FRACTIONS.iter().find(|fraction| fraction.0 == c)?;
    Some((Fraction { above: above.into(), below: below.into() }, rest))
}
