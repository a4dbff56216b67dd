//! Reads each cell of a row into its field.

use measure_core::__private::table::{
    Build, Codec, ColumnUnit, Has, Input, Position, Source, Stored, TableError, TableField,
    admit_absent, admit_input, admit_number, mark_of, plain_number,
};
use measure_core::{AnyQuantity, DecimalMark, Error, ErrorKind, FieldInfo, Value};

use super::decimal::{self, Mark};
use super::suffix::Suffix;
use crate::cell;
use crate::error;
use crate::heading::{self, Column, Fields, Plan};
use crate::reader::Remedy;
use crate::split::Record;

/// The current row, and all that is needed to read it.
pub(crate) struct Cells {
    pub fields: Fields,
    pub plan: Plan,
    pub record: Record,
    mark: Mark,
    /// For each field, the last unit that one of its cells gave.
    suffixes: Vec<Suffix>,
}

impl Cells {
    /// `data` is the first rows.
    pub fn new(fields: Fields, plan: Plan, data: &[Record]) -> Self {
        let suffixes = plan.columns.iter().map(|_| Suffix::default()).collect();
        Self {
            mark: Mark::of(data, &plan, &fields),
            fields,
            plan,
            record: Record::default(),
            suffixes,
        }
    }
}

impl Source for Cells {
    #[inline]
    fn take<O: Has<F>, F: Position>(
        &mut self,
        _: Build<<O::Codec as Codec>::Leaf>,
    ) -> Result<Stored<O, F>, Error> {
        let Some(Some(column)) = self.plan.columns.get(F::INDEX) else {
            return admit_absent::<O, F>().map_err(|error| O::INFO.blame(error));
        };
        let mut cell =
            Cell { record: &self.record, column, fields: &self.fields, mark: &mut self.mark };
        let admitted = match cell.as_float::<O, F>(&mut self.suffixes[F::INDEX]) {
            Some(admitted) => admitted,
            None => cell.as_text::<O, F>(),
        };
        admitted.map_err(|error| {
            let (error, header) = (O::INFO.blame(cell.explain(error, O::INFO)), &self.plan.header);
            header.blame(error, &self.record, (column.index, &column.name), O::INFO)
        })
    }
}

struct Cell<'a> {
    record: &'a Record,
    column: &'a Column,
    fields: &'a Fields,
    mark: &'a mut Mark,
}

impl Cell<'_> {
    /// The reader's decimal mark, or else the field's, or else the one that the table has shown.
    #[inline(always)]
    fn decimal_mark(&self, info: &FieldInfo) -> Option<DecimalMark> {
        match info.decimal_mark() {
            Some(mark) => mark_of(&self.fields.parser).or(Some(mark)),
            None => self.mark.known(),
        }
    }

    /// The usual case at speed: a plain number in the unit of its column, or of the cell above.
    /// This is a shortcut, so `None` is always right.
    #[inline(always)]
    fn as_float<O: Has<F>, F: Position>(
        &self,
        suffix: &mut Suffix,
    ) -> Option<Result<Stored<O, F>, Error>> {
        // A field that counts has to see the digits themselves.
        if const { !O::Codec::HAS_UNIT || O::Codec::MAY_REFUSE || O::INFO.is_list() } {
            return None;
        }
        let (Self { column, fields, .. }, mark) = (self, self.decimal_mark(O::INFO));
        let text = self.record.cell(column.index);
        let (number, rest) = plain_number(text, mark)?;
        if mark.is_none() && text.contains('.') || fields.missing.may_have(text, number) {
            return None;
        }
        let (unit, converter) = match &column.unit {
            Some(unit) if !unit.is_plain() => return None,
            unit if rest.is_empty() => (&unit.as_ref()?.unit, &column.converter),
            _ => {
                let parser = crate::reader::with_mark(fields.parser, mark);
                suffix
                    .unit(text, rest, &parser, O::INFO)
                    .map(|(unit, converter)| (unit, converter))?
            }
        };
        let converted = converter.as_ref().map(|to_field| to_field.convert(number));
        let converted = converted.filter(|number| number.is_finite());
        Some(converted.and_then(admit_number::<O, F>).unwrap_or_else(|| {
            admit_input::<O, F>(&Input::Value(&AnyQuantity::new(number, *unit).into()))
        }))
    }

    fn as_text<O: Has<F>, F: Position>(&mut self) -> Result<Stored<O, F>, Error> {
        let (info, cell) = (O::INFO, self.record.cell(self.column.index));
        if self.record.is_damaged && cell.contains(char::REPLACEMENT_CHARACTER) {
            let error =
                error!(Syntax, "this cell is not in the same encoding as the rest of the table");
            return Err(error.advising(Remedy::Encoding));
        }
        let text = match cell::unescaped(cell) {
            Some("") => return admit_input::<O, F>(&Input::Value(&"".into())),
            Some(text) => text,
            None if !self.fields.missing.has_for(cell.trim(), info, self.decimal_mark(info)) => {
                cell.trim()
            }
            None if info.is_optional() => {
                return admit_input::<O, F>(&Input::Value(&Value::None));
            }
            None => return admit_absent::<O, F>(),
        };
        let (text, unit) = (
            if info.is_numeric() { cell::narrowed(text) } else { text.into() },
            self.column.unit.as_ref(),
        );
        if info.is_numeric() && decimal::may_tell(&text, info) {
            self.mark.learn(&text, !info.is_list() && self.record.is_quoted(self.column.index))?;
        }
        if unit.is_none() && info.needs_unit() && cell::is_number(&text) {
            return Err(heading::no_unit(info));
        }
        let parser = crate::reader::with_mark(self.fields.parser, self.decimal_mark(info));
        admit_input::<O, F>(&Input::Text(&text, &parser, unit))
    }

    /// Adds the option that would get the cell read, if it is a number's and one would.
    #[cold]
    fn explain(&self, error: Error, info: &FieldInfo) -> Error {
        use ErrorKind::{Ambiguous, MissingUnit, Syntax, UnknownUnit};
        let text = cell::narrowed(self.record.cell(self.column.index).trim());
        match error.kind() {
            _ if !info.is_numeric() || self.record.is_damaged => error,
            Syntax | Ambiguous | UnknownUnit if self.mark.is_at_fault(&text) => {
                error.advising(Remedy::DecimalMark)
            }
            Syntax if !text.contains(char::is_numeric) => error.advising(Remedy::Missing),
            Ambiguous if text.contains(':') && self.column.unit.is_none() => {
                error.advising(Remedy::Unit)
            }
            MissingUnit if self.column.unit.is_some_and(|unit: ColumnUnit| unit.is_clock) => {
                error!(
                    MissingUnit,
                    "this is a plain number, and the header says that it is a clock"
                )
            }
            _ => error,
        }
    }
}
