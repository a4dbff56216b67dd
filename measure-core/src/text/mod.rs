//! Reading and writing quantities as text.
//!
//! Reading goes from `quantity`, which splits off the `number`, through `expression`, which cuts the
//! unit into words, and `sense`, which lists what each word may mean, to `resolve`, which picks the
//! one reading that fits. Nothing allocates: a `Fault` borrows the text, and becomes an `Error` last.

mod convert;
mod expression;
mod fault;
mod humanize;
mod index;
mod mixed;
pub(crate) mod number;
mod options;
mod parse;
mod parts;
mod quantity;
mod resolve;
#[cfg(test)]
mod round_trip;
mod sense;
mod spelling;
mod write_quantity;
mod write_unit;

pub use convert::{Convertible, TargetUnit, convert};
pub use fault::Fault;
pub(crate) use fault::{Cause, MAX_TEXT};
pub(crate) use options::Context;
pub use options::{DecimalMark, Parser, Volumes};
pub use parse::FromText;
pub(crate) use quantity::Bare;
pub(crate) use write_quantity::pad_text;
pub(crate) use write_unit::Buffer;
