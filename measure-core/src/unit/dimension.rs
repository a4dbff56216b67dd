//! Dimensions: the powers of length, mass, time and the other base dimensions in a unit.

/// The exponents of the ten base dimensions. A speed has length¹ and time⁻¹.
///
/// In the order of their indices, the bases are length, mass, time, current, temperature, amount of
/// substance, luminous intensity, angle, information and the decibel.
///
/// Each exponent is a signed 12-bit digit of one integer, so multiplying two dimensions is one
/// addition. A digit holds ±2047, far more than eight factors to the twelfth power can reach.
// `packed(8)` lowers the alignment from 16 bytes, which would pad the types that hold a dimension.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(Rust, packed(8))]
pub struct Dimension(i128);

impl Dimension {
    /// The dimension of a pure number.
    pub(crate) const NONE: Self = Self(0);
    pub(crate) const TEMPERATURE: Self = Self::base(4);
    const DIGIT_BITS: u32 = 12;

    /// The base dimension at `index`, to the first power.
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

    /// The exponent of the base dimension at `index`.
    pub const fn exponent(self, index: u32) -> i8 {
        // A negative lower digit has borrowed from this digit. Rounding to nearest undoes that.
        // The cast drops the higher digits.
        let lower_bits = Self::DIGIT_BITS * index;
        ((self.0 + (1 << lower_bits >> 1)) >> lower_bits) as i8
    }

    /// The exponent of the decibel: 1 for `dB`, `dBm` and `dB/m`, and -1 for `V/dB`.
    pub(crate) const fn decibels(self) -> i8 {
        self.exponent(9)
    }

    pub(crate) const fn has_decibels(self) -> bool {
        self.decibels() != 0
    }

    /// The same as `==`, but callable in a `const fn`.
    pub const fn is(self, other: Self) -> bool {
        self.0 == other.0
    }
}
