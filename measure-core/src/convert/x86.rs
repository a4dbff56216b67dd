//! [`paper::sum`](super::paper::sum) for eight numbers at a time, with AVX-512 and AVX2.
//!
//! The scalar kernel looks its power of ten up by the exponent. A vector would have to gather, which
//! is slow, so here `10^n` is `10^(n % 8) · 10^(8 · (n / 8))`: two permutations and an exact product.
//! Eight numbers with one of 2^40 or more among them, or a NaN, go through the scalar kernel.

#![allow(unsafe_code)]

use core::arch::x86_64::*;

use super::paper::{LOG10_2, ROUNDER, TOLERANCE};
use super::slice::one_by_one;
use super::{Converter, Lanes};

const ONES: [f64; 8] = [1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7];
const EIGHTS: [f64; 8] = [1e0, 1e8, 1e16, 1.0, 1.0, 1.0, 1.0, 1.0];

/// The highest power of ten that is an `f64`. A number that needs more places is left as it is.
const MOST_PLACES: i32 = 22;

/// For a biased exponent `e`, the number of places is `(PLACES - e · LOG10_2) >> 12`.
const PLACES: i32 = (12 << 12) - 1 + 1023 * LOG10_2;

macro_rules! lanes {
    ($name:literal, $feature:tt, $kernel:ident) => {{
        #[cfg(feature = "std")]
        let is_available = std::is_x86_feature_detected!($feature);
        #[cfg(not(feature = "std"))]
        let is_available = cfg!(target_feature = $feature);
        is_available.then_some(Lanes::new($name, |converter, numbers| {
            let (eights, rest) = numbers.as_chunks_mut();
            let kernel = if converter.offset == 0.0 { $kernel::<false> } else { $kernel::<true> };
            // SAFETY: this function is handed out only if the processor has the feature.
            unsafe { kernel(converter, eights) };
            rest
        }))
    }};
}

pub(super) fn available() -> [Option<Lanes>; 2] {
    [lanes!("AVX-512", "avx512f", avx512), lanes!("AVX2", "avx2", avx2)]
}

/// An array of numbers as a vector, or the reverse.
macro_rules! cast {
    ($value:expr, $from:ty => $to:ty) => {
        // SAFETY: both types are plain numbers, for which any bits are valid.
        unsafe { core::mem::transmute::<$from, $to>($value) }
    };
}

#[target_feature(enable = "avx512f")]
fn avx512<const HAS_OFFSET: bool>(converter: &Converter, eights: &mut [[f64; 8]]) {
    let (all, integers) = (_mm512_set1_pd, |n: i32| _mm512_set1_epi64(n.into()));
    let (factor, offset) = (all(converter.factor), all(converter.offset));
    let [low_powers, high_powers] = cast!([ONES, EIGHTS], [[f64; 8]; 2] => [__m512d; 2]);
    for numbers in eights {
        let mut y = _mm512_mul_pd(cast!(*numbers, [f64; 8] => __m512d), factor);
        let mut magnitude = _mm512_abs_pd(y);
        if HAS_OFFSET {
            y = _mm512_add_pd(y, offset);
            magnitude = _mm512_add_pd(magnitude, _mm512_abs_pd(offset));
        }
        let exponent = _mm512_srli_epi64::<52>(_mm512_castpd_si512(magnitude));
        let places =
            _mm512_sub_epi64(integers(PLACES), _mm512_mul_epu32(exponent, integers(LOG10_2)));
        let places = _mm512_srai_epi64::<12>(places);
        if _mm512_cmplt_epi64_mask(places, integers(0)) != 0 {
            one_by_one(converter, numbers);
            continue;
        }
        let step = _mm512_mul_pd(
            _mm512_permutexvar_pd(places, low_powers),
            _mm512_permutexvar_pd(_mm512_srli_epi64::<3>(places), high_powers),
        );
        let digits =
            _mm512_sub_pd(_mm512_add_pd(_mm512_mul_pd(y, step), all(ROUNDER)), all(ROUNDER));
        let short = _mm512_div_pd(digits, step);
        let is_near = _mm512_mask_cmp_pd_mask::<_CMP_LE_OQ>(
            _mm512_cmple_epi64_mask(places, integers(MOST_PLACES)),
            _mm512_abs_pd(_mm512_sub_pd(short, y)),
            _mm512_mul_pd(magnitude, all(TOLERANCE)),
        );
        *numbers = cast!(_mm512_mask_blend_pd(is_near, y, short), __m512d => [f64; 8]);
    }
}

