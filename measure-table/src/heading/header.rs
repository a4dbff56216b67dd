//! The header, and how the cells of a row stand under it.

use measure_core::__private::table::{Quoted, TableError};
use measure_core::{Error, FieldInfo};

use crate::split::spaced::{self, Ruler};
use crate::split::{Record, Separator};

pub(crate) struct Header {
    pub separator: Separator,
    /// In a table that has no header, it has no cells and is on line 0.
    pub record: Record,
    /// How many cells a row has, with and without the empty ones that may end it.
    pub width: usize,
    filled: usize,
    /// How many spaces set cells apart: 2 if names may have a space in them.
    gap: usize,
    ruler: Option<Ruler>,
}

impl Header {
    pub(super) fn new(mut record: Record, separator: Separator, gap: usize) -> Self {
        if separator == Separator::Spaces {
            spaced::split(&mut record, gap);
        }
        Self {
            separator,
            width: record.len(),
            filled: record.filled_len(),
            record,
            gap,
            ruler: None,
        }
    }

    /// For a table of rows of this width, and nothing above them.
    pub(super) fn none(separator: Separator, width: usize) -> Self {
        Self { separator, record: Record::default(), width, filled: width, gap: 1, ruler: None }
    }

    /// `record` as a header that is split as this one is.
    pub(super) fn like(&self, record: &Record) -> Self {
        Self::new(record.clone(), self.separator, self.gap)
    }

    pub(super) fn is_none(&self) -> bool {
        self.record.line == 0
    }

    /// Learns from the rows `below` whether cells stand under their headers.
    pub(super) fn over(self, below: &[Record]) -> Self {
        let is_spaced = self.separator == Separator::Spaces;
        Self {
            ruler: is_spaced.then(|| Ruler::of(&self.record, below, self.gap)).flatten(),
            ..self
        }
    }

    /// Whether `record` has a cell for each column. In an aligned table, cells with a space in them
    /// can still be told apart by wider gaps.
    #[inline]
    pub fn aligns(&self, record: &mut Record) -> bool {
        if self.separator != Separator::Spaces {
            return record.len() == self.width
                || record.len() >= self.filled && record.filled_len() <= self.width;
        }
        spaced::split(record, self.gap);
        if record.len() == self.width
            || self.ruler.as_ref().is_some_and(|ruler| ruler.place(record))
        {
            return true;
        }
        let len = record.len();
        spaced::split(record, if self.gap > 1 { 1 } else { 2 });
        if record.len() != self.width && record.len() != len {
            spaced::split(record, self.gap);
        }
        record.len() == self.width
    }

    /// Whether most of the first rows align.
    pub(super) fn is_borne_out(&self, below: &[Record]) -> bool {
        let below = &below[..below.len().min(8)];
        2 * below.iter().filter(|&record| self.aligns(&mut record.clone())).count() >= below.len()
    }

    /// Says where `error` is: in `record`, under the column that is called `name`.
    #[cold]
    pub fn blame(
        &self,
        error: Error,
        record: &Record,
        (column, name): (usize, &str),
        field: &FieldInfo,
    ) -> Error {
        let words = match record.line == self.record.line || field.is_secret() {
            true => format!("{}", Quoted(name)),
            false => format!("{}, cell {}", Quoted(name), Quoted(record.cell(column).trim())),
        };
        error.in_column(record.line, column + 1, words)
    }
}

pub(super) fn quoted_list<'a>(names: impl Iterator<Item = &'a str>) -> String {
    const SHOWN: usize = 12;
    let mut names: Vec<_> = names.take(SHOWN + 1).map(|name| format!("{}", Quoted(name))).collect();
    if let Some(last) = names.get_mut(SHOWN) {
        *last = "…".into();
    }
    names.join(", ")
}
