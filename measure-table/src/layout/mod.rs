//! [`Layout`] and [`Column`], which record every decision about how to read a table.
//!
//! They are plain data: [`crate::sniff`] fills them in, and [`crate::read`] follows them.

mod report;

use std::fmt;
use std::ops::Range;

use measure_core::__private::table::ColumnUnit;
use measure_core::{AnyUnit, DecimalMark, FieldInfo};

use crate::split::{Header, Separator};

/// A description of how a table is read, returned by [`Rows::layout`](crate::Rows::layout).
///
/// It has the table's encoding, separator and decimal mark, the lines that were skipped, and each
/// field's column and unit. It prints as a short report. Show the report to whoever supplied the
/// table, since they can spot a wrong guess.
///
/// To check that two files are read in the same way, compare their layouts with `==`.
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
    /// The name of the encoding, once it is known.
    pub(crate) encoding: Option<&'static str>,
    /// The header row and the separator. For a table with no header, this is a placeholder.
    pub(crate) header: Header,
    /// The decimal mark, once the caller or a number has given it.
    pub(crate) mark: Option<DecimalMark>,
    /// The ranges of lines above the data that were skipped, in order.
    pub(crate) skipped: Vec<Range<u64>>,
    /// The first line above the header that is not blank, unless that line is the row of units.
    pub(crate) title_line: Option<u64>,
    /// The line of the row of units, if there is one.
    pub(crate) unit_line: Option<u64>,
    pub(crate) fields: &'static [FieldInfo],
    /// The column of each of `fields`, or `None` for a field that has no column.
    pub(crate) columns: Vec<Option<Column>>,
}

/// The column that fills one field, returned by [`Layout::columns`].
///
/// It prints as its line of the layout's report.
///
/// ```
/// use measure::{prelude::*, table::Reader, units::KNOTS};
///
/// #[derive(Measured)]
/// #[measure(from_pairs)]
/// struct Hour {
///     #[measure(unit = "m/s")]
///     wind: f64,
/// }
///
/// let rows = Reader::new().read::<Hour>("id,Wind (kn) roof\n7,12\n".as_bytes())?;
/// let column = rows.layout().columns().next().unwrap();
/// assert_eq!((column.field(), column.number()), ("wind", 2));
/// assert_eq!((column.unit(), column.remark()), (Some(KNOTS.to_any()), Some("roof")));
/// assert_eq!(
///     column.to_string(),
///     "wind: column 2 `Wind (kn) roof`, in kn, with the remark `roof`",
/// );
/// # Ok::<(), measure::Error>(())
/// ```
#[derive(Clone)]
pub struct Column {
    pub(crate) field: &'static FieldInfo,
    /// The column's position, counted from 0.
    pub(crate) index: usize,
    pub(crate) header: String,
    /// The unit of a cell that has no unit of its own, and where that unit was found.
    pub(crate) unit: Option<(ColumnUnit, UnitSource)>,
    pub(crate) unit_column: Option<UnitColumn>,
    /// The header of `unit_column`, for the report.
    pub(crate) unit_column_header: String,
    pub(crate) remark: Option<String>,
}

/// Where the unit of a column comes from.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum UnitSource {
    /// The header's brackets, as in `Temp (°F)`, or a name of the field that implies a unit, such
    /// as an old name to which the `legacy` attribute gives one.
    Header,
    /// The end or the start of the column's name, as in `wind_kmh` or `km_driven`.
    Affix,
    /// The row of units on this line.
    Row(u64),
    /// The reader's `unit` or `force_unit` option.
    Caller,
}

/// A column that holds the unit of another column, row by row.
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct UnitColumn {
    /// The position of the column of units, counted from 0.
    pub index: usize,
    /// Whether a row is refused if its unit differs from [`Column::unit`].
    pub must_agree: bool,
}

