//! Parses and validates each cell of a row. The derived constructor asks [`RowCells`] for one field
//! at a time, through the [`FieldSource`] trait.
//!
//! A field is described by a constant of a type `F:` [`Spec`]. `Stored<F>` is the field's declared
//! type, and `F::Codec` says how that type holds a value. Each of these functions returns a
//! `Stored<F>` that has passed the field's checks:
//!
//! - [`validate_number`] takes a number in the field's unit. It is a fast path, and may decline by
//!   returning `None`.
//! - [`validate_input`] takes any text or value.
//! - [`validate_absent`] gives the field's default, or `None` for an `Option`, or else an error.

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

/// One row, as a source of values for the fields of a struct.
pub(super) struct RowCells<'a> {
    pub record: &'a Record,
    pub layout: &'a Layout,
    pub options: &'a Options,
    /// The cached conversions of each field, in the order of the fields.
    pub units: &'a mut [ColumnUnits],
}

impl FieldSource for RowCells<'_> {
    #[inline]
    fn take<O, F: FieldOf<O>>(&mut self, field: &F) -> Result<Stored<F>, Error> {
        let Self { record, layout, options, .. } = *self;
        let Some(Some(column)) = layout.columns.get(field.index()) else {
            return validate_absent(field).map_err(|error| field.info().add_path(error));
        };
        let locate = |error, at| layout.header.add_location(error, record, at, field.info());
        let mut cell = FieldCell {
            text: record.cell(column.index),
            is_row_damaged: record.is_damaged,
            mark: options.mark_for(field.info(), layout.mark),
            options,
            units: &mut self.units[field.index()],
        };
        if let Some(unit_column) = column.unit_column
            && !cell.is_missing(field.info())
        {
            let outcome =
                cell.units.set_row(record.cell(unit_column.index).trim(), column, options);
            outcome.map_err(|error| locate(error, unit_column.index))?;
        }
        let validated = match cell.read_float(field) {
            Some(validated) => validated,
            None => cell.read_text(field),
        };
        validated.map_err(|error| locate(cell.improve_error(error, field.info()), column.index))
    }
}

/// The cell for one field, with what is needed to parse it.
struct FieldCell<'a> {
    text: &'a str,
    /// Whether some bytes of the row were invalid in the table's encoding.
    is_row_damaged: bool,
    /// The decimal mark for this field, if known.
    mark: Option<DecimalMark>,
    options: &'a Options,
    units: &'a mut ColumnUnits,
}

impl FieldCell<'_> {
    /// Returns the unit that applies if the cell is a number with no unit of its own.
    fn unit(&self) -> Option<&ColumnUnit> {
        self.units.of_row.conversion.as_ref().map(|conversion| &conversion.unit)
    }

    fn is_missing(&self, info: &FieldInfo) -> bool {
        self.options.missing.matches_in_field(self.text.trim(), info, self.mark)
    }

    /// The fast path, for a simple decimal number that is in the column's unit or is followed by
    /// one unit. Returns `None` to leave the cell to [`Self::read_text`], which can read any cell.
    #[inline(always)]
    fn read_float<F: Spec>(&mut self, field: &F) -> Option<Result<Stored<F>, Error>> {
        // An integer or a `Duration` (`MAY_REFUSE`) must be parsed from the digits, because an
        // `f64` may round them.
        if const { !F::Codec::HAS_UNIT || F::Codec::MAY_REFUSE } || field.info().is_list() {
            return None;
        }
        let (number, rest) = plain_number(self.text, self.mark)?;
        if self.options.missing.may_match(self.text, number) {
            return None;
        }
        let conversion = match &self.units.of_row.conversion {
            // The column has a scale (`100 ft`) or a clock pattern (`mm:ss`).
            Some(of_row) if !of_row.unit.is_plain() => return None,
            of_row if rest.is_empty() => of_row.as_ref()?,
            _ => {
                let parser = || with_mark(self.options.parser, self.mark);
                self.units.of_cell.for_suffix(self.text, rest, parser, field.info())?
            }
        };
        // Saved so that the search for a row of totals need not parse the cell again.
        self.units.last_number = Some(number);
        let converted = conversion.converter.as_ref().map(|to_field| to_field.convert(number));
        let converted = converted.filter(|number| number.is_finite());
        Some(converted.and_then(|number| validate_number(field, number)).unwrap_or_else(|| {
            let quantity = AnyQuantity::new(number, conversion.unit.unit);
            validate_input(field, &Input::Value(&quantity.into()))
        }))
    }

    /// The general path, which handles missing values, escaped text and every notation for a
    /// quantity.
    fn read_text<F: Spec>(&self, field: &F) -> Result<Stored<F>, Error> {
        let info = field.info();
        if self.is_row_damaged && self.text.contains(char::REPLACEMENT_CHARACTER) {
            let error =
                error!(Syntax, "this cell is not in the same encoding as the rest of the table");
            return Err(error.with_advice(Remedy::Encoding));
        }
        let text = match cell::unescaped(self.text) {
            // The writer writes empty text as a lone apostrophe, to tell it from a missing value.
            Some("") => return validate_input(field, &Input::Value(&"".into())),
            Some(text) => text,
            None if !self.is_missing(info) => self.text.trim(),
            // A missing value in an `Option` is `None`, even if the field has a default.
            None if info.is_optional() => {
                return validate_input(field, &Input::Value(&Value::None));
            }
            None => return validate_absent(field),
        };
        let text = if info.is_numeric() { cell::half_width_text(text) } else { text.into() };
        if self.unit().is_none() && info.needs_unit() && cell::is_number(&text) {
            return Err(unit::missing_unit_error(info));
        }
        let parser = with_mark(self.options.parser, self.mark);
        validate_input(field, &Input::Text(&text, &parser, self.unit()))
    }

    /// Improves the error for a cell of a numeric field, mostly by naming the option that would let
    /// the cell be read.
    #[cold]
    fn improve_error(&self, error: Error, info: &FieldInfo) -> Error {
        use ErrorKind::{Ambiguous, MissingUnit, Syntax, UnknownUnit};
        let text = cell::half_width_text(self.text.trim());
        let has_other_mark = || match self.mark {
            Some(mark) => cell::revealed_mark(&text).is_some_and(|shown| shown != mark),
            None => text.contains(',') && cell::starts_with_valid_number(&text, DecimalMark::Comma),
        };
        match error.kind() {
            _ if !info.is_numeric() || self.is_row_damaged => error,
            Syntax | Ambiguous | UnknownUnit if has_other_mark() => {
                error.with_advice(Remedy::DecimalMark)
            }
            Syntax if !text.contains(char::is_numeric) => error.with_advice(Remedy::Missing),
            Ambiguous if text.contains(':') && self.unit().is_none() => {
                error.with_advice(Remedy::Unit)
            }
            MissingUnit if self.unit().is_some_and(|unit| unit.is_clock) => {
                error!(
                    MissingUnit,
                    "this is a plain number, but the column's unit is a pattern such as \
                     `mm:ss`: write the value in that pattern"
                )
            }
            _ => error,
        }
    }
}
