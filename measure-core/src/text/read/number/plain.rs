//! Digits with at most a decimal mark, which most numbers are, at speed.

use super::numeral::{Decimal, Numeral, SHORT};
use crate::text::read::options::DecimalMark;
use crate::unit::POWERS_OF_TEN;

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
        let is_short = self.whole + self.places <= SHORT;
        is_short.then(|| self.digits as i64 as f64 / POWERS_OF_TEN[self.places])
    }
}

/// Reads `-12.5`, the usual case, at speed. The caller must see that what follows ends the number.
#[inline(always)]
pub fn plain(text: &str, mark: Option<DecimalMark>) -> Option<(f64, &str)> {
    let start = usize::from(text.starts_with('-'));
    let run = Run::read(&text.as_bytes()[start..], mark)?;
    let (number, rest) = text.split_at_checked(start + run.len)?;
    match run.short_value() {
        Some(value) => Some((if start == 1 { -value } else { value }, rest)),
        None if run.whole + run.places > Run::LONGEST || mark == Some(DecimalMark::Comma) => None,
        None => Some((number.parse().ok()?, rest)),
    }
}

/// Reads a short number with no sign, if nothing after it could go on with it.
#[inline]
pub(super) fn short(text: &str, mark: Option<DecimalMark>) -> Option<(Numeral, &str)> {
    let run = Run::read(text.as_bytes(), mark)?;
    let (value, rest) = (run.short_value()?, text.get(run.len..)?);
    // A number goes on in a letter only as `4e3`, `4 x 10^3` or `4 and 1/2` does.
    let ends = match rest.as_bytes() {
        [] => true,
        [b'e' | b'E' | b'x' | b'X', ..] | [b' ', b'x' | b'X', ..] => false,
        [b' ', b'a', b'n', b'd', b' ', ..] => false,
        [b' ', next, ..] | [next, ..] => next.is_ascii_alphabetic(),
    };
    let decimal = Decimal { digits: run.digits.into(), exponent: -(run.places as i32) };
    ends.then_some((Numeral { value, decimal: Some(decimal) }, rest))
}
