//! A row of totals, which is no data.

use std::io::Read;

use measure_core::__private::table::{TableField, leading_number};

use super::words::{SUMMARIES, TOTALS};
use crate::layout::{Column, Layout};
use crate::split::{Ahead, Record};
use crate::{cell, writer};

/// A sum may be this far off, relatively, since the rows may have been rounded after it was taken.
const TOLERANCE: f64 = 1e-3;
/// The last column that is searched for a word, counted from 0.
const MAX_SEARCHED: usize = 64;

/// Follows the rows under one header, to tell a last row that sums them up.
pub(crate) struct Totals {
    /// The columns that may have the word: up to the last used number, but for those of text. With
    /// each is whether it fills a field.
    searched: Vec<(usize, bool)>,
    /// Each numeric field, its column and its sum. A row of data that starts with a word empties
    /// it.
    sums: Vec<(usize, usize, f64)>,
    /// How many rows of data there have been.
    rows: u64,
    /// Whether some row had no word for a total. Until one has, the word may be a column's value.
    has_plain_row: bool,
}

impl Totals {
    pub fn new(layout: &Layout) -> Self {
        let used = layout.columns.iter().enumerate().filter_map(|(i, it)| Some((i, it.as_ref()?)));
        let (numeric, text) = used.partition::<Vec<_>, _>(|(_, it)| it.field.is_numeric());
        let has = |columns: &[(_, &Column)], at| columns.iter().any(|(_, it)| it.index == at);
        let last = numeric.iter().map(|(_, it)| it.index).max().unwrap_or(0).min(MAX_SEARCHED);
        let searched = (0..=last).filter(|at| !has(&text, *at)).map(|at| (at, has(&numeric, at)));
        let has_sums = !has(&numeric, 0) && !writer::writes(&layout.header.record, layout.fields);
        let sums = numeric.iter().filter(|_| has_sums).map(|(field, it)| (*field, it.index, 0.0));
        Self { searched: searched.collect(), sums: sums.collect(), rows: 0, has_plain_row: false }
    }

    /// Whether `row` is one of totals. The sums then start again.
    #[inline]
    pub fn is_total(
        &mut self,
        row: &Record,
        layout: &Layout,
        ahead: &mut Ahead<impl Read>,
    ) -> bool {
        let starts_with_word = !self.sums.is_empty() && cell::is_word(row.cell(0));
        // A row that repeats the only other is no sum.
        let is_sum = starts_with_word && self.rows > 1 && self.has_sums(row, layout);
        let word = self.find_word(row);
        self.has_plain_row |= word.is_none();
        let has_word = word.is_some_and(|column| column == 0 || self.has_plain_row);
        let is_total = (is_sum || has_word) && self.ends_before(ahead.few(), layout);
        if is_total {
            self.sums.iter_mut().for_each(|(.., sum)| *sum = 0.0);
        } else if starts_with_word {
            self.sums.clear();
        }
        is_total
    }

    /// Counts a row of data. `number` gives that of a field in a column.
    #[inline]
    pub fn add(&mut self, mut number: impl FnMut(usize, usize) -> Option<f64>) {
        self.rows += 1;
        for (field, column, sum) in &mut self.sums {
            *sum += number(*field, *column).unwrap_or(0.0);
        }
    }

    fn has_sums(&self, row: &Record, layout: &Layout) -> bool {
        let number = |at| Some(leading_number(row.cell(at).trim(), layout.mark)?.0.value);
        let mut pairs = self.sums.iter().filter_map(|&(_, at, sum)| Some((number(at)?, sum)));
        pairs.clone().all(|(number, sum)| (number - sum).abs() <= TOLERANCE * sum.abs())
            && pairs.any(|(_, sum)| sum != 0.0)
    }

    /// A column before the first used number that has a word for a total, and fills no field of
    /// text.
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
            if is_a_total(word) || SUMMARIES.has(word) && row.cells().take(at).all(str::is_empty) {
                return Some(at);
            }
        }
        None
    }

    /// Whether the data ends before `rows`: the first that is no further total has no numbers.
    fn ends_before(&self, rows: &mut [Record], layout: &Layout) -> bool {
        let mut rows = rows.iter_mut().map(|row| (layout.header.aligns(row), &*row));
        rows.find(|(_, row)| self.find_word(row).is_none()).is_none_or(|(is_aligned, row)| {
            !is_aligned || !layout.columns().any(|it| cell::starts_with_number(row.cell(it.index)))
        })
    }
}

/// `Grand total`, `Summe gesamt` or `Total (2024)`, but not `Sum Creek`.
#[inline]
fn is_a_total(cell: &str) -> bool {
    let first = &cell[..cell.bytes().position(|byte| byte == b' ').unwrap_or(0)];
    TOTALS.has(cell) || TOTALS.has(first) && cell::words(cell).all(|word| TOTALS.has(word))
}
