//! The unit of a cell: that of its column, of its row, or its own. Each is most often that of the
//! cell above, so it is read once and kept.

use measure_core::__private::table::{ColumnUnit, TableError, TableField};
use measure_core::{Converter, Error, FieldInfo, Parser};

use crate::error;
use crate::layout::Column;
use crate::options::Options;
use crate::reader::Remedy;
use crate::unit::{self, UnitReader};

/// A unit, and how a plain number gets from it to the unit that its field is stored in.
pub(super) struct UnitConversion {
    pub unit: ColumnUnit,
    /// `None` if the field keeps each value's own unit, or the number needs more than converting.
    pub converter: Option<Converter>,
}

impl UnitConversion {
    fn new(unit: ColumnUnit, field: &FieldInfo) -> Self {
        let to = field.unit().filter(|_| unit.is_plain());
        Self { unit, converter: to.and_then(|to| Converter::try_new(unit.unit, to).ok()) }
    }
}

/// The last text that was read as a unit, and what it meant.
#[derive(Default)]
pub(super) struct Cached {
    text: String,
    pub conversion: Option<UnitConversion>,
}

/// The units of one field's column.
#[derive(Default)]
pub(super) struct ColumnUnits {
    /// The unit of a plain number in this row, with the cell of the column of units that gave it.
    pub plain: Cached,
    /// The last unit that followed a number.
    pub suffix: Cached,
    /// The last plain number, before it was converted.
    pub number: Option<f64>,
}

impl ColumnUnits {
    pub fn new(column: Option<&Column>) -> Self {
        let conversion = column.and_then(of_heading);
        Self { plain: Cached { text: String::new(), conversion }, ..Self::default() }
    }

    /// Takes the unit of this row from its `cell` in the column of units.
    pub fn set_row(&mut self, cell: &str, column: &Column, options: &Options) -> Result<(), Error> {
        if self.plain.text != cell {
            self.plain = Cached { conversion: of_row(cell, column, options)?, text: cell.into() };
        }
        Ok(())
    }
}

impl Cached {
    /// The unit of `cell`, which ends in `suffix`. `None` unless the cell is one number and a unit.
    #[inline]
    pub fn of_suffix(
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

    fn read_suffix(&mut self, cell: &str, suffix: &str, parser: &Parser<'_>, field: &FieldInfo) {
        // A clock or a decimal comma has another number, and is not worth reading twice.
        let unit = (!suffix.contains([',', ':'])).then(|| field.read_suffix(cell, suffix, parser));
        let unit = unit.and_then(|unit| field.fit(unit?).ok());
        self.conversion = unit.map(|unit| UnitConversion::new(unit.into(), field));
        suffix.clone_into(&mut self.text);
    }
}

fn of_heading(column: &Column) -> Option<UnitConversion> {
    column.unit.map(|(unit, _)| UnitConversion::new(unit, column.field))
}

fn of_row(cell: &str, column: &Column, options: &Options) -> Result<Option<UnitConversion>, Error> {
    let units = UnitReader::new(column.field, &options.parser);
    let Some(units) = units.filter(|_| !options.missing.has(cell)) else {
        return Ok(of_heading(column));
    };
    let unit = match units.apart(cell) {
        Ok(unit) => unit,
        Err(_) if options.missing.has_number(cell, None) => return Ok(of_heading(column)),
        Err(_) => return Err(units.refusal(cell)),
    };
    match column.unit.zip(column.unit_column) {
        Some(((above, _), units)) if units.must_agree && above != unit => {
            let (above, unit) = (unit::shown(above), unit::shown(unit));
            let error = error!(Ambiguous, "the heading says `{above}`, and this row `{unit}`");
            Err(error.advising(Remedy::ForceUnit))
        }
        _ => Ok(Some(UnitConversion::new(unit, column.field))),
    }
}
