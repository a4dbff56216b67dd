//! Splits decoded text into records, and each record into cells at its separators.
//!
//! The text arrives in chunks. A line that has no quotes and lies within one chunk is split
//! directly. Any other line goes through `csv_core`, whose parser is called the splitter here.

use csv_core::{ReadFieldResult, ReaderBuilder};
use measure_core::__private::table::TableError;
use measure_core::Error;

use super::lines::LineCounter;
use super::record::{MAX_RECORD, Record, Separator, too_long};
use super::utf8::ByteSource;
use crate::error;

/// The delimiter to use when each line should stay in one piece. It is the ASCII unit separator,
/// which text hardly ever contains.
const WHOLE_LINES: u8 = 0x1f;

/// Reads records from the [`ByteSource`] `S`.
pub(crate) struct RecordReader<S> {
    pub(super) source: S,
    delimiter: u8,
    /// The full CSV parser. It is slow to build and most tables never need it, so it is built on
    /// first use.
    splitter: Option<Box<csv_core::Reader>>,
    /// The current chunk of text from `source`.
    input: Vec<u8>,
    /// The number of bytes of `input` that have been consumed.
    consumed: usize,
    /// The splitter's output: the cells of the current record, without their quotes.
    bytes: Vec<u8>,
    position: LineCounter,
    /// Whether the text has ended, or an error has been returned.
    is_done: bool,
}

impl<S: ByteSource> RecordReader<S> {
    /// Creates a reader for the text `start`, followed by the text from `source`. `position` is
    /// where `start` begins in the table.
    ///
    /// With [`Separator::Spaces`], each line is returned as one cell, because how to split it
    /// depends on the header.
    pub(super) fn new(
        start: Vec<u8>,
        position: LineCounter,
        source: S,
        separator: Separator,
    ) -> Self {
        Self {
            source,
            delimiter: separator.byte().unwrap_or(WHOLE_LINES),
            splitter: None,
            input: start,
            consumed: 0,
            bytes: vec![0; 256],
            position,
            is_done: false,
        }
    }

    /// Reads the next record into `record`. Returns `false` at the end of the table, and on every
    /// call after an error.
    #[inline]
    pub fn read(&mut self, record: &mut Record) -> Result<bool, Error> {
        self.next_record(record).map_err(|error| {
            self.is_done = true;
            error.on_line(self.position.line)
        })
    }

    /// Skips the lines before `line`.
    pub fn skip_to(&mut self, line: u64) -> Result<(), Error> {
        while self.position.line < line && self.refill_if_empty()? {
            self.consumed += self.position.skip(&self.input[self.consumed..], line)?;
        }
        Ok(())
    }

    /// Refills `input` if it is used up. Returns `false` if there is no more text.
    #[inline]
    fn refill_if_empty(&mut self) -> Result<bool, Error> {
        if self.consumed == self.input.len() && !self.is_done {
            self.input.clear();
            self.consumed = 0;
            self.is_done = !self.source.append(&mut self.input)?;
        }
        Ok(!self.is_done)
    }

    /// Skips and counts line breaks, and returns `false` if no text follows them. The splitter
    /// would skip empty lines too, but would not count them.
    #[inline]
    fn skip_line_breaks(&mut self) -> Result<bool, Error> {
        while self.refill_if_empty()? {
            if !self.position.advance(self.input[self.consumed]) {
                return Ok(true);
            }
            self.consumed += 1;
        }
        Ok(false)
    }

    #[inline]
    fn next_record(&mut self, record: &mut Record) -> Result<bool, Error> {
        if !self.skip_line_breaks()? {
            return Ok(false);
        }
        record.cells.clear();
        record.quoted.clear();
        record.line = self.position.line;
        if !self.split_plain_line(record) {
            record.cells.clear();
            let mut splitter = self.splitter.take().unwrap_or_else(|| {
                let quoting = self.delimiter != WHOLE_LINES;
                Box::new(ReaderBuilder::new().delimiter(self.delimiter).quoting(quoting).build())
            });
            self.split_any(&mut splitter, record)?;
            self.splitter = Some(splitter);
        }
        Ok(true)
    }

