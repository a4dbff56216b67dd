//! Converts many numbers at once, with the widest vectors that the processor has.

use core::fmt;

use super::Converter;

/// A way to convert a slice that this processor has. All give the same bits.
#[derive(Clone, Copy)]
pub struct Lanes {
    name: &'static str,
    /// Converts the start of the slice, and returns the numbers that are too few for a vector.
    run: for<'a> fn(&Converter, &'a mut [f64]) -> &'a mut [f64],
}

impl Lanes {
    const PORTABLE: Self = Self::new("portable", |_, numbers| numbers);

    pub(super) const fn new(
        name: &'static str,
        run: for<'a> fn(&Converter, &'a mut [f64]) -> &'a mut [f64],
    ) -> Self {
        Self { name, run }
    }

    /// From the widest to the portable loop.
    #[inline]
    pub fn available() -> impl Iterator<Item = Self> {
        #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
        let vectors = super::x86::available();
        #[cfg(not(all(target_arch = "x86_64", target_feature = "sse2")))]
        let vectors = [];
        vectors.into_iter().chain([Some(Self::PORTABLE)]).flatten()
    }

    #[inline]
    pub(super) fn widest() -> Self {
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
pub(super) fn one_by_one(converter: &Converter, numbers: &mut [f64]) {
    for number in numbers {
        *number = converter.convert(*number);
    }
}
