//! Finds the separator and the header, in the start of a table.

use std::collections::BTreeSet;

use measure_core::__private::table::{TableError, TableField};
use measure_core::{Error, FieldInfo};

use super::header::{Header, quoted_list};
use super::headless;
use super::names::Fields;
use crate::cell;
use crate::error;
use crate::reader::{Reader, Remedy};
use crate::split::{MAX_TITLE_ROWS, Record, Sample, Separator};

/// How many rows under a header bear it out.
const ROWS_BELOW: usize = 8;

/// The higher, the likelier that a row is the header. The fields are compared in order.
#[derive(PartialEq, PartialOrd)]
struct Score {
    named: usize,
    is_words: bool,
    is_borne_out: bool,
    is_delimited: bool,
    has_wide_gaps: bool,
    filled: usize,
}

struct Candidate {
    header: Header,
    score: Score,
    named: BTreeSet<usize>,
    /// Whether numbers stand under it, in the column of a numeric field.
    has_data: bool,
}

impl Candidate {
    /// A row that names no other field than an earlier one with data only repeats that.
    fn beats(&self, best: &Self) -> bool {
        let is_repeated = best.has_data
            && best.header.separator == self.header.separator
            && best.header.record.line < self.header.record.line
            && self.named.is_subset(&best.named);
        self.score > best.score && !is_repeated
    }
}

struct Search<'a> {
    sample: &'a Sample,
    reader: &'a Reader,
    fields: &'a Fields,
    best: Option<Candidate>,
    /// The widest row that looks like a header, and names no field.
    unmatched: Option<Record>,
    stopped_by: Option<Error>,
    /// Whether the table goes on past the rows that may be titles.
    is_longer: bool,
}

/// The header is the row that names the most fields, under whichever separator.
pub(crate) fn find_header(
    sample: &Sample,
    reader: &Reader,
    fields: &Fields,
) -> Result<Header, Error> {
    let is_allowed =
        |separator: &Separator| reader.separator.is_none_or(|stated| stated == *separator);
    let separators = Separator::ALL.into_iter().filter(is_allowed);
    if reader.header_line.is_none() && fields.all_have_positions() {
        return headless::find(sample, fields, separators);
    }
    let is_unguided =
        reader.header_line.or(reader.data_line).is_none() && reader.columns.is_empty();
    if is_unguided
        && is_allowed(&Separator::Comma)
        && let Some(header) = as_written(sample, fields.infos)
    {
        return Ok(header);
    }
    let is_longer = !sample.is_everything;
    let mut search =
        Search { sample, reader, fields, best: None, unmatched: None, stopped_by: None, is_longer };
    separators.for_each(|separator| search.try_rows(separator));
    match search.best.take() {
        Some(best) => Ok(best.header),
        None => Err(search.refusal()),
    }
}

/// The first line, if the table is just as the writer leaves one. A cell of text below it may look
/// like a better header under another separator.
fn as_written(sample: &Sample, fields: &[FieldInfo]) -> Option<Header> {
    let rows = |separator| sample.records(separator, 1..u64::MAX, MAX_TITLE_ROWS as usize + 9).0;
    let names = |(cell, field): (&str, &FieldInfo)| match cell.strip_prefix(field.name()) {
        Some(unit) if field.kind().is_some() => unit.starts_with(" (") && unit.ends_with(')'),
        rest => rest == Some(""),
    };
    // The one name may also be a title, over a table with another separator.
    let is_one_column = |separator| rows(separator).iter().all(|record| record.len() == 1);
    let others = [Separator::Semicolon, Separator::Tab, Separator::Pipe];
    let records = rows(Separator::Comma);
    let first =
        records.first().filter(|first| first.line == 1 && first.cells().zip(fields).all(names))?;
    let is_even = records.iter().all(|record| record.len() == fields.len());
    (is_even && (fields.len() > 1 || others.into_iter().all(is_one_column)))
        .then(|| Header::new(first.clone(), Separator::Comma, 1))
}

fn has_number(record: &Record) -> bool {
    record.cells().take(64).any(cell::is_number)
}

impl Search<'_> {
    fn try_rows(&mut self, separator: Separator) {
        let (sample, reader) = (self.sample, self.reader);
        let last_line = reader.header_line.unwrap_or(MAX_TITLE_ROWS + 1);
        let data_line = reader.data_line.unwrap_or(u64::MAX);
        let limit = if reader.header_line.is_some() { 1 } else { MAX_TITLE_ROWS as usize + 1 };
        let (records, error) = sample.records(separator, 1..data_line, limit + ROWS_BELOW);
        let data =
            reader.data_line.map(|line| sample.records(separator, line..u64::MAX, ROWS_BELOW).0);
        self.stopped_by = self.stopped_by.take().or(error);
        self.is_longer |= records.last().is_some_and(|last| last.line > last_line);
        for (index, record) in
            records.iter().enumerate().take_while(|(_, row)| row.line <= last_line)
        {
            let below = data.as_deref().unwrap_or(&records[index + 1..]);
            for gap in if separator == Separator::Spaces { 1..=2 } else { 1..=1 } {
                self.weigh(Header::new(record.clone(), separator, gap), record.len(), below);
            }
        }
    }

    /// `words` is how many cells the row has where a single space sets them apart.
    fn weigh(&mut self, header: Header, words: usize, below: &[Record]) {
        let field = |(column, cell)| Some((column, self.fields.label(cell)?.field));
        let columns: Vec<_> = header.record.numbered().filter_map(field).collect();
        let named: BTreeSet<_> = columns.iter().map(|(_, field)| *field).collect();
        let is_words = !has_number(&header.record);
        let is_named_by_caller = self.reader.header_line.is_some()
            && self.fields.stored().any(|field| self.fields.position(field).is_some());
        if named.is_empty() && !is_named_by_caller {
            let heads_data = || below.iter().take(3).any(has_number) && header.is_borne_out(below);
            if is_words
                && header.width > self.unmatched.as_ref().map_or(1, Record::len)
                && heads_data()
            {
                self.unmatched = Some(header.record);
            }
            return;
        }
        let (is_spaced, header) = (header.separator == Separator::Spaces, header.over(below));
        let score = Score {
            named: named.len(),
            is_words,
            is_borne_out: header.is_borne_out(below),
            is_delimited: !is_spaced && header.width > 1,
            has_wide_gaps: (2..words).contains(&header.width),
            filled: header.record.filled_len(),
        };
        // Any sentence splits at its spaces.
        let is_plausible = score.is_borne_out && (!below.is_empty() || self.best.is_none())
            || !is_spaced
            || self.reader.separator.is_some();
        let is_data = |mut row: Record| {
            let is_numeric = |(_, field): &&(usize, usize)| self.fields.infos[*field].is_numeric();
            header.aligns(&mut row)
                && columns.iter().filter(is_numeric).any(|(at, _)| cell::is_number(row.cell(*at)))
        };
        let has_data = is_words && below.iter().take(3).cloned().any(is_data);
        let candidate = Candidate { header, score, named, has_data };
        if is_plausible && self.best.as_ref().is_none_or(|best| candidate.beats(best)) {
            self.best = Some(candidate);
        }
    }

    fn refusal(self) -> Error {
        let names = quoted_list(self.fields.stored().map(|field| self.fields.infos[field].name()));
        match (self.unmatched, self.stopped_by, self.reader.header_line) {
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
