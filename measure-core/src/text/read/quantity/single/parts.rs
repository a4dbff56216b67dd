//! Parses quantities that have several parts, such as `5 ft 3 in`, `1h30m` and `3 days, 4:05:06`.

use super::clock;
use super::sum::Sum;
use crate::catalog::ambiguities::{self, Advice};
use crate::catalog::{self, kind, units, usage};
use crate::text::read::context::Context;
use crate::text::read::error::Cause;
use crate::text::read::number::{self, Numeral};
use crate::text::read::spelling::{after, canonical, skip_spaces};
use crate::text::read::unit;
use crate::text::read::word::{primary_candidate, split_name};
use crate::unit::{AnyUnit, Kind, Signature};

/// The highest power that people write with no `^`, as in `cm4`.
const MAX_JOINED_POWER: i32 = 4;

/// Parses `text`, which follows the number `first`. Returns `None` if `text` should be parsed as a
/// single unit instead.
///
/// A number after the first word starts another part. The exception is digits that directly follow
/// the word, as in `6 ft2` and `1m5s`, which may be a power. `6 ft2` is 6 ft 2 in where a length is
/// expected, and six square feet where an area or no kind is.
#[inline]
pub(super) fn read<'t>(
    first: &Numeral,
    text: &'t str,
    is_negative: bool,
    context: &Context<'_>,
) -> Option<Result<Sum, Cause<'t>>> {
    // A fast path: with no digit there is no second part.
    if text.bytes().all(|byte| matches!(byte, b' ' | b'/' | b'A'..=b'z')) {
        return None;
    }
    let (name, rest) = split_name(text, context);
    next_part(rest).filter(|_| !name.is_empty() && !name.eq_ignore_ascii_case("per"))?;
    let sum_from = |unit| {
        add_up(Sum::new(first, unit, context), rest, is_negative, &context.expecting_kind_of(&unit))
    };
    let is_foot_or_inch_mark = name.ends_with(|c| matches!(canonical(c), '\'' | '"'));
    let Some((power, tail)) = number::integer(rest).filter(|_| !is_foot_or_inch_mark) else {
        return Some(first_unit(name, context).and_then(sum_from));
    };
    if is_plainly_a_power(name, rest, power, tail, context) {
        return None;
    }
    // The digits may be either, so try them as a part first. A negative "power" can start a part
    // only after feet, where its sign is the dash of `5 ft-3 in`.
    let unit = first_unit(name, context).ok().filter(|unit| power >= 0 || is_feet(unit))?;
    let cause = match sum_from(unit) {
        Ok(sum) => return Some(Ok(sum)),
        Err(cause) => cause,
    };
    match (unit::read(text, context), context.expected) {
        // It is not a unit of the expected kind either, so report what is wrong with the parts.
        (Err(_), Some(_)) => Some(Err(cause)),
        // `1m5s` does parse as 1 m⁵·s, but nobody means that.
        (Ok(_), None) if power > MAX_JOINED_POWER && !tail.is_empty() => {
            Some(Err(Cause::Ambiguous {
                text,
                write: "each unit in full, as in `1 min 5 s`, or a power with `^`",
            }))
        }
        _ => None,
    }
}

/// The unit of the first part, if `text` has several parts.
pub(super) fn leading_unit(text: &str, context: &Context<'_>) -> Option<AnyUnit> {
    let (_, rest) = number::before_unit(text, context.decimal_mark()).ok()?;
    let (name, rest) = split_name(rest, context);
    next_part(rest).and_then(|_| first_unit(name, context).ok())
}

/// Parses the unit of the first part. `2M 30S` starts with minutes, although `2M` alone is refused
/// because it may mean months.
fn first_unit<'t>(name: &'t str, context: &Context<'_>) -> Result<AnyUnit, Cause<'t>> {
    unit::read(if name == "M" && context.expects::<kind::Time>() { "min" } else { name }, context)
}

/// Whether the digits after the unit `name` are clearly a power, and not another part.
///
/// `rest` is the text from those digits on, `power` is their value, and `tail` is the text after
/// them.
fn is_plainly_a_power(
    name: &str,
    rest: &str,
    power: i32,
    tail: &str,
    context: &Context<'_>,
) -> bool {
    if tail.is_empty() {
        // With nothing after it, a positive power must give the expected dimension, if any.
        let gives = |wanted: Signature| {
            primary_candidate(name, context).is_some_and(|candidate| {
                candidate.meaning.dimension().pow(power as i8) == wanted.dimension
            })
        };
        return power < 0
            || (2..=MAX_JOINED_POWER).contains(&power)
                && !rest.starts_with('0')
                && context.expected.is_none_or(gives);
    }
    // An operator shows that this is a unit expression. The slash of a fraction does not count.
    tail.as_bytes().windows(2).any(|pair| match pair {
        [b'/', below] => !below.is_ascii_digit(),
        [word, b'-'] => word.is_ascii_alphabetic(),
        _ => matches!(pair[0], b'*' | b'^'),
    })
}

/// What separates two parts.
#[derive(Clone, Copy, PartialEq)]
enum PartSeparator {
    /// Spaces, or nothing.
    Space,
    /// A comma, `and` or `&`.
    Words,
    /// `plus` or `+`, which may follow a fraction: `1/3 cup plus 2 tsp`.
    Plus,
    /// The dash in `5'-3"` and `5' - 3"`, which is allowed only after feet.
    Dash,
    /// The dash in `5' -3"`, which looks like a sign and is refused.
    Minus,
}

