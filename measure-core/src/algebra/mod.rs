//! Operations that change the kind: products, quotients, differences of points, levels and
//! functions.

mod any;
#[cfg(feature = "std")]
mod functions;
mod gauge;
mod levels;
mod operators;
mod points;
mod product;
mod recent;
mod relations;

pub(crate) use any::AKind;
pub(crate) use levels::LevelConversion;
pub use operators::{Divides, Multiplies};
