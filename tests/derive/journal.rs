//! A record of the checks and hooks that ran on this thread.

use std::cell::RefCell;

thread_local!(static NOTES: RefCell<Vec<String>> = const { RefCell::new(Vec::new()) });

/// Records that a hook ran.
pub fn note(event: impl Into<String>) {
    NOTES.with_borrow_mut(|notes| notes.push(event.into()));
}

/// Records that a check ran, and returns the result that the check should give.
pub fn note_check(event: impl Into<String>, passes: bool) -> Result<(), &'static str> {
    note(event);
    if passes { Ok(()) } else { Err("refused") }
}

/// Returns the events so far, and clears the record.
pub fn take() -> Vec<String> {
    NOTES.take()
}
