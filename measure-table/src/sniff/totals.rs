//! Recognizes a row of totals at the end of the data, so that it is not read as data.
//!
//! Such a row either has a word such as `Total`, or starts with any word and has the sums of the
//! rows above it.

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

/// Running sums and other state for the rows under one header.
pub(crate) struct Totals {
    /// The columns that may hold a word for a total: all up to the last numeric field's column,
    /// except those that fill a text field. Each entry is the column's index, and whether the
    /// column fills a field.
    searched: Vec<(usize, bool)>,
    /// For each numeric field: its index, its column's index, and the sum so far. This is emptied
    /// when a row of data starts with a word, because a word then does not single out a total.
    sums: Vec<(usize, usize, f64)>,
    /// The number of rows of data so far.
    rows: u64,
    /// Whether some row has had no word for a total. Until then, such a word outside the first
    /// column may be an ordinary value of its column.
    has_plain_row: bool,
}

impl Totals {
    pub fn new(layout: &Layout) -> Self {
        let used = layout.columns.iter().enumerate().filter_map(|(i, it)| Some((i, it.as_ref()?)));
        let (numeric, text) = used.partition::<Vec<_>, _>(|(_, it)| it.field.is_numeric());
        let has = |columns: &[(_, &Column)], at| columns.iter().any(|(_, it)| it.index == at);
        let last = numeric.iter().map(|(_, it)| it.index).max().unwrap_or(0).min(MAX_SEARCHED);
        let searched = (0..=last).filter(|at| !has(&text, *at)).map(|at| (at, has(&numeric, at)));
        let has_sums =
            !has(&numeric, 0) && !writer::is_writer_header(&layout.header.record, layout.fields);
        let sums = numeric.iter().filter(|_| has_sums).map(|(field, it)| (*field, it.index, 0.0));
        Self { searched: searched.collect(), sums: sums.collect(), rows: 0, has_plain_row: false }
    }

    /// Whether `row` is a row of totals. If it is, the sums are reset.
    #[inline]
    pub fn is_total(
        &mut self,
        row: &Record,
        layout: &Layout,
        ahead: &mut Lookahead<impl Read>,
    ) -> bool {
        let starts_with_word = !self.sums.is_empty() && cell::is_word(row.cell(0));
        // With only one row above, equal numbers are a repeated value and not a sum.
        let is_sum = starts_with_word && self.rows > 1 && self.has_sums(row, layout);
        let word = self.find_word(row);
        self.has_plain_row |= word.is_none();
        let has_word = word.is_some_and(|column| column == 0 || self.has_plain_row);
        let is_total = (is_sum || has_word) && self.ends_before(ahead.peek_few(), layout);
        if is_total {
            self.sums.iter_mut().for_each(|(.., sum)| *sum = 0.0);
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
        for (field, column, sum) in &mut self.sums {
            *sum += number(*field, *column).unwrap_or(0.0);
        }
    }

    /// Whether each number in `row` is the sum of its column, and not all of those sums are zero.
    fn has_sums(&self, row: &Record, layout: &Layout) -> bool {
        let number = |at| Some(leading_number(row.cell(at).trim(), layout.mark)?.0.value);
        let mut pairs = self.sums.iter().filter_map(|&(_, at, sum)| Some((number(at)?, sum)));
        pairs.clone().all(|(number, sum)| (number - sum).abs() <= TOLERANCE * sum.abs())
            && pairs.any(|(_, sum)| sum != 0.0)
    }

    /// Returns the index of a column in which `row` has a word for a total. The search stops at the
    /// first number that fills a field.
    #[inline]
    fn find_word(&self, row: &Record) -> Option<usize> {
        for &(at, is_used) in &self.searched {
            let cell = row.cell(at);
            if is_used && cell::starts_with_number(cell) {
                break;
            } else if cell.as_bytes().first().is_none_or(u8::is_ascii_digit) {
                continue;
            }
            let word = cell.trim().trim_end_matches([':', '：', '.']);
            if is_a_total(word)
                || SUMMARIES.contains(word) && row.cells().take(at).all(str::is_empty)
            {
                return Some(at);
            }
        }
        None
    }

    /// Whether the data ends before the next `rows`. It does unless the first of them that is not
    /// another total fits the header and has a number in a used column.
    fn ends_before(&self, rows: &mut [Record], layout: &Layout) -> bool {
        let mut rows = rows.iter_mut().map(|row| (layout.header.align(row), &*row));
        rows.find(|(_, row)| self.find_word(row).is_none()).is_none_or(|(is_aligned, row)| {
            !is_aligned || !layout.columns().any(|it| cell::starts_with_number(row.cell(it.index)))
        })
    }
}

/// Whether `cell` has only words for a total: `Grand total`, `Summe gesamt` or `Total (2024)`, but
/// not `Sum Creek`.
#[inline]
fn is_a_total(cell: &str) -> bool {
    let first = &cell[..cell.bytes().position(|byte| byte == b' ').unwrap_or(0)];
    TOTALS.contains(cell)
        || TOTALS.contains(first) && cell::words(cell).all(|word| TOTALS.contains(word))
}
