//! The table's decimal mark, which only numbers show.

use std::collections::{BTreeMap, BTreeSet};
use std::net::Ipv4Addr;

use measure_core::__private::table::{TableError, TableField, mark_of, plain_number};
use measure_core::{DecimalMark, Error};

use crate::layout::{Column, Layout};
use crate::options::Options;
use crate::reader::Remedy;
use crate::split::{Record, Separator};
use crate::{cell, error};

/// Looks for the mark, in the first rows and then in each row until one shows it.
pub(crate) struct MarkSearch {
    has_ignored_comma: bool,
    /// The columns that have had a number such as `1.500`, and those that have had a whole one.
    with_points: BTreeSet<usize>,
    with_integers: BTreeSet<usize>,
}

impl MarkSearch {
    /// Gives `layout` the mark that `data` shows: in the columns with units, or else the other
    /// numeric ones, or else, between semicolons, those that are ignored.
    pub fn start(layout: &mut Layout, options: &Options, data: &[Record]) -> Result<Self, Error> {
        let of_used = |has_unit: bool| {
            let cells = data.iter().flat_map(|row| numbers(row, layout, options));
            vote(
                cells.filter(|(it, _)| it.field.kind().is_some() == has_unit).map(|(_, cell)| cell),
            )
        };
        let used = mark_of(&options.parser).or_else(|| of_used(true)).or_else(|| of_used(false));
        let ignored = if used.is_none() { vote(ignored(data, layout, options)) } else { None };
        let is_semicolon = layout.separator() == Separator::Semicolon;
        layout.mark = used.or(ignored.filter(|_| is_semicolon));
        let (has_ignored_comma, none) = (ignored == Some(DecimalMark::Comma), BTreeSet::new());
        let mut search = Self { has_ignored_comma, with_points: none.clone(), with_integers: none };
        if is_semicolon && layout.mark.is_none() {
            data.iter().try_for_each(|row| search.shown_by(row, layout, options).map(drop))?;
        }
        Ok(search)
    }

    /// The mark that `row` shows. It is refused if a point in it may as well group digits.
    pub fn shown_by(
        &mut self,
        row: &Record,
        layout: &Layout,
        options: &Options,
    ) -> Result<Option<DecimalMark>, Error> {
        if let Some(mark) = numbers(row, layout, options).find_map(|(_, it)| cell::shown_mark(it)) {
            // Once `1.500` has been read as one and a half, no later row may say otherwise.
            return Ok(Some(if self.with_points.is_empty() { mark } else { DecimalMark::Point }));
        }
        for (column, cell) in numbers(row, layout, options) {
            // Between commas, a number with a decimal comma would be in quotes.
            let is_quoted = !column.field.is_list() && row.is_quoted(column.index);
            if let Some(doubt) = self.doubt(cell, column.index, is_quoted, layout.separator()) {
                let error = error!(Ambiguous, "{doubt}").advising(Remedy::DecimalMark);
                return Err(layout.header.locate(error, row, column.index, column.field));
            }
        }
        Ok(None)
    }

    fn doubt(&mut self, cell: &str, at: usize, is_quoted: bool, by: Separator) -> Option<&str> {
        let cell = &*cell::narrowed(cell);
        let (_, rest) = plain_number(cell.trim_start_matches(['+', '−']), None)?;
        if !cell[..cell.len() - rest.len()].contains('.') {
            self.with_integers.extend((!rest.starts_with([',', ':', '/'])).then_some(at));
        } else if self.has_ignored_comma && (is_quoted || by != Separator::Comma) {
            return Some("other columns have a decimal comma, so this point may group digits");
        } else {
            self.with_points.insert(at);
        }
        let has_both = self.with_points.contains(&at) && self.with_integers.contains(&at);
        (has_both && by == Separator::Semicolon)
            .then_some("this column has whole numbers, so its points may group thousands")
    }
}

/// The used cells that can show the table's mark. A field may have a mark of its own, and in a list
/// the comma of `10,20` may part entries.
fn numbers<'a>(
    row: &'a Record,
    layout: &'a Layout,
    options: &'a Options,
) -> impl Iterator<Item = (&'a Column, &'a str)> {
    let columns =
        layout.columns().filter(|it| it.field.is_numeric() && it.field.decimal_mark().is_none());
    columns.filter_map(|column| {
        let (field, cell) = (column.field, row.cell(column.index).trim().trim_start_matches('\''));
        let is_list =
            field.is_list() && cell.contains(',') && !cell.contains(';') && !cell.contains(", ");
        (!is_list && !options.missing.has_for(cell, field, None)).then_some((column, cell))
    })
}

fn vote<'a>(cells: impl IntoIterator<Item = &'a str>) -> Option<DecimalMark> {
    let votes: Vec<_> = cells.into_iter().filter_map(cell::shown_mark).take(200).collect();
    let commas = votes.iter().filter(|mark| **mark == DecimalMark::Comma).count();
    let mark = if 2 * commas > votes.len() { DecimalMark::Comma } else { DecimalMark::Point };
    votes.first().map(|_| mark)
}

/// The numbers of the ignored columns that are mostly numbers. Any other is a column of text.
fn ignored<'r>(data: &'r [Record], layout: &Layout, options: &Options) -> Vec<&'r str> {
    let is_number = |cell: &str| {
        cell::is_number(cell.trim_end_matches('%')) && cell.parse::<Ipv4Addr>().is_err()
    };
    let cells = data.iter().flat_map(Record::numbered).filter(|(_, it)| !options.missing.has(it));
    let mut leads = BTreeMap::<usize, isize>::new();
    for (column, cell) in cells.clone() {
        *leads.entry(column).or_default() += if is_number(cell) { 1 } else { -1 };
    }
    leads.retain(|column, lead| *lead > 0 && !layout.uses(*column));
    cells.filter_map(|(at, it)| (leads.contains_key(&at) && is_number(it)).then_some(it)).collect()
}
