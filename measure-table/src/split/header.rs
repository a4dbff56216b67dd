//! The header row of a table, and the rules for matching the cells of another row to its columns.

use measure_core::__private::table::{Quoted, TableError, TableField};
use measure_core::{Error, FieldInfo};

use super::record::{Record, Separator};
use super::spaced::{self, HeaderSpans};

/// A table's header row, and how the rows under it are split into columns.
#[derive(Clone)]
pub(crate) struct Header {
    pub separator: Separator,
    /// The header's cells. If the table has no header, this record has no cells and its line is 0.
    pub record: Record,
    /// The number of columns.
    pub width: usize,
    /// The fewest cells that a row may have. A row may leave out the columns after these.
    min_cells: usize,
    /// With [`Separator::Spaces`], the fewest spaces that separate two cells: 1, or 2 if a name may
    /// contain a space.
    gap: usize,
    /// Where each header is on its line, if the table is aligned with spaces.
    header_spans: Option<HeaderSpans>,
}

impl Header {
    /// Creates a header from `record`. With [`Separator::Spaces`], this splits the record at each
    /// run of at least `gap` spaces.
    pub fn new(mut record: Record, separator: Separator, gap: usize) -> Self {
        if separator == Separator::Spaces {
            spaced::split(&mut record, gap);
        }
        Self {
            separator,
            width: record.len(),
            min_cells: record.filled_len(),
            record,
            gap,
            header_spans: None,
        }
    }

    /// Creates the placeholder for a table that has `width` columns and no header.
    pub fn placeholder(separator: Separator, width: usize) -> Self {
        Self {
            separator,
            record: Record::default(),
            width,
            min_cells: width,
            gap: 1,
            header_spans: None,
        }
    }

    /// Creates a header from `record` that is split in the same way as `self`, and allows equally
    /// short rows.
    pub fn with_same_format(&self, record: &Record) -> Self {
        let mut header = Self::new(record.clone(), self.separator, self.gap);
        header.allow_short_rows(self.min_cells);
        header
    }

    /// Whether this is the placeholder for a table with no header.
    pub fn is_placeholder(&self) -> bool {
        self.record.line == 0
    }

    /// Returns the trimmed header of the column at index `column`, which may be empty.
    pub fn cell(&self, column: usize) -> &str {
        self.record.cell(column).trim()
    }

    /// For a table separated by spaces, checks whether the cells of the rows `below` line up with
    /// their headers. If they do, later rows may leave cells blank.
    pub fn detect_alignment(self, below: &[Record]) -> Self {
        let is_spaced = self.separator == Separator::Spaces;
        Self {
            header_spans: is_spaced
                .then(|| HeaderSpans::detect(&self.record, below, self.gap))
                .flatten(),
            ..self
        }
    }

    /// Allows a row to end after `cells` cells, or after the header's last name if that comes
    /// sooner. This has no effect if the table is separated by spaces or has no header.
    pub fn allow_short_rows(&mut self, cells: usize) {
        if !self.is_placeholder() {
            self.min_cells = self.record.filled_len().min(cells);
        }
    }

    /// Matches the cells of `record` to the columns, and returns whether that succeeded.
    ///
    /// With [`Separator::Spaces`], this is also what splits the record. If the header's gap gives
    /// the wrong number of cells, this tries their positions on the line, and then the other width
    /// of gap, since a cell may contain a single space.
    #[inline]
    pub fn align(&self, record: &mut Record) -> bool {
        if self.separator != Separator::Spaces {
            return record.len() == self.width
                || record.len() >= self.min_cells && record.filled_len() <= self.width;
        }
        spaced::split(record, self.gap);
        if record.len() == self.width
            || self
                .header_spans
                .as_ref()
                .is_some_and(|header_spans| header_spans.assign_columns(record))
        {
            return true;
        }
        let first_len = record.len();
        spaced::split(record, if self.gap > 1 { 1 } else { 2 });
        // If neither gap fits, go back to the header's, by which the error will count the cells.
        if record.len() != self.width && record.len() != first_len {
            spaced::split(record, self.gap);
        }
        record.len() == self.width
    }

    /// Whether at least half of the first 8 rows `below` can be matched to the columns.
    pub fn fits_rows(&self, below: &[Record]) -> bool {
        let below = &below[..below.len().min(8)];
        2 * below.iter().filter(|&record| self.align(&mut record.clone())).count() >= below.len()
    }

    /// Adds to `error` its field, its line, and the number and header of the column at index
    /// `column`. Unless `record` is the header or the field is `secret`, the cell is quoted too.
    #[cold]
    pub fn add_location(
        &self,
        error: Error,
        record: &Record,
        column: usize,
        field: &FieldInfo,
    ) -> Error {
        let name = Some(self.cell(column)).filter(|name| !name.is_empty()).unwrap_or(field.name());
        let is_header = record.line == self.record.line;
        let error = if is_header { error.in_field(field.name()) } else { field.add_path(error) };
        let description = match is_header || field.is_secret() {
            true => format!("{}", Quoted(name)),
            false => format!("{}, cell {}", Quoted(name), Quoted(record.cell(column).trim())),
        };
        error.in_column(record.line, column + 1, description)
    }
}
