//! Finds the separator of a table that has no header, by trying each separator on the first rows.
//! [`super::search`] calls it when the caller has chosen every column by number and set no
//! `header_line`.

use measure_core::__private::table::TableField;
use measure_core::Error;

use crate::cell;
use crate::options::{ColumnOptions, Options};
use crate::split::{Header, Record, Sample, Separator};

/// How well a separator fits the first rows. Higher is better, and the fields are compared in
/// order.
#[derive(PartialEq, PartialOrd)]
struct SeparatorScore {
    /// The number of chosen cells that exist and look like values for their fields.
    valid_cells: usize,
    /// The number of rows that have the most common number of cells.
    rows_of_same_width: usize,
    /// Whether the rows split at a semicolon, tab or pipe. These are better evidence than commas
    /// and spaces, which also occur in numbers and sentences.
    is_delimited: bool,
    /// Whether every cell is a number, a quantity or a missing value.
    is_all_values: bool,
}

/// Returns a placeholder header with the best of `separators` and the table's width.
pub(super) fn find(
    sample: &Sample,
    options: &Options,
    separators: impl Iterator<Item = Separator>,
) -> Result<Header, Error> {
    let (mut best, mut split_error) = (None::<(SeparatorScore, Header)>, None);
    for separator in separators {
        let (rows, error) = sample.records_and_error(separator, 1..u64::MAX, 16);
        let count = |width: usize| rows.iter().filter(|row| row.len() == width).count();
        let Some(width) = rows.iter().map(Record::len).max_by_key(|&width| (count(width), width))
        else {
            split_error = split_error.or(error);
            continue;
        };
        let is_value = |cell: &str| {
            cell::is_number(cell) || options.missing.matches(cell) || is_quantity(cell, options)
        };
        let is_valid_for = |row: &Record, field: &ColumnOptions| {
            let column = field.given_index().filter(|column| *column < row.len());
            column.is_some_and(|at| !field.info.is_numeric() || is_value(row.cell(at).trim()))
        };
        let count_valid =
            |row| options.fields_to_read().filter(|field| is_valid_for(row, field)).count();
        let score = SeparatorScore {
            valid_cells: rows.iter().map(count_valid).sum(),
            rows_of_same_width: count(width),
            is_delimited: width > 1 && !matches!(separator, Separator::Comma | Separator::Spaces),
            is_all_values: rows.iter().all(|row| row.cells().take(64).all(is_value)),
        };
        if best.as_ref().is_none_or(|(best_score, _)| score > *best_score) {
            best = Some((score, Header::placeholder(separator, width)));
        }
    }
    match (best, split_error) {
        (Some((_, header)), _) => Ok(header),
        (None, Some(error)) => Err(error),
        // The table has no rows, so accept any column number.
        (None, None) => Ok(Header::placeholder(Separator::Comma, usize::MAX)),
    }
}

/// Whether `cell` is a number with a unit that suits some field, such as `5 m/s`.
fn is_quantity(cell: &str, options: &Options) -> bool {
    let suits = |field: &ColumnOptions| field.info.is_quantity(cell, &options.parser);
    cell::starts_with_number(cell) && options.fields_to_read().any(suits)
}
