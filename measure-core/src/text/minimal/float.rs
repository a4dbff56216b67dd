//! Converts between a decimal and an `f64`, exactly, and in little code.

use crate::text::number::Decimal;
use crate::text::wide::{divide, multiply};

const FRACTION_BITS: i32 = 52;

/// The power of two that the last bit of the smallest floats is worth.
const LEAST_EXPONENT: i32 = -1074;

/// Past this power of ten, any 38 digits are too large or too small for an `f64`.
const MAX_POWER: u32 = 370;

/// `bits · 2^exponent`. The first bit is set, and the last is set if any later one was.
struct Binary {
    bits: u64,
    exponent: i32,
}

impl Binary {
    /// The leading bits of `digits · 10^power`, where `digits` is not zero.
    fn of(digits: u128, power: i32) -> Self {
        // Ten is five times two, and each five takes under a third of a byte.
        const ROOM: usize = size_of::<u128>() + size_of::<u64>() + 2;
        let fives = power.unsigned_abs().min(MAX_POWER) as usize;
        let mut buffer = [0; ROOM + MAX_POWER as usize / 3];
        let bytes = &mut buffer[..ROOM + fives / 3];
        // A quotient needs room after the point, and a product before it.
        let places = if power < 0 { bytes.len() - size_of::<u128>() } else { 0 };
        bytes.iter_mut().skip(places).zip(digits.to_le_bytes()).for_each(|(to, from)| *to = from);
        let mut lost = 0;
        for _ in 0..fives {
            lost |= if power < 0 { divide(bytes, 5) } else { multiply(bytes, 5, 0) };
        }
        let len = bytes.iter().rposition(|byte| *byte != 0).map_or(0, |last| last + 1);
        let bytes = &mut bytes[..len];
        let (mut bits, mut exponent) = (0_u64, power + 8 * (len as i32 - places as i32));
        while bits >> 63 == 0 {
            (bits, exponent) = (bits << 1 | u64::from(multiply(bytes, 2, 0)), exponent - 1);
        }
        let is_inexact = lost != 0 || bytes.iter().any(|byte| *byte != 0);
        Self { bits: bits | u64::from(is_inexact), exponent }
    }

    /// The nearest whole number of `2^step`, with a tie going to the even one. At least two bits
    /// must be dropped.
    fn rounded(&self, step: i32) -> u64 {
        let Some(halves) = self.bits.checked_shr((step - self.exponent - 1) as u32) else {
            return 0;
        };
        let is_tie = halves << (step - self.exponent - 1) == self.bits;
        let whole = halves >> 1;
        whole + (halves & if is_tie { whole } else { 1 } & 1)
    }
}

/// The nearest float, or `None` if that is infinite, or is zero where the decimal is not.
pub(super) fn to_f64(Decimal { digits, exponent }: Decimal) -> Option<f64> {
    if digits == 0 {
        return Some(0.0);
    } else if exponent.unsigned_abs() > MAX_POWER {
        return None;
    }
    let binary = Binary::of(digits, exponent);
    let step = (binary.exponent + 63 - FRACTION_BITS).max(LEAST_EXPONENT);
    // The mantissa's first bit adds the 1 that the exponent lacks, and so does a carry out of it.
    let bits = (((step - LEAST_EXPONENT) as u64) << FRACTION_BITS) + binary.rounded(step);
    (bits > 0 && bits < f64::INFINITY.to_bits()).then(|| f64::from_bits(bits))
}

/// The shortest rounding of a finite float's magnitude that reads back as it, once `narrow` has
/// rounded that to the type that the float came from.
pub(super) fn shortest(number: f64, narrow: fn(f64) -> f64) -> Decimal {
    let bits = number.abs().to_bits();
    if bits == 0 {
        return Decimal { digits: 0, exponent: 0 };
    }
    let biased = (bits >> FRACTION_BITS).saturating_sub(1);
    let (mantissa, step) = (bits - (biased << FRACTION_BITS), biased as i32 + LEAST_EXPONENT);
    // 1233/4096 is log₁₀ 2, so this starts at or above the first digit. Seventeen always do.
    let mut exponent = (((step + FRACTION_BITS) * 1233) >> 12) + 1;
    loop {
        let digits = Binary::of(mantissa.into(), -exponent).rounded(-step).into();
        if to_f64(Decimal { digits, exponent }).map(|read| narrow(read).to_bits()) == Some(bits) {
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
