//! A row of totals, which is no data.

use measure_core::__private::table::TableField;

use crate::cell;
use crate::heading::{Column, Fields, Plan};
use crate::split::Record;

#[rustfmt::skip]
const WORDS: &[&str] = &[
    "total", "totals", "grand total", "subtotal", "sum", "summary", "average", "avg", "mean", "median",
    "min", "minimum", "max", "maximum", "std dev", "stdev",
];

/// Whether the whole first cell is a word for a total, and fills no field of text.
#[inline]
pub(crate) fn is_headed_so(row: &Record, plan: &Plan, fields: &Fields) -> bool {
    let first = row.cell(0);
    let is_word = || {
        let first = first.trim().trim_end_matches(':');
        cell::is_among(first, WORDS)
    };
    let is_text = || {
        plan.used().any(|(field, column)| column.index == 0 && !fields.infos[field].is_numeric())
    };
    !first.starts_with(|c: char| c.is_ascii_digit()) && is_word() && !is_text()
}

/// Whether the data ends before these rows: the first that is no further total has no numbers.
pub(crate) fn ends_before(rows: &mut [Record], plan: &Plan, fields: &Fields) -> bool {
    let mut rows = rows.iter_mut().map(|row| (plan.header.aligns(row), &*row));
    rows.find(|(_, row)| !is_headed_so(row, plan, fields)).is_none_or(|(is_aligned, row)| {
        let has_number =
            |(_, column): (_, &Column)| cell::starts_with_number(row.cell(column.index));
        !is_aligned || !plan.used().any(has_number)
    })
}
