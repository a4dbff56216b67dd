//! A stream of records that can peek at the rows to come, as many guesses need to. Blank rows are
//! skipped.

use std::collections::VecDeque;
use std::io::Read;

use measure_core::Error;

use super::record::Record;
use super::record_reader::RecordReader;
use super::utf8::Utf8Source;

/// One call to [`Lookahead::peek`] stops after this many bytes, once it has [`FEW_ROWS`] rows.
const MAX_SIZE: usize = 64 * 1024;
const FEW_ROWS: usize = 8;

/// The remaining records of the input `R`.
pub(crate) struct Lookahead<R> {
    records: RecordReader<Utf8Source<R>>,
    /// The rows that have been peeked at but not yet returned.
    queue: VecDeque<Record>,
    /// An error met while peeking. It is returned after the rows in the queue.
    failure: Option<Error>,
}

impl<R: Read> Lookahead<R> {
    pub fn new(records: RecordReader<Utf8Source<R>>) -> Self {
        Self { records, queue: VecDeque::new(), failure: None }
    }

    /// Returns the name of the encoding, once it is known.
    pub fn encoding(&self) -> Option<&'static str> {
        self.records.source.encoding()
    }

    /// Reads the next row into `record`. Returns `false` at the end of the table.
    #[inline]
    pub fn next(&mut self, record: &mut Record) -> Result<bool, Error> {
        if let Some(next) = self.queue.pop_front() {
            *record = next;
            return Ok(true);
        }
        self.failure.take().map_or_else(|| self.read(record), Err)
    }

    /// Reads the next row that is not blank from the input, bypassing the queue.
    #[inline]
    fn read(&mut self, record: &mut Record) -> Result<bool, Error> {
        while self.records.read(record)? {
            if !record.is_blank() {
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// Returns up to [`FEW_ROWS`] of the next rows, without consuming them.
    pub fn peek_few(&mut self) -> &mut [Record] {
        self.peek(FEW_ROWS)
    }

    /// Returns up to `count` of the next rows, without consuming them. There are fewer at the end
    /// of the table, before an error, or if they exceed [`MAX_SIZE`].
    pub fn peek(&mut self, count: usize) -> &mut [Record] {
        let (mut record, mut size) = (Record::default(), 0);
        while self.queue.len() < count && (size < MAX_SIZE || self.queue.len() < FEW_ROWS) {
            match self.read(&mut record) {
                Ok(true) => self.queue.push_back(record.clone()),
                outcome => {
                    self.failure = self.failure.take().or(outcome.err());
                    break;
                }
            }
            size += record.size();
        }
        let len = self.queue.len().min(count);
        &mut self.queue.make_contiguous()[..len]
    }

    /// Returns the rows that have already been peeked at, without reading more.
    pub fn buffered(&mut self) -> &mut [Record] {
        self.queue.make_contiguous()
    }

    /// Consumes the first `count` rows, which must already have been peeked at.
    pub fn discard(&mut self, count: usize) {
        self.queue.drain(..count);
    }
}
