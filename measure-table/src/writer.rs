//! Writes tables that read back unchanged.

use std::fmt;
use std::io::Write;
use std::marker::PhantomData;

use measure_core::__private::table::{
    Float, Shown, TableError, TableField, facts, preferred_units,
};
use measure_core::{
    AnyKind, AnyQuantity, AnyUnit, DecimalMark, Error, FieldInfo, Measured, Preferences, Value,
};

use super::heading::stated_unit;
use super::split::MAX_RECORD;
use super::{cell, refuse_an_enum};
use crate::error;

/// Writes structs as the rows of a table: UTF-8, with commas, and with units in the header.
///
/// A column is in its field's `unit`. For a field that keeps its own, it is in that of the first
/// row, and a later value in another unit is written with it. Text that a spreadsheet would run as
/// a formula gets an apostrophe before it, which the [`Reader`](super::Reader) takes off again.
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
    /// For each field, once the header is written.
    columns: Option<Vec<Column>>,
    /// The row that is being written.
    line: String,
    rows: PhantomData<fn(&T)>,
}

#[derive(Clone, Copy)]
struct Column {
    field: &'static FieldInfo,
    unit: Option<AnyUnit>,
    is_stated: bool,
}

impl<T: Measured, W: Write> Writer<T, W> {
    /// A writer to `out`. Each row is one write, so give it a `BufWriter` for a long table.
    pub fn new(out: W) -> Self {
        Self {
            out,
            stated: Vec::new(),
            preferences: None,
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
            push_value(&mut self.line, value(field.name())?, column)
                .map_err(|error| field.blame(error))?;
            self.line.push(',');
        }
        // A row of empty cells would be skipped.
        if self.line.len() == fields.len() {
            self.line = "NA,".repeat(fields.len());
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
            Column { field, unit: preferred.or(unit), is_stated: preferred.is_some() }
        });
        let mut columns: Vec<_> = own.collect();
        for (name, unit) in &self.stated {
            let (index, unit) = stated_unit(fields, name, *unit)?;
            columns[index] = Column { unit: Some(unit), is_stated: true, ..columns[index] };
        }
        self.line.clear();
        for (field, column) in fields.iter().zip(&columns) {
            let unit = column.unit.map(|unit| in_header(unit, field)).unwrap_or_default();
            push_cell(&mut self.line, "", &format!("{}{unit}", field.name()));
            self.line.push(',');
        }
        self.write_line()?;
        self.columns = Some(columns);
        Ok(())
    }

    /// Writes the line, which has a comma after each cell.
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

#[inline]
fn push_value(line: &mut String, value: Value, column: &Column) -> Result<(), Error> {
    let number = match (&value, &column.unit) {
        (Value::Quantity(quantity), Some(unit)) if quantity.unit() == *unit => {
            Some(quantity.number())
        }
        (Value::Float(number), _) => Some(*number),
        _ => None,
    };
    if column.field.decimal_mark().is_none()
        && let Some(digits) = Float::default().digits(number.unwrap_or(f64::NAN))
    {
        line.push_str(digits);
        return Ok(());
    }
    let is_text = matches!(value, Value::Text(_)) && column.unit.is_none();
    let text = plain_text(value, column)?;
    let is_number = || text.parse().is_ok_and(f64::is_finite);
    let is_escaped = cell::needs_apostrophe(&text) && (is_text || !text.is_empty() && !is_number());
    let has_own_mark = column.field.decimal_mark() == Some(DecimalMark::Comma);
    let text = if has_own_mark { text.replace('.', ",") } else { text };
    push_cell(line, if is_escaped { "'" } else { "" }, &text);
    Ok(())
}

fn push_cell(line: &mut String, apostrophe: &str, text: &str) {
    // A spreadsheet in another locale splits at `;` or a tab, and would run what follows.
    if text.bytes().any(|byte| b",;\t|\"\r\n".contains(&byte)) {
        line.extend(["\"", apostrophe, &text.replace('"', "\"\""), "\""]);
    } else {
        line.extend([apostrophe, text]);
    }
}

fn plain_text(value: Value, column: &Column) -> Result<String, Error> {
    let finite = |number: f64| match number.is_finite()
        || number.is_infinite() && column.field.allows_infinity()
    {
        true => Ok(()),
        false => Err(error!(OutOfRange, "{number} is not finite, so it would not read back")),
    };
    match (value, column.unit) {
        (Value::Float(number), _) => finite(number).map(|()| number.to_string()),
        (Value::Quantity(quantity), Some(unit)) => {
            let quantity = match quantity {
                _ if column.is_stated => quantity.try_to(unit)?,
                // A plain number is always in the column's unit. One that overflows there names its
                // own.
                _ if facts(&quantity.unit()).is_one => match quantity.try_to(unit)? {
                    converted if converted == quantity => converted,
                    _ => return finite(quantity.number()).map(|()| format!("{quantity} (1)")),
                },
                _ => quantity,
            };
            finite(quantity.number())?;
            match quantity.unit() == unit {
                true => Ok(quantity.number().to_string()),
                false => column.field.write_quantity(quantity),
            }
        }
        // A count that an `f64` would round.
        (Value::Text(text), Some(unit)) => Ok(text
            .strip_suffix(&AnyQuantity::new(1.0, unit).to_string()[1..])
            .unwrap_or(&text)
            .into()),
        (Value::List(_), None) => {
            Err(error!(Unsupported, "a list of this type cannot be written in one cell"))
        }
        (Value::List(entries), _) if entries != [Value::None] => {
            let entries = entries.into_iter().map(|entry| plain_text(entry, column));
            Ok(format!("[{}]", entries.collect::<Result<Vec<_>, _>>()?.join(", ")))
        }
        (Value::Text(text), None) => Ok(text),
        (value, _) => Ok(value.to_string()),
    }
}

/// The unit as it follows the field's name: by its symbol, unless the field would read that
/// otherwise. One in kcal takes `cal` for a slip.
fn in_header(unit: AnyUnit, field: &FieldInfo) -> String {
    format!(" ({})", field.write_unit(unit))
}
