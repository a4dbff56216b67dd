//! [`PackedUnit`], the 40-byte representation inside every unit type.
//!
//! A unit carries its own size, so a conversion never looks anything up, and a program that only
//! converts does not link the catalogue of units. It also carries its factors, such as `km` and
//! `h⁻¹`, for printing. A [`Factor`] is a prefix, a power, and an [`Atom`], which is the index of a
//! named unit in the catalogue.

mod extra;

pub use extra::{CustomUnit, Extra, Zero};

use super::size::upper_half;
use super::{Atom, Divisor, Factor, Formula, MAX_FACTORS, Prefix, Size};

/// A unit's size and the factors that it is written with, but not its kind or dimension.
#[derive(Clone, Copy)]
pub struct PackedUnit {
    /// The nearest `f64` to the size in SI units.
    size: f64,
    /// The zero of a scale, the gauge flag or a user's definition, if the unit has any of them.
    extra: Option<&'static Extra>,
    /// One entry for each factor. The upper 15 bits are `atom * PREFIX_COUNT + prefix`, and the
    /// lowest bit is set if its power is negative.
    factor_codes: [u16; MAX_FACTORS],
    /// The absolute value of each factor's power, in 4 bits each, lowest first. A 0 ends the list.
    powers: u32,
    /// What rounding to an `f64` took from the size, which is really
    /// `size * (1 + correction * CORRECTION_STEP)`. With this the size has about 20 digits.
    correction: i16,
    /// The [`Divisor`] (the 100 in `L/100km`) in the upper 15 bits, and [`Self::is_inverted`] in
    /// the lowest bit.
    divisor_and_flag: u16,
}

impl PackedUnit {
    /// 2^-68, so that `correction` covers half of the last bit of `size` in either direction.
    const CORRECTION_STEP: f64 = f64::EPSILON / 65536.0;
    const PREFIX_COUNT: u16 = Prefix::ALL.len() as u16;

    pub(crate) const fn new(size: Size, formula: &Formula, extra: Option<&'static Extra>) -> Self {
        let mut unit = Self::without_factors(size, extra);
        unit.divisor_and_flag = formula.divisor.0 << 1;
        let factors = formula.factors();
        let mut index = 0;
        while index < factors.len() {
            unit.set_factor(index, factors[index]);
            index += 1;
        }
        unit
    }

    /// A unit of size 1 with no factors. It stands for the coherent SI unit of any dimension: the
    /// one that is a product of SI base units alone, such as `m/s` or `N`.
    pub(crate) const COHERENT: Self = Self::without_factors(Size::ONE, None);

    /// Creates a unit with one factor.
    pub(crate) const fn from_factor(
        size: Size,
        factor: Factor,
        extra: Option<&'static Extra>,
    ) -> Self {
        let mut unit = Self::without_factors(size, extra);
        unit.set_factor(0, factor);
        unit
    }

    /// Puts `prefix` on the first factor, which must have no prefix and a power of 1, and scales
    /// the size to match.
    pub(crate) const fn prefixed(self, prefix: Prefix) -> Self {
        match self.factor(0) {
            Some(factor) if !matches!(prefix, Prefix::None) => {
                let Self { size, correction, .. } =
                    Self::without_factors(prefix.scale(self.size()), None);
                let mut unit = Self { size, correction, ..self };
                unit.set_factor(0, Factor { prefix, ..factor });
                unit
            }
            _ => self,
        }
    }

    /// Creates a unit that has a size but no factors yet.
    const fn without_factors(size: Size, extra: Option<&'static Extra>) -> Self {
        let steps = size.lo / size.hi / Self::CORRECTION_STEP;
        // Round to the nearest step.
        let correction = (steps + 0.5_f64.copysign(steps)) as i16;
        Self {
            size: size.to_f64(),
            extra,
            factor_codes: [0; MAX_FACTORS],
            powers: 0,
            correction,
            divisor_and_flag: 0,
        }
    }

