//! The digits that `Display` gives a float, in a fraction of its time.

/// Room for the digits.
#[derive(Default)]
pub struct Float(zmij::Buffer);

impl Float {
    /// `None` for a number that is too large or too small to be written in full, and wherever the
    /// digits might be others than those of `Display`, which stored text has.
    #[inline]
    pub fn digits(&mut self, number: f64) -> Option<&str> {
        if number != 0.0 && (!(1e-5..1e16).contains(&number.abs()) || may_be_a_tie(number)) {
            return None;
        }
        let digits = self.0.format_finite(number);
        Some(digits.strip_suffix(".0").unwrap_or(digits))
    }
}

/// Whether the number may lie just between two shortest decimals, which algorithms round
/// differently. It then has 16 to 18 digits in all, and so few bits after its point.
#[inline]
fn may_be_a_tie(number: f64) -> bool {
    const FRACTION_BITS: u32 = f64::MANTISSA_DIGITS - 1;
    let bits = number.abs().to_bits();
    let mantissa = bits & ((1 << FRACTION_BITS) - 1) | 1 << FRACTION_BITS;
    let zeros = mantissa.trailing_zeros();
    let places = 1075 - (bits >> FRACTION_BITS) as i32 - zeros as i32;
    // An odd number of 2^-n is that many 5^n in units of 10^-n.
    let digits = || u128::from(mantissa >> zeros) * 5_u128.pow(places as u32);
    (1..=25).contains(&places) && (10_u128.pow(15)..10_u128.pow(18)).contains(&digits())
}

#[cfg(test)]
mod tests {
    extern crate std;

    use std::string::ToString;

    use super::Float;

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
            if let Some(digits) = Float::default().digits(number) {
                assert_eq!(digits, number.to_string());
                written += 1;
            }
        }
        assert!(written > 60_000, "only {written} were written");
        assert_eq!(Float::default().digits(-0.0), Some("-0"));
    }
}
