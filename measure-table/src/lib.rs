//! The module `table` of `measure-rs`. Depend on that package: this one has no stable API of its own.

// A table is `split` into records, its `heading` gives a plan, and each row of `data` is read by
// that. `rows` does so in turn, with the options of `reader`.
mod cell;
mod data;
mod heading;
mod missing;
mod reader;
mod rows;
mod split;
mod writer;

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
