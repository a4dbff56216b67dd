//! Turns each record of the data into a struct.

use std::fmt;
use std::io::Read;
use std::marker::PhantomData;
use std::vec::Vec;

use super::columns::{self, Column, Plan};
use super::encoding::Bytes;
use super::matching::Scaled;
use super::records::{Record, Records, Refill};
use super::suffix::Suffix;
use super::{Reader, cell};
use crate::convert::{Converter, paper};
use crate::error::{Error, Position, error};
use crate::field::codec::{Codec, Input};
use crate::field::pairs::Source;
use crate::field::spec::{self, Has, Stored};
use crate::field::{FromPairs, Value, write};
use crate::quantity::AnyQuantity;
use crate::text::{DecimalMark, Fault, number};

impl<R: Read> Refill for Bytes<R> {
    fn refill(&mut self, bytes: &mut Vec<u8>) -> Result<bool, Error> {
        self.append(bytes)
    }
}

/// The rows of a table, as an iterator of `Result<T, Error>`. [`Reader::read`] returns it.
#[must_use]
pub struct Rows<T, R> {
    records: Records<Bytes<R>>,
    row: Row,
    built: PhantomData<fn() -> T>,
}

/// The current record, and all that is needed to read its cells.
struct Row {
    reader: Reader,
    plan: Plan,
    record: Record,
    /// For each field, the last unit that one of its cells gave.
    suffixes: Vec<Suffix>,
}

impl<T, R> Rows<T, R> {
    pub(super) fn new(reader: Reader, plan: Plan, records: Records<Bytes<R>>) -> Self {
        let suffixes = plan.columns.iter().map(|_| Suffix::default()).collect();
        let row = Row { reader, plan, record: Record::default(), suffixes };
        Self { records, row, built: PhantomData }
    }

    /// The headers of the columns that fill no field, so that a program can say what it left out.
    pub fn ignored_columns(&self) -> impl Iterator<Item = &str> {
        let Plan { header, columns, .. } = &self.row.plan;
        let is_used = |index| columns.iter().flatten().any(|column| column.index == index);
        let named = header.record.cells().enumerate().filter(|(_, name)| !name.is_empty());
        named.filter(move |(index, _)| !is_used(*index)).map(|(_, name)| name)
    }
}

impl<T, R> fmt::Debug for Rows<T, R> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Rows").field("line", &self.row.record.line).finish_non_exhaustive()
    }
}

impl<T: FromPairs, R: Read> Iterator for Rows<T, R> {
    type Item = Result<T, Error>;

    fn next(&mut self) -> Option<Self::Item> {
        let row = &mut self.row;
        loop {
            match self.records.read(&mut row.record) {
                Ok(true) if row.record.line <= row.plan.heading_ends || row.record.is_blank() => {}
                Ok(true) => break,
                outcome => return outcome.err().map(Err),
            }
        }
        let cells = row.record.len();
        // With a cell too many or too few, any of them might be under the wrong header.
        let built = match row.plan.header.aligns(&mut row.record) {
            true => T::__build(row),
            false => Err(error!(
                Syntax,
                "this row has {cells} cells, but the header has {}",
                row.plan.header.record.len()
            )),
        };
        let line = row.record.line;
        Some(built.map_err(|error| {
            if error.line().is_some() { error } else { error.at(Position { line, column: None }) }
        }))
    }
}

