//! Turns the bytes of a table into records (rows of cells), and splits a header into its parts.
//!
//! - [`encoding`] has the encodings that the caller or a byte-order mark states, and [`utf8`]
//!   decodes the input to UTF-8.
//! - [`record_reader`] splits that text into a [`Record`] for each row, and [`spaced`] splits a row
//!   whose cells are separated by spaces. [`lines`] counts the lines.
//! - [`Sample`] holds the start of the table, so that several separators can be tried on it.
//! - [`Lookahead`] yields the remaining records, and can peek at the next ones.
//! - [`Header`] matches the cells of a record to columns.
//! - [`pieces`] splits one header cell at its brackets and between its words.

mod encoding;
mod header;
mod lines;
mod lookahead;
pub(super) mod pieces;
mod record;
mod record_reader;
mod sample;
mod spaced;
mod utf8;

pub use encoding::Encoding;
pub(super) use encoding::{EncodingChoice, WhatwgEncoding, encoding_from_bom};
pub(super) use header::Header;
pub(super) use lookahead::Lookahead;
pub use record::Separator;
pub(super) use record::{MAX_RECORD, Record};
pub(super) use sample::{MAX_TITLE_ROWS, Sample};
pub(super) use utf8::{Decoding, Utf8Source};
