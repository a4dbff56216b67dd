//! Buffers the start of a table, so that the search for its header can split the same text with
//! each possible separator.

use std::io::Read;
use std::ops::Range;

use measure_core::Error;

use super::header::Header;
use super::lines::LineCounter;
use super::lookahead::Lookahead;
use super::record::{MAX_RECORD, Record, Separator};
use super::record_reader::RecordReader;
use super::spaced;
use super::utf8::{ByteSource, Utf8Source};

/// The most lines that may come before a header that the reader finds by itself.
pub(crate) const MAX_TITLE_ROWS: u64 = 100;

/// The decoded text at the start of a table.
pub(crate) struct Sample {
    bytes: Vec<u8>,
    /// Where `bytes` begins in the table.
    start: LineCounter,
    /// The length of the part of `bytes` that can be split, which leaves out an incomplete last
    /// line.
    complete_len: usize,
    /// Whether the sample reaches the end of the table.
    pub is_everything: bool,
}

/// A source with no text, for reading records from the sample alone.
struct EmptySource;

impl ByteSource for EmptySource {
    fn append(&mut self, _: &mut Vec<u8>) -> Result<bool, Error> {
        Ok(false)
    }
}

impl Sample {
    /// Reads a sample that starts at `first_line`. `bytes` is the text that was already read from
    /// `source`.
    ///
    /// The sample has at least 64 KiB, and enough lines for the title rows and some data. It ends
    /// early at the end of the table, at a line that is too long, or after 4 MiB.
    pub fn take(
        source: &mut impl ByteSource,
        mut bytes: Vec<u8>,
        first_line: u64,
    ) -> Result<Self, Error> {
        let (mut start, mut is_everything) = (LineCounter::START, false);
        let (mut break_bytes, mut complete_len, mut seen) = (0, 0, 0);
        loop {
            // Drop the text before `first_line`, which may take several chunks.
            bytes.drain(..start.skip(&bytes, first_line)?);
            for at in (seen..bytes.len()).filter(|&at| matches!(bytes[at], b'\n' | b'\r')) {
                (break_bytes, complete_len) = (break_bytes + 1, at + 1);
            }
            seen = bytes.len();
            // `break_bytes` counts a CRLF twice, so three times the limit is at least 150 lines:
            // the 100 titles, the header and some data.
            let is_enough = seen >= 64 * 1024 && break_bytes > 3 * MAX_TITLE_ROWS;
            if is_enough || seen - complete_len > MAX_RECORD + 1 || seen > 4 * MAX_RECORD {
                break;
            }
            is_everything = !source.append(&mut bytes)?;
            if is_everything {
                break;
            }
        }
        // Keep an unterminated last line if it ends the table, or if it is too long, so that
        // splitting reports it.
        if is_everything || seen - complete_len > MAX_RECORD {
            complete_len = seen;
        }
        Ok(Self { bytes, start, complete_len, is_everything })
    }

    pub fn is_empty(&self) -> bool {
        self.bytes.trim_ascii().is_empty()
    }

    /// Splits the given `lines` of the sample at `separator`. Returns up to `limit` records that
    /// are not blank, and stops early at a row that cannot be split.
    pub fn records(&self, separator: Separator, lines: Range<u64>, limit: usize) -> Vec<Record> {
        let (records, _) = self.records_and_error(separator, lines, limit);
        records
    }

    /// Like [`Self::records`], but also returns the error that stopped the splitting, if any.
    pub fn records_and_error(
        &self,
        separator: Separator,
        lines: Range<u64>,
        limit: usize,
    ) -> (Vec<Record>, Option<Error>) {
        let (mut start, mut bytes) = (self.start, &self.bytes[..self.complete_len]);
        // Cut `bytes` down to `lines`, and move `start` to the first of them. An error for a line
        // that is too long is ignored here, and reported when the line is read.
        bytes = &bytes[start.skip(bytes, lines.start).unwrap_or(bytes.len())..];
        bytes = &bytes[..start.clone().skip(bytes, lines.end).unwrap_or(bytes.len())];
        let mut records = RecordReader::new(bytes.to_vec(), start, EmptySource, separator);
        let (mut list, mut record) = (Vec::new(), Record::default());
        while list.len() < limit {
            match records.read(&mut record) {
                Ok(true) if separator == Separator::Spaces => spaced::split(&mut record, 1),
                Ok(true) => {}
                outcome => return (list, outcome.err()),
            }
            list.extend((!record.is_blank()).then(|| record.clone()));
        }
        (list, None)
    }

    /// Returns the records from `data_line` on, or else those after `header`. They come first from
    /// the sample and then from `source`.
    pub fn into_rows<R: Read>(
        self,
        source: Utf8Source<R>,
        header: &Header,
        data_line: Option<u64>,
    ) -> Result<Lookahead<R>, Error> {
        let mut records = RecordReader::new(self.bytes, self.start, source, header.separator);
        records.skip_to(data_line.unwrap_or(header.record.line))?;
        if data_line.is_none() && !header.is_placeholder() {
            // Read past the header, which may cover several lines.
            records.read(&mut Record::default())?;
        }
        Ok(Lookahead::new(records))
    }
}
