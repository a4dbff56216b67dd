//! Splits a table into records, and a record into cells.

use std::ops::Range;
use std::string::String;
use std::vec::Vec;

use csv_core::{ReadRecordResult, ReaderBuilder};

use super::encoding::Charset;
use crate::error::{Error, Position, error};

/// The longest record, in bytes.
pub(super) const MAX_RECORD: usize = 1 << 20;

/// What stands between a table's cells.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Separator {
    /// `,`
    Comma,
    /// `;`
    Semicolon,
    /// A tab.
    Tab,
    /// `|`
    Pipe,
    /// A run of spaces, as in a table that is aligned for the eye.
    Spaces,
}

impl Separator {
    pub(super) const ALL: [Self; 5] =
        [Self::Comma, Self::Semicolon, Self::Tab, Self::Pipe, Self::Spaces];

    fn splitter(self) -> csv_core::Reader {
        let delimiter = match self {
            Self::Comma => b',',
            Self::Semicolon => b';',
            Self::Tab => b'\t',
            Self::Pipe => b'|',
            // The line is taken whole, and split later.
            Self::Spaces => 0x1f,
        };
        ReaderBuilder::new().delimiter(delimiter).quoting(self != Self::Spaces).build()
    }
}

/// One row of a table. Its buffers serve every row in turn.
#[derive(Clone, Default)]
pub(super) struct Record {
    pub line: u64,
    pub text: String,
    pub cells: Vec<Range<usize>>,
    /// Whether some of its bytes were not text, and were replaced.
    pub is_damaged: bool,
}

impl Record {
    pub fn len(&self) -> usize {
        self.cells.len()
    }

    /// The cell at `index`, or an empty one past the end.
    #[inline]
    pub fn cell(&self, index: usize) -> &str {
        self.cells.get(index).and_then(|range| self.text.get(range.clone())).unwrap_or("")
    }

    pub fn cells(&self) -> impl DoubleEndedIterator<Item = &str> + ExactSizeIterator + Clone {
        (0..self.len()).map(|index| self.cell(index).trim())
    }

    /// How many cells there are before the empty ones at the end.
    pub fn filled_len(&self) -> usize {
        self.cells().rposition(|cell| !cell.is_empty()).map_or(0, |last| last + 1)
    }

    #[inline]
    pub fn is_blank(&self) -> bool {
        self.cells().all(str::is_empty)
    }
}

/// Where records come from: it replaces the bytes that have been used, and says if there were more.
pub(super) trait Refill {
    fn refill(&mut self, bytes: &mut Vec<u8>) -> Result<bool, Error>;
}

pub(super) struct Records<S> {
    source: S,
    pub separator: Separator,
    splitter: csv_core::Reader,
    charset: Charset,
    input: Vec<u8>,
    used: usize,
    bytes: Vec<u8>,
    ends: Vec<usize>,
    line: u64,
    /// Whether the last byte was a CR, so that an LF is the same line break.
    after_return: bool,
    is_done: bool,
}

impl<S: Refill> Records<S> {
    pub fn new(start: Vec<u8>, source: S, separator: Separator, charset: Charset) -> Self {
        let (bytes, ends) = (std::vec![0; 256], std::vec![0; 16]);
        let splitter = separator.splitter();
        Self {
            source,
            separator,
            splitter,
            charset,
            input: start,
            used: 0,
            bytes,
            ends,
            line: 1,
            after_return: false,
            is_done: false,
        }
    }

    /// Reads the next record, and says whether there was one. After an error there is no more.
    pub fn read(&mut self, record: &mut Record) -> Result<bool, Error> {
        let outcome = self.next_record(record);
        self.is_done |= outcome.is_err();
        outcome.map_err(|error| error.at(Position { line: self.line, column: None }))
    }

    fn has_input(&mut self) -> Result<bool, Error> {
        if self.used == self.input.len() && !self.is_done {
            self.input.clear();
            self.used = 0;
            self.is_done = !self.source.refill(&mut self.input)?;
        }
        Ok(!self.is_done)
    }

    /// The splitter would skip empty lines too, but would not count them.
    fn skip_line_breaks(&mut self) -> Result<bool, Error> {
        while self.has_input()? {
            let byte = self.input[self.used];
            if !matches!(byte, b'\r' | b'\n') {
                return Ok(true);
            }
            self.line += u64::from(byte == b'\r' || !self.after_return);
            (self.after_return, self.used) = (byte == b'\r', self.used + 1);
        }
        Ok(false)
    }

    fn next_record(&mut self, record: &mut Record) -> Result<bool, Error> {
        if !self.skip_line_breaks()? {
            return Ok(false);
        }
        let first_line = self.splitter.line();
        let (mut taken, mut len, mut count) = (0, 0, 0);
        let terminator = loop {
            // A last line with no line break is given one. If that does not end it, a quote is open.
            let has_input = self.has_input()?;
            let input = if has_input { &self.input[self.used..] } else { b"\n" };
            let (result, read, written, ended) =
                self.splitter.read_record(input, &mut self.bytes[len..], &mut self.ends[count..]);
            let last = read.checked_sub(1).map(|last| input[last]);
            self.used += if has_input { read } else { 0 };
            (taken, len, count) = (taken + read, len + written, count + ended);
            if taken > MAX_RECORD + 1 {
                return Err(error!(
                    TooLarge,
                    "this row is longer than the limit of 1 MiB: is a quote left open?"
                ));
            }
            match result {
                ReadRecordResult::Record | ReadRecordResult::End => break last,
                ReadRecordResult::OutputFull => self.bytes.resize(self.bytes.len() * 2, 0),
                ReadRecordResult::OutputEndsFull => self.ends.resize(self.ends.len() * 2, 0),
                ReadRecordResult::InputEmpty if has_input => {}
                ReadRecordResult::InputEmpty => {
                    return Err(error!(Syntax, "a quote that opens on this line is never closed"));
                }
            }
        };
        record.line = self.line;
        self.after_return = terminator == Some(b'\r');
        self.line += self.splitter.line() - first_line + u64::from(self.after_return);
        if self.after_return && self.bytes[..len].contains(&b'\r') {
            // The splitter counts only LFs, and a quoted cell has a line break of the file's own kind.
            let pieces = self.bytes[..len].split(|&byte| byte == b'\r').skip(1);
            self.line += pieces.filter(|piece| !piece.starts_with(b"\n")).count() as u64;
        }
        self.decode(len, count, record);
        Ok(true)
    }

    fn decode(&mut self, len: usize, count: usize, record: &mut Record) {
        let (bytes, ends) = (&self.bytes[..len], &self.ends[..count]);
        let ranges = [0].iter().chain(ends).zip(ends).map(|(&start, &end)| start..end);
        record.text.clear();
        record.cells.clear();
        record.is_damaged = false;
        if let Some(text) = core::str::from_utf8(bytes).ok().filter(|text| text.is_ascii()) {
            record.text.push_str(text);
            record.cells.extend(ranges);
        } else {
            self.charset.learn(bytes);
            for range in ranges {
                let start = record.text.len();
                record.is_damaged |= !self.charset.decode(&bytes[range], &mut record.text);
                record.cells.push(start..record.text.len());
            }
        }
        if self.separator == Separator::Spaces {
            super::spaced::split(record, 1);
        }
    }
}
