//! Decides the unit of a column, and reports an error if the possible sources conflict.
//!
//! In order of priority, the sources are the `force_unit` option, a column of units, the header or
//! a row of units, the `unit` option, and the same column under the previous header.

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
        let further = heading.further.iter().map(|row| row.cell(index).trim());
        let mut remarks: Vec<_> = label.remarks.iter().map(String::as_str).chain(further).collect();
        remarks.retain(|remark| !remark.is_empty());
        let (unit, unit_column) = self.units(&remarks)?;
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
    fn units(
        &self,
        remarks: &[&str],
    ) -> Result<(Option<UnitWithSource>, Option<UnitColumn>), Error> {
        let field = self.field;
        let named = field.unit.map(|named| (named.unit.into(), UnitSource::Caller));
        let units =
            self.heading.used.options.unit_reader(field).filter(|_| !field.has_forced_unit());
        let Some(units) = units else { return Ok((named, None)) };
        let own = self.stated_unit(units);
        let stated = own.clone().ok().flatten().map(|(unit, _)| unit);
        let usual = field.info.unit().unwrap_or(units.kind.base_unit()).into();
        let confirmed = check_remarks(stated.unwrap_or(usual), remarks, field, units);
        let confirmed = confirmed.map_err(|error| self.in_header(error));
        let per_row = self.unit_column(stated).map_err(|error| self.in_header(error))?;
        let has_fallback =
            !field.info.needs_unit() || self.earlier.is_some_and(|it| it.unit.is_some());
        let unit = match (per_row, confirmed, own) {
            // A row's own unit overrides the `unit` option, so that option cannot resolve a
            // doubtful remark here.
            (Some(_), Err(doubt), _) => return Err(doubt.with_advice(Remedy::ForceUnit)),
            (Some(_), _, Ok(None)) => named,
            (Some(_), _, Err(error)) if self.is_remark(&error) => named,
            (None, Err(doubt), Ok(Some(_))) => self.choose(Err(doubt), named)?,
            // A `bare` field's unit, or the previous header's, would be assumed despite the remark.
            (None, Err(doubt), Ok(None)) if has_fallback => self.choose(Err(doubt), named)?,
            (.., own) => self.choose(own, named)?,
        };
        Ok((unit, per_row))
    }

    /// Chooses between `own`, the unit that the heading gives, and `named`, the caller's `unit`
    /// option.
    ///
    /// The heading's unit wins, but it is an error if that unit is only a guess and the caller's
    /// differs. The caller's unit replaces one that is missing or invalid.
    fn choose(
        &self,
        own: Result<Option<UnitWithSource>, Error>,
        named: Option<UnitWithSource>,
    ) -> Result<Option<UnitWithSource>, Error> {
        let is_a_guess = |source| match source {
            UnitSource::Row(line) => line < self.heading.header.record.line,
            source => source == UnitSource::Affix && self.field.column.is_some(),
        };
        match (own, named) {
            (Ok(Some((own, source))), Some((named, _))) if own != named && is_a_guess(source) => {
                let (own, named) = (unit::to_text(own), unit::to_text(named));
                let error = error!(
                    Ambiguous,
                    "this column seems to be in `{own}`, but the `unit` option says `{named}`"
                );
                Err(self.in_header(error.with_advice(Remedy::ForceUnit)))
            }
            (Ok(Some(unit)), _) | (_, Some(unit)) => Ok(Some(unit)),
            (Err(error), None) if self.label.known_unit().is_some() && self.has_unit_below() => {
                Err(error.with_advice(Remedy::Unit).with_advice(Remedy::DataLineIfNoUnitRow))
            }
            (Err(error), None) => Err(error.with_advice(Remedy::Unit)),
            (Ok(None), None) => self.unstated_unit(),
        }
    }

    /// Returns the unit that the header or the row of units gives. If both give one, they must
    /// agree.
    fn stated_unit(&self, units: UnitReader<'_>) -> Result<Option<UnitWithSource>, Error> {
        let refused = self.label.not_a_unit.as_ref().map(|text| Err(units.error_for(text)));
        let in_header = refused.or_else(|| self.label.unit.clone()).transpose();
        let in_header = in_header.map_err(|error| self.in_header(error));
        let in_row = self.heading.unit_row.and_then(|row| {
            let unit = self.heading.used.unit_in(row.cell(self.index), self.label)?;
            let unit = unit.map_err(|error| self.in_row(error, row));
            Some(unit.map(|unit| (unit, UnitSource::Row(row.line))))
        });
        match (in_header, in_row) {
            (Ok(Some(first)), Some(Ok((other, _)))) if first != other => {
                let side = if self.has_unit_below() { "under" } else { "above" };
                let (first, other) = (unit::to_text(first), unit::to_text(other));
                Err(self.in_header(error!(
                    Ambiguous,
                    "the header says `{first}`, and the row {side} it `{other}`: make them agree"
                )))
            }
            (Err(error), Some(Ok(unit))) if self.is_remark(&error) => Ok(Some(unit)),
            (Ok(_), Some(in_row)) => in_row.map(Some),
            (in_header, _) => Ok(in_header?.map(|unit| (unit, self.label.source))),
        }
    }

    /// Whether the header's brackets, which gave `error` when parsed as a unit, can be treated as a
    /// remark because the unit is given elsewhere. A unit of the wrong kind cannot. Nor can a
    /// statistic such as `(max)`, unless the caller chose the column.
    fn is_remark(&self, error: &Error) -> bool {
        let is_harmless = |text| self.field.column.is_some() || !is_statistic(text, "", self.field);
        self.label.not_a_unit.as_deref().is_some_and(is_harmless)
            && error.kind() != ErrorKind::WrongDimension
    }

    /// Whether there is a row of units under the header, with an entry for this column.
    fn has_unit_below(&self) -> bool {
        let Heading { used, header, unit_row, .. } = self.heading;
        let row = unit_row.filter(|row| row.line > header.record.line);
        row.is_some_and(|row| used.unit_in(row.cell(self.index), self.label).is_some())
    }

    /// Handles a column for which neither the heading nor the caller gives a unit. Returns its unit
    /// under the previous header, if any. Otherwise the cells must have their own units, or the
    /// field must be `bare`.
    fn unstated_unit(&self) -> Result<Option<UnitWithSource>, Error> {
        let (Heading { used, header, data, .. }, info) = (self.heading, self.field.info);
        let (earlier, missing) = (self.earlier.and_then(|it| it.unit), &used.options.missing);
        let Some(first) = data.first() else { return Ok(earlier) };
        let top = first.cell(self.index).trim();
        let is_header =
            || HeaderLabel::parse_for_field(self.field, top, used.options).known_unit().is_some();
        let cells = data.iter().map(|row| row.cell(self.index).trim());
        let mut values =
            cells.filter(|cell| !missing.matches_in_field(cell, info, None)).peekable();
        let is_plain = |cell: &str| cell::is_number(cell) || !cell.contains(char::is_numeric);
        let (message, remedy) = match earlier {
            // The word may be a new unit that is not recognized, so the previous unit cannot be
            // assumed.
            Some(_) if cell::is_word(top) && !missing.matches(top) => {
                ("expected a number or a unit under the repeated header", Remedy::Unit)
            }
            Some(_) => return Ok(earlier),
            None if header.is_none() && !cell::starts_with_number(top) && is_header() => (
                "this looks like a header, but it is read as data because every column was \
                 chosen by number",
                Remedy::HeaderLine,
            ),
            None if used.has_unit(self.label, top) => (
                "this cell is a unit, but its row is being read as data",
                Remedy::DataLineIfHeading,
            ),
            None if info.needs_unit() && values.peek().is_some() && values.all(is_plain) => {
                return Err(self.in_row(unit::missing_unit_error(info), self.heading.top()));
            }
            None => return Ok(None),
        };
        Err(self.in_row(error!(MissingUnit, "{message}").with_advice(remedy), first))
    }

    /// Points `error` at this column's header.
    fn in_header(&self, error: Error) -> Error {
        self.in_row(error, &self.heading.header.record)
    }

    /// Points `error` at this column's cell in `row`.
    fn in_row(&self, error: Error, row: &Record) -> Error {
        self.heading.header.add_location(error, row, self.index, self.field.info)
    }
}
