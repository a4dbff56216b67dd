//! Recognizes the rows next to the header that are not data, for [`super::layout_under`]:
//!
//! - a row of units, under or just above the header: `degF,km/h`;
//! - a row of column formats, such as `5s 20d 14n`, which the US Geological Survey puts under the
//!   header in its tab-separated "RDB" files;
//! - rows of remarks under the row of units, such as the `Avg,Smp` by which a data logger says that
//!   one column has averages and the next has samples.

use measure_core::__private::table::{ColumnUnit, Quoted, TableField, read_any_unit};
use measure_core::{AnyKind, Error, ErrorKind, kind};

use super::label::HeaderLabel;
use crate::options::Options;
use crate::split::pieces::split_at_brackets;
use crate::split::{Record, Separator};
use crate::unit::UnitReader;
use crate::{cell, error};

/// The columns that fill fields. A row is judged mainly by its cells in these columns.
pub(super) struct UsedColumns<'a> {
    pub options: &'a Options,
    /// For each field, the index of its column and that column's parsed header (its label), or
    /// `None` if the field has no column.
    pub labels: &'a [Option<(usize, HeaderLabel)>],
}

/// Returns a cell from a row of units without a leading `#`, and without brackets around the whole
/// text.
pub(super) fn unit_text(cell: &str) -> &str {
    let cell = cell.trim().trim_start_matches('#').trim_start();
    if let [whole] = &split_at_brackets(cell)[..] { whole.text } else { cell }
}

