//! Operations that change the kind: products, quotients, temperature differences and functions.

mod any;
#[cfg(feature = "std")]
mod functions;
mod operators;
mod product;
mod recent;
mod relations;
mod temperature;

pub(crate) use any::AKind;
pub use operators::{Divides, Multiplies};