/// AVX2 permutes only 32-bit lanes freely, so the steps of two vectors are found together, by halves.
#[target_feature(enable = "avx2")]
fn avx2<const HAS_OFFSET: bool>(converter: &Converter, eights: &mut [[f64; 8]]) {
    let (all, integers) = (_mm256_set1_pd, _mm256_set1_epi32);
    let abs = |x| _mm256_andnot_pd(all(-0.0), x);
    let (factor, offset) = (all(converter.factor), all(converter.offset));
    let halves = |powers: [f64; 8], shift: u32| cast!(powers.map(|power| (power.to_bits() >> shift) as u32), [u32; 8] => __m256i);
    // Up to 10^7, the lower half of a power of ten is zero.
    let (low_upper, high_upper, high_lower) =
        (halves(ONES, 32), halves(EIGHTS, 32), halves(EIGHTS, 0));
    let joined = |lower, upper| {
        (
            _mm256_castsi256_pd(_mm256_unpacklo_epi32(lower, upper)),
            _mm256_castsi256_pd(_mm256_unpackhi_epi32(lower, upper)),
        )
    };
    let convert = |x| match _mm256_mul_pd(x, factor) {
        y if HAS_OFFSET => (_mm256_add_pd(y, offset), _mm256_add_pd(abs(y), abs(offset))),
        y => (y, abs(y)),
    };
    let snap = |(y, magnitude), step| {
        let digits =
            _mm256_sub_pd(_mm256_add_pd(_mm256_mul_pd(y, step), all(ROUNDER)), all(ROUNDER));
        let short = _mm256_div_pd(digits, step);
        let tolerance = _mm256_mul_pd(magnitude, all(TOLERANCE));
        _mm256_blendv_pd(
            y,
            short,
            _mm256_cmp_pd::<_CMP_LE_OQ>(abs(_mm256_sub_pd(short, y)), tolerance),
        )
    };
    for numbers in eights {
        let [a, b] = cast!(*numbers, [f64; 8] => [__m256d; 2]);
        let (a, b) = (convert(a), convert(b));
        let upper =
            _mm256_shuffle_ps::<0b11_01_11_01>(_mm256_castpd_ps(a.1), _mm256_castpd_ps(b.1));
        let exponent = _mm256_srli_epi32::<20>(_mm256_castps_si256(upper));
        let places =
            _mm256_sub_epi32(integers(PLACES), _mm256_madd_epi16(exponent, integers(LOG10_2)));
        if _mm256_movemask_ps(_mm256_castsi256_ps(places)) != 0 {
            one_by_one(converter, numbers);
            continue;
        }
        let (places, high) = (_mm256_srli_epi32::<12>(places), _mm256_srli_epi32::<15>(places));
        // With every bit set the step is NaN, and then nothing is near.
        let too_many = _mm256_cmpgt_epi32(places, integers(MOST_PLACES));
        let low = joined(
            integers(0),
            _mm256_or_si256(_mm256_permutevar8x32_epi32(low_upper, places), too_many),
        );
        let high = joined(
            _mm256_permutevar8x32_epi32(high_lower, high),
            _mm256_permutevar8x32_epi32(high_upper, high),
        );
        let snapped =
            [snap(a, _mm256_mul_pd(low.0, high.0)), snap(b, _mm256_mul_pd(low.1, high.1))];
        *numbers = cast!(snapped, [__m256d; 2] => [f64; 8]);
    }
}
