//! Rounds to significant digits, in decimal.

use core::fmt::Write;

use crate::convert::paper;
use crate::quantity::{AnyQuantity, Quantity};
use crate::text::Buffer;
use crate::unit::Kind;

impl<K: Kind> Quantity<K> {
    /// The quantity with at most `digits` significant digits, and at least one.
    ///
    /// It rounds the number as it is written, with halves away from zero. So 1.005 goes up, though
    /// its `f64` is a little less.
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
    /// As [`Quantity::significant`].
    #[must_use]
    pub fn significant(self, digits: usize) -> Self {
        let rounded = rounded(self.number.abs(), digits.max(1)).filter(|number| number.is_finite());
        Self::new(rounded.map_or(self.number, |rounded| rounded.copysign(self.number)), self.unit)
    }
}

/// `None` for what is not finite.
fn rounded(number: f64, kept: usize) -> Option<f64> {
    // A half that arithmetic has left a bit short is still a half.
    let number = if kept < 12 { paper::product(number) } else { number };
    let mut text = Buffer::<32>::new();
    write!(text, "{number:e}").ok()?;
    let (mantissa, exponent) = text.as_str().split_once('e')?;
    let mut digits = mantissa.chars().filter_map(|c| c.to_digit(10));
    let (mut whole, mut exponent) = (0_u64, exponent.parse::<i32>().ok()? + 1);
    for digit in digits.by_ref().take(kept) {
        (whole, exponent) = (whole * 10 + u64::from(digit), exponent - 1);
    }
    whole += u64::from(digits.next().is_some_and(|digit| digit >= 5));
    let mut text = Buffer::<32>::new();
    write!(text, "{whole}e{exponent}").ok()?;
    text.as_str().parse().ok()
}
