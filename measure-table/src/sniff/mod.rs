//! Makes every guess about a table, and records the results in a [`Layout`].
//!
//! [`open`] runs these steps on the start of the table:
//!
//! - [`encoding`] chooses how to decode the bytes.
//! - [`search`] finds the separator and the header, using [`label`] to match each cell to a field.
//!   For a table with no header, [`headless`] finds the separator.
//! - [`columns`] chooses a column for each field.
//! - [`heading_rows`] finds a row of units, and other rows next to the header that are not data.
//! - [`mod@unit`] decides the unit of each column.
//!
//! [`crate::rows`] calls `open`, and then three more modules as it reads each row: [`decimal`]
//! finds the decimal mark, [`totals`] recognizes a row of totals, and [`repeated`] recognizes a
//! repeated header.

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

/// Works out the layout from the start of a table. Returns the layout, which has no decimal mark
/// yet, and the rows of data, of which the first are already buffered.
pub(crate) fn open<R: Read>(input: R, options: &Options) -> Result<(Layout, Lookahead<R>), Error> {
    let Options { header_line, data_line, .. } = *options;
    let (start, mut source) = encoding::open(input, options)?;
    // Start one line above a given header, since a row of units may be there. With no header, start
    // at the data.
    let first_line =
        header_line.map(|line| line - 1).or(data_line.filter(|_| options.has_no_header()));
    let sample = Sample::take(&mut source, start, first_line.unwrap_or(1))?;
    let header = search::find_header(&sample, options)?;

    let (lines, separator) = (header.record.lines(), header.separator);
    let above = sample.records(separator, lines.start.saturating_sub(1)..lines.start, 1).pop();
    // A title that cannot be split, such as one with an unclosed quote, is reported as line 1.
    let (titles, title_error) = sample.records_and_error(separator, 1..lines.start, 1);
    let title_line = titles.first().map(|title| title.line).or(title_error.map(|_| 1));
    let skipped = data_line.map(|line| sample.records(separator, lines.end..line, SKIPPED_ROWS));
    let mut ahead = sample.into_rows(source, &header, data_line)?;
    // This buffers the rows that the guesses look at.
    ahead.peek(FIRST_ROWS);
    let mut layout = layout_under(header, above, skipped, &mut ahead, None, options)?;
    layout.add_skipped(1..lines.start);
    if let Some(data_line) = data_line {
        layout.add_skipped(lines.end..data_line);
    }
    layout.title_line = title_line.filter(|line| Some(*line) != layout.unit_line);
    Ok((layout, ahead))
}

/// Works out the layout of the rows under `header`.
///
/// - `above` is the row just above the header, which may be a row of units.
/// - `skipped` has the rows between the header and the caller's `data_line`. If it is `None`, the
///   rows that are not data are detected, and removed from `ahead`.
/// - `ahead` has the rows that follow. Only those that it has already buffered are looked at.
/// - `earlier` is the previous layout, if `header` is a repeated header.
pub(crate) fn layout_under(
    mut header: Header,
    above: Option<Record>,
    skipped: Option<Vec<Record>>,
    ahead: &mut Lookahead<impl Read>,
    earlier: Option<&Layout>,
    options: &Options,
) -> Result<Layout, Error> {
    // `align` matches the cells of a row to the columns, and is what splits a row at its spaces.
    let aligned = |mut row: Record| header.align(&mut row).then_some(row);
    let above = above.and_then(aligned);
    let skipped = skipped.map(|rows| rows.into_iter().filter_map(aligned).collect::<Vec<_>>());
    let (encoding, rows) = (ahead.encoding(), ahead.buffered());
    rows.iter_mut().for_each(|row| _ = header.align(row));

    let labels = columns::assign(&header, options)?;
    let used = UsedColumns { options, labels: &labels };
    let (unit_row, not_data_count) = match &skipped {
        _ if header.is_placeholder() => (None, 0),
        Some(skipped) => (used.find_unit_row_among(skipped), 0),
        None => used.find_unit_row_below(rows, header.separator),
    };
    let (not_data, data) = rows.split_at(not_data_count);
    let after_units = not_data.partition_point(|row| unit_row.is_none_or(|it| row.line <= it.line));
    let remark_rows = &not_data[after_units..];
    let unit_row = unit_row.or(above.as_ref().filter(|row| used.is_unit_row_above(row)));
    let heading = Heading { used, header: &header, unit_row, remark_rows, data };
    let earlier_column = |index: usize| earlier?.columns[index].as_ref();
    let columns = options.fields.iter().map(|it| heading.column(it, earlier_column(it.index)));
    let columns: Vec<_> = columns.collect::<Result<_, _>>()?;

    header.allow_short_rows(min_cells(&columns, data));
    let mut layout = Layout::new(header, options.infos, columns, unit_row.map(|row| row.line));
    (layout.encoding, layout.mark) = (encoding, earlier.and_then(|layout| layout.mark));
    not_data.iter().for_each(|row| layout.add_skipped(row.lines()));
    ahead.discard(not_data_count);
    Ok(layout)
}

/// Returns the fewest cells that a row may have.
///
/// A row may leave out unused columns at its end, but not the last column in which a typical row
/// has a number. Under `id,level,count`, the row `3,9` may have lost its level and not its count,
/// and would then be read with a level of 9.
fn min_cells(columns: &[Option<Column>], data: &[Record]) -> usize {
    let last_number = |row: &Record| row.cells().rposition(cell::starts_with_number);
    let mut last_numbers: Vec<_> = data.iter().take(64).filter_map(last_number).collect();
    last_numbers.sort_unstable();
    let median = last_numbers.get(last_numbers.len() / 2).copied();
    let used = columns.iter().flatten().flat_map(Column::indices);
    used.chain(median).max().map_or(0, |last| last + 1)
}
