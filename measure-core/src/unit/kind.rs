//! Kinds, which say what a quantity measures: [`Kind`] at compile time, [`AnyKind`] at run time.
//!
//! A kind is more specific than a dimension. Energy and torque are two kinds with one dimension.
//!
//! Some kinds are *points* on a scale whose zero is arbitrary: temperatures, levels in decibels
//! (`dBm`) and gauge pressures (`barg`). Two points can be subtracted, but not added.

use core::fmt;
use core::hash::{Hash, Hasher};

use super::{Dimension, PackedUnit};

/// A marker type for what a quantity measures.
///
/// [`Length`](crate::quantities::Length) is `Quantity<kind::Length>`. Use this trait as a bound. To
/// implement it, use [`quantity!`](crate::quantity!).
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
    /// The kind of `a - b`. This is `Self`, except for a point on a scale: two `Temperature`s
    /// differ by a `TemperatureDelta`.
    type Difference: Linear;

    // Separate from `INFO`, which holds the base unit. The definition of the base unit reads the
    // dimension, and would otherwise depend on itself.
    #[doc(hidden)]
    const DIMENSION: Dimension;
    #[doc(hidden)]
    const SCALE: Scale = Scale::Linear;
    #[doc(hidden)]
    const INFO: &'static KindInfo;
}

/// A kind whose quantities can be summed, negated and scaled.
///
/// Every kind is linear except temperatures, levels and gauge pressures.
///
/// ```
/// use measure::units::{FEET, INCHES};
/// use measure::{Linear, Quantity};
///
/// fn mean<K: Linear>(a: Quantity<K>, b: Quantity<K>) -> Quantity<K> {
///     (a + b) / 2
/// }
/// assert_eq!(mean(1 * FEET, 24 * INCHES).to_string(), "1.5 ft");
/// ```
#[diagnostic::on_unimplemented(
    message = "a `{Self}` is a point on a scale: only a difference, such as a `TemperatureDelta` or a `Gain`, can be summed, negated or scaled",
    label = "subtract two of these to get a difference"
)]
pub trait Linear: Kind<Difference = Self> {}

/// Every linear kind except `Ratio`. Without this trait, the blanket impls for `x * ratio` and
/// `ratio * x` would overlap at `ratio * ratio`.
pub trait Dimensional: Linear {}

/// A type that holds one quantity, of a kind known at compile time.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a quantity: name one such as `Length`, or declare one with `measure::quantity!`",
    label = "not a quantity of this library, a `core::time::Duration`, or a quantity of uom with the `uom` feature on"
)]
pub trait OfKind {
    /// What the quantity measures.
    type Kind: Kind;
}

/// Implemented only where `Self` is `K`. As a bound, it gives a clearer compile error than
/// "mismatched types".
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
    /// By a multiplication.
    Linear,
    /// By a multiplication and an offset. The kind is a point on a scale, such as a temperature.
    Point,
    /// By a multiplication or as reciprocals, as `mpg` and `L/100km` do. Such a kind still
    /// implements the trait [`Linear`].
    Reciprocal,
}

impl Scale {
    /// Whether a quantity with this scale and `dimension` can be part of a product. Among points on
    /// a scale, only a temperature can, because it converts to kelvins above absolute zero.
    #[inline]
    pub(crate) const fn can_be_multiplied(self, dimension: Dimension) -> bool {
        !matches!(self, Self::Point) || dimension.is(Dimension::TEMPERATURE)
    }
}

/// Whether a quantity of the kind `K` can be part of a product. Levels and gauge pressures cannot.
pub const fn can_be_multiplied<K: Kind>() -> bool {
    K::SCALE.can_be_multiplied(K::DIMENSION)
}

/// The run-time description of a kind, which [`AnyKind`] points to.
pub struct KindInfo {
    /// The name for messages, such as `"volume flow"`.
    pub(crate) name: &'static str,
    /// Identifies the kind. The address of this struct cannot, because the compiler may give one
    /// constant several addresses.
    pub(crate) id: u64,
    /// The `id` of the kind whose named units this kind accepts. It equals `id`, except for a
    /// user-defined kind whose base unit is a built-in named unit: a kind based on `PASCALS` is in
    /// the family of pressure, and so accepts `bar`.
    pub(crate) family: u64,
    pub(crate) dimension: Dimension,
    pub(crate) scale: Scale,
    /// The base unit, which is the kind's default unit.
    pub(crate) base: PackedUnit,
}

impl KindInfo {
    /// Describes the built-in kind `K`.
    pub(crate) const fn builtin<K: Kind>(name: &'static str, base: PackedUnit) -> Self {
        let id = hash_text(name);
        Self { name, id, family: id, dimension: K::DIMENSION, scale: K::SCALE, base }
    }
}

/// The 64-bit FNV-1a hash of `text`.
pub(super) const fn hash_text(text: &str) -> u64 {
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
    /// Returns the run-time value for the kind `K`.
    #[inline]
    pub const fn of<K: Kind>() -> Self {
        Self(K::INFO)
    }

    /// The kind's name in plain words, such as `"volume flow"`.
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
