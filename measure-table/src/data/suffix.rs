//! The unit in a column's cells, which is most often that of the cell above.

use measure_core::__private::table::TableField;
use measure_core::{AnyUnit, Converter, FieldInfo, Parser};

/// A unit, and the conversion from it to the field's `unit`, if the field has one.
type Known = (AnyUnit, Option<Converter>);

/// The text after the number in the last cell that had a unit, and what it meant.
#[derive(Default)]
pub(super) struct Suffix {
    text: String,
    known: Option<Known>,
}

impl Suffix {
    /// The unit of `cell`, which ends in `suffix`. `None` unless the cell is one number and a unit.
    #[inline]
    pub fn unit(
        &mut self,
        cell: &str,
        suffix: &str,
        parser: &Parser<'_>,
        field: &FieldInfo,
    ) -> Option<&Known> {
        if self.text != suffix {
            self.learn(cell, suffix, parser, field);
        }
        self.known.as_ref()
    }

    fn learn(&mut self, cell: &str, suffix: &str, parser: &Parser<'_>, field: &FieldInfo) {
        // A clock or a decimal comma has another number, and is not worth reading twice.
        let unit = (!suffix.contains([',', ':'])).then(|| field.read_suffix(cell, suffix, parser));
        self.known = unit
            .and_then(|unit| field.fit(unit?).ok())
            .map(|unit| (unit, field.unit().and_then(|to| Converter::try_new(unit, to).ok())));
        suffix.clone_into(&mut self.text);
    }
}
