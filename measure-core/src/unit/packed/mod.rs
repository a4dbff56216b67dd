//! A unit in 40 bytes.
//!
//! A unit carries its own size, so converting never looks anything up, and a program that only
//! converts links none of the catalogue.

mod extra;

pub use extra::{CustomUnit, Extra, Zero};

use super::size::upper_half;
use super::{Atom, Divisor, Factor, Formula, MAX_FACTORS, Prefix, Size};

/// A unit's size and formula, without its kind.
#[derive(Clone, Copy)]
pub struct PackedUnit {
    /// The nearest `f64` to the size in SI units.
    size: f64,
    extra: Option<&'static Extra>,
    /// For each factor, its atom and prefix in 15 bits, above the sign of its power.
    atoms: [u16; MAX_FACTORS],
    /// For each factor, the magnitude of its power in 4 bits. Zero ends the list.
    powers: u32,
    /// How far the true size is from `size`, in parts of it of [`Self::FINE_STEP`].
    fine: i16,
    /// The divisor in 15 bits, above the flag of [`Self::is_inverted`].
    marks: u16,
}

impl PackedUnit {
    /// 2^-68: `fine` spans half of the last place of `size`, either way.
    const FINE_STEP: f64 = f64::EPSILON / 65536.0;
    const PREFIXES: u16 = Prefix::ALL.len() as u16;

    pub(crate) const fn new(size: Size, formula: &Formula, extra: Option<&'static Extra>) -> Self {
        let mut unit = Self::unwritten(size, extra);
        unit.marks = formula.divisor.0 << 1;
        let factors = formula.factors();
        let mut index = 0;
        while index < factors.len() {
            unit.put(index, factors[index]);
            index += 1;
        }
        unit
    }

    /// The SI unit of any dimension, for definitions to start from.
    pub(crate) const COHERENT: Self = Self::unwritten(Size::ONE, None);

    /// A unit of one factor.
    pub(crate) const fn lone(size: Size, factor: Factor, extra: Option<&'static Extra>) -> Self {
        let mut unit = Self::unwritten(size, extra);
        unit.put(0, factor);
        unit
    }

    /// This unit with `prefix` on its first factor, which has no prefix yet, and no power.
    pub(crate) const fn prefixed(self, prefix: Prefix) -> Self {
        match self.factor(0) {
            Some(factor) if !matches!(prefix, Prefix::None) => {
                let Self { size, fine, .. } = Self::unwritten(prefix.scale(self.size()), None);
                let mut unit = Self { size, fine, ..self };
                unit.put(0, Factor { prefix, ..factor });
                unit
            }
            _ => self,
        }
    }

    const fn unwritten(size: Size, extra: Option<&'static Extra>) -> Self {
        let steps = size.lo / size.hi / Self::FINE_STEP;
        let fine = (steps + 0.5_f64.copysign(steps)) as i16;
        Self { size: size.hi, extra, atoms: [0; MAX_FACTORS], powers: 0, fine, marks: 0 }
    }

    const fn put(&mut self, index: usize, Factor { atom, prefix, power }: Factor) {
        self.atoms[index] = (atom.0 * Self::PREFIXES + prefix as u16) << 1 | (power < 0) as u16;
        self.powers |= (power.unsigned_abs() as u32) << (4 * index);
    }

    /// Writes a power of the named unit `lone` as the factor at `index`, and leaves the size as it
    /// is.
    #[inline]
    pub(crate) fn put_power_of(&mut self, index: usize, lone: &Self, power: i8) -> Option<()> {
        *self.atoms.get_mut(index).filter(|_| lone.is_lone())? =
            lone.atoms[0] | u16::from(power < 0);
        self.powers |= u32::from(power.unsigned_abs()) << (4 * index);
        Some(())
    }

    /// The factor at `index`, or `None` past the last.
    pub const fn factor(&self, index: usize) -> Option<Factor> {
        let magnitude = if index < MAX_FACTORS { self.powers >> (4 * index) & 15 } else { 0 } as i8;
        if magnitude == 0 {
            return None;
        }
        let (code, negative) = (self.atoms[index] >> 1, self.atoms[index] & 1 == 1);
        Some(Factor {
            atom: Atom(code / Self::PREFIXES),
            prefix: Prefix::ALL[(code % Self::PREFIXES) as usize],
            power: if negative { -magnitude } else { magnitude },
        })
    }

    pub(crate) fn factors(&self) -> impl Iterator<Item = Factor> + Clone {
        (0..MAX_FACTORS).map_while(|index| self.factor(index))
    }

    /// The factors above the line, then those below it.
    pub(crate) fn by_side(&self) -> impl Iterator<Item = Factor> + Clone {
        let below = self.factors().filter(|factor| factor.power < 0);
        self.factors().filter(|factor| factor.power > 0).chain(below)
    }

