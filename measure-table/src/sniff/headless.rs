//! Finds the separator of a table that has no header, by its first rows.

use measure_core::__private::table::TableField;
use measure_core::Error;

use crate::cell;
use crate::options::{ColumnOptions, Options};
use crate::split::{Header, Record, Sample, Separator};

/// The higher, the likelier that a separator is the table's. The fields are compared in order.
#[derive(PartialEq, PartialOrd)]
struct SeparatorScore {
    /// How many cells are there for their fields, and look like values of them.
    suited: usize,
    /// How many rows have the commonest width.
    even: usize,
    /// Whether the rows split at a character that numbers and sentences do not have.
    is_delimited: bool,
    is_all_values: bool,
}

pub(super) fn find(
    sample: &Sample,
    options: &Options,
    separators: impl Iterator<Item = Separator>,
) -> Result<Header, Error> {
    let (mut best, mut stopped_by) = (None::<(SeparatorScore, Header)>, None);
    for separator in separators {
        let (rows, error) = sample.records(separator, 1..u64::MAX, 16);
        let count = |width: usize| rows.iter().filter(|row| row.len() == width).count();
        let Some(width) = rows.iter().map(Record::len).max_by_key(|&width| (count(width), width))
        else {
            stopped_by = stopped_by.or(error);
            continue;
        };
        let is_value = |cell: &str| {
            cell::is_number(cell) || options.missing.has(cell) || is_quantity(cell, options)
        };
        let suits = |row: &Record, field: &ColumnOptions| {
            let column = field.position().filter(|column| *column < row.len());
            column.is_some_and(|at| !field.info.is_numeric() || is_value(row.cell(at).trim()))
        };
        let suited = |row| options.wanted().filter(|field| suits(row, field)).count();
        let score = SeparatorScore {
            suited: rows.iter().map(suited).sum(),
            even: count(width),
            is_delimited: width > 1 && !matches!(separator, Separator::Comma | Separator::Spaces),
            is_all_values: rows.iter().all(|row| row.cells().take(64).all(is_value)),
        };
        if best.as_ref().is_none_or(|(most, _)| score > *most) {
            best = Some((score, Header::none(separator, width)));
        }
    }
    match (best, stopped_by) {
        (Some((_, header)), _) => Ok(header),
        (None, Some(error)) => Err(error),
        // With no rows, any column will do.
        (None, None) => Ok(Header::none(Separator::Comma, usize::MAX)),
    }
}

fn is_quantity(cell: &str, options: &Options) -> bool {
    let is_of = |field: &ColumnOptions| field.info.is_quantity(cell, &options.parser);
    cell::starts_with_number(cell) && options.wanted().any(is_of)
}
