//! [`Numeral`], the result of parsing a number, and the conversion from decimal digits to an `f64`.

use core::fmt::Write;

use crate::convert::rounding;
use crate::text::Buffer;
use crate::text::read::error::Cause;
use crate::unit::POWERS_OF_TEN;

/// An `f64` holds any integer of up to this many digits exactly. A decimal that short can be
/// converted with one division by a power of ten, which rounds correctly.
pub(super) const SHORT_DIGITS: usize = 15;

/// The exact number `digits · 10^exponent`.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Decimal {
    pub digits: u128,
    pub exponent: i32,
}

/// A parsed number: the nearest `f64`, and the exact digits if they are known.
#[derive(Clone, Copy, Debug)]
pub struct Numeral {
    /// The nearest `f64`, with its sign.
    pub value: f64,
    /// The exact magnitude. `None` if the number was written as a fraction or had too many digits.
    pub(crate) decimal: Option<Decimal>,
}

impl Numeral {
    pub(in crate::text::read) const ZERO: Self =
        Self { value: 0.0, decimal: Some(Decimal { digits: 0, exponent: 0 }) };

    /// Whether the number may not be a plain integer: it has decimal places (even `1.0`), or its
    /// digits are not known.
    pub(in crate::text::read) fn may_have_decimals(&self) -> bool {
        self.decimal.is_none_or(|decimal| decimal.exponent < 0)
    }

    /// Multiplies by the scale of a table's column. If the digits of both numbers are known, the
    /// product is rounded only once.
    pub(in crate::text::read) fn times(&self, scale: &Self) -> Result<Self, Cause<'static>> {
        let decimal = self.decimal.zip(scale.decimal).and_then(|(a, b)| {
            Some(Decimal {
                digits: a.digits.checked_mul(b.digits)?,
                exponent: a.exponent + b.exponent,
            })
        });
        let rough = self.value * scale.value;
        let value = decimal.map_or(Ok(rounding::snap_product(rough)), to_f64);
        match value.ok().filter(|value| value.is_finite() && (*value != 0.0 || self.value == 0.0)) {
            Some(value) => Ok(Self { value, decimal }),
            None => Err(Cause::OutOfScale { is_large: rough > 1.0 }),
        }
    }

    /// Recovers the decimal digits of the magnitude of `number`, such as 1 × 10⁻¹ for `0.1`.
    /// Returns `None` if it has too many digits for an `f64` to identify them.
    pub(in crate::text::read) fn of_float(number: f64) -> Option<Self> {
        let value = number.abs();
        let decimal = POWERS_OF_TEN.iter().enumerate().find_map(|(places, power)| {
            let digits = rounding::round(value * power);
            let limit =
                if places == 0 { rounding::EXACT_INTEGERS } else { POWERS_OF_TEN[SHORT_DIGITS] };
            let decimal = Decimal { digits: digits as u128, exponent: -(places as i32) };
            (digits < limit && digits / power == value).then_some(decimal)
        });
        decimal.map(|decimal| Self { value, decimal: Some(decimal) })
    }
}

/// Combines the digits before and after the decimal mark, skipping group separators. The `bool` is
/// `false` if nonzero digits had to be dropped to fit a `u128`.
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

/// Rounds to the nearest `f64`. Fails if that overflows, or underflows to zero.
pub(super) fn to_f64(Decimal { digits, exponent }: Decimal) -> Result<f64, Cause<'static>> {
    // Both operands are exact here, so the result is correctly rounded.
    if let Some(power) =
        POWERS_OF_TEN.get(exponent.unsigned_abs() as usize).filter(|_| digits < 1 << 53)
    {
        let digits = digits as i64 as f64;
        return Ok(if exponent < 0 { digits / power } else { digits * power });
    }
    // Leave the hard cases to the parser in `core`.
    let mut text = Buffer::<64>::new();
    let value = write!(text, "{digits}e{exponent}").ok().and_then(|()| text.as_str().parse().ok());
    value.filter(|x: &f64| x.is_finite() && (*x != 0.0 || digits == 0)).ok_or(Cause::OutOfRange)
}
