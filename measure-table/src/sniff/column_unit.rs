//! The unit of a column: from its header, a row of units, the caller, or a column of units.

use measure_core::__private::table::{ColumnUnit, TableError, TableField};
use measure_core::{AnyKind, Error, ErrorKind};

use super::columns::Heading;
use super::label::{Label, confirm};
use crate::layout::{Column, UnitSource};
use crate::options::Field;
use crate::reader::Remedy;
use crate::split::Record;
use crate::{cell, error, unit};

/// A result whose error comes with the row that it is in.
type InRow<'r, T> = Result<T, (Error, &'r Record)>;

impl Heading<'_> {
    /// Gives `column` its unit. The table's own comes before the caller's, and that before the one
    /// under an `earlier` header.
    pub fn find_unit(
        &self,
        column: &mut Column,
        field: &Field,
        label: &Label,
        remarks: &[&str],
        earlier: Option<&Column>,
    ) -> InRow<'_, ()> {
        let header = &self.header.record;
        column.unit = field.unit.map(|named| (named.unit.into(), UnitSource::Caller));
        let units = self.used.sniffer.options.units(field);
        let Some(units) = units.filter(|_| !field.has_forced_unit()) else { return Ok(()) };
        let own = self.stated_unit(column.index, label);
        let stated = own.as_ref().and_then(|own| Some(own.as_ref().ok()?.0));
        column.unit_column =
            self.unit_column(field, column.index, stated, earlier).map_err(|it| (it, header))?;
        let confirmed =
            |unit| confirm(unit, remarks.iter().copied(), field, units).map_err(|it| (it, header));
        let own = match own {
            Some(Err((error, _))) if column.unit_column.is_some() && is_remark(label, &error) => {
                let usual = field.info.unit().unwrap_or(AnyKind::base_unit(units.kind));
                // A caller's unit gives way to each row's, so it does not settle a doubt.
                confirmed(usual.into())
                    .map_err(|(it, row)| (it.advising(Remedy::ForceUnit), row))?;
                None
            }
            own => own.map(|own| own.and_then(|found| confirmed(found.0).map(|()| found))),
        };
        let is_a_guess = |source| match source {
            UnitSource::Affix => field.column.is_some(),
            UnitSource::Row(line) => line < header.line,
            _ => false,
        };
        match (own, column.unit) {
            (Some(Ok((own, source))), Some((named, _))) if own != named && is_a_guess(source) => {
                let (own, named) = (unit::shown(own), unit::shown(named));
                let error =
                    error!(Ambiguous, "the table seems to say `{own}`, and `unit` says `{named}`");
                return Err((error.advising(Remedy::ForceUnit), header));
            }
            (Some(Ok(own)), _) => column.unit = Some(own),
            (_, Some(_)) => {}
            (Some(Err((error, row))), None) => {
                let may_be_data =
                    label.known_unit().is_some() && self.unit_below(column.index, label);
                let error = error.advising(Remedy::Unit);
                return Err((
                    if may_be_data { error.advising(Remedy::NoUnitRow) } else { error },
                    row,
                ));
            }
            (None, None) if column.unit_column.is_some() => {}
            (None, None) => {
                column.unit = earlier.and_then(|earlier| earlier.unit);
                return match column.unit {
                    Some(_) => self.refuse_a_word(column.index),
                    None => self.refuse_no_unit(column.index, field, label),
                };
            }
        }
        Ok(())
    }

    /// What the header and the row of units say, which must agree.
    fn stated_unit(
        &self,
        column: usize,
        label: &Label,
    ) -> Option<InRow<'_, (ColumnUnit, UnitSource)>> {
        let header = &self.header.record;
        let in_header =
            label.unit.clone().map(|unit| Ok((unit.map_err(|it| (it, header))?, label.source)));
        let in_row = self.unit_row.and_then(|row| {
            let unit = self.used.unit_in(row.cell(column), label)?;
            Some(unit.map(|unit| (unit, UnitSource::Row(row.line))).map_err(|it| (it, row)))
        });
        match (in_header, in_row) {
            (Some(Ok((named, _))), Some(Ok((other, _)))) if named != other => {
                let (named, other) = (named.unit, other.unit);
                let side = if self.unit_below(column, label) { "under" } else { "above" };
                let error =
                    error!(Ambiguous, "the header says `{named}`, and the row {side} it `{other}`");
                Some(Err((error, header)))
            }
            (Some(Err((error, _))), in_row @ Some(Ok(_))) if is_remark(label, &error) => in_row,
            (in_header @ Some(Err(_)), _) | (in_header, None) => in_header,
            (_, in_row) => in_row,
        }
    }

    /// Whether a row of units under the header has something in `column`.
    fn unit_below(&self, column: usize, label: &Label) -> bool {
        let row = self.unit_row.filter(|row| row.line > self.header.record.line);
        row.is_some_and(|row| self.used.unit_in(row.cell(column), label).is_some())
    }

    /// An earlier unit does not hold under a word, which may be a new one that cannot be read.
    fn refuse_a_word(&self, column: usize) -> InRow<'_, ()> {
        let is_word =
            |cell: &str| cell::is_word(cell) && !self.used.sniffer.options.missing.has(cell);
        match self.data.first().filter(|row| is_word(row.cell(column).trim())) {
            Some(row) => {
                Err((error!(MissingUnit, "this is not a unit").advising(Remedy::Unit), row))
            }
            None => Ok(()),
        }
    }

    /// With no unit, a column must have them in its cells or be `bare`, and have none just under it.
    fn refuse_no_unit(&self, column: usize, field: &Field, label: &Label) -> InRow<'_, ()> {
        let (sniffer, Some(first)) = (self.used.sniffer, self.data.first()) else { return Ok(()) };
        let top = first.cell(column).trim();
        let is_header = || {
            !cell::starts_with_number(top) && sniffer.label_for(field, top).known_unit().is_some()
        };
        if self.header.is_none() && is_header() {
            let error =
                error!(MissingUnit, "every field has a number, so this row is taken for data");
            return Err((error.advising(Remedy::HeaderLine), first));
        } else if self.used.has_unit(label, top) {
            let error = error!(MissingUnit, "this is a unit, but its row is taken for data");
            return Err((error.advising(Remedy::DataLine), first));
        }
        let cells = self.data.iter().map(|row| row.cell(column).trim());
        let mut values =
            cells.filter(|it| !sniffer.options.missing.has_for(it, field.info, None)).peekable();
        let has_plain_numbers = values.peek().is_some()
            && !values.any(|cell| !cell::is_number(cell) && cell.contains(char::is_numeric));
        let row = if self.header.is_none() { first } else { &self.header.record };
        match field.info.needs_unit() && has_plain_numbers {
            true => Err((unit::no_unit(field.info), row)),
            false => Ok(()),
        }
    }
}

/// Whether brackets that gave `error` as a unit are a remark, if the unit stands elsewhere.
fn is_remark(label: &Label, error: &Error) -> bool {
    label.may_be_a_remark && error.kind() != ErrorKind::WrongDimension
}
