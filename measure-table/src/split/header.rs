//! The header, and how the cells of a row stand under it.

use measure_core::__private::table::{Quoted, TableError, TableField};
use measure_core::{Error, FieldInfo};

use super::record::{Record, Separator};
use super::spaced::{self, Ruler};

#[derive(Clone)]
pub(crate) struct Header {
    pub separator: Separator,
    /// In a table that has no header, it has no cells and is on line 0.
    pub record: Record,
    /// How many columns there are.
    pub width: usize,
    /// How many cells a row must have. It may leave out the columns after those.
    needed: usize,
    /// How many spaces set cells apart: 2 if names may have a space in them.
    gap: usize,
    ruler: Option<Ruler>,
}

impl Header {
    pub fn new(mut record: Record, separator: Separator, gap: usize) -> Self {
        if separator == Separator::Spaces {
            spaced::split(&mut record, gap);
        }
        Self {
            separator,
            width: record.len(),
            needed: record.filled_len(),
            record,
            gap,
            ruler: None,
        }
    }

    /// For a table of rows of this width, and nothing above them.
    pub fn none(separator: Separator, width: usize) -> Self {
        Self { separator, record: Record::default(), width, needed: width, gap: 1, ruler: None }
    }

    /// `record` as a header that is split as this one is, and allows rows as short.
    pub fn like(&self, record: &Record) -> Self {
        let mut header = Self::new(record.clone(), self.separator, self.gap);
        header.allow_short_rows(self.needed);
        header
    }

    pub fn is_none(&self) -> bool {
        self.record.line == 0
    }

    /// The header of `column`, which may be empty.
    pub fn cell(&self, column: usize) -> &str {
        self.record.cell(column).trim()
    }

    /// Learns from the rows `below` whether cells stand under their headers.
    pub fn over(self, below: &[Record]) -> Self {
        let is_spaced = self.separator == Separator::Spaces;
        Self {
            ruler: is_spaced.then(|| Ruler::of(&self.record, below, self.gap)).flatten(),
            ..self
        }
    }

    /// Lets a row end after `cells` cells, unless spaces set them apart or there is no header.
    pub fn allow_short_rows(&mut self, cells: usize) {
        if !self.is_none() {
            self.needed = self.record.filled_len().min(cells);
        }
    }

    /// Whether `record` has a cell for each column. In an aligned table, cells with a space in them
    /// can still be told apart by wider gaps.
    #[inline]
    pub fn aligns(&self, record: &mut Record) -> bool {
        if self.separator != Separator::Spaces {
            return record.len() == self.width
                || record.len() >= self.needed && record.filled_len() <= self.width;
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

    /// Whether at least half of the first rows `below` align.
    pub fn fits(&self, below: &[Record]) -> bool {
        let below = &below[..below.len().min(8)];
        2 * below.iter().filter(|&record| self.aligns(&mut record.clone())).count() >= below.len()
    }

    /// Says that `error` is of `field`, and in this `column` of `record`. Any record but the header
    /// may hold a value, which is left out if the field is secret.
    #[cold]
    pub fn locate(&self, error: Error, record: &Record, column: usize, field: &FieldInfo) -> Error {
        let name = Some(self.cell(column)).filter(|name| !name.is_empty()).unwrap_or(field.name());
        let is_header = record.line == self.record.line;
        let error = if is_header { error.in_field(field.name()) } else { field.add_path(error) };
        let words = match is_header || field.is_secret() {
            true => format!("{}", Quoted(name)),
            false => format!("{}, cell {}", Quoted(name), Quoted(record.cell(column).trim())),
        };
        error.in_column(record.line, column + 1, words)
    }
}
