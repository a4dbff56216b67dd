//! Units whose kind is a type.

use core::hash::{Hash, Hasher};
use core::marker::PhantomData;

use super::{AnyKind, AnyUnit, Kind, OfKind, PackedUnit, SameKind};

/// A unit of the quantity `Q`: a constant from [`units`](crate::units), or one read at run time.
///
/// Two units are equal when they are the same size, however they are written.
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
    /// The unit that the kind falls back on: for the library's own kinds, the SI unit.
    pub const BASE: Self = Self::from_packed(Q::Kind::INFO.base);

    /// This unit, with its kind as a run-time value.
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
/// Methods take this in place of the type itself so that the compiler can name the two kinds when
/// they differ. It is sealed.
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
