//! Finds the unit of each cell, and caches its conversion to the field's unit.
//!
//! The unit may come from the column's heading, from a column of units, or from the cell itself
//! (`68 °F`). It is usually the same as in the row above, so it is parsed again only when its text
//! changes.

use measure_core::__private::table::{ColumnUnit, TableError, TableField};
use measure_core::{Converter, Error, FieldInfo, Parser};

use crate::error;
use crate::layout::Column;
use crate::options::Options;
use crate::reader::Remedy;
use crate::unit::{self, UnitReader};

/// A unit from the table, with the conversion from it to the unit that the field is stored in.
pub(super) struct UnitConversion {
    pub unit: ColumnUnit,
    /// `None` if the field keeps each value's own unit, or if a [`Converter`] is not enough, as for
    /// a unit with a scale (`100 ft`) or a clock pattern (`mm:ss`).
    pub converter: Option<Converter>,
}

impl UnitConversion {
    fn new(unit: ColumnUnit, field: &FieldInfo) -> Self {
        let to = field.unit().filter(|_| unit.is_plain());
        Self { unit, converter: to.and_then(|to| Converter::try_new(unit.unit, to).ok()) }
    }
}

/// The text that was last parsed as a unit, and the result.
#[derive(Default)]
pub(super) struct CachedUnit {
    text: String,
    /// `None` if the text gave no unit.
    pub conversion: Option<UnitConversion>,
}

/// The cached units of one field's column.
#[derive(Default)]
pub(super) struct ColumnUnits {
    /// The unit of a number that has none of its own. The cached text is the current cell in the
    /// column of units, or is empty if there is no such column.
    pub of_row: CachedUnit,
    /// The unit that last followed a number in a cell.
    pub of_cell: CachedUnit,
    /// The number that the fast path in [`super::cells`] last read, before conversion. It is kept
    /// for the search for a row of totals.
    pub last_number: Option<f64>,
}

impl ColumnUnits {
    pub fn new(column: Option<&Column>) -> Self {
        let conversion = column.and_then(heading_conversion);
        Self { of_row: CachedUnit { text: String::new(), conversion }, ..Self::default() }
    }

    /// Sets the unit for the current row from `cell`, the row's cell in the column of units.
    pub fn set_row(&mut self, cell: &str, column: &Column, options: &Options) -> Result<(), Error> {
        if self.of_row.text != cell {
            self.of_row = CachedUnit {
                conversion: row_conversion(cell, column, options)?,
                text: cell.into(),
            };
        }
        Ok(())
    }
}

impl CachedUnit {
    /// Returns the conversion for `cell`, in which `suffix` follows the number. Returns `None`
    /// unless the cell is one number and one unit that suits the field. `parser` is called only if
    /// `suffix` is not the cached text.
    #[inline]
    pub fn for_suffix(
        &mut self,
        cell: &str,
        suffix: &str,
        parser: impl FnOnce() -> Parser<'static>,
        field: &FieldInfo,
    ) -> Option<&UnitConversion> {
        if self.text != suffix {
            self.read_suffix(cell, suffix, &parser(), field);
        }
        self.conversion.as_ref()
    }

    /// Parses `suffix` as a unit, and caches the result, even if it is no unit.
    fn read_suffix(&mut self, cell: &str, suffix: &str, parser: &Parser<'_>, field: &FieldInfo) {
        // After a `:` or a `,` comes more of the number, as in `4:30` or `1,5`. Such a cell goes to
        // the general path, so parsing it here would be wasted.
        let unit = (!suffix.contains([',', ':'])).then(|| field.read_suffix(cell, suffix, parser));
        let unit = unit.and_then(|unit| field.fit(unit?).ok());
        self.conversion = unit.map(|unit| UnitConversion::new(unit.into(), field));
        suffix.clone_into(&mut self.text);
    }
}

/// Returns the conversion for the unit that the column's heading or the caller gives.
fn heading_conversion(column: &Column) -> Option<UnitConversion> {
    column.unit.map(|(unit, _)| UnitConversion::new(unit, column.field))
}

/// Returns the conversion for `cell` in a column of units. If the cell is a missing value, falls
/// back to the heading's unit, if any.
fn row_conversion(
    cell: &str,
    column: &Column,
    options: &Options,
) -> Result<Option<UnitConversion>, Error> {
    let reader = UnitReader::new(column.field, &options.parser);
    let Some(reader) = reader.filter(|_| !options.missing.matches(cell)) else {
        return Ok(heading_conversion(column));
    };
    let unit = match reader.parse_standalone(cell) {
        Ok(unit) => unit,
        // A dash is tried as a unit first, because it is the unit of a ratio.
        Err(_) if options.missing.matches_dash_or_number(cell, None) => {
            return Ok(heading_conversion(column));
        }
        Err(_) => return Err(reader.error_for(cell)),
    };
    match column.unit.zip(column.unit_column) {
        Some(((column_unit, _), unit_column)) if unit_column.must_agree && column_unit != unit => {
            let (column_unit, unit) = (unit::to_text(column_unit), unit::to_text(unit));
            let error = error!(
                Ambiguous,
                "this row's unit is `{unit}`, but the column's unit is `{column_unit}`"
            );
            Err(error.with_advice(Remedy::ForceUnit))
        }
        _ => Ok(Some(UnitConversion::new(unit, column.field))),
    }
}