    /// How many factors are above the line.
    pub(crate) const fn count_above(&self) -> usize {
        let (mut count, mut index) = (0, 0);
        while let Some(factor) = self.factor(index) {
            (count, index) = (count + (factor.power > 0) as usize, index + 1);
        }
        count
    }

    /// Whether this is one named unit, with or without a prefix, and no product or power.
    #[inline]
    pub(crate) const fn is_lone(&self) -> bool {
        self.powers == 1 && self.atoms[0] & 1 == 0 && !self.divisor().is_some()
    }

    /// Whether this is the named unit `atom`, with or without a prefix.
    #[inline]
    pub(crate) const fn is_lone_of(&self, atom: Atom) -> bool {
        self.is_lone() && (self.atoms[0] >> 1) / Self::PREFIXES == atom.0
    }

    /// Whether the two are written alike, which is more than being equal.
    #[inline]
    pub(crate) const fn is_written_as(&self, other: &Self) -> bool {
        let (mut differences, mut index) = (self.divisor().0 ^ other.divisor().0, 0);
        while index < MAX_FACTORS {
            (differences, index) =
                (differences | self.atoms[index] ^ other.atoms[index], index + 1);
        }
        self.powers == other.powers && differences == 0
    }

    /// Whether nothing at all tells the two apart.
    #[cfg(feature = "std")]
    #[inline]
    pub(crate) fn is_identical(&self, other: &Self) -> bool {
        let parts = |unit: &Self| {
            let extra = unit.extra.map_or(core::ptr::null(), core::ptr::from_ref);
            (unit.size.to_bits(), extra, unit.powers, unit.fine, unit.marks)
        };
        self.atoms == other.atoms && parts(self) == parts(other)
    }

    /// Whether its size is that of the SI unit.
    #[inline]
    pub(crate) const fn is_coherent(&self) -> bool {
        self.size == 1.0 && self.fine == 0
    }

    /// A hash of how the unit is written.
    #[inline]
    pub(crate) const fn fingerprint(&self) -> u32 {
        let [first, second, third, ..] = self.atoms;
        self.powers.rotate_right(12) ^ first as u32 ^ (second as u32) << 5 ^ (third as u32) << 10
    }

    #[inline]
    pub(crate) const fn divisor(&self) -> Divisor {
        Divisor(self.marks >> 1)
    }

    /// Whether this is a volume per length (`L/100km`) that stands for a length per volume.
    #[inline]
    pub(crate) const fn is_inverted(&self) -> bool {
        self.marks & 1 == 1
    }

    #[inline]
    pub(crate) const fn inverted(mut self, inverted: bool) -> Self {
        self.marks = self.marks & !1 | inverted as u16;
        self
    }

    #[inline]
    pub(crate) const fn size(&self) -> Size {
        Size { hi: self.size, lo: self.size * (self.fine as f64 * Self::FINE_STEP) }
    }

    /// How many of `other` make one of `self`, rounded once.
    ///
    /// This is [`Size::div`] with one division and no remainder, for units known only at run time.
    #[inline]
    pub(crate) const fn ratio(&self, other: &Self) -> f64 {
        if self.size == other.size && self.fine == other.fine {
            return 1.0;
        }
        let inverse = 1.0 / other.size;
        let coarse = upper_half(self.size * inverse);
        let upper = upper_half(other.size);
        let remainder = self.size - coarse * upper - coarse * (other.size - upper);
        let fine = (self.fine as i32 - other.fine as i32) as f64 * Self::FINE_STEP;
        coarse + (remainder + self.size * fine) * inverse
    }

    #[inline]
    pub(crate) const fn extra(&self) -> Option<&'static Extra> {
        self.extra
    }

    pub(crate) const fn custom(&self) -> Option<&'static CustomUnit> {
        match self.extra {
            Some(Extra::Custom(custom)) => Some(custom),
            _ => None,
        }
    }

    #[inline]
    pub(crate) const fn is_gauge(&self) -> bool {
        matches!(self.extra, Some(Extra::Gauge))
    }

    /// This unit with the gauge mark, or without. A user's unit has no room for it.
    pub(crate) const fn gauge(self, is_gauge: bool) -> Self {
        match self.extra {
            None if is_gauge => Self { extra: Some(&Extra::Gauge), ..self },
            Some(Extra::Gauge) if !is_gauge => Self { extra: None, ..self },
            _ => self,
        }
    }

    /// The zero of a scale. Inside a compound unit a degree is a difference.
    #[inline]
    pub(crate) const fn zero(&self) -> Size {
        match self.extra {
            Some(Extra::Zero(Zero(zero))) => *zero,
            Some(Extra::Custom(custom)) if self.is_lone() => custom.zero,
            _ => Size::ZERO,
        }
    }

    /// What decides whether two units of one dimension are equal.
    #[inline]
    pub(crate) fn identity(&self) -> (u64, u64, bool) {
        (self.size.to_bits(), self.zero().hi.to_bits(), self.is_inverted())
    }
}
