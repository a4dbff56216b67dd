//! Tables whose cells are set apart by spaces.

use std::ops::Range;
use std::vec::Vec;

use super::records::Record;

/// Splits the line at each run of at least `gap` spaces, outside quotes. What is in brackets
/// stays with the cell before it, unless all the cells are in brackets.
pub(super) fn split(record: &mut Record, gap: usize) {
    record.cells.clear();
    let text = record.text.as_str();
    let mut rest = text.trim_start();
    // The mark of a header that is also a comment is no cell.
    rest = rest.strip_prefix("# ").map_or(rest, str::trim_start);
    let is_all_brackets = rest.starts_with(['(', '[']);
    while let Some(first) = rest.chars().next() {
        let start = text.len() - rest.len();
        let closing = |mark: char| rest[1..].find(mark).map(|at| at + 2);
        let enclosed = match first {
            '"' => closing('"'),
            '(' => closing(')'),
            '[' => closing(']'),
            _ => None,
        };
        let from = enclosed.unwrap_or(0);
        let len = from + rest[from..].find([' ', '\t']).unwrap_or(rest.len() - from);
        let is_bracket = matches!(first, '(' | '[') && !is_all_brackets;
        let is_close = |last: &Range<usize>| {
            text[last.end..start].bytes().all(|b| b == b' ')
                && start - last.end < gap.max(1 + usize::from(is_bracket))
        };
        match record.cells.last_mut() {
            Some(last) if is_close(last) => last.end = start + len,
            _ if first == '"' && enclosed == Some(len) => {
                record.cells.push(start + 1..start + len - 1)
            }
            _ => record.cells.push(start..start + len),
        }
        rest = rest[len..].trim_start();
        // Without its mate, every later bracket would search to the end of the line again.
        if enclosed.is_none() && matches!(first, '"' | '(' | '[') && !rest.is_empty() {
            record.cells.push(text.len() - rest.len()..text.len());
            break;
        }
    }
}

/// Where each cell stands on its line, counted in characters.
fn spans(record: &Record) -> Vec<Range<usize>> {
    let (mut bytes, mut chars) = (0, 0);
    let mut count_to = |end: usize| {
        (chars, bytes) = (chars + record.text[bytes..end].chars().count(), end);
        chars
    };
    record.cells.iter().map(|cell| count_to(cell.start)..count_to(cell.end)).collect()
}

/// The column of each cell, if each stands under one header, and no two under the same.
///
/// A number must also start or end where its header does, which one that was cut short does not.
fn columns(record: &Record, header: &Record) -> Option<Vec<usize>> {
    let headers = spans(header);
    let column_of = |(span, cell): (Range<usize>, &str)| {
        let column = headers.partition_point(|above| above.end <= span.start);
        let above = headers.get(column).filter(|above| above.start < span.end)?;
        let is_alone = headers.get(column + 1).is_none_or(|next| span.end <= next.start);
        let is_flush = above.start == span.start || above.end == span.end;
        (is_alone && (is_flush || cell.contains(char::is_alphabetic))).then_some(column)
    };
    let columns: Vec<_> =
        spans(record).into_iter().zip(record.cells()).map(column_of).collect::<Option<_>>()?;
    (columns.is_sorted_by(|a, b| a < b) && !record.text.contains('\t')).then_some(columns)
}

/// Whether the first full rows, of which there must be one, stand under their headers.
pub(super) fn is_aligned(header: &Record, below: &[Record], gap: usize) -> bool {
    let rows = below.iter().take(16).cloned().map(|mut record| {
        split(&mut record, gap);
        record
    });
    let mut full = rows.filter(|record| record.len() == header.len()).peekable();
    header.text.contains("  ")
        && full.peek().is_some()
        && full.all(|record| columns(&record, header).is_some())
}

/// Gives a short row an empty cell under each header that has none, and says whether it could.
pub(super) fn place(record: &mut Record, header: &Record) -> bool {
    let Some(columns) = columns(record, header) else { return false };
    let mut cells = std::vec![0..0; header.len()];
    for (column, cell) in columns.into_iter().zip(&record.cells) {
        cells[column] = cell.clone();
    }
    record.cells = cells;
    true
}
