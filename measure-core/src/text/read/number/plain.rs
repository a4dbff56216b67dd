//! The fast path for the most common numbers: digits with at most one decimal mark, such as `12.5`.

use super::numeral::{Decimal, Numeral, SHORT_DIGITS};
use crate::text::read::options::DecimalMark;
use crate::unit::POWERS_OF_TEN;

/// The leading digits of some text, on both sides of an optional decimal mark.
struct DigitRun {
    /// All the digits as one integer. It wraps around if there are too many.
    digits: u64,
    /// The number of digits before the decimal mark.
    whole: usize,
    /// The number of digits after the decimal mark.
    places: usize,
    /// The length in bytes, including the decimal mark.
    len: usize,
}

impl DigitRun {
    /// The most digits that the fast path handles.
    const LONGEST: usize = 40;

    /// Returns `None` if `text` does not start with a digit, or no digit follows the decimal mark.
    #[inline(always)]
    fn read(text: &[u8], mark: Option<DecimalMark>) -> Option<Self> {
        // Room for the mark and one digit too many, which shows that the number is too long.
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

    /// The value, if there are few enough digits for one division to give the nearest `f64`.
    #[inline(always)]
    fn short_value(&self) -> Option<f64> {
        let is_short = self.whole + self.places <= SHORT_DIGITS;
        is_short.then(|| self.digits as i64 as f64 / POWERS_OF_TEN[self.places])
    }
}

/// Parses a simple number such as `-12.5`, and returns it with the remaining text.
///
/// The caller must check that the remaining text does not continue the number, as `e3` or `/2`
/// would. `None` means only that this fast path does not apply.
#[inline(always)]
pub fn plain(text: &str, mark: Option<DecimalMark>) -> Option<(f64, &str)> {
    let start = usize::from(text.starts_with('-'));
    let run = DigitRun::read(&text.as_bytes()[start..], mark)?;
    let (number, rest) = text.split_at_checked(start + run.len)?;
    match run.short_value() {
        Some(value) => Some((if start == 1 { -value } else { value }, rest)),
        None if run.whole + run.places > DigitRun::LONGEST || mark == Some(DecimalMark::Comma) => {
            None
        }
        None => Some((number.parse().ok()?, rest)),
    }
}

/// Parses an unsigned number of up to [`SHORT_DIGITS`] digits. Returns `None` if the text after
/// it might continue the number.
#[inline]
pub(super) fn short(text: &str, mark: Option<DecimalMark>) -> Option<(Numeral, &str)> {
    let run = DigitRun::read(text.as_bytes(), mark)?;
    let (value, rest) = (run.short_value()?, text.get(run.len..)?);
    // A letter ends the number, except in `4e3`, `4 x 10^3` and `4 and 1/2`.
    let ends = match rest.as_bytes() {
        [] => true,
        [b'e' | b'E' | b'x' | b'X', ..] | [b' ', b'x' | b'X', ..] => false,
        [b' ', b'a', b'n', b'd', b' ', ..] => false,
        [b' ', next, ..] | [next, ..] => next.is_ascii_alphabetic(),
    };
    let decimal = Decimal { digits: run.digits.into(), exponent: -(run.places as i32) };
    ends.then_some((Numeral { value, decimal: Some(decimal) }, rest))
}
