//! Adds up the parts of a quantity such as `5 ft 3 in`, and checks that their units go together.

use crate::catalog::{self, units};
use crate::convert::{Converter, rounding};
use crate::quantity::AnyQuantity;
use crate::text::read::context::Context;
use crate::text::read::error::Cause;
use crate::text::read::number::Numeral;
use crate::unit::{AnyUnit, PackedUnit};

/// The total of the parts so far, in the unit of the last part.
///
/// Each part is also added to [`Context::exact_sum`], if that is set.
pub(super) struct Sum {
    pub total: AnyQuantity,
}

impl Sum {
    #[inline]
    pub fn new(number: &Numeral, unit: AnyUnit, context: &Context<'_>) -> Self {
        if let Some(exact_sum) = context.exact_sum {
            exact_sum.start(number, unit);
        }
        Self { total: AnyQuantity::new(number.value, unit) }
    }

    /// Like [`Self::add_after_any`], but requires the total so far to be a whole number. This is
    /// for parts that are not joined by `plus` or `+`.
    #[inline]
    pub fn add_after_whole(
        &mut self,
        part: &Numeral,
        unit: AnyUnit,
        context: &Context<'_>,
    ) -> Result<f64, Cause<'static>> {
        let was_whole = is_whole(self.total.number);
        let ratio = self.add_after_any(part, unit, context)?;
        let fraction = Cause::Syntax("only the last part of a quantity may have a fraction");
        if was_whole { Ok(ratio) } else { Err(fraction) }
    }

    /// Adds the next part, even if the total so far has a fraction. Returns how many of `unit` make
    /// one of the previous unit, such as 12 for inches after feet.
    #[inline]
    pub fn add_after_any(
        &mut self,
        part: &Numeral,
        unit: AnyUnit,
        context: &Context<'_>,
    ) -> Result<f64, Cause<'static>> {
        let ratio = part_ratio(&self.total.unit.packed, &unit.packed)?;
        if let Some(exact_sum) = context.exact_sum {
            exact_sum.add(part, unit);
        }
        self.total = AnyQuantity::new(combine_parts(self.total.number, ratio, part.value), unit);
        Ok(ratio)
    }
}

#[inline]
fn is_whole(number: f64) -> bool {
    number == rounding::truncate(number)
}

/// Returns how many of `small` make one `large`, or an error if the two cannot be consecutive parts
/// of a quantity.
pub(crate) fn part_ratio(large: &PackedUnit, small: &PackedUnit) -> Result<f64, Cause<'static>> {
    let system = |unit: &PackedUnit| catalog::system(unit.factor(0)?);
    let ratio = Converter::linear(large, small).convert(1.0);
    let is_one_system = match (system(large), system(small)) {
        (Some(a), Some(b)) => a == b,
        // A unit of no system, such as the hour, needs a whole ratio instead. Years are exempt, so
        // that days may follow them.
        _ => is_whole(ratio) || large.is_written_as(&units::JULIAN_YEARS.packed),
    };
    if !large.is_single_unit() || !small.is_single_unit() {
        Err(Cause::Syntax(
            "each part must have a simple unit, as in `5 ft 3 in`, and not a compound one",
        ))
    } else if ratio <= 1.0 {
        Err(Cause::Syntax(
            "the parts must go from the largest unit to the smallest, as in `5 ft 3 in`",
        ))
    } else if !is_one_system {
        Err(Cause::Syntax(
            "the parts must be in one system of units, as in `5 ft 3 in` or `1 m 60 cm`",
        ))
    } else {
        Ok(ratio)
    }
}

/// Computes `larger * ratio + part`, and removes floating-point noise from the result. An exact
/// result is left unchanged, so that the output of `Quantity::mixed` parses back to the same bits.
fn combine_parts(larger: f64, ratio: f64, part: f64) -> f64 {
    let is_exact = is_whole(ratio) && is_whole(larger);
    let larger = if is_exact { larger * ratio } else { rounding::snap_product(larger * ratio) };
    let sum = larger + part;
    // Both differences come out right only if the addition did not round.
    if sum - larger == part && sum - part == larger {
        sum
    } else {
        rounding::add_and_snap(larger, part)
    }
}
