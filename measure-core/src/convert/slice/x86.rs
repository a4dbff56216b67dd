//! The kernel for many numbers at a time, with AVX-512 and AVX2.
//!
//! Everything is `#[inline]`, so that only a program that converts slices compiles it.
//!
//! The scalar kernel looks its power of ten up by the exponent. A vector would have to gather, which
//! is slow, so here `10^n` is `10^(n % 8) · 10^(8 · (n / 8))`: two permutations and an exact product.

#![allow(unsafe_code)]

use core::arch::x86_64::*;

use super::{Lanes, one_by_one};
use crate::convert::Converter;
use crate::convert::paper::{self, LOG10_2};

const ONES: [f64; 8] = [1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7];
const EIGHTS: [f64; 8] = [1e0, 1e8, 1e16, 1.0, 1.0, 1.0, 1.0, 1.0];

/// The highest power of ten that is an `f64`. A number that needs more places is left as it is.
const MOST_PLACES: i32 = 22;

/// For a biased exponent `e`, the number of places is `(PLACES - e · LOG10_2) >> 12`.
const PLACES: i32 = (12 << 12) - 1 + 1023 * LOG10_2;

macro_rules! lanes {
    ($name:literal, $feature:tt, $steps:ident) => {{
        #[inline]
        #[target_feature(enable = $feature)]
        fn run(converter: &Converter, eights: &mut [[f64; 8]]) {
            let steps = |magnitudes| $steps(magnitudes);
            if converter.offset == 0.0 {
                convert_eights::<false>(converter, eights, steps);
            } else {
                convert_eights::<true>(converter, eights, steps);
            }
        }
        #[cfg(feature = "std")]
        let is_available = std::is_x86_feature_detected!($feature);
        #[cfg(not(feature = "std"))]
        let is_available = cfg!(target_feature = $feature);
        is_available.then_some(Lanes::new($name, |converter, numbers| {
            // A vector that straddles two cache lines is slower to load and to store.
            let (start, numbers) =
                numbers.split_at_mut(numbers.as_ptr().align_offset(64).min(numbers.len()));
            one_by_one(converter, start);
            let (eights, rest) = numbers.as_chunks_mut();
            // SAFETY: this closure is handed out only if the processor has the feature.
            unsafe { run(converter, eights) };
            rest
        }))
    }};
}

#[inline]
pub(super) fn available() -> [Option<Lanes>; 2] {
    [lanes!("AVX-512", "avx512f", avx512), lanes!("AVX2", "avx2", avx2)]
}

/// For eight magnitudes, the powers of ten: NaN where a number is left as it is. And whether any is
/// 2^40 or more, where the scalar kernel has another formula.
type Steps = ([f64; 8], bool);

/// Inlined into a function with a target feature, where the compiler vectorizes the arithmetic.
#[inline(always)]
fn convert_eights<const HAS_OFFSET: bool>(
    converter: &Converter,
    eights: &mut [[f64; 8]],
    steps_of: impl Fn([f64; 8]) -> Steps,
) {
    let Converter { factor, offset, .. } = *converter;
    let scaled = |x: f64| match x * factor {
        y if HAS_OFFSET => (y + offset, y.abs() + offset.abs()),
        y => (y, y.abs()),
    };
    let prepare = |numbers: &[f64; 8]| {
        let ys: [f64; 8] = core::array::from_fn(|lane| scaled(numbers[lane]).0);
        let magnitudes: [f64; 8] = core::array::from_fn(|lane| scaled(numbers[lane]).1);
        (ys, magnitudes, steps_of(magnitudes))
    };
    // The steps are found one turn ahead, so that the divider need not wait for them.
    let Some(mut ahead) = eights.first().map(prepare) else { return };
    for index in 0..eights.len() {
        let next = prepare(&eights[(index + 1).min(eights.len() - 1)]);
        let (ys, magnitudes, (steps, has_large)) = core::mem::replace(&mut ahead, next);
        if has_large {
            one_by_one(converter, &mut eights[index]);
            continue;
        }
        eights[index] = core::array::from_fn(|lane| {
            let (y, step) = (ys[lane], steps[lane]);
            paper::if_near(paper::nearest(y * step) / step, y, magnitudes[lane])
        });
    }
}

