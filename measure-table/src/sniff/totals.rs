//! Recognizes a row of totals at the end of the data, so that [`crate::rows`] can report it as an
//! error and not read it as data.
//!
//! Such a row either has a word such as `Total` or `Average`, or starts with any word and has the
//! sums of the rows above it.

use std::io::Read;

use measure_core::__private::table::{TableField, leading_number};

use super::words::{SUMMARIES, TOTALS};
use crate::layout::{Column, Layout};
use crate::split::{Lookahead, Record};
use crate::{cell, writer};

/// The relative error allowed in a sum, since the rows may have been rounded after they were added
/// up.
const TOLERANCE: f64 = 1e-3;
/// The index of the last column that is searched for a word such as `Total`.
const MAX_SEARCHED: usize = 64;

/// A column that may hold a word for a total.
struct SearchedColumn {
    index: usize,
    is_numeric_field: bool,
}

/// The sum so far of one numeric field, in the unit of its column.
struct RunningSum {
    field: usize,
    column: usize,
    value: f64,
}

/// Running sums and other state for the rows under one header.
pub(crate) struct Totals {
    /// All columns up to the last numeric field's, except those that fill a text field.
    searched: Vec<SearchedColumn>,
    /// The sum of each numeric field. This is empty if sums cannot single out a total: the first
    /// column is a numeric field's and so has no room for a word, the table is the writer's, or a
    /// row of data has started with a word too.
    sums: Vec<RunningSum>,
    /// The number of rows of data so far.
    rows: u64,
    /// Whether some row has had no word for a total. Until then, such a word outside the first
    /// column may be an ordinary value, as in a column that says `Total` in every row.
    has_row_without_word: bool,
}

impl Totals {
    pub fn new(layout: &Layout) -> Self {
        let used = layout.columns.iter().enumerate().filter_map(|(i, it)| Some((i, it.as_ref()?)));
        let (numeric, text) = used.partition::<Vec<_>, _>(|(_, it)| it.field.is_numeric());
        let contains = |columns: &[(_, &Column)], at| columns.iter().any(|(_, it)| it.index == at);
        let last = numeric.iter().map(|(_, it)| it.index).max().unwrap_or(0).min(MAX_SEARCHED);
        let searched = (0..=last).filter(|at| !contains(&text, *at));
        let searched = searched
            .map(|index| SearchedColumn { index, is_numeric_field: contains(&numeric, index) });
        let keeps_sums = !contains(&numeric, 0)
            && !writer::is_writer_header(&layout.header.record, layout.fields);
        let sums = numeric.iter().filter(|_| keeps_sums);
        let sums =
            sums.map(|(field, it)| RunningSum { field: *field, column: it.index, value: 0.0 });
        Self {
            searched: searched.collect(),
            sums: sums.collect(),
            rows: 0,
            has_row_without_word: false,
        }
    }

    /// Returns whether `row` is a row of totals, and updates the state: a total resets the sums to
    /// zero, and any other row that starts with a word ends the summing.
    #[inline]
    pub fn check_row(
        &mut self,
        row: &Record,
        layout: &Layout,
        ahead: &mut Lookahead<impl Read>,
    ) -> bool {
        let starts_with_word = !self.sums.is_empty() && cell::is_word(row.cell(0));
        // With only one row above, equal numbers are a repeated value and not a sum.
        let is_sum = starts_with_word && self.rows > 1 && self.equals_sums(row, layout);
        let word_column = self.find_word(row);
        self.has_row_without_word |= word_column.is_none();
        let has_word = word_column.is_some_and(|column| column == 0 || self.has_row_without_word);
        let is_total = (is_sum || has_word) && self.data_ends_before(ahead.peek_few(), layout);
        if is_total {
            self.sums.iter_mut().for_each(|sum| sum.value = 0.0);
        } else if starts_with_word {
            self.sums.clear();
        }
        is_total
    }

    /// Adds a row of data to the sums. `number` takes the indices of a field and its column, and
    /// returns the number in that cell.
    #[inline]
    pub fn add(&mut self, mut number: impl FnMut(usize, usize) -> Option<f64>) {
        self.rows += 1;
        for sum in &mut self.sums {
            sum.value += number(sum.field, sum.column).unwrap_or(0.0);
        }
    }

    /// Whether each number in `row` is the sum of its column, and not all of those sums are zero.
    fn equals_sums(&self, row: &Record, layout: &Layout) -> bool {
        let number = |at| Some(leading_number(row.cell(at).trim(), layout.mark)?.0.value);
        let mut pairs = self.sums.iter().filter_map(|sum| Some((number(sum.column)?, sum.value)));
        pairs.clone().all(|(number, sum)| (number - sum).abs() <= TOLERANCE * sum.abs())
            && pairs.any(|(_, sum)| sum != 0.0)
    }

    /// Returns the index of a column in which `row` has a word for a total. The search stops at the
    /// first number that fills a field.
    #[inline]
    fn find_word(&self, row: &Record) -> Option<usize> {
        for &SearchedColumn { index: at, is_numeric_field } in &self.searched {
            let cell = row.cell(at);
            if is_numeric_field && cell::starts_with_number(cell) {
                break;
            } else if cell.as_bytes().first().is_none_or(u8::is_ascii_digit) {
                continue;
            }
            let word = cell.trim().trim_end_matches([':', '：', '.']);
            if is_word_for_total(word)
                || SUMMARIES.contains(word) && row.cells().take(at).all(str::is_empty)
            {
                return Some(at);
            }
        }
        None
    }

    /// Whether the data ends before the next `rows`. It does unless the first of them that is not
    /// another total fits the header and has a number in a used column.
    fn data_ends_before(&self, rows: &mut [Record], layout: &Layout) -> bool {
        let mut rows = rows.iter_mut().map(|row| (layout.header.align(row), &*row));
        rows.find(|(_, row)| self.find_word(row).is_none()).is_none_or(|(is_aligned, row)| {
            !is_aligned || !layout.columns().any(|it| cell::starts_with_number(row.cell(it.index)))
        })
    }
}

/// Whether `cell` has only words for a total: `Grand total`, `Summe gesamt` or `Total (2024)`, but
/// not `Sum Creek`.
#[inline]
fn is_word_for_total(cell: &str) -> bool {
    // This is empty if there is no space. Testing it first spares most cells the split into words.
    let first_word = &cell[..cell.bytes().position(|byte| byte == b' ').unwrap_or(0)];
    TOTALS.contains(cell)
        || TOTALS.contains(first_word) && cell::words(cell).all(|word| TOTALS.contains(word))
}
