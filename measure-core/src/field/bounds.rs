//! A field's range in words, for the message that a value is outside it.

use core::fmt;

use super::{FieldInfo, Limit};
use crate::convert::{Converter, paper};
use crate::quantity::AnyQuantity;
use crate::unit::AnyUnit;

/// Writes `above 0 m`, or `at most 572 °F (at most 300 °C)`: bounds that are converted are followed
/// by the declared ones, which are the round numbers that a manual gives.
pub(crate) struct Bounds<'a> {
    pub info: &'a FieldInfo,
    /// The unit to convert them to, if any.
    pub unit: Option<AnyUnit>,
}

impl Bounds<'_> {
    /// The lower and the upper bound in that unit.
    fn converted(&self) -> [Option<Limit>; 2] {
        let (min, max) = (self.info.lower_limit(), self.info.upper_limit());
        let Some(unit) = &self.unit else { return [min, max] };
        // More miles per gallon are fewer liters per 100 km.
        let is_reversed = |limit: Limit| {
            let converter = limit.quantity.and_then(|own| Converter::between(&own.unit, unit));
            converter.is_some_and(|converter| converter.is_reciprocal())
        };
        let (lower, upper) =
            if min.or(max).is_some_and(is_reversed) { (max, min) } else { (min, max) };
        let with = |round: fn(f64, bool) -> f64| {
            [(lower, true), (upper, false)]
                .map(|(limit, is_lower)| in_unit(limit?, unit, |number| round(number, is_lower)))
        };
        // Each is rounded toward the inside, so that a person who types it is not refused again.
        match with(paper::six_digits) {
            [Some(lower), Some(upper)] if lower.exceeds(&upper) => with(|number, _| number),
            limits => limits,
        }
    }
}

/// `None` if the limit has no number in `unit`, as 0 W has none in dBm.
fn in_unit(limit: Limit, unit: &AnyUnit, round: impl Fn(f64) -> f64) -> Option<Limit> {
    let is_in_another = |own: &AnyQuantity| !own.unit.packed.is_written_as(&unit.packed);
    let Some(own) = limit.quantity.filter(is_in_another) else { return Some(limit) };
    let number = own.convert_level(unit).filter(|number| number.is_finite())?;
    let converted = Limit::quantity(round(number), *unit);
    Some(if limit.is_open { converted.open() } else { converted })
}

impl fmt::Display for Bounds<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (declared, converted) =
            ([self.info.lower_limit(), self.info.upper_limit()], self.converted());
        if let [None, None] = declared {
            return f.write_str("a number");
        }
        let ends =
            |limits: [Option<Limit>; 2]| limits.map(|limit| limit.map(|it| (it, it.is_open)));
        write_range(f, ends(converted))?;
        let numbers =
            |limits: [Option<Limit>; 2]| limits.map(|limit| Some(limit?.quantity?.number));
        if numbers(declared) == numbers(converted) {
            return Ok(());
        }
        f.write_str(" (")?;
        write_range(f, ends(declared))?;
        f.write_str(")")
    }
}

/// Writes a range in words. Each end is a value, and whether that is outside the range.
pub(crate) fn write_range<T: fmt::Display>(
    f: &mut fmt::Formatter<'_>,
    ends: [Option<(T, bool)>; 2],
) -> fmt::Result {
    let (words, joint) = match ends {
        [Some((_, false)), Some((_, false))] => (&[["from"; 2], ["to"; 2]], " "),
        _ => (&[["at least", "above"], ["at most", "below"]], " and "),
    };
    let mut before = "";
    for (end, words) in ends.iter().zip(words) {
        if let Some((value, is_open)) = end {
            write!(
                f,
                "{}{} {value}",
                core::mem::replace(&mut before, joint),
                words[usize::from(*is_open)]
            )?;
        }
    }
    f.write_str(if before.is_empty() { "finite" } else { "" })
}
