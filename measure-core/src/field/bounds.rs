//! Displays a field's bounds in words, for messages such as "it must be at most 300 °C".

use core::fmt;

use super::{FieldInfo, Limit};
use crate::convert::{Converter, rounding};
use crate::quantity::AnyQuantity;
use crate::unit::AnyUnit;

/// Displays a field's bounds, such as `above 0 m`.
///
/// Bounds that are converted to another unit are followed by the declared ones, since a manual
/// gives those round numbers: `at most 572 °F (at most 300 °C)`.
pub(crate) struct Bounds<'a> {
    pub info: &'a FieldInfo,
    /// The unit to convert the bounds to, or `None` to show them as declared.
    pub unit: Option<AnyUnit>,
}

impl Bounds<'_> {
    /// The lower and the upper bound, converted to [`Self::unit`].
    fn converted(&self) -> [Option<Limit>; 2] {
        let (min, max) = (self.info.lower_limit(), self.info.upper_limit());
        let Some(unit) = &self.unit else { return [min, max] };
        // A reciprocal unit swaps the bounds: more miles per gallon is fewer liters per 100 km.
        let is_reversed = |limit: Limit| {
            let converter = limit.quantity.and_then(|own| Converter::between(&own.unit, unit));
            converter.is_some_and(|converter| converter.is_reciprocal())
        };
        let (lower, upper) =
            if min.or(max).is_some_and(is_reversed) { (max, min) } else { (min, max) };
        let rounded_by = |round: fn(f64, bool) -> f64| {
            [(lower, true), (upper, false)]
                .map(|(limit, is_lower)| in_unit(limit?, unit, |number| round(number, is_lower)))
        };
        // Round each bound inwards, so that a person who types it is not refused again. If the
        // rounded bounds leave no value between them, keep every digit.
        match rounded_by(rounding::six_digits) {
            [Some(lower), Some(upper)] if lower.exceeds(&upper) => rounded_by(|number, _| number),
            limits => limits,
        }
    }
}

/// Converts `limit` to `unit`, and applies `round` to the result. Returns `None` if the limit has
/// no finite value in that unit, as 0 W has none in dBm.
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

/// Writes a range in words, such as `from 1 to 5` or `above 0 and at most 5`.
///
/// `ends` has the lower and then the upper bound. The `bool` is true if the bound itself is
/// excluded.
pub(crate) fn write_range<T: fmt::Display>(
    f: &mut fmt::Formatter<'_>,
    ends: [Option<(T, bool)>; 2],
) -> fmt::Result {
    let (words, separator) = match ends {
        [Some((_, false)), Some((_, false))] => (&[["from"; 2], ["to"; 2]], " "),
        _ => (&[["at least", "above"], ["at most", "below"]], " and "),
    };
    let mut before = "";
    for (end, words) in ends.iter().zip(words) {
        if let Some((value, is_open)) = end {
            write!(
                f,
                "{}{} {value}",
                core::mem::replace(&mut before, separator),
                words[usize::from(*is_open)]
            )?;
        }
    }
    f.write_str(if before.is_empty() { "finite" } else { "" })
}
