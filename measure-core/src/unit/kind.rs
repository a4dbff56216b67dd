//! Kinds: what a quantity measures, as a type and as a value.

use core::fmt;
use core::hash::{Hash, Hasher};

use super::{Dimension, PackedUnit};

/// What a quantity measures. [`Length`](crate::Length) is `Quantity<kind::Length>`.
///
/// Use it as a bound, and implement it only through [`quantity!`](crate::quantity).
///
/// ```
/// use measure::units::{FEET, POUNDS};
/// use measure::{Kind, Quantity};
///
/// fn label<K: Kind>(quantity: Quantity<K>) -> String {
///     format!("{}: {quantity}", quantity.to_any().kind().unwrap())
/// }
/// assert_eq!(label(3 * FEET), "length: 3 ft");
/// assert_eq!(label(2 * POUNDS), "mass: 2 lb");
/// ```
pub trait Kind: Sized + 'static {
    /// The kind of `a - b`: the kind itself, or for a point such as `Temperature` its difference.
    type Difference: Linear;

    // Apart from `INFO`, so that a base unit can check its dimension without a cycle.
    #[doc(hidden)]
    const DIMENSION: Dimension;
    #[doc(hidden)]
    const SCALE: Scale = Scale::Linear;
    #[doc(hidden)]
    const INFO: &'static KindInfo;
}

/// A kind whose quantities can be summed, negated and scaled: all but temperatures, levels and
/// gauge pressures.
#[diagnostic::on_unimplemented(
    message = "a `{Self}` is a point on a scale: only a difference, such as a `TemperatureDelta` or a `Gain`, can be summed, negated or scaled",
    label = "subtract two of these to get a difference"
)]
pub trait Linear: Kind<Difference = Self> {}

/// Every linear kind but `Ratio`, which keeps the impls for `x * ratio` and `ratio * x` apart.
pub trait Dimensional: Linear {}

/// A type that holds one quantity, of a kind known at compile time.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a quantity: name one such as `Length`, or declare one with `measure::quantity!`",
    label = "not a quantity of this library, a `core::time::Duration`, or a quantity of uom with the `uom` feature on"
)]
pub trait OfKind {
    /// The kind.
    type Kind: Kind;
}

/// Equality of kinds, as a bound, so that a mismatch is reported in our words.
#[diagnostic::on_unimplemented(
    message = "this unit measures `{Self}`, but a unit of `{K}` is needed here",
    label = "a unit of the wrong kind"
)]
pub trait SameKind<K>: Kind {}

#[diagnostic::do_not_recommend]
impl<K: Kind> SameKind<K> for K {}

/// How the units of a kind relate to each other.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Scale {
    /// By a factor.
    Linear,
    /// By a factor and an offset, as temperatures and levels do.
    Point,
    /// By a factor or as reciprocals, as `mpg` and `L/100km` do.
    Reciprocal,
}

impl Scale {
    /// Whether a quantity on it can be multiplied. Of the points, only a temperature can.
    #[inline]
    pub(crate) const fn is_factor(self, dimension: Dimension) -> bool {
        !matches!(self, Self::Point) || dimension.is(Dimension::TEMPERATURE)
    }
}

/// Whether a quantity of the kind `K` can be multiplied.
pub const fn is_factor<K: Kind>() -> bool {
    K::SCALE.is_factor(K::DIMENSION)
}

/// All that is known of a kind at run time.
pub struct KindInfo {
    pub(crate) name: &'static str,
    pub(crate) id: u64,
    /// The `id` of the kind whose named units this one takes. It is its own, unless a user's kind
    /// has a named unit of the catalogue as its base.
    pub(crate) family: u64,
    pub(crate) dimension: Dimension,
    pub(crate) scale: Scale,
    pub(crate) base: PackedUnit,
}

impl KindInfo {
    pub(crate) const fn listed<K: Kind>(name: &'static str, base: PackedUnit) -> Self {
        let id = hash(name);
        Self { name, id, family: id, dimension: K::DIMENSION, scale: K::SCALE, base }
    }
}

/// FNV-1a.
pub(super) const fn hash(text: &str) -> u64 {
    let (mut hash, mut rest) = (0xcbf2_9ce4_8422_2325_u64, text.as_bytes());
    while let [byte, tail @ ..] = rest {
        (hash, rest) = ((hash ^ *byte as u64).wrapping_mul(0x100_0000_01b3), tail);
    }
    hash
}

/// A kind that is known only at run time. It prints as its name.
///
/// ```
/// use measure::{AnyKind, AnyUnit, kind};
///
/// let psi = AnyUnit::parse("psi")?;
/// assert_eq!(psi.kind(), Some(AnyKind::of::<kind::Pressure>()));
/// assert_eq!(psi.kind().unwrap().base_unit().to_string(), "Pa");
/// # Ok::<(), measure::Error>(())
/// ```
#[derive(Clone, Copy)]
pub struct AnyKind(pub(crate) &'static KindInfo);

impl AnyKind {
    /// The kind `K`.
    #[inline]
    pub const fn of<K: Kind>() -> Self {
        Self(K::INFO)
    }

    /// The name in plain words, such as `"volume flow"`.
    pub const fn name(self) -> &'static str {
        self.0.name
    }
}

impl PartialEq for AnyKind {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.0.id == other.0.id
    }
}

impl Eq for AnyKind {}

impl Hash for AnyKind {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.0.id.hash(state);
    }
}

impl fmt::Display for AnyKind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

impl fmt::Debug for AnyKind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}
