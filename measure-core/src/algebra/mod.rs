//! Operations whose result has another kind than their operands.
//!
//! These are products and quotients (`Length / Time` is a `Speed`), differences of temperatures,
//! conversions between a level and its linear quantity, square roots and trigonometry. Unlike the
//! operations in [`quantity`](mod@crate::quantity), they need the catalogue of kinds and units.

mod any;
#[cfg(feature = "std")]
mod functions;
mod gauge;
mod levels;
mod operators;
mod points;
mod product;
mod relations;
mod unit_cache;

pub(crate) use any::KindWithArticle;
pub(crate) use levels::LevelConversion;
pub use operators::{Divides, Multiplies};
