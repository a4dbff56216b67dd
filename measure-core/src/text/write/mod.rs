//! Formats quantities and units as text that parses back to the same value.
//!
//! For `format!("{:>12.1}", speed)`, [`quantity`] reads the formatter's options and writes the
//! number, [`unit`](mod@unit) writes `km/h`, and [`pad`] fills the width. [`mixed`] does the same
//! for `5 ft 3 in`, and [`humanize`] picks a readable unit beforehand.
//!
//! [`constant`] writes the symbols of units at compile time, for firmware. `float` is a faster way
//! to write a number, for serde and tables.

pub(super) mod constant;
#[cfg(any(feature = "serde", feature = "csv"))]
mod float;
mod humanize;
mod mixed;
mod pad;
mod quantity;
mod unit;

#[cfg(any(feature = "serde", feature = "csv"))]
pub use float::FloatBuffer;
pub(crate) use pad::pad_text;
