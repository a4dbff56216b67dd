//! Finds a column that holds the unit of another column in each row, as in `2.5,kWh` followed by
//! `800,Wh`.

use std::collections::BTreeSet;

use measure_core::__private::table::{ColumnUnit, read_any_unit};
use measure_core::{AnyUnit, Error, ErrorKind};

use super::{AssignedColumn, Heading};
use crate::layout::UnitColumn;
use crate::sniff::words::UNIT_HEADERS;
use crate::{cell, writer};

impl AssignedColumn<'_> {
    /// Returns the column of units that the caller named, or else one that is detected. `stated` is
    /// the unit that the header or a row of units gives.
    pub fn unit_column(&self, stated: Option<ColumnUnit>) -> Result<Option<UnitColumn>, Error> {
        // If a row's unit replaced a unit such as `100 g`, the scale would be lost.
        let must_agree = stated.is_some_and(|unit| !unit.is_plain());
        let named = self.field.named_unit_column(self.heading.header, self.index)?;
        let named = named.map(|index| UnitColumn { index, must_agree });
        Ok(named.or_else(|| self.next_column(stated.is_some())))
    }

    /// Returns the column just after this one, if it holds only units and some are of the field's
    /// kind. Under a header such as `Unit`, it may hold other text too.
    ///
    /// `has_unit` says whether the heading of the field's own column gives a unit.
    fn next_column(&self, has_unit: bool) -> Option<UnitColumn> {
        let (Heading { used, header, data, .. }, index) = (self.heading, self.index + 1);
        let units = used.options.unit_reader(self.field).filter(|_| index < header.width)?;
        if has_unit && self.heading.is_used(index)
            || writer::is_writer_header(&header.record, used.options.infos)
        {
            return None;
        }
        let rows = data.iter().filter(|row| cell::starts_with_number(row.cell(self.index)));
        let cells = rows.map(|row| row.cell(index).trim());
        let mut cells: BTreeSet<_> =
            cells.filter(|it| !used.options.missing.matches(it) && !cell::is_dash(it)).collect();
        let is_read = |unit: Result<AnyUnit, _>| matches!(unit, Ok(_) | Err(ErrorKind::Ambiguous));
        let is_of_kind = |cell: &str| !cell::is_number(cell) && is_read(units.parse_plain(cell));
        let is_unit = |cell: &&str| {
            is_of_kind(cell) || !cell::is_number(cell) && is_read(read_any_unit(cell, units.parser))
        };
        let has_unit_header = cell::words(header.cell(index)).any(|it| UNIT_HEADERS.contains(it));
        if !has_unit_header && !cells.iter().all(is_unit) {
            return None;
        }
        // `IN` and `M` are more often a state and a sex than units, and any single letter may be a
        // flag.
        let is_a_code = |cell: &str| {
            let is_symbol = |unit: AnyUnit| unit.to_string().trim_start_matches('°') == cell;
            cell.len() <= 3
                && cell.bytes().all(|it| it.is_ascii_uppercase())
                && !units.parse_plain(cell).is_ok_and(is_symbol)
        };
        cells.retain(|cell| is_of_kind(cell) && (has_unit_header || !is_a_code(cell)));
        let is_sure = cells.iter().any(|cell| has_unit_header || !cell::is_letter(cell))
            || !has_unit && self.earlier.is_some_and(|earlier| earlier.unit_column.is_some());
        let must_agree = has_unit || !is_sure;
        (is_sure || !has_unit && !cells.is_empty()).then_some(UnitColumn { index, must_agree })
    }
}
