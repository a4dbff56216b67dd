//! Finds the separator and the header row in the start of a table.
//!
//! Each of the first rows is split with each separator, and scored mainly by how many fields its
//! cells name. The best combination wins.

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
    /// Whether at least half of the next rows have matching cells.
    fits_rows_below: bool,
    /// Whether the row has several cells, and a separator other than spaces.
    is_delimited: bool,
    /// Whether splitting only at two or more spaces kept some words together, and still gave
    /// several cells.
    has_wide_gaps: bool,
    /// The number of cells, not counting empty cells at the end.
    filled_cells: usize,
    /// The number of cells that match a field better than [`NameMatch::Loose`].
    good_matches: usize,
}

/// A row that may be the header.
struct Candidate {
    header: Header,
    score: HeaderScore,
    /// Maps the index of each field that the row names to whether the row gives the field a unit.
    fields: BTreeMap<usize, bool>,
    /// The first of the next three rows that has a number in the column of a numeric field, as a
    /// line number.
    data_line: Option<u64>,
}

impl Candidate {
    /// Whether this row is a repetition of the `earlier` header, which then stays the table's first
    /// header even if this row scores higher.
    ///
    /// `earlier` must have data under it. If this row comes after the first row of that data, it is
    /// a repetition if it names no new field, names a field that had a unit in `earlier`, or has
    /// all the cells of `earlier`. Otherwise it must name no new field and match no better.
    fn repeats(&self, earlier: &Self) -> bool {
        let (record, first) = (&self.header.record, &earlier.header.record);
        let Some(data_line) = earlier.data_line.filter(|_| first.line < record.line) else {
            return false;
        };
        let adds_none = self.fields.keys().all(|field| earlier.fields.contains_key(field));
        if record.line <= data_line {
            return adds_none && self.score.good_matches <= earlier.score.good_matches;
        }
        adds_none
            || self.fields.keys().any(|field| earlier.fields.get(field) == Some(&true))
            || first.cells().take(64).all(|cell| record.cells().any(|own| own == cell))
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
    stopped_by: Option<Error>,
    /// Whether the table continues past the lines that were searched.
    is_longer: bool,
}

/// Returns the row that names the most fields under any allowed separator, or a placeholder if the
/// options imply that there is no header.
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
    let (best, is_longer) = (Vec::new(), !sample.is_everything);
    let mut search =
        HeaderSearch { sample, options, best, unmatched: None, stopped_by: None, is_longer };
    separators.for_each(|separator| search.try_rows(separator));
    let best = search.best.drain(..).rev().max_by_key(|candidate| candidate.score);
    best.map(|best| best.header).ok_or_else(|| search.not_found_error())
}

/// Returns the first line as the header, if the table looks as if the `Writer` wrote it with
/// `separator`. This is tried before the search, because a cell of text further down could score
/// higher under another separator.
fn written_header(sample: &Sample, separator: Separator, options: &Options) -> Option<Header> {
    let has_no_options = options.header_line.or(options.data_line).is_none()
        && options.fields.iter().all(|field| field.column.is_none());
    let rows = |separator, limit| sample.records(separator, 1..u64::MAX, limit).0;
    let first =
        rows(separator, 1).pop().filter(|it| writer::is_writer_header(it, options.infos))?;
    let is_even =
        |it| rows(it, MAX_TITLE_ROWS as usize + 9).iter().all(|row| row.len() == first.len());
    // A line with a single name could also be a title above a table with another separator.
    let others = [Separator::Semicolon, Separator::Tab, Separator::Pipe];
    let is_sure = is_even(separator) && (first.len() > 1 || others.into_iter().all(is_even));
    (has_no_options && is_sure).then(|| Header::new(first.clone(), separator, 1))
}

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
        let (records, error) = sample.records(separator, lines, limit + ROWS_BELOW);
        let data =
            options.data_line.map(|line| sample.records(separator, line..u64::MAX, ROWS_BELOW).0);
        self.stopped_by = self.stopped_by.take().or(error);
        self.is_longer |= records.last().is_some_and(|last| last.line > last_line);
        let rows = records.iter().take_while(|row| row.line <= last_line);
        for (index, record) in rows.enumerate() {
            let below = data.as_deref().unwrap_or(&records[index + 1..]);
            for gap in if separator == Separator::Spaces { 1..=2 } else { 1..=1 } {
                let header = Header::new(record.clone(), separator, gap);
                let Some(candidate) = self.score_row(header, record.len(), below) else { continue };
                match self.best.last_mut().filter(|best| best.header.separator == separator) {
                    Some(best) if candidate.score <= best.score => {}
                    Some(best) if candidate.repeats(best) => best.score = candidate.score,
                    Some(best) => *best = candidate,
                    None => self.best.push(candidate),
                }
            }
        }
    }

    /// Scores `header`, or returns `None` if it cannot be the header. For a row separated by
    /// spaces, `words` is the number of cells that splitting at every space gives.
    fn score_row(&mut self, header: Header, words: usize, below: &[Record]) -> Option<Candidate> {
        let options = self.options;
        let labels = header
            .record
            .numbered()
            .filter_map(|(at, it)| Some((at, HeaderLabel::parse(it, options)?)));
        let labels: Vec<_> = labels.collect();
        let has_no_number = !has_number(&header.record);
        let is_named_by_caller = options.header_line.is_some()
            && options.fields_to_read().any(|field| field.position().is_some());
        if labels.is_empty() && !is_named_by_caller {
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
        let mut lenient = header.clone();
        lenient.allow_short_rows(labels.last().map_or(usize::MAX, |(last, _)| last + 1));
        let numeric = labels.iter().filter(|(_, it)| options.infos[it.field].is_numeric());
        let is_data = |row: &&Record| {
            let (mut row, mut cells) = ((*row).clone(), numeric.clone());
            lenient.align(&mut row) && cells.any(|(at, _)| cell::is_number(row.cell(*at)))
        };
        let data_line =
            below.iter().take(3).find(is_data).filter(|_| has_no_number).map(|row| row.line);
        let fields = labels.iter().map(|(_, label)| (label.field, label.known_unit().is_some()));
        let fields: BTreeMap<_, _> = fields.collect();
        let score = HeaderScore {
            named_fields: fields.len(),
            has_no_number,
            fits_rows_below: if data_line.is_some() { &lenient } else { &header }.fits_rows(below),
            is_delimited: !is_spaced && header.width > 1,
            has_wide_gaps: (2..words).contains(&header.width),
            filled_cells: header.record.filled_len(),
            good_matches: labels
                .iter()
                .filter(|(_, label)| label.name_match > NameMatch::Loose)
                .count(),
        };
        // Any sentence can be split at its spaces, so that separator needs support from the rows
        // below, unless the caller chose it.
        let is_plausible = score.fits_rows_below && (!below.is_empty() || self.best.is_empty())
            || !is_spaced
            || options.separator.is_some();
        is_plausible.then_some(Candidate { header, score, fields, data_line })
    }

    /// Builds the error for a search that found no header.
    fn not_found_error(self) -> Error {
        let options = self.options;
        let fields = options.fields_to_read();
        let names = quoted_choices(fields.map(|it| it.named_header().unwrap_or(it.info.name())));
        match (self.unmatched, self.stopped_by, options.header_line) {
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
            _ if self.is_longer => error!(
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
