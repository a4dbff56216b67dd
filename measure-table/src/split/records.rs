//! Cuts a table into records, and a record at its separators.

use csv_core::{ReadFieldResult, ReaderBuilder};
use measure_core::__private::table::TableError;
use measure_core::Error;

use super::bytes::ByteSource;
use super::lines::LineCounter;
use super::record::{MAX_RECORD, Record, Separator, too_long};
use crate::error;

/// The delimiter that leaves a line in one piece. Hardly any text has it.
const WHOLE_LINES: u8 = 0x1f;

pub(crate) struct Records<S> {
    pub(super) source: S,
    delimiter: u8,
    /// It is slow to build, and most tables never need it.
    splitter: Option<Box<csv_core::Reader>>,
    input: Vec<u8>,
    used: usize,
    /// The cells of the current record, without their quotes.
    bytes: Vec<u8>,
    place: LineCounter,
    is_done: bool,
}

impl<S: ByteSource> Records<S> {
    /// `start` is the text from `place` on, which `source` continues. With [`Separator::Spaces`]
    /// each line is one cell, since it takes the header to split it.
    pub(super) fn new(start: Vec<u8>, place: LineCounter, source: S, separator: Separator) -> Self {
        Self {
            source,
            delimiter: separator.byte().unwrap_or(WHOLE_LINES),
            splitter: None,
            input: start,
            used: 0,
            bytes: vec![0; 256],
            place,
            is_done: false,
        }
    }

    /// Reads the next record, and says whether there was one. After an error there is no more.
    #[inline]
    pub fn read(&mut self, record: &mut Record) -> Result<bool, Error> {
        self.next_record(record).map_err(|error| {
            self.is_done = true;
            error.on_line(self.place.line)
        })
    }

    /// Passes over the lines before `line`.
    pub fn skip_to(&mut self, line: u64) -> Result<(), Error> {
        while self.place.line < line && self.has_input()? {
            self.used += self.place.skip(&self.input[self.used..], line)?;
        }
        Ok(())
    }

    #[inline]
    fn has_input(&mut self) -> Result<bool, Error> {
        if self.used == self.input.len() && !self.is_done {
            self.input.clear();
            self.used = 0;
            self.is_done = !self.source.append(&mut self.input)?;
        }
        Ok(!self.is_done)
    }

    /// The splitter would skip empty lines too, but would not count them.
    #[inline]
    fn skip_line_breaks(&mut self) -> Result<bool, Error> {
        while self.has_input()? {
            if !self.place.pass(self.input[self.used]) {
                return Ok(true);
            }
            self.used += 1;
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
        record.line = self.place.line;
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

    /// The usual case at speed: a line that is all at hand and has no quote. Says whether it is
    /// one.
    #[inline]
    fn split_plain_line(&mut self, record: &mut Record) -> bool {
        let (input, delimiter, mut start) = (&self.input[self.used..], self.delimiter, 0);
        for (at, &byte) in input[..input.len().min(MAX_RECORD)].iter().enumerate() {
            if byte == delimiter {
                record.cells.push(std::mem::replace(&mut start, at + 1)..at);
            } else if byte > b'"' {
                continue;
            } else if byte == b'"' {
                break;
            } else if matches!(byte, b'\n' | b'\r') {
                record.cells.push(start..at);
                fill(record, &input[..at], str::from_utf8(&input[..at]).ok());
                self.used += at;
                return true;
            }
        }
        false
    }

    fn split_any(
        &mut self,
        splitter: &mut csv_core::Reader,
        record: &mut Record,
    ) -> Result<(), Error> {
        let first_line = splitter.line();
        let (mut taken, mut start, mut len, mut is_new_cell) = (0, 0, 0, true);
        let terminator = loop {
            // A last line with no line break is given one. If that does not end it, a quote is
            // open.
            let has_input = self.has_input()?;
            let input = if has_input { &self.input[self.used..] } else { b"\n" };
            if is_new_cell && input[0] == b'"' {
                record.quoted.push(record.cells.len());
            }
            let (result, read, written) = splitter.read_field(input, &mut self.bytes[len..]);
            self.used += if has_input { read } else { 0 };
            (taken, len) = (taken + read, len + written);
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
        let (bytes, ends_in_return) = (&self.bytes[..len], terminator == Some(b'\r'));
        self.place.after_return = ends_in_return;
        self.place.line += splitter.line() - first_line + u64::from(ends_in_return);
        if ends_in_return && !record.quoted.is_empty() {
            // The splitter counts only LFs, and a quoted cell has a line break of the file's own
            // kind.
            let pieces = bytes.split(|&byte| byte == b'\r').skip(1);
            self.place.line += pieces.filter(|piece| !piece.starts_with(b"\n")).count() as u64;
        }
        // Two cells that are run together may make a character of their broken ends.
        let is_whole =
            |text: &&str| record.cells.iter().all(|cell| text.is_char_boundary(cell.end));
        let text = str::from_utf8(bytes).ok().filter(is_whole);
        fill(record, bytes, text);
        Ok(())
    }
}

/// Gives `record` its text. Its cells are ranges of `bytes`, which are `text` unless some are
/// broken.
#[inline]
fn fill(record: &mut Record, bytes: &[u8], text: Option<&str>) {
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
