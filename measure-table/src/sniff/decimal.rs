//! Detects whether a table has a decimal point or a decimal comma.
//!
//! A number such as `1,5` or `0.25` reveals the mark. A number such as `1.500` does not, because
//! its point may group thousands. It is read as one and a half, unless other cells make that
//! doubtful.
//!
//! [`crate::rows`] calls [`MarkSearch::start`], and then [`MarkSearch::mark_revealed_by`] for each
//! row while the mark is unknown. An ignored column is one that holds neither a field nor a field's
//! unit.

use std::collections::{BTreeMap, BTreeSet};
use std::net::Ipv4Addr;

use measure_core::__private::table::{TableError, TableField, decimal_mark_of, plain_number};
use measure_core::{DecimalMark, Error};

use crate::layout::{Column, Layout};
use crate::options::Options;
use crate::reader::Remedy;
use crate::split::{Record, Separator};
use crate::{cell, error};

/// The state of the search for the decimal mark, which covers the first rows together and then each
/// later row until one reveals the mark.
pub(crate) struct MarkSearch {
    /// Whether the ignored columns seem to have a decimal comma.
    has_ignored_comma: bool,
    /// The indices of the columns that have had a number such as `1.500`.
    with_points: BTreeSet<usize>,
    /// The indices of the columns that have had a whole number.
    with_integers: BTreeSet<usize>,
}

impl MarkSearch {
    /// Sets the mark of `layout` from the caller's option, or else from the first rows of `data`.
    ///
    /// The columns of fields with units are consulted first, and then those of the other numeric
    /// fields. If the separator is a semicolon, the ignored columns are consulted last. With any
    /// other separator they never set the mark, since their `1,5` could be a list.
    pub fn start(layout: &mut Layout, options: &Options, data: &[Record]) -> Result<Self, Error> {
        let vote_of_fields = |has_unit: bool| {
            let cells = data.iter().flat_map(|row| numeric_cells(row, layout, options));
            vote(
                cells.filter(|(it, _)| it.field.kind().is_some() == has_unit).map(|(_, cell)| cell),
            )
        };
        let given_or_voted = decimal_mark_of(&options.parser)
            .or_else(|| vote_of_fields(true))
            .or_else(|| vote_of_fields(false));
        let from_ignored = if given_or_voted.is_none() {
            vote(ignored_numbers(data, layout, options))
        } else {
            None
        };
        let is_semicolon = layout.separator() == Separator::Semicolon;
        layout.mark = given_or_voted.or(from_ignored.filter(|_| is_semicolon));
        let mut search = Self {
            has_ignored_comma: from_ignored == Some(DecimalMark::Comma),
            with_points: BTreeSet::new(),
            with_integers: BTreeSet::new(),
        };
        // No first row reveals the mark, but one may make `1.500` doubtful. Find that out now,
        // before an earlier row has been returned with the wrong value.
        if is_semicolon && layout.mark.is_none() {
            data.iter()
                .try_for_each(|row| search.mark_revealed_by(row, layout, options).map(drop))?;
        }
        Ok(search)
    }

    /// Returns the mark that `row` reveals, if any. Otherwise records what sorts of number the row
    /// has, and returns an error if one has a point that may be a thousands separator.
    pub fn mark_revealed_by(
        &mut self,
        row: &Record,
        layout: &Layout,
        options: &Options,
    ) -> Result<Option<DecimalMark>, Error> {
        if let Some(mark) =
            numeric_cells(row, layout, options).find_map(|(_, it)| cell::revealed_mark(it))
        {
            // Once `1.500` has been read as one and a half, a later row cannot change the mark to a
            // comma.
            return Ok(Some(if self.with_points.is_empty() { mark } else { DecimalMark::Point }));
        }
        for (column, cell) in numeric_cells(row, layout, options) {
            // In a comma-separated table, a number that uses a decimal comma is in quotes, so only
            // a quoted `1.500` is suspect. Quotes around a list are no such sign, since its commas
            // need them anyway.
            let is_quoted = !column.field.is_list() && row.is_quoted(column.index);
            if let Some(doubt) =
                self.record_number(cell, column.index, is_quoted, layout.separator())
            {
                let error = error!(Ambiguous, "{doubt}").with_advice(Remedy::DecimalMark);
                return Err(layout.header.add_location(error, row, column.index, column.field));
            }
        }
        Ok(None)
    }

