//! Decides the unit of a column, and reports an error if the possible sources conflict.
//!
//! In order of priority, the sources are the `force_unit` option, a column of units, the header or
//! a row of units, the `unit` option, and the same column under the previous header.
//!
//! The heading is the header together with the rows of units and remarks. A unit is *stated* if the
//! heading has it, and *given* if the caller set it with an option. A column with neither needs a
//! unit in each cell, unless the field is marked `bare`, which assumes a unit for a plain number.
//!
//! [`Heading::column`] calls this module for each field that has a column.

mod per_row;

use measure_core::__private::table::{ColumnUnit, TableError, TableField};
use measure_core::{Error, ErrorKind};

use super::columns::Heading;
use super::label::{HeaderLabel, check_remarks, is_statistic};
use crate::layout::{Column, UnitColumn, UnitSource};
use crate::options::ColumnOptions;
use crate::reader::Remedy;
use crate::split::Record;
use crate::unit::{self, UnitReader};
use crate::{cell, error};

/// A field and the column that was chosen for it, before the column's unit is decided.
pub(super) struct AssignedColumn<'a> {
    pub heading: &'a Heading<'a>,
    pub field: &'a ColumnOptions,
    /// The column's position, counted from 0.
    pub index: usize,
    /// The column's header, parsed into a unit and remarks.
    pub label: &'a HeaderLabel,
    /// Under a repeated header, the field's column under the previous header.
    pub earlier: Option<&'a Column>,
}

/// A column's unit, and where the unit was found.
type UnitWithSource = (ColumnUnit, UnitSource);

