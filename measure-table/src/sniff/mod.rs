//! Every guess about a table. The result is a [`Layout`].
//!
//! After the `encoding`, `search` finds the separator and the header, by the `label` of each cell.
//! `columns` gives each field a column, and `unit` that column a unit, with the help of the rows
//! `around` the header. Any later row may yet show the `decimal` mark, or be one of `totals` or a
//! `repeated` header.

mod around;
mod columns;
mod decimal;
mod encoding;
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
use crate::split::{Ahead, Header, Record, Sample};
use around::Used;
use columns::Heading;

/// How many rows the first header is judged by, and how many of those may be skipped ones.
const FIRST_ROWS: usize = 4096;
const SKIPPED_ROWS: usize = 16;

/// Reads the heading of a table. Returns its layout, with no decimal mark yet, and its data.
pub(crate) fn open<R: Read>(input: R, options: &Options) -> Result<(Layout, Ahead<R>), Error> {
    let Options { header_line, data_line, .. } = *options;
    let (start, mut source) = encoding::open(input, options)?;
    // A row of units may stand above the header.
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

/// The layout under `header`. It takes the rows that are no data from `ahead`, unless the caller
/// has said which are `skipped`. `earlier` is the layout of the header that this one repeats.
pub(crate) fn layout(
    mut header: Header,
    above: Option<Record>,
    skipped: Option<Vec<Record>>,
    ahead: &mut Ahead<impl Read>,
    earlier: Option<&Layout>,
    options: &Options,
) -> Result<Layout, Error> {
    let aligned = |mut row: Record| header.aligns(&mut row).then_some(row);
    let above = above.and_then(aligned);
    let skipped = skipped.map(|rows| rows.into_iter().filter_map(aligned).collect::<Vec<_>>());
    let (encoding, rows) = (ahead.encoding(), ahead.at_hand());
    rows.iter_mut().for_each(|row| _ = header.aligns(row));

    let labels = columns::assign(&header, options)?;
    let used = Used { options, labels: &labels };
    let (unit_row, count) = match &skipped {
        _ if header.is_none() => (None, 0),
        Some(skipped) => (used.units_among(skipped), 0),
        None => used.under(rows, header.separator),
    };
    let (under, data) = rows.split_at(count);
    let further =
        &under[under.partition_point(|row| unit_row.is_none_or(|it| row.line <= it.line))..];
    let unit_row = unit_row.or(above.as_ref().filter(|row| used.is_units_above(row)));
    let heading = Heading { used, header: &header, unit_row, further, data };
    let earlier_column = |index: usize| earlier?.columns[index].as_ref();
    let columns = options.fields.iter().map(|it| heading.column(it, earlier_column(it.index)));
    let columns: Vec<_> = columns.collect::<Result<_, _>>()?;

    header.allow_short_rows(needed_cells(&columns, data));
    let mut layout = Layout::new(header, options.infos, columns, unit_row.map(|row| row.line));
    (layout.encoding, layout.mark) = (encoding, earlier.and_then(|layout| layout.mark));
    under.iter().for_each(|row| layout.skip(row.lines()));
    ahead.discard(count);
    Ok(layout)
}

/// A row may leave out unused last columns, but not one that most rows have a number in: that row
/// may as well have lost a cell further left.
fn needed_cells(columns: &[Option<Column>], data: &[Record]) -> usize {
    let last_number = |row: &Record| row.cells().rposition(cell::starts_with_number);
    let mut lasts: Vec<_> = data.iter().take(64).filter_map(last_number).collect();
    lasts.sort_unstable();
    let used = columns.iter().flatten().flat_map(Column::indices);
    used.chain(lasts.get(lasts.len() / 2).copied()).max().map_or(0, |last| last + 1)
}
