//! Writes tables that read back unchanged.

mod cells;

use std::fmt;
use std::io::Write;
use std::marker::PhantomData;

use measure_core::__private::table::{Shown, TableError, TableField, facts, preferred_units};
use measure_core::{AnyKind, AnyUnit, DecimalMark, Error, FieldInfo, Measured, Preferences, Value};

use crate::options::fit_unit;
use crate::split::{MAX_RECORD, Record, Separator};
use crate::{error, refuse_an_enum};
use cells::{ColumnFormat, push_text};

/// Writes structs as the rows of a table: UTF-8, with units in the header, and by default with
/// commas.
///
/// A column is in its field's `unit`. For a field that keeps its own, it is in that of the first
/// row, and a later value in another unit is written with it. Text that a spreadsheet would run as
/// a formula gets an apostrophe before it, which the [`Reader`](crate::Reader) takes off again.
///
/// ```
/// use measure::{prelude::*, table::Writer, units::{FEET, METERS}};
///
/// #[derive(Measured)]
/// struct Well {
///     #[measure]
///     name: String,
///     #[measure]
///     depth: Length,
/// }
///
/// let mut writer = Writer::new(Vec::new()).unit("depth", METERS);
/// writer.write(&Well { name: "=B2".into(), depth: 100 * FEET })?;
/// assert_eq!(writer.finish()?, b"name,depth (m)\n'=B2,30.48\n");
/// # Ok::<(), measure::Error>(())
/// ```
#[must_use]
pub struct Writer<T, W> {
    out: W,
    stated: Vec<(String, AnyUnit)>,
    /// A system, and the units that were chosen beside it.
    preferences: Option<(Preferences<'static>, Vec<AnyUnit>)>,
    separator: Separator,
    mark: Option<DecimalMark>,
    digits: Option<usize>,
    /// For each field, once the header is written.
    columns: Option<Vec<ColumnFormat>>,
    /// The row that is being written.
    line: String,
    rows: PhantomData<fn(&T)>,
}

impl<T: Measured, W: Write> Writer<T, W> {
    /// A writer to `out`. Each row is one write, so give it a `BufWriter` for a long table.
    pub fn new(out: W) -> Self {
        Self {
            out,
            stated: Vec::new(),
            preferences: None,
            separator: Separator::Comma,
            mark: None,
            digits: None,
            columns: None,
            line: String::new(),
            rows: PhantomData,
        }
    }

    /// Converts a field's column to `unit`. It counts only before the first row.
    ///
    /// A number that is converted may read back with another last digit.
    pub fn unit(mut self, field: &str, unit: impl Into<AnyUnit>) -> Self {
        self.stated.push((field.into(), unit.into()));
        self
    }

    /// Converts every other column to the unit that is preferred in place of its own. As with
    /// [`unit`](Self::unit), it counts only before the first row, and a last digit may change.
    pub fn preferences(mut self, preferences: Preferences<'_>) -> Self {
        self.preferences = Some((preferences.units(&[]), preferred_units(&preferences).to_vec()));
        self
    }

    /// Puts `separator` between the cells. It counts only before the first row, which refuses
    /// [`Separator::Spaces`].
    ///
    /// ```
    /// # use measure::{DecimalMark, prelude::*, table::{Separator, Writer}};
    /// #[derive(Measured)]
    /// struct Hour {
    ///     #[measure(unit = "°C")]
    ///     air: f64,
    ///     #[measure(unit = "m/s")]
    ///     wind: f64,
    /// }
    ///
    /// let writer = Writer::new(Vec::new()).separator(Separator::Semicolon);
    /// let mut writer = writer.decimal_mark(DecimalMark::Comma).significant(2);
    /// writer.write(&Hour { air: 7.25, wind: 0.333 })?;
    /// assert_eq!(writer.finish()?, "air (°C);wind (m/s)\n7,3;0,33\n".as_bytes());
    /// # Ok::<(), measure::Error>(())
    /// ```
    pub fn separator(mut self, separator: Separator) -> Self {
        self.separator = separator;
        self
    }

    /// Writes every number with `mark`, even that of a field whose `parser` has the other. It
    /// counts only before the first row.
    ///
    /// Name it to the reader too, which cannot tell the mark from `1,125` alone.
    pub fn decimal_mark(mut self, mark: DecimalMark) -> Self {
        self.mark = Some(mark);
        self
    }

    /// Rounds each number to at most `digits` significant digits, after any conversion. An integer
    /// that is not converted stays whole. It counts only before the first row.
    pub fn significant(mut self, digits: usize) -> Self {
        self.digits = Some(digits);
        self
    }

