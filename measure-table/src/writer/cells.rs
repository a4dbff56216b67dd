//! Formats one value as a cell, with the quotes and escapes that it needs to be read back.

use measure_core::__private::table::{FloatBuffer, TableField, facts};
use measure_core::{AnyQuantity, AnyUnit, DecimalMark, Error, FieldInfo, Value, units};

use crate::{cell, error};

/// The settings for writing the cells of one column.
#[derive(Clone, Copy)]
pub(super) struct ColumnFormat {
    pub field: &'static FieldInfo,
    /// The unit in the column's header.
    pub unit: Option<AnyUnit>,
    /// Whether a value in another unit is converted to `unit`. Otherwise it is written with its own
    /// unit.
    pub converts_values: bool,
    pub separator: char,
    pub mark: DecimalMark,
    /// The number of significant digits to round to, or `None` to keep every digit.
    pub significant_digits: Option<usize>,
}

impl ColumnFormat {
    /// Appends `value` to `line` as one cell, without a separator.
    #[inline]
    pub fn push(&self, line: &mut String, value: Value) -> Result<(), Error> {
        let number = match (&value, &self.unit) {
            (Value::Quantity(quantity), Some(unit)) if quantity.unit() == *unit => {
                quantity.number()
            }
            (Value::Float(number), _) => *number,
            // Any other value takes the general path, since `digits` is `None` for NaN.
            _ => f64::NAN,
        };
        // The fast path: a finite number that needs no conversion, rounding or decimal comma.
        if (self.mark, self.significant_digits) == (DecimalMark::Point, None)
            && let Some(digits) = FloatBuffer::default().digits(number)
        {
            line.push_str(digits);
            return Ok(());
        }
        let is_text = matches!(value, Value::Text(_)) && self.unit.is_none();
        let text = self.format_value(value)?;
        if !is_text && text.replace(',', ".").parse().is_ok_and(f64::is_finite) {
            // A number is no formula, even with a minus sign. It needs quotes only if its decimal
            // comma is also the separator.
            let quote = if text.contains(self.separator) { "\"" } else { "" };
            line.extend([quote, &text, quote]);
        } else if cell::needs_apostrophe(&text) && (is_text || !text.is_empty()) {
            // Empty text is written as a lone apostrophe, but `None` stays an empty cell.
            push_text(line, &format!("'{text}"), false);
        } else {
            // In a tab-separated table, the reader would skip a first row of unquoted cells such as
            // `14n` as a row of column formats (see `cell::is_rdb_format`).
            push_text(line, &text, self.separator == '\t' && cell::is_rdb_format(&text));
        }
        Ok(())
    }

    /// Formats `value`, without quotes or escapes.
    fn format_value(&self, value: Value) -> Result<String, Error> {
        match (value, self.unit) {
            (Value::Float(number), _) => self.format_quantity(
                AnyQuantity::new(number, units::ONE.to_any()),
                units::ONE.to_any(),
            ),
            (Value::Quantity(quantity), Some(unit)) => self.format_quantity(quantity, unit),
            // An integer or a `Duration` arrives as text if an `f64` would round it.
            (Value::Text(text), Some(unit)) => {
                // What follows the number in a quantity, such as ` ms`. The header has it already.
                let symbol = &AnyQuantity::new(1.0, unit).to_string()[1..];
                match text.parse::<AnyQuantity>() {
                    Ok(quantity) if self.significant_digits.is_some() && self.rounds_values() => {
                        self.format_quantity(quantity, unit)
                    }
                    _ => Ok(self.replace_mark(text.strip_suffix(symbol).unwrap_or(&text))),
                }
            }
            (Value::List(_), None) => Err(error!(
                Unsupported,
                "cannot write this list in one cell: only a list of values with a unit can \
                 be written"
            )),
            // A list of just `None` is left to `Display`, which tells it from the empty list.
            (Value::List(entries), _) if entries != [Value::None] => {
                let entries = entries.into_iter().map(|entry| self.format_value(entry));
                Ok(format!("[{}]", entries.collect::<Result<Vec<_>, _>>()?.join(", ")))
            }
            (Value::Text(text), None) => Ok(text),
            (value, _) => Ok(value.to_string()),
        }
    }

    /// Formats `quantity` for a column in `unit`: as a plain number if it is in that unit or is
    /// converted to it, and otherwise with its own unit.
    fn format_quantity(&self, quantity: AnyQuantity, unit: AnyUnit) -> Result<String, Error> {
        let is_pure_in_other_unit = facts(&quantity.unit()).is_one && quantity.unit() != unit;
        let quantity = match quantity {
            _ if self.converts_values => quantity.try_to(unit)?,
            // A pure number has no symbol, so the reader would take it to be in the column's unit,
            // such as `%`. It is therefore converted. If that changes its value, as an overflow
            // does, it is written with the explicit unit `(1)`.
            _ if is_pure_in_other_unit => {
                Some(quantity.try_to(unit)?).filter(|it| *it == quantity).unwrap_or(quantity)
            }
            _ => quantity,
        };
        let number = quantity.number();
        if !(number.is_finite() || number.is_infinite() && self.field.allows_infinity()) {
            return Err(error!(
                OutOfRange,
                "cannot write {number}: it is not finite, so the table could not be read back"
            ));
        }
        let digits = self.significant_digits.filter(|_| self.rounds_values());
        let quantity = digits.map_or(quantity, |digits| quantity.significant(digits));
        Ok(self.replace_mark(&match quantity.unit() == unit {
            true => quantity.number().to_string(),
            false if is_pure_in_other_unit => format!("{quantity} (1)"),
            false => self.field.write_quantity(quantity)?,
        }))
    }

    /// Whether `significant_digits` applies to this column. An integer is rounded only if it is
    /// converted to another unit.
    fn rounds_values(&self) -> bool {
        !self.field.is_integer() || self.converts_values && self.unit != self.field.unit()
    }

    /// Replaces the decimal mark of the number that `text` starts with by the column's mark.
    fn replace_mark(&self, text: &str) -> String {
        let mark = if self.mark == DecimalMark::Comma { "," } else { "." };
        let rest = text.trim_start_matches(|c: char| c.is_ascii_digit() || c == '-');
        match rest.strip_prefix(['.', ',']) {
            Some(fraction) => [&text[..text.len() - rest.len()], mark, fraction].concat(),
            None => text.into(),
        }
    }
}

/// Appends `text` to `line`, in quotes if it needs them or `needs_quotes` forces them.
pub(super) fn push_text(line: &mut String, text: &str, needs_quotes: bool) {
    // Any separator is quoted, not only this table's. A spreadsheet in another locale splits at
    // another separator, and could run the text after it as a formula.
    if needs_quotes || text.bytes().any(|byte| b",;\t|\"\r\n".contains(&byte)) {
        line.extend(["\"", &text.replace('"', "\"\""), "\""]);
    } else {
        line.push_str(text);
    }
}
