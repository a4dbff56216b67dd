//! [`Size`], a number with twice the digits of an `f64`, which holds the size of a unit: how
//! many SI units it is.
//!
//! A conversion factor is the quotient of two sizes. If each size were first rounded to an `f64`,
//! the last bit of the factor would be wrong a third of the time. Here each number is the sum
//! of two `f64`s ("double-double" arithmetic), so the factor is rounded only once.

/// Every power of ten that an `f64` holds exactly.
pub(crate) const POWERS_OF_TEN: [f64; 23] = [
    1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16,
    1e17, 1e18, 1e19, 1e20, 1e21, 1e22,
];

/// A number of about 31 digits, `hi + lo`, where `hi` is the nearest `f64` and `lo` the remainder.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Size {
    pub hi: f64,
    pub lo: f64,
}

/// Keeps the leading 26 significant bits of `x`. The product of two such numbers fits in an `f64`,
/// and so is exact.
#[inline]
pub(super) const fn upper_half(x: f64) -> f64 {
    f64::from_bits(x.to_bits() & (u64::MAX << 27))
}

impl Size {
    /// The nearest `f64`.
    #[inline(always)]
    pub(crate) const fn to_f64(self) -> f64 {
        self.hi
    }

    pub const ZERO: Self = Self::exactly(0.0);
    pub const ONE: Self = Self::exactly(1.0);

    /// Converts an `f64`, taking its binary value as exact. For a decimal such as 0.1, use
    /// [`Self::of_literal`].
    #[inline]
    pub const fn exactly(hi: f64) -> Self {
        Self { hi, lo: 0.0 }
    }

    /// Parses a decimal literal as it is written in source code, such as `0.453_592_37` or `1e-7`.
    ///
    /// Panics on any other text, which is a compile error in a constant.
    pub const fn of_literal(literal: &str) -> Self {
        // The value is `digits / 10^places`.
        let (mut digits, mut places, mut seen_point) = (0_i128, 0, false);
        let mut rest = literal.as_bytes();
        while let [byte, tail @ ..] = rest {
            match *byte {
                b'0'..=b'9' => {
                    digits = digits * 10 + (*byte - b'0') as i128;
                    places += seen_point as i32;
                }
                b'.' => seen_point = true,
                b'_' => {}
                b'e' | b'E' => {
                    let (_, exponent) = literal.split_at(literal.len() - tail.len());
                    match i32::from_str_radix(exponent, 10) {
                        Ok(exponent) => places -= exponent,
                        Err(_) => panic!("the exponent in a unit's definition is not a number"),
                    }
                    break;
                }
                _ => panic!("a number in a unit's definition is a plain decimal, such as 0.0254"),
            }
            rest = tail;
        }
        let hi = digits as f64;
        Self { hi, lo: (digits - hi as i128) as f64 }.shifted(-places)
    }

    /// `self · 10^exponent`.
    pub const fn shifted(mut self, mut exponent: i32) -> Self {
        while exponent != 0 {
            // 10^22 is the last of `POWERS_OF_TEN`.
            let step = if exponent.abs() < 22 { exponent.abs() } else { 22 };
            let power = Self::exactly(POWERS_OF_TEN[step as usize]);
            self = if exponent > 0 { self.mul(power) } else { self.div(power) };
            exponent -= step * exponent.signum();
        }
        self
    }

    /// `self · other^power`.
    pub const fn times(mut self, other: Self, mut power: i8) -> Self {
        // A shortcut for SI units, which most compound units are made of.
        if other.hi == 1.0 && other.lo == 0.0 {
            return self;
        }
        while power > 0 {
            (self, power) = (self.mul(other), power - 1);
        }
        while power < 0 {
            (self, power) = (self.div(other), power + 1);
        }
        self
    }

    #[inline]
    pub const fn mul(self, other: Self) -> Self {
        // Dekker's method: the products of the halves give the rounding error of `product`.
        let (a, b) = (upper_half(self.hi), upper_half(other.hi));
        let (a_rest, b_rest) = (self.hi - a, other.hi - b);
        let product = self.hi * other.hi;
        let error = a * b - product + a * b_rest + a_rest * b + a_rest * b_rest;
        Self::from_sum(product, error + (self.hi * other.lo + self.lo * other.hi))
    }

    #[inline]
    pub const fn div(self, other: Self) -> Self {
        // Multiply the rounded quotient back, and divide what is missing for the low part.
        let quotient = self.hi / other.hi;
        let back = other.mul(Self::exactly(quotient));
        Self::from_sum(quotient, (self.hi - back.hi + (self.lo - back.lo)) / other.hi)
    }

    #[inline]
    pub const fn sub(self, other: Self) -> Self {
        // Knuth's two-sum: `taken` is how much the rounded subtraction really took off.
        let difference = self.hi - other.hi;
        let taken = self.hi - difference;
        let error = (self.hi - (difference + taken)) + (taken - other.hi);
        Self::from_sum(difference, error + (self.lo - other.lo))
    }

    /// Adds two floats without losing the low bits. `large` must have the larger magnitude.
    #[inline]
    const fn from_sum(large: f64, small: f64) -> Self {
        let hi = large + small;
        Self { hi, lo: small - (hi - large) }
    }

    /// Whether a unit may have this size, which must be from 1e-150 to 1e150. The quotient of two
    /// sizes in that range fits in an `f64`.
    pub const fn is_in_range(self) -> bool {
        self.hi >= 1e-150 && self.hi <= 1e150
    }
}
