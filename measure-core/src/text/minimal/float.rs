//! Converts between decimal digits and an `f64` with correct rounding.
//!
//! This is slower than the routines in `core`, but takes far less flash.

use crate::text::number::Decimal;
use crate::text::wide_integer::{divide, multiply};

const FRACTION_BITS: i32 = 52;

/// The exponent of the smallest positive `f64`, which is 2⁻¹⁰⁷⁴.
const LEAST_EXPONENT: i32 = -1074;

/// Beyond this power of ten, any number of 38 digits overflows or underflows an `f64`.
const MAX_POWER: u32 = 370;

/// The number `bits · 2^exponent`. The highest bit is always set. The lowest is a sticky bit, which
/// is set if any nonzero bits were dropped.
struct Binary {
    bits: u64,
    exponent: i32,
}

impl Binary {
    /// Computes the leading 64 bits of `digits · 10^power`. `digits` must not be zero, and
    /// `|power|` must be at most [`MAX_POWER`].
    fn of(digits: u128, power: i32) -> Self {
        // 10^n is 5^n · 2^n. The twos go into the exponent, and each factor of 5 needs less than a
        // third of a byte. `ROOM` holds the digits, 64 bits of a quotient, and two spare bytes.
        const ROOM: usize = size_of::<u128>() + size_of::<u64>() + 2;
        let fives = power.unsigned_abs().min(MAX_POWER) as usize;
        let mut buffer = [0; ROOM + MAX_POWER as usize / 3];
        let bytes = &mut buffer[..ROOM + fives / 3];
        // Division needs room below the digits, and multiplication needs room above them.
        let places = if power < 0 { bytes.len() - size_of::<u128>() } else { 0 };
        bytes.iter_mut().skip(places).zip(digits.to_le_bytes()).for_each(|(to, from)| *to = from);
        // `divide` returns the remainder, and `multiply` the carry out of the top byte.
        let mut lost = 0;
        for _ in 0..fives {
            lost |= if power < 0 { divide(bytes, 5) } else { multiply(bytes, 5, 0) };
        }
        let len = bytes.iter().rposition(|byte| *byte != 0).map_or(0, |last| last + 1);
        let bytes = &mut bytes[..len];
        let (mut bits, mut exponent) = (0_u64, power + 8 * (len as i32 - places as i32));
        // Shift bits out of the top of `bytes` until 64 significant ones are collected.
        while bits >> 63 == 0 {
            (bits, exponent) = (bits << 1 | u64::from(multiply(bytes, 2, 0)), exponent - 1);
        }
        let is_inexact = lost != 0 || bytes.iter().any(|byte| *byte != 0);
        Self { bits: bits | u64::from(is_inexact), exponent }
    }

    /// Divides by `2^last_bit` and rounds to the nearest integer, with ties to even. `last_bit`
    /// must be large enough to drop at least two bits.
    fn rounded(&self, last_bit: i32) -> u64 {
        let Some(halves) = self.bits.checked_shr((last_bit - self.exponent - 1) as u32) else {
            return 0;
        };
        let has_no_lower_bits = halves << (last_bit - self.exponent - 1) == self.bits;
        let whole = halves >> 1;
        // Round up if the half bit is set, but on a tie only if `whole` is odd.
        let may_round_up = if has_no_lower_bits { whole & 1 } else { 1 };
        whole + (halves & may_round_up)
    }
}

/// Returns the nearest `f64`, or `None` if the number overflows or underflows to zero.
pub(super) fn to_f64(Decimal { digits, exponent }: Decimal) -> Option<f64> {
    if digits == 0 {
        return Some(0.0);
    } else if exponent.unsigned_abs() > MAX_POWER {
        return None;
    }
    let binary = Binary::of(digits, exponent);
    // The power of two that the last bit of the result's mantissa is worth.
    let last_bit = (binary.exponent + 63 - FRACTION_BITS).max(LEAST_EXPONENT);
    // Adding the mantissa's implicit bit increments the exponent field, as does a rounding carry.
    let bits = (((last_bit - LEAST_EXPONENT) as u64) << FRACTION_BITS) + binary.rounded(last_bit);
    (bits > 0 && bits < f64::INFINITY.to_bits()).then(|| f64::from_bits(bits))
}

