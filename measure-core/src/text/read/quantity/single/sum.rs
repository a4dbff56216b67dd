//! Adds up the parts of a quantity.

use crate::catalog::{self, units};
use crate::convert::{Converter, paper};
use crate::quantity::AnyQuantity;
use crate::text::read::context::Context;
use crate::text::read::fault::Cause;
use crate::text::read::number::Numeral;
use crate::unit::{AnyUnit, PackedUnit};

/// The parts so far, in the unit of the last. If the context has a tally, each part goes to it too.
pub(super) struct Sum(pub AnyQuantity);

impl Sum {
    #[inline]
    pub fn new(number: &Numeral, unit: AnyUnit, context: &Context<'_>) -> Self {
        if let Some(tally) = context.tally {
            tally.start(number, unit);
        }
        Self(AnyQuantity::new(number.value, unit))
    }

    /// As [`Self::plus`], for parts that just follow each other. Those before it must be whole.
    #[inline]
    pub fn add(
        &mut self,
        part: &Numeral,
        unit: AnyUnit,
        context: &Context<'_>,
    ) -> Result<f64, Cause<'static>> {
        let was_whole = is_whole(self.0.number);
        let ratio = self.plus(part, unit, context)?;
        let fraction = Cause::Syntax("only the last part of a quantity may have a fraction");
        if was_whole { Ok(ratio) } else { Err(fraction) }
    }

    /// Adds the next part, and returns how many of its unit make one of the part before.
    #[inline]
    pub fn plus(
        &mut self,
        part: &Numeral,
        unit: AnyUnit,
        context: &Context<'_>,
    ) -> Result<f64, Cause<'static>> {
        let ratio = step(&self.0.unit.packed, &unit.packed)?;
        if let Some(tally) = context.tally {
            tally.add(part, unit);
        }
        self.0 = AnyQuantity::new(carry(self.0.number, ratio, part.value), unit);
        Ok(ratio)
    }
}

#[inline]
fn is_whole(number: f64) -> bool {
    number == paper::truncate(number)
}

/// How many of `small` make one `large`, if the two can be consecutive parts of a quantity.
pub(crate) fn step(large: &PackedUnit, small: &PackedUnit) -> Result<f64, Cause<'static>> {
    let system = |unit: &PackedUnit| catalog::system(unit.factor(0)?);
    let ratio = Converter::linear(large, small).convert(1.0);
    let is_one_system = match (system(large), system(small)) {
        (Some(a), Some(b)) => a == b,
        // A year is no whole number of days, and is followed by them all the same.
        _ => is_whole(ratio) || large.is_written_as(&units::JULIAN_YEARS.packed),
    };
    if !large.is_lone() || !small.is_lone() {
        Err(Cause::Syntax("each part of a quantity has a plain unit"))
    } else if ratio <= 1.0 {
        Err(Cause::Syntax("the parts of a quantity go from the largest unit to the smallest"))
    } else if !is_one_system {
        Err(Cause::Syntax("the parts of a quantity must be of one system of units"))
    } else {
        Ok(ratio)
    }
}

/// The sum of the larger parts and the next. One that needed no rounding is left alone, so that
/// what `mixed` wrote reads back to the bit.
fn carry(larger: f64, ratio: f64, part: f64) -> f64 {
    let is_exact = is_whole(ratio) && is_whole(larger);
    let larger = if is_exact { larger * ratio } else { paper::product(larger * ratio) };
    let sum = larger + part;
    if sum - larger == part && sum - part == larger { sum } else { paper::sum(larger, part) }
}