/// Splits off a leading separator, if a number follows it. Returns the text from that number on.
#[inline]
fn next_part(text: &str) -> Option<(&str, PartSeparator)> {
    let spaced = skip_spaces(text);
    let (rest, separator) = match after(spaced, '-') {
        Some(rest) if spaced.len() < text.len() && number::starts_number(rest) => {
            (rest, PartSeparator::Minus)
        }
        Some(rest) => (skip_spaces(rest), PartSeparator::Dash),
        None => {
            let rest = text.strip_prefix(", ").map_or(spaced, skip_spaces);
            match rest.as_bytes() {
                // A `+` with a space on only one side, as in `10 mm +20 µm`, is a tolerance.
                [b'+', next, ..] if (*next == b' ') == (spaced.len() < text.len()) => {
                    (skip_spaces(&rest[1..]), PartSeparator::Plus)
                }
                [b'p', b'l', b'u', b's', b' ', ..] => {
                    (skip_spaces(&rest[4..]), PartSeparator::Plus)
                }
                [b'a', b'n', b'd', b' ', ..] => (skip_spaces(&rest[3..]), PartSeparator::Words),
                [b'&', ..] => (skip_spaces(&rest[1..]), PartSeparator::Words),
                _ => (
                    rest,
                    if rest.len() == spaced.len() {
                        PartSeparator::Space
                    } else {
                        PartSeparator::Words
                    },
                ),
            }
        }
    };
    number::starts_number(rest).then_some((rest, separator))
}

fn is_feet(unit: &AnyUnit) -> bool {
    unit.packed.is_written_as(&units::FEET.packed)
}

/// Parses the remaining parts in `rest`, and adds them to `sum`, which holds the first part.
fn add_up<'t>(
    mut sum: Sum,
    mut rest: &'t str,
    is_negative: bool,
    context: &Context<'_>,
) -> Result<Sum, Cause<'t>> {
    const NEEDS_UNIT: Cause<'_> = Cause::Syntax("the last number needs a unit of its own");
    static ONE_SIGN: Advice = Advice {
        meant: Some("a separate sign for this part"),
        write: "one sign for the whole, as in `-5 ft 3 in`, or an architect's dash, as in `5'-3\"`",
    };
    if sum.total.unit.is_point() {
        return Err(Cause::Syntax(
            "a temperature, a level or a gauge pressure cannot have several parts: write one number",
        ));
    }
    while !rest.is_empty() {
        let previous = sum.total.unit;
        let (start, separator) = next_part(rest).ok_or(Cause::Unexpected(rest))?;
        match separator {
            PartSeparator::Minus => return Err(Cause::WithAdvice(skip_spaces(rest), &ONE_SIGN)),
            PartSeparator::Dash if !is_feet(&previous) => return Err(Cause::RANGE),
            _ if clock::starts(start) => {
                return clock::after_days(sum, start, is_negative, context);
            }
            _ => {}
        }
        let (part, tail) = number::before_unit(start, context.decimal_mark())?;
        let (name, tail) = split_name(tail, context);
        let unit = match name {
            "" if !tail.is_empty() => return Err(Cause::Unexpected(tail)),
            "" => implied_unit(&previous)
                .filter(|_| separator == PartSeparator::Space)
                .ok_or(NEEDS_UNIT)?,
            "m" | "M" if previous.dimension == kind::Time::DIMENSION => minutes(name, &previous)?,
            name => match unit::read(name, context) {
                Err(Cause::WrongKind(_)) => return Err(Cause::PartOfOtherKind(name)),
                unit => unit?,
            },
        };
        number::refuse_pair(start, Some(&unit))?;
        let ratio = match separator {
            PartSeparator::Plus => sum.add_after_any(&part, unit, context)?,
            _ => sum.add_after_whole(&part, unit, context)?,
        };
        // A last part with no unit must be less than one of the previous unit, unlike `5 ft 30`.
        // Nor may it be the `1/2` of `1 h 1/2`, which means half an hour and not half a minute.
        let is_fraction = part.value > 0.0 && part.value < 1.0;
        if name.is_empty() && (part.value >= ratio || is_fraction) {
            return Err(NEEDS_UNIT);
        }
        // `1 ft-18 in` is a range, since 18 in is more than a foot.
        if separator == PartSeparator::Dash && part.value >= ratio {
            return Err(Cause::RANGE);
        }
        rest = tail;
    }
    Ok(sum)
}

/// Interprets an `m` that follows a unit of time. It means minutes, except after years, where it
/// probably means months and is refused.
fn minutes<'t>(name: &'t str, previous: &AnyUnit) -> Result<AnyUnit, Cause<'t>> {
    if previous.packed.size().to_f64() < units::COMMON_YEARS.packed.size().to_f64() {
        Ok(units::MINUTES.to_any())
    } else {
        Err(Cause::WithAdvice(name, &ambiguities::MONTHS))
    }
}

/// The unit of a last part that has none, such as inches in `6 foot 4`.
fn implied_unit(previous: &AnyUnit) -> Option<AnyUnit> {
    usage::implied_after(previous.packed.factor(0)?.atom).map(catalog::unit)
}
