//! The module `table` of `measure-rs`. Depend on that package: this one has no stable API of its
//! own.

// `sniff` makes every guess about a table, and its result is a `layout`. `read` builds a struct
// from a layout and a record, and guesses nothing. `split` supplies the records, and `rows` drives
// it all.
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

/// Makes an [`Error`] from the name of its kind and a format string.
macro_rules! error {
    ($kind:ident, $($message:tt)+) => {
        <measure_core::Error as measure_core::__private::table::TableError>::new(
            measure_core::ErrorKind::$kind,
            format_args!($($message)+),
        )
    };
}
use error;

/// Every row has the same columns, which the variants of an enum do not.
fn refuse_an_enum<T: Measured>() -> Result<(), Error> {
    match T::__variants() {
        [] => Ok(()),
        _ => Err(error!(Unsupported, "a row is a struct: make the enum a `nested` field of one")),
    }
}