impl Layout {
    /// Returns the name of the encoding, in a form that
    /// [`Reader::encoding_label`](crate::Reader::encoding_label) accepts. Returns `None` while the
    /// encoding is undecided, because all that has been read so far is ASCII.
    pub fn encoding(&self) -> Option<&'static str> {
        self.encoding
    }

    /// Returns the separator between cells.
    pub fn separator(&self) -> Separator {
        self.header.separator
    }

    /// Returns the table's decimal mark, or `None` if it was not set and no number has revealed it
    /// yet. `1.500` is then read as one and a half.
    ///
    /// A field whose own `parser` has a decimal mark ignores a mark that was detected.
    pub fn decimal_mark(&self) -> Option<DecimalMark> {
        self.mark
    }

    /// Returns the line that the header starts on, counted from 1, or `None` if the table has no
    /// header.
    pub fn header_line(&self) -> Option<u64> {
        (!self.header.is_placeholder()).then_some(self.header.record.line)
    }

    /// Returns the numbers of the lines above the data that were skipped, such as titles.
    ///
    /// The header and a row of units are not included. Nor are blank lines under the header, unless
    /// [`Reader::data_line`](crate::Reader::data_line) skipped them. After a repeated header, only
    /// the lines skipped under that header are included.
    pub fn skipped_lines(&self) -> impl Iterator<Item = u64> {
        self.skipped.iter().cloned().flatten()
    }

    /// Returns the column of each field that has one, in the order of the fields.
    pub fn columns(&self) -> impl Iterator<Item = &Column> + Clone {
        self.columns.iter().flatten()
    }

    /// Creates a layout with no skipped lines, and with an unknown encoding and decimal mark.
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

    /// Records `lines` as skipped, except for the row of units.
    pub(crate) fn add_skipped(&mut self, lines: Range<u64>) {
        let unit_line = self.unit_line.filter(|line| lines.contains(line));
        let (before, after) = unit_line.map_or((lines.end, lines.end), |line| (line, line + 1));
        let parts = [lines.start..before, after..lines.end];
        self.skipped.extend(parts.into_iter().filter(|part| !part.is_empty()));
        self.skipped.sort_by_key(|lines| lines.start);
    }

    /// Whether the column at `index` fills a field, or holds a field's unit.
    pub(crate) fn uses(&self, index: usize) -> bool {
        self.columns().any(|column| column.indices().any(|it| it == index))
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
    /// Returns the name of the field that the column fills.
    pub fn field(&self) -> &'static str {
        self.field.name()
    }

    /// Returns the column's number, counted from 1.
    pub fn number(&self) -> usize {
        self.index + 1
    }

    /// Returns the column's header, which is empty if the table has no header.
    pub fn header(&self) -> &str {
        &self.header
    }

    /// Returns the unit that the column's header, a row of units or the reader's options give.
    ///
    /// A scale, such as the 100 of `(100 ft)`, is not included, but is shown when the column is
    /// printed. The result is `None` if the unit comes only from each row or from the field's
    /// `bare` attribute, or if the field has no unit.
    pub fn unit(&self) -> Option<AnyUnit> {
        self.unit.map(|(unit, _)| unit.unit)
    }

    /// Returns any text in or under the column's header besides its name and unit, such as `roof`
    /// in `Temp (°F) roof`. The reader assumes that a remark does not affect the values.
    pub fn remark(&self) -> Option<&str> {
        self.remark.as_deref()
    }

    /// Returns the index of this column, and the index of its column of units if it has one.
    pub(crate) fn indices(&self) -> impl Iterator<Item = usize> {
        [self.index].into_iter().chain(self.unit_column.map(|it| it.index))
    }
}

impl PartialEq for Layout {
    fn eq(&self, other: &Self) -> bool {
        self.encoding == other.encoding
            && self.separator() == other.separator()
            && self.mark == other.mark
            && self.header_line() == other.header_line()
            && self.header.record.cells().eq(other.header.record.cells())
            && self.skipped == other.skipped
            && self.columns().eq(other.columns())
            && self.missing_fields().eq(other.missing_fields())
    }
}

impl Eq for Layout {}

impl PartialEq for Column {
    fn eq(&self, other: &Self) -> bool {
        let Self { field, index, header, unit, unit_column, unit_column_header, remark } = self;
        field.name() == other.field.name()
            // This is the unit that is assumed if the column has none, so it affects the values.
            && field.bare_unit() == other.field.bare_unit()
            && *index == other.index
            && *header == other.header
            && *unit == other.unit
            && *unit_column == other.unit_column
            && *unit_column_header == other.unit_column_header
            && *remark == other.remark
    }
}

// The only float that is compared is a unit's scale, which is never NaN.
impl Eq for Column {}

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
