//! How a unit is written.

use super::{Prefix, Size};

pub(crate) const MAX_FACTORS: usize = 8;
pub(crate) const MAX_POWER: i8 = 12;

/// A named unit: the index of its row in the catalogue, or a user's unit.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Atom(pub u16);

impl Atom {
    /// The user's unit, whose definition travels beside the formula. It is also the highest index
    /// that a packed factor holds.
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
    pub(crate) const fn of(atom: Atom) -> Self {
        Self { atom, prefix: Prefix::None, power: 1 }
    }
}

/// The number under the line in `L/100km`, in 15 bits: up to 2047, times 10^-4 to 10^11.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Divisor(pub u16);

impl Divisor {
    pub const NONE: Self = Self(0);
    const DIGIT_BITS: u32 = 11;
    const LEAST_EXPONENT: i32 = -4;

    /// `digits · 10^exponent`, if it fits.
    pub const fn new(mut digits: u128, mut exponent: i32) -> Option<Self> {
        while digits >= 10 && digits.is_multiple_of(10) {
            (digits, exponent) = (digits / 10, exponent + 1);
        }
        let shift = exponent - Self::LEAST_EXPONENT;
        match (digits, exponent) {
            (1, 0) => Some(Self::NONE),
            (1..2048, _) if shift >= 0 && shift < 16 => {
                Some(Self((shift as u16) << Self::DIGIT_BITS | digits as u16))
            }
            _ => None,
        }
    }

    pub const fn is_some(self) -> bool {
        self.0 != 0
    }

    pub const fn size(self) -> Size {
        if !self.is_some() {
            return Size::ONE;
        }
        let digits = self.0 & ((1 << Self::DIGIT_BITS) - 1);
        let exponent = (self.0 >> Self::DIGIT_BITS) as i32 + Self::LEAST_EXPONENT;
        Size::exactly(digits as f64).shifted(exponent)
    }
}

/// The factors of a unit, in the order they were given.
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

    pub const fn push(&mut self, factor: Factor) -> Result<(), Overflow> {
        if self.len == MAX_FACTORS {
            return Err(Overflow::Factors);
        }
        if factor.power.unsigned_abs() > MAX_POWER as u8 {
            return Err(Overflow::Power);
        }
        self.factors[self.len] = factor;
        self.len += 1;
        Ok(())
    }
}

/// What a product of units had too much of. One level is too many.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Overflow {
    Factors,
    Power,
    Size,
    Divisor,
    CustomUnits,
    Points,
    Reference,
}

impl Overflow {
    pub const fn message(self) -> &'static str {
        match self {
            Self::Factors => "a unit has at most 8 factors",
            Self::Power => "a factor's power is at most ±12",
            Self::Size => "a unit's size is between 1e-150 and 1e150 SI units",
            Self::Divisor => "a unit has at most one scale, of up to three digits, under the line",
            Self::CustomUnits => "a unit holds at most one user-defined unit",
            Self::Points => {
                "a level or a gauge pressure cannot be a factor: use its plain quantity"
            }
            Self::Reference => {
                "decibels with another unit stand for a level, and this reference is not known: use a unit such as `dBW`, `dBm` or `dBV`"
            }
        }
    }
}
