//! Finds the separator and the header row in the start of a table.
//!
//! Each of the first rows is split with each separator, and scored mainly by how many fields its
//! cells name. The best combination wins. Two cases need no such search: a table that the
//! [`Writer`](crate::Writer) wrote, and one that has no header (see [`headless`]).

use std::collections::BTreeMap;

use measure_core::__private::table::{TableError, TableField};
use measure_core::Error;

use super::headless;
use super::label::{HeaderLabel, NameMatch};
use crate::cell::{self, quoted_choices, quoted_list};
use crate::options::Options;
use crate::reader::Remedy;
use crate::split::{Header, MAX_TITLE_ROWS, Record, Sample, Separator};
use crate::{error, writer};

/// The number of rows below a possible header that are read to judge it.
const ROWS_BELOW: usize = 8;

/// How much a row looks like the header. Higher is better, and the fields are compared in order.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct HeaderScore {
    /// The number of fields that the row names.
    named_fields: usize,
    /// Whether no cell is a number.
    has_no_number: bool,
    /// Whether at least half of the next rows can be split into this row's columns.
    fits_rows_below: bool,
    /// Whether the row has several cells, and a separator other than spaces.
    is_delimited: bool,
    /// Whether splitting only at two or more spaces kept some words together, as in `wind speed`,
    /// and still gave several cells.
    has_wide_gaps: bool,
    /// The number of cells, not counting empty cells at the end.
    filled_cells: usize,
    /// The number of cells that match a field better than [`NameMatch::Loose`], the weakest sort of
    /// match.
    good_matches: usize,
}

/// A row that may be the header.
struct Candidate {
    header: Header,
    score: HeaderScore,
    /// Maps the index of each field that the row names to whether the row gives the field a unit.
    fields: BTreeMap<usize, bool>,
    /// The line of the first of the next three rows that has a number in the column of a numeric
    /// field. This is `None` if the row has a number itself, and so may be data.
    first_data_line: Option<u64>,
}

impl Candidate {
    /// Whether this row is a repetition of the `earlier` header, which then stays the table's first
    /// header even if this row scores higher.
    ///
    /// Where two files were concatenated, the second header may score higher, and choosing it would
    /// skip the first file's data as titles. But `earlier` may really be a title, such as
    /// `site,latitude` above `mast,51.5`. So `earlier` must have data under it, and:
    ///
    /// - below the first row of that data, this row must name no new field, or name a field that
    ///   had a unit in `earlier`, or have all the cells of `earlier`;
    /// - higher up, it must name no new field and match no better.
    fn repeats(&self, earlier: &Self) -> bool {
        let (record, first) = (&self.header.record, &earlier.header.record);
        let Some(first_data_line) = earlier.first_data_line.filter(|_| first.line < record.line)
        else {
            return false;
        };
        let adds_no_field = self.fields.keys().all(|field| earlier.fields.contains_key(field));
        if record.line <= first_data_line {
            return adds_no_field && self.score.good_matches <= earlier.score.good_matches;
        }
        adds_no_field
            || self.fields.keys().any(|field| earlier.fields.get(field) == Some(&true))
            || first.cells().take(64).all(|cell| record.cells().any(|it| it == cell))
    }
}

/// The state of the search, including what is needed to explain a failure.
struct HeaderSearch<'a> {
    sample: &'a Sample,
    options: &'a Options,
    /// The best row so far for each separator that has a candidate.
    best: Vec<Candidate>,
    /// The widest row that looks like a header but names no field, to quote in the error.
    unmatched: Option<Record>,
    /// The first error met while splitting the sample.
    split_error: Option<Error>,
    /// Whether the table continues past the lines that were searched.
    has_unsearched_lines: bool,
}

