//! Recognizes the rows next to the header that are not data:
//!
//! - a row of units, under or just above the header: `degF,km/h`;
//! - a row of column formats, in a tab-separated RDB file: `5s 20d 14n`;
//! - a logger's further headers, under the row of units: `Avg,Smp`.

use measure_core::__private::table::{ColumnUnit, Quoted, TableField, read_any_unit};
use measure_core::{AnyKind, Error, ErrorKind, kind};

use super::label::HeaderLabel;
use crate::options::Options;
use crate::split::pieces::pieces;
use crate::split::{Record, Separator};
use crate::unit::UnitReader;
use crate::{cell, error};

/// The columns that fill fields. A row is judged mainly by its cells in these columns.
pub(super) struct UsedColumns<'a> {
    pub options: &'a Options,
    /// For each field, the index of its column and the parsed header, or `None` if the field has no
    /// column.
    pub labels: &'a [Option<(usize, HeaderLabel)>],
}

/// Returns a cell from a row of units without a leading `#`, and without brackets around the whole
/// text.
pub(super) fn unit_text(cell: &str) -> &str {
    let cell = cell.trim().trim_start_matches('#').trim_start();
    if let [whole] = &pieces(cell)[..] { whole.text } else { cell }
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
    pub fn find_unit_row_below<'r>(
        &self,
        rows: &'r [Record],
        separator: Separator,
    ) -> (Option<&'r Record>, usize) {
        let is_format_row = |row: &&Record| separator == Separator::Tab && self.is_format_row(row);
        let formats = rows.iter().take(1).filter(is_format_row).count();
        let Some(units) = rows.get(formats).filter(|row| self.is_unit_row(row)) else {
            return (None, formats);
        };
        let further = rows[formats + 1..].iter();
        let further = further.take_while(|row| is_format_row(row) || self.is_further_header(row));
        (Some(units), formats + 1 + further.count())
    }

    /// Whether `row`, which is just above the header, is a row of units. To be told from a title,
    /// it must give a unit that the header lacks.
    pub fn is_unit_row_above(&self, row: &Record) -> bool {
        let adds_one = |(label, text): (&HeaderLabel, _)| {
            label.known_unit().is_none() && self.has_unit(label, text)
        };
        self.is_unit_row(row) && self.cells(row).any(adds_one)
    }

    /// Finds the row of units among `rows`, which the caller's `data_line` has marked as not data.
    pub fn find_unit_row_among<'r>(&self, rows: &'r [Record]) -> Option<&'r Record> {
        let has_unit =
            |row: &&Record| self.cells(row).any(|(label, text)| self.is_unit(label, text));
        rows.first().filter(|row| self.is_unit_row(row)).or_else(|| rows.iter().find(has_unit))
    }

    /// Parses a column's cell in the row of units. Returns `None` if the cell is a missing value or
    /// the field has no unit.
    pub fn unit_in(&self, cell: &str, label: &HeaderLabel) -> Option<Result<ColumnUnit, Error>> {
        let (text, units) = (unit_text(cell), self.unit_reader(label)?);
        match units.parse_standalone(text) {
            _ if self.options.missing.matches(text) => None,
            Err(_) if self.options.missing.matches_as_number(text, None) => None,
            Err(ErrorKind::UnknownUnit | ErrorKind::Syntax) => {
                let cause = format_args!("this row gives the units, but {} in it", Quoted(text));
                Some(Err(error!(MissingUnit, "{cause} is not a unit")))
            }
            outcome => Some(outcome.map_err(|_| units.error_for(text))),
        }
    }

    /// Whether `cell` is a unit for the field that `label` names. A lone `-` does not count.
    pub fn has_unit(&self, label: &HeaderLabel, cell: &str) -> bool {
        let text = unit_text(cell);
        text != "-" && self.is_unit(label, text)
    }

    /// Whether `row` is a row of units: some used cell is a unit, and no used cell is a value. A
    /// unit that is ambiguous or of the wrong kind counts too, so that it is reported as a bad
    /// unit.
    fn is_unit_row(&self, row: &Record) -> bool {
        let is_unit =
            |(label, text)| self.is_unit(label, text) || self.is_unit_of_any_kind(label, text);
        let is_value = |(label, text)| self.is_value(label, text);
        self.cells(row).any(is_unit) && !self.cells(row).any(is_value)
    }

    /// Whether `text` is a unit for the field, and neither a value nor a missing value.
    fn is_unit(&self, label: &HeaderLabel, text: &str) -> bool {
        // `-` is the unit of a ratio only if the header gives no other. Otherwise it is a missing
        // value.
        let has_another = label.unit.is_some() || label.not_a_unit.is_some();
        let is_missing = self.options.missing.matches(text) || text == "-" && has_another;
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

    /// Whether `text` parses as a unit for the field. Text such as `10 m` does not count, because
    /// outside the header it is a value and not a scaled unit.
    fn parses_as_unit(&self, label: &HeaderLabel, text: &str) -> bool {
        let unit = self.unit_reader(label).and_then(|units| units.parse_standalone(text).ok());
        unit.is_some_and(|unit| unit.scale.is_none() || !cell::starts_with_number(text))
    }

    /// Whether `text` is a unit of any kind, or is ambiguous as a unit for the field.
    fn is_unit_of_any_kind(&self, label: &HeaderLabel, text: &str) -> bool {
        let Some(units) = self.unit_reader(label) else { return false };
        let is_ambiguous = || units.parse_standalone(text) == Err(ErrorKind::Ambiguous);
        !self.options.missing.matches(text)
            && !cell::starts_with_number(text)
            && (read_any_unit(text, units.parser).is_ok() || is_ambiguous())
    }

    /// Whether `row` has only words, such as `Avg` and `Smp`, under the fields that have units. A
    /// row that repeats the header does not count.
    fn is_further_header(&self, row: &Record) -> bool {
        let has_units = |label: &HeaderLabel| self.unit_reader(label).is_some();
        let cells = self.cells(row).filter(|(label, text)| has_units(label) && !text.is_empty());
        let is_word =
            |text: &str| !self.options.missing.matches(text) && !text.contains(char::is_numeric);
        let mut named = cells.clone().map(|(_, text)| HeaderLabel::parse(text, self.options));
        cells.clone().all(|(_, text)| is_word(text))
            && cells.clone().any(|(_, text)| text.contains(char::is_alphabetic))
            && named.clone().any(|label| label.is_none())
            && !named.any(|label| label.is_some_and(|label| label.known_unit().is_some()))
    }

    /// Whether `row` is an RDB file's row of formats, such as `5s 20d 14n`. Each cell is a width
    /// followed by a letter for a string, a date or a number.
    fn is_format_row(&self, row: &Record) -> bool {
        let options = self.options;
        let used = self.labels.iter().flatten();
        let used = used.map(|(column, label)| (*column, options.fields[label.field].info));
        // In a column of capacitances or inductances, `100n` is a component's value.
        let component_kinds =
            [AnyKind::of::<kind::Capacitance>(), AnyKind::of::<kind::Inductance>()].map(Some);
        let is_component = |at| {
            used.clone()
                .any(|(column, info)| column == at && component_kinds.contains(&info.kind()))
        };
        let has_small_n = row.numbered().any(|(at, cell)| cell.ends_with('n') && !is_component(at));
        let is_data = || {
            used.clone().filter(|(_, info)| info.is_numeric()).all(|(column, info)| {
                info.kind().is_some() && info.is_quantity(row.cell(column), &options.parser)
            })
        };
        let mut cells = row.numbered().take(row.filled_len());
        cells.all(|(at, cell)| cell::is_rdb_format(cell) && !row.is_quoted(at))
            && (has_small_n || !is_data() && !self.is_unit_row(row))
    }
}
