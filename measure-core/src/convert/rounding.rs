//! Removes floating-point error from a result, so that it equals the answer worked out on paper.
//!
//! `0.7 * 12.0` is `8.399999999999999`, since neither 0.7 nor the product is exact in binary. A
//! conversion makes at most four rounding errors: in the number, the factor, the product and the
//! sum with an offset. So if a *short* decimal lies that close to the result, [`snap`] returns the
//! decimal. Otherwise it returns the result unchanged.
//!
//! A short decimal has at most 12 or 13 significant digits. It is one or the other because the
//! place to round at is looked up by the binary exponent, which does not change at a power of ten.
//!
//! The file also has the other decimal rounding that the crate needs. None of it requires `std`.

use crate::unit::{POWERS_OF_TEN, Size};

/// 2^-51, the largest error of four roundings, relative to the magnitude of the operands.
pub(crate) const TOLERANCE: f64 = 2.0 * f64::EPSILON;

/// 1.5 · 2^52. Floats of this magnitude are 1 apart, so adding this and subtracting it again rounds
/// to a whole number, without `std`.
const ROUNDER: f64 = 6_755_399_441_055_744.0;

/// 2^53. An `f64` holds every whole number below this exactly.
pub(crate) const EXACT_INTEGERS: f64 = 9_007_199_254_740_992.0;

/// A conversion whose exact result is a whole number below this returns that number exactly,
/// because it has at most 12 digits.
pub(crate) const EXACT_CONVERSION_LIMIT: f64 = 1e12;

/// The first binary exponent that [`snap`] handles. Outside the handled range, the power of ten
/// that it scales by is not exact in an `f64`.
const LEAST_EXPONENT: i32 = -36;
/// How many binary exponents [`snap`] handles.
const EXPONENT_COUNT: usize = 149;

/// log₁₀ 2 as a fixed-point number with 12 bits of fraction.
const LOG10_2: i32 = 1233;

/// The decimal places that give 12 or 13 significant digits to a number with this binary exponent.
const fn places(exponent: i32) -> i32 {
    11 - ((exponent * LOG10_2) >> 12)
}

/// `10^|places|` for each binary exponent, starting at [`LEAST_EXPONENT`].
///
/// Scaling by an entry moves 12 or 13 digits before the decimal point. A number is multiplied by
/// one of the first [`FINE_STEPS`] entries, and divided by a later one, since `10^-n` is not exact.
const STEPS: &[f64; EXPONENT_COUNT] = &{
    let (mut steps, mut index) = ([0.0; EXPONENT_COUNT], 0);
    while index < EXPONENT_COUNT {
        steps[index] = compute_step(index);
        index += 1;
    }
    steps
};

/// `STEPS[index]`. Without `std` the entry is computed, which is slower but saves 1 KB of flash.
#[inline(always)]
const fn step(index: usize) -> f64 {
    if cfg!(feature = "std") { STEPS[index] } else { compute_step(index) }
}

#[inline]
const fn compute_step(index: usize) -> f64 {
    POWERS_OF_TEN[places(index as i32 + LEAST_EXPONENT).unsigned_abs() as usize]
}

/// The first binary exponent for which [`places`] is negative, so that a number is rounded to tens
/// or more.
pub(super) const COARSE_EXPONENT: i32 = 40;
/// How many entries of [`STEPS`] come before [`COARSE_EXPONENT`].
const FINE_STEPS: usize = (COARSE_EXPONENT - LEAST_EXPONENT) as usize;

/// The multiplier that moves 12 or 13 digits before the decimal point, for a number with this
/// binary exponent. Returns `None` below [`LEAST_EXPONENT`], and from [`COARSE_EXPONENT`] on.
#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
pub(super) const fn fine_step(exponent: i32) -> Option<f64> {
    match (exponent - LEAST_EXPONENT) as usize {
        index @ ..FINE_STEPS => Some(step(index)),
        _ => None,
    }
}

/// The binary exponent of a float that is not negative.
#[inline]
const fn exponent_of(magnitude: f64) -> i32 {
    (magnitude.to_bits() >> 52) as i32 - 1023
}

