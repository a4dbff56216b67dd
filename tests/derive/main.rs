//! What `#[derive(Measured)]` gives, a topic to a module.

mod accessors;
mod attributes;
mod batches;
mod by_name;
mod computed;
mod defaults;
mod enums;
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
mod ways_in;

use measure::{Error, ErrorKind};

/// The kind of a refusal, and the field that it names.
#[track_caller]
fn refusal<T>(result: Result<T, Error>) -> (ErrorKind, String) {
    let error = result.err().expect("this is refused");
    (error.kind(), error.field().unwrap_or_default().to_owned())
}
