//! Support for other crates, each behind its feature: serde in `wire`, schemars in `schema`, and
//! uom in `uom`.

#[cfg(feature = "schemars")]
pub mod schema;
#[cfg(feature = "uom")]
mod uom;
#[cfg(feature = "serde")]
pub mod wire;
