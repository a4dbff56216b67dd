//! The parts of an [`Error`] that only CSV tables use: the line, the column and the underlying
//! `io::Error`.

use alloc::format;
use alloc::string::String;
use alloc::sync::Arc;
use core::fmt;
use core::panic::AssertUnwindSafe;
use std::io;

use super::{Error, ErrorKind};

/// The position of an error in a table. Lines and columns count from 1.
#[derive(Clone, PartialEq, Eq)]
pub(super) struct Position {
    pub line: u64,
    /// The column's number, and a description of its header and of the cell for the message.
    pub column: Option<(usize, String)>,
}

/// Wraps an `io::Error` so that [`Error`] can still be `Clone`, `Eq` and `UnwindSafe`.
#[derive(Clone)]
pub(super) struct IoSource(Arc<AssertUnwindSafe<io::Error>>);

impl IoSource {
    pub fn get(&self) -> &io::Error {
        &self.0
    }
}

impl PartialEq for IoSource {
    fn eq(&self, other: &Self) -> bool {
        self.0.kind() == other.0.kind()
    }
}

impl Eq for IoSource {}

impl Error {
    /// The line of a table that the error is on, counted from 1.
    pub fn line(&self) -> Option<u64> {
        Some(self.0.position.as_ref()?.line)
    }

    /// The column of a table that the error is in, counted from 1.
    pub fn column(&self) -> Option<usize> {
        Some(self.0.position.as_ref()?.column.as_ref()?.0)
    }
}

/// The methods with which the measure-table crate builds an [`Error`]. They are in a trait to keep
/// them out of the public API of `Error`.
pub trait TableError {
    /// Makes an error with this kind and message.
    fn new(kind: ErrorKind, message: fmt::Arguments<'_>) -> Self;
    /// Makes the error for a failed read or write, with `cause` as its source.
    fn io(cause: io::Error) -> Self;
    /// Names the field that the error concerns.
    fn in_field(self, name: &'static str) -> Self;
    /// Sets the line, unless one is set already.
    fn on_line(self, line: u64) -> Self;
    /// Sets the line and the column. `description` follows the column's number in the message.
    fn in_column(self, line: u64, number: usize, description: String) -> Self;
    /// Appends to the message a sentence that says how to avoid the error.
    fn with_advice(self, advice: impl fmt::Display) -> Self;
}

impl TableError for Error {
    #[cold]
    fn new(kind: ErrorKind, message: fmt::Arguments<'_>) -> Self {
        Self::new(kind, message)
    }

    #[cold]
    fn io(cause: io::Error) -> Self {
        let mut error = Self::new(ErrorKind::Io, format_args!("{cause}"));
        error.0.source = Some(IoSource(Arc::new(AssertUnwindSafe(cause))));
        error
    }

    #[cold]
    fn in_field(self, name: &'static str) -> Self {
        if name.is_empty() { self } else { self.in_path(name) }
    }

    #[cold]
    fn on_line(mut self, line: u64) -> Self {
        self.0.position.get_or_insert(Position { line, column: None });
        self
    }

    #[cold]
    fn in_column(mut self, line: u64, number: usize, description: String) -> Self {
        self.0.position = Some(Position { line, column: Some((number, description)) });
        self
    }

    #[cold]
    fn with_advice(mut self, advice: impl fmt::Display) -> Self {
        let full_stop = if self.0.message.text.ends_with('?') { "" } else { "." };
        self.0.message.text = format!("{}{full_stop} {advice}", self.0.message.text);
        self
    }
}
