//! A header that comes again among the data, as it does where files were joined.

use measure_core::__private::table::{MAX_TEXT, TableField};

use super::label::Label;
use crate::cell::{self, key};
use crate::layout::Layout;
use crate::options::Options;
use crate::split::pieces::pieces;
use crate::split::{Header, Record};
use crate::unit::UnitReader;

/// `row` as a header, if it names the used fields again, gives one of them another unit, or
/// heads one's column with another name and a unit.
///
/// It must name a numeric field, since any word may be a value of another.
pub(crate) fn in_row(row: &Record, layout: &Layout, options: &Options) -> Option<Header> {
    let (header, is_under_one) = (layout.header.like(row), !layout.header.is_none());
    let words = header.record.cells().filter(|cell| !cell::starts_with_number(cell));
    let labels: Vec<_> = words.filter_map(|cell| Label::of(cell, options)).collect();
    let (mut names_all, mut names_a_number, mut has_new_unit) = (true, false, false);
    for (field, column) in options.fields.iter().zip(&layout.columns) {
        let Some(column) = column else { continue };
        let (cell, by_position) = (header.cell(column.index), field.position().is_some());
        let is_unit = |units: UnitReader<'_>| {
            pieces(cell).iter().any(|it| it.is_bracketed && units.apart(it.text).is_ok())
        };
        let is_a_name = is_under_one && cell.len() <= MAX_TEXT && !cell::starts_with_number(cell);
        if is_a_name
            && cell.starts_with(char::is_alphabetic)
            && options.units(field).is_some_and(is_unit)
        {
            return Some(header);
        }
        let is_named = by_position && is_a_name && is_same_name(cell, &column.header);
        let own = is_named.then(|| Label::for_field(field, cell, options));
        let named = labels.iter().filter(|label| label.field == field.index && !by_position);
        let label = own.as_ref().or_else(|| named.max_by_key(|label| label.fit));
        let unit = label.and_then(|label| label.known_unit());
        names_all &= label.is_some();
        names_a_number |= label.is_some() && field.info.is_numeric();
        has_new_unit |= unit.is_some() && unit != column.unit.map(|(unit, _)| unit);
    }
    (names_a_number && (names_all || has_new_unit)).then_some(header)
}

/// `header`, unless the rows `below` show it to be a note among those of the `old` one.
pub(crate) fn over(header: Header, old: &Header, below: &[Record]) -> Option<Header> {
    let header = header.over(below);
    (header.fits(below) || !old.fits(below)).then_some(header)
}

fn is_same_name(cell: &str, header: &str) -> bool {
    let name = |text| pieces(text).first().filter(|it| !it.is_bracketed).map_or("", |it| it.text);
    !cell.is_empty() && key(name(cell)).eq(key(name(header)))
}
