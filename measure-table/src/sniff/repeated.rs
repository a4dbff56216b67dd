//! Recognizes a header that appears again among the data, as it does where files were concatenated.
//! The new header may have other units, or another order of columns.
//!
//! [`crate::rows`] tries a row as a header only after it has failed as data: first with
//! [`parse_header`], and then with [`confirm_header`], which needs the rows below.

use measure_core::__private::table::{MAX_TEXT, TableField};

use super::label::HeaderLabel;
use crate::cell::{self, normalized};
use crate::layout::Layout;
use crate::options::Options;
use crate::split::pieces::split_at_brackets;
use crate::split::{Header, Record};
use crate::unit::UnitReader;

/// Returns `row` as a header, if it looks like one.
///
/// It does if it names all the used fields again. It also does if reading on under the old header
/// could give wrong values:
///
/// - the column of a field with a unit has any name with such a unit in brackets, as in `top (cm)`;
/// - the row names a field with a different unit than before;
/// - the table has a header, and the row has no number and names several fields, or one with a
///   unit.
///
/// The row must name a numeric field, except in the first case, because any word could be a value
/// of a text field.
pub(crate) fn parse_header(row: &Record, layout: &Layout, options: &Options) -> Option<Header> {
    let (header, table_has_header) =
        (layout.header.with_same_format(row), !layout.header.is_placeholder());
    let names = header.record.cells().filter(|cell| !cell::starts_with_number(cell));
    let labels = names.filter_map(|cell| HeaderLabel::parse(cell, options));
    // A field whose column was chosen by number is recognized below, by the old name of that
    // column.
    let mut labels: Vec<_> =
        labels.filter(|it| options.fields[it.field].given_index().is_none()).collect();
    let mut names_all = true;
    for (field, column) in options.fields.iter().zip(&layout.columns) {
        let Some(column) = column else { continue };
        let cell = header.cell(column.index);
        let is_a_name =
            table_has_header && cell.len() <= MAX_TEXT && !cell::starts_with_number(cell);
        let has_bracketed_unit = |reader: UnitReader<'_>| {
            cell.starts_with(char::is_alphabetic)
                && split_at_brackets(cell)
                    .iter()
                    .any(|it| it.is_bracketed && reader.parse_standalone(it.text).is_ok())
        };
        if is_a_name && options.unit_reader(field).is_some_and(has_bracketed_unit) {
            return Some(header);
        } else if is_a_name && field.given_index().is_some() && is_same_name(cell, &column.header) {
            labels.push(HeaderLabel::parse_for_field(field, cell, options));
        }
        names_all &= labels.iter().any(|label| label.field == field.index);
    }
    let has_no_number = !header.record.cells().any(cell::is_number);
    let is_evidence = |label: &HeaderLabel| {
        let old_column = layout.columns[label.field].as_ref();
        let has_new_unit = label.unambiguous_unit().is_some_and(|unit| {
            old_column.is_some_and(|old| old.unit.is_none_or(|(old_unit, _)| old_unit != unit))
        });
        let is_more_than_a_note = has_no_number
            && table_has_header
            && (label.unambiguous_unit().is_some() || labels.len() > 1);
        options.infos[label.field].is_numeric()
            && (names_all || has_new_unit || is_more_than_a_note)
    };
    labels.iter().any(is_evidence).then_some(header)
}

/// Returns `header`, unless the rows `below` fit the `old` header and not this one. The row is then
/// only a note among the data.
pub(crate) fn confirm_header(header: Header, old: &Header, below: &[Record]) -> Option<Header> {
    let header = header.detect_alignment(below);
    (header.fits_rows(below) || !old.fits_rows(below)).then_some(header)
}

/// Whether `cell` and `header` have the same name before any brackets.
fn is_same_name(cell: &str, header: &str) -> bool {
    let name = |text| {
        split_at_brackets(text).first().filter(|it| !it.is_bracketed).map_or("", |it| it.text)
    };
    !cell.is_empty() && normalized(name(cell)).eq(normalized(name(header)))
}
