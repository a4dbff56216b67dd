//! [`AnyUnit`], a unit whose kind is known only at run time, and [`Signature`], which decides
//! whether two units convert to each other.
//!
//! Having one dimension is not enough. A named unit converts only within its kind (`Hz` is not
//! `Bq`), and a point on a scale does not convert to a difference (`°C` is not `Δ°C`). Nor is it
//! always needed: `L/100km` converts to `mpg`. Such a unit, whose dimension is the reciprocal of
//! its kind's, is called *inverted*.

use core::hash::{Hash, Hasher};

use super::kind::hash_text;
use super::{AnyKind, Dimension, KindInfo, PackedUnit, Scale};

/// A unit whose dimension is known only at run time.
///
/// Two units are equal when they have the same size and the same zero, and convert to the same
/// units.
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
    /// The dimension of the unit as it is written: volume per length for `L/100km`.
    pub(crate) dimension: Dimension,
    /// What the unit measures. A named unit, such as `Hz`, always has a kind. For a compound unit,
    /// such as `1/s`, the kind is optional and does not stop a conversion to another kind.
    pub(crate) kind: Option<AnyKind>,
}

impl AnyUnit {
    /// Attaches `kind` to `packed`, without checking that the unit measures that kind.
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
            named: self.packed.is_single_unit(),
            inverted: self.packed.is_inverted(),
        }
    }

    /// Whether the unit measures a point on a scale whose zero is arbitrary: a temperature, a level
    /// in decibels (`dBm`) or a gauge pressure (`barg`).
    #[inline]
    pub(crate) const fn is_point(&self) -> bool {
        self.signature().is_point()
    }

    /// Whether the unit can be part of a product. Only levels and gauge pressures cannot.
    #[inline]
    pub(crate) const fn can_be_multiplied(&self) -> bool {
        match self.kind {
            Some(kind) => kind.0.scale.can_be_multiplied(self.dimension),
            None => true,
        }
    }

    /// Whether the unit is decibels times another unit, such as `dB(µV/m)`.
    ///
    /// That notation means a level relative to the other unit, so it must not be treated as a
    /// product. Decibels per another unit, such as `dB/m`, are an ordinary quotient.
    #[inline]
    pub(crate) const fn is_decibels_times_unit(&self) -> bool {
        self.dimension.decibels() > 0 && self.packed.numerator_len() > 1
    }

    /// Returns this unit as a unit of `kind`, or `None` if it does not convert to that kind. The
    /// size and the factors stay the same, and only [`PackedUnit::is_inverted`] may change.
    #[inline]
    pub(crate) const fn as_unit_of_kind(&self, kind: AnyKind) -> Option<PackedUnit> {
        if let Some(current) = self.kind
            && current.0.id == kind.0.id
        {
            return Some(self.packed);
        }
        match self.signature().relation_to(&Signature::of_kind(kind)) {
            Some(relation) => Some(self.packed.inverted(matches!(relation, Relation::Reciprocal))),
            None => None,
        }
    }

    /// Whether the two units have the same known kind and are equal.
    ///
    /// This is faster than `==`, but returns `false` for some units that are equal.
    #[inline]
    pub(crate) fn has_same_kind_and_size(&self, other: &Self) -> bool {
        self.kind.is_some()
            && self.kind == other.kind
            && self.packed.identity() == other.packed.identity()
    }

    /// The values that `==` and `Hash` use.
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
    /// The kind's default unit. For most built-in kinds this is the SI unit.
    pub const fn base_unit(self) -> AnyUnit {
        AnyUnit::of_kind(self.0.base, self)
    }
}

impl KindInfo {
    /// Describes a kind that is defined with [`quantity!`](crate::quantity!). `path` must be unique
    /// to the kind, because its hash is the kind's ID.
    pub const fn custom(name: &'static str, path: &str, base: AnyUnit) -> Self {
        assert!(
            base.packed.custom().is_none(),
            "a kind's base unit is made of the library's own units, so that stored data can be read"
        );
        let id = hash_text(path);
        // A kind that is based on a named unit, such as `Pa`, accepts the other named units of that
        // unit's kind, such as `bar`.
        let family = match base.kind {
            Some(kind) if base.packed.is_single_unit() => kind.0.family,
            _ => id,
        };
        let AnyUnit { dimension, packed, .. } = base;
        Self { name, id, family, dimension, scale: Scale::Linear, base: packed }
    }
}

/// How one unit converts to another.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Relation {
    /// By a multiplication, and possibly an offset.
    Direct,
    /// By taking the reciprocal, as from `mpg` to `L/100km`.
    Reciprocal,
}

/// The properties of a unit or a kind that decide which units it converts to.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Signature {
    pub dimension: Dimension,
    pub kind: Option<AnyKind>,
    /// Whether `kind` restricts conversions. It does for a named unit (`Hz` does not convert to
    /// `Bq`), and does not for a compound unit (`1/s` converts to both).
    pub named: bool,
    /// Whether `dimension` is the reciprocal of the kind's, as for `L/100km`.
    pub inverted: bool,
}

impl Signature {
    /// The signature that accepts exactly the units of `kind`.
    #[inline]
    pub const fn of_kind(kind: AnyKind) -> Self {
        Self { dimension: kind.0.dimension, kind: Some(kind), named: true, inverted: false }
    }

    /// How a unit with this signature converts to a unit with `other`, or `None` if it does not.
    #[inline]
    pub const fn relation_to(&self, other: &Self) -> Option<Relation> {
        if self.dimension.is(other.dimension) {
            let families_differ =
                matches!((self.family(), other.family()), (Some(a), Some(b)) if a != b);
            let only_one_is_point = self.is_point() != other.is_point();
            return if !only_one_is_point && !families_differ {
                Some(Relation::Direct)
            } else {
                None
            };
        }
        // Reciprocal dimensions are not enough, or `s` would convert to `Hz`. One of the two must
        // be known to be inverted.
        let inverts = self.inverted && other.may_invert() || other.inverted && self.may_invert();
        if inverts && self.dimension.is(other.dimension.pow(-1)) {
            Some(Relation::Reciprocal)
        } else {
            None
        }
    }

    /// Whether the kind is a point on a scale, such as a temperature.
    #[inline]
    pub const fn is_point(&self) -> bool {
        self.has_scale(Scale::Point)
    }

    /// The family that conversions are restricted to, if there is a restriction. A
    /// [family](KindInfo::family) is a kind together with the user-defined kinds based on it.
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

    /// Whether a unit with this signature may convert by taking the reciprocal.
    const fn may_invert(&self) -> bool {
        self.kind.is_none() || self.has_scale(Scale::Reciprocal)
    }
}
