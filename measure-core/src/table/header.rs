//! Finds the separator and the header, from the start of a table.

use std::io::Read;
use std::string::String;
use std::vec::Vec;

use super::encoding::{Bytes, Charset};
use super::matching::Matcher;
use super::records::{MAX_RECORD, Record, Records, Refill, Separator};
use super::{Reader, spaced};
use crate::error::{Error, Quoted, error};
use crate::field::FieldInfo;
use crate::text::number;

const MAX_TITLE_ROWS: u64 = 100;

/// The start of a table, from which everything about it is guessed.
pub(super) struct Sample {
    pub bytes: Vec<u8>,
    /// How many of the bytes are whole lines.
    whole_len: usize,
    pub charset: Charset,
    is_everything: bool,
}

impl Sample {
    /// Reads 64 KiB, and on until there is room for the title rows and some data, or that is too much.
    pub fn take(
        source: &mut Bytes<impl Read>,
        mut bytes: Vec<u8>,
        mut charset: Charset,
    ) -> Result<Self, Error> {
        let (mut lines, mut whole_len, mut seen, mut is_everything) = (0, 0, 0, false);
        while !is_everything {
            for at in (seen..bytes.len()).filter(|&at| matches!(bytes[at], b'\n' | b'\r')) {
                (lines, whole_len) = (lines + 1, at + 1);
            }
            seen = bytes.len();
            // A CRLF counts twice.
            let is_enough = seen >= 64 * 1024 && lines > 3 * MAX_TITLE_ROWS;
            if is_enough || seen - whole_len > MAX_RECORD + 1 || seen > 4 * MAX_RECORD {
                break;
            }
            is_everything = !source.append(&mut bytes)?;
        }
        if is_everything || seen - whole_len > MAX_RECORD {
            whole_len = seen;
        }
        charset.learn(&bytes[..whole_len]);
        Ok(Self { bytes, whole_len, charset, is_everything })
    }

    /// Up to `limit` records that are not blank, and the error that ended them.
    pub fn records(&self, separator: Separator, limit: usize) -> (Vec<Record>, Option<Error>) {
        struct Nothing;
        impl Refill for Nothing {
            fn refill(&mut self, _: &mut Vec<u8>) -> Result<bool, Error> {
                Ok(false)
            }
        }
        let mut records =
            Records::new(self.bytes[..self.whole_len].to_vec(), Nothing, separator, self.charset);
        let (mut list, mut record) = (Vec::new(), Record::default());
        while list.len() < limit {
            match records.read(&mut record) {
                Ok(true) if record.is_blank() => {}
                Ok(true) => list.push(record.clone()),
                outcome => return (list, outcome.err()),
            }
        }
        (list, None)
    }
}

pub(super) struct Header {
    pub separator: Separator,
    pub record: Record,
    /// How many spaces set cells apart: 2 if names may have a space in them.
    gap: usize,
    /// Whether cells stand under their headers, so that one that is left blank can be told.
    is_aligned: bool,
}

impl Header {
    /// Whether `record` has a cell for each column. In an aligned table, cells with a space in them
    /// can still be told apart by wider gaps.
    #[inline]
    pub fn aligns(&self, record: &mut Record) -> bool {
        let width = self.record.len();
        if self.separator == Separator::Spaces {
            if self.gap > 1 {
                spaced::split(record, self.gap);
            }
            if record.len() == width || self.is_aligned && spaced::place(record, &self.record) {
                return true;
            }
            spaced::split(record, if self.gap > 1 { 1 } else { 2 });
            return record.len() == width;
        }
        record.len() == width
            || record.len() >= self.record.filled_len() && record.filled_len() <= width
    }

    fn is_borne_out(&self, below: &[Record]) -> bool {
        let below = &below[..below.len().min(8)];
        2 * below.iter().filter(|&record| self.aligns(&mut record.clone())).count() >= below.len()
    }
}

fn has_number(record: &Record) -> bool {
    record.cells().take(64).any(|cell| number::whole_text(cell, None).is_ok())
}

/// Whether a table that was split at commas is just as the writer leaves one. Its first line is
/// then the header, though a cell of text below may look like a better one under another separator.
fn is_as_written(records: &[Record], fields: &[FieldInfo], sample: &Sample) -> bool {
    let names = |(cell, field): (&str, &FieldInfo)| match cell.strip_prefix(field.name) {
        Some(unit) if field.kind.is_some() => unit.starts_with(" (") && unit.ends_with(')'),
        rest => rest == Some(""),
    };
    // The one name may also be a title, over a table with another separator.
    let is_one_column = || {
        [Separator::Semicolon, Separator::Tab, Separator::Pipe].into_iter().all(|separator| {
            sample.records(separator, records.len()).0.iter().all(|record| record.len() == 1)
        })
    };
    records.first().is_some_and(|first| first.line == 1 && first.cells().zip(fields).all(names))
        && records.iter().all(|record| record.len() == fields.len())
        && (fields.len() > 1 || is_one_column())
}