/// An array of numbers as vectors, or the reverse.
macro_rules! cast {
    ($value:expr, $from:ty => $to:ty) => {
        // SAFETY: both types are plain numbers, for which any bits are valid.
        unsafe { core::mem::transmute::<$from, $to>($value) }
    };
}

#[inline]
#[target_feature(enable = "avx512f")]
fn avx512(magnitudes: [f64; 8]) -> Steps {
    let all = |n: i32| _mm512_set1_epi64(n.into());
    let [ones, eights] = cast!([ONES, EIGHTS], [[f64; 8]; 2] => [__m512d; 2]);
    let exponents = _mm512_srli_epi64::<52>(cast!(magnitudes, [f64; 8] => __m512i));
    let places = _mm512_sub_epi64(all(PLACES), _mm512_mul_epu32(exponents, all(LOG10_2)));
    let places = _mm512_srai_epi64::<12>(places);
    let steps = _mm512_mask_mul_pd(
        _mm512_set1_pd(f64::NAN),
        _mm512_cmple_epu64_mask(places, all(MOST_PLACES)),
        _mm512_permutexvar_pd(places, ones),
        _mm512_permutexvar_pd(_mm512_srli_epi64::<3>(places), eights),
    );
    (cast!(steps, __m512d => [f64; 8]), _mm512_cmpge_epu64_mask(places, all(-MOST_PLACES)) != 0)
}

/// AVX2 permutes only 32-bit lanes freely, so this works on the upper and lower halves of numbers.
#[inline]
#[target_feature(enable = "avx2")]
fn avx2(magnitudes: [f64; 8]) -> Steps {
    let all = _mm256_set1_epi32;
    let halves = |powers: [f64; 8], shift: u32, index| {
        let halves = core::array::from_fn(|at| (powers[at].to_bits() >> shift) as u32);
        _mm256_permutevar8x32_epi32(cast!(halves, [u32; 8] => __m256i), index)
    };
    let joined = |lower, upper| {
        let pair = [_mm256_unpacklo_epi32(lower, upper), _mm256_unpackhi_epi32(lower, upper)];
        cast!(pair, [__m256i; 2] => [__m256d; 2])
    };
    let [a, b] = cast!(magnitudes, [f64; 8] => [__m256; 2]);
    let upper = _mm256_castps_si256(_mm256_shuffle_ps::<0b11_01_11_01>(a, b));
    let scaled = _mm256_madd_epi16(_mm256_srli_epi32::<20>(upper), all(LOG10_2));
    let places = _mm256_srai_epi32::<12>(_mm256_sub_epi32(all(PLACES), scaled));
    let is_left = _mm256_or_si256(
        _mm256_cmpgt_epi32(places, all(MOST_PLACES)),
        _mm256_cmpgt_epi32(all(-MOST_PLACES), places),
    );
    // Up to 10^7 the lower half is zero. With every bit of the upper half set, a number is NaN.
    let ones = joined(all(0), _mm256_or_si256(halves(ONES, 32, places), is_left));
    let eighth = _mm256_srli_epi32::<3>(places);
    let eights = joined(halves(EIGHTS, 0, eighth), halves(EIGHTS, 32, eighth));
    let steps = [_mm256_mul_pd(ones[0], eights[0]), _mm256_mul_pd(ones[1], eights[1])];
    let is_large = _mm256_castsi256_ps(_mm256_andnot_si256(is_left, places));
    (cast!(steps, [__m256d; 2] => [f64; 8]), _mm256_movemask_ps(is_large) != 0)
}
