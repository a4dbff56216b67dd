//! The unit in a column's cells, which is most often that of the cell above.

use std::borrow::ToOwned;
use std::string::String;

use crate::convert::Converter;
use crate::field::FieldInfo;
use crate::table::heading::fitted;
use crate::text::Parser;
use crate::unit::AnyUnit;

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
        let context = field.context(parser);
        // A clock or a decimal comma has another number, and is not worth reading twice.
        let unit = (!suffix.contains([',', ':'])).then(|| context.unit_of_suffix(cell, suffix));
        self.known = unit
            .and_then(|unit| fitted(unit?, field).ok())
            .map(|unit| (unit, field.unit.and_then(|to| Converter::between(&unit, &to))));
        suffix.clone_into(&mut self.text);
    }
}
