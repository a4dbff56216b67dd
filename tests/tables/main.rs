//! Reading and writing tables.

#![cfg(feature = "csv")]

mod asides;
mod columns;
mod encodings;
mod field_options;
mod headers;
mod layouts;
mod levels;
mod limits;
mod numbers;
mod options;
mod other_rows;
mod reading;
mod rewriting;
mod rows;
mod slips;
mod writing;
