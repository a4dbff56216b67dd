//! Which column fills each field and in what unit, where the data starts, and its decimal mark.

use std::format;
use std::vec::Vec;

use super::Reader;
use super::header::{Header, quoted_list};
use super::matching::{Fit, Match, Matcher, Scaled, split_brackets, stated_unit};
use super::records::{Record, Separator};
use crate::convert::Converter;
use crate::error::{Error, ErrorKind, Position, Quoted, error};
use crate::field::FieldInfo;
use crate::text::{DecimalMark, number};
use crate::unit::AnyUnit;

#[derive(Clone, Copy)]
pub(super) struct Column {
    pub index: usize,
    /// What a plain number is in.
    pub unit: Option<Scaled>,
    /// From there to the field's `unit`, if it has one and the column has no scale.
    pub converter: Option<Converter>,
}

pub(super) struct Plan {
    pub header: Header,
    /// For each field, its column.
    pub columns: Vec<Option<Column>>,
    /// The last line before the data.
    pub heading_ends: u64,
    pub decimal_mark: Option<DecimalMark>,
}

struct Planner<'a> {
    reader: &'a Reader,
    matcher: &'a Matcher<'a>,
    header: &'a Header,
    /// For each field, the index of its column and what the header says.
    matches: Vec<Option<(usize, Match)>>,
    /// For each field, the unit that the caller named.
    stated: Vec<Option<Scaled>>,
}

/// `below` is the start of what follows the header. `is_text` tells which fields hold text.
pub(super) fn plan(
    reader: &Reader,
    matcher: &Matcher<'_>,
    header: Header,
    mut below: Vec<Record>,
    is_text: fn(usize) -> bool,
) -> Result<Plan, Error> {
    for record in &mut below {
        header.aligns(record);
    }
    let (matches, stated) = (assign(matcher, &header)?, stated_units(reader, matcher)?);
    let planner = Planner { reader, matcher, header: &header, matches, stated };
    let unit_row = below.first().filter(|record| planner.stray_among_units(record) == Some(None));
    let further = below.iter().skip(1).take_while(|record| planner.is_further_header(record));
    let (heading, data) = below.split_at(unit_row.map_or(0, |_| 1 + further.count()));
    let columns = (0..matcher.fields.len()).map(|field| planner.column(field, unit_row, data));
    let columns = columns.collect::<Result<Vec<_>, _>>()?;

    let of_units =
        planner.with_units().flat_map(|(_, index)| data.iter().map(move |row| row.cell(index)));
    // Between commas, a quoted `1,5` is as likely a list or a text, unless its field is a number.
    let numbers = planner.matches.iter().flatten().filter(|(_, found)| !is_text(found.field));
    let numbers: Vec<_> = numbers.map(|(index, _)| *index).collect();
    let has_a_vote = |index: usize, cell: &str| {
        let is_doubtful = header.separator == Separator::Comma && cell.contains(',');
        !cell.contains(char::is_alphabetic) && (!is_doubtful || numbers.contains(&index))
    };
    let of_all = || {
        let cells = data.iter().flat_map(|row| row.cells().enumerate());
        cells.filter(|&(index, cell)| has_a_vote(index, cell)).map(|(_, cell)| cell)
    };
    let decimal_mark =
        reader.parser.decimal_mark.or_else(|| vote(of_units)).or_else(|| vote(of_all()));
    let heading_ends = heading.last().unwrap_or(&header.record).line;
    Ok(Plan { columns, heading_ends, decimal_mark, header })
}

/// The mark under which alone `cell` starts with a number. `1,500` and `1.500` say nothing.
pub(super) fn evidence(cell: &str) -> Option<DecimalMark> {
    let is_read = |mark| {
        let read = number::signed(cell.trim(), Some(mark));
        read.is_ok_and(|(_, rest)| !rest.starts_with(['.', ',', ':', '/', '-']))
    };
    match cell.len() <= 64 && cell.contains(['.', ',']) {
        true => match (is_read(DecimalMark::Point), is_read(DecimalMark::Comma)) {
            (true, false) => Some(DecimalMark::Point),
            (false, true) => Some(DecimalMark::Comma),
            _ => None,
        },
        false => None,
    }
}

fn is_number(cell: &str) -> bool {
    let is_read = |mark| number::whole_text(cell, Some(mark)).is_ok();
    is_read(DecimalMark::Point) || is_read(DecimalMark::Comma)
}