    /// Stores a factor at `index`. The power is ORed in, so the one there must be 0 or the same.
    const fn set_factor(&mut self, index: usize, Factor { atom, prefix, power }: Factor) {
        self.factor_codes[index] =
            (atom.0 * Self::PREFIX_COUNT + prefix as u16) << 1 | (power < 0) as u16;
        self.powers |= (power.unsigned_abs() as u32) << (4 * index);
    }

    /// Stores `named^power` as the factor at `index`, without changing the size. The parser builds
    /// a key this way, to find the built-in unit that is [written as](Self::is_written_as) some
    /// text.
    ///
    /// Returns `None` if `named` is not a single named unit, or if `index` is out of range.
    #[inline]
    pub(crate) fn put_power_of(&mut self, index: usize, named: &Self, power: i8) -> Option<()> {
        *self.factor_codes.get_mut(index).filter(|_| named.is_single_unit())? =
            named.factor_codes[0] | u16::from(power < 0);
        self.powers |= u32::from(power.unsigned_abs()) << (4 * index);
        Some(())
    }

    /// The factor at `index`, or `None` past the last.
    pub const fn factor(&self, index: usize) -> Option<Factor> {
        let magnitude = if index < MAX_FACTORS { self.powers >> (4 * index) & 15 } else { 0 } as i8;
        if magnitude == 0 {
            return None;
        }
        let (code, negative) = (self.factor_codes[index] >> 1, self.factor_codes[index] & 1 == 1);
        Some(Factor {
            atom: Atom(code / Self::PREFIX_COUNT),
            prefix: Prefix::ALL[(code % Self::PREFIX_COUNT) as usize],
            power: if negative { -magnitude } else { magnitude },
        })
    }

    pub(crate) fn factors(&self) -> impl Iterator<Item = Factor> + Clone {
        (0..MAX_FACTORS).map_while(|index| self.factor(index))
    }

    /// The factors of the numerator, then those of the denominator.
    pub(crate) fn factors_numerator_first(&self) -> impl Iterator<Item = Factor> + Clone {
        let below = self.factors().filter(|factor| factor.power < 0);
        self.factors().filter(|factor| factor.power > 0).chain(below)
    }

    /// The number of factors in the numerator.
    pub(crate) const fn numerator_len(&self) -> usize {
        let (mut count, mut index) = (0, 0);
        while let Some(factor) = self.factor(index) {
            (count, index) = (count + (factor.power > 0) as usize, index + 1);
        }
        count
    }

    /// Whether this is a single named unit, with or without a prefix: `km`, but not `m²` or `m/s`.
    #[inline]
    pub(crate) const fn is_single_unit(&self) -> bool {
        // One factor, whose power is 1 and not -1.
        self.powers == 1 && self.factor_codes[0] & 1 == 0 && !self.divisor().is_some()
    }

    /// Whether this is the named unit `atom`, with or without a prefix.
    #[inline]
    pub(crate) const fn is_single_unit_of(&self, atom: Atom) -> bool {
        self.is_single_unit() && (self.factor_codes[0] >> 1) / Self::PREFIX_COUNT == atom.0
    }

    /// Whether the two units have the same factors in the same order, and the same divisor. `mL`
    /// and `cm³` are equal, but are not written the same.
    #[inline]
    pub(crate) const fn is_written_as(&self, other: &Self) -> bool {
        // `differences` collects the bits that differ, so that the loop needs no early exit.
        let (mut differences, mut index) = (self.divisor().0 ^ other.divisor().0, 0);
        while index < MAX_FACTORS {
            (differences, index) =
                (differences | self.factor_codes[index] ^ other.factor_codes[index], index + 1);
        }
        self.powers == other.powers && differences == 0
    }

    /// Whether every field of the two units is the same.
    #[cfg(feature = "std")]
    #[inline]
    pub(crate) fn is_identical(&self, other: &Self) -> bool {
        let parts = |unit: &Self| {
            let extra = unit.extra.map_or(core::ptr::null(), core::ptr::from_ref);
            (unit.size.to_bits(), extra, unit.powers, unit.correction, unit.divisor_and_flag)
        };
        self.factor_codes == other.factor_codes && parts(self) == parts(other)
    }

    /// Whether the unit has the size of the coherent SI unit, as `m/s` does and `km/h` does not.
    #[inline]
    pub(crate) const fn is_coherent(&self) -> bool {
        self.size == 1.0 && self.correction == 0
    }

