//! Parses and formats quantities and units.
//!
//! - [`read`] is the full parser. It turns text such as `5 ft 3 in` into a quantity.
//! - [`write`](mod@write) implements `Display`. It calls the parser on unusual spellings, to make
//!   sure that its output parses back to the same unit.
//! - `minimal` is a much smaller parser and formatter, which the firmware console uses instead.
//!
//! `buffer` and `wide_integer` are helpers that need no allocator.
//! `every_short_word`, `every_symbol` and `round_trip` are tests that cover the whole catalogue.

mod buffer;
#[cfg(test)]
mod every_short_word;
#[cfg(test)]
mod every_symbol;
#[cfg(feature = "console")]
pub(crate) mod minimal;
mod read;
#[cfg(test)]
mod round_trip;
mod wide_integer;
mod write;

pub(crate) use buffer::Buffer;
#[cfg(feature = "csv")]
pub(crate) use read::is_everyday_row;
#[cfg(all(feature = "serde", feature = "alloc"))]
pub(crate) use read::row_written_as;
#[cfg(feature = "csv")]
pub use read::to_half_width;
pub(crate) use read::{BareNumber, Context, ExactCount, number};
pub use read::{
    ColumnUnit, Convertible, DecimalMark, FromText, MAX_TEXT, Parser, ReadError, Sizes, TargetUnit,
    Volumes, convert,
};
#[cfg(any(feature = "serde", feature = "csv"))]
pub use write::FloatBuffer;
pub use write::constant::ConstText;
pub(crate) use write::pad_text;
