//! Writes tables that read back unchanged.

use std::fmt;
use std::format;
use std::io::Write;
use std::marker::PhantomData;
use std::string::{String, ToString};
use std::vec::Vec;

use super::matching::stated_unit;
use super::records::MAX_RECORD;
use super::{cell, io_error};
use crate::error::{Error, error};
use crate::field::codec::Query;
use crate::field::{Measured, Value};
use crate::unit::{AnyKind, AnyUnit};

/// Writes structs as the rows of a table: UTF-8, with commas, and with units in the header.
///
/// A column is in its field's `unit`. For a field that keeps its own, it is in that of the first row,
/// and a later value in another unit is written with it. Text that a spreadsheet would run as a
/// formula gets an apostrophe before it, which the [`Reader`](super::Reader) takes off again.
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
    /// For each field, once the header is written.
    columns: Option<Vec<Column>>,
    rows: PhantomData<fn(&T)>,
}

#[derive(Clone, Copy)]
struct Column {
    unit: Option<AnyUnit>,
    is_stated: bool,
}

impl<T: Measured, W: Write> Writer<T, W> {
    /// A writer to `out`. Each row is one write, so give it a `BufWriter` for a long table.
    pub fn new(out: W) -> Self {
        Self { out, stated: Vec::new(), columns: None, rows: PhantomData }
    }

    /// Converts a field's column to `unit`. It counts only before the first row.
    pub fn unit(mut self, field: &str, unit: impl Into<AnyUnit>) -> Self {
        self.stated.push((field.into(), unit.into()));
        self
    }

    /// Writes a row, and before the first the header. No `on_get` hook runs.
    ///
    /// # Errors
    /// If a value would not read back, as NaN or a nested struct would not; nothing of that row is
    /// then written. Also if a [`unit`](Self::unit) does not suit its field, or the output fails.
    pub fn write(&mut self, row: &T) -> Result<(), Error> {
        let fields = T::field_info();
        let values = fields.iter().map(|field| row.__query(field.name, Query::Lossless));
        let values = values.collect::<Result<Vec<_>, _>>()?;
        let columns = self.write_header(&values)?;
        let cells = fields.iter().zip(values).zip(columns);
        let cells = cells.map(|((field, value), column)| {
            text(value, column).map_err(|error| error.in_field(field.name))
        });
        let mut cells = cells.collect::<Result<Vec<_>, _>>()?;
        // A row of empty cells would be skipped.
        if cells.iter().all(String::is_empty) {
            cells.fill("NA".into());
        }
        write_line(&mut self.out, cells)
    }

    /// Writes the header if there was no row, flushes the output, and returns it.
    ///
    /// # Errors
    /// If the output fails.
    pub fn finish(mut self) -> Result<W, Error> {
        self.write_header(&[])?;
        self.out.flush().map_err(io_error)?;
        Ok(self.out)
    }

    fn write_header(&mut self, first_row: &[Value]) -> Result<&[Column], Error> {
        if self.columns.is_none() {
            let fields = T::field_info();
            let own = fields.iter().enumerate().map(|(index, field)| {
                let given = match first_row.get(index) {
                    Some(Value::Quantity(first)) => Some(first.unit),
                    _ => None,
                };
                // A reader knows a user's unit only as that of the field.
                let given = given.filter(|unit| unit.packed.custom().is_none());
                Column {
                    unit: field.unit.or(given).or(field.kind.map(AnyKind::base_unit)),
                    is_stated: false,
                }
            });
            let mut columns: Vec<_> = own.collect();
            for (name, unit) in &self.stated {
                let (index, unit) = stated_unit(fields, name, *unit)?;
                columns[index] = Column { unit: Some(unit), is_stated: true };
            }
            let header = fields.iter().zip(&columns).map(|(field, column)| match column.unit {
                Some(unit) => format!("{} ({unit})", field.name),
                None => field.name.into(),
            });
            write_line(&mut self.out, header.collect())?;
            self.columns = Some(columns);
        }
        Ok(self.columns.as_deref().unwrap_or_default())
    }
}

impl<T, W: fmt::Debug> fmt::Debug for Writer<T, W> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Writer").field("out", &self.out).finish_non_exhaustive()
    }
}

fn text(value: Value, column: &Column) -> Result<String, Error> {
    let is_number = |text: &str| text.parse::<f64>().is_ok();
    let is_text = matches!(value, Value::Text(_)) && column.unit.is_none();
    let text = plain_text(value, column)?;
    let needs_apostrophe =
        cell::needs_apostrophe(&text) && (is_text || !text.is_empty() && !is_number(&text));
    Ok(if needs_apostrophe { format!("'{text}") } else { text })
}

fn plain_text(value: Value, column: &Column) -> Result<String, Error> {
    let finite = |number: f64| match number.is_finite() {
        true => Ok(()),
        false => Err(error!(OutOfRange, "{number} is not finite, so it would not read back")),
    };
    match (value, column.unit) {
        (Value::Float(number), _) => finite(number).map(|()| number.to_string()),
        (Value::Quantity(quantity), Some(unit)) => {
            let quantity = match quantity {
                _ if column.is_stated => quantity.try_to(unit)?,
                // A plain number is always in the column's unit. One that overflows there names its own.
                _ if quantity.unit.packed.factor(0).is_none() => match quantity.try_to(unit)? {
                    converted if converted == quantity => converted,
                    _ => return finite(quantity.number).map(|()| format!("{quantity} (1)")),
                },
                _ if quantity.unit == unit => quantity,
                _ => quantity.in_listed_units()?,
            };
            finite(quantity.number)?;
            Ok(if quantity.unit == unit {
                quantity.number.to_string()
            } else {
                quantity.to_string()
            })
        }
        // A count that an `f64` would round.
        (Value::Text(text), Some(unit)) => {
            Ok(text.strip_suffix(&unit.suffix().to_string()).unwrap_or(&text).into())
        }
        (Value::List(_), None) => {
            Err(error!(Unsupported, "a list of this type cannot be written in one cell"))
        }
        (Value::List(entries), _) => {
            let entries = entries.into_iter().map(|entry| plain_text(entry, column));
            Ok(format!("[{}]", entries.collect::<Result<Vec<_>, _>>()?.join(", ")))
        }
        (value, _) => Ok(value.to_string()),
    }
}

fn write_line(out: &mut impl Write, mut cells: Vec<String>) -> Result<(), Error> {
    // A spreadsheet in another locale splits at `;` or a tab, and would run what follows.
    for cell in
        cells.iter_mut().filter(|cell| cell.contains([',', ';', '\t', '|', '"', '\r', '\n']))
    {
        *cell = format!("\"{}\"", cell.replace('"', "\"\""));
    }
    let line = cells.join(",");
    if line.len() > MAX_RECORD {
        return Err(error!(TooLarge, "this row is longer than the limit of 1 MiB"));
    }
    out.write_all((line + "\n").as_bytes()).map_err(io_error)
}
