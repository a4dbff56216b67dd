//! The kernel: from a floating-point result to the decimal that it stands for.
//!
//! `0.7 * 12.0` is `8.399999999999999`, since neither 0.7 nor the product is exact in binary. The
//! error is at most four roundings. So if a decimal of 12 digits lies that close to the result, it
//! is taken as the answer; and if not, the result stands.

use crate::unit::{POWERS_OF_TEN, Size};

/// 2^-51: four roundings, relative to the magnitude of the operands.
pub(crate) const TOLERANCE: f64 = 2.0 * f64::EPSILON;

/// 1.5 · 2^52. A sum with it has no bits left for a fraction, which rounds without `std`.
const ROUNDER: f64 = 6_755_399_441_055_744.0;

/// 2^53. Every whole number below it is an `f64`.
pub(crate) const EXACT_INTEGERS: f64 = 9_007_199_254_740_992.0;

/// A whole number below this comes through any conversion, since it has at most 12 digits.
pub(crate) const SURE_INTEGERS: f64 = 1e12;

/// The binary exponents for which the twelfth digit is worth an exact power of ten, or its inverse.
const LEAST_EXPONENT: i32 = -36;
const EXPONENTS: usize = 149;

/// log10 2, in 4096ths.
const LOG10_2: i32 = 1233;

/// How many decimal places give a number with this binary exponent 12 or 13 digits.
const fn places(exponent: i32) -> i32 {
    11 - ((exponent * LOG10_2) >> 12)
}

/// `10^|places|` for each binary exponent, from the least.
const STEPS: &[f64; EXPONENTS] = &{
    let (mut steps, mut index) = ([0.0; EXPONENTS], 0);
    while index < EXPONENTS {
        steps[index] = step_of(index);
        index += 1;
    }
    steps
};

/// `STEPS[index]`. Without `std` it is worked out, which is slower and saves firmware 1 KB.
#[inline(always)]
const fn step(index: usize) -> f64 {
    if cfg!(feature = "std") { STEPS[index] } else { step_of(index) }
}

#[inline]
const fn step_of(index: usize) -> f64 {
    POWERS_OF_TEN[places(index as i32 + LEAST_EXPONENT).unsigned_abs() as usize]
}

/// From this binary exponent on, `places` is negative.
pub(super) const COARSE_EXPONENT: i32 = 40;
const FINE_STEPS: usize = (COARSE_EXPONENT - LEAST_EXPONENT) as usize;

/// The power of ten that makes 12 or 13 digits whole, for a number that has some after its point.
#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
pub(super) const fn fine_step(exponent: i32) -> Option<f64> {
    match (exponent - LEAST_EXPONENT) as usize {
        index @ ..FINE_STEPS => Some(step(index)),
        _ => None,
    }
}

#[inline]
const fn exponent_of(magnitude: f64) -> i32 {
    (magnitude.to_bits() >> 52) as i32 - 1023
}

#[inline]
const fn step_index(magnitude: f64) -> usize {
    (exponent_of(magnitude) - LEAST_EXPONENT) as usize
}

/// The nearest whole number to an `x` below 2^51.
#[inline]
pub(super) const fn nearest(x: f64) -> f64 {
    x + ROUNDER - ROUNDER
}

/// The decimal of 12 or 13 digits, at the scale of `magnitude`, that is nearest to `y`.
///
/// It is `y` itself for a magnitude outside 1e-11 to 1e34, zero and NaN among them.
#[inline(never)]
const fn shortened(y: f64, magnitude: f64) -> f64 {
    match step_index(magnitude) {
        index @ ..FINE_STEPS => nearest(y * step(index)) / step(index),
        index @ ..EXPONENTS => nearest(y / step(index)) * step(index),
        _ => y,
    }
}

/// `y` as on paper. `magnitude` is the sum of the absolute values of the terms that made it.
#[inline]
pub(crate) const fn snap(y: f64, magnitude: f64) -> f64 {
    let index = step_index(magnitude);
    let short = if index < FINE_STEPS {
        // The tolerance is under 1/512 of the last digit, so most long numbers need no division.
        let in_256ths = y * step(index) + ROUNDER / 256.0;
        if in_256ths.to_bits() as u8 != 0 {
            return y;
        }
        (in_256ths - ROUNDER / 256.0) / step(index)
    } else {
        shortened(y, magnitude)
    };
    if_near(short, y, magnitude)
}

/// `short` if rounding errors could have made `y` of it, and otherwise `y`.
#[inline]
pub(super) const fn if_near(short: f64, y: f64, magnitude: f64) -> f64 {
    if (short - y).abs() <= magnitude * TOLERANCE { short } else { y }
}

