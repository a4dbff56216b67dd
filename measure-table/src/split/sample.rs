//! The start of a table, in which its separator and its header are looked for.

use std::io::Read;
use std::ops::Range;

use measure_core::Error;

use super::ahead::Ahead;
use super::bytes::{ByteSource, Bytes};
use super::header::Header;
use super::lines::LineCounter;
use super::record::{MAX_RECORD, Record, Separator};
use super::records::Records;
use super::spaced;

pub(crate) const MAX_TITLE_ROWS: u64 = 100;

pub(crate) struct Sample {
    bytes: Vec<u8>,
    start: LineCounter,
    /// How many of the bytes are whole lines.
    whole_len: usize,
    pub is_everything: bool,
}

/// The source of records that are all at hand.
struct Nothing;

impl ByteSource for Nothing {
    fn append(&mut self, _: &mut Vec<u8>) -> Result<bool, Error> {
        Ok(false)
    }
}

impl Sample {
    /// From `first_line` on, reads 64 KiB, and more until there is room for the title rows and some
    /// data, or that is too much. `bytes` have been read already.
    pub fn take(
        source: &mut impl ByteSource,
        mut bytes: Vec<u8>,
        first_line: u64,
    ) -> Result<Self, Error> {
        let (mut start, mut is_everything) = (LineCounter::START, false);
        let (mut lines, mut whole_len, mut seen) = (0, 0, 0);
        loop {
            bytes.drain(..start.skip(&bytes, first_line)?);
            for at in (seen..bytes.len()).filter(|&at| matches!(bytes[at], b'\n' | b'\r')) {
                (lines, whole_len) = (lines + 1, at + 1);
            }
            seen = bytes.len();
            // A CRLF counts twice.
            let is_enough = seen >= 64 * 1024 && lines > 3 * MAX_TITLE_ROWS;
            if is_enough || seen - whole_len > MAX_RECORD + 1 || seen > 4 * MAX_RECORD {
                break;
            }
            is_everything = !source.append(&mut bytes)?;
            if is_everything {
                break;
            }
        }
        if is_everything || seen - whole_len > MAX_RECORD {
            whole_len = seen;
        }
        Ok(Self { bytes, start, whole_len, is_everything })
    }

    pub fn is_empty(&self) -> bool {
        self.bytes.trim_ascii().is_empty()
    }

    /// Up to `limit` records of these lines that are not blank, and the error that ended them.
    pub fn records(
        &self,
        separator: Separator,
        lines: Range<u64>,
        limit: usize,
    ) -> (Vec<Record>, Option<Error>) {
        let (mut start, mut bytes) = (self.start, &self.bytes[..self.whole_len]);
        // A line that is too long is reported when it is read.
        bytes = &bytes[start.skip(bytes, lines.start).unwrap_or(bytes.len())..];
        bytes = &bytes[..start.clone().skip(bytes, lines.end).unwrap_or(bytes.len())];
        let mut records = Records::new(bytes.to_vec(), start, Nothing, separator);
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

    /// The records under `header`, or those from `data_line` on: of the sample, and then of
    /// `source`.
    pub fn into_rows<R: Read>(
        self,
        source: Bytes<R>,
        header: &Header,
        data_line: Option<u64>,
    ) -> Result<Ahead<R>, Error> {
        let mut records = Records::new(self.bytes, self.start, source, header.separator);
        records.skip_to(data_line.unwrap_or(header.record.line))?;
        if data_line.is_none() && !header.is_none() {
            records.read(&mut Record::default())?;
        }
        Ok(Ahead::new(records))
    }
}