/// The index in [`STEPS`] for `magnitude`. It is out of bounds for a magnitude that has no entry.
#[inline]
const fn step_index(magnitude: f64) -> usize {
    (exponent_of(magnitude) - LEAST_EXPONENT) as usize
}

/// Rounds to the nearest whole number, with ties to even. `|x|` must be below 2^51.
#[inline]
pub(super) const fn round_ties_even(x: f64) -> f64 {
    x + ROUNDER - ROUNDER
}

/// Rounds `y` to the decimal place of the 12th or 13th digit of `magnitude`.
///
/// Returns `y` unchanged if `magnitude` is zero, NaN, or outside about 1e-11 to 1e34.
#[inline(never)]
const fn round_to_12_digits(y: f64, magnitude: f64) -> f64 {
    match step_index(magnitude) {
        index @ ..FINE_STEPS => round_ties_even(y * step(index)) / step(index),
        index @ ..EXPONENT_COUNT => round_ties_even(y / step(index)) * step(index),
        _ => y,
    }
}

/// Returns the decimal of 12 or 13 digits that is within rounding error of `y`, or `y` if there is
/// none. `magnitude` is the sum of the absolute values of the terms that `y` was computed from.
#[inline]
pub(crate) const fn snap(y: f64, magnitude: f64) -> f64 {
    let index = step_index(magnitude);
    let short = if index < FINE_STEPS {
        // A shortcut that avoids the division for most numbers. Adding `ROUNDER / 256` rounds the
        // scaled number to 256ths of its last digit, and leaves those 256ths in the low byte. The
        // tolerance is under 1/512 of that digit, so near a short decimal the byte is 0.
        let in_256ths = y * step(index) + ROUNDER / 256.0;
        if in_256ths.to_bits() as u8 != 0 {
            return y;
        }
        (in_256ths - ROUNDER / 256.0) / step(index)
    } else {
        round_to_12_digits(y, magnitude)
    };
    if_near(short, y, magnitude)
}

/// Returns `short` if it is within rounding error of `y`, and otherwise `y`.
#[inline]
pub(super) const fn if_near(short: f64, y: f64, magnitude: f64) -> f64 {
    if (short - y).abs() <= magnitude * TOLERANCE { short } else { y }
}

/// Applies [`snap`] to the result of a multiplication or a division.
#[inline]
pub(crate) const fn snap_product(y: f64) -> f64 {
    snap(y, y.abs())
}

/// Adds two numbers, and applies [`snap`].
#[inline]
pub(crate) const fn add_and_snap(a: f64, b: f64) -> f64 {
    snap(a + b, a.abs() + b.abs())
}

/// Like [`add_and_snap`], but adds large whole numbers exactly, such as counts of bytes.
/// `add_and_snap` would take the 1 in `4e15 + 1` for a rounding error, and drop it.
#[inline]
pub(crate) fn add_and_snap_counts(a: f64, b: f64) -> f64 {
    /// From this magnitude on, a difference of 1 could be mistaken for a rounding error.
    const LARGE: f64 = 0.25 / TOLERANCE;
    if a.abs() + b.abs() < LARGE { add_and_snap(a, b) } else { add_large(a, b) }
}

/// Adds as integers if both numbers are whole, unless both may be whole only by rounding.
#[cold]
fn add_large(a: f64, b: f64) -> f64 {
    // Above 2^53 every float is a whole number, even the rounded result of `1e20 / 3.0`.
    let is_surely_whole = |x: f64| x.abs() < EXACT_INTEGERS || is_short(x);
    match (integer(a), integer(b)) {
        (Some(left), Some(right)) if is_surely_whole(a) || is_surely_whole(b) => {
            (left + right) as f64
        }
        _ => add_and_snap(a, b),
    }
}

/// Whether `x` is the nearest `f64` to a decimal of at most 12 or 13 digits. It is also `true` for
/// a number that is too small or too large for [`round_to_12_digits`].
pub(crate) const fn is_short(x: f64) -> bool {
    round_to_12_digits(x, x.abs()) == x
}

