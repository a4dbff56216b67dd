//! Prints a [`Layout`] as a report, with one line for each decision.

use std::fmt::{self, Formatter, Write};
use std::ops::Range;

use measure_core::__private::table::TableField;
use measure_core::DecimalMark;

use super::{Column, Layout, UnitSource};
use crate::split::Separator;
use crate::unit;

impl fmt::Display for Layout {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        writeln!(f, "encoding: {}", self.encoding.unwrap_or("ASCII so far"))?;
        let separator = match self.separator() {
            Separator::Comma => "comma",
            Separator::Semicolon => "semicolon",
            Separator::Tab => "tab",
            Separator::Pipe => "pipe",
            Separator::Spaces => "spaces",
        };
        writeln!(f, "separator: {separator}")?;
        let mark = match self.mark {
            Some(DecimalMark::Comma) => "comma",
            Some(_) => "point",
            None => "none seen, so a point is assumed",
        };
        writeln!(f, "decimal mark: {mark}")?;
        match self.header_line() {
            Some(line) => write!(f, "header: line {line}")?,
            None => write!(f, "header: none")?,
        }
        write_list(f, "skipped lines", self.skipped.iter().map(first_to_last))?;
        self.columns().try_for_each(|column| write!(f, "\n{column}"))?;
        write_list(f, "fields with no column", self.missing_fields())?;
        write_list(f, "ignored columns", self.ignored_columns().map(Verbatim))
    }
}

impl fmt::Display for Column {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, "{}: ", self.field())?;
        write_number_and_header(f, self.index, &self.header)?;
        if let Some(unit_column) = self.unit_column {
            f.write_str(", in the unit of ")?;
            write_number_and_header(f, unit_column.index, &self.unit_column_header)?;
        }
        let preposition = if self.unit_column.is_some() { "or else in" } else { "in" };
        match (self.unit, self.field.bare_unit()) {
            (Some((unit, source)), _) => {
                write!(f, ", {preposition} {}", unit::to_text(unit))?;
                if unit.is_clock {
                    f.write_str(" as a clock")?;
                }
                match source {
                    UnitSource::Header => {}
                    UnitSource::Affix => f.write_str(" (from its name)")?,
                    UnitSource::Row(line) => write!(f, " (from line {line})")?,
                    UnitSource::Caller => f.write_str(" (given)")?,
                }
            }
            // The field's `bare` attribute says which unit a plain number is in.
            (None, Some(bare)) => {
                write!(f, ", {preposition} {} (assumed)", unit::to_text(bare.into()))?
            }
            (None, None) if self.field.needs_unit() && self.unit_column.is_none() => {
                f.write_str(", in the unit of each cell")?;
            }
            (None, None) => {}
        }
        self.remark().map_or(Ok(()), |remark| write!(f, ", with the remark {}", Verbatim(remark)))
    }
}

fn write_number_and_header(f: &mut Formatter<'_>, index: usize, header: &str) -> fmt::Result {
    write!(f, "column {}", index + 1)?;
    if header.is_empty() { Ok(()) } else { write!(f, " {}", Verbatim(header)) }
}

/// Writes a new line of the form `title: a, b, c`, or nothing if there are no items.
fn write_list(
    f: &mut Formatter<'_>,
    title: &str,
    items: impl Iterator<Item = impl fmt::Display>,
) -> fmt::Result {
    items.enumerate().try_for_each(|(at, item)| match at {
        0 => write!(f, "\n{title}: {item}"),
        _ => write!(f, ", {item}"),
    })
}

/// Formats a range of lines as `3` or `3 to 5`.
fn first_to_last(lines: &Range<u64>) -> String {
    match lines.end - lines.start {
        1 => lines.start.to_string(),
        _ => format!("{} to {}", lines.start, lines.end - 1),
    }
}

/// Displays text from the table in backticks, with control characters escaped. Unlike the
/// quotations in errors, it is never shortened, because the end of a remark may be what matters.
struct Verbatim<'t>(&'t str);

impl fmt::Display for Verbatim<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_char('`')?;
        for c in self.0.chars() {
            if c.is_control() { write!(f, "{}", c.escape_default()) } else { f.write_char(c) }?;
        }
        f.write_char('`')
    }
}
