//! Converts a slice with AVX2. It computes the same results as [`Converter::convert`], in loops
//! that the compiler can vectorize.
//!
//! Each result is rounded as in [`rounding::snap`]: scaled by a power of ten that depends on its
//! binary exponent, rounded to a whole number and scaled back. That decimal is kept if it is within
//! rounding error.
//!
//! Every function is `#[inline]`, so that only a program that converts slices compiles this code.

use super::{SliceKernel, one_by_one};
use crate::convert::{Converter, rounding};

/// How many numbers [`in_blocks`] converts at a time.
const BLOCK: usize = 256;

/// How many binary exponents the vectorized loop handles, each with a row of [`STEPS`]. It is a
/// power of two, so the bitwise OR of a block's rows shows whether any of them is out of range.
const ROWS: u64 = 128;
/// The binary exponent of row 0.
const FIRST_EXPONENT: i32 = rounding::COARSE_EXPONENT - ROWS as i32;
/// 2 to the power of [`FIRST_EXPONENT`].
const FIRST_POWER: f64 = f64::from_bits(((FIRST_EXPONENT + 1023) as u64) << 52);

/// The power of ten to scale by for each row, or NaN for a number that is too small to round. A NaN
/// is never near the result, which is therefore kept. There are 256 entries, so that a `u8` index
/// needs no bounds check.
const STEPS: &[f64; 256] = &{
    let (mut steps, mut row) = ([f64::NAN; 256], 0);
    while row < steps.len() {
        if let Some(step) = rounding::fine_step(FIRST_EXPONENT + row as i32) {
            steps[row] = step;
        }
        row += 1;
    }
    steps
};

/// Returns the AVX2 implementation, or `None` if AVX2 is not available.
#[inline]
pub(super) fn kernel() -> Option<SliceKernel> {
    #[cfg(feature = "std")]
    let is_available = std::is_x86_feature_detected!("avx2");
    #[cfg(not(feature = "std"))]
    let is_available = cfg!(target_feature = "avx2");
    #[allow(unsafe_code)]
    // SAFETY: this closure is handed out only if the processor has the feature.
    let run = |converter: &_, numbers: &mut _| unsafe { convert(converter, numbers) };
    is_available.then_some(SliceKernel { name: "AVX2", run })
}

#[inline]
#[target_feature(enable = "avx2")]
fn convert(converter: &Converter, numbers: &mut [f64]) {
    let Converter { factor, offset, .. } = *converter;
    if offset == 0.0 {
        in_blocks(converter, numbers, |x| (x * factor, (x * factor).abs()));
    } else {
        in_blocks(converter, numbers, |x| (x * factor + offset, (x * factor).abs() + offset.abs()));
    }
}

/// Converts `numbers` in two passes over each block: one finds each number's row, and one rounds.
/// `compute` gives a number's unrounded result, and the magnitude that its error is relative to.
///
/// The first pass writes the rows to memory, so that the second reads each with one load.
/// Extracting them from a vector, or using a gather instruction, is slower.
#[inline(always)]
fn in_blocks(converter: &Converter, numbers: &mut [f64], compute: impl Fn(f64) -> (f64, f64)) {
    let mut rows = [0; BLOCK];
    for block in numbers.chunks_mut(BLOCK) {
        let mut row_bits = 0;
        for (number, row) in block.iter().zip(&mut rows) {
            *row = row_of(compute(*number).1);
            row_bits |= *row;
        }
        // Some result is too large for the table: 2^40 or more.
        if row_bits >= ROWS {
            one_by_one(converter, block);
            continue;
        }
        for (number, row) in block.iter_mut().zip(&rows) {
            let ((y, magnitude), step) = (compute(*number), STEPS[usize::from(*row as u8)]);
            *number = rounding::if_near(rounding::round_ties_even(y * step) / step, y, magnitude);
        }
    }
}

/// The row of [`STEPS`] for `magnitude`. Zero, NaN and anything below [`FIRST_POWER`] get row 0.
#[inline(always)]
fn row_of(magnitude: f64) -> u64 {
    let magnitude = if magnitude > FIRST_POWER { magnitude } else { FIRST_POWER };
    (magnitude.to_bits() >> 52) - (FIRST_POWER.to_bits() >> 52)
}
