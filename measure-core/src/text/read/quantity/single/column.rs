//! A unit that is given apart from its numbers, as a table's header gives it.

use super::sum::Sum;
use crate::text::read::context::Context;
use crate::text::read::fault::Cause;
use crate::text::read::number::Numeral;
use crate::unit::AnyUnit;

/// What a cell with no unit of its own is in.
#[derive(Clone, Copy)]
pub struct ColumnUnit {
    /// For a column of clocks, that of the first part of `5:30`.
    pub unit: AnyUnit,
    /// The 100 of `(100 ft)`.
    pub scale: Option<Numeral>,
    /// Whether the header is a pattern such as `mm:ss`, which says nothing of a plain number.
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
    /// Whether a plain number is just that many of the unit.
    #[inline]
    pub fn is_plain(&self) -> bool {
        self.scale.is_none() && !self.is_clock
    }

    /// The quantity that a plain number stands for.
    pub(super) fn of(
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
