//! serde.
//!
//! A human-readable format holds a quantity as text, `"9.25 in"`. A binary one holds a pair of the
//! number and the unit's text, never an index, so stored data outlives changes to the catalogue. A
//! value with more digits than an `f64` is a pair of NaN and its whole text.
//!
//! From the bottom up: `failure`, `settings` and `formats` know about errors and deserializers,
//! `buffer` holds input that is read more than once, `quantity` reads and writes one quantity,
//! `codecs` a field of any type, and `derived` has what the derive's impls call.

#[cfg(feature = "alloc")]
mod buffer;
mod codecs;
mod derived;
mod failure;
mod formats;
mod label;
mod outer_path;
mod quantity;
#[cfg(feature = "settings")]
pub mod settings;

#[cfg(feature = "alloc")]
pub use buffer::{Buffered, Fit};
pub use codecs::{Load, Save};
pub(crate) use codecs::{Seed, SerializeCodec, is_native};
pub use derived::*;
#[cfg(feature = "alloc")]
pub use failure::Failure;
pub use formats::Format;
pub(crate) use formats::{has_open_lists, is_buffer};
pub use label::ErrorPath;
pub use quantity::NONE_TEXTS;
