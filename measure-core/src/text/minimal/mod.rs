//! A minimal parser and formatter for the firmware console: a plain decimal number and one symbol.
//!
//! The full `read` and `write` modules link the whole catalogue and the float routines of `core`,
//! which take too much flash. Any text that this module accepts, `read` parses to the same bits.
//!
//! For `12.5 mm`, [`decimal`] parses the digits and [`float`] rounds them to an `f64`. The caller,
//! `field/minimal_text.rs`, then looks up `mm` in the [`table`] of length units.

mod decimal;
mod float;
mod table;

pub(crate) use decimal::{PlainNumber, not_a_number, read_number};
#[cfg(test)]
pub(crate) use table::SymbolTableBuilder;
pub(crate) use table::{ONE_IN_BRACKETS, SymbolTable, SymbolTableOf};

pub(crate) use super::write::constant::split_at_byte;
