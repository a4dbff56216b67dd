//! The extra checks of [`Reader::strict`](crate::Reader::strict).
//!
//! A strict reader makes the same guesses as any other. This module then inspects the resulting
//! [`Layout`], and refuses the risky guesses that no option confirms.

use measure_core::__private::table::{Quoted, TableError};
use measure_core::Error;

use crate::layout::{Column, Layout, UnitSource};
use crate::options::{ColumnOptions, Options};
use crate::reader::Remedy;
use crate::{cell, error, unit};

/// Returns an error for the first thing that `layout` skips or guesses without an option that
/// allows it. Does nothing unless the reader is strict.
pub(crate) fn check(layout: &Layout, options: &Options) -> Result<(), Error> {
    if !options.is_strict {
        return Ok(());
    }
    check_skipped_lines(layout, options)?;
    options.fields_to_read().try_for_each(|field| {
        let (header, name) = (&layout.header, field.info.name());
        let Some(column) = &layout.columns[field.index] else {
            let error = error!(
                MissingField,
                "a strict reader needs a column for every field, and found none for this field"
            );
            let error = error.with_advice(Remedy::Column).with_advice(Remedy::NoColumn);
            return Err(error.in_field(name).on_line(header.record.line));
        };
        check_column(column, field)
            .map_err(|error| header.add_location(error, &header.record, column.index, field.info))
    })
}

/// Refuses a title row unless `header_line` is set, and a skipped row under the header unless
/// `data_line` is past it.
fn check_skipped_lines(layout: &Layout, options: &Options) -> Result<(), Error> {
    let title = layout.title_line.filter(|_| options.header_line.is_none());
    let first_unconfirmed_line = layout.header.record.line.max(options.data_line.unwrap_or(0));
    let skipped_below = layout.skipped.iter().find(|lines| lines.start >= first_unconfirmed_line);
    let (line, remedy) = match (title, skipped_below) {
        (Some(line), _) => (line, Remedy::HeaderLine),
        (None, Some(lines)) => (lines.start, Remedy::DataLineToSkipRows),
        (None, None) => return Ok(()),
    };
    let error =
        error!(Ambiguous, "this row is not data, and a strict reader does not skip rows by itself");
    Err(error.with_advice(remedy).on_line(line))
}

/// Refuses a remark (text beside the name and the unit, such as `wet` in `Mass (t) wet`), a unit
/// taken from the column's name (`wind_kmh`), or a detected column of units, unless an option
/// confirms it.
fn check_column(column: &Column, field: &ColumnOptions) -> Result<(), Error> {
    let is_confirmed = |remark: &&str| {
        field.given_index().is_some()
            || field.given_header().is_some_and(|it| has_remark(it, remark))
    };
    if let Some(remark) = column.remark().filter(|it| !is_confirmed(it) && !field.has_forced_unit())
    {
        let error =
            error!(Ambiguous, "a strict reader does not ignore the remark {}", Quoted(remark));
        return Err(error.with_advice(Remedy::Remark));
    }
    if let Some((unit, UnitSource::Affix)) = column.unit
        && field.given_unit.is_none_or(|given| given.unit != unit.unit)
    {
        let unit = unit::to_text(unit);
        let error = error!(
            Ambiguous,
            "a strict reader does not guess a unit from part of a column's name: write \
             `({unit})` after the name instead"
        );
        return Err(error.with_advice(Remedy::ForceUnit));
    }
    if let (Some(unit_column), None) = (column.unit_column, &field.given_unit_column) {
        let error = error!(
            Ambiguous,
            "a strict reader does not guess that column {} holds this column's units",
            unit_column.index + 1
        );
        return Err(error.with_advice(Remedy::UnitColumn));
    }
    Ok(())
}

/// Whether each part of `remark` occurs in `header`, other than inside a longer word. A column's
/// remarks are stored as one text, joined with commas.
fn has_remark(header: &str, remark: &str) -> bool {
    let header = cell::normalize_plus_minus(header).to_lowercase();
    remark.to_lowercase().split(", ").all(|part| {
        header.match_indices(part).any(|(at, _)| {
            !header[..at].ends_with(char::is_alphanumeric)
                && !header[at + part.len()..].starts_with(char::is_alphanumeric)
                || !part.contains(char::is_alphanumeric)
        })
    })
}
