//! Formats an `f64` with the same digits as `Display`, but faster. Serialization and the table
//! writer use this.

/// A buffer for formatting an `f64` with the `zmij` crate.
#[derive(Default)]
pub struct FloatBuffer(zmij::Buffer);

impl FloatBuffer {
    /// Formats `number` without an exponent. On `None`, the caller should fall back to `core::fmt`.
    ///
    /// Returns `None` if the number is very large or very small, or if the digits might differ from
    /// those of `Display`. A number must give the same text whichever of the two formats it.
    #[inline]
    pub fn digits(&mut self, number: f64) -> Option<&str> {
        if number != 0.0 && (!(1e-5..1e16).contains(&number.abs()) || may_be_a_tie(number)) {
            return None;
        }
        let digits = self.0.format_finite(number);
        Some(digits.strip_suffix(".0").unwrap_or(digits))
    }
}

/// Whether `number` might be exactly halfway between two shortest decimals, a tie that algorithms
/// break differently. That requires its exact decimal expansion to have 16 to 18 digits, and so
/// only a few bits after the binary point.
#[inline]
fn may_be_a_tie(number: f64) -> bool {
    const FRACTION_BITS: u32 = f64::MANTISSA_DIGITS - 1;
    let bits = number.abs().to_bits();
    let mantissa = bits & ((1 << FRACTION_BITS) - 1) | 1 << FRACTION_BITS;
    let zeros = mantissa.trailing_zeros();
    // The number of bits after the binary point. 1075 is the exponent's bias plus `FRACTION_BITS`.
    let places = 1075 - (bits >> FRACTION_BITS) as i32 - zeros as i32;
    // An odd multiple of 2^-n is the same multiple of 5^n, times 10^-n.
    let digits = || u128::from(mantissa >> zeros) * 5_u128.pow(places as u32);
    (1..=25).contains(&places) && (10_u128.pow(15)..10_u128.pow(18)).contains(&digits())
}

#[cfg(test)]
mod tests {
    extern crate std;

    use std::string::ToString;

    use super::FloatBuffer;

    #[test]
    fn the_digits_are_those_of_display() {
        let (mut random, mut written) = (fastrand::Rng::with_seed(31), 0);
        for _ in 0..100_000 {
            let whole = (random.i64(..) >> random.u32(8..64)) as f64;
            let number = match random.u8(..3) {
                0 => whole / 10_f64.powi(random.i32(0..20)),
                1 => whole / 2_f64.powi(random.i32(0..30)),
                _ => random.f64() * 10_f64.powi(random.i32(-6..17)),
            };
            if let Some(digits) = FloatBuffer::default().digits(number) {
                assert_eq!(digits, number.to_string());
                written += 1;
            }
        }
        assert!(written > 60_000, "only {written} were written");
        assert_eq!(FloatBuffer::default().digits(-0.0), Some("-0"));
    }
}
