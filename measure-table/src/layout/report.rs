//! Prints a layout, with one line for each decision.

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
            None => "not shown, so a point is taken for it",
        };
        writeln!(f, "decimal mark: {mark}")?;
        match self.header_line() {
            Some(line) => write!(f, "header: line {line}")?,
            None => write!(f, "header: none")?,
        }
        write_list(f, "skipped lines", self.skipped.iter().map(first_to_last))?;
        self.columns().try_for_each(|column| self.write_column(f, column))?;
        write_list(f, "fields with no column", self.missing_fields())?;
        write_list(f, "ignored columns", self.ignored_columns().map(Verbatim))
    }
}

impl Layout {
    fn write_column(&self, f: &mut Formatter<'_>, column: &Column) -> fmt::Result {
        write!(f, "\n{}: ", column.field())?;
        self.write_number_and_header(f, column.index)?;
        if let Some(units) = column.unit_column {
            f.write_str(", in the unit of ")?;
            self.write_number_and_header(f, units.index)?;
        }
        let preposition = if column.unit_column.is_some() { "or else in" } else { "in" };
        match (column.unit, column.field.bare_unit()) {
            (Some((unit, source)), _) => {
                write!(f, ", {preposition} {}", unit::shown(unit))?;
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
            (None, Some(bare)) => {
                write!(f, ", {preposition} {} (assumed)", unit::shown(bare.into()))?
            }
            (None, None) if column.field.needs_unit() && column.unit_column.is_none() => {
                f.write_str(", in the unit of each cell")?;
            }
            (None, None) => {}
        }
        column.remark().map_or(Ok(()), |remark| write!(f, ", with the remark {}", Verbatim(remark)))
    }

    fn write_number_and_header(&self, f: &mut Formatter<'_>, index: usize) -> fmt::Result {
        write!(f, "column {}", index + 1)?;
        match self.header.cell(index) {
            "" => Ok(()),
            header => write!(f, " {}", Verbatim(header)),
        }
    }
}

/// Writes a new line with `items`, unless there are none.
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

fn first_to_last(lines: &Range<u64>) -> String {
    match lines.end - lines.start {
        1 => lines.start.to_string(),
        _ => format!("{} to {}", lines.start, lines.end - 1),
    }
}

/// A table's text in backticks, with its control characters escaped. Unlike in an error, it is not
/// cut short, since the end of a remark may be what matters.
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
