//! Splits the rows of a table whose cells are separated by spaces, and finds the blank cells in
//! such a table from the positions of the others.

use std::ops::Range;

use super::record::Record;

/// Splits the text of `record` into cells at each tab and each run of at least `gap` spaces, except
/// inside quotes or brackets.
///
/// Brackets after a single space belong to the cell before them, as in `air (°F)`, unless the line
/// starts with a bracket, as a row of units may.
pub(super) fn split(record: &mut Record, gap: usize) {
    record.cells.clear();
    record.columns.clear();
    let text = record.text.as_str();
    let mut rest = text.trim_start();
    // A header may be written as a comment. Its `#` is not a cell.
    rest = rest.strip_prefix("# ").map_or(rest, str::trim_start);
    let starts_with_bracket = rest.starts_with(['(', '[']);
    while let Some(first) = rest.chars().next() {
        let start = text.len() - rest.len();
        // The length of the text from the opening quote or bracket through the closing `mark`.
        let len_through = |mark: char| rest[1..].find(mark).map(|at| at + 2);
        let enclosed_len = match first {
            '"' => len_through('"'),
            '(' => len_through(')'),
            '[' => len_through(']'),
            _ => None,
        };
        let from = enclosed_len.unwrap_or(0);
        let len = from + rest[from..].find([' ', '\t']).unwrap_or(rest.len() - from);
        let is_attached_bracket = matches!(first, '(' | '[') && !starts_with_bracket;
        // Whether this word is part of the `last` cell. A bracket needs two spaces to start a cell,
        // even if `gap` is 1.
        let continues = |last: &Range<usize>| {
            text[last.end..start].bytes().all(|b| b == b' ')
                && start - last.end < gap.max(1 + usize::from(is_attached_bracket))
        };
        match record.cells.last_mut() {
            Some(last) if continues(last) => last.end = start + len,
            _ if first == '"' && enclosed_len == Some(len) => {
                record.cells.push(start + 1..start + len - 1)
            }
            _ => record.cells.push(start..start + len),
        }
        rest = rest[len..].trim_start();
        // After an unclosed quote or bracket, the rest of the line is one cell. Otherwise each
        // later bracket would search to the end of the line again, in quadratic time.
        if enclosed_len.is_none() && matches!(first, '"' | '(' | '[') && !rest.is_empty() {
            record.cells.push(text.len() - rest.len()..text.len());
            break;
        }
    }
}

/// Returns the range that each cell covers on its line, counted in characters.
fn spans(record: &Record) -> Vec<Range<usize>> {
    let (mut bytes, mut chars) = (0, 0);
    let mut count_to = |end: usize| {
        (chars, bytes) = (chars + record.text[bytes..end].chars().count(), end);
        chars
    };
    record.cells.iter().map(|cell| count_to(cell.start)..count_to(cell.end)).collect()
}

/// The range of characters that each header covers on its line. If a row leaves a cell blank, these
/// show which columns its other cells are in.
#[derive(Clone)]
pub(super) struct HeaderSpans {
    spans: Vec<Range<usize>>,
}

impl HeaderSpans {
    /// Returns the spans of `header` if the table is aligned. The header must have two spaces in a
    /// row somewhere. And of the first rows `below` that have a cell for every column, at least
    /// half, and at least one, must line up with the header.
    pub fn detect(header: &Record, below: &[Record], gap: usize) -> Option<Self> {
        let header_spans = header.text.contains("  ").then(|| Self { spans: spans(header) })?;
        let rows = below.iter().take(16).cloned().map(|mut record| {
            split(&mut record, gap);
            record
        });
        let full: Vec<_> = rows.filter(|record| record.len() == header.len()).collect();
        let aligned = full.iter().filter(|row| header_spans.columns(row).is_some()).count();
        (aligned > 0 && 2 * aligned >= full.len()).then_some(header_spans)
    }

    /// Assigns each cell of a short row to the column that it is under. Returns whether that
    /// succeeded.
    pub fn assign_columns(&self, record: &mut Record) -> bool {
        self.columns(record).map(|columns| record.columns = columns).is_some()
    }

    /// Returns the column index of each cell, if each cell is under exactly one header and no two
    /// are under the same.
    ///
    /// A cell with no letters must also start or end where its header does. That rules out a
    /// right-aligned `1800` that a truncated line has cut to `18`. A row with a tab never lines up,
    /// since the width of a tab is unknown.
    fn columns(&self, record: &Record) -> Option<Vec<usize>> {
        let column_of = |(span, cell): (Range<usize>, &str)| {
            let column = self.spans.partition_point(|above| above.end <= span.start);
            let above = self.spans.get(column).filter(|above| above.start < span.end)?;
            let is_alone = self.spans.get(column + 1).is_none_or(|next| span.end <= next.start);
            let is_flush = above.start == span.start || above.end == span.end;
            (is_alone && (is_flush || cell.contains(char::is_alphabetic))).then_some(column)
        };
        let columns: Vec<_> =
            spans(record).into_iter().zip(record.cells()).map(column_of).collect::<Option<_>>()?;
        (columns.is_sorted_by(|a, b| a < b) && !record.text.contains('\t')).then_some(columns)
    }
}
