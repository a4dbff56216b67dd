//! Counts lines, which may end in LF, CRLF or CR.

use measure_core::__private::table::TableError;
use measure_core::Error;

use super::record::{MAX_RECORD, too_long};

/// A place in a table.
#[derive(Clone, Copy)]
pub(super) struct LineCounter {
    pub line: u64,
    /// Whether the last byte was a CR, so that an LF is the same line break.
    pub after_return: bool,
    /// How many bytes of this line have been skipped.
    skipped: usize,
}

impl LineCounter {
    pub const START: Self = Self { line: 1, after_return: false, skipped: 0 };

    /// Moves past `byte`, and says whether it is of a line break.
    #[inline]
    pub fn pass(&mut self, byte: u8) -> bool {
        self.line += u64::from(byte == b'\r' || byte == b'\n' && !self.after_return);
        self.after_return = byte == b'\r';
        matches!(byte, b'\r' | b'\n')
    }

    /// Moves through `bytes` as far as `line`, whatever quotes they hold, and says how many it
    /// passed.
    pub fn skip(&mut self, bytes: &[u8], line: u64) -> Result<usize, Error> {
        for (count, &byte) in bytes.iter().enumerate() {
            if self.line >= line {
                return Ok(count);
            }
            self.skipped = if self.pass(byte) { 0 } else { self.skipped + 1 };
            if self.skipped > MAX_RECORD {
                return Err(too_long().on_line(self.line));
            }
        }
        Ok(bytes.len())
    }
}
