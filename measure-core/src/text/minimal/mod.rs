//! The least that reads and writes a quantity: a plain decimal number, and one symbol.
//!
//! The console uses this in place of `read` and `write`, which link the whole catalogue and the
//! float routines of `core`. What it reads, `read` reads to the same bits.

mod decimal;
mod float;
mod table;

pub(crate) use decimal::{PlainNumber, not_a_number, read_number};
#[cfg(test)]
pub(crate) use table::Draft;
pub(crate) use table::{ONE_IN_BRACKETS, SymbolTable, SymbolTableOf};

pub(crate) use super::write::constant::split_at_byte;
