//! Rounds a quantity to a number of significant decimal digits.

use core::fmt::Write;

use crate::convert::rounding;
use crate::quantity::{AnyQuantity, Quantity};
use crate::text::Buffer;
use crate::unit::Kind;

impl<K: Kind> Quantity<K> {
    /// Rounds to `digits` significant digits. A `digits` of 0 is treated as 1.
    ///
    /// It rounds the decimal that the number prints as, with halves away from zero. So 1.005 rounds
    /// up to 1.01, although its `f64` is slightly less than 1.005.
    ///
    /// ```
    /// # use measure::units::{METERS, MILES};
    /// assert_eq!((5000 * METERS).to(MILES).significant(3).to_string(), "3.11 mi");
    /// assert_eq!((2.675 * METERS).significant(3).to_string(), "2.68 m");
    /// ```
    #[must_use]
    pub fn significant(self, digits: usize) -> Self {
        self.with(self.to_any().significant(digits).number)
    }
}

impl AnyQuantity {
    /// Rounds to `digits` significant digits, as [`Quantity::significant`] does.
    #[must_use]
    pub fn significant(self, digits: usize) -> Self {
        let rounded =
            round_to_digits(self.number.abs(), digits.max(1)).filter(|number| number.is_finite());
        Self::new(rounded.map_or(self.number, |rounded| rounded.copysign(self.number)), self.unit)
    }
}

/// Rounds a number that is not negative to `count` digits, by printing it, cutting the digits and
/// parsing the rest. Returns `None` for NaN and infinity.
fn round_to_digits(number: f64, count: usize) -> Option<f64> {
    // Remove floating-point error first, so that 14.499999999999998 rounds as 14.5 does. That
    // step keeps only 12 digits for certain, so it is skipped if as many are wanted.
    let number = if count < 12 { rounding::snap_product(number) } else { number };
    let mut text = Buffer::<32>::new();
    write!(text, "{number:e}").ok()?;
    let (mantissa, exponent_text) = text.as_str().split_once('e')?;
    let mut digits = mantissa.chars().filter_map(|c| c.to_digit(10));
    // The digits that have been taken stand for `whole · 10^exponent`.
    let (mut whole, mut exponent) = (0_u64, exponent_text.parse::<i32>().ok()? + 1);
    for digit in digits.by_ref().take(count) {
        (whole, exponent) = (whole * 10 + u64::from(digit), exponent - 1);
    }
    whole += u64::from(digits.next().is_some_and(|digit| digit >= 5));
    let mut text = Buffer::<32>::new();
    write!(text, "{whole}e{exponent}").ok()?;
    text.as_str().parse().ok()
}
