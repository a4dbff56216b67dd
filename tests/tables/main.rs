//! Reading and writing tables.

#![cfg(feature = "csv")]

mod candidates;
mod columns;
mod encodings;
mod field_options;
mod headers;
mod layout;
mod levels;
mod limits;
mod numbers;
mod options;
mod other_rows;
mod reading;
mod remarks;
mod reports;
mod rewriting;
mod rows;
mod shapes;
mod slips;
mod strict;
mod totals;
mod unit_columns;
mod writing;
