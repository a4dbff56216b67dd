//! Quantities as text. Writing leans on reading, to be sure that what it writes reads back.

mod buffer;
#[cfg(test)]
mod closed_world;
#[cfg(test)]
mod every_symbol;
mod read;
#[cfg(test)]
mod round_trip;
mod write;

pub(crate) use buffer::Buffer;
#[cfg(all(feature = "serde", feature = "alloc"))]
pub(crate) use read::row_written_as;
pub(crate) use read::{Bare, Context, Count, MAX_TEXT, number};
pub use read::{
    ColumnUnit, Convertible, DecimalMark, Fault, FromText, Parser, Sizes, TargetUnit, Volumes,
    convert,
};
#[cfg(feature = "csv")]
pub(crate) use read::{DATUM_MARKS, Datum, is_everyday_row, narrow};
#[cfg(any(feature = "serde", feature = "csv"))]
pub(crate) use write::Float;
pub(crate) use write::pad_text;