impl UsedColumns<'_> {
    /// Returns the parsed header of each used column, with the [`unit_text`] of its cell in `row`.
    fn cells<'r>(&self, row: &'r Record) -> impl Iterator<Item = (&HeaderLabel, &'r str)> + Clone {
        self.labels.iter().flatten().map(|(column, label)| (label, unit_text(row.cell(*column))))
    }

    /// Returns a parser for the units of the field that `label` names, or `None` if the field has
    /// no unit.
    fn unit_reader(&self, label: &HeaderLabel) -> Option<UnitReader<'_>> {
        self.options.unit_reader(&self.options.fields[label.field])
    }

    /// Inspects the first `rows` under the header. Returns the row of units, if any, and the number
    /// of leading rows that are not data.
    ///
    /// Those are, in order: an optional row of formats, the row of units, and then any rows of
    /// formats or remarks. Without a row of units, only the row of formats is recognized.
    pub fn find_unit_row_below<'r>(
        &self,
        rows: &'r [Record],
        separator: Separator,
    ) -> (Option<&'r Record>, usize) {
        let is_format_row = |row: &&Record| separator == Separator::Tab && self.is_format_row(row);
        let format_rows = rows.iter().take(1).filter(is_format_row).count();
        let Some(unit_row) = rows.get(format_rows).filter(|row| self.is_unit_row(row)) else {
            return (None, format_rows);
        };
        let later = rows[format_rows + 1..].iter();
        let later = later.take_while(|row| is_format_row(row) || self.is_remark_row(row));
        (Some(unit_row), format_rows + 1 + later.count())
    }

    /// Whether `row`, which is just above the header, is a row of units. To be told from a title,
    /// it must give a unit that the header lacks.
    pub fn is_unit_row_above(&self, row: &Record) -> bool {
        let adds_a_unit = |(label, text): (&HeaderLabel, _)| {
            label.unambiguous_unit().is_none() && self.is_unit_other_than_dash(label, text)
        };
        self.is_unit_row(row) && self.cells(row).any(adds_a_unit)
    }

    /// Finds the row of units among `rows`, which the [`data_line`](crate::Reader::data_line)
    /// option skips.
    ///
    /// If the first row is not a row of units by the usual test, this takes the first row that has
    /// a unit for any field. Values elsewhere in that row do not matter, since it is known not to
    /// be data.
    pub fn find_unit_row_among<'r>(&self, rows: &'r [Record]) -> Option<&'r Record> {
        let has_any_unit = |row: &&Record| {
            self.cells(row).any(|(label, text)| self.is_unit_for_field(label, text))
        };
        rows.first().filter(|row| self.is_unit_row(row)).or_else(|| rows.iter().find(has_any_unit))
    }

    /// Parses a column's cell in the row of units. Returns `None` if the cell is a missing value or
    /// the field has no unit.
    pub fn parse_unit_cell(
        &self,
        cell: &str,
        label: &HeaderLabel,
    ) -> Option<Result<ColumnUnit, Error>> {
        let (text, reader) = (unit_text(cell), self.unit_reader(label)?);
        match reader.parse_standalone(text) {
            _ if self.options.missing.matches(text) => None,
            // A dash is a missing value only if it did not parse, because it is also the unit of a
            // ratio. The `None` is the table's decimal mark, which is not known yet.
            Err(_) if self.options.missing.matches_dash_or_number(text, None) => None,
            Err(ErrorKind::UnknownUnit | ErrorKind::Syntax) => Some(Err(error!(
                MissingUnit,
                "this row gives the units, but {} in it is not a unit",
                Quoted(text)
            ))),
            outcome => Some(outcome.map_err(|_| reader.error_for(text))),
        }
    }

    /// Whether `cell` is a unit for the field that `label` names. This is for a row that is more
    /// likely a title or data, where a lone `-` is not taken for the unit of a ratio.
    pub fn is_unit_other_than_dash(&self, label: &HeaderLabel, cell: &str) -> bool {
        let text = unit_text(cell);
        text != "-" && self.is_unit_for_field(label, text)
    }

    /// Whether `row` is a row of units: some used cell is a unit, and no used cell is a value. A
    /// unit that is ambiguous or of the wrong kind counts too, so that it is reported as a bad
    /// unit.
    fn is_unit_row(&self, row: &Record) -> bool {
        let is_unit = |(label, text)| {
            self.is_unit_for_field(label, text) || self.is_unit_of_any_kind(label, text)
        };
        let is_value = |(label, text)| self.is_value(label, text);
        self.cells(row).any(is_unit) && !self.cells(row).any(is_value)
    }

    /// Whether `text` is a unit for the field, and is not a number, a value or a missing value.
    fn is_unit_for_field(&self, label: &HeaderLabel, text: &str) -> bool {
        // `-` is either the unit of a ratio or a missing value. It is no sign of a row of units if
        // the header seems to have a unit already: one that parsed, as in `Share (%)`, or brackets
        // that may hold an unknown one.
        let header_may_have_unit = label.unit.is_some() || label.unparsed_brackets.is_some();
        let is_missing = self.options.missing.matches(text) || text == "-" && header_may_have_unit;
        !is_missing
            && !cell::is_number(text)
            && self.parses_as_unit(label, text)
            && !self.is_value(label, text)
    }

    /// Whether `text` starts with a number and is not a unit. `1m` is a value, but `1/min` is a
    /// unit, and so is `1` for a ratio.
    fn is_value(&self, label: &HeaderLabel, text: &str) -> bool {
        let may_be_a_unit = text == "1" || text.starts_with("1/") && !text.contains(' ');
        cell::starts_with_number(text) && !(may_be_a_unit && self.parses_as_unit(label, text))
    }

    /// Whether `text` parses as a unit for the field. `10 m` does not count. In a header's brackets
    /// it means that the column counts tens of meters, but here it is a value of ten meters.
    fn parses_as_unit(&self, label: &HeaderLabel, text: &str) -> bool {
        let unit = self.unit_reader(label).and_then(|it| it.parse_standalone(text).ok());
        unit.is_some_and(|unit| unit.scale.is_none() || !cell::starts_with_number(text))
    }

    /// Whether the field has a unit, and `text` is a unit of any kind (length, mass and so on) or
    /// is ambiguous as a unit for the field.
    fn is_unit_of_any_kind(&self, label: &HeaderLabel, text: &str) -> bool {
        let Some(reader) = self.unit_reader(label) else { return false };
        let is_ambiguous = || reader.parse_standalone(text) == Err(ErrorKind::Ambiguous);
        !self.options.missing.matches(text)
            && !cell::starts_with_number(text)
            && (read_any_unit(text, reader.parser).is_ok() || is_ambiguous())
    }

    /// Whether `row` has only words, such as `Avg` and `Smp`, under the fields that have units.
    ///
    /// A repeated header has only words too. To rule that out, some word must name no field, and
    /// none may name a field together with a unit.
    fn is_remark_row(&self, row: &Record) -> bool {
        let takes_a_unit = |label: &HeaderLabel| self.unit_reader(label).is_some();
        let cells = self.cells(row).filter(|(label, text)| takes_a_unit(label) && !text.is_empty());
        let may_be_a_remark =
            |text: &str| !self.options.missing.matches(text) && !text.contains(char::is_numeric);
        let mut as_headers = cells.clone().map(|(_, text)| HeaderLabel::parse(text, self.options));
        cells.clone().all(|(_, text)| may_be_a_remark(text))
            && cells.clone().any(|(_, text)| text.contains(char::is_alphabetic))
            && as_headers.clone().any(|label| label.is_none())
            && !as_headers.any(|label| label.is_some_and(|it| it.unambiguous_unit().is_some()))
    }

    /// Whether `row` is a row of column formats, such as `5s 20d 14n`. Each cell is an optional
    /// width, followed by `s` for a string, `d` for a date or `n` for a number, in either case.
    ///
    /// Such cells may also be data or units: `5s` is five seconds, `20d` is twenty days and `14N`
    /// is a force. A lowercase `n` is not a unit, so one cell such as `14n` settles the question.
    /// Without one, the row is taken for formats only if it can be read neither as data nor as
    /// units.
    fn is_format_row(&self, row: &Record) -> bool {
        let options = self.options;
        let used = self.labels.iter().flatten();
        let used = used.map(|(column, label)| (*column, options.fields[label.field].info));
        // Every column has a format, so a row that leaves a used column empty is data.
        let has_only_formats = used.clone().all(|(column, _)| column < row.filled_len())
            && (row.numbered().take(row.filled_len()))
                .all(|(at, cell)| cell::is_rdb_format(cell) && !row.is_quoted(at));
        // The exception to the rule for `n`: as a capacitance or an inductance, `100n` is the usual
        // way to write 100 nF or 100 nH.
        let component_kinds =
            [AnyKind::of::<kind::Capacitance>(), AnyKind::of::<kind::Inductance>()].map(Some);
        let holds_components = |at| {
            used.clone()
                .any(|(column, info)| column == at && component_kinds.contains(&info.kind()))
        };
        let has_number_format =
            row.numbered().any(|(at, cell)| cell.ends_with('n') && !holds_components(at));
        // A text field accepts any cell, so this is true if no used field is numeric.
        let reads_as_data = || {
            used.clone().filter(|(_, info)| info.is_numeric()).all(|(column, info)| {
                info.kind().is_some() && info.is_quantity(row.cell(column), &options.parser)
            })
        };
        has_only_formats && (has_number_format || !reads_as_data() && !self.is_unit_row(row))
    }
}
