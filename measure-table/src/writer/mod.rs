//! The [`Writer`], which writes structs as a CSV table that the reader can read back.

mod cells;

use std::fmt;
use std::io::Write;
use std::marker::PhantomData;

use measure_core::__private::table::{ShowPurpose, TableError, TableField, facts, preferred_units};
use measure_core::{AnyKind, AnyUnit, DecimalMark, Error, FieldInfo, Measured, Preferences, Value};

use crate::options::fit_unit;
use crate::split::{MAX_RECORD, Record, Separator};
use crate::{error, refuse_an_enum};
use cells::{ColumnFormat, push_text};

/// Writes structs of type `T` to `W` as the rows of a CSV table, with units in the header.
///
/// The table is UTF-8, and is separated by commas by default. Set any options before the first call
/// to [`write`](Self::write): they have no effect once the header is written.
///
/// A column is written in its field's `unit`. If the field keeps each value's own unit, as a
/// `Length` does, the column takes the unit of the first row (or the kind's base unit, if that row
/// has no single value in a built-in unit). A later value in another unit is written with its unit.
///
/// Text that a spreadsheet would run as a formula is prefixed with an apostrophe, which the
/// [`Reader`](crate::Reader) removes again.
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
    /// The field names and units given to [`Self::unit`].
    units_by_field: Vec<(String, AnyUnit)>,
    /// The caller's preferences, split into the system and an owned copy of the list of units, so
    /// that the writer needs no lifetime.
    preferences: Option<(Preferences<'static>, Vec<AnyUnit>)>,
    separator: Separator,
    mark: Option<DecimalMark>,
    /// The number of significant digits to round to.
    digits: Option<usize>,
    /// The format of each field's column, or `None` until the header is written.
    columns: Option<Vec<ColumnFormat>>,
    /// A buffer for the row that is being written.
    line: String,
    row_type: PhantomData<fn(&T)>,
}

impl<T: Measured, W: Write> Writer<T, W> {
    /// Creates a writer to `out`. Each row is written separately, so wrap a file in a `BufWriter`
    /// for a long table.
    pub fn new(out: W) -> Self {
        Self {
            out,
            units_by_field: Vec::new(),
            preferences: None,
            separator: Separator::Comma,
            mark: None,
            digits: None,
            columns: None,
            line: String::new(),
            row_type: PhantomData,
        }
    }

    /// Converts a field's column to `unit`.
    ///
    /// A converted number may differ in its last digit when it is read back.
    pub fn unit(mut self, field: &str, unit: impl Into<AnyUnit>) -> Self {
        self.units_by_field.push((field.into(), unit.into()));
        self
    }

    /// Converts each column to the unit that `preferences` chooses in place of the column's own,
    /// unless [`unit`](Self::unit) sets that column's unit.
    ///
    /// A converted number may differ in its last digit when it is read back.
    pub fn preferences(mut self, preferences: Preferences<'_>) -> Self {
        self.preferences = Some((preferences.units(&[]), preferred_units(&preferences).to_vec()));
        self
    }

    /// Sets the separator between cells. [`Separator::Spaces`] is not supported, and makes writing
    /// fail.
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

    /// Writes every number with `mark`, even in a field whose `parser` has the other mark.
    ///
    /// Give the same mark to the reader, which cannot tell it from a number such as `1,125`.
    pub fn decimal_mark(mut self, mark: DecimalMark) -> Self {
        self.mark = Some(mark);
        self
    }

    /// Rounds each number to at most `digits` significant digits, after any conversion. An integer
    /// field is not rounded unless it is converted to another unit.
    pub fn significant(mut self, digits: usize) -> Self {
        self.digits = Some(digits);
        self
    }