/// The header is the row that names the most fields, under whichever separator.
pub(super) fn find(
    sample: &Sample,
    reader: &Reader,
    matcher: &Matcher<'_>,
) -> Result<Header, Error> {
    let (mut best, mut unmatched, mut stopped_by) = (None, None, None);
    let last_line = reader.header_line.unwrap_or(MAX_TITLE_ROWS + 1).min(MAX_TITLE_ROWS + 1);
    let mut is_longer = !sample.is_everything;
    for separator in
        Separator::ALL.into_iter().filter(|s| reader.separator.is_none_or(|stated| stated == *s))
    {
        let (records, error) = sample.records(separator, MAX_TITLE_ROWS as usize + 9);
        if separator == Separator::Comma
            && reader.header_line.is_none()
            && reader.columns.is_empty()
            && is_as_written(&records, matcher.fields, sample)
        {
            return Ok(Header { separator, record: records[0].clone(), gap: 1, is_aligned: false });
        }
        stopped_by = stopped_by.or(error);
        is_longer |= records.last().is_some_and(|last| last.line > MAX_TITLE_ROWS + 1);
        let allowed = records.iter().enumerate().take_while(|(_, record)| record.line <= last_line);
        for (index, record) in
            allowed.filter(|(_, r)| reader.header_line.is_none_or(|line| line == r.line))
        {
            for gap in if separator == Separator::Spaces { 1..=2 } else { 1..=1 } {
                let mut header =
                    Header { separator, record: record.clone(), gap, is_aligned: false };
                if gap > 1 {
                    spaced::split(&mut header.record, gap);
                }
                let mut named: Vec<_> = header
                    .record
                    .cells()
                    .filter_map(|cell| Some(matcher.find(cell)?.field))
                    .collect();
                named.sort_unstable();
                named.dedup();
                let (below, is_words) = (&records[index + 1..], !has_number(&header.record));
                let is_delimited = separator != Separator::Spaces && record.len() > 1;
                if named.is_empty() {
                    let heads_data =
                        || below.iter().take(3).any(has_number) && header.is_borne_out(below);
                    let widest = unmatched.as_ref().map_or(1, Record::len);
                    if is_words && header.record.len() > widest && heads_data() {
                        unmatched = Some(header.record);
                    }
                    continue;
                }
                header.is_aligned = separator == Separator::Spaces
                    && spaced::is_aligned(&header.record, below, gap);
                let is_borne_out = header.is_borne_out(below);
                // Any sentence splits at its spaces.
                let is_plausible = is_borne_out && (!below.is_empty() || best.is_none())
                    || separator != Separator::Spaces
                    || reader.separator.is_some();
                let has_wide_gaps = gap > 1 && (2..record.len()).contains(&header.record.len());
                let width = header.record.filled_len();
                let score =
                    (named.len(), is_words, is_borne_out, is_delimited, has_wide_gaps, width);
                if is_plausible && best.as_ref().is_none_or(|(most, _)| score > *most) {
                    best = Some((score, header));
                }
            }
        }
    }
    let fields = || {
        quoted_list(
            matcher.fields.iter().filter(|field| !field.is_computed()).map(|field| field.name),
        )
    };
    match (best, unmatched, stopped_by) {
        (Some((_, header)), ..) => Ok(header),
        (_, Some(header), _) => Err(error!(
            MissingField,
            "no column is for any of {}: line {} has {}",
            fields(),
            header.line,
            quoted_list(header.cells())
        )),
        (.., Some(error)) => Err(error),
        _ if is_longer && reader.header_line.is_none_or(|line| line > last_line) => Err(error!(
            TooLarge,
            "no header names any of {} within the limit of 100 rows above it",
            fields()
        )),
        _ if sample.bytes.trim_ascii().is_empty() => {
            Err(error!(MissingField, "the table is empty"))
        }
        _ => Err(error!(MissingField, "no header names any of {}", fields())),
    }
}

pub(super) fn quoted_list<'a>(names: impl Iterator<Item = &'a str>) -> String {
    const SHOWN: usize = 12;
    let mut names: Vec<_> =
        names.take(SHOWN + 1).map(|name| std::format!("{}", Quoted(name))).collect();
    if let Some(last) = names.get_mut(SHOWN) {
        *last = "…".into();
    }
    names.join(", ")
}
