//! Reading and writing tables.

#![cfg(feature = "csv")]

mod candidates;
mod columns;
mod encodings;
mod field_options;
mod fixtures;
mod headers;
mod layout;
mod levels;
mod limits;
mod numbers;
mod options;
mod other_rows;
mod remarks;
mod round_trip;
mod rows;
mod shapes;
mod strict;
mod totals;
mod typos;
mod unit_columns;
mod writer_options;
mod writing;
