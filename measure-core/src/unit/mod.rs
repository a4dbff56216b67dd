//! Units, and the kinds and dimensions that they measure.
//!
//! A unit such as `km/h` has a size (how many SI units it is), a dimension (length per time) and a
//! formula (the factors `km` and `h⁻¹`, which are kept for printing). [`PackedUnit`] holds the size
//! and the formula. [`Unit`] adds a kind as a type parameter, and [`AnyUnit`] adds the dimension
//! and the kind as run-time values.
//!
//! A *named* unit has a symbol of its own and may have a prefix, as `km` and `psi` do. A *compound*
//! unit is made of powers of named units, as `km/h` and `m²` are. A kind's *base unit* is its
//! default unit.

mod any;
mod compound;
mod define;
mod dimension;
mod formula;
mod kind;
mod packed;
mod prefix;
mod size;
mod typed;

pub use any::AnyUnit;
pub(crate) use any::{Relation, Signature};
pub(crate) use compound::Compound;
pub use define::{Product, UnitDefinition};
pub use dimension::Dimension;
pub use formula::{Atom, Factor};
pub(crate) use formula::{CompoundError, Divisor, Formula, MAX_FACTORS, MAX_POWER};
pub use kind::{
    AnyKind, Dimensional, Kind, KindInfo, Linear, OfKind, SameKind, Scale, can_be_multiplied,
};
pub use packed::{CustomUnit, Extra, PackedUnit};
pub use prefix::Prefix;
pub(crate) use size::{POWERS_OF_TEN, Size};
pub use typed::{Unit, UnitOf};
