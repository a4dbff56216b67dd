//! Multiplies units together into a compound unit, such as `kg·m/s²`.

use super::{AnyUnit, CompoundError, Dimension, Divisor, Extra, Factor, Formula, PackedUnit, Size};

/// A builder for a compound unit. Start from [`Self::ONE`], and end with [`Self::finish`].
#[derive(Clone, Copy)]
pub(crate) struct Compound {
    formula: Formula,
    size: Size,
    dimension: Dimension,
    /// The definition of the user-defined unit among the factors, if there is one.
    custom: Option<&'static Extra>,
}

impl Compound {
    pub const ONE: Self =
        Self { formula: Formula::EMPTY, size: Size::ONE, dimension: Dimension::NONE, custom: None };

    /// Multiplies by `unit^power`. Factors are appended and never merged, so `m·m` is not `m²`.
    ///
    /// After an error the builder may be partly changed, and must be discarded.
    pub const fn multiply(&mut self, unit: &AnyUnit, power: i8) -> Result<(), CompoundError> {
        if !unit.can_be_multiplied() {
            return Err(CompoundError::LevelOrGauge);
        }
        // A unit has room for one number, such as the 100 in `L/100km`, and only in its
        // denominator.
        if unit.packed.divisor().is_some() {
            if power != 1 || self.formula.divisor.is_some() {
                return Err(CompoundError::Divisor);
            }
            self.formula.divisor = unit.packed.divisor();
        }
        // It also has room for the definition of only one user-defined unit.
        if let Some(custom) = unit.packed.custom() {
            match self.custom {
                Some(Extra::Custom(held)) if !held.is(custom) => {
                    return Err(CompoundError::CustomUnits);
                }
                _ => self.custom = unit.packed.extra(),
            }
        }
        let mut index = 0;
        while let Some(factor) = unit.packed.factor(index) {
            let power = factor.power.saturating_mul(power);
            if let Err(error) = self.formula.push(Factor { power, ..factor }) {
                return Err(error);
            }
            index += 1;
        }
        self.dimension = self.dimension.times(unit.dimension, power);
        self.size = self.size.times(unit.packed.size(), power);
        if self.size.is_in_range() { Ok(()) } else { Err(CompoundError::Size) }
    }

    /// Divides by a number, such as the 100 in `L/100km`. Does nothing for [`Divisor::NONE`].
    pub const fn divide(&mut self, divisor: Divisor) -> Result<(), CompoundError> {
        if divisor.is_some() {
            if self.formula.divisor.is_some() {
                return Err(CompoundError::Divisor);
            }
            self.formula.divisor = divisor;
            self.size = self.size.div(divisor.size());
        }
        if self.size.is_in_range() { Ok(()) } else { Err(CompoundError::Size) }
    }

    pub const fn factors(&self) -> &[Factor] {
        self.formula.factors()
    }

    /// Returns the product, with no kind attached.
    pub const fn finish(&self) -> AnyUnit {
        let packed = PackedUnit::new(self.size, &self.formula, self.custom);
        AnyUnit { packed, dimension: self.dimension, kind: None }
    }
}