fn vote<'a>(cells: impl Iterator<Item = &'a str>) -> Option<DecimalMark> {
    let votes: Vec<_> = cells.filter_map(evidence).take(200).collect();
    let commas = votes.iter().filter(|mark| **mark == DecimalMark::Comma).count();
    votes
        .first()
        .map(|_| if 2 * commas > votes.len() { DecimalMark::Comma } else { DecimalMark::Point })
}

fn assign(matcher: &Matcher<'_>, header: &Header) -> Result<Vec<Option<(usize, Match)>>, Error> {
    let mut found: Vec<_> = header
        .record
        .cells()
        .enumerate()
        .filter_map(|(index, cell)| Some((index, matcher.find(cell)?)))
        .collect();
    found.sort_by_key(|(_, found)| core::cmp::Reverse(found.fit));
    let mut matches: Vec<Option<(usize, Match)>> = matcher.fields.iter().map(|_| None).collect();
    for (index, found) in found {
        match &matches[found.field] {
            Some((first, held)) if held.fit == found.fit => {
                let (name, first_header) =
                    (matcher.fields[found.field].name, Quoted(header.record.cell(*first)));
                let error = error!(
                    Ambiguous,
                    "column {} {first_header} is also for `{name}`: rename or remove one",
                    first + 1
                );
                return Err(at_column(error.in_field(name), header, &header.record, index));
            }
            Some(_) => {}
            None => {
                let field = found.field;
                matches[field] = Some((index, found));
            }
        }
    }
    Ok(matches)
}

fn stated_units(reader: &Reader, matcher: &Matcher<'_>) -> Result<Vec<Option<Scaled>>, Error> {
    let mut stated = std::vec![None; matcher.fields.len()];
    for (name, unit) in &reader.units {
        let (field, unit) = stated_unit(matcher.fields, name, *unit)?;
        stated[field] = Some(unit.into());
    }
    Ok(stated)
}

/// Says where `error` is: in the column at `index`, of `record`.
#[cold]
pub(super) fn at_column(error: Error, header: &Header, record: &Record, index: usize) -> Error {
    let (name, cell) =
        (Quoted(header.record.cell(index).trim()), Quoted(record.cell(index).trim()));
    let words = if record.line == header.record.line {
        format!("{name}")
    } else {
        format!("{name}, cell {cell}")
    };
    error.at(Position { line: record.line, column: Some((index + 1, words)) })
}

/// A cell of a unit row, without a comment's mark or brackets around it all.
fn unit_text(cell: &str) -> &str {
    let cell = cell.trim().trim_start_matches('#').trim_start();
    match split_brackets(cell) {
        Some(("", inside, "")) => inside,
        _ => cell,
    }
}

pub(super) fn needs_a_unit(info: &FieldInfo) -> bool {
    info.kind.is_some()
        && !info.is_bare()
        && info.unit.is_none_or(|unit| unit.packed.factor(0).is_some())
}

pub(super) fn no_unit(info: &FieldInfo) -> Error {
    let example = info.unit.or(info.kind.map(|kind| kind.base_unit()));
    let example =
        example.map(|unit| format!(", as in `{} ({unit})`", info.name)).unwrap_or_default();
    error!(MissingUnit, "this column has no unit: add one to its header{example}")
}