/// Rounds the magnitude of the finite `number` to the fewest digits that parse back to it.
///
/// At a few powers of two, a decimal that is one digit shorter but farther away parses back too.
/// `round_to_type` rounds an `f64` to the type that `number` came from, such as `f32`.
pub(super) fn shortest(number: f64, round_to_type: fn(f64) -> f64) -> Decimal {
    let bits = number.abs().to_bits();
    if bits == 0 {
        return Decimal { digits: 0, exponent: 0 };
    }
    // Split the number into `mantissa · 2^last_bit`. Taking all but 1 of the exponent field out of
    // `bits` leaves the mantissa, with the implicit leading bit if the number is normal.
    let field_less_one = (bits >> FRACTION_BITS).saturating_sub(1);
    let (mantissa, last_bit) =
        (bits - (field_less_one << FRACTION_BITS), field_less_one as i32 + LEAST_EXPONENT);
    // 1233/4096 approximates log₁₀ 2, so this starts at or above the first digit. The loop ends
    // because 17 digits are always enough.
    let mut exponent = (((last_bit + FRACTION_BITS) * 1233) >> 12) + 1;
    loop {
        // This is `number / 10^exponent`, rounded to an integer.
        let digits = Binary::of(mantissa.into(), -exponent).rounded(-last_bit).into();
        if to_f64(Decimal { digits, exponent }).map(|read| round_to_type(read).to_bits())
            == Some(bits)
        {
            return Decimal { digits, exponent };
        }
        exponent -= 1;
    }
}

#[cfg(test)]
mod tests {
    extern crate std;

    use std::format;

    use super::{Decimal, shortest, to_f64};

    fn parsed(Decimal { digits, exponent }: Decimal) -> f64 {
        format!("{digits}e{exponent}").parse().unwrap()
    }

    #[test]
    fn a_decimal_gives_the_float_that_the_standard_library_reads() {
        let mut random = fastrand::Rng::with_seed(7);
        let halfway = (1..4).map(|odd| ((1 << 53) + 2 * odd - 1, 0));
        let edges =
            [(24_703_282_292_062_327, -340), (24_703_282_292_062_328, -340), (u128::MAX, -363)];
        let largest =
            [(17_976_931_348_623_158, 292), (17_976_931_348_623_159, 292), (u128::MAX, 370)];
        let others =
            (0..3000).map(|_| (random.u128(..) >> random.u32(..128), random.i32(-380..380)));
        for (digits, exponent) in halfway.chain(edges).chain(largest).chain(others) {
            let decimal = Decimal { digits, exponent };
            let expected =
                Some(parsed(decimal)).filter(|x| x.is_finite() && (*x > 0.0 || digits == 0));
            assert_eq!(to_f64(decimal), expected, "{decimal:?}");
        }
    }

    #[test]
    fn a_float_gets_as_few_digits_as_the_standard_library_gives_it() {
        let mut random = fastrand::Rng::with_seed(8);
        let edges = [f64::MAX, f64::MIN_POSITIVE, 5e-324, 1e23, 0.3, 0.1 + 0.2, 1.0, 1000.0];
        let others = (0..200).map(|_| f64::from_bits(random.u64(1..f64::INFINITY.to_bits())));
        for number in edges.into_iter().chain(others) {
            let decimal = shortest(number, |read| read);
            assert_eq!(parsed(decimal), number);
            let expected = format!("{number:e}").split('e').next().unwrap().replace('.', "");
            assert_eq!(format!("{}", decimal.digits), expected, "{number:e}");
        }
    }
}
