//! Parses durations in clock notation, such as `1:30:00`, `1:30 h` and `2.03:04:05`, and paces
//! (times per length) such as `5:30/km`.

use core::fmt::Write;

use super::sum::Sum;
use crate::catalog::ambiguities::Advice;
use crate::catalog::{self, kind, units};
use crate::convert::Converter;
use crate::quantity::AnyQuantity;
use crate::text::Buffer;
use crate::text::read::context::Context;
use crate::text::read::error::Cause;
use crate::text::read::number::{self, Numeral};
use crate::text::read::{spelling, unit};
use crate::unit::{AnyUnit, Kind};

/// The units of a clock's fields, in order.
const UNITS: [AnyUnit; 3] =
    [units::HOURS.to_any(), units::MINUTES.to_any(), units::SECONDS.to_any()];

const MALFORMED: Cause<'_> =
    Cause::Syntax("a time is written as `1:05:30`, `1:05 h`, `5:30 min` or `2 days 03:04:05`");

/// Whether `text` starts with a number followed by a colon.
#[inline]
pub(super) fn starts(text: &str) -> bool {
    let end = text.bytes().position(|byte| !matches!(byte, b'0'..=b'9' | b'.' | b'-'));
    end.is_some_and(|end| end > 0 && text.as_bytes()[end] == b':')
}

/// Two or three numbers separated by colons.
struct Clock<'t> {
    fields: [Numeral; 3],
    /// How many of `fields` are used.
    len: usize,
    /// The text after the last field, which may be empty.
    unit: &'t str,
}

impl<'t> Clock<'t> {
    fn read(text: &'t str) -> Result<Self, Cause<'t>> {
        let (first, mut rest) = number::decimal(text).ok_or(MALFORMED)??;
        let (mut fields, mut len) = ([first; 3], 1);
        while let Some(field) = rest.strip_prefix(':') {
            let (part, tail) = number::decimal(field).ok_or(MALFORMED)??;
            let is_in_range = number::split_digits(field).0.len() == 2 && part.value < 60.0;
            if !is_in_range || len == fields.len() || fields[len - 1].may_have_decimals() {
                return Err(MALFORMED);
            }
            (fields[len], len, rest) = (part, len + 1, tail);
        }
        if len == 1 { Err(MALFORMED) } else { Ok(Self { fields, len, unit: rest.trim_start() }) }
    }

    /// The index in [`UNITS`] of the first field's unit. A clock with two fields, such as `1:30`,
    /// needs a unit after it or from its table `column`.
    fn first_unit_index(
        &self,
        column: Option<&AnyUnit>,
        context: &Context<'_>,
    ) -> Result<usize, Cause<'t>> {
        let named = match self.unit {
            "" if self.len == 2 => column
                .map(first_factor)
                .filter(|unit| UNITS[..2].contains(unit))
                .ok_or(Cause::AmbiguousClock)?,
            "" => UNITS[0],
            text => unit::read(text, &context.expecting_kind::<kind::Time>())?,
        };
        // Enough smaller units must be left for the other fields, so `1:30 s` is refused.
        UNITS[..=UNITS.len() - self.len].iter().position(|unit| *unit == named).ok_or(MALFORMED)
    }

    /// Adds up the fields, the first of which is in `UNITS[first]`, and any `days` before them.
    fn sum(
        &self,
        days: Option<Sum>,
        first: usize,
        context: &Context<'_>,
    ) -> Result<Sum, Cause<'t>> {
        let mut sum = match days {
            Some(mut days) if first == 0 && self.fields[0].value < 24.0 => {
                days.add_after_whole(&self.fields[0], UNITS[0], context).map(|_| days)?
            }
            Some(_) => return Err(MALFORMED),
            None => Sum::new(&self.fields[0], UNITS[first], context),
        };
        for (field, unit) in self.fields[..self.len].iter().zip(&UNITS[first..]).skip(1) {
            sum.add_after_whole(field, *unit, context)?;
        }
        Ok(sum)
    }

    /// Returns the clock's unit if it is a pace in minutes per length, such as `min/km`. Where a
    /// pace is expected, the `min` may be left out, as in `5:30/km`.
    fn pace_unit(&self, context: &Context<'_>) -> Option<AnyUnit> {
        let mut in_full = Buffer::<64>::new();
        let is_short = spelling::after(self.unit, '/').is_some() || self.unit.starts_with("per ");
        let text = if is_short && context.expects::<kind::Pace>() {
            write!(in_full, "min {}", self.unit).ok().map(|()| in_full.as_str())?
        } else {
            Some(self.unit).filter(|_| self.len == 2 && !context.expects::<kind::Time>())?
        };
        unit::read(text, context).ok().filter(|unit| {
            unit.dimension == kind::Pace::DIMENSION
                && unit.packed.factor(0) == UNITS[1].packed.factor(0)
        })
    }
}

