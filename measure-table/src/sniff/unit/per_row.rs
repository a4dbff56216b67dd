//! Finds a column that holds the unit of another column in each row, as in `2.5,kWh` followed by
//! `800,Wh`.
//!
//! A field's kind is what it measures, such as energy.

use std::collections::BTreeSet;

use measure_core::__private::table::{ColumnUnit, read_any_unit};
use measure_core::{AnyUnit, Error, ErrorKind};

use super::{AssignedColumn, Heading};
use crate::layout::UnitColumn;
use crate::sniff::words::UNIT_HEADERS;
use crate::{cell, writer};

impl AssignedColumn<'_> {
    /// Returns the column of units that the caller gave with `unit_column`, or else one that is
    /// detected. `stated` is the unit that the header or a row of units gives.
    pub fn unit_column(&self, stated: Option<ColumnUnit>) -> Result<Option<UnitColumn>, Error> {
        // If a row's unit replaced a unit such as `100 g`, the scale would be lost.
        let must_agree = stated.is_some_and(|unit| !unit.is_plain());
        let given = self.field.find_given_unit_column(self.heading.header, self.index)?;
        let given = given.map(|index| UnitColumn { index, must_agree });
        Ok(given.or_else(|| self.detect_in_next_column(stated.is_some())))
    }

    /// Returns the column just after this one, if it holds only units and some are of the field's
    /// kind. Under a header such as `Unit`, it may hold other text too.
    ///
    /// `has_stated_unit` says whether the heading of the field's own column gives a unit.
    fn detect_in_next_column(&self, has_stated_unit: bool) -> Option<UnitColumn> {
        let (Heading { used, header, data, .. }, index) = (self.heading, self.index + 1);
        let reader = used.options.unit_reader(self.field).filter(|_| index < header.width)?;
        // The next column is just data if it fills a field and this column needs no unit from it.
        // The writer never writes a column of units.
        if has_stated_unit && self.heading.is_used(index)
            || writer::is_writer_header(&header.record, used.options.infos)
        {
            return None;
        }
        let rows = data.iter().filter(|row| cell::starts_with_number(row.cell(self.index)));
        let cells = rows.map(|row| row.cell(index).trim());
        let mut cells: BTreeSet<_> =
            cells.filter(|it| !used.options.missing.matches(it) && !cell::is_dash(it)).collect();
        let is_recognized =
            |unit: Result<AnyUnit, _>| matches!(unit, Ok(_) | Err(ErrorKind::Ambiguous));
        let is_of_kind =
            |cell: &str| !cell::is_number(cell) && is_recognized(reader.parse_plain(cell));
        let is_any_unit = |cell: &&str| {
            is_of_kind(cell)
                || !cell::is_number(cell) && is_recognized(read_any_unit(cell, reader.parser))
        };
        let has_unit_header = cell::words(header.cell(index)).any(|it| UNIT_HEADERS.contains(it));
        if !has_unit_header && !cells.iter().all(is_any_unit) {
            return None;
        }
        // `IN` and `M` are more often a state and a sex than units. Capitals count only if they are
        // the exact symbol of a unit, as `MW` is, or `F` for `°F`.
        let is_a_code = |cell: &str| {
            let is_symbol = |unit: AnyUnit| unit.to_string().trim_start_matches('°') == cell;
            cell.len() <= 3
                && cell.bytes().all(|it| it.is_ascii_uppercase())
                && !reader.parse_plain(cell).is_ok_and(is_symbol)
        };
        cells.retain(|cell| is_of_kind(cell) && (has_unit_header || !is_a_code(cell)));
        // Any single letter may be a flag, so a column of only those is in doubt, unless it has a
        // header such as `Unit` or the field had a column of units under the previous header.
        let is_sure = cells.iter().any(|cell| has_unit_header || !cell::is_letter(cell))
            || !has_stated_unit
                && self.earlier.is_some_and(|earlier| earlier.unit_column.is_some());
        // A doubtful column is used only if the heading has no unit, and even then it may not
        // contradict the `unit` option.
        let must_agree = has_stated_unit || !is_sure;
        (is_sure || !has_stated_unit && !cells.is_empty())
            .then_some(UnitColumn { index, must_agree })
    }
}
