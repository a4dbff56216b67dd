//! Reads each cell of a row into its field.

use measure_core::__private::table::{
    Codec, ColumnUnit, FieldOf, FieldSource, Input, Spec, Stored, TableError, TableField,
    plain_number, validate_absent, validate_input, validate_number,
};
use measure_core::{AnyQuantity, DecimalMark, Error, ErrorKind, FieldInfo, Value};

use super::units::ColumnUnits;
use crate::layout::Layout;
use crate::options::Options;
use crate::reader::{Remedy, with_mark};
use crate::split::Record;
use crate::{cell, error, unit};

/// A row, and all that is needed to read it.
pub(super) struct Cells<'a> {
    pub record: &'a Record,
    pub layout: &'a Layout,
    pub options: &'a Options,
    /// One for each field.
    pub units: &'a mut [ColumnUnits],
}

impl FieldSource for Cells<'_> {
    #[inline]
    fn take<O, F: FieldOf<O>>(&mut self, field: &F) -> Result<Stored<F>, Error> {
        let Self { record, layout, options, .. } = *self;
        let Some(Some(column)) = layout.columns.get(field.index()) else {
            return validate_absent(field).map_err(|error| field.info().add_path(error));
        };
        let locate = |error, at| layout.header.locate(error, record, at, field.info());
        let mut cell = Cell {
            text: record.cell(column.index),
            is_row_damaged: record.is_damaged,
            mark: options.mark_for(field.info(), layout.mark),
            options,
            units: &mut self.units[field.index()],
        };
        if let Some(units) = column.unit_column
            && !cell.is_missing(field.info())
        {
            let set = cell.units.set_row(record.cell(units.index).trim(), column, options);
            set.map_err(|error| locate(error, units.index))?;
        }
        let admitted = match cell.as_float(field) {
            Some(admitted) => admitted,
            None => cell.as_text(field),
        };
        admitted.map_err(|error| locate(cell.explain(error, field.info()), column.index))
    }
}

struct Cell<'a> {
    text: &'a str,
    is_row_damaged: bool,
    mark: Option<DecimalMark>,
    options: &'a Options,
    units: &'a mut ColumnUnits,
}

impl Cell<'_> {
    /// The unit of a plain number.
    fn unit(&self) -> Option<&ColumnUnit> {
        self.units.plain.conversion.as_ref().map(|conversion| &conversion.unit)
    }

    fn is_missing(&self, info: &FieldInfo) -> bool {
        self.options.missing.has_for(self.text.trim(), info, self.mark)
    }

    /// The usual case at speed: a plain number in the unit of its column, or of the cell above.
    /// This is a shortcut, so `None` is always right.
    #[inline(always)]
    fn as_float<F: Spec>(&mut self, field: &F) -> Option<Result<Stored<F>, Error>> {
        // A field that counts has to see the digits themselves.
        if const { !F::Codec::HAS_UNIT || F::Codec::MAY_REFUSE } || field.info().is_list() {
            return None;
        }
        let (number, rest) = plain_number(self.text, self.mark)?;
        if self.options.missing.may_have(self.text, number) {
            return None;
        }
        let conversion = match &self.units.plain.conversion {
            Some(plain) if !plain.unit.is_plain() => return None,
            plain if rest.is_empty() => plain.as_ref()?,
            _ => {
                let parser = || with_mark(self.options.parser, self.mark);
                self.units.suffix.of_suffix(self.text, rest, parser, field.info())?
            }
        };
        self.units.number = Some(number);
        let converted = conversion.converter.as_ref().map(|to_field| to_field.convert(number));
        let converted = converted.filter(|number| number.is_finite());
        Some(converted.and_then(|number| validate_number(field, number)).unwrap_or_else(|| {
            let quantity = AnyQuantity::new(number, conversion.unit.unit);
            validate_input(field, &Input::Value(&quantity.into()))
        }))
    }

    fn as_text<F: Spec>(&self, field: &F) -> Result<Stored<F>, Error> {
        let info = field.info();
        if self.is_row_damaged && self.text.contains(char::REPLACEMENT_CHARACTER) {
            let error =
                error!(Syntax, "this cell is not in the same encoding as the rest of the table");
            return Err(error.advising(Remedy::Encoding));
        }
        let text = match cell::unescaped(self.text) {
            Some("") => return validate_input(field, &Input::Value(&"".into())),
            Some(text) => text,
            None if !self.is_missing(info) => self.text.trim(),
            None if info.is_optional() => {
                return validate_input(field, &Input::Value(&Value::None));
            }
            None => return validate_absent(field),
        };
        let text = if info.is_numeric() { cell::narrowed(text) } else { text.into() };
        if self.unit().is_none() && info.needs_unit() && cell::is_number(&text) {
            return Err(unit::no_unit(info));
        }
        let parser = with_mark(self.options.parser, self.mark);
        validate_input(field, &Input::Text(&text, &parser, self.unit()))
    }

    /// Adds the option that would get the cell read, if it is a number's and one would.
    #[cold]
    fn explain(&self, error: Error, info: &FieldInfo) -> Error {
        use ErrorKind::{Ambiguous, MissingUnit, Syntax, UnknownUnit};
        let text = cell::narrowed(self.text.trim());
        let has_other_mark = || match self.mark {
            Some(mark) => cell::shown_mark(&text).is_some_and(|shown| shown != mark),
            None => text.contains(',') && cell::is_read_with(&text, DecimalMark::Comma),
        };
        match error.kind() {
            _ if !info.is_numeric() || self.is_row_damaged => error,
            Syntax | Ambiguous | UnknownUnit if has_other_mark() => {
                error.advising(Remedy::DecimalMark)
            }
            Syntax if !text.contains(char::is_numeric) => error.advising(Remedy::Missing),
            Ambiguous if text.contains(':') && self.unit().is_none() => {
                error.advising(Remedy::Unit)
            }
            MissingUnit if self.unit().is_some_and(|unit| unit.is_clock) => {
                error!(
                    MissingUnit,
                    "this is a plain number, and the header says that it is a clock"
                )
            }
            _ => error,
        }
    }
}
