//! The table's decimal mark, which only numbers show.

use std::collections::BTreeMap;
use std::net::Ipv4Addr;

use measure_core::__private::table::{
    TableError, TableField, leading_number, mark_of, plain_number,
};
use measure_core::{DecimalMark, Error, FieldInfo};

use crate::cell;
use crate::error;
use crate::heading::{Fields, Plan};
use crate::reader::Remedy;
use crate::split::{Record, Separator};

/// What is known of the mark.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Mark {
    Known(DecimalMark),
    Open,
    /// Between commas, the ignored columns have a decimal comma. It may as well be a list's.
    Doubted,
}

impl Mark {
    /// By the first rows: the columns with units, or else the other numeric ones, or else those
    /// that are ignored.
    pub fn of(data: &[Record], plan: &Plan, fields: &Fields) -> Self {
        let of_used = |has_unit: bool| {
            let columns = plan.used().filter(move |&(field, _)| {
                fields.infos[field].is_numeric() && fields.infos[field].kind().is_some() == has_unit
            });
            let cells = data.iter().flat_map(|row| {
                let cells = columns.clone().map(|(field, column)| (field, row.cell(column.index)));
                let telling = cells.filter(|&(field, cell)| may_tell(cell, &fields.infos[field]));
                telling.map(|(_, cell)| cell)
            });
            vote(cells.filter(|cell| !fields.missing.has(cell.trim())))
        };
        if let Some(mark) =
            mark_of(&fields.parser).or_else(|| of_used(true)).or_else(|| of_used(false))
        {
            return Self::Known(mark);
        }
        match vote(ignored_numbers(data, plan, fields)) {
            Some(DecimalMark::Comma) if plan.header.separator == Separator::Comma => Self::Doubted,
            mark => mark.map_or(Self::Open, Self::Known),
        }
    }

    #[inline]
    pub fn known(self) -> Option<DecimalMark> {
        if let Self::Known(mark) = self { Some(mark) } else { None }
    }

    /// Learns from a numeric cell. Once `1.500` has been read as one and a half, no later row may
    /// say otherwise.
    pub fn learn(&mut self, cell: &str, is_quoted: bool) -> Result<(), Error> {
        if self.known().is_some() {
            return Ok(());
        }
        let has_a_point = || {
            plain_number(cell, None)
                .is_some_and(|(_, rest)| cell[..cell.len() - rest.len()].contains('.'))
        };
        match evidence(cell) {
            Some(mark) => *self = Self::Known(mark),
            None if !has_a_point() => {}
            None if *self == Self::Doubted && is_quoted => {
                let error = error!(
                    Ambiguous,
                    "other columns have a decimal comma, so this point may group digits"
                );
                return Err(error.advising(Remedy::DecimalMark));
            }
            None => *self = Self::Known(DecimalMark::Point),
        }
        Ok(())
    }

    /// Whether naming the mark would get `cell` read.
    pub fn is_at_fault(self, cell: &str) -> bool {
        let is_read = |mark| is_read_with(cell, mark);
        match self.known() {
            Some(mark) => !is_read(mark) && evidence(cell).is_some(),
            None => cell.contains(',') && is_read(DecimalMark::Comma),
        }
    }
}

/// Whether a cell of the field can show the table's mark. The field may have a mark of its own, and
/// in a list the comma of `10,20` may part entries.
pub(super) fn may_tell(cell: &str, field: &FieldInfo) -> bool {
    field.decimal_mark().is_none()
        && (!field.is_list() || !cell.contains(',') || cell.contains(';') || cell.contains(", "))
}

fn is_read_with(cell: &str, mark: DecimalMark) -> bool {
    let read = leading_number(cell.trim(), Some(mark));
    read.is_some_and(|(_, rest)| !rest.starts_with(['.', ',', ':', '/', '-']))
}

/// The mark under which alone `cell` starts with a number. `1,500` and `1.500` say nothing.
fn evidence(cell: &str) -> Option<DecimalMark> {
    let cell = Some(cell).filter(|cell| cell.len() <= 64).map(cell::narrowed)?;
    let marks = [DecimalMark::Point, DecimalMark::Comma];
    match marks.map(|mark| cell.contains(['.', ',']) && is_read_with(&cell, mark)) {
        [true, false] => Some(DecimalMark::Point),
        [false, true] => Some(DecimalMark::Comma),
        _ => None,
    }
}

fn vote<'a>(cells: impl Iterator<Item = &'a str>) -> Option<DecimalMark> {
    let votes: Vec<_> = cells.filter_map(evidence).take(200).collect();
    let commas = votes.iter().filter(|mark| **mark == DecimalMark::Comma).count();
    let mark = if 2 * commas > votes.len() { DecimalMark::Comma } else { DecimalMark::Point };
    votes.first().map(|_| mark)
}

/// The numbers of the ignored columns that are mostly numbers. Any other is a column of text.
fn ignored_numbers<'r>(
    data: &'r [Record],
    plan: &Plan,
    fields: &Fields,
) -> impl Iterator<Item = &'r str> {
    let is_number = |cell: &str| {
        cell::is_number(cell.trim_end_matches('%')) && cell.parse::<Ipv4Addr>().is_err()
    };
    let cells =
        || data.iter().flat_map(Record::numbered).filter(|(_, cell)| !fields.missing.has(cell));
    let mut leads = BTreeMap::<usize, isize>::new();
    for (column, cell) in cells() {
        *leads.entry(column).or_default() += if is_number(cell) { 1 } else { -1 };
    }
    for (_, column) in plan.used() {
        leads.remove(&column.index);
    }
    let is_of_numbers = move |column| leads.get(&column).is_some_and(|lead| *lead > 0);
    cells()
        .filter(move |&(column, cell)| is_of_numbers(column) && is_number(cell))
        .map(|(_, cell)| cell)
}
