//! Converts many numbers at once, with the widest vectors that the processor has.

#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
mod x86;

use core::fmt;

use super::Converter;

impl Converter {
    /// Converts each number in place, to the same bits as [`convert`](Self::convert) gives.
    ///
    /// On x86-64 it uses AVX-512 or AVX2: with `std` if the processor has them, and without `std`
    /// if the build enables them.
    #[inline]
    pub fn convert_slice(&self, numbers: &mut [f64]) {
        Lanes::widest().convert(self, numbers);
    }
}

/// A way to convert a slice that this processor has. All give the same bits.
#[derive(Clone, Copy)]
pub struct Lanes {
    name: &'static str,
    /// Converts the start of the slice, and returns the numbers that are too few for a vector.
    run: for<'a> fn(&Converter, &'a mut [f64]) -> &'a mut [f64],
}

impl Lanes {
    const PORTABLE: Self = Self::new("portable", |_, numbers| numbers);

    const fn new(
        name: &'static str,
        run: for<'a> fn(&Converter, &'a mut [f64]) -> &'a mut [f64],
    ) -> Self {
        Self { name, run }
    }

    /// From the widest to the portable loop.
    #[inline]
    pub fn available() -> impl Iterator<Item = Self> {
        #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
        let vectors = x86::available();
        #[cfg(not(all(target_arch = "x86_64", target_feature = "sse2")))]
        let vectors = [];
        vectors.into_iter().chain([Some(Self::PORTABLE)]).flatten()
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
            one_by_one(converter, (self.run)(converter, numbers));
        }
    }
}

impl fmt::Display for Lanes {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name)
    }
}

#[cold]
#[inline(never)]
fn one_by_one(converter: &Converter, numbers: &mut [f64]) {
    for number in numbers {
        *number = converter.convert(*number);
    }
}
