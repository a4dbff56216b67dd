//! Reads quantities and units. Nothing allocates: a `Fault` borrows the text, and becomes an `Error` last.

mod convert;
mod fault;
pub(crate) mod number;
mod options;
mod parse;
mod quantity;
mod spelling;
mod unit;

pub use convert::{Convertible, TargetUnit, convert};
pub use fault::Fault;
pub(crate) use fault::{Cause, MAX_TEXT};
pub(crate) use options::Context;
pub use options::{DecimalMark, Parser, Volumes};
pub use parse::FromText;
pub(crate) use quantity::Bare;
pub(super) use quantity::step;
pub(super) use spelling::SUPERSCRIPTS;
