//! Counts lines, which may end in LF, CRLF or CR, so that errors and options can refer to them by
//! number.

use measure_core::__private::table::TableError;
use measure_core::Error;

use super::record::{MAX_RECORD, too_long};

/// A position in a table's text.
#[derive(Clone, Copy)]
pub(super) struct LineCounter {
    /// The current line, counted from 1.
    pub line: u64,
    /// Whether the last byte was a CR, in which case an LF is part of the same line break.
    pub after_return: bool,
    /// The number of bytes that [`Self::skip`] has passed on the current line, to enforce the limit
    /// on a row's length.
    skipped: usize,
}

impl LineCounter {
    pub const START: Self = Self { line: 1, after_return: false, skipped: 0 };

    /// Advances past `byte`, and returns whether it is a CR or an LF.
    #[inline]
    pub fn advance(&mut self, byte: u8) -> bool {
        self.line += u64::from(byte == b'\r' || byte == b'\n' && !self.after_return);
        self.after_return = byte == b'\r';
        matches!(byte, b'\r' | b'\n')
    }

    /// Advances through `bytes` until the start of `line`, ignoring quotes. Returns the number of
    /// bytes consumed.
    pub fn skip(&mut self, bytes: &[u8], line: u64) -> Result<usize, Error> {
        for (count, &byte) in bytes.iter().enumerate() {
            if self.line >= line {
                return Ok(count);
            }
            self.skipped = if self.advance(byte) { 0 } else { self.skipped + 1 };
            if self.skipped > MAX_RECORD {
                return Err(too_long().on_line(self.line));
            }
        }
        Ok(bytes.len())
    }
}
