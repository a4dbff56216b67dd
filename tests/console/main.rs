//! The feature `console`. `tests/no_std` runs it with no allocator.

mod agreement;
mod commands;
mod machine;
mod refusals;
mod secrets;
mod storing;

use measure::{ErrorKind, Measured, console};

/// The answer to a line that is accepted.
#[track_caller]
fn answer(settings: &mut impl Measured, line: &str) -> String {
    let mut out = String::new();
    assert!(console::run(settings, line, &mut out).is_ok(), "{line}: {out}");
    out
}

/// The kind of the error for a line that is refused, and the answer.
#[track_caller]
fn refusal(settings: &mut impl Measured, line: &str) -> (ErrorKind, String) {
    let mut out = String::new();
    let error = console::run(settings, line, &mut out).expect_err(line);
    (error.kind(), out)
}
