//! The table's decimal mark, which only numbers show.

use std::collections::BTreeMap;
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
    /// For each field, whether it had a number such as `1.500`, and whether a whole one.
    seen: Vec<[bool; 2]>,
}

impl MarkSearch {
    /// Gives `layout` the mark that `data` shows: in the columns with units, or else the other
    /// numeric ones, or else, between semicolons, those that are ignored.
    pub fn start(layout: &mut Layout, options: &Options, data: &[Record]) -> Result<Self, Error> {
        let of_used = |has_unit: bool| {
            let columns = layout.columns().filter(move |it| it.field.kind().is_some() == has_unit);
            vote(
                data.iter()
                    .flat_map(|row| columns.clone().filter_map(|it| number_in(row, it, options))),
            )
        };
        let used = mark_of(&options.parser).or_else(|| of_used(true)).or_else(|| of_used(false));
        let ignored =
            used.is_none().then(|| vote(ignored_numbers(data, layout, options))).flatten();
        let is_semicolon = layout.separator() == Separator::Semicolon;
        layout.mark = used.or(ignored.filter(|_| is_semicolon));
        let has_ignored_comma = ignored == Some(DecimalMark::Comma);
        let mut search = Self { has_ignored_comma, seen: vec![[false; 2]; layout.columns.len()] };
        if is_semicolon {
            data.iter().try_for_each(|row| search.advance(layout, options, row))?;
        }
        Ok(search)
    }

    /// Learns from `row`, and refuses it if a point in it may as well group digits.
    #[inline]
    pub fn advance(
        &mut self,
        layout: &mut Layout,
        options: &Options,
        row: &Record,
    ) -> Result<(), Error> {
        if layout.mark.is_none() {
            layout.mark = self.shown_by(row, layout, options)?;
        }
        Ok(())
    }

    fn shown_by(
        &mut self,
        row: &Record,
        layout: &Layout,
        options: &Options,
    ) -> Result<Option<DecimalMark>, Error> {
        let numbers = layout.columns.iter().enumerate().filter_map(|(field, column)| {
            Some((field, column.as_ref()?, number_in(row, column.as_ref()?, options)?))
        });
        if let Some(mark) = numbers.clone().find_map(|(.., cell)| cell::shown_mark(cell)) {
            // Once `1.500` has been read as one and a half, no later row may say otherwise.
            let has_read_a_point = self.seen.iter().any(|[point, _]| *point);
            return Ok(Some(if has_read_a_point { DecimalMark::Point } else { mark }));
        }
        for (field, column, cell) in numbers {
            let cell = &*cell::narrowed(cell);
            let Some((_, rest)) = plain_number(cell.trim_start_matches(['+', '−']), None) else {
                continue;
            };
            let has_point = cell[..cell.len() - rest.len()].contains('.');
            // Between commas, a decimal comma elsewhere would have put this number in quotes too.
            let is_quoted = !column.field.is_list() && row.is_quoted(column.index);
            let doubt = if has_point
                && self.has_ignored_comma
                && (is_quoted || layout.separator() != Separator::Comma)
            {
                "other columns have a decimal comma, so this point may group digits"
            } else {
                let [point, whole] = &mut self.seen[field];
                *point |= has_point;
                *whole |= !has_point && !rest.starts_with([',', ':', '/']);
                if !(*point && *whole && layout.separator() == Separator::Semicolon) {
                    continue;
                }
                "this column has only whole numbers and points before three digits, which may group them"
            };
            let error = error!(Ambiguous, "{doubt}").advising(Remedy::DecimalMark);
            return Err(layout.header.locate(error, row, column.index, column.field));
        }
        Ok(None)
    }
}

/// The cell of `column`, if it can show the table's mark. The field may have a mark of its own, and
/// in a list the comma of `10,20` may part entries.
fn number_in<'r>(row: &'r Record, column: &Column, options: &Options) -> Option<&'r str> {
    let field = Some(column.field).filter(|it| it.is_numeric() && it.decimal_mark().is_none())?;
    let cell = row.cell(column.index).trim();
    let is_list =
        field.is_list() && cell.contains(',') && !cell.contains(';') && !cell.contains(", ");
    (!is_list && !options.missing.has_for(cell, field, None)).then(|| cell.trim_start_matches('\''))
}

fn vote<'a>(cells: impl Iterator<Item = &'a str>) -> Option<DecimalMark> {
    let votes: Vec<_> = cells.filter_map(cell::shown_mark).take(200).collect();
    let commas = votes.iter().filter(|mark| **mark == DecimalMark::Comma).count();
    let mark = if 2 * commas > votes.len() { DecimalMark::Comma } else { DecimalMark::Point };
    votes.first().map(|_| mark)
}

/// The numbers of the ignored columns that are mostly numbers. Any other is a column of text.
fn ignored_numbers<'r>(
    data: &'r [Record],
    layout: &Layout,
    options: &Options,
) -> impl Iterator<Item = &'r str> {
    let is_number = |cell: &str| {
        cell::is_number(cell.trim_end_matches('%')) && cell.parse::<Ipv4Addr>().is_err()
    };
    let cells =
        || data.iter().flat_map(Record::numbered).filter(|(_, cell)| !options.missing.has(cell));
    let mut leads = BTreeMap::<usize, isize>::new();
    for (column, cell) in cells() {
        *leads.entry(column).or_default() += if is_number(cell) { 1 } else { -1 };
    }
    leads.retain(|column, lead| *lead > 0 && !layout.uses(*column));
    cells()
        .filter(move |(at, cell)| leads.contains_key(at) && is_number(cell))
        .map(|(_, cell)| cell)
}
