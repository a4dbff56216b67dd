//! Tests of the `console` feature. `tests/no_std` tests it without an allocator.

mod agreement;
mod commands;
mod machine;
mod refusals;
mod secrets;
mod storing;

use measure::{ErrorKind, Measured, console};

/// Runs a line that must be accepted, and returns the answer.
#[track_caller]
fn answer(settings: &mut impl Measured, line: &str) -> String {
    let mut out = String::new();
    assert!(console::run(settings, line, &mut out).is_ok(), "{line}: {out}");
    out
}

/// Runs a line that must be refused, and returns the kind of the error and the answer.
#[track_caller]
fn refusal(settings: &mut impl Measured, line: &str) -> (ErrorKind, String) {
    let mut out = String::new();
    let error = console::run(settings, line, &mut out).expect_err(line);
    (error.kind(), out)
}
