//! The CSV reader and writer behind the `table` module of `measure-rs`. Depend on that package:
//! this one has no stable API of its own.

// Reading has three stages, which `rows` drives. `split` turns bytes into records. `sniff` makes
// every guess about the table, and stores the results in a `Layout`. `read` then builds a struct
// from each record by following the layout, and guesses nothing.
//
// These terms are used throughout:
// - A record is one row of the file, split into cells of text.
// - The header is the row that names the columns. A column's header is its cell in that row.
// - The heading is the header together with any row of units, and the rows of remarks or column
//   formats under it.
// - A remark is text in a heading that is neither name nor unit, such as `roof` in
//   `Temp (°F) roof`.
// - A label is a column's header, parsed into a field, a unit and remarks.
// - A used column is a column that fills a field of the struct.
// - A kind is what a unit measures, such as length.
// - The caller is the program that uses the reader. What it sets with an option is "given".
mod cell;
mod layout;
mod missing;
mod options;
mod read;
mod reader;
mod rows;
mod sniff;
mod split;
mod strict;
mod unit;
mod word_set;
mod writer;

pub use layout::{Column, Layout};
pub use reader::Reader;
pub use rows::Rows;
pub use split::{Encoding, Separator};
pub use writer::Writer;

use measure_core::{Error, Measured};

/// Makes an [`Error`] from the name of an `ErrorKind` variant and a format string.
macro_rules! error {
    ($kind:ident, $($message:tt)+) => {
        <measure_core::Error as measure_core::__private::table::TableError>::new(
            measure_core::ErrorKind::$kind,
            format_args!($($message)+),
        )
    };
}
use error;

/// Returns an error if `T` is an enum. Every row of a table has the same columns, but the variants
/// of an enum have different fields.
fn refuse_an_enum<T: Measured>() -> Result<(), Error> {
    match T::__variants() {
        [] => Ok(()),
        _ => Err(error!(
            Unsupported,
            "a table's row must be a struct, not an enum: put the enum in a \
             `#[measure(nested)]` field of a struct"
        )),
    }
}