impl Source for Row {
    #[inline]
    fn take<O: Has<F>, F: spec::Position>(&mut self) -> Result<Stored<O, F>, Error> {
        let Some(Some(column)) = self.plan.columns.get(F::INDEX) else {
            return write::initial::<O, F>();
        };
        let (index, cell) = (column.index, self.record.cell(column.index));
        let parser = &self.reader.parser;
        let plain = number::plain(cell, parser.decimal_mark).filter(|(_, rest)| {
            let is_mark_known = parser.decimal_mark.is_some() || !cell.contains('.');
            is_mark_known
                && !self.reader.is_marker(cell)
                && (rest.is_empty() || O::INFO.kind.is_some())
        });
        let known = plain.and_then(|(number, rest)| match (rest, &column.unit) {
            // Past these sizes an integer field has to see the digits themselves.
            ("", Some(unit)) if cell.len() <= 15 || number.abs() < 1e6 => {
                Some((number, unit, column.converter.as_ref()))
            }
            ("", _) => None,
            // So has any field that counts, and a column with a scale has no units in its cells.
            (_, unit) if O::Codec::MAY_REFUSE || unit.is_some_and(|unit| unit.scale != 1.0) => None,
            _ if self.record.is_damaged => None,
            _ => {
                let (unit, converter) =
                    self.suffixes[F::INDEX].unit(cell, rest, parser, O::INFO)?;
                Some((number, unit, converter.as_ref()))
            }
        });
        let admitted = match known {
            Some((number, unit, converter)) => admit::<O, F>(number, unit, converter),
            None => self.read::<O, F>(*column),
        };
        admitted.map_err(|error| {
            columns::at_column(error.in_field(O::INFO.name), &self.plan.header, &self.record, index)
        })
    }
}

/// Admits a plain number of a known unit. `converter` goes from that to the field's.
#[inline]
fn admit<O: Has<F>, F: spec::Position>(
    number: f64,
    unit: &Scaled,
    converter: Option<&Converter>,
) -> Result<Stored<O, F>, Error> {
    let converted = converter.map(|to_field| to_field.convert(number));
    converted
        .and_then(write::admit_number::<O, F>)
        .unwrap_or_else(|| write::admit_input::<O, F>(&Input::Value(&quantity(number, unit)?)))
}

#[inline]
fn quantity(number: f64, Scaled { scale, unit }: &Scaled) -> Result<Value, Error> {
    let number = if *scale == 1.0 { number } else { scaled(number, *scale)? };
    Ok(Value::Quantity(AnyQuantity::new(number, *unit)))
}

fn scaled(number: f64, scale: f64) -> Result<f64, Error> {
    let product = paper::product(number * scale);
    if product.is_finite() && (product != 0.0 || number == 0.0) {
        return Ok(product);
    }
    let size = if product == 0.0 { "small" } else { "large" };
    Err(error!(OutOfRange, "with the column's scale, this number is too {size}"))
}

impl Row {
    fn read<O: Has<F>, F: spec::Position>(
        &mut self,
        column: Column,
    ) -> Result<Stored<O, F>, Error> {
        let cell = self.record.cell(column.index);
        if self.record.is_damaged && cell.contains(char::REPLACEMENT_CHARACTER) {
            return Err(error!(
                Syntax,
                "this cell is not in the same encoding as the rest of the table"
            ));
        }
        let text = match cell::unescaped(cell) {
            Some("") => return write::admit_input::<O, F>(&Input::Value(&"".into())),
            Some(text) => text,
            None if !self.reader.is_missing(cell.trim()) => cell.trim(),
            None if O::INFO.is_optional() => {
                return write::admit_input::<O, F>(&Input::Value(&Value::None));
            }
            None => return write::admit_absent::<O, F>(),
        };
        let parser = &mut self.reader.parser;
        if parser.decimal_mark.is_none() && O::INFO.kind.is_some() {
            // Once `1.500` has been read as one and a half, no later row may say otherwise.
            let by_default = || number::plain(text, None).filter(|_| text.contains('.'));
            parser.decimal_mark =
                columns::evidence(text).or(by_default().map(|_| DecimalMark::Point));
        }
        let number = || number::whole_text(text, parser.decimal_mark);
        match &column.unit {
            Some(unit) if unit.scale != 1.0 => {
                let number = number().map_err(|cause| Fault::new(text, cause, None))?.value;
                write::admit_input::<O, F>(&Input::Value(&quantity(number, unit)?))
            }
            None if columns::needs_a_unit(O::INFO) && number().is_ok() => {
                Err(columns::no_unit(O::INFO))
            }
            unit => write::admit_input::<O, F>(&Input::Text(
                text,
                parser,
                unit.as_ref().map(|scaled| &scaled.unit),
            )),
        }
    }
}
