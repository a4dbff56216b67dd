//! What was decided about a table, as plain data.

mod report;

use std::fmt;
use std::ops::Range;

use measure_core::__private::table::ColumnUnit;
use measure_core::{AnyUnit, DecimalMark, FieldInfo};

use crate::split::{Header, Separator};

/// How a table is read: its encoding, separator and decimal mark, the lines that are skipped, and
/// each field's column and unit. [`Rows::layout`](crate::Rows::layout) returns it.
///
/// It prints as a short report. Show that to whoever supplied the table, who can tell a wrong
/// guess.
///
/// ```
/// use measure::{prelude::*, table::Reader};
///
/// #[derive(Measured)]
/// #[measure(from_pairs)]
/// struct Hour {
///     #[measure(unit = "m/s")]
///     wind: f64,
/// }
///
/// let rows = Reader::new().read::<Hour>("Roof mast\nid;Wind (kn) north\n7;1,5\n".as_bytes())?;
/// assert_eq!(
///     rows.layout().to_string(),
///     "encoding: UTF-8\n\
///      separator: semicolon\n\
///      decimal mark: comma\n\
///      header: line 2\n\
///      skipped lines: 1\n\
///      wind: column 2 `Wind (kn) north`, in kn, with the remark `north`\n\
///      ignored columns: `id`",
/// );
/// # Ok::<(), measure::Error>(())
/// ```
#[derive(Clone)]
pub struct Layout {
    pub(crate) encoding: Option<&'static str>,
    pub(crate) header: Header,
    pub(crate) mark: Option<DecimalMark>,
    pub(crate) skipped: Vec<Range<u64>>,
    /// The first skipped line that is not blank, if the header is under it.
    pub(crate) title_line: Option<u64>,
    /// The line of the row of units.
    pub(crate) unit_line: Option<u64>,
    pub(crate) fields: &'static [FieldInfo],
    /// For each field, its column.
    pub(crate) columns: Vec<Option<Column>>,
}

/// The column that fills one field, as a [`Layout`] describes it.
#[derive(Clone)]
pub struct Column {
    pub(crate) field: &'static FieldInfo,
    /// Counted from 0.
    pub(crate) index: usize,
    pub(crate) header: String,
    pub(crate) unit: Option<(ColumnUnit, UnitSource)>,
    pub(crate) unit_column: Option<UnitColumn>,
    pub(crate) remark: Option<String>,
}

/// Where the unit of a column comes from.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum UnitSource {
    /// The header's brackets, or a name of the field that has its unit in it.
    Header,
    /// The start or the end of the column's name.
    Affix,
    /// The row of units on this line.
    Row(u64),
    Caller,
}

/// A column that holds the unit of another, row by row.
#[derive(Clone, Copy)]
pub(crate) struct UnitColumn {
    /// Counted from 0.
    pub index: usize,
    /// Whether a row is refused if its unit is not that of the heading.
    pub must_agree: bool,
}

impl Layout {
    /// The name of the encoding, as [`Reader::encoding_label`](crate::Reader::encoding_label)
    /// takes it. `None` while all that has been read of a long table is ASCII.
    pub fn encoding(&self) -> Option<&'static str> {
        self.encoding
    }

    /// What stands between the cells.
    pub fn separator(&self) -> Separator {
        self.header.separator
    }

    /// The decimal mark. `None` while no number has shown it: `1.500` is then one and a half.
    pub fn decimal_mark(&self) -> Option<DecimalMark> {
        self.mark
    }

    /// The line that the header starts on, counted from 1. `None` if there is no header.
    pub fn header_line(&self) -> Option<u64> {
        (!self.header.is_none()).then_some(self.header.record.line)
    }

    /// The lines above the data that are neither the header nor a row of units.
    pub fn skipped_lines(&self) -> impl Iterator<Item = u64> {
        self.skipped.iter().cloned().flatten()
    }

    /// The column of each field that has one, in the order of the fields.
    pub fn columns(&self) -> impl Iterator<Item = &Column> + Clone {
        self.columns.iter().flatten()
    }

    /// A layout that skips no lines, and whose encoding and decimal mark are not known.
    pub(crate) fn new(
        header: Header,
        fields: &'static [FieldInfo],
        columns: Vec<Option<Column>>,
        unit_line: Option<u64>,
    ) -> Self {
        let skipped = Vec::new();
        Self {
            encoding: None,
            header,
            mark: None,
            skipped,
            title_line: None,
            unit_line,
            fields,
            columns,
        }
    }

    /// Adds `lines` to those that are skipped, but for the row of units.
    pub(crate) fn skip(&mut self, lines: Range<u64>) {
        let units = self.unit_line.filter(|line| lines.contains(line));
        let (before, after) = units.map_or((lines.end, lines.end), |line| (line, line + 1));
        let parts = [lines.start..before, after..lines.end];
        self.skipped.extend(parts.into_iter().filter(|part| !part.is_empty()));
        self.skipped.sort_by_key(|lines| lines.start);
    }

    /// Whether the column at `index` fills a field, or holds the unit of one.
    pub(crate) fn uses(&self, index: usize) -> bool {
        self.columns().any(|column| column.indices().any(|own| own == index))
    }

    pub(crate) fn ignored_columns(&self) -> impl Iterator<Item = &str> {
        let named = self.header.record.numbered().filter(|(_, name)| !name.is_empty());
        named.filter(|(index, _)| !self.uses(*index)).map(|(_, name)| name)
    }

    pub(crate) fn missing_fields(&self) -> impl Iterator<Item = &'static str> {
        let fields = self.fields.iter().zip(&self.columns);
        let missing = fields.filter(|(info, column)| column.is_none() && !info.is_computed());
        missing.map(|(info, _)| info.name())
    }
}

impl Column {
    /// The name of the field that it fills.
    pub fn field(&self) -> &'static str {
        self.field.name()
    }

    /// Its number, counted from 1.
    pub fn number(&self) -> usize {
        self.index + 1
    }

    /// Its header, which is empty if the table has none.
    pub fn header(&self) -> &str {
        &self.header
    }

    /// The unit that its heading or the caller gives, without a scale such as the 100 of
    /// `(100 ft)`. The report has the scale too.
    pub fn unit(&self) -> Option<AnyUnit> {
        self.unit.map(|(unit, _)| unit.unit)
    }

    /// What its heading says besides a name and a unit. It was taken to change no value.
    pub fn remark(&self) -> Option<&str> {
        self.remark.as_deref()
    }

    /// Its own index, and that of its column of units.
    pub(crate) fn indices(&self) -> impl Iterator<Item = usize> {
        [self.index].into_iter().chain(self.unit_column.map(|units| units.index))
    }
}

impl fmt::Debug for Layout {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Layout")
            .field("encoding", &self.encoding)
            .field("separator", &self.separator())
            .field("decimal_mark", &self.mark)
            .field("header_line", &self.header_line())
            .field("skipped_lines", &self.skipped)
            .field("columns", &self.columns().collect::<Vec<_>>())
            .finish()
    }
}

impl fmt::Debug for Column {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Column")
            .field("field", &self.field())
            .field("number", &self.number())
            .field("header", &self.header)
            .field("unit", &self.unit())
            .field("remark", &self.remark)
            .finish_non_exhaustive()
    }
}
