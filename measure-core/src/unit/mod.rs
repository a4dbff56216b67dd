//! What a unit is: a size, a dimension and the factors it is written with.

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
pub(crate) use formula::{Divisor, Formula, MAX_FACTORS, MAX_POWER, Overflow};
pub use kind::{AnyKind, Dimensional, Kind, KindInfo, Linear, OfKind, SameKind, Scale, is_factor};
pub use packed::{CustomUnit, Extra, PackedUnit};
pub use prefix::Prefix;
pub(crate) use size::{POWERS_OF_TEN, Size};
pub use typed::{Unit, UnitOf};