    /// Writes a row, and before the first the header. No `on_get` hook runs.
    ///
    /// # Errors
    /// If a value would not read back, as NaN, a nested struct or a variant with fields would not;
    /// nothing of that row is then written. Also if a [`unit`](Self::unit) does not suit its field,
    /// or the output fails.
    pub fn write(&mut self, row: &T) -> Result<(), Error> {
        let fields = T::field_info();
        let value = |name| row.__get(name, Shown::Losslessly);
        if self.columns.is_none() {
            self.write_header(
                &fields.iter().map(|field| value(field.name())).collect::<Result<Vec<_>, _>>()?,
            )?;
        }
        self.line.clear();
        for (field, column) in fields.iter().zip(self.columns.iter().flatten()) {
            column
                .push(&mut self.line, value(field.name())?)
                .map_err(|error| field.add_path(error))?;
            self.line.push(column.separator);
        }
        // A row of empty cells would be skipped.
        if self.line.len() == fields.len() {
            self.line = self.line.chars().flat_map(|separator| ['N', 'A', separator]).collect();
        }
        self.write_line()
    }

    /// Writes the header if there was no row, flushes the output, and returns it.
    ///
    /// # Errors
    /// If the output fails.
    pub fn finish(mut self) -> Result<W, Error> {
        if self.columns.is_none() {
            self.write_header(&[])?;
        }
        self.out.flush().map_err(Error::io)?;
        Ok(self.out)
    }

    fn write_header(&mut self, first_row: &[Value]) -> Result<(), Error> {
        refuse_an_enum::<T>()?;
        let fields = T::field_info();
        let separator = self.separator.byte().map(char::from).ok_or_else(|| {
            error!(Unsupported, "cells between spaces may not read back: use another separator")
        })?;
        let own = fields.iter().enumerate().map(|(index, field)| {
            let given = match first_row.get(index) {
                Some(Value::Quantity(first)) => Some(first.unit()),
                _ => None,
            };
            // A reader knows a user's unit only as that of the field.
            let given = given.filter(|unit| !facts(unit).is_custom);
            let unit = field.unit().or(given).or(field.kind().map(AnyKind::base_unit));
            let preferred =
                self.preferences.as_ref().zip(unit).and_then(|((system, units), own)| {
                    let preferred = field.fit(system.units(units).unit_for(own)).ok()?;
                    (!facts(&preferred).is_custom).then_some(preferred)
                });
            ColumnFormat {
                field,
                unit: preferred.or(unit),
                is_converted: preferred.is_some(),
                separator,
                mark: self.mark.or(field.decimal_mark()).unwrap_or(DecimalMark::Point),
                digits: self.digits,
            }
        });
        let mut columns: Vec<_> = own.collect();
        for (name, unit) in &self.stated {
            let (index, unit) = fit_unit(fields, name, *unit)?;
            columns[index] =
                ColumnFormat { unit: Some(unit), is_converted: true, ..columns[index] };
        }
        self.line.clear();
        for (field, column) in fields.iter().zip(&columns) {
            // By its symbol, unless the field would read that otherwise: one in kcal refuses `cal`.
            let unit = column.unit.map(|unit| format!(" ({})", field.write_unit(unit)));
            push_text(
                &mut self.line,
                &format!("{}{}", field.name(), unit.unwrap_or_default()),
                false,
            );
            self.line.push(separator);
        }
        self.write_line()?;
        self.columns = Some(columns);
        Ok(())
    }

    /// Writes the line, which has a separator after each cell.
    fn write_line(&mut self) -> Result<(), Error> {
        self.line.pop();
        if self.line.len() > MAX_RECORD {
            return Err(error!(TooLarge, "this row is longer than the limit of 1 MiB"));
        }
        self.line.push('\n');
        self.out.write_all(self.line.as_bytes()).map_err(Error::io)
    }
}

impl<T, W: fmt::Debug> fmt::Debug for Writer<T, W> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Writer").field("out", &self.out).finish_non_exhaustive()
    }
}

/// Whether `header` is just what a [`Writer`] of these `fields` writes.
pub(crate) fn writes(header: &Record, fields: &[FieldInfo]) -> bool {
    let names = |(cell, field): (&str, &FieldInfo)| match cell.strip_prefix(field.name()) {
        Some(unit) if field.kind().is_some() => unit.starts_with(" (") && unit.ends_with(')'),
        rest => rest == Some(""),
    };
    header.line == 1 && header.len() == fields.len() && header.cells().zip(fields).all(names)
}
