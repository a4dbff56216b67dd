//! serde.
//!
//! A human-readable format holds a quantity as text, `"9.25 in"`. A binary one holds a pair of the
//! number and the unit's text, never an index, so stored data outlives changes to the catalogue. A
//! value with more digits than an `f64` is a pair of NaN and its whole text.

mod codecs;
mod fields;
mod label;
mod legacy;
mod loaded;
mod number;
mod reading;
mod untagged;
mod values;
mod way;
mod writing;

pub use codecs::{Load, Save};
pub(crate) use codecs::{Saved, Seed};
pub use fields::{admit, initial, load, load_nested, load_ranged, load_untagged, never, save};
pub use label::Label;
pub use legacy::Legacy;
pub use loaded::Loaded;
pub use untagged::NextVariant;
