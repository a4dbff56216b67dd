//! Tables whose cells are set apart by spaces.

use std::ops::Range;

use super::record::Record;

/// Splits the line at each run of at least `gap` spaces, outside quotes. What is in brackets
/// stays with the cell before it, unless all the cells are in brackets.
pub(super) fn split(record: &mut Record, gap: usize) {
    record.cells.clear();
    record.columns.clear();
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

/// Where the headers of a table stand whose cells are under them, so that a blank one can be told.
#[derive(Clone)]
pub(super) struct Ruler(Vec<Range<usize>>);

impl Ruler {
    /// `None` unless half of the first full rows, and at least one, stand under their headers.
    pub fn of(header: &Record, below: &[Record], gap: usize) -> Option<Self> {
        let ruler = header.text.contains("  ").then(|| Self(spans(header)))?;
        let rows = below.iter().take(16).cloned().map(|mut record| {
            split(&mut record, gap);
            record
        });
        let full: Vec<_> = rows.filter(|record| record.len() == header.len()).collect();
        let aligned = full.iter().filter(|row| ruler.columns(row).is_some()).count();
        (aligned > 0 && 2 * aligned >= full.len()).then_some(ruler)
    }

    /// Puts each cell of a short row under its header, and says whether it could.
    pub fn place(&self, record: &mut Record) -> bool {
        self.columns(record).map(|columns| record.columns = columns).is_some()
    }

    /// The column of each cell, if each stands under one header, and no two under the same.
    ///
    /// A number must also start or end where its header does, which one that was cut short does
    /// not.
    fn columns(&self, record: &Record) -> Option<Vec<usize>> {
        let column_of = |(span, cell): (Range<usize>, &str)| {
            let column = self.0.partition_point(|above| above.end <= span.start);
            let above = self.0.get(column).filter(|above| above.start < span.end)?;
            let is_alone = self.0.get(column + 1).is_none_or(|next| span.end <= next.start);
            let is_flush = above.start == span.start || above.end == span.end;
            (is_alone && (is_flush || cell.contains(char::is_alphabetic))).then_some(column)
        };
        let columns: Vec<_> =
            spans(record).into_iter().zip(record.cells()).map(column_of).collect::<Option<_>>()?;
        (columns.is_sorted_by(|a, b| a < b) && !record.text.contains('\t')).then_some(columns)
    }
}
