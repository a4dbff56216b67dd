//! The factors that a unit is written with. `km/h` is kilo-meter to the power 1, and hour to the
//! power -1.
//!
//! The limits on a unit's factors are here too, with the [`CompoundError`] for exceeding them.

use super::{Prefix, Size};

/// The most factors that a unit can have.
pub(crate) const MAX_FACTORS: usize = 8;
/// The largest absolute value of a factor's power.
pub(crate) const MAX_POWER: i8 = 12;

/// The index of a built-in unit in the [catalogue](crate::catalog), or [`Self::CUSTOM`].
///
/// The catalogue also lists units such as `km` and `km/h`. But the atom of a [`Factor`] is always a
/// unit that cannot be split further, such as the meter, which is the reason for the name.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Atom(pub u16);

impl Atom {
    /// Stands for a user-defined unit, whose definition is in an [`Extra`](super::Extra). It is the
    /// highest index that a [`PackedUnit`](super::PackedUnit) can hold.
    pub(crate) const CUSTOM: Self = Self((1 << 15) / Prefix::ALL.len() as u16 - 1);

    pub(crate) const fn is_custom(self) -> bool {
        self.0 == Self::CUSTOM.0
    }
}

/// One factor of a unit, such as `km²`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs)]
pub struct Factor {
    pub atom: Atom,
    pub prefix: Prefix,
    pub power: i8,
}

impl Factor {
    /// The factor for `atom` alone, with no prefix and a power of 1.
    pub(crate) const fn of(atom: Atom) -> Self {
        Self { atom, prefix: Prefix::None, power: 1 }
    }
}

/// A number in a unit's denominator, such as the 100 in `L/100km`.
///
/// It takes 15 bits: the low 11 for digits up to 2047, and the next 4 for a power of ten from 10^-4
/// to 10^11.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Divisor(pub u16);

impl Divisor {
    /// No divisor, which is the same as dividing by 1.
    pub const NONE: Self = Self(0);
    const DIGIT_BITS: u32 = 11;
    const LEAST_EXPONENT: i32 = -4;

    /// Returns `digits · 10^exponent`, or `None` if that is zero or cannot be represented.
    pub const fn new(mut digits: u128, mut exponent: i32) -> Option<Self> {
        while digits >= 10 && digits.is_multiple_of(10) {
            (digits, exponent) = (digits / 10, exponent + 1);
        }
        let stored_exponent = exponent - Self::LEAST_EXPONENT;
        match (digits, exponent) {
            (1, 0) => Some(Self::NONE),
            (1..2048, _) if stored_exponent >= 0 && stored_exponent < 16 => {
                Some(Self((stored_exponent as u16) << Self::DIGIT_BITS | digits as u16))
            }
            _ => None,
        }
    }

    pub const fn is_some(self) -> bool {
        self.0 != 0
    }

    /// The divisor's value.
    pub const fn size(self) -> Size {
        if !self.is_some() {
            return Size::ONE;
        }
        let digits = self.0 & ((1 << Self::DIGIT_BITS) - 1);
        let exponent = (self.0 >> Self::DIGIT_BITS) as i32 + Self::LEAST_EXPONENT;
        Size::exactly(digits as f64).shifted(exponent)
    }
}

/// The factors of a unit, in the order they were given, and its divisor.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Formula {
    factors: [Factor; MAX_FACTORS],
    len: usize,
    pub divisor: Divisor,
}

impl Formula {
    pub const EMPTY: Self =
        Self { factors: [Factor::of(Atom(0)); MAX_FACTORS], len: 0, divisor: Divisor::NONE };

    pub const fn factors(&self) -> &[Factor] {
        self.factors.split_at(self.len).0
    }

    pub const fn push(&mut self, factor: Factor) -> Result<(), CompoundError> {
        if self.len == MAX_FACTORS {
            return Err(CompoundError::Factors);
        }
        if factor.power.unsigned_abs() > MAX_POWER as u8 {
            return Err(CompoundError::Power);
        }
        self.factors[self.len] = factor;
        self.len += 1;
        Ok(())
    }
}

/// Why some units cannot be multiplied into a compound unit.
#[derive(Clone, Copy, Debug)]
pub(crate) enum CompoundError {
    /// There are more than [`MAX_FACTORS`] factors.
    Factors,
    /// A power is beyond [`MAX_POWER`].
    Power,
    /// The unit is too large or too small for [`Size::is_in_range`].
    Size,
    /// The unit has a number in its numerator, two numbers, or one that no [`Divisor`] can hold.
    Divisor,
    /// The factors include two different user-defined units.
    CustomUnits,
    /// A factor is a level in decibels (`dBm`) or a gauge pressure (`barg`).
    LevelOrGauge,
    /// Decibels are multiplied by another unit, as in `dB(µV/m)`. People write that for a level
    /// with 1 µV/m as its reference, and only the levels in the catalogue are supported.
    UnknownReference,
}

impl CompoundError {
    pub const fn message(self) -> &'static str {
        match self {
            Self::Factors => "a unit can have at most 8 factors",
            Self::Power => "an exponent in a unit must be from -12 to 12",
            Self::Size => "a unit's size is between 1e-150 and 1e150 SI units",
            Self::Divisor => {
                "a unit can contain only one number, of up to three digits, in its denominator, such as the 100 in `L/100km`"
            }
            Self::CustomUnits => "a compound unit can contain only one user-defined unit",
            Self::LevelOrGauge => {
                "a level or a gauge pressure cannot be multiplied or divided: use a unit such as `mW` or `bar`, not `dBm` or `barg`"
            }
            Self::UnknownReference => {
                "decibels with another unit stand for a level, and this reference is not known: use a unit such as `dBW`, `dBm` or `dBV`"
            }
        }
    }
}
