//! Tables with units: CSV as loggers, agencies and spreadsheets write it (feature `csv`).
//!
//! ```
//! use measure::prelude::*;
//! use measure::table::{Reader, Writer};
//!
//! #[derive(Measured)]
//! #[measure(from_pairs)]
//! struct Hour {
//!     #[measure(unit = "°C", alias = "temp")]
//!     air: Option<f64>,
//!     #[measure(unit = "m/s", min = 0)]
//!     wind: f64,
//! }
//!
//! let logged = "Roof mast\nTEMP (°F);wind_kmh\n68;1,8\nNA;18\n";
//! let mut writer = Writer::new(Vec::new());
//! for hour in Reader::new().read::<Hour>(logged.as_bytes())? {
//!     writer.write(&hour?)?;
//! }
//! assert_eq!(writer.finish()?, "air (°C),wind (m/s)\n20,0.5\n,5\n".as_bytes());
//! # Ok::<(), measure::Error>(())
//! ```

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

use crate::by_name::Measured;
use crate::error::{Error, error};

/// Every row has the same columns, which the variants of an enum do not.
fn refuse_an_enum<T: Measured>() -> Result<(), Error> {
    match T::__variants() {
        [] => Ok(()),
        _ => Err(error!(Unsupported, "a row is a struct: make the enum a `nested` field of one")),
    }
}
