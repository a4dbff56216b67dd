//! A conversion between two units, worked out once.

use super::paper;
use crate::unit::{AnyUnit, Kind, OfKind, PackedUnit, Relation, Scale, Unit, UnitOf};

// Much here is always inlined: between constant units it folds to almost nothing, but the compiler
// judges it by its size before that.

/// Converts numbers from one unit to another, with the factor worked out once.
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
    pub(super) factor: f64,
    /// Where there is none it is `-0.0`, the one number whose addition changes nothing.
    pub(super) offset: f64,
    relation: Relation,
}

impl Converter {
    /// The conversion between two units of one kind.
    #[inline(always)]
    pub const fn new<Q: OfKind, R>(from: Unit<Q>, to: Unit<R>) -> Self
    where
        Unit<R>: UnitOf<Q::Kind>,
    {
        Self::within::<Q::Kind>(&from.packed, &to.packed)
    }

    /// Testing the kind's scale, a constant, leaves most kinds with nothing to do but a division.
    #[inline(always)]
    pub(crate) const fn within<K: Kind>(from: &PackedUnit, to: &PackedUnit) -> Self {
        match K::SCALE {
            Scale::Point => Self::points(from, to),
            Scale::Reciprocal if from.is_inverted() != to.is_inverted() => {
                Self::reciprocal(from, to)
            }
            _ => Self::linear(from, to),
        }
    }

    /// The conversion between two units, if there is one.
    #[inline]
    pub(crate) const fn between(from: &AnyUnit, to: &AnyUnit) -> Option<Self> {
        Some(match from.signature().relation_to(&to.signature()) {
            Some(Relation::Direct) if from.is_point() => Self::points(&from.packed, &to.packed),
            Some(Relation::Direct) => Self::linear(&from.packed, &to.packed),
            Some(Relation::Reciprocal) => Self::reciprocal(&from.packed, &to.packed),
            None => return None,
        })
    }

    /// Compares sizes alone, so a degree is a difference.
    #[inline(always)]
    pub(crate) const fn linear(from: &PackedUnit, to: &PackedUnit) -> Self {
        Self { factor: from.ratio(to), offset: -0.0, relation: Relation::Direct }
    }

    #[inline(always)]
    const fn points(from: &PackedUnit, to: &PackedUnit) -> Self {
        let mut converter = Self::linear(from, to);
        let (from_zero, to_zero) = (from.zero(), to.zero());
        if from_zero.hi != to_zero.hi {
            converter.offset = from_zero.sub(to_zero).div(to.size()).hi;
        }
        converter
    }

    const fn reciprocal(from: &PackedUnit, to: &PackedUnit) -> Self {
        let factor = crate::unit::Size::ONE.div(from.size().mul(to.size())).hi;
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

    /// Whether the conversion is a multiplication and no more.
    #[inline]
    pub(crate) const fn is_linear(&self) -> bool {
        self.offset == 0.0 && !self.is_reciprocal()
    }

    /// Whether a number other than zero is too small to survive the conversion.
    #[inline]
    pub(crate) const fn underflows(&self, number: f64) -> bool {
        number != 0.0 && number * self.factor == 0.0 && self.offset == 0.0
    }

    /// Whether the conversion only moves the binary point, and so never rounds.
    pub(crate) const fn is_binary_shift(&self) -> bool {
        self.factor.to_bits() << 12 == 0 && self.is_linear()
    }

    /// Converts a number as on paper.
    ///
    /// If the true answer has at most 12 significant digits, the result is the `f64` that you get
    /// by typing it. Any other result is within 1e-15 of the truth.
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
        paper::snap(result, magnitude)
    }

    /// Converts a number with one multiplication and one addition, and may miss the last digit.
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
