//! The full parser for quantities and units.
//!
//! # Layers
//!
//! Each layer calls only the layers below it.
//!
//! | module | parses |
//! | --- | --- |
//! | [`parse`], [`convert`](mod@convert) | the public entry points |
//! | [`quantity`] | a whole quantity in any notation: `5 ft 3 in`, `1:30:00`, `4k7` |
//! | [`unit`](mod@unit) | a unit expression: `lb/in2`, `miles per hour` |
//! | [`word`] | one word of a unit, by looking it up in the catalogue: `kΩ`, `fl oz` |
//! | [`number`] | a number: `1,234.5`, `2 1/2`, `4.2×10³` |
//! | [`spelling`] | characters: look-alikes, letter case, where a word ends |
//!
//! A [`Context`] is passed down with the options and the expected kind, and failures come back as a
//! [`Cause`](error::Cause). Nothing allocates until a failure becomes an [`Error`](crate::Error).
//! Beside the layers, [`options`] defines [`Parser`], [`suggestion`] finds the "did you mean" of a
//! message, and [`exact_count`] keeps the digits that an `f64` would lose.
//!
//! # Example
//!
//! `Pressure::parse("2 1/2 lb/in2")` takes these steps:
//!
//! 1. [`parse`] tries the fast path for a plain number and a listed spelling, which does not apply.
//!    It then makes a context that expects a pressure.
//! 2. [`quantity`] rules out the special notations, and has [`number`] parse `2 1/2`.
//! 3. [`unit`](mod@unit) splits the rest into `lb` to the power 1 and `in` to the power -2.
//! 4. [`word`] lists what each word can mean. `lb` is the pound, or else the pound-force.
//! 5. [`unit`](mod@unit) tries each pairing. Pounds per square inch are a mass per area, so only
//!    the pound-force fits, and the result is 2.5 lbf/in².
//!
//! If no combination fits, or two different ones fit equally well, the text is refused.
//!
//! # Terms
//!
//! - A *kind* is what a quantity measures, such as pressure. Two kinds may share a dimension, as
//!   torque and energy do.
//! - A *row* is one unit of the [catalogue](crate::catalog), identified by an
//!   [`Atom`](crate::unit::Atom). Its *spellings* are its symbol, names and aliases.
//! - A word's *primary meaning* is the unit that it names by default. A *secondary meaning* applies
//!   where the primary one does not fit: `m` is the meter, but as a time it is the minute.
//! - A unit is parsed *as written* if each word is a spelling, with or without a prefix. A name
//!   such as `Miles` may be in any case. A *guess* goes further: it changes the case of a symbol,
//!   drops a plural `s`, or splits a word in two.
//! - An *everyday* unit is one that the catalogue marks as commonly typed. A guessed word must be
//!   one, or be part of a compound that is one, so `mpa` can be megapascals but `tl` is never
//!   teraliters.

mod context;
mod convert;
mod error;
mod exact_count;
pub(crate) mod number;
mod options;
mod parse;
mod quantity;
mod spelling;
mod suggestion;
mod unit;
mod word;

pub(crate) use context::Context;
pub use convert::{Convertible, TargetUnit, convert};
pub use error::{MAX_TEXT, ReadError};
pub(crate) use exact_count::ExactCount;
pub use options::{DecimalMark, Parser, Sizes, Volumes};
pub use parse::FromText;
pub(crate) use quantity::BareNumber;
pub use quantity::ColumnUnit;
pub(super) use quantity::part_ratio;
#[cfg(feature = "csv")]
pub use quantity::to_half_width;
pub(super) use spelling::SUPERSCRIPTS;
#[cfg(feature = "csv")]
pub(crate) use word::is_everyday_row;
#[cfg(all(feature = "serde", feature = "alloc"))]
pub(crate) use word::row_written_as;