impl AssignedColumn<'_> {
    /// Decides the unit, and returns the finished column.
    pub fn column(&self) -> Result<Column, Error> {
        let Self { heading, field, index, label, .. } = *self;
        let below = heading.remark_rows.iter().map(|row| row.cell(index).trim());
        let mut remarks: Vec<_> = label.remarks.iter().map(String::as_str).chain(below).collect();
        remarks.retain(|remark| !remark.is_empty());
        let (unit, unit_column) = self.decide_units(&remarks)?;
        let remark = (!remarks.is_empty()).then(|| remarks.join(", "));
        let header = heading.header.cell(index).into();
        let unit_column_header = unit_column.map_or("", |it| heading.header.cell(it.index)).into();
        Ok(Column {
            field: field.info,
            index,
            header,
            unit,
            unit_column,
            unit_column_header,
            remark,
        })
    }

    /// Returns the unit of the whole column, and the column that holds a unit for each row. Either
    /// may be absent. `remarks` is the heading's text besides the name and the unit.
    fn decide_units(
        &self,
        remarks: &[&str],
    ) -> Result<(Option<UnitWithSource>, Option<UnitColumn>), Error> {
        let field = self.field;
        let given = field.given_unit.map(|given| (given.unit.into(), UnitSource::Caller));
        let reader =
            self.heading.used.options.unit_reader(field).filter(|_| !field.has_forced_unit());
        // The field has no unit, or `force_unit` overrides the table.
        let Some(reader) = reader else { return Ok((given, None)) };
        let stated = self.stated_unit(reader);
        let valid_stated = stated.clone().ok().flatten().map(|(unit, _)| unit);
        let field_unit = field.info.unit().unwrap_or(reader.kind.base_unit()).into();
        let remark_check =
            check_remarks(valid_stated.unwrap_or(field_unit), remarks, field, reader);
        let remark_check = remark_check.map_err(|error| self.at_header(error));
        let per_row = self.unit_column(valid_stated).map_err(|error| self.at_header(error))?;
        let would_assume_a_unit =
            !field.info.needs_unit() || self.earlier.is_some_and(|it| it.unit.is_some());
        let unit = match (per_row, remark_check, stated) {
            // A row's own unit overrides the `unit` option, so that option cannot resolve a
            // doubtful remark here.
            (Some(_), Err(doubt), _) => return Err(doubt.with_advice(Remedy::ForceUnit)),
            // Each row has its unit, so the heading needs none.
            (Some(_), _, Ok(None)) => given,
            (Some(_), _, Err(error)) if self.brackets_are_a_remark(&error) => given,
            // A doubtful remark makes the stated unit invalid, which the `unit` option can resolve.
            (None, Err(doubt), Ok(Some(_))) => self.choose(Err(doubt), given)?,
            // A `bare` field's unit, or the previous header's, would be assumed despite the remark.
            (None, Err(doubt), Ok(None)) if would_assume_a_unit => {
                self.choose(Err(doubt), given)?
            }
            (.., stated) => self.choose(stated, given)?,
        };
        Ok((unit, per_row))
    }

    /// Chooses between `stated`, the unit that the heading gives, and `given`, the caller's `unit`
    /// option.
    ///
    /// The heading's unit wins, but it is an error if that unit is only a guess and the caller's
    /// differs. The caller's unit replaces one that is missing or invalid.
    fn choose(
        &self,
        stated: Result<Option<UnitWithSource>, Error>,
        given: Option<UnitWithSource>,
    ) -> Result<Option<UnitWithSource>, Error> {
        // A row above the header may be a title. In a column that the caller chose, the end of the
        // name need not be a unit: `level_in` may be the level at the inlet.
        let is_a_guess = |source| match source {
            UnitSource::Row(line) => line < self.heading.header.record.line,
            source => source == UnitSource::Affix && self.field.given_column.is_some(),
        };
        match (stated, given) {
            (Ok(Some((stated, source))), Some((given, _)))
                if stated != given && is_a_guess(source) =>
            {
                let (stated, given) = (unit::to_text(stated), unit::to_text(given));
                let error = error!(
                    Ambiguous,
                    "this column seems to be in `{stated}`, but the `unit` option says `{given}`"
                );
                Err(self.at_header(error.with_advice(Remedy::ForceUnit)))
            }
            (Ok(Some(unit)), _) | (_, Some(unit)) => Ok(Some(unit)),
            // The header has a good unit, so the trouble may be that the row under it is really
            // data.
            (Err(error), None)
                if self.label.unambiguous_unit().is_some() && self.has_unit_below() =>
            {
                Err(error.with_advice(Remedy::Unit).with_advice(Remedy::DataLineIfNoUnitRow))
            }
            (Err(error), None) => Err(error.with_advice(Remedy::Unit)),
            (Ok(None), None) => self.unstated_unit(),
        }
    }

    /// Returns the unit that the header or the row of units gives. If both give one, they must
    /// agree.
    fn stated_unit(&self, reader: UnitReader<'_>) -> Result<Option<UnitWithSource>, Error> {
        let bracket_error =
            self.label.unparsed_brackets.as_ref().map(|text| Err(reader.error_for(text)));
        let in_header = bracket_error.or_else(|| self.label.unit.clone()).transpose();
        let in_header = in_header.map_err(|error| self.at_header(error));
        let in_row = self.heading.unit_row.and_then(|row| {
            let unit = self.heading.used.parse_unit_cell(row.cell(self.index), self.label)?;
            let unit = unit.map_err(|error| self.at_row(error, row));
            Some(unit.map(|unit| (unit, UnitSource::Row(row.line))))
        });
        match (in_header, in_row) {
            (Ok(Some(first)), Some(Ok((other, _)))) if first != other => {
                let place = if self.has_unit_below() { "under" } else { "above" };
                let (first, other) = (unit::to_text(first), unit::to_text(other));
                Err(self.at_header(error!(
                    Ambiguous,
                    "the header says `{first}`, and the row {place} it `{other}`: make them agree"
                )))
            }
            (Err(error), Some(Ok(unit))) if self.brackets_are_a_remark(&error) => Ok(Some(unit)),
            (Ok(_), Some(in_row)) => in_row.map(Some),
            (in_header, _) => Ok(in_header?.map(|unit| (unit, self.label.source))),
        }
    }

    /// Whether the header's brackets, which gave `error` when parsed as a unit, can be treated as a
    /// remark because the unit is given elsewhere. A unit of the wrong kind cannot. Nor can a
    /// statistic such as `(max)`, unless the caller chose the column.
    fn brackets_are_a_remark(&self, error: &Error) -> bool {
        let is_harmless =
            |text| self.field.given_column.is_some() || !is_statistic(text, "", self.field);
        self.label.unparsed_brackets.as_deref().is_some_and(is_harmless)
            && error.kind() != ErrorKind::WrongDimension
    }

    /// Whether there is a row of units under the header, with an entry for this column.
    fn has_unit_below(&self) -> bool {
        let Heading { used, header, unit_row, .. } = self.heading;
        let row = unit_row.filter(|row| row.line > header.record.line);
        row.is_some_and(|row| used.parse_unit_cell(row.cell(self.index), self.label).is_some())
    }

    /// Handles a column for which neither the heading nor the caller gives a unit. Returns its unit
    /// under the previous header, if any. Otherwise the cells must have their own units, or the
    /// field must be `bare`. If the first rows show that this will fail, the error is returned
    /// here, once, and not for every row.
    fn unstated_unit(&self) -> Result<Option<UnitWithSource>, Error> {
        let (Heading { used, header, data, .. }, info) = (self.heading, self.field.info);
        let (earlier, missing) = (self.earlier.and_then(|it| it.unit), &used.options.missing);
        let Some(first) = data.first() else { return Ok(earlier) };
        let first_cell = first.cell(self.index).trim();
        let is_header = || {
            HeaderLabel::parse_for_field(self.field, first_cell, used.options)
                .unambiguous_unit()
                .is_some()
        };
        let cells = data.iter().map(|row| row.cell(self.index).trim());
        let mut values =
            cells.filter(|cell| !missing.matches_in_field(cell, info, None)).peekable();
        let cannot_have_own_unit =
            |cell: &str| cell::is_number(cell) || !cell.contains(char::is_numeric);
        let (message, remedy) = match earlier {
            // The word may be a new unit that is not recognized, so the previous unit cannot be
            // assumed.
            Some(_) if cell::is_word(first_cell) && !missing.matches(first_cell) => {
                ("expected a number or a unit under the repeated header", Remedy::Unit)
            }
            Some(_) => return Ok(earlier),
            None if header.is_placeholder()
                && !cell::starts_with_number(first_cell)
                && is_header() =>
            {
                (
                    "this looks like a header, but it is read as data because every column was \
                 chosen by number",
                    Remedy::HeaderLine,
                )
            }
            None if used.is_unit_other_than_dash(self.label, first_cell) => (
                "this cell is a unit, but its row is being read as data",
                Remedy::DataLineIfHeading,
            ),
            None if info.needs_unit()
                && values.peek().is_some()
                && values.all(cannot_have_own_unit) =>
            {
                return Err(self.at_row(unit::missing_unit_error(info), self.heading.first_row()));
            }
            None => return Ok(None),
        };
        Err(self.at_row(error!(MissingUnit, "{message}").with_advice(remedy), first))
    }

    /// Points `error` at this column's header.
    fn at_header(&self, error: Error) -> Error {
        self.at_row(error, &self.heading.header.record)
    }

    /// Points `error` at this column's cell in `row`.
    fn at_row(&self, error: Error, row: &Record) -> Error {
        self.heading.header.add_location(error, row, self.index, self.field.info)
    }
}
