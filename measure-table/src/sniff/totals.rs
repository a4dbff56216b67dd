//! A row of totals, which is no data.

use std::io::Read;

use measure_core::__private::table::{TableField, leading_number, plain_number};

use super::words::{SUMMARIES, TOTALS};
use crate::layout::Layout;
use crate::options::Options;
use crate::split::{Ahead, Record};
use crate::{cell, writer};

/// A sum may be this far off, relatively, since the rows may have been rounded after it was taken.
const TOLERANCE: f64 = 1e-3;

/// Follows the rows under one header, to tell a last row that sums them up.
pub(crate) struct Totals {
    /// For each column up to the last used number, whether its field is numeric, if it has one.
    is_numeric: Vec<Option<bool>>,
    /// Each numeric column and its sum. It is emptied by a row of data that starts with a word.
    sums: Vec<(usize, f64)>,
    /// How many rows of data there have been.
    rows: u64,
}

impl Totals {
    pub fn new(layout: &Layout) -> Self {
        let numeric = layout.columns().filter(|it| it.field.is_numeric()).map(|it| it.index);
        let columns = numeric.clone().max().map_or(1, |last| last.saturating_add(1));
        let field_of = |index| layout.columns().find(|it| it.index == index).map(|it| it.field);
        let is_numeric = (0..columns.min(layout.header.width).min(64))
            .map(|at| field_of(at).map(TableField::is_numeric));
        let is_numeric: Vec<_> = is_numeric.collect();
        let has_no_sums = is_numeric.first() == Some(&Some(true))
            || writer::writes(&layout.header.record, layout.fields);
        let sums = numeric.filter(|_| !has_no_sums).map(|index| (index, 0.0)).collect();
        Self { is_numeric, sums, rows: 0 }
    }

    /// Whether `row` is one of totals. If it is not, it counts towards them.
    #[inline]
    pub fn is_total(
        &mut self,
        row: &Record,
        layout: &Layout,
        options: &Options,
        ahead: &mut Ahead<impl Read>,
    ) -> bool {
        let number = |column| number(row.cell(column), layout, options);
        let starts_with_word = !self.sums.is_empty() && cell::is_word(row.cell(0));
        let is_sum = |&(column, sum): &(usize, f64)| {
            number(column).map(|number| ((number - sum).abs() <= TOLERANCE * sum.abs(), sum != 0.0))
        };
        let has_sums = || {
            let mut sums = self.sums.iter().filter_map(is_sum);
            // A row that repeats the only other is no sum.
            self.rows > 1
                && sums.clone().all(|(is_equal, _)| is_equal)
                && sums.any(|(_, is_nonzero)| is_nonzero)
        };
        if (self.has_word(row) || starts_with_word && has_sums())
            && self.ends_before(ahead.few(), layout)
        {
            self.sums.iter_mut().for_each(|(_, sum)| *sum = 0.0);
            return true;
        } else if starts_with_word {
            self.sums.clear();
        }
        self.sums.iter_mut().for_each(|(column, sum)| *sum += number(*column).unwrap_or(0.0));
        self.rows += 1;
        false
    }

    /// Whether a cell before the first used number is a word for a total, and fills no field of text.
    #[inline]
    fn has_word(&self, row: &Record) -> bool {
        // With no data above it, a `Total` in a later column is one of that column's values.
        let columns =
            self.is_numeric.iter().enumerate().take(if self.rows > 0 { usize::MAX } else { 1 });
        let mut is_first = true;
        for (column, is_numeric) in columns {
            let cell = row.cell(column);
            if cell::starts_with_number(cell) {
                if *is_numeric == Some(true) {
                    break;
                }
            } else if *is_numeric != Some(false) {
                let word = cell.trim().trim_end_matches([':', '：', '.']);
                if !word.is_empty() && (TOTALS.has(word) || is_first && SUMMARIES.has(word)) {
                    return true;
                }
            }
            is_first = is_first && cell.trim().is_empty();
        }
        false
    }

    /// Whether the data ends before `rows`: the first that is no further total has no numbers.
    fn ends_before(&self, rows: &mut [Record], layout: &Layout) -> bool {
        let mut rows = rows.iter_mut().map(|row| (layout.header.aligns(row), &*row));
        rows.find(|(_, row)| !self.has_word(row)).is_none_or(|(is_aligned, row)| {
            !is_aligned || !layout.columns().any(|it| cell::starts_with_number(row.cell(it.index)))
        })
    }
}

/// The number that `cell` starts with, unless it marks a missing value.
#[inline]
fn number(cell: &str, layout: &Layout, options: &Options) -> Option<f64> {
    let number = match plain_number(cell, layout.mark) {
        Some((number, rest)) if matches!(rest.as_bytes(), [] | [b' ', b'A'..=0xff, ..]) => number,
        _ => leading_number(cell.trim(), layout.mark)?.0.value,
    };
    (!options.missing.may_have(cell, number)).then_some(number)
}
