//! Serialization and deserialization with serde.
//!
//! A human-readable format holds a quantity as text: `"9.25 in"`. A binary format holds a pair of
//! the number and the unit's text: `(9.25, "in")`. The unit is never an index, so stored data
//! outlives changes to the catalogue of units. In a binary format, a value with more digits than an
//! `f64` keeps is a pair of NaN and its whole text.
//!
//! The modules, from the lowest level up:
//!
//! - `failure`, `error_path`, `outer_path` and `settings` build errors.
//! - `formats` finds out which sort of deserializer is in use, such as one of a binary format.
//! - `buffer` holds input that has to be read more than once.
//! - `quantity` reads and writes one quantity.
//! - `codecs` reads and writes the value of one field, given the field's unit and other options.
//! - `derived` has what the generated `Serialize` and `Deserialize` impls call.

#[cfg(feature = "alloc")]
mod buffer;
mod codecs;
mod derived;
mod error_path;
mod failure;
mod formats;
mod outer_path;
mod quantity;
#[cfg(feature = "settings")]
pub mod settings;

#[cfg(feature = "alloc")]
pub use buffer::{Buffered, Fit};
pub use codecs::{Load, Save};
pub(crate) use codecs::{Seed, SerializeCodec, is_stored_without_unit};
pub use derived::*;
pub use error_path::ErrorPath;
#[cfg(feature = "alloc")]
pub use failure::Failure;
pub use formats::Format;
pub(crate) use formats::{has_open_lists, is_buffer};
pub use quantity::NONE_TEXTS;
