//! The rows between the header and the data: formats, units, and a logger's further headers.

use measure_core::__private::table::{ColumnUnit, Quoted, read_any_unit};
use measure_core::{AnyKind, Error, ErrorKind, kind};

use super::label::{Label, brackets};
use super::names::Fields;
use crate::cell;
use crate::error;
use crate::split::{Record, Separator};

/// The columns that fill fields, as the rows under their header are judged by.
pub(super) struct Used<'a> {
    pub fields: &'a Fields,
    /// For each field, its column and what the header says.
    pub labels: &'a [Option<(usize, Label)>],
}

/// A cell of a unit row, without a comment's mark or brackets around it all.
fn unit_text(cell: &str) -> &str {
    let cell = cell.trim().trim_start_matches('#').trim_start();
    let around =
        brackets(cell).next().filter(|pair| pair.before.is_empty() && pair.after.is_empty());
    around.map_or(cell, |pair| pair.inside)
}

impl Used<'_> {
    /// Each used cell of `row`, after its label.
    fn cells<'r>(&self, row: &'r Record) -> impl Iterator<Item = (&Label, &'r str)> + Clone {
        self.labels.iter().flatten().map(|(column, label)| (label, unit_text(row.cell(*column))))
    }

    /// The unit row among the first rows under the header, and how many of those are no data.
    pub fn heading<'r>(
        &self,
        rows: &'r [Record],
        separator: Separator,
    ) -> (Option<&'r Record>, usize) {
        let is_formats = |row: &&Record| separator == Separator::Tab && self.is_formats(row);
        let formats = rows.iter().take(1).filter(is_formats).count();
        let Some(units) = rows.get(formats).filter(|row| self.is_units(row)) else {
            return (None, formats);
        };
        let further = rows[formats + 1..].iter();
        let further = further.take_while(|row| is_formats(row) || self.is_further_header(row));
        (Some(units), formats + 1 + further.count())
    }

    /// The unit row among rows that the caller has said are no data.
    pub fn units_among<'r>(&self, rows: &'r [Record]) -> Option<&'r Record> {
        let has_unit =
            |row: &&Record| self.cells(row).any(|(label, text)| self.is_unit(label, text));
        rows.first().filter(|row| self.is_units(row)).or_else(|| rows.iter().find(has_unit))
    }

    /// What a unit row says of a column. `None` if its cell is empty.
    pub fn unit_in(
        &self,
        row: &Record,
        column: usize,
        field: usize,
    ) -> Option<Result<ColumnUnit, Error>> {
        let text = unit_text(row.cell(column));
        let units = self.fields.units(field)?;
        match units.apart(text) {
            _ if self.fields.missing.has(text) => None,
            Err(_) if self.fields.missing.has_number(text, None) => None,
            Err(ErrorKind::UnknownUnit | ErrorKind::Syntax) => {
                let text = Quoted(text);
                Some(Err(error!(
                    MissingUnit,
                    "this row gives the units, but {text} in it is not a unit"
                )))
            }
            outcome => Some(outcome.map_err(|_| units.refusal(text))),
        }
    }

    /// Whether `row` has a unit of the field in its column.
    pub fn has_unit(&self, row: &Record, column: usize, label: &Label) -> bool {
        let text = unit_text(row.cell(column));
        text != "-" && self.is_unit(label, text)
    }

    /// Some used cell is a unit, and none starts with a number. A unit of the wrong kind, or with
    /// two senses, counts too, so that it is reported as one.
    fn is_units(&self, row: &Record) -> bool {
        let is_unit = |(label, text)| self.is_unit(label, text) || self.is_misfit(label, text);
        let is_value = |(label, text)| self.is_value(label, text);
        self.cells(row).any(is_unit) && !self.cells(row).any(is_value)
    }

    fn is_unit(&self, label: &Label, text: &str) -> bool {
        // A dash is the unit of a ratio only in want of another. Else it is a missing value.
        let is_missing = self.fields.missing.has(text) || text == "-" && label.unit.is_some();
        !is_missing
            && !cell::is_number(text)
            && self.reads(label, text)
            && !self.is_value(label, text)
    }

    /// `1/min` is a unit, and so is the `1` of a ratio. `1m` is a value.
    fn is_value(&self, label: &Label, text: &str) -> bool {
        let may_be_a_unit = text == "1" || text.starts_with("1/") && !text.contains(' ');
        cell::starts_with_number(text) && !(may_be_a_unit && self.reads(label, text))
    }

    /// Whether `text` could stand for the field's unit. After a number, it is then not a scale.
    fn reads(&self, label: &Label, text: &str) -> bool {
        let unit = self.fields.units(label.field).and_then(|units| units.apart(text).ok());
        unit.is_some_and(|unit| unit.scale.is_none() || !cell::starts_with_number(text))
    }

    fn is_misfit(&self, label: &Label, text: &str) -> bool {
        let Some(units) = self.fields.units(label.field) else { return false };
        let has_two_senses = || units.apart(text) == Err(ErrorKind::Ambiguous);
        !self.fields.missing.has(text)
            && !cell::starts_with_number(text)
            && (read_any_unit(text, &self.fields.parser).is_ok() || has_two_senses())
    }

    /// Words such as `Avg` and `Smp` under the fields that have units, unless they are a header
    /// again.
    fn is_further_header(&self, row: &Record) -> bool {
        let has_units = |label: &Label| self.fields.units(label.field).is_some();
        let cells = self.cells(row).filter(|(label, text)| has_units(label) && !text.is_empty());
        let is_word =
            |text: &str| !self.fields.missing.has(text) && !text.contains(char::is_numeric);
        let mut named = cells.clone().map(|(_, text)| self.fields.label(text));
        cells.clone().all(|(_, text)| is_word(text))
            && cells.clone().any(|(_, text)| text.contains(char::is_alphabetic))
            && named.clone().any(|label| label.is_none())
            && !named.any(|label| label.is_some_and(|label| matches!(label.unit, Some(Ok(_)))))
    }

    /// The `5s 20d 14n` of an RDB file: a width, and a letter for a string, a date or a number.
    fn is_formats(&self, row: &Record) -> bool {
        let letter =
            |cell: &str| cell.trim_start_matches(|c: char| c.is_ascii_digit()).to_ascii_lowercase();
        // `100n` is also a part's value.
        let parts =
            [AnyKind::of::<kind::Capacitance>(), AnyKind::of::<kind::Inductance>()].map(Some);
        let is_a_part = |column| {
            let mut labels = self.labels.iter().flatten().filter(|(used, _)| *used == column);
            labels.any(|(_, label)| parts.contains(&self.fields.infos[label.field].kind()))
        };
        row.cells().take(row.filled_len()).all(|cell| matches!(&*letter(cell), "s" | "d" | "n"))
            && row.numbered().any(|(column, cell)| letter(cell) == "n" && !is_a_part(column))
    }
}
