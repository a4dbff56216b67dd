//! Writes quantities and units.

pub(super) mod constant;
#[cfg(any(feature = "serde", feature = "csv"))]
mod float;
mod humanize;
mod mixed;
mod pad;
mod quantity;
mod unit;

#[cfg(any(feature = "serde", feature = "csv"))]
pub use float::Float;
pub(crate) use pad::pad_text;