/// The result of a multiplication or a division, as on paper.
#[inline]
pub(crate) const fn product(y: f64) -> f64 {
    snap(y, y.abs())
}

/// `a + b` as on paper.
#[inline]
pub(crate) const fn sum(a: f64, b: f64) -> f64 {
    snap(a + b, a.abs() + b.abs())
}

/// [`sum`], for two numbers that may be counts. Whole numbers have no rounding error to take out.
#[inline]
pub(crate) fn total(a: f64, b: f64) -> f64 {
    /// From here on, the tolerance could swallow a one.
    const COARSE: f64 = 0.25 / TOLERANCE;
    if a.abs() + b.abs() < COARSE { sum(a, b) } else { coarse_total(a, b) }
}

#[cold]
fn coarse_total(a: f64, b: f64) -> f64 {
    // Past 2^53 every float is whole, and may still be a rounded third.
    let is_surely_whole = |x: f64| x.abs() < EXACT_INTEGERS || is_short(x);
    match (integer(a), integer(b)) {
        (Some(left), Some(right)) if is_surely_whole(a) || is_surely_whole(b) => {
            (left + right) as f64
        }
        _ => sum(a, b),
    }
}

/// Whether `x` is the `f64` of a decimal with at most 12 or 13 digits.
pub(crate) const fn is_short(x: f64) -> bool {
    shortened(x, x.abs()) == x
}

/// The whole number that `x` was typed as, if it is large and has at most 12 digits before its
/// zeros.
pub(crate) const fn large_integer(x: f64) -> Option<i128> {
    let index @ FINE_STEPS..EXPONENTS = step_index(x.abs()) else { return None };
    let digits = nearest(x / step(index));
    if digits * step(index) == x { Some(digits as i128 * step(index) as i128) } else { None }
}

/// The whole number that `x` stands for, if it has no fraction and is below 1e37.
pub(crate) const fn integer(x: f64) -> Option<i128> {
    match large_integer(x) {
        Some(typed) => Some(typed),
        None if x.abs() < 1e37 && truncate(x) == x => Some(x as i128),
        None => None,
    }
}

/// A whole `x` as an integer, if it is below 2^51. Any other number, NaN among them, gives one that
/// is at least that far from zero. This takes less code than a cast.
#[inline]
pub(crate) const fn small_integer(x: f64) -> i64 {
    (x + ROUNDER).to_bits().wrapping_sub(ROUNDER.to_bits()) as i64
}

/// `x` without its fraction.
pub(crate) const fn truncate(x: f64) -> f64 {
    // A cast to an integer and back would be far more code on a processor with no `f64`.
    match exponent_of(x.abs()) {
        ..0 => 0.0,
        exponent @ 0..52 => f64::from_bits(x.to_bits() & u64::MAX << (52 - exponent)),
        _ => x,
    }
}

/// The nearest whole number, with halves away from zero.
pub(crate) const fn round(x: f64) -> f64 {
    // With a whole half, the sum for the float just below 0.5 would round up to 1.
    truncate(x + 0.5_f64.next_down().copysign(x))
}

/// Cuts the digits that a conversion leaves to six, upwards or downwards.
pub(crate) const fn six_digits(x: f64, is_upwards: bool) -> f64 {
    let mut scales = if is_short(x) { &[] } else { POWERS_OF_TEN.as_slice() };
    while let [scale, larger @ ..] = scales {
        let (scaled, whole) = (x * *scale, truncate(x * *scale));
        if scaled.abs() >= 1e5 {
            let step = if is_upwards { (scaled > whole) as i8 } else { -((scaled < whole) as i8) };
            return (whole + step as f64) / *scale;
        }
        scales = larger;
    }
    x
}

/// The shortest decimal that `x` stands for: `0.1_f32` is 0.1, and not 0.10000000149.
#[inline]
pub(crate) fn widen(x: f32) -> f64 {
    let wide = f64::from(x);
    if x == 0.0 || !x.is_finite() {
        return wide;
    }
    // Any decimal of six digits survives an `f32`, and nine digits tell all of them apart.
    let six_digits = places(exponent_of(wide.abs())) - 7;
    for places in six_digits..=six_digits + 4 {
        let short = match POWERS_OF_TEN.get(places as usize) {
            Some(step) => nearest(wide * step) / step,
            None => {
                Size::exactly(nearest(Size::exactly(wide).shifted(places).hi)).shifted(-places).hi
            }
        };
        if short as f32 == x {
            return short;
        }
    }
    wide
}