/// The first factor of `unit`, such as the minute for `min/km`.
fn first_factor(unit: &AnyUnit) -> AnyUnit {
    let first = unit.packed.factors_numerator_first().next().filter(|factor| factor.power == 1);
    first.map_or(*unit, |factor| catalog::unit_of(factor, &unit.packed))
}

/// Parses text for which [`starts`] is true. `column` is the unit from a table's header, if any.
pub(super) fn read<'t>(
    text: &'t str,
    column: Option<&AnyUnit>,
    context: &Context<'_>,
) -> Result<Sum, Cause<'t>> {
    // .NET writes days as in `2.03:04:05`. `ps` and Slurm write them as in `2-03:04:05`.
    let (days, rest) = number::split_digits(text);
    if let Some(hours) = rest.strip_prefix(['.', '-']) {
        let (days, _) = number::decimal(days).ok_or(MALFORMED)??;
        let is_in_full =
            number::split_digits(hours).0.len() == 2 && hours.matches(':').count() == 2;
        let days = Sum::new(&days, units::DAYS.to_any(), context);
        return if is_in_full { after_days(days, hours, false, context) } else { Err(MALFORMED) };
    }
    let clock = Clock::read(text)?;
    if let Some(unit) = clock.pace_unit(context) {
        // The last field of a pace is always seconds, and its unit counts minutes.
        let seconds = clock.sum(None, UNITS.len() - clock.len, context)?.total.number;
        return Ok(Sum { total: AnyQuantity::new(seconds / 60.0, unit) });
    }
    // A cell such as `5:30` takes its unit from a header such as `pace (min/km)`.
    let pace =
        column.filter(|unit| unit.dimension == kind::Pace::DIMENSION && clock.unit.is_empty());
    if pace.is_none() && !context.accepts(&UNITS[2].signature()) {
        return Err(Cause::Unexpected(rest));
    }
    let time = clock.sum(None, clock.first_unit_index(column, context)?, context)?;
    let Some(pace) = pace else { return Ok(time) };
    let to_pace = Converter::between(&time.total.unit, &first_factor(pace)).ok_or(MALFORMED)?;
    Ok(Sum { total: AnyQuantity::new(to_pace.convert(time.total.number), *pace) })
}

/// The unit of the first field, if `text` is a clock whose units are unambiguous.
pub(super) fn leading_unit(text: &str, context: &Context<'_>) -> Option<AnyUnit> {
    Some(UNITS[Clock::read(text).ok()?.first_unit_index(None, context).ok()?])
}

/// Parses the clock in `3 days, 4:05:06`, and adds it to `days`. `is_negative` is the sign of the
/// whole quantity.
pub(super) fn after_days<'t>(
    days: Sum,
    text: &'t str,
    is_negative: bool,
    context: &Context<'_>,
) -> Result<Sum, Cause<'t>> {
    static PYTHON: Advice = Advice {
        meant: Some("a positive time after negative days, as Python writes it"),
        write: "one sign for the whole, as in `-23:00:00` or `-1.23:00:00`",
    };
    if !context.expects::<kind::Time>() {
        return Err(Cause::Syntax(
            "days followed by `hh:mm:ss` are accepted only where a time is expected",
        ));
    } else if days.total.unit != units::DAYS.to_any() {
        return Err(MALFORMED);
    } else if is_negative {
        // Python writes minus one hour as `-1 day, 23:00:00`. Others mean minus 47 hours by that.
        return Err(Cause::WithAdvice(text, &PYTHON));
    }
    let clock = Clock::read(text)?;
    clock.sum(Some(days), clock.first_unit_index(None, context)?, context)
}
