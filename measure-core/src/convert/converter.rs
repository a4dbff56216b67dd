//! [`Converter`], which holds the factor and the offset between two units.

use super::rounding;
use crate::unit::{AnyUnit, Kind, OfKind, PackedUnit, Relation, Scale, Unit, UnitOf};

// Many functions here are `#[inline(always)]`. With constant units they fold to almost nothing, but
// the compiler decides whether to inline them from their size before folding.

/// Converts numbers from one unit to another, with a factor that is computed once.
///
/// ```
/// use measure::Converter;
/// use measure::units::{CELSIUS, FAHRENHEIT};
///
/// const TO_CELSIUS: Converter = Converter::new(FAHRENHEIT, CELSIUS);
/// assert_eq!(TO_CELSIUS.convert(98.6), 37.0);
///
/// let mut readings = [32.0, 50.0, 212.0];
/// TO_CELSIUS.convert_slice(&mut readings);
/// assert_eq!(readings, [0.0, 10.0, 100.0]);
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Converter {
    /// What the number is multiplied by. A reciprocal conversion divides this by the number.
    pub(super) factor: f64,
    /// Added after the multiplication. "No offset" is `-0.0`, because adding `0.0` would change the
    /// sign of a negative zero.
    pub(super) offset: f64,
    /// Whether the conversion takes the reciprocal, as from `mpg` to `L/100km`.
    relation: Relation,
}

impl Converter {
    /// Creates a converter between two units of one kind.
    #[inline(always)]
    pub const fn new<Q: OfKind, R>(from: Unit<Q>, to: Unit<R>) -> Self
    where
        Unit<R>: UnitOf<Q::Kind>,
    {
        Self::within::<Q::Kind>(&from.packed, &to.packed)
    }

    /// Creates a converter between two units that the caller knows to be of the kind `K`.
    /// `K::SCALE` is a constant, so for most kinds this compiles to the linear case alone.
    #[inline(always)]
    pub(crate) const fn within<K: Kind>(from: &PackedUnit, to: &PackedUnit) -> Self {
        match K::SCALE {
            // A temperature, a level or a gauge pressure, whose units may have different zeros.
            Scale::Point => Self::with_offset(from, to),
            Scale::Reciprocal if from.is_inverted() != to.is_inverted() => {
                Self::reciprocal(from, to)
            }
            _ => Self::linear(from, to),
        }
    }

    /// Creates a converter between two units whose kinds are checked at run time. Returns `None` if
    /// they do not convert.
    #[inline]
    pub(crate) const fn between(from: &AnyUnit, to: &AnyUnit) -> Option<Self> {
        Some(match from.signature().relation_to(&to.signature()) {
            Some(Relation::Direct) if from.is_point() => {
                Self::with_offset(&from.packed, &to.packed)
            }
            Some(Relation::Direct) => Self::linear(&from.packed, &to.packed),
            Some(Relation::Reciprocal) => Self::reciprocal(&from.packed, &to.packed),
            None => return None,
        })
    }

    /// Converts by the units' sizes and ignores their zeros, so a degree is treated as a
    /// temperature difference.
    #[inline(always)]
    pub(crate) const fn linear(from: &PackedUnit, to: &PackedUnit) -> Self {
        Self { factor: from.ratio(to), offset: -0.0, relation: Relation::Direct }
    }

    /// Converts between two scales whose zeros may differ, such as `°F` and `°C`.
    #[inline(always)]
    const fn with_offset(from: &PackedUnit, to: &PackedUnit) -> Self {
        let mut converter = Self::linear(from, to);
        let (from_zero, to_zero) = (from.zero(), to.zero());
        if from_zero.to_f64() != to_zero.to_f64() {
            converter.offset = from_zero.sub(to_zero).div(to.size()).to_f64();
        }
        converter
    }

    /// Converts between two units whose dimensions are reciprocals, such as `mpg` and `L/100km`.
    const fn reciprocal(from: &PackedUnit, to: &PackedUnit) -> Self {
        let factor = crate::unit::Size::ONE.div(from.size().mul(to.size())).to_f64();
        Self { factor, offset: -0.0, relation: Relation::Reciprocal }
    }

    #[inline]
    pub(crate) const fn is_identity(&self) -> bool {
        self.factor == 1.0 && self.is_linear()
    }

    #[inline]
    pub(crate) const fn is_reciprocal(&self) -> bool {
        matches!(self.relation, Relation::Reciprocal)
    }

    /// Whether the conversion is only a multiplication.
    #[inline]
    pub(crate) const fn is_linear(&self) -> bool {
        self.offset == 0.0 && !self.is_reciprocal()
    }

    /// Whether `number` is not zero, but is so small that multiplying it by the factor gives zero.
    /// It is `false` if there is an offset.
    #[inline]
    pub(crate) const fn underflows(&self, number: f64) -> bool {
        number != 0.0 && number * self.factor == 0.0 && self.offset == 0.0
    }

    /// Whether the conversion only multiplies by a power of two, as from `KiB` to `B`. That product
    /// is exact, so an integer field can keep all its digits.
    pub(crate) const fn is_binary_shift(&self) -> bool {
        // Shifting out the sign and the exponent leaves the fraction, which is 0 in a power of two.
        self.factor.to_bits() << 12 == 0 && self.is_linear()
    }

    /// Converts a number, and removes floating-point error from the result.
    ///
    /// It computes `number · factor + offset`, where both come from the units' exact definitions,
    /// and returns the `f64` for a decimal of 12 digits instead if one is within rounding error.
    /// Between reciprocal units, such as `mpg` and `L/100km`, it computes `factor / number`.
    ///
    /// If the exact answer has at most 12 significant digits and is from 1e-10 to 1e30, the result
    /// is the `f64` that you get by typing that answer. Any other result has a relative error of at
    /// most 1e-15. Where the units have different zeros, as `°C` and `°F` do, the error is relative
    /// to `|number · factor| + |offset|`, and the 12 digits count from the first digit of that sum.
    #[inline(always)]
    pub const fn convert(&self, number: f64) -> f64 {
        if self.is_identity() {
            return number;
        }
        let scaled = if self.is_reciprocal() { self.factor / number } else { number * self.factor };
        let (result, magnitude) = match self.offset == 0.0 {
            true => (scaled, scaled.abs()),
            false => (scaled + self.offset, scaled.abs() + self.offset.abs()),
        };
        rounding::snap(result, magnitude)
    }

    /// Converts a number with plain floating-point arithmetic, so the last digit may be wrong.
    ///
    /// ```
    /// # use measure::{Converter, units::{FEET, INCHES}};
    /// assert_eq!(Converter::new(FEET, INCHES).convert_fast(0.7), 8.399999999999999);
    /// assert_eq!(Converter::new(FEET, INCHES).convert(0.7), 8.4);
    /// ```
    #[inline]
    pub const fn convert_fast(&self, number: f64) -> f64 {
        if self.is_reciprocal() { self.factor / number } else { number * self.factor + self.offset }
    }
}
