//! [`Unit`], a unit whose kind is known at compile time.

use core::hash::{Hash, Hasher};
use core::marker::PhantomData;

use super::{AnyKind, AnyUnit, Kind, OfKind, PackedUnit, SameKind};

/// A unit of the quantity type `Q`, either a constant from [`units`](crate::units) or parsed from
/// text.
///
/// Two units are equal when they have the same size and the same zero, however they are written.
///
/// ```
/// use measure::units::{CUBIC_CENTIMETERS, FEET, MILLILITERS};
/// use measure::{Length, Unit};
///
/// let preferred: Unit<Length> = "feet".parse()?;
/// assert_eq!(preferred, FEET);
/// assert_eq!(format!("{preferred}, {preferred:#}"), "ft, feet");
/// assert_eq!(MILLILITERS, CUBIC_CENTIMETERS);
/// # Ok::<(), measure::Error>(())
/// ```
pub struct Unit<Q> {
    pub(crate) packed: PackedUnit,
    quantity: PhantomData<fn() -> Q>,
}

impl<Q> Unit<Q> {
    #[inline]
    pub(crate) const fn from_packed(packed: PackedUnit) -> Self {
        Self { packed, quantity: PhantomData }
    }
}

impl<Q: OfKind> Unit<Q> {
    /// The kind's default unit. For most built-in kinds this is the SI unit.
    pub const BASE: Self = Self::from_packed(Q::Kind::INFO.base);

    /// Converts to an [`AnyUnit`], which holds the kind as a run-time value.
    #[inline]
    pub const fn to_any(self) -> AnyUnit {
        AnyUnit::of_kind(self.packed, AnyKind::of::<Q::Kind>())
    }
}

impl<Q: OfKind> From<Unit<Q>> for AnyUnit {
    fn from(unit: Unit<Q>) -> Self {
        unit.to_any()
    }
}

impl<Q> Clone for Unit<Q> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<Q> Copy for Unit<Q> {}

impl<Q> PartialEq for Unit<Q> {
    fn eq(&self, other: &Self) -> bool {
        self.packed.identity() == other.packed.identity()
    }
}

impl<Q> Eq for Unit<Q> {}

impl<Q> Hash for Unit<Q> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.packed.identity().hash(state);
    }
}

mod sealed {
    pub trait Sealed: Copy {
        fn packed(self) -> super::PackedUnit;
    }
}

/// A [`Unit`] of the kind `K`.
///
/// Methods take `impl UnitOf<K>` instead of a `Unit`, so that the compile error for a wrong unit
/// can name both kinds. This trait is sealed.
///
/// ```
/// use measure::units::{FEET, INCHES, YARDS};
/// use measure::{UnitOf, kind};
///
/// fn door_width(unit: impl UnitOf<kind::Length>) -> f64 {
///     (1 * YARDS).get_in(unit)
/// }
/// assert_eq!((door_width(FEET), door_width(INCHES)), (3.0, 36.0));
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a unit of `{K}`: pass a constant from `measure::units`, or a parsed `Unit`",
    note = "for a unit given as text, use `try_get_in` or `convert`"
)]
pub trait UnitOf<K>: sealed::Sealed {}

impl<Q> sealed::Sealed for Unit<Q> {
    #[inline]
    fn packed(self) -> PackedUnit {
        self.packed
    }
}

impl<K, Q: OfKind<Kind: SameKind<K>>> UnitOf<K> for Unit<Q> {}