    /// A cheap hash of the unit's powers and first three factors.
    #[inline]
    pub(crate) const fn fingerprint(&self) -> u32 {
        let [first, second, third, ..] = self.factor_codes;
        self.powers.rotate_right(12) ^ first as u32 ^ (second as u32) << 5 ^ (third as u32) << 10
    }

    #[inline]
    pub(crate) const fn divisor(&self) -> Divisor {
        Divisor(self.divisor_and_flag >> 1)
    }

    /// Whether the unit's dimension is the reciprocal of its kind's. Fuel economy is a length per
    /// volume, so `L/100km` is inverted.
    #[inline]
    pub(crate) const fn is_inverted(&self) -> bool {
        self.divisor_and_flag & 1 == 1
    }

    /// Sets or clears the flag [`Self::is_inverted`]. The size and the factors do not change.
    #[inline]
    pub(crate) const fn inverted(mut self, inverted: bool) -> Self {
        self.divisor_and_flag = self.divisor_and_flag & !1 | inverted as u16;
        self
    }

    /// The size in SI units, to about 20 digits.
    #[inline]
    pub(crate) const fn size(&self) -> Size {
        Size { hi: self.size, lo: self.size * (self.correction as f64 * Self::CORRECTION_STEP) }
    }

    /// The size of `self` divided by the size of `other`, rounded once.
    ///
    /// This is a cheaper [`Size::div`], which divides only once and returns only an `f64`. The cost
    /// matters when the units are known only at run time.
    #[inline]
    pub(crate) const fn ratio(&self, other: &Self) -> f64 {
        if self.size == other.size && self.correction == other.correction {
            return 1.0;
        }
        // `coarse` is the quotient cut to 26 bits, so that it multiplies back with almost no
        // rounding. What that leaves of `self.size`, and the two corrections, give the other bits.
        let inverse = 1.0 / other.size;
        let coarse = upper_half(self.size * inverse);
        let upper = upper_half(other.size);
        let remainder = self.size - coarse * upper - coarse * (other.size - upper);
        let correction =
            (self.correction as i32 - other.correction as i32) as f64 * Self::CORRECTION_STEP;
        coarse + (remainder + self.size * correction) * inverse
    }

    #[inline]
    pub(crate) const fn extra(&self) -> Option<&'static Extra> {
        self.extra
    }

    /// The definition of the user-defined unit among the factors, if there is one.
    pub(crate) const fn custom(&self) -> Option<&'static CustomUnit> {
        match self.extra {
            Some(Extra::Custom(custom)) => Some(custom),
            _ => None,
        }
    }

    /// Whether the unit is a pressure relative to the ambient pressure, such as `barg`.
    #[inline]
    pub(crate) const fn is_gauge(&self) -> bool {
        matches!(self.extra, Some(Extra::Gauge))
    }

    /// Sets or clears the flag for a gauge pressure. A user-defined unit is returned unchanged,
    /// because its definition occupies `extra`.
    pub(crate) const fn gauge(self, is_gauge: bool) -> Self {
        match self.extra {
            None if is_gauge => Self { extra: Some(&Extra::Gauge), ..self },
            Some(Extra::Gauge) if !is_gauge => Self { extra: None, ..self },
            _ => self,
        }
    }

    /// Where the unit's scale starts, in the kind's base unit: 273.15 for `°C`. It is 0 for most
    /// units, and for a compound unit, in which a degree is a temperature difference.
    #[inline]
    pub(crate) const fn zero(&self) -> Size {
        match self.extra {
            Some(Extra::Zero(Zero(zero))) => *zero,
            Some(Extra::Custom(custom)) if self.is_single_unit() => custom.zero,
            _ => Size::ZERO,
        }
    }

    /// The values that decide whether two units of one dimension are equal: the bits of the size,
    /// the bits of the zero, and [`Self::is_inverted`].
    #[inline]
    pub(crate) fn identity(&self) -> (u64, u64, bool) {
        (self.size.to_bits(), self.zero().to_f64().to_bits(), self.is_inverted())
    }
}
