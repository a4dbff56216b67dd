//! Finds the separator and the header, in the start of a table.

use std::collections::BTreeMap;

use measure_core::__private::table::{TableError, TableField};
use measure_core::Error;

use super::headless;
use super::label::{HeaderLabel, NameMatch};
use crate::cell::{self, quoted_list};
use crate::options::Options;
use crate::reader::Remedy;
use crate::split::{Header, MAX_TITLE_ROWS, Record, Sample, Separator};
use crate::{error, writer};

/// How many rows under a header are looked at.
const ROWS_BELOW: usize = 8;

/// The higher, the likelier that a row is the header. The fields are compared in order.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct HeaderScore {
    named: usize,
    is_words: bool,
    fits_rows_below: bool,
    is_delimited: bool,
    has_wide_gaps: bool,
    filled: usize,
    /// How many of its cells name a field more than loosely.
    well_named: usize,
}

struct Candidate {
    header: Header,
    score: HeaderScore,
    /// Each field that it names, and whether it gives that one a unit.
    fields: BTreeMap<usize, bool>,
    /// The first line under it with a number in the column of a numeric field.
    data_line: Option<u64>,
}

impl Candidate {
    /// Whether it repeats an `earlier` header that has data: it names no other field, or it stands
    /// under that data and has the earlier one's cells, or a field that had a unit there.
    fn repeats(&self, earlier: &Self) -> bool {
        let (record, first) = (&self.header.record, &earlier.header.record);
        let Some(data_line) = earlier.data_line.filter(|_| first.line < record.line) else {
            return false;
        };
        let adds_none = self.fields.keys().all(|field| earlier.fields.contains_key(field));
        if record.line <= data_line {
            return adds_none && self.score.well_named <= earlier.score.well_named;
        }
        adds_none
            || self.fields.keys().any(|field| earlier.fields.get(field) == Some(&true))
            || first.cells().take(64).all(|cell| record.cells().any(|own| own == cell))
    }
}

struct HeaderSearch<'a> {
    sample: &'a Sample,
    options: &'a Options,
    /// For each separator that has been tried, the best row so far.
    best: Vec<Candidate>,
    /// The widest row that looks like a header, and names no field.
    unmatched: Option<Record>,
    stopped_by: Option<Error>,
    /// Whether the table goes on past the rows that may be titles.
    is_longer: bool,
}

/// The header is the row that names the most fields, under whichever separator.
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
    best.map(|best| best.header).ok_or_else(|| search.refusal())
}

/// The first line, if the `Writer` may have written the table with `separator`. A cell of text
/// below it may look like a better header under another.
fn written_header(sample: &Sample, separator: Separator, options: &Options) -> Option<Header> {
    let is_unguided = options.header_line.or(options.data_line).is_none()
        && options.fields.iter().all(|field| field.column.is_none());
    let rows = |separator, limit| sample.records(separator, 1..u64::MAX, limit).0;
    let first = rows(separator, 1).pop().filter(|it| writer::writes(it, options.infos))?;
    let is_even =
        |it| rows(it, MAX_TITLE_ROWS as usize + 9).iter().all(|row| row.len() == first.len());
    // One name may also be a title, over a table with another separator.
    let others = [Separator::Semicolon, Separator::Tab, Separator::Pipe];
    let is_sure = is_even(separator) && (first.len() > 1 || others.into_iter().all(is_even));
    (is_unguided && is_sure).then(|| Header::new(first.clone(), separator, 1))
}

fn has_number(record: &Record) -> bool {
    record.cells().take(64).any(cell::is_number)
}

impl HeaderSearch<'_> {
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
                let Some(candidate) = self.weigh(header, record.len(), below) else { continue };
                match self.best.last_mut().filter(|best| best.header.separator == separator) {
                    Some(best) if candidate.score <= best.score => {}
                    Some(best) if candidate.repeats(best) => best.score = candidate.score,
                    Some(best) => *best = candidate,
                    None => self.best.push(candidate),
                }
            }
        }
    }

    /// `words` is how many cells the row has where a single space sets them apart.
    fn weigh(&mut self, header: Header, words: usize, below: &[Record]) -> Option<Candidate> {
        let options = self.options;
        let labels = header
            .record
            .numbered()
            .filter_map(|(at, it)| Some((at, HeaderLabel::of(it, options)?)));
        let labels: Vec<_> = labels.collect();
        let is_words = !has_number(&header.record);
        let is_named_by_caller = options.header_line.is_some()
            && options.wanted().any(|field| field.position().is_some());
        if labels.is_empty() && !is_named_by_caller {
            let is_widest = header.width > self.unmatched.as_ref().map_or(1, Record::len);
            if is_words && is_widest && below.iter().take(3).any(has_number) && header.fits(below) {
                self.unmatched = Some(header.record);
            }
            return None;
        }
        let (is_spaced, header) = (header.separator == Separator::Spaces, header.over(below));
        let mut lenient = header.clone();
        lenient.allow_short_rows(labels.last().map_or(usize::MAX, |(last, _)| last + 1));
        let numeric = labels.iter().filter(|(_, it)| options.infos[it.field].is_numeric());
        let is_data = |row: &&Record| {
            let (mut row, mut cells) = ((*row).clone(), numeric.clone());
            lenient.aligns(&mut row) && cells.any(|(at, _)| cell::is_number(row.cell(*at)))
        };
        let data_line = below.iter().take(3).find(is_data).filter(|_| is_words).map(|row| row.line);
        let fields = labels.iter().map(|(_, label)| (label.field, label.known_unit().is_some()));
        let fields: BTreeMap<_, _> = fields.collect();
        let score = HeaderScore {
            named: fields.len(),
            is_words,
            fits_rows_below: if data_line.is_some() { &lenient } else { &header }.fits(below),
            is_delimited: !is_spaced && header.width > 1,
            has_wide_gaps: (2..words).contains(&header.width),
            filled: header.record.filled_len(),
            well_named: labels.iter().filter(|(_, label)| label.fit > NameMatch::Loose).count(),
        };
        // Any sentence splits at its spaces.
        let is_plausible = score.fits_rows_below && (!below.is_empty() || self.best.is_empty())
            || !is_spaced
            || options.separator.is_some();
        is_plausible.then_some(Candidate { header, score, fields, data_line })
    }

    fn refusal(self) -> Error {
        let options = self.options;
        let names = quoted_list(options.wanted().map(|field| field.info.name()));
        match (self.unmatched, self.stopped_by, options.header_line) {
            (Some(row), ..) => {
                let (line, found) = (row.line, quoted_list(row.cells()));
                error!(MissingField, "no column is for any of {names}: line {line} has {found}")
                    .advising(Remedy::Header)
            }
            (_, Some(error), _) => error,
            (.., Some(line)) => {
                error!(MissingField, "no header on line {line} names any of {names}")
                    .advising(Remedy::Header)
            }
            _ if self.is_longer => error!(
                TooLarge,
                "no header names any of {names} within the limit of 100 rows above it"
            )
            .advising(Remedy::HeaderLine)
            .advising(Remedy::Header),
            _ if self.sample.is_empty() => error!(MissingField, "the table is empty"),
            _ => error!(MissingField, "no header names any of {names}").advising(Remedy::Header),
        }
    }
}
