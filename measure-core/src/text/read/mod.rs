//! Reads quantities and units.
//!
//! `parse` and `convert` are the ways in. A `quantity` is a `number` and a `unit`, and a unit is an
//! expression of which each `word` is looked up in the catalogue. Each imports only from those
//! after it. Nothing allocates: a `ReadError` borrows the text, and becomes an `Error` last.

mod context;
mod convert;
mod fault;
pub(crate) mod number;
mod options;
mod parse;
mod quantity;
mod spelling;
mod suggestion;
mod tally;
mod unit;
mod word;

pub(crate) use context::Context;
pub use convert::{Convertible, TargetUnit, convert};
pub use fault::{MAX_TEXT, ReadError};
pub use options::{DecimalMark, Parser, Sizes, Volumes};
pub use parse::FromText;
pub(crate) use quantity::Bare;
pub use quantity::ColumnUnit;
#[cfg(feature = "csv")]
pub use quantity::narrow;
pub(super) use quantity::step;
pub(super) use spelling::SUPERSCRIPTS;
pub(crate) use tally::Count;
#[cfg(feature = "csv")]
pub(crate) use word::is_everyday_row;
#[cfg(all(feature = "serde", feature = "alloc"))]
pub(crate) use word::row_written_as;