/// Returns the row that looks most like the header under any allowed separator, or a placeholder if
/// the options imply that there is no header.
pub(super) fn find_header(sample: &Sample, options: &Options) -> Result<Header, Error> {
    let is_allowed = |separator: &Separator| options.separator.is_none_or(|it| it == *separator);
    let separators = Separator::ALL.into_iter().filter(is_allowed);
    if options.has_no_header() {
        return headless::find(sample, options, separators);
    }
    let mut delimiters = separators.clone().filter(|it| *it != Separator::Spaces);
    if let Some(header) = delimiters.find_map(|it| written_header(sample, it, options)) {
        return Ok(header);
    }
    let (best, has_unsearched_lines) = (Vec::new(), !sample.is_everything);
    let mut search = HeaderSearch {
        sample,
        options,
        best,
        unmatched: None,
        split_error: None,
        has_unsearched_lines,
    };
    separators.for_each(|separator| search.try_rows(separator));
    // `max_by_key` returns the last of equals, so `rev` gives a tie to the first separator.
    let best = search.best.drain(..).rev().max_by_key(|candidate| candidate.score);
    best.map(|best| best.header).ok_or_else(|| search.not_found_error())
}

/// Returns the first line as the header, if the table looks as if the `Writer` wrote it with
/// `separator`. This is tried before the search, because a cell of text further down could score
/// higher under another separator.
fn written_header(sample: &Sample, separator: Separator, options: &Options) -> Option<Header> {
    let has_no_layout_options = options.header_line.or(options.data_line).is_none()
        && options.fields.iter().all(|field| field.given_column.is_none());
    let rows = |separator, limit| sample.records(separator, 1..u64::MAX, limit);
    let first =
        rows(separator, 1).pop().filter(|it| writer::is_writer_header(it, options.infos))?;
    // This covers as many rows as the search would look at.
    let has_equal_widths = |it| {
        rows(it, MAX_TITLE_ROWS as usize + 1 + ROWS_BELOW)
            .iter()
            .all(|row| row.len() == first.len())
    };
    // A line with a single name could also be a title above a table with another separator. That
    // separator would then split the rows below into more cells than the title.
    let others = [Separator::Semicolon, Separator::Tab, Separator::Pipe];
    let is_sure = has_equal_widths(separator)
        && (first.len() > 1 || others.into_iter().all(has_equal_widths));
    (has_no_layout_options && is_sure).then(|| Header::new(first.clone(), separator, 1))
}

/// Whether one of the first 64 cells is a number.
fn has_number(record: &Record) -> bool {
    record.cells().take(64).any(cell::is_number)
}

