//! Makes every guess about a table, and records the results in a [`Layout`].
//!
//! [`open`] runs these steps on the start of the table:
//!
//! - [`encoding`] chooses how to decode the bytes.
//! - [`search`] finds the separator and the header, using [`label`] to match each cell to a field.
//! - [`columns`] chooses a column for each field.
//! - [`heading_rows`] finds a row of units, and other rows next to the header that are not data.
//! - [`mod@unit`] decides the unit of each column.
//!
//! Three more modules look at later rows too: [`decimal`] finds the decimal mark, [`totals`]
//! recognizes a row of totals, and [`repeated`] recognizes a repeated header.

mod columns;
mod decimal;
mod encoding;
mod heading_rows;
mod headless;
mod label;
pub(crate) mod repeated;
mod search;
mod totals;
mod unit;
mod words;

pub(crate) use decimal::MarkSearch;
pub(crate) use totals::Totals;

use std::io::Read;

use measure_core::Error;

use crate::cell;
use crate::layout::{Column, Layout};
use crate::options::Options;
use crate::split::{Header, Lookahead, Record, Sample};
use columns::Heading;
use heading_rows::UsedColumns;

/// The most rows under the first header that the guesses look at.
const FIRST_ROWS: usize = 4096;
/// The most rows between the header and `data_line` that are searched for a row of units.
const SKIPPED_ROWS: usize = 16;

/// Reads a table as far as its first row of data. Returns the layout, which has no decimal mark
/// yet, and the rows of data.
pub(crate) fn open<R: Read>(input: R, options: &Options) -> Result<(Layout, Lookahead<R>), Error> {
    let Options { header_line, data_line, .. } = *options;
    let (start, mut source) = encoding::open(input, options)?;
    // Start one line above a given header, since a row of units may be there.
    let first_line =
        header_line.map(|line| line - 1).or(data_line.filter(|_| options.has_no_header()));
    let sample = Sample::take(&mut source, start, first_line.unwrap_or(1))?;
    let header = search::find_header(&sample, options)?;

    let (lines, records) =
        (header.record.lines(), |lines, limit| sample.records(header.separator, lines, limit));
    let above = records(lines.start.saturating_sub(1)..lines.start, 1).0.pop();
    let (titles, error) = records(1..lines.start, 1);
    let skipped = data_line.map(|line| records(lines.end..line, SKIPPED_ROWS).0);
    let mut ahead = sample.into_rows(source, &header, data_line)?;
    ahead.peek(FIRST_ROWS);
    let mut layout = layout(header, above, skipped, &mut ahead, None, options)?;
    layout.skip(1..lines.start);
    layout.skip(lines.end..data_line.unwrap_or(0));
    let title = titles.first().map(|title| title.line).or(error.map(|_| 1));
    layout.title_line = title.filter(|line| Some(*line) != layout.unit_line);
    Ok((layout, ahead))
}

/// Works out the layout of the rows under `header`.
///
/// - `above` is the row just above the header, which may be a row of units.
/// - `skipped` has the rows between the header and the caller's `data_line`. If it is `None`, the
///   rows that are not data are detected, and removed from `ahead`.
/// - `earlier` is the previous layout, if `header` is a repeated header.
pub(crate) fn layout(
    mut header: Header,
    above: Option<Record>,
    skipped: Option<Vec<Record>>,
    ahead: &mut Lookahead<impl Read>,
    earlier: Option<&Layout>,
    options: &Options,
) -> Result<Layout, Error> {
    let aligned = |mut row: Record| header.align(&mut row).then_some(row);
    let above = above.and_then(aligned);
    let skipped = skipped.map(|rows| rows.into_iter().filter_map(aligned).collect::<Vec<_>>());
    let (encoding, rows) = (ahead.encoding(), ahead.buffered());
    rows.iter_mut().for_each(|row| _ = header.align(row));

    let labels = columns::assign(&header, options)?;
    let used = UsedColumns { options, labels: &labels };
    let (unit_row, count) = match &skipped {
        _ if header.is_none() => (None, 0),
        Some(skipped) => (used.find_unit_row_among(skipped), 0),
        None => used.find_unit_row_below(rows, header.separator),
    };
    let (under, data) = rows.split_at(count);
    let further =
        &under[under.partition_point(|row| unit_row.is_none_or(|it| row.line <= it.line))..];
    let unit_row = unit_row.or(above.as_ref().filter(|row| used.is_unit_row_above(row)));
    let heading = Heading { used, header: &header, unit_row, further, data };
    let earlier_column = |index: usize| earlier?.columns[index].as_ref();
    let columns = options.fields.iter().map(|it| heading.column(it, earlier_column(it.index)));
    let columns: Vec<_> = columns.collect::<Result<_, _>>()?;

    header.allow_short_rows(min_cells(&columns, data));
    let mut layout = Layout::new(header, options.infos, columns, unit_row.map(|row| row.line));
    (layout.encoding, layout.mark) = (encoding, earlier.and_then(|layout| layout.mark));
    under.iter().for_each(|row| layout.skip(row.lines()));
    ahead.discard(count);
    Ok(layout)
}

/// Returns the fewest cells that a row may have.
///
/// A row may leave out unused columns at its end, but not a column in which most rows have a
/// number. A row without that number may just as well have lost a cell further left.
fn min_cells(columns: &[Option<Column>], data: &[Record]) -> usize {
    let last_number = |row: &Record| row.cells().rposition(cell::starts_with_number);
    let mut lasts: Vec<_> = data.iter().take(64).filter_map(last_number).collect();
    lasts.sort_unstable();
    let used = columns.iter().flatten().flat_map(Column::indices);
    used.chain(lasts.get(lasts.len() / 2).copied()).max().map_or(0, |last| last + 1)
}
