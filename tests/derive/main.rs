//! Tests of the code that `#[derive(Measured)]` generates, with one module for each topic.

mod accessors;
mod attributes;
mod batches;
mod by_name;
mod computed;
mod defaults;
mod enums;
mod every_write;
mod exact_bounds;
mod foreign;
mod handles;
mod infinite;
mod journal;
mod levels;
mod limits;
mod list_text;
mod maps;
mod open_bounds;
mod order;
mod parser;
mod paths;
mod plain_numbers;
mod range_messages;
mod secret;
mod slips;
mod types;
mod via;

use measure::{Error, ErrorKind};

/// The kind and the path of the error in `result`. Panics if `result` is `Ok`.
#[track_caller]
fn refusal<T>(result: Result<T, Error>) -> (ErrorKind, String) {
    let error = result.err().expect("this is refused");
    (error.kind(), error.field().unwrap_or_default().to_owned())
}
