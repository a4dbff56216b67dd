//! The records that are not blank, of which the next few can be looked at.

use std::collections::VecDeque;
use std::io::Read;

use measure_core::Error;

use super::bytes::Bytes;
use super::record::Record;
use super::records::Records;

/// No more is read ahead than this many bytes, unless that is less than a few rows.
const MAX_SIZE: usize = 64 * 1024;
const FEW_ROWS: usize = 8;

pub(crate) struct Ahead<R> {
    records: Records<Bytes<R>>,
    queue: VecDeque<Record>,
    /// What ended the table after the rows in the queue.
    failure: Option<Error>,
}

impl<R: Read> Ahead<R> {
    pub fn new(records: Records<Bytes<R>>) -> Self {
        Self { records, queue: VecDeque::new(), failure: None }
    }

    /// The name of the encoding, once it is known.
    pub fn encoding(&self) -> Option<&'static str> {
        self.records.source.encoding()
    }

    /// Reads the next row into `record`, and says whether there was one.
    #[inline]
    pub fn next(&mut self, record: &mut Record) -> Result<bool, Error> {
        if let Some(next) = self.queue.pop_front() {
            *record = next;
            return Ok(true);
        }
        self.failure.take().map_or_else(|| self.read(record), Err)
    }

    #[inline]
    fn read(&mut self, record: &mut Record) -> Result<bool, Error> {
        while self.records.read(record)? {
            if !record.is_blank() {
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// The next few rows.
    pub fn few(&mut self) -> &mut [Record] {
        self.peek(FEW_ROWS)
    }

    /// Up to `count` of the next rows.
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

    /// The rows that have been looked at.
    pub fn at_hand(&mut self) -> &mut [Record] {
        self.queue.make_contiguous()
    }

    /// Drops rows that have been looked at.
    pub fn discard(&mut self, count: usize) {
        self.queue.drain(..count);
    }
}
