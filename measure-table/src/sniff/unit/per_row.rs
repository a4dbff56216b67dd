//! A column that holds the unit of another in each row.

use std::collections::BTreeSet;

use measure_core::__private::table::{ColumnUnit, read_any_unit};
use measure_core::{AnyUnit, Error, ErrorKind};

use super::{Assigned, Heading};
use crate::layout::UnitColumn;
use crate::sniff::words::UNIT_HEADERS;
use crate::{cell, writer};

impl Assigned<'_> {
    /// `stated` is the unit that the heading gives.
    pub fn unit_column(&self, stated: Option<ColumnUnit>) -> Result<Option<UnitColumn>, Error> {
        // A row's unit would lose the heading's scale.
        let must_agree = stated.is_some_and(|unit| !unit.is_plain());
        let named = self.field.named_unit_column(self.heading.header, self.index)?;
        let named = named.map(|index| UnitColumn { index, must_agree });
        Ok(named.or_else(|| self.next_column(stated.is_some())))
    }

    /// The next column, if it holds only units and some are of the field's kind. Under a header
    /// such as `Unit`, one of that kind is enough.
    fn next_column(&self, has_unit: bool) -> Option<UnitColumn> {
        let (Heading { used, header, data, .. }, index) = (self.heading, self.index + 1);
        let units = used.options.units(self.field).filter(|_| index < header.width)?;
        if has_unit && self.heading.is_used(index)
            || writer::writes(&header.record, used.options.infos)
        {
            return None;
        }
        let rows = data.iter().filter(|row| cell::starts_with_number(row.cell(self.index)));
        let cells = rows.map(|row| row.cell(index).trim());
        let mut cells: BTreeSet<_> =
            cells.filter(|it| !used.options.missing.has(it) && !cell::is_dash(it)).collect();
        let is_read = |unit: Result<AnyUnit, _>| matches!(unit, Ok(_) | Err(ErrorKind::Ambiguous));
        let is_of_kind = |cell: &str| !cell::is_number(cell) && is_read(units.plain(cell));
        let is_unit = |cell: &&str| {
            is_of_kind(cell) || !cell::is_number(cell) && is_read(read_any_unit(cell, units.parser))
        };
        let is_headed_so = cell::words(header.cell(index)).any(|it| UNIT_HEADERS.has(it));
        if !is_headed_so && !cells.iter().all(is_unit) {
            return None;
        }
        // `IN` and `M` are more often a state and a sex, and any one letter may be a flag.
        let is_a_code = |cell: &str| {
            let is_symbol = |unit: AnyUnit| unit.to_string().trim_start_matches('°') == cell;
            cell.len() <= 3
                && cell.bytes().all(|it| it.is_ascii_uppercase())
                && !units.plain(cell).is_ok_and(is_symbol)
        };
        cells.retain(|cell| is_of_kind(cell) && (is_headed_so || !is_a_code(cell)));
        let is_sure = cells.iter().any(|cell| is_headed_so || !cell::is_letter(cell))
            || !has_unit && self.earlier.is_some_and(|earlier| earlier.unit_column.is_some());
        let must_agree = has_unit || !is_sure;
        (is_sure || !has_unit && !cells.is_empty()).then_some(UnitColumn { index, must_agree })
    }
}
