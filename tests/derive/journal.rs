//! A record of the checks and hooks that ran on this thread.

use std::cell::RefCell;

thread_local!(static NOTES: RefCell<Vec<String>> = const { RefCell::new(Vec::new()) });

pub fn note(event: impl Into<String>) {
    NOTES.with_borrow_mut(|notes| notes.push(event.into()));
}

/// The body of a check.
pub fn judge(event: impl Into<String>, passes: bool) -> Result<(), &'static str> {
    note(event);
    if passes { Ok(()) } else { Err("refused") }
}

pub fn take() -> Vec<String> {
    NOTES.take()
}
