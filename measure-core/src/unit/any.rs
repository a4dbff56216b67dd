//! Units whose kind is known only at run time, and the rule for which of them convert.

use core::hash::{Hash, Hasher};

use super::kind::hash;
use super::{AnyKind, Dimension, KindInfo, PackedUnit, Scale};

/// A unit that carries its dimension at run time.
///
/// Two are equal when they have the same size and convert to the same units.
///
/// ```
/// use measure::{AnyUnit, Speed, Unit, units::KILOMETERS_PER_HOUR};
///
/// let unit = AnyUnit::parse("km h-1")?;
/// assert_eq!(unit.to_string(), "km/h");
/// assert_eq!(Unit::<Speed>::try_from(unit)?, KILOMETERS_PER_HOUR);
/// # Ok::<(), measure::Error>(())
/// ```
#[derive(Clone, Copy)]
pub struct AnyUnit {
    pub(crate) packed: PackedUnit,
    pub(crate) dimension: Dimension,
    /// Always known for a named unit. For a compound it is a preference, and restricts nothing.
    pub(crate) kind: Option<AnyKind>,
}

impl AnyUnit {
    #[inline]
    pub(crate) const fn of_kind(packed: PackedUnit, kind: AnyKind) -> Self {
        let inverted = matches!(kind.0.scale, Scale::Reciprocal) && packed.is_inverted();
        let dimension = if inverted { kind.0.dimension.pow(-1) } else { kind.0.dimension };
        Self { packed, dimension, kind: Some(kind) }
    }

    #[inline]
    pub(crate) const fn signature(&self) -> Signature {
        Signature {
            dimension: self.dimension,
            kind: self.kind,
            named: self.packed.is_lone(),
            inverted: self.packed.is_inverted(),
        }
    }

    #[inline]
    pub(crate) const fn is_point(&self) -> bool {
        self.signature().is_point()
    }

    /// Whether it can be multiplied. A level or a gauge pressure cannot, and a temperature can.
    #[inline]
    pub(crate) const fn is_factor(&self) -> bool {
        match self.kind {
            Some(kind) => kind.0.scale.is_factor(self.dimension),
            None => true,
        }
    }

    /// Whether this is decibels times another unit, as `dB(µV/m)` is. That names the reference of
    /// a level, and so is no product. Decibels per another unit are one.
    #[inline]
    pub(crate) const fn names_a_reference(&self) -> bool {
        self.dimension.decibels() > 0 && self.packed.count_above() > 1
    }

    /// This unit as one of `kind`, if it can be.
    #[inline]
    pub(crate) const fn fitted_to(&self, kind: AnyKind) -> Option<PackedUnit> {
        if let Some(own) = self.kind
            && own.0.id == kind.0.id
        {
            return Some(self.packed);
        }
        match self.signature().relation_to(&Signature::of_kind(kind)) {
            Some(relation) => Some(self.packed.inverted(matches!(relation, Relation::Reciprocal))),
            None => None,
        }
    }

    /// Whether the two are equal and have one kind, which is quicker to tell than equality.
    #[inline]
    pub(crate) fn is_plainly(&self, other: &Self) -> bool {
        self.kind.is_some()
            && self.kind == other.kind
            && self.packed.identity() == other.packed.identity()
    }

    fn identity(&self) -> impl Eq + Hash {
        (self.packed.identity(), self.dimension, self.signature().family(), self.is_point())
    }
}

impl PartialEq for AnyUnit {
    fn eq(&self, other: &Self) -> bool {
        self.identity() == other.identity()
    }
}

impl Eq for AnyUnit {}

impl Hash for AnyUnit {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.identity().hash(state);
    }
}

impl AnyKind {
    /// The unit that the kind falls back on: for the library's own kinds, the SI unit.
    pub const fn base_unit(self) -> AnyUnit {
        AnyUnit::of_kind(self.0.base, self)
    }
}

impl KindInfo {
    /// A user's kind. `path` tells it from every other.
    pub const fn custom(name: &'static str, path: &str, base: AnyUnit) -> Self {
        assert!(
            base.packed.custom().is_none(),
            "a kind's base unit is made of the library's own units, so that stored data can be read"
        );
        let id = hash(path);
        let family = match base.kind {
            Some(kind) if base.packed.is_lone() => kind.0.family,
            _ => id,
        };
        let base = (base.dimension, base.packed);
        Self { name, id, family, dimension: base.0, scale: Scale::Linear, base: base.1 }
    }
}

/// How one unit converts to another.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Relation {
    Direct,
    Reciprocal,
}

/// All that decides what a unit, or a kind, converts to.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Signature {
    pub dimension: Dimension,
    pub kind: Option<AnyKind>,
    /// Whether `kind` is binding, as it is for `Hz` and is not for `1/s`.
    pub named: bool,
    pub inverted: bool,
}

impl Signature {
    #[inline]
    pub const fn of_kind(kind: AnyKind) -> Self {
        Self { dimension: kind.0.dimension, kind: Some(kind), named: true, inverted: false }
    }

    #[inline]
    pub const fn relation_to(&self, other: &Self) -> Option<Relation> {
        if self.dimension.is(other.dimension) {
            let clash = matches!((self.family(), other.family()), (Some(a), Some(b)) if a != b);
            let alike = self.is_point() == other.is_point();
            return if alike && !clash { Some(Relation::Direct) } else { None };
        }
        let inverts = self.inverted && other.may_invert() || other.inverted && self.may_invert();
        if inverts && self.dimension.is(other.dimension.pow(-1)) {
            Some(Relation::Reciprocal)
        } else {
            None
        }
    }

    #[inline]
    pub const fn is_point(&self) -> bool {
        self.has_scale(Scale::Point)
    }

    #[inline]
    const fn family(&self) -> Option<u64> {
        match self.kind {
            Some(kind) if self.named => Some(kind.0.family),
            _ => None,
        }
    }

    #[inline]
    const fn has_scale(&self, scale: Scale) -> bool {
        matches!(self.kind, Some(kind) if kind.0.scale as u8 == scale as u8)
    }

    const fn may_invert(&self) -> bool {
        self.kind.is_none() || self.has_scale(Scale::Reciprocal)
    }
}
