//! A header that comes again among the data, as it does where files were joined.

use measure_core::__private::table::{MAX_TEXT, TableField};

use super::header::Header;
use super::label::{UnitReader, brackets};
use super::names::{Fields, key};
use super::plan::{Column, Plan};
use crate::cell;
use crate::split::Record;

/// `row` as a header, if it names the used fields again, gives one of them another unit, or heads
/// one's column with another name and a unit.
///
/// It must name a numeric field, since any word may be a value of another.
pub(crate) fn in_row(row: &Record, plan: &Plan, fields: &Fields) -> Option<Header> {
    let header = plan.header.like(row);
    let words = header.record.cells().filter(|cell| !cell::starts_with_number(cell));
    let labels: Vec<_> = words.filter_map(|cell| fields.label(cell)).collect();
    let (mut names_all, mut names_a_number, mut has_new_unit) = (true, false, false);
    for (field, column) in plan.used() {
        let by_position;
        let label = if fields.position(field).is_some() {
            let cell = header.record.cell(column.index).trim();
            let is_named = !plan.header.is_none() && is_same_name(cell, &column.name);
            by_position = is_named.then(|| fields.label_for(field, cell));
            by_position.as_ref()
        } else {
            labels.iter().filter(|label| label.field == field).max_by_key(|label| label.fit)
        };
        let unit = label.and_then(|label| label.unit.as_ref()?.as_ref().ok());
        names_all &= label.is_some();
        names_a_number |= label.is_some() && fields.infos[field].is_numeric();
        has_new_unit |= unit.is_some_and(|unit| Some(*unit) != column.unit);
    }
    let heads_another = |(field, column): (usize, &Column)| {
        let cell = header.record.cell(column.index).trim();
        let has_unit =
            |units: UnitReader<'_>| brackets(cell).any(|pair| units.apart(pair.inside).is_ok());
        cell.starts_with(char::is_alphabetic)
            && cell.len() <= MAX_TEXT
            && fields.units(field).is_some_and(has_unit)
    };
    let is_under_a_header = !plan.header.is_none();
    let is_header = names_a_number && (names_all || has_new_unit)
        || is_under_a_header && plan.used().any(heads_another);
    is_header.then_some(header)
}

/// `header`, unless the rows `below` show it to be a note among those of the old one.
pub(crate) fn over(header: Header, old: &Header, below: &[Record]) -> Option<Header> {
    let header = header.over(below);
    (header.is_borne_out(below) || !old.is_borne_out(below)).then_some(header)
}

fn is_same_name(cell: &str, header: &str) -> bool {
    let name = |text| key(brackets(text).last().map_or(text, |first| first.before));
    let is_a_name = (1..=MAX_TEXT).contains(&cell.len()) && header.len() <= MAX_TEXT;
    is_a_name && !cell::starts_with_number(cell) && name(cell).eq(name(header))
}
