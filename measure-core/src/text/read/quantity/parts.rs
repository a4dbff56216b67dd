//! Quantities in several parts: `5 ft 3 in`, `1h30m`, `1:30:00`.

use crate::catalog::{self, System, kind, units, usage};
use crate::convert::{Converter, paper};
use crate::quantity::AnyQuantity;
use crate::text::read::spelling::after;
use crate::text::read::unit::{self, expression::split_name};
use crate::text::read::{Cause, Context, number};
use crate::unit::{AnyUnit, Kind, PackedUnit};

/// The highest power that people join to a unit with no `^`, as in `cm4`.
pub(super) const MAX_JOINED_POWER: i32 = 4;

/// How many of `small` make one `large`, if the two can be consecutive parts of a quantity.
pub(crate) fn step(large: &PackedUnit, small: &PackedUnit) -> Result<f64, Cause<'static>> {
    let system = |unit: &PackedUnit| -> Option<System> {
        catalog::style(unit.factor(0).filter(|factor| !factor.atom.is_custom())?.atom).system()
    };
    let ratio = Converter::linear(large, small).convert(1.0);
    let is_whole = ratio == paper::truncate(ratio);
    let is_one_system = match (system(large), system(small)) {
        (Some(a), Some(b)) => a == b,
        _ => is_whole,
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
fn add(larger: f64, ratio: f64, part: f64) -> f64 {
    let is_whole = ratio == paper::truncate(ratio);
    let larger = if is_whole { larger * ratio } else { paper::product(larger * ratio) };
    let sum = larger + part;
    if sum - larger == part && sum - part == larger { sum } else { paper::sum(larger, part) }
}

/// Reads what follows the number `first`, and sums it in the last unit. `None` if it is not in parts.
pub(super) fn read<'t>(
    first: f64,
    text: &'t str,
    context: &Context<'_>,
) -> Option<Result<AnyQuantity, Cause<'t>>> {
    let (name, rest) = split_name(text, context);
    let unit = unit::read(name, context).ok()?;
    next_part(rest, &unit)?;
    // Digits that end the text, right after a word, are a power unless they make sense as a part.
    let is_joined = number::split_digits(rest).1.is_empty() && name.ends_with(char::is_alphabetic);
    if is_joined
        && context.expected.is_none()
        && number::integer(rest).is_some_and(|(n, _)| n <= MAX_JOINED_POWER)
    {
        return None;
    }
    let context = context.toward(&unit);
    let sum = sum(AnyQuantity::new(first.abs(), unit), rest, &context);
    let sum = sum.map(|sum| AnyQuantity::new(sum.number.copysign(first), sum.unit));
    match sum {
        Err(_) if is_joined => None,
        sum => Some(sum),
    }
}

/// The text from the next part's number on.
fn next_part<'t>(text: &'t str, previous: &AnyUnit) -> Option<&'t str> {
    // Builders write 5'-3".
    let dashed = after(text.trim_start(), '-')
        .filter(|_| previous.packed.is_written_as(&units::FEET.packed));
    let rest = dashed.or(text.strip_prefix(", ")).unwrap_or(text).trim_start();
    let rest = rest.strip_prefix("and ").unwrap_or(rest).trim_start();
    number::starts_number(rest).then_some(rest)
}

fn sum<'t>(
    mut total: AnyQuantity,
    mut rest: &'t str,
    context: &Context<'_>,
) -> Result<AnyQuantity, Cause<'t>> {
    if total.unit.is_point() {
        return Err(Cause::Syntax("a temperature has one number"));
    }
    while !rest.is_empty() {
        let start = next_part(rest, &total.unit).ok_or(Cause::Unexpected(rest))?;
        let is_plainly_next = rest.trim_start().len() == start.len();
        let (part, tail) = number::unsigned(start, context.parser.decimal_mark)?;
        let (name, tail) = split_name(tail.trim_start(), context);
        let unit = match name {
            "" if !tail.is_empty() => return Err(Cause::Unexpected(tail)),
            "" => implied(&total.unit).filter(|_| is_plainly_next).ok_or(NEEDS_UNIT)?,
            name => unit::read(name, context)?,
        };
        let ratio = step(&total.unit.packed, &unit.packed)?;
        // The half of `1 h 1/2` is more likely of an hour than of a minute.
        let is_fraction = part.value > 0.0 && part.value < 1.0;
        if name.is_empty() && (part.value >= ratio || is_fraction) {
            return Err(NEEDS_UNIT);
        }
        if part.value >= ratio && after(rest.trim_start(), '-').is_some() {
            return Err(Cause::RANGE);
        }
        if total.number != paper::truncate(total.number) {
            return Err(Cause::Syntax("only the last part of a quantity may have a fraction"));
        }
        (total, rest) = (AnyQuantity::new(add(total.number, ratio, part.value), unit), tail);
    }
    if total.number.is_finite() { Ok(total) } else { Err(Cause::OutOfRange) }
}

const NEEDS_UNIT: Cause<'_> = Cause::Syntax("the last number needs a unit of its own");

fn implied(previous: &AnyUnit) -> Option<AnyUnit> {
    usage::implied_after(previous.packed.factor(0)?.atom).map(catalog::unit)
}

/// Reads the `:30:00` of `1:30:00`, or what follows the first number of `1:30 h` or `5:30 min/km`.
pub(super) fn clock<'t>(
    first: f64,
    text: &'t str,
    context: &Context<'_>,
) -> Result<AnyQuantity, Cause<'t>> {
    const MALFORMED: Cause<'_> =
        Cause::Syntax("a time is written as `1:05:30`, `1:05 h` or `5:30 min`");
    let (hours, minutes, seconds) =
        (units::HOURS.to_any(), units::MINUTES.to_any(), units::SECONDS.to_any());
    let is_pace = |unit: &AnyUnit| {
        unit.dimension == kind::Pace::DIMENSION && unit.packed.factor(0) == minutes.packed.factor(0)
    };
    let after_fields = text.trim_start_matches(|c: char| c == ':' || c.is_ascii_digit());
    let pace = unit::read(after_fields, context).ok().filter(is_pace);
    if pace.is_none() && !context.accepts(&seconds.signature()) {
        return Err(Cause::Unexpected(text));
    }
    let (mut total, mut rest, mut colons) = (first.abs(), text, 0);
    while let Some(field) = rest.strip_prefix(':') {
        let (part, tail) = number::unsigned(field, context.parser.decimal_mark)?;
        let has_two_digits = number::split_digits(field).0.len() == 2 && part.decimal.is_some();
        if !has_two_digits || part.value >= 60.0 || total != paper::truncate(total) {
            return Err(MALFORMED);
        }
        (total, rest, colons) = (add(total, 60.0, part.value), tail, colons + 1);
    }
    if let Some(unit) = pace.filter(|_| colons == 1 && total.is_finite()) {
        return Ok(AnyQuantity::new((total / 60.0).copysign(first), unit));
    } else if pace.is_some() {
        return Err(MALFORMED);
    }
    let time = context.parser.expecting(Some(seconds.signature()));
    let named = (!rest.is_empty()).then(|| unit::read(rest, &time)).transpose()?;
    let unit = match (colons, named) {
        (1, None) => return Err(Cause::TwoClocks),
        (1, Some(unit)) if unit == hours => minutes,
        (1, Some(unit)) if unit == minutes => seconds,
        (2, unit) if unit.is_none_or(|unit| unit == hours) => seconds,
        _ => return Err(MALFORMED),
    };
    if total.is_finite() {
        Ok(AnyQuantity::new(total.copysign(first), unit))
    } else {
        Err(Cause::OutOfRange)
    }
}
