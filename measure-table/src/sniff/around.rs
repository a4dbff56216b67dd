//! The rows around the header: units above or under it, formats, and a logger's further headers.

use measure_core::__private::table::{ColumnUnit, Quoted, TableField, read_any_unit};
use measure_core::{AnyKind, Error, ErrorKind, kind};

use super::label::HeaderLabel;
use crate::options::Options;
use crate::split::pieces::pieces;
use crate::split::{Record, Separator};
use crate::unit::UnitReader;
use crate::{cell, error};

/// The columns that fill fields, by which the rows around their header are judged.
pub(super) struct Used<'a> {
    pub options: &'a Options,
    /// For each field, its column and what the header says.
    pub labels: &'a [Option<(usize, HeaderLabel)>],
}

/// A cell of a unit row, without a comment's mark or brackets around it all.
pub(super) fn unit_text(cell: &str) -> &str {
    let cell = cell.trim().trim_start_matches('#').trim_start();
    if let [whole] = &pieces(cell)[..] { whole.text } else { cell }
}

impl Used<'_> {
    /// Each used cell of `row`, after its label.
    fn cells<'r>(&self, row: &'r Record) -> impl Iterator<Item = (&HeaderLabel, &'r str)> + Clone {
        self.labels.iter().flatten().map(|(column, label)| (label, unit_text(row.cell(*column))))
    }

    fn units(&self, label: &HeaderLabel) -> Option<UnitReader<'_>> {
        self.options.units(&self.options.fields[label.field])
    }

    /// The unit row among the first rows under the header, and how many of those are no data.
    pub fn under<'r>(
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

    /// Whether the row above the header is one of units. It must give one that the header lacks.
    pub fn is_units_above(&self, row: &Record) -> bool {
        let adds_one = |(label, text): (&HeaderLabel, _)| {
            label.known_unit().is_none() && self.has_unit(label, text)
        };
        self.is_units(row) && self.cells(row).any(adds_one)
    }

    /// The unit row among rows that the caller has said are no data.
    pub fn units_among<'r>(&self, rows: &'r [Record]) -> Option<&'r Record> {
        let has_unit =
            |row: &&Record| self.cells(row).any(|(label, text)| self.is_unit(label, text));
        rows.first().filter(|row| self.is_units(row)).or_else(|| rows.iter().find(has_unit))
    }

    /// What a unit row says of a column. `None` if its cell is empty.
    pub fn unit_in(&self, cell: &str, label: &HeaderLabel) -> Option<Result<ColumnUnit, Error>> {
        let (text, units) = (unit_text(cell), self.units(label)?);
        match units.apart(text) {
            _ if self.options.missing.has(text) => None,
            Err(_) if self.options.missing.has_number(text, None) => None,
            Err(ErrorKind::UnknownUnit | ErrorKind::Syntax) => {
                let cause = format_args!("this row gives the units, but {} in it", Quoted(text));
                Some(Err(error!(MissingUnit, "{cause} is not a unit")))
            }
            outcome => Some(outcome.map_err(|_| units.refusal(text))),
        }
    }

    /// Whether `cell` is a unit of the field.
    pub fn has_unit(&self, label: &HeaderLabel, cell: &str) -> bool {
        let text = unit_text(cell);
        text != "-" && self.is_unit(label, text)
    }

    /// Some used cell is a unit, and none starts with a number. A unit of the wrong kind, or with
    /// two senses, counts too, so that it is reported as one.
    fn is_units(&self, row: &Record) -> bool {
        let is_unit = |(label, text)| self.is_unit(label, text) || self.is_misfit(label, text);
        let is_value = |(label, text)| self.is_value(label, text);
        self.cells(row).any(is_unit) && !self.cells(row).any(is_value)
    }

    fn is_unit(&self, label: &HeaderLabel, text: &str) -> bool {
        // A dash is the unit of a ratio only in want of another. Else it is a missing value.
        let has_another = label.unit.is_some() || label.not_a_unit.is_some();
        let is_missing = self.options.missing.has(text) || text == "-" && has_another;
        !is_missing
            && !cell::is_number(text)
            && self.reads(label, text)
            && !self.is_value(label, text)
    }

    /// `1/min` is a unit, and so is the `1` of a ratio. `1m` is a value.
    fn is_value(&self, label: &HeaderLabel, text: &str) -> bool {
        let may_be_a_unit = text == "1" || text.starts_with("1/") && !text.contains(' ');
        cell::starts_with_number(text) && !(may_be_a_unit && self.reads(label, text))
    }

    /// Whether `text` could stand for the field's unit. After a number, it is then not a scale.
    fn reads(&self, label: &HeaderLabel, text: &str) -> bool {
        let unit = self.units(label).and_then(|units| units.apart(text).ok());
        unit.is_some_and(|unit| unit.scale.is_none() || !cell::starts_with_number(text))
    }

    fn is_misfit(&self, label: &HeaderLabel, text: &str) -> bool {
        let Some(units) = self.units(label) else { return false };
        let has_two_senses = || units.apart(text) == Err(ErrorKind::Ambiguous);
        !self.options.missing.has(text)
            && !cell::starts_with_number(text)
            && (read_any_unit(text, units.parser).is_ok() || has_two_senses())
    }

    /// Words such as `Avg` and `Smp` under the fields that have units, unless they are a header
    /// again.
    fn is_further_header(&self, row: &Record) -> bool {
        let has_units = |label: &HeaderLabel| self.units(label).is_some();
        let cells = self.cells(row).filter(|(label, text)| has_units(label) && !text.is_empty());
        let is_word =
            |text: &str| !self.options.missing.has(text) && !text.contains(char::is_numeric);
        let mut named = cells.clone().map(|(_, text)| HeaderLabel::of(text, self.options));
        cells.clone().all(|(_, text)| is_word(text))
            && cells.clone().any(|(_, text)| text.contains(char::is_alphabetic))
            && named.clone().any(|label| label.is_none())
            && !named.any(|label| label.is_some_and(|label| label.known_unit().is_some()))
    }

    /// The `5s 20d 14n` of an RDB file: a width, and a letter for a string, a date or a number.
    fn is_formats(&self, row: &Record) -> bool {
        let options = self.options;
        let used = self.labels.iter().flatten();
        let used = used.map(|(column, label)| (*column, options.fields[label.field].info));
        // `100n` is also a part's value.
        let parts =
            [AnyKind::of::<kind::Capacitance>(), AnyKind::of::<kind::Inductance>()].map(Some);
        let is_a_part =
            |at| used.clone().any(|(column, info)| column == at && parts.contains(&info.kind()));
        let has_small_n = row.numbered().any(|(at, cell)| cell.ends_with('n') && !is_a_part(at));
        let is_data = || {
            used.clone().filter(|(_, info)| info.is_numeric()).all(|(column, info)| {
                info.kind().is_some() && info.is_quantity(row.cell(column), &options.parser)
            })
        };
        let mut cells = row.numbered().take(row.filled_len());
        cells.all(|(at, cell)| cell::is_format(cell) && !row.is_quoted(at))
            && (has_small_n || !is_data() && !self.is_units(row))
    }
}
