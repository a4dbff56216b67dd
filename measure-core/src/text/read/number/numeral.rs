//! A number that has been read: its float, and its digits where they are known.

use core::fmt::Write;

use crate::convert::paper;
use crate::text::Buffer;
use crate::text::read::fault::Cause;
use crate::unit::POWERS_OF_TEN;

/// With no more digits than these, a number is a quotient of two exact operands, and is rounded
/// once.
pub(super) const SHORT: usize = 15;

/// `digits · 10^exponent`, with no rounding.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Decimal {
    pub digits: u128,
    pub exponent: i32,
}

/// A number that has been read.
#[derive(Clone, Copy, Debug)]
pub struct Numeral {
    /// The nearest float.
    pub value: f64,
    /// The magnitude, unless it was a fraction or had too many digits.
    pub(crate) decimal: Option<Decimal>,
}

impl Numeral {
    pub(in crate::text::read) const ZERO: Self =
        Self { value: 0.0, decimal: Some(Decimal { digits: 0, exponent: 0 }) };

    /// Whether it was written with decimal places, even zeros.
    pub(in crate::text::read) fn has_point(&self) -> bool {
        self.decimal.is_none_or(|decimal| decimal.exponent < 0)
    }

    /// The product, which is rounded once if the digits of both are known.
    pub(in crate::text::read) fn times(&self, scale: &Self) -> Result<Self, Cause<'static>> {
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
    pub(in crate::text::read) fn of_float(number: f64) -> Option<Self> {
        let value = number.abs();
        let decimal = POWERS_OF_TEN.iter().enumerate().find_map(|(places, power)| {
            let digits = paper::round(value * power);
            let limit = if places == 0 { paper::EXACT_INTEGERS } else { POWERS_OF_TEN[SHORT] };
            let decimal = Decimal { digits: digits as u128, exponent: -(places as i32) };
            (digits < limit && digits / power == value).then_some(decimal)
        });
        decimal.map(|decimal| Self { value, decimal: Some(decimal) })
    }
}

/// The digits as a decimal, and whether all of them fit.
pub(super) fn accumulate(whole: &str, decimals: &str) -> (Decimal, bool) {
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

pub(super) fn to_f64(Decimal { digits, exponent }: Decimal) -> Result<f64, Cause<'static>> {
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
