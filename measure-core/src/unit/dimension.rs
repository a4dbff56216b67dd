//! Dimensions: the powers of length, mass, time and the rest.

/// Ten exponents, as the signed digits of one integer, so that a product is a sum.
///
/// A digit holds ±2047, far more than eight factors to the twelfth power can reach.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(Rust, packed(8))]
pub struct Dimension(i128);

impl Dimension {
    pub(crate) const NONE: Self = Self(0);
    pub(crate) const TEMPERATURE: Self = Self::base(4);
    const DIGIT_BITS: u32 = 12;

    /// The `index`th independent dimension.
    pub(crate) const fn base(index: u32) -> Self {
        Self(1 << (Self::DIGIT_BITS * index))
    }

    /// `self · other^power`.
    #[must_use]
    #[inline]
    pub const fn times(self, other: Self, power: i8) -> Self {
        Self(self.0.wrapping_add(other.0.wrapping_mul(power as i128)))
    }

    pub(crate) const fn pow(self, power: i8) -> Self {
        Self::NONE.times(self, power)
    }

    /// The power of the `index`th independent dimension.
    pub const fn exponent(self, index: u32) -> i8 {
        // Rounding undoes what the negative digits below have borrowed from this one.
        let below = Self::DIGIT_BITS * index;
        ((self.0 + (1 << below >> 1)) >> below) as i8
    }

    /// The power of the decibel, which is the last independent dimension.
    pub(crate) const fn decibels(self) -> i8 {
        self.exponent(9)
    }

    pub(crate) const fn has_decibels(self) -> bool {
        self.decibels() != 0
    }

    /// `==`, for constants.
    pub const fn is(self, other: Self) -> bool {
        self.0 == other.0
    }
}
