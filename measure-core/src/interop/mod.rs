//! Other crates' traits and types, each behind its feature.

#[cfg(feature = "schemars")]
pub mod schema;
#[cfg(feature = "uom")]
mod uom;
#[cfg(feature = "serde")]
pub mod wire;
