//! Quantities as text. Writing leans on reading, to be sure that what it writes reads back.

mod buffer;
#[cfg(test)]
mod closed_world;
#[cfg(test)]
mod every_symbol;
#[cfg(feature = "console")]
pub(crate) mod minimal;
mod read;
#[cfg(test)]
mod round_trip;
mod wide;
mod write;

pub(crate) use buffer::Buffer;
#[cfg(feature = "csv")]
pub(crate) use read::is_everyday_row;
#[cfg(feature = "csv")]
pub use read::narrow;
#[cfg(all(feature = "serde", feature = "alloc"))]
pub(crate) use read::row_written_as;
pub(crate) use read::{Bare, Context, Count, number};
pub use read::{
    ColumnUnit, Convertible, DecimalMark, FromText, MAX_TEXT, Parser, ReadError, Sizes, TargetUnit,
    Volumes, convert,
};
#[cfg(any(feature = "serde", feature = "csv"))]
pub use write::Float;
pub use write::constant::ConstText;
pub(crate) use write::pad_text;
