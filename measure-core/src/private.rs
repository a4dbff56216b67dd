//! What the macros and their output need. None of it is public API.

pub use crate::algebra::{Divides, Multiplies};
pub use crate::unit::{Amount, Dimension, Dimensional, Extra, KindInfo, OfKind, Product, Scale};
