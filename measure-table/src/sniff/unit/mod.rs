//! The unit of a column: from its header, a row of units, the caller, or a column of units.

mod per_row;

use measure_core::__private::table::{ColumnUnit, TableError, TableField};
use measure_core::{Error, ErrorKind};

use super::columns::Heading;
use super::label::{HeaderLabel, confirm, is_statistic};
use crate::layout::{Column, UnitColumn, UnitSource};
use crate::options::ColumnOptions;
use crate::reader::Remedy;
use crate::split::Record;
use crate::unit::{self, UnitReader};
use crate::{cell, error};

/// A field, and the column at `index` that was chosen for it.
pub(super) struct Assigned<'a> {
    pub heading: &'a Heading<'a>,
    pub field: &'a ColumnOptions,
    pub index: usize,
    pub label: &'a HeaderLabel,
    /// Its column under the header that this one repeats.
    pub earlier: Option<&'a Column>,
}

/// A unit, and where it comes from.
type Sourced = (ColumnUnit, UnitSource);

impl Assigned<'_> {
    pub fn column(&self) -> Result<Column, Error> {
        let Self { heading, field, index, label, .. } = *self;
        let further = heading.further.iter().map(|row| row.cell(index).trim());
        let mut remarks: Vec<_> = label.remarks.iter().map(String::as_str).chain(further).collect();
        remarks.retain(|remark| !remark.is_empty());
        let (unit, unit_column) = self.units(&remarks)?;
        let remark = (!remarks.is_empty()).then(|| remarks.join(", "));
        let header = heading.header.cell(index).into();
        Ok(Column { field: field.info, index, header, unit, unit_column, remark })
    }

    /// The column's unit, and its column of units.
    fn units(&self, remarks: &[&str]) -> Result<(Option<Sourced>, Option<UnitColumn>), Error> {
        let field = self.field;
        let named = field.unit.map(|named| (named.unit.into(), UnitSource::Caller));
        let units = self.heading.used.options.units(field).filter(|_| !field.has_forced_unit());
        let Some(units) = units else { return Ok((named, None)) };
        let own = self.stated_unit(units);
        let stated = own.clone().ok().flatten().map(|(unit, _)| unit);
        let usual = field.info.unit().unwrap_or(units.kind.base_unit()).into();
        let confirmed = confirm(stated.unwrap_or(usual), remarks, field, units);
        let confirmed = confirmed.map_err(|error| self.in_header(error));
        let per_row = self.unit_column(stated).map_err(|error| self.in_header(error))?;
        let unit = match (per_row, confirmed, own) {
            // Each row's unit beats the caller's, so that one settles no doubt.
            (Some(_), Err(doubt), _) => return Err(doubt.advising(Remedy::ForceUnit)),
            (Some(_), _, Ok(None)) => named,
            (Some(_), _, Err(error)) if self.is_remark(&error) => named,
            (None, Err(doubt), Ok(Some(_))) => self.choose(Err(doubt), named)?,
            (.., own) => self.choose(own, named)?,
        };
        Ok((unit, per_row))
    }

    /// The table's `own` unit comes before the caller's, and that before the earlier column's.
    fn choose(
        &self,
        own: Result<Option<Sourced>, Error>,
        named: Option<Sourced>,
    ) -> Result<Option<Sourced>, Error> {
        let is_a_guess = |source| match source {
            UnitSource::Row(line) => line < self.heading.header.record.line,
            source => source == UnitSource::Affix && self.field.column.is_some(),
        };
        match (own, named) {
            (Ok(Some((own, source))), Some((named, _))) if own != named && is_a_guess(source) => {
                let (own, named) = (unit::shown(own), unit::shown(named));
                let error = error!(Ambiguous, "this seems to be `{own}`, but `unit` is `{named}`");
                Err(self.in_header(error.advising(Remedy::ForceUnit)))
            }
            (Ok(Some(unit)), _) | (_, Some(unit)) => Ok(Some(unit)),
            (Err(error), None) if self.label.known_unit().is_some() && self.has_unit_below() => {
                Err(error.advising(Remedy::Unit).advising(Remedy::NoUnitRow))
            }
            (Err(error), None) => Err(error.advising(Remedy::Unit)),
            (Ok(None), None) => self.unstated_unit(),
        }
    }

    /// What the header and the row of units say, which must agree.
    fn stated_unit(&self, units: UnitReader<'_>) -> Result<Option<Sourced>, Error> {
        let refused = self.label.not_a_unit.as_ref().map(|text| Err(units.refusal(text)));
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
                let row = format!("the row {side} it `{}`", other.unit);
                Err(self
                    .in_header(error!(Ambiguous, "the header says `{}`, and {row}", first.unit)))
            }
            (Err(error), Some(Ok(unit))) if self.is_remark(&error) => Ok(Some(unit)),
            (Ok(_), Some(in_row)) => in_row.map(Some),
            (in_header, _) => Ok(in_header?.map(|unit| (unit, self.label.source))),
        }
    }

    /// Whether brackets that gave `error` as a unit are a remark, if the unit stands elsewhere. The
    /// `(max)` of a column that the caller has not chosen is not.
    fn is_remark(&self, error: &Error) -> bool {
        let is_harmless = |text| self.field.column.is_some() || !is_statistic(text, "", self.field);
        self.label.not_a_unit.as_deref().is_some_and(is_harmless)
            && error.kind() != ErrorKind::WrongDimension
    }

    fn has_unit_below(&self) -> bool {
        let Heading { used, header, unit_row, .. } = self.heading;
        let row = unit_row.filter(|row| row.line > header.record.line);
        row.is_some_and(|row| used.unit_in(row.cell(self.index), self.label).is_some())
    }

    /// The earlier column's unit. With none, the cells must have their own, or the field be `bare`.
    fn unstated_unit(&self) -> Result<Option<Sourced>, Error> {
        let (Heading { used, header, data, .. }, info) = (self.heading, self.field.info);
        let (earlier, missing) = (self.earlier.and_then(|it| it.unit), &used.options.missing);
        let Some(first) = data.first() else { return Ok(earlier) };
        let top = first.cell(self.index).trim();
        let is_header =
            || HeaderLabel::for_field(self.field, top, used.options).known_unit().is_some();
        let cells = data.iter().map(|row| row.cell(self.index).trim());
        let mut values = cells.filter(|cell| !missing.has_for(cell, info, None)).peekable();
        let is_plain = |cell: &str| cell::is_number(cell) || !cell.contains(char::is_numeric);
        let (message, remedy) = match earlier {
            // The word may be a new unit that cannot be read.
            Some(_) if cell::is_word(top) && !missing.has(top) => {
                ("this is not a unit", Remedy::Unit)
            }
            Some(_) => return Ok(earlier),
            None if header.is_none() && !cell::starts_with_number(top) && is_header() => {
                ("every field has a number, so this row is taken for data", Remedy::HeaderLine)
            }
            None if used.has_unit(self.label, top) => {
                ("this is a unit, but its row is taken for data", Remedy::DataLine)
            }
            None if info.needs_unit() && values.peek().is_some() && values.all(is_plain) => {
                return Err(self.in_row(unit::no_unit(info), self.heading.top()));
            }
            None => return Ok(None),
        };
        Err(self.in_row(error!(MissingUnit, "{message}").advising(remedy), first))
    }

    fn in_header(&self, error: Error) -> Error {
        self.in_row(error, &self.heading.header.record)
    }

    fn in_row(&self, error: Error, row: &Record) -> Error {
        self.heading.header.locate(error, row, self.index, self.field.info)
    }
}
