//! Parses and formats a plain decimal number, such as `-12.5` or `1.25e-3`, in very little code.

use core::fmt::{self, Write};

use super::float;
use crate::error::{Error, error};
use crate::quantity::Exact;
use crate::text::DecimalMark;
use crate::text::number::{Decimal, Numeral};
use crate::text::wide_integer::{divide, multiply};

/// Parses the number that `text` starts with, and returns it with the remaining text. `inf` is
/// accepted if `takes_infinity` is set.
///
/// The caller must limit `text` to [`MAX_TEXT`](crate::text::MAX_TEXT) bytes.
pub(crate) fn read_number(
    text: &str,
    mark: DecimalMark,
    takes_infinity: bool,
) -> Result<(Numeral, &str), Error> {
    let (is_negative, unsigned) = sign(text.as_bytes());
    let (magnitude, decimal, rest) = match unsigned {
        [b'i', b'n', b'f', rest @ ..] if takes_infinity && matches!(rest, [] | [b' ', ..]) => {
            (f64::INFINITY, None, rest)
        }
        _ => {
            let (decimal, rest) = read_decimal(unsigned, mark)?;
            let magnitude = float::to_f64(decimal)
                .ok_or_else(|| error!(Syntax, "the exponent is out of range"))?;
            (magnitude, Some(decimal), rest)
        }
    };
    let value = if is_negative { -magnitude } else { magnitude };
    Ok((Numeral { value, decimal }, text.get(text.len() - rest.len()..).unwrap_or_default()))
}

/// Parses unsigned digits, with an optional decimal mark and an optional exponent.
fn read_decimal(mut rest: &[u8], mark: DecimalMark) -> Result<(Decimal, &[u8]), Error> {
    // `digits` is a `u128` as bytes. `places` counts the decimals, once the mark has been seen.
    let (mut digits, mut places, mut has_digits, mut overflow) = ([0; 16], None, false, 0);
    loop {
        match *rest {
            [digit @ b'0'..=b'9', ..] => {
                overflow |= multiply(&mut digits, 10, (digit - b'0').into());
                (places, has_digits) = (places.map(|places| places + 1), true);
            }
            [point, b'0'..=b'9', ..] if point == mark.char() as u8 && places.is_none() => {
                places = Some(0);
            }
            _ => break,
        }
        rest = &rest[1..];
    }
    if !has_digits {
        return Err(not_a_number(mark));
    }
    let (power, rest) = power_of_ten(rest).unwrap_or((0, rest));
    match overflow {
        0 => Ok((
            Decimal { digits: u128::from_le_bytes(digits), exponent: power - places.unwrap_or(0) },
            rest,
        )),
        _ => Err(error!(TooLarge, "a number has at most 38 digits")),
    }
}

/// The error for text that is not a plain decimal number.
pub(crate) fn not_a_number(mark: DecimalMark) -> Error {
    match mark {
        DecimalMark::Point => error!(Syntax, "write a plain number, such as 1250.5"),
        DecimalMark::Comma => error!(Syntax, "write a plain number, such as 1250,5"),
    }
}

/// Splits off a leading `+` or `-`. The `bool` is whether the number is negative.
fn sign(text: &[u8]) -> (bool, &[u8]) {
    match text {
        [sign @ (b'-' | b'+'), rest @ ..] => (*sign == b'-', rest),
        _ => (false, text),
    }
}

/// Parses an exponent of at most three digits, such as `e-3`.
fn power_of_ten(text: &[u8]) -> Option<(i32, &[u8])> {
    let [b'e' | b'E', signed @ ..] = text else { return None };
    let (is_negative, digits) = sign(signed);
    let (mut power, mut rest) = (0, digits);
    while let [digit @ b'0'..=b'9', later @ ..] = rest
        && digits.len() - rest.len() < 3
    {
        (power, rest) = (power * 10 + i32::from(digit - b'0'), later);
    }
    (rest.len() < digits.len()).then_some((if is_negative { -power } else { power }, rest))
}

/// A finite number as decimal digits, ready to be written.
#[derive(Clone, Copy)]
pub(crate) struct PlainNumber {
    is_negative: bool,
    decimal: Decimal,
}

impl PlainNumber {
    /// Finds the fewest digits that parse back to `number`. `round_to_type` rounds an `f64` to the
    /// type that `number` came from, such as `f32`.
    pub fn of_float(number: f64, round_to_type: fn(f64) -> f64) -> Self {
        Self {
            is_negative: number.is_sign_negative(),
            decimal: float::shortest(number, round_to_type),
        }
    }

    /// Creates the number `whole · 10^exponent`.
    pub fn of_integer(whole: Exact, exponent: i32) -> Self {
        let (is_negative, digits) = match whole {
            Exact::Negative(integer) => (true, integer.unsigned_abs()),
            Exact::Natural(integer) => (false, integer),
        };
        Self { is_negative, decimal: Decimal { digits, exponent } }
    }

    /// Writes the number, with no trailing zeros after the decimal mark.
    ///
    /// An exponent is used for a magnitude below 1e-5, and for a magnitude of 1e16 or more that
    /// would need zeros added after its digits.
    pub fn write(&self, out: &mut dyn Write, mark: DecimalMark) -> fmt::Result {
        // `digits` is least significant first, and `digits[0]` is worth `10^exponent`.
        let (mut bytes, mut digits, mut len) = (self.decimal.digits.to_le_bytes(), [0; 39], 0);
        for (index, digit) in (1..).zip(&mut digits) {
            *digit = divide(&mut bytes, 10) as u8;
            len = if *digit > 0 { index } else { len };
        }
        let mut exponent = if len > 0 { self.decimal.exponent } else { 0 };
        // `first` is the power of ten of the leading digit, and `power` is what follows the `e`.
        let first = exponent + len - 1;
        let power = if first < -5 || first > 15 && exponent > 0 { first } else { 0 };
        exponent -= power;
        out.write_str(if self.is_negative { "-" } else { "" })?;
        let zeros = digits.iter().position(|digit| *digit > 0).unwrap_or(0) as i32;
        for place in ((exponent + zeros).min(0)..=(first - power).max(0)).rev() {
            if place == -1 {
                out.write_char(mark.char())?;
            }
            let digit = digits.get((place - exponent) as usize).unwrap_or(&0);
            out.write_char((b'0' + digit).into())?;
        }
        if power == 0 {
            return Ok(());
        }
        out.write_str("e")?;
        Self::of_integer(Exact::signed(power.into()), 0).write(out, mark)
    }
}

#[cfg(test)]
mod tests {
    extern crate std;

    use std::string::String;

    use super::{DecimalMark, Exact, PlainNumber};

    fn written(digits: PlainNumber) -> String {
        let mut text = String::new();
        digits.write(&mut text, DecimalMark::Point).unwrap();
        text
    }

    #[test]
    fn a_float_is_written_in_full_unless_it_is_very_large_or_small() {
        for text in ["0", "-0", "1000", "12.5", "-0.00001", "9.9e-6", "1e16", "5e-324", "1.25e308"]
        {
            assert_eq!(written(PlainNumber::of_float(text.parse().unwrap(), |read| read)), text);
        }
    }

    #[test]
    fn an_integer_keeps_every_digit() {
        let largest = PlainNumber::of_integer(Exact::Natural(u128::MAX), 0);
        assert_eq!(written(largest), "340282366920938463463374607431768211455");
        assert_eq!(written(PlainNumber::of_integer(Exact::Natural(1_500_000_000), -9)), "1.5");
        assert_eq!(written(PlainNumber::of_integer(Exact::Natural(0), -9)), "0");
    }
}
