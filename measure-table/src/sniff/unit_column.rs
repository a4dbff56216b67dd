//! A column that holds the unit of another in each row.

use measure_core::__private::table::{ColumnUnit, Quoted, read_any_unit};
use measure_core::{Error, ErrorKind};

use super::columns::Heading;
use super::words::UNIT_HEADERS;
use crate::cell::{self, key, quoted_list};
use crate::error;
use crate::layout::{Column, UnitColumn};
use crate::options::Field;

impl Heading<'_> {
    /// The column of units for `field`, whose own is `column` and has the unit `stated` above it.
    pub fn unit_column(
        &self,
        field: &Field,
        column: usize,
        stated: Option<ColumnUnit>,
        earlier: Option<&Column>,
    ) -> Result<Option<UnitColumn>, Error> {
        let Some(name) = &field.unit_column else {
            return Ok(self.next_column(field, column, stated.is_some(), earlier));
        };
        // Several fields may each have a column of this name after their own.
        let headers = self.header.record.numbered();
        let alike = headers.filter(|(at, header)| *at != column && key(header).eq(key(name)));
        let Some((index, _)) = alike.min_by_key(|(at, _)| (*at < column, at.abs_diff(column)))
        else {
            let (name, found) = (Quoted(name), quoted_list(self.header.record.cells()));
            return Err(error!(
                MissingField,
                "there is no column {name} for its unit: the header has {found}"
            ));
        };
        // A row's unit would lose the header's scale.
        Ok(Some(UnitColumn { index, must_agree: stated.is_some_and(|unit| !unit.is_plain()) }))
    }

    /// The next column, if it holds only units and some are of the field's kind. Under a header such
    /// as `Unit`, one of that kind is enough.
    fn next_column(
        &self,
        field: &Field,
        column: usize,
        has_unit: bool,
        earlier: Option<&Column>,
    ) -> Option<UnitColumn> {
        let (options, index) = (&self.used.sniffer.options, column + 1);
        let units = options.units(field).filter(|_| index < self.header.width)?;
        if has_unit && self.is_used(index) || self.used.sniffer.is_as_written(&self.header.record) {
            return None;
        }
        let rows = self.data.iter().filter(|row| cell::starts_with_number(row.cell(column)));
        let cells = rows.map(|row| row.cell(index).trim()).filter(|cell| !cell::is_dash(cell));
        let mut cells: Vec<_> = cells.filter(|cell| !options.missing.has(cell)).collect();
        cells.sort_unstable();
        cells.dedup();
        let is_any_unit = |cell: &&str| {
            let is_known = |outcome| matches!(outcome, Ok(()) | Err(ErrorKind::Ambiguous));
            !cell::is_number(cell)
                && (is_known(units.plain(cell).map(drop))
                    || is_known(read_any_unit(cell, units.parser).map(drop)))
        };
        let is_headed_so = self
            .header
            .cell(index)
            .split(|c: char| !c.is_alphabetic())
            .any(|it| UNIT_HEADERS.has(it));
        if !is_headed_so && !cells.iter().all(is_any_unit) {
            return None;
        }
        // `IN` and `M` are more often a state and a sex, and one letter is often a flag.
        let is_a_code = |cell: &str| {
            let is_symbol =
                units.plain(cell).is_ok_and(|it| it.to_string().trim_start_matches('°') == cell);
            cell.len() <= 3 && cell.bytes().all(|byte| byte.is_ascii_uppercase()) && !is_symbol
        };
        cells.retain(|cell| {
            let is_of_kind = matches!(units.plain(cell), Ok(_) | Err(ErrorKind::Ambiguous));
            is_of_kind && !cell::is_number(cell) && (is_headed_so || !is_a_code(cell))
        });
        let had_one = earlier.is_some_and(|earlier| earlier.unit_column.is_some());
        let is_sure = had_one && !has_unit
            || cells.iter().any(|cell| is_headed_so || cell.len() > 1 || *cell == "%");
        (is_sure || !cells.is_empty() && !has_unit)
            .then_some(UnitColumn { index, must_agree: has_unit || !is_sure })
    }
}
