//! Operations that involve more than one kind of quantity.
//!
//! These are products and quotients (`Length / Time` is a `Speed`), differences of temperatures,
//! conversions such as `dBm` to `mW` and `barg` to `bar`, square roots and trigonometry. All the
//! arithmetic of [`AnyQuantity`](crate::AnyQuantity) is here too. Unlike the operations in
//! [`quantity`](mod@crate::quantity), these need the catalogue of kinds and units.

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