    /// Writes one row, preceded by the header if it is the first. No `on_get` hook runs.
    ///
    /// # Errors
    ///
    /// - A value could not be read back, such as NaN, a nested struct or a variant with fields, or
    ///   the row is longer than 1 MiB. Nothing of the row is then written.
    /// - `T` is an enum, a [`unit`](Self::unit) does not suit its field, or the separator is
    ///   [`Separator::Spaces`].
    /// - Writing to the output fails.
    pub fn write(&mut self, row: &T) -> Result<(), Error> {
        let fields = T::field_info();
        // The derive generates `__get`. `Losslessly` gives text for a number that an `f64` would
        // round.
        let value = |name| row.__get(name, ShowPurpose::Losslessly);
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
        // The reader skips a row whose cells are all empty, so write `NA` in each. The line then
        // has nothing but one separator for each field.
        if self.line.len() == fields.len() {
            self.line = self.line.chars().flat_map(|separator| ['N', 'A', separator]).collect();
        }
        self.write_line()
    }

    /// Writes the header if no row was written, flushes the output, and returns it.
    ///
    /// # Errors
    ///
    /// If writing to the output fails. If the header is still to be written, also if `T` or an
    /// option is invalid, as for [`write`](Self::write).
    pub fn finish(mut self) -> Result<W, Error> {
        if self.columns.is_none() {
            self.write_header(&[])?;
        }
        self.out.flush().map_err(Error::io)?;
        Ok(self.out)
    }

    /// Chooses the format of each column, and writes the header. `first_row` is empty if the table
    /// has no rows.
    fn write_header(&mut self, first_row: &[Value]) -> Result<(), Error> {
        refuse_an_enum::<T>()?;
        let fields = T::field_info();
        let separator = self.separator.byte().map(char::from).ok_or_else(|| {
            error!(
                Unsupported,
                "a table written with `Separator::Spaces` might not read back correctly: \
                 use another separator"
            )
        })?;
        let formats = fields.iter().enumerate().map(|(index, field)| {
            let first_unit = match first_row.get(index) {
                Some(Value::Quantity(first)) => Some(first.unit()),
                _ => None,
            };
            // The reader recognizes a user-defined unit only if it is the field's own `unit`.
            let first_unit = first_unit.filter(|unit| !facts(unit).is_custom);
            let unit = field.unit().or(first_unit).or(field.kind().map(AnyKind::base_unit));
            let preferred =
                self.preferences.as_ref().zip(unit).and_then(|((system, units), column_unit)| {
                    let preferred = field.fit(system.units(units).unit_for(column_unit)).ok()?;
                    (!facts(&preferred).is_custom).then_some(preferred)
                });
            ColumnFormat {
                field,
                unit: preferred.or(unit),
                converts_values: preferred.is_some(),
                separator,
                mark: self.mark.or(field.decimal_mark()).unwrap_or(DecimalMark::Point),
                significant_digits: self.digits,
            }
        });
        let mut columns: Vec<_> = formats.collect();
        for (name, unit) in &self.units_by_field {
            let (index, unit) = fit_unit(fields, name, *unit)?;
            columns[index] =
                ColumnFormat { unit: Some(unit), converts_values: true, ..columns[index] };
        }
        self.line.clear();
        for (field, column) in fields.iter().zip(&columns) {
            // This is the unit's symbol, or its name if the field would not read the symbol back: a
            // field in kcal refuses `cal` as ambiguous.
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

    /// Writes the buffered line, replacing the separator after its last cell with a line break.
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

/// Whether `header` has the form that a [`Writer`] gives it for these `fields`. The reader then
/// skips the guesses that could misread a written table.
pub(crate) fn is_writer_header(header: &Record, fields: &[FieldInfo]) -> bool {
    let is_header_of = |(cell, field): (&str, &FieldInfo)| match cell.strip_prefix(field.name()) {
        Some(unit) if field.kind().is_some() => unit.starts_with(" (") && unit.ends_with(')'),
        rest => rest == Some(""),
    };
    header.line == 1 && header.len() == fields.len() && header.cells().zip(fields).all(is_header_of)
}