    /// The fast path, for a line that has no quotes and ends within the current chunk. For any
    /// other line it consumes nothing and returns `false`.
    #[inline]
    fn split_plain_line(&mut self, record: &mut Record) -> bool {
        let (input, delimiter, mut start) = (&self.input[self.consumed..], self.delimiter, 0);
        for (at, &byte) in input[..input.len().min(MAX_RECORD)].iter().enumerate() {
            if byte == delimiter {
                record.cells.push(std::mem::replace(&mut start, at + 1)..at);
            } else if byte > b'"' {
                // One comparison passes over most bytes, since CR and LF sort below the quote.
                continue;
            } else if byte == b'"' {
                break;
            } else if matches!(byte, b'\n' | b'\r') {
                record.cells.push(start..at);
                store_text(record, &input[..at], str::from_utf8(&input[..at]).ok());
                // The line break is left for `skip_line_breaks` to count.
                self.consumed += at;
                return true;
            }
        }
        false
    }

    /// The general path, which handles quotes and records that span several chunks.
    fn split_any(
        &mut self,
        splitter: &mut csv_core::Reader,
        record: &mut Record,
    ) -> Result<(), Error> {
        let first_line = splitter.line();
        // `taken` counts the bytes of input. `start..len` is the current cell in `self.bytes`.
        let (mut taken, mut start, mut len, mut is_new_cell) = (0, 0, 0, true);
        let terminator = loop {
            // At the end of the input, supply a line break in case the last line has none. If that
            // does not end the record, a quote is still open.
            let has_input = self.refill_if_empty()?;
            let input = if has_input { &self.input[self.consumed..] } else { b"\n" };
            if is_new_cell && input[0] == b'"' {
                record.quoted.push(record.cells.len());
            }
            let (result, read, written) = splitter.read_field(input, &mut self.bytes[len..]);
            self.consumed += if has_input { read } else { 0 };
            (taken, len) = (taken + read, len + written);
            // The one extra byte is the line break.
            if taken > MAX_RECORD + 1 {
                return Err(too_long());
            }
            is_new_cell = matches!(result, ReadFieldResult::Field { .. });
            match result {
                ReadFieldResult::Field { record_end } => {
                    record.cells.push(std::mem::replace(&mut start, len)..len);
                    if record_end {
                        break input[..read].last().copied();
                    }
                }
                ReadFieldResult::OutputFull => self.bytes.resize(self.bytes.len() * 2, 0),
                ReadFieldResult::InputEmpty if has_input => {}
                ReadFieldResult::InputEmpty | ReadFieldResult::End => {
                    return Err(error!(Syntax, "a quote that opens on this line is never closed"));
                }
            }
        };
        // The splitter ends a record at a CR without counting it, even if an LF follows.
        let (bytes, ends_in_return) = (&self.bytes[..len], terminator == Some(b'\r'));
        self.position.after_return = ends_in_return;
        self.position.line += splitter.line() - first_line + u64::from(ends_in_return);
        if ends_in_return && !record.quoted.is_empty() {
            // The splitter counts only LFs. In a file whose lines end in CR, a quoted cell may
            // contain CRs, which are line breaks too.
            let pieces = bytes.split(|&byte| byte == b'\r').skip(1);
            self.position.line += pieces.filter(|piece| !piece.starts_with(b"\n")).count() as u64;
        }
        // The cells are stored with nothing between them, so invalid bytes at the end of one and
        // the start of the next could form a valid character.
        let is_whole =
            |text: &&str| record.cells.iter().all(|cell| text.is_char_boundary(cell.end));
        let text = str::from_utf8(bytes).ok().filter(is_whole);
        store_text(record, bytes, text);
        Ok(())
    }
}

/// Stores the text of `record`, whose cells are ranges of `bytes`. `text` is `bytes` as a string,
/// or `None` if they are not valid UTF-8. The invalid bytes are then replaced, and the record is
/// marked as damaged.
#[inline]
fn store_text(record: &mut Record, bytes: &[u8], text: Option<&str>) {
    record.text.clear();
    record.is_damaged = text.is_none();
    if let Some(text) = text {
        return record.text.push_str(text);
    }
    for cell in &mut record.cells {
        let start = record.text.len();
        record.text.push_str(&String::from_utf8_lossy(&bytes[cell.clone()]));
        *cell = start..record.text.len();
    }
}