impl Planner<'_> {
    /// The fields with units that have a column, and the index of that column.
    fn with_units(&self) -> impl Iterator<Item = (usize, usize)> + Clone {
        let matched = self.matches.iter().flatten().map(|(index, found)| (found.field, *index));
        matched.filter(|&(field, _)| self.matcher.fields[field].kind.is_some())
    }

    fn is_word(&self, cell: &str) -> bool {
        !self.reader.is_missing(cell) && !cell.contains(|c: char| c.is_ascii_digit())
    }

    /// A unit of the wrong kind, or with two senses, counts too, so that it is reported as one.
    fn is_unit(&self, field: usize, text: &str) -> bool {
        let is_any_unit = || self.reader.parser.parse::<AnyUnit>(text).is_ok();
        let has_two_senses =
            |error: Error| error.kind() == ErrorKind::Ambiguous && self.is_word(text);
        !self.reader.is_missing(text)
            && !is_number(text)
            && self
                .matcher
                .unit(text, field)
                .err()
                .is_none_or(|error| has_two_senses(error) || is_any_unit())
    }

    /// `None` if `record` holds no unit. Otherwise, the first cell that keeps it from being a unit row.
    fn stray_among_units<'r>(&self, record: &'r Record) -> Option<Option<&'r str>> {
        let mut cells =
            self.with_units().map(|(field, index)| (field, unit_text(record.cell(index))));
        // The caller names a unit where the table's own word for it cannot be read.
        let is_stray = |&(field, text): &(usize, &str)| {
            let is_explained = self.stated[field].is_some() && self.is_word(text);
            !(text.is_empty() || is_explained || self.is_unit(field, text))
        };
        let has_unit = cells.clone().any(|(field, text)| self.is_unit(field, text));
        has_unit.then(|| cells.find(is_stray).map(|(_, text)| text))
    }

    fn is_further_header(&self, record: &Record) -> bool {
        let mut cells = self
            .with_units()
            .map(|(_, index)| record.cell(index).trim())
            .filter(|cell| !cell.is_empty());
        cells.clone().all(|cell| self.is_word(cell))
            && cells.any(|cell| cell.contains(char::is_alphabetic))
    }

    fn column(
        &self,
        field: usize,
        unit_row: Option<&Record>,
        data: &[Record],
    ) -> Result<Option<Column>, Error> {
        let (info, header) = (&self.matcher.fields[field], self.header);
        let Some((index, found)) = &self.matches[field] else {
            let found = quoted_list(header.record.cells());
            let error = match self.matcher.chosen[field].map(Quoted) {
                Some(name) => {
                    error!(MissingField, "there is no column {name}: the header has {found}")
                }
                None if info.is_computed() || info.is_optional() || info.has_default() => {
                    return Ok(None);
                }
                None => error!(MissingField, "no column is for this field: the header has {found}"),
            };
            return Err(error
                .in_field(info.name)
                .at(Position { line: header.record.line, column: None }));
        };
        let at = |record: &Record, error: Error| {
            at_column(error.in_field(info.name), header, record, *index)
        };
        let in_header =
            found.unit.clone().map(|unit| unit.map_err(|error| at(&header.record, error)));
        let in_row = unit_row
            .filter(|row| info.kind.is_some() && !unit_text(row.cell(*index)).is_empty())
            .map(|row| {
                self.matcher
                    .unit(unit_text(row.cell(*index)), field)
                    .map(Scaled::from)
                    .map_err(|error| at(row, error))
            });
        let mut values = data
            .iter()
            .map(|row| row.cell(*index).trim())
            .filter(|cell| !self.reader.is_missing(cell))
            .peekable();
        let has_plain_numbers = values.peek().is_some()
            && !values.any(|cell| !is_number(cell) && cell.contains(char::is_numeric));
        let is_remark = |error: &Error| {
            found.fit == Fit::WithRemark && error.kind() != ErrorKind::WrongDimension
        };
        let unit = match (in_header, in_row, self.stated[field]) {
            (Some(Ok(above)), Some(Ok(below)), _) if above != below => {
                let error = error!(
                    Ambiguous,
                    "the header says `{}`, and the row under it `{}`", above.unit, below.unit
                );
                return Err(at(&header.record, error));
            }
            (Some(Err(error)), Some(Ok(unit)), _) if is_remark(&error) => Some(unit),
            (Some(Ok(unit)), None | Some(Ok(_)), _)
            | (None, Some(Ok(unit)), _)
            | (.., Some(unit)) => Some(unit),
            (Some(Err(error)), ..) | (_, Some(Err(error)), _) => return Err(error),
            (None, None, None) if needs_a_unit(info) && has_plain_numbers => {
                let error = match data.first().and_then(|row| self.stray_among_units(row)?) {
                    Some(stray) => error!(
                        MissingUnit,
                        "this column has no unit: the row under the header would give one, but {} in it is not a unit",
                        Quoted(stray)
                    ),
                    None => no_unit(info),
                };
                return Err(at(&header.record, error));
            }
            (None, None, None) => None,
        };
        let from = unit.filter(|scaled| scaled.scale == 1.0);
        let converter =
            from.zip(info.unit).and_then(|(from, to)| Converter::between(&from.unit, &to));
        Ok(Some(Column { index: *index, unit, converter }))
    }
}
