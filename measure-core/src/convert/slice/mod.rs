//! Converts a slice of numbers, with SIMD instructions if the processor has them.

#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
mod avx2;

use core::fmt;

use super::Converter;

impl Converter {
    /// Converts each number in place. The results have the same bits as those of
    /// [`convert`](Self::convert).
    ///
    /// On x86-64 this uses AVX2. With the `std` feature AVX2 is detected at run time. Without `std`
    /// it is used only if the build enables that target feature.
    #[inline]
    pub fn convert_slice(&self, numbers: &mut [f64]) {
        SliceKernel::fastest().convert(self, numbers);
    }
}

/// An implementation of [`Converter::convert_slice`] that this processor can run. Tests and
/// benchmarks use this type to compare the implementations, which all give the same bits.
#[derive(Clone, Copy)]
pub struct SliceKernel {
    name: &'static str,
    /// Never called for a reciprocal conversion, or for one that changes nothing.
    run: fn(&Converter, &mut [f64]),
}

impl SliceKernel {
    const PORTABLE: Self = Self { name: "portable", run: one_by_one };

    /// The implementations that this processor can run, fastest first. The last is the portable
    /// loop.
    #[inline]
    pub fn available() -> impl Iterator<Item = Self> {
        #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
        let simd = avx2::kernel();
        #[cfg(not(all(target_arch = "x86_64", target_feature = "sse2")))]
        let simd = None;
        simd.into_iter().chain([Self::PORTABLE])
    }

    #[inline]
    fn fastest() -> Self {
        Self::available().next().unwrap_or(Self::PORTABLE)
    }

    /// Converts each number in place.
    pub fn convert(self, converter: &Converter, numbers: &mut [f64]) {
        if converter.is_reciprocal() {
            one_by_one(converter, numbers);
        } else if !converter.is_identity() {
            (self.run)(converter, numbers);
        }
    }
}

impl fmt::Display for SliceKernel {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name)
    }
}

/// The portable implementation.
#[inline(never)]
fn one_by_one(converter: &Converter, numbers: &mut [f64]) {
    for number in numbers {
        *number = converter.convert(*number);
    }
}
