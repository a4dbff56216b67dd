//! Reading and writing tables.

#![cfg(feature = "csv")]

mod columns;
mod encodings;
mod layouts;
mod limits;
mod numbers;
mod reading;
mod rewriting;
mod rows;
mod writing;
