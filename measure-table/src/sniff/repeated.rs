//! A header that comes again among the data, as it does where files were joined.

use measure_core::__private::table::{MAX_TEXT, TableField};

use super::label::HeaderLabel;
use crate::cell::{self, key};
use crate::layout::Layout;
use crate::options::Options;
use crate::split::pieces::pieces;
use crate::split::{Header, Record};
use crate::unit::UnitReader;

/// `row` as a header, if it names the used fields again, or it would mislead to read on under the
/// old one: it names several fields, gives one a unit, or heads a used column with any name and
/// unit.
///
/// It must name a numeric field, since any word may be a value of another.
pub(crate) fn in_row(row: &Record, layout: &Layout, options: &Options) -> Option<Header> {
    let (header, is_under_one) = (layout.header.like(row), !layout.header.is_none());
    let words = header.record.cells().filter(|cell| !cell::starts_with_number(cell));
    let labels = words.filter_map(|cell| HeaderLabel::of(cell, options));
    let mut labels: Vec<_> =
        labels.filter(|it| options.fields[it.field].position().is_none()).collect();
    let mut names_all = true;
    for (field, column) in options.fields.iter().zip(&layout.columns) {
        let Some(column) = column else { continue };
        let cell = header.cell(column.index);
        let is_a_name = is_under_one && cell.len() <= MAX_TEXT && !cell::starts_with_number(cell);
        let has_unit = |units: UnitReader<'_>| {
            cell.starts_with(char::is_alphabetic)
                && pieces(cell).iter().any(|it| it.is_bracketed && units.apart(it.text).is_ok())
        };
        if is_a_name && options.units(field).is_some_and(has_unit) {
            return Some(header);
        } else if is_a_name && field.position().is_some() && is_same_name(cell, &column.header) {
            labels.push(HeaderLabel::for_field(field, cell, options));
        }
        names_all &= labels.iter().any(|label| label.field == field.index);
    }
    let has_no_number = !header.record.cells().any(cell::is_number);
    let is_telling = |label: &HeaderLabel| {
        let old = layout.columns[label.field].as_ref().map(|it| it.unit.map(|(unit, _)| unit));
        let has_new_unit =
            label.known_unit().is_some_and(|unit| old.is_some_and(|it| it != Some(unit)));
        let is_no_note =
            has_no_number && is_under_one && (label.known_unit().is_some() || labels.len() > 1);
        options.infos[label.field].is_numeric() && (names_all || has_new_unit || is_no_note)
    };
    labels.iter().any(is_telling).then_some(header)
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