    /// Records what sort of number `cell` is, for the column at index `at`. Returns a message if a
    /// point in that column may be a thousands separator.
    ///
    /// `cell` must not reveal the mark, so if it has a point, it is like `1.500`.
    fn record_number(
        &mut self,
        cell: &str,
        at: usize,
        is_quoted: bool,
        separator: Separator,
    ) -> Option<&str> {
        let cell = &*cell::half_width_text(cell);
        let (_, rest) = plain_number(cell.trim_start_matches(['+', '−']), None)?;
        if !cell[..cell.len() - rest.len()].contains('.') {
            // `1,500`, `4:30` and `1/2` only start with a whole number.
            self.with_integers.extend((!rest.starts_with([',', ':', '/'])).then_some(at));
        } else if self.has_ignored_comma && (is_quoted || separator != Separator::Comma) {
            return Some(
                "other columns have a decimal comma, so the `.` here may be a thousands \
                 separator",
            );
        } else {
            self.with_points.insert(at);
        }
        let has_both = self.with_points.contains(&at) && self.with_integers.contains(&at);
        (has_both && separator == Separator::Semicolon).then_some(
            "this column has both whole numbers and numbers like `1.500`, so the `.` \
             may be a thousands separator",
        )
    }
}

/// Returns the cells of `row` that can reveal the table's mark, each with its column. This leaves
/// out a field whose `parser` has its own mark, and a list such as `10,20`, whose comma may
/// separate entries.
fn numeric_cells<'a>(
    row: &'a Record,
    layout: &'a Layout,
    options: &'a Options,
) -> impl Iterator<Item = (&'a Column, &'a str)> {
    let columns =
        layout.columns().filter(|it| it.field.is_numeric() && it.field.decimal_mark().is_none());
    columns.filter_map(|column| {
        // The writer puts an apostrophe before a cell such as `-2,5 ft`.
        let (field, cell) = (column.field, row.cell(column.index).trim().trim_start_matches('\''));
        let may_be_a_list =
            field.is_list() && cell.contains(',') && !cell.contains(';') && !cell.contains(", ");
        (!may_be_a_list && !options.missing.matches_in_field(cell, field, None))
            .then_some((column, cell))
    })
}

/// Returns the majority among the first 200 `cells` that reveal a mark, or `None` if no cell
/// reveals one. A tie gives the point.
fn vote<'a>(cells: impl IntoIterator<Item = &'a str>) -> Option<DecimalMark> {
    let votes: Vec<_> = cells.into_iter().filter_map(cell::revealed_mark).take(200).collect();
    let commas = votes.iter().filter(|mark| **mark == DecimalMark::Comma).count();
    let mark = if 2 * commas > votes.len() { DecimalMark::Comma } else { DecimalMark::Point };
    votes.first().map(|_| mark)
}

/// Returns the numbers in the ignored columns that are mostly numbers. The other ignored
/// columns are text, and are no evidence.
fn ignored_numbers<'r>(data: &'r [Record], layout: &Layout, options: &Options) -> Vec<&'r str> {
    // `192.168.100.200` would pass for a number whose points group thousands.
    let is_number = |cell: &str| {
        cell::is_number(cell.trim_end_matches('%')) && cell.parse::<Ipv4Addr>().is_err()
    };
    let cells =
        data.iter().flat_map(Record::numbered).filter(|(_, it)| !options.missing.matches(it));
    // For each column, the count of numbers minus the count of other cells.
    let mut balances = BTreeMap::<usize, isize>::new();
    for (column, cell) in cells.clone() {
        *balances.entry(column).or_default() += if is_number(cell) { 1 } else { -1 };
    }
    balances.retain(|column, balance| *balance > 0 && !layout.uses(*column));
    cells
        .filter_map(|(at, it)| (balances.contains_key(&at) && is_number(it)).then_some(it))
        .collect()
}