/// Recovers the integer that a large `x` was written as: 10^23 for `1e23`, whose `f64` is slightly
/// less. Returns `None` unless `|x|` is from 2^40 to about 1e34 and has at most 12 or 13
/// significant digits.
pub(crate) const fn large_integer(x: f64) -> Option<i128> {
    let index @ FINE_STEPS..EXPONENT_COUNT = step_index(x.abs()) else { return None };
    let digits = round_ties_even(x / step(index));
    if digits * step(index) == x { Some(digits as i128 * step(index) as i128) } else { None }
}

/// Converts `x` to the integer that it was written as. Returns `None` if `x` has a fraction, or if
/// `|x|` is not below 1e37.
pub(crate) const fn integer(x: f64) -> Option<i128> {
    match large_integer(x) {
        Some(written) => Some(written),
        None if x.abs() < 1e37 && truncate(x) == x => Some(x as i128),
        None => None,
    }
}

/// Converts a whole `x` with `|x|` below 2^51 to an integer, in less code than a cast takes. For a
/// larger number or NaN, the result is at least 2^51 from zero.
#[inline]
pub(crate) const fn small_integer(x: f64) -> i64 {
    // Floats near `ROUNDER` are 1 apart, so their bits count up as the integers do.
    (x + ROUNDER).to_bits().wrapping_sub(ROUNDER.to_bits()) as i64
}

/// Removes the fraction of `x`, like `f64::trunc`, which `core` lacks. It never returns -0.
pub(crate) const fn truncate(x: f64) -> f64 {
    // Casting to an integer and back takes far more code on a processor without `f64` instructions.
    match exponent_of(x.abs()) {
        ..0 => 0.0,
        exponent @ 0..52 => f64::from_bits(x.to_bits() & u64::MAX << (52 - exponent)),
        _ => x,
    }
}

/// Rounds to the nearest whole number, with halves away from zero.
pub(crate) const fn round(x: f64) -> f64 {
    // Adding exactly 0.5 to the float just below 0.5 would give 1.
    truncate(x + 0.5_f64.next_down().copysign(x))
}

/// Rounds `x` up or down to six significant digits, to show a converted bound in a message. Digits
/// before the decimal point are all kept, and a number that [`is_short`] is unchanged.
pub(crate) const fn six_digits(x: f64, is_upwards: bool) -> f64 {
    // Find the first power of ten that puts six or more digits before the decimal point.
    let mut scales = if is_short(x) { &[] } else { POWERS_OF_TEN.as_slice() };
    while let [scale, larger @ ..] = scales {
        let (scaled, whole) = (x * *scale, truncate(x * *scale));
        if scaled.abs() >= 1e5 {
            let carry = if is_upwards { (scaled > whole) as i8 } else { -((scaled < whole) as i8) };
            return (whole + carry as f64) / *scale;
        }
        scales = larger;
    }
    x
}

/// Converts an `f32` to the `f64` of the shortest decimal that it stands for: `0.1_f32` gives 0.1,
/// and not 0.10000000149.
#[inline]
pub(crate) fn widen(x: f32) -> f64 {
    let wide = f64::from(x);
    if x == 0.0 || !x.is_finite() {
        return wide;
    }
    // Six digits always survive a round trip through an `f32`, and nine identify any `f32`. So try
    // from 5 or 6 digits, which is 7 fewer than `places` gives, up to 9 or 10.
    let fewest_places = places(exponent_of(wide.abs())) - 7;
    for places in fewest_places..=fewest_places + 4 {
        let short = match POWERS_OF_TEN.get(places as usize) {
            Some(scale) => round_ties_even(wide * scale) / scale,
            // `places` is negative or above 22, so `10^places` is not exact in an `f64`.
            None => Size::exactly(round_ties_even(Size::exactly(wide).shifted(places).to_f64()))
                .shifted(-places)
                .to_f64(),
        };
        if short as f32 == x {
            return short;
        }
    }
    wide
}
