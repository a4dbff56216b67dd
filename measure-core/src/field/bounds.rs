//! Displays a field's bounds in words, for messages such as "it must be at most 300 °C".

use core::fmt;

use super::{FieldInfo, Limit};
use crate::convert::{Converter, rounding};
use crate::quantity::AnyQuantity;
use crate::unit::AnyUnit;

/// Displays a field's bounds, such as `above 0 m`. Each bound is a [`Limit`].
///
/// Bounds that are converted to another unit are followed by the declared ones, since those are the
/// round numbers that a product's manual would give: `at most 572 °F (at most 300 °C)`.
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
            let converter =
                limit.quantity.and_then(|declared| Converter::between(&declared.unit, unit));
            converter.is_some_and(|converter| converter.is_reciprocal())
        };
        let (lower, upper) =
            if min.or(max).is_some_and(is_reversed) { (max, min) } else { (min, max) };
        let rounded_by = |round: fn(f64, bool) -> f64| {
            [(lower, true), (upper, false)].map(|(limit, is_lower)| {
                convert_and_round(limit?, unit, |number| round(number, is_lower))
            })
        };
        // Round each bound inwards, so that a person who types it is not refused again. If the
        // rounded bounds leave no value between them, keep every digit.
        match rounded_by(rounding::six_digits) {
            [Some(lower), Some(upper)] if lower.exceeds(&upper) => rounded_by(|number, _| number),
            limits => limits,
        }
    }
}

/// Converts `limit` to `unit`, and applies `round` to the result. Returns `None` if the bound has
/// no finite value in that unit, as 0 W has none in dBm.
fn convert_and_round(limit: Limit, unit: &AnyUnit, round: impl Fn(f64) -> f64) -> Option<Limit> {
    let is_in_another_unit =
        |declared: &AnyQuantity| !declared.unit.packed.is_written_as(&unit.packed);
    let Some(declared) = limit.quantity.filter(is_in_another_unit) else { return Some(limit) };
    let number = declared.number_in_allowing_levels(unit).filter(|number| number.is_finite())?;
    let converted = Limit::quantity(round(number), *unit);
    Some(if limit.is_open { converted.open() } else { converted })
}

impl fmt::Display for Bounds<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (declared, converted) =
            ([self.info.lower_limit(), self.info.upper_limit()], self.converted());
        // An `infinite` field with no bounds refuses only NaN.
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
/// excluded. With neither end, as when `min = "0 W"` is shown in dBm, the text is `finite`.
pub(crate) fn write_range<T: fmt::Display>(
    f: &mut fmt::Formatter<'_>,
    ends: [Option<(T, bool)>; 2],
) -> fmt::Result {
    // For each end, the words for an included bound and for an excluded one.
    let (words, separator) = match ends {
        [Some((_, false)), Some((_, false))] => (&[["from"; 2], ["to"; 2]], " "),
        _ => (&[["at least", "above"], ["at most", "below"]], " and "),
    };
    let mut prefix = "";
    for (end, words) in ends.iter().zip(words) {
        if let Some((value, is_open)) = end {
            write!(
                f,
                "{}{} {value}",
                core::mem::replace(&mut prefix, separator),
                words[usize::from(*is_open)]
            )?;
        }
    }
    f.write_str(if prefix.is_empty() { "finite" } else { "" })
}
