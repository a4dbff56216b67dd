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
    pub is_converted: bool,
    pub separator: char,
    pub mark: DecimalMark,
    /// The number of significant digits to round to, or `None` to keep every digit.
    pub digits: Option<usize>,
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
            _ => f64::NAN,
        };
        // The fast path: a finite number that needs no conversion, rounding or decimal comma.
        if (self.mark, self.digits) == (DecimalMark::Point, None)
            && let Some(digits) = FloatBuffer::default().digits(number)
        {
            line.push_str(digits);
            return Ok(());
        }
        let is_text = matches!(value, Value::Text(_)) && self.unit.is_none();
        let text = self.text(value)?;
        if !is_text && text.replace(',', ".").parse().is_ok_and(f64::is_finite) {
            let quote = if text.contains(self.separator) { "\"" } else { "" };
            line.extend([quote, &text, quote]);
        } else if cell::needs_apostrophe(&text) && (is_text || !text.is_empty()) {
            push_text(line, &format!("'{text}"), false);
        } else {
            // In a tab-separated table, the reader would skip a first row of unquoted cells such as
            // `14n` as a row of column formats.
            push_text(line, &text, self.separator == '\t' && cell::is_rdb_format(&text));
        }
        Ok(())
    }

    /// Formats `value`, without quotes or escapes.
    fn text(&self, value: Value) -> Result<String, Error> {
        match (value, self.unit) {
            (Value::Float(number), _) => {
                self.quantity(AnyQuantity::new(number, units::ONE.to_any()), units::ONE.to_any())
            }
            (Value::Quantity(quantity), Some(unit)) => self.quantity(quantity, unit),
            // An integer or a `Duration` arrives as text if an `f64` would round it.
            (Value::Text(text), Some(unit)) => {
                let symbol = &AnyQuantity::new(1.0, unit).to_string()[1..];
                match text.parse::<AnyQuantity>() {
                    Ok(quantity) if self.digits.is_some() && self.is_rounded() => {
                        self.quantity(quantity, unit)
                    }
                    _ => Ok(self.with_mark(text.strip_suffix(symbol).unwrap_or(&text))),
                }
            }
            (Value::List(_), None) => Err(error!(
                Unsupported,
                "cannot write this list in one cell: only a list of values with a unit can \
                 be written"
            )),
            (Value::List(entries), _) if entries != [Value::None] => {
                let entries = entries.into_iter().map(|entry| self.text(entry));
                Ok(format!("[{}]", entries.collect::<Result<Vec<_>, _>>()?.join(", ")))
            }
            (Value::Text(text), None) => Ok(text),
            (value, _) => Ok(value.to_string()),
        }
    }

    /// Formats `quantity` for a column in `unit`: as a plain number if it is in that unit or is
    /// converted to it, and otherwise with its own unit.
    fn quantity(&self, quantity: AnyQuantity, unit: AnyUnit) -> Result<String, Error> {
        let is_pure = facts(&quantity.unit()).is_one && quantity.unit() != unit;
        let quantity = match quantity {
            _ if self.is_converted => quantity.try_to(unit)?,
            // A pure number has no symbol, so the reader would take it to be in the column's unit,
            // such as `%`. It is therefore converted. If that changes its value, as an overflow
            // does, it is written with the explicit unit `(1)`.
            _ if is_pure => {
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
        let digits = self.digits.filter(|_| self.is_rounded());
        let quantity = digits.map_or(quantity, |digits| quantity.significant(digits));
        Ok(self.with_mark(&match quantity.unit() == unit {
            true => quantity.number().to_string(),
            false if is_pure => format!("{quantity} (1)"),
            false => self.field.write_quantity(quantity)?,
        }))
    }

    /// Whether `digits` applies to this column. An integer is rounded only if it is converted to
    /// another unit.
    fn is_rounded(&self) -> bool {
        !self.field.is_integer() || self.is_converted && self.unit != self.field.unit()
    }

    /// Replaces the decimal mark of the number that `text` starts with by the column's mark.
    fn with_mark(&self, text: &str) -> String {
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