impl HeaderSearch<'_> {
    /// Scores each of the first rows under `separator`, and keeps the best in `self.best`.
    fn try_rows(&mut self, separator: Separator) {
        let (sample, options) = (self.sample, self.options);
        let last_line = options.header_line.unwrap_or(MAX_TITLE_ROWS + 1);
        let lines = options.header_line.unwrap_or(1)..options.data_line.unwrap_or(u64::MAX);
        let limit = if options.header_line.is_some() { 1 } else { MAX_TITLE_ROWS as usize + 1 };
        let (records, error) = sample.records_and_error(separator, lines, limit + ROWS_BELOW);
        let data =
            options.data_line.map(|line| sample.records(separator, line..u64::MAX, ROWS_BELOW));
        self.split_error = self.split_error.take().or(error);
        self.has_unsearched_lines |= records.last().is_some_and(|last| last.line > last_line);
        let rows = records.iter().take_while(|row| row.line <= last_line);
        for (index, record) in rows.enumerate() {
            let below = data.as_deref().unwrap_or(&records[index + 1..]);
            // `gap` is the fewest spaces that separate two cells. Other separators ignore it.
            for gap in if separator == Separator::Spaces { 1..=2 } else { 1..=1 } {
                let header = Header::new(record.clone(), separator, gap);
                let Some(candidate) = self.score_row(header, record.len(), below) else { continue };
                match self.best.last_mut().filter(|best| best.header.separator == separator) {
                    Some(best) if candidate.score <= best.score => {}
                    // The first header stays, but competes against the other separators with its
                    // repetition's score.
                    Some(best) if candidate.repeats(best) => best.score = candidate.score,
                    Some(best) => *best = candidate,
                    None => self.best.push(candidate),
                }
            }
        }
    }

    /// Scores `header`, or returns `None` if it cannot be the header. A row that only fails to name
    /// a field may be saved in `self.unmatched`.
    ///
    /// For a row separated by spaces, `words` is the number of cells that splitting at every space
    /// gives.
    fn score_row(&mut self, header: Header, words: usize, below: &[Record]) -> Option<Candidate> {
        let options = self.options;
        let labels = header
            .record
            .numbered()
            .filter_map(|(at, it)| Some((at, HeaderLabel::parse(it, options)?)));
        let labels: Vec<_> = labels.collect();
        let has_no_number = !has_number(&header.record);
        // If the caller gave the header's line and a column's number, the header may have any
        // names.
        let needs_no_names = options.header_line.is_some()
            && options.fields_to_read().any(|field| field.given_index().is_some());
        if labels.is_empty() && !needs_no_names {
            let is_widest = header.width > self.unmatched.as_ref().map_or(1, Record::len);
            if has_no_number
                && is_widest
                && below.iter().take(3).any(has_number)
                && header.fits_rows(below)
            {
                self.unmatched = Some(header.record);
            }
            return None;
        }
        let (is_spaced, header) =
            (header.separator == Separator::Spaces, header.detect_alignment(below));
        // This copy also accepts a row that ends after the last column that names a field.
        let mut lenient = header.clone();
        lenient.allow_short_rows(labels.last().map_or(usize::MAX, |(last, _)| last + 1));
        let numeric = labels.iter().filter(|(_, it)| options.infos[it.field].is_numeric());
        let is_data = |row: &&Record| {
            let (mut row, mut cells) = ((*row).clone(), numeric.clone());
            lenient.align(&mut row) && cells.any(|(at, _)| cell::is_number(row.cell(*at)))
        };
        let first_data_line =
            below.iter().take(3).find(is_data).filter(|_| has_no_number).map(|row| row.line);
        let fields =
            labels.iter().map(|(_, label)| (label.field, label.unambiguous_unit().is_some()));
        let fields: BTreeMap<_, _> = fields.collect();
        let score = HeaderScore {
            named_fields: fields.len(),
            has_no_number,
            fits_rows_below: if first_data_line.is_some() { &lenient } else { &header }
                .fits_rows(below),
            is_delimited: !is_spaced && header.width > 1,
            has_wide_gaps: (2..words).contains(&header.width),
            filled_cells: header.record.filled_len(),
            good_matches: labels
                .iter()
                .filter(|(_, label)| label.name_match > NameMatch::Loose)
                .count(),
        };
        // Any sentence can be split at its spaces, so that separator needs support from the rows
        // below, unless the caller chose it. With no rows below, it is only a last resort.
        let is_plausible = score.fits_rows_below && (!below.is_empty() || self.best.is_empty())
            || !is_spaced
            || options.separator.is_some();
        is_plausible.then_some(Candidate { header, score, fields, first_data_line })
    }

    /// Builds the error for a search that found no header.
    fn not_found_error(self) -> Error {
        let options = self.options;
        let fields = options.fields_to_read();
        let names = quoted_choices(fields.map(|it| it.given_header().unwrap_or(it.info.name())));
        match (self.unmatched, self.split_error, options.header_line) {
            (Some(row), ..) => {
                let (line, found) = (row.line, quoted_list(row.cells()));
                error!(MissingField, "found no column named {names}: line {line} has {found}")
                    .with_advice(Remedy::ColumnsOfAllFields)
            }
            (_, Some(error), _) => error,
            (.., Some(line)) => {
                error!(MissingField, "found no header on line {line} with a column named {names}")
                    .with_advice(Remedy::ColumnsOfAllFields)
            }
            _ if self.has_unsearched_lines => error!(
                TooLarge,
                "found no header with a column named {names}: at most 100 rows may come \
                 before the header"
            )
            .with_advice(Remedy::HeaderLine)
            .with_advice(Remedy::ColumnsOfAllFields),
            _ if self.sample.is_empty() => error!(MissingField, "the table is empty"),
            _ => error!(MissingField, "found no header with a column named {names}")
                .with_advice(Remedy::ColumnsOfAllFields),
        }
    }
}
