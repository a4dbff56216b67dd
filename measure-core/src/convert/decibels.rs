//! Between decibels and the plain numbers that they stand for.
//!
//! Whole decades are kept apart from the rest, and so are exact. The rest is near 1, where a short
//! series does for the logarithm that `core` lacks. So a bound that the derive converts has the
//! same bits as text that the program reads, on any target.

use core::f64::consts::{LN_10, LOG10_2, LOG10_E};

use super::paper;
use crate::unit::{PackedUnit, Size};

/// How a plain quantity is counted in decibels.
#[derive(Clone, Copy)]
pub(crate) struct Decibels {
    /// How many make a factor of ten.
    per_decade: f64,
    /// What is 0 dB, in SI units.
    reference: Size,
}

impl Decibels {
    pub const OF_POWER: Self = Self { per_decade: 10.0, reference: Size::ONE };
    /// Power goes with the square of an amplitude.
    pub const OF_AMPLITUDE: Self = Self { per_decade: 20.0, reference: Size::ONE };

    pub const fn above(self, reference: Size) -> Self {
        Self { reference, ..self }
    }

    /// `number` of `plain`, in `level`. As for any logarithm, zero gives -∞ and less gives NaN.
    pub fn level(&self, number: f64, plain: &PackedUnit, level: &PackedUnit) -> f64 {
        if number == 0.0 {
            return f64::NEG_INFINITY;
        } else if number < 0.0 || !number.is_finite() {
            return if number > 0.0 { number } else { f64::NAN };
        }
        // In two steps, so that no product overflows.
        let (first, rest) = take_decades(Size::exactly(number));
        let (second, rest) = take_decades(rest.mul(plain.size()).div(self.reference));
        let whole = self.per_decade * f64::from(first + second) - level.zero().hi;
        let part = self.per_decade * log10_near_one(rest);
        // The last bit of `number` is worth a few of those of one decade.
        let decibels = paper::snap(whole + part, whole.abs() + part.abs() + self.per_decade);
        if level.is_coherent() { decibels } else { paper::product(decibels / level.size().hi) }
    }

    /// `number` of `level`, in `plain`.
    pub fn plain(&self, number: f64, level: &PackedUnit, plain: &PackedUnit) -> f64 {
        /// No unit brings so many back into the range of a float.
        const TOO_MANY_DECADES: f64 = 1000.0;
        let (decibels, zero) = (paper::product(number * level.size().hi), level.zero().hi);
        let decades = paper::round((decibels + zero) / self.per_decade);
        if decades.is_nan() {
            return decades;
        } else if decades.abs() > TOO_MANY_DECADES {
            return if decades < 0.0 { 0.0 } else { f64::INFINITY };
        }
        let rest = (decibels + (zero - decades * self.per_decade)) / self.per_decade;
        let scale = self.reference.div(plain.size());
        let result = Size::exactly(exp10_near_zero(rest)).mul(scale).shifted(decades as i32).hi;
        if !result.is_finite() {
            return f64::INFINITY;
        }
        // The larger a level, the more its last bit is worth.
        let spread = if rest == 0.0 { 0.0 } else { decibels.abs() * LN_10 / self.per_decade };
        paper::snap(result, result * (1.0 + spread))
    }
}

/// A positive `x` as a power of ten, and a factor from about 0.3 to 3.5.
fn take_decades(x: Size) -> (i32, Size) {
    // The bits of a float are nearly its binary logarithm.
    let log2 = x.hi.to_bits() as f64 * f64::EPSILON - 1023.0;
    let decades = paper::round(log2 * LOG10_2) as i32;
    (decades, x.shifted(-decades))
}

/// By ln x = 2·(z + z³/3 + z⁵/5 + …), where z is (x - 1)/(x + 1).
fn log10_near_one(x: Size) -> f64 {
    let z = (x.hi - 1.0 + x.lo) / (x.hi + 1.0);
    let sum = (0..33).rev().fold(0.0, |sum, n| sum * z * z + 1.0 / f64::from(2 * n + 1));
    2.0 * LOG10_E * z * sum
}

/// By eʸ = 1 + y + y²/2 + …, for an `x` from -0.5 to 0.5.
fn exp10_near_zero(x: f64) -> f64 {
    let y = x.abs() * LN_10;
    let sum = (1..22).rev().fold(1.0, |sum, n| 1.0 + y / f64::from(n) * sum);
    if x < 0.0 { 1.0 / sum } else { sum }
}
