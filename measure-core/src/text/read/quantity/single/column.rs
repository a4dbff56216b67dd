//! [`ColumnUnit`]: a unit that is given separately from its numbers, as in a table's header.

use super::sum::Sum;
use crate::text::read::context::Context;
use crate::text::read::error::Cause;
use crate::text::read::number::Numeral;
use crate::unit::AnyUnit;

/// The unit that a column's header gives to the cells that have no unit of their own.
#[derive(Clone, Copy)]
pub struct ColumnUnit {
    /// The unit. For a column of times such as `5:30`, this is the unit of the first field.
    pub unit: AnyUnit,
    /// A factor that multiplies every cell, such as the 100 in the header `height (100 ft)`.
    pub scale: Option<Numeral>,
    /// Whether the header has a pattern such as `mm:ss`, which gives no unit to a plain number.
    pub is_clock: bool,
}

impl From<AnyUnit> for ColumnUnit {
    fn from(unit: AnyUnit) -> Self {
        Self { unit, scale: None, is_clock: false }
    }
}

impl PartialEq for ColumnUnit {
    fn eq(&self, other: &Self) -> bool {
        let scale = |column: &Self| column.scale.map(|scale| scale.value);
        self.unit == other.unit && scale(self) == scale(other) && self.is_clock == other.is_clock
    }
}

impl ColumnUnit {
    /// Whether a plain number in this column is simply in `unit`, with no scale or clock pattern.
    #[inline]
    pub fn is_plain(&self) -> bool {
        self.scale.is_none() && !self.is_clock
    }

    /// Returns the quantity that a plain `number` in this column stands for.
    pub(super) fn apply_to(
        &self,
        number: &Numeral,
        context: &Context<'_>,
    ) -> Result<Sum, Cause<'static>> {
        match &self.scale {
            _ if self.is_clock => Err(Cause::MissingUnit),
            Some(scale) => Ok(Sum::new(&number.times(scale)?, self.unit, context)),
            None => Ok(Sum::new(number, self.unit, context)),
        }
    }
}
