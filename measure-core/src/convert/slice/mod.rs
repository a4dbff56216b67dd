//! Converts many numbers at once, with vectors if the processor has them.

#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
mod avx2;

use core::fmt;

use super::Converter;

impl Converter {
    /// Converts each number in place, to the same bits as [`convert`](Self::convert) gives.
    ///
    /// On x86-64 it uses AVX2: with `std` if the processor has it, and without `std` if the build
    /// enables it.
    #[inline]
    pub fn convert_slice(&self, numbers: &mut [f64]) {
        Lanes::widest().convert(self, numbers);
    }
}

/// A way to convert a slice that this processor has. All give the same bits.
#[derive(Clone, Copy)]
pub struct Lanes {
    name: &'static str,
    run: fn(&Converter, &mut [f64]),
}

impl Lanes {
    const PORTABLE: Self = Self { name: "portable", run: one_by_one };

    /// From the widest to the portable loop.
    #[inline]
    pub fn available() -> impl Iterator<Item = Self> {
        #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
        let vectors = avx2::lanes();
        #[cfg(not(all(target_arch = "x86_64", target_feature = "sse2")))]
        let vectors = None;
        vectors.into_iter().chain([Self::PORTABLE])
    }

    #[inline]
    fn widest() -> Self {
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

impl fmt::Display for Lanes {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name)
    }
}

#[inline(never)]
fn one_by_one(converter: &Converter, numbers: &mut [f64]) {
    for number in numbers {
        *number = converter.convert(*number);
    }
}
