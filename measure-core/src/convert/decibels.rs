//! Converts between decibels and linear values, such as from 20 dBm to 100 mW.
//!
//! A value is split into a power of ten, which converts exactly, and a rest near 1. A short series
//! gives the logarithm of the rest, since `core` has no logarithm. Unlike those of `std`, the
//! results are the same on every target. So a field's `max = "20 dBm"`, which the derive converts
//! at compile time, has the same bits as the text `20 dBm` that the program parses.
//!
//! A *decade* is a factor of ten. The `zero` of a unit such as `dBm` is where it starts in its
//! kind's base unit: 0 dBm is -30 dBW.

use core::f64::consts::{LN_10, LOG10_2, LOG10_E};

use super::rounding;
use crate::unit::{PackedUnit, Size};

/// The definition of a decibel scale.
#[derive(Clone, Copy)]
pub(crate) struct Decibels {
    /// The decibels in a factor of ten: 10 for a power, and 20 for an amplitude.
    per_decade: f64,
    /// The linear value, in SI units, at 0 dB of the kind's base unit: 1 W for `dBW`.
    reference: Size,
}

impl Decibels {
    pub const OF_POWER: Self = Self { per_decade: 10.0, reference: Size::ONE };
    /// Power is proportional to the square of an amplitude, such as a voltage.
    pub const OF_AMPLITUDE: Self = Self { per_decade: 20.0, reference: Size::ONE };

    /// The same scale, with 0 dB at `reference`.
    pub const fn with_reference(self, reference: Size) -> Self {
        Self { reference, ..self }
    }

    /// Converts `number` from `linear_unit` to `level_unit`. As with any logarithm, zero
    /// gives -∞ and a negative number gives NaN.
    pub fn level(&self, number: f64, linear_unit: &PackedUnit, level_unit: &PackedUnit) -> f64 {
        if number == 0.0 {
            return f64::NEG_INFINITY;
        } else if number < 0.0 || !number.is_finite() {
            return if number > 0.0 { number } else { f64::NAN };
        }
        // Splitting twice keeps the product with the unit's size from overflowing.
        let (number_decades, rest) = split_decades(Size::exactly(number));
        let (unit_decades, rest) = split_decades(rest.mul(linear_unit.size()).div(self.reference));
        let from_decades =
            self.per_decade * f64::from(number_decades + unit_decades) - level_unit.zero().to_f64();
        let from_rest = self.per_decade * log10_near_one(rest);
        // An error in the last bit of `number` moves the result by a few last bits of `per_decade`,
        // so the tolerance includes `per_decade`.
        let magnitude = from_decades.abs() + from_rest.abs() + self.per_decade;
        let decibels = rounding::snap(from_decades + from_rest, magnitude);
        // A user-defined level may count in other steps than 1 dB.
        if level_unit.is_coherent() {
            decibels
        } else {
            rounding::snap_product(decibels / level_unit.size().to_f64())
        }
    }

    /// Converts `number` from `level_unit` to `linear_unit`.
    pub fn linear_value(
        &self,
        number: f64,
        level_unit: &PackedUnit,
        linear_unit: &PackedUnit,
    ) -> f64 {
        /// Beyond this many powers of ten, the result is out of an `f64`'s range in every unit.
        const TOO_MANY_DECADES: f64 = 1000.0;
        let (decibels, zero) = (
            rounding::snap_product(number * level_unit.size().to_f64()),
            level_unit.zero().to_f64(),
        );
        let decades = rounding::round((decibels + zero) / self.per_decade);
        if decades.is_nan() {
            return decades;
        } else if decades.abs() > TOO_MANY_DECADES {
            return if decades < 0.0 { 0.0 } else { f64::INFINITY };
        }
        let rest = (decibels + (zero - decades * self.per_decade)) / self.per_decade;
        let scale = self.reference.div(linear_unit.size());
        let result =
            Size::exactly(exp10_near_zero(rest)).mul(scale).shifted(decades as i32).to_f64();
        if !result.is_finite() {
            return f64::INFINITY;
        }
        // An error in the last bit of the level is magnified in the result: about 14 times at
        // 60 dB of a power. The tolerance grows to match, except at a whole decade, which is exact.
        let magnification =
            if rest == 0.0 { 0.0 } else { decibels.abs() * LN_10 / self.per_decade };
        rounding::snap(result, result * (1.0 + magnification))
    }
}

/// Splits a positive `x` into `(n, rest)`, where `x = 10^n · rest` and `rest` is about 0.3 to 3.5.
fn split_decades(x: Size) -> (i32, Size) {
    // A float's bits, read as an integer and scaled, approximate its binary logarithm.
    let log2 = x.to_f64().to_bits() as f64 * f64::EPSILON - 1023.0;
    let decades = rounding::round(log2 * LOG10_2) as i32;
    (decades, x.shifted(-decades))
}

/// Computes log₁₀ x from the series ln x = 2·(z + z³/3 + z⁵/5 + …), where z = (x - 1)/(x + 1).
fn log10_near_one(x: Size) -> f64 {
    let z = (x.hi - 1.0 + x.lo) / (x.hi + 1.0);
    // |z| is at most about 0.56, so the terms after these 33 are below the last bit.
    let sum = (0..33).rev().fold(0.0, |sum, n| sum * z * z + 1.0 / f64::from(2 * n + 1));
    2.0 * LOG10_E * z * sum
}

/// Computes 10ˣ for an `x` from -0.5 to 0.5, from the series eʸ = 1 + y + y²/2 + ….
fn exp10_near_zero(x: f64) -> f64 {
    let y = x.abs() * LN_10;
    // `y` is at most 1.16, so the terms after these are below the last bit.
    let sum = (1..22).rev().fold(1.0, |sum, n| 1.0 + y / f64::from(n) * sum);
    if x < 0.0 { 1.0 / sum } else { sum }
}
