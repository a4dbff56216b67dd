//! Parses ISO 8601 durations, such as `PT45S`, `P3DT6H` and `P2W`.

use super::sum::Sum;
use crate::catalog::{ambiguities, kind, units};
use crate::text::read::context::Context;
use crate::text::read::error::Cause;
use crate::text::read::number;
use crate::unit::AnyUnit;

/// The letters allowed before or after the `T`, in order, each with its unit. Months have `None`,
/// since their length varies.
type Designators = [(u8, Option<AnyUnit>)];

const DATE: &Designators = &[
    (b'Y', Some(units::JULIAN_YEARS.to_any())),
    (b'M', None),
    (b'W', Some(units::WEEKS.to_any())),
    (b'D', Some(units::DAYS.to_any())),
];

const TIME: &Designators = &[
    (b'H', Some(units::HOURS.to_any())),
    (b'M', Some(units::MINUTES.to_any())),
    (b'S', Some(units::SECONDS.to_any())),
];

const MALFORMED: Cause<'_> =
    Cause::Syntax("an ISO 8601 duration has its parts in this order: `P1Y2W3DT4H5M6.5S`");

/// Whether `text` looks like an ISO 8601 duration: a `P`, an optional `T`, digits, and more text.
#[inline]
pub(super) fn starts(text: &str) -> bool {
    let Some(rest) = text.strip_prefix(['P', 'p']) else { return false };
    let rest = rest.strip_prefix(['T', 't']).unwrap_or(rest);
    rest.starts_with(|c: char| c.is_ascii_digit()) && !number::split_digits(rest).1.is_empty()
}

/// Parses text for which [`starts`] is true.
pub(super) fn read<'t>(text: &'t str, context: &Context<'_>) -> Result<Sum, Cause<'t>> {
    if !context.expects::<kind::Time>() {
        return Err(Cause::Syntax("an ISO 8601 duration is read only where a time is expected"));
    }
    let (date, time) = match text[1..].split_once(['T', 't']) {
        Some((_, "")) => return Err(MALFORMED),
        halves => halves.unwrap_or((&text[1..], "")),
    };
    let mut sum = None::<Sum>;
    for (mut rest, designators) in [(date, DATE), (time, TIME)] {
        // Each `find` below consumes the iterator up to its match, which enforces the order.
        let mut designators = designators.iter();
        while !rest.is_empty() {
            let (part, tail) = number::decimal(rest).ok_or(MALFORMED)??;
            let letter = tail.bytes().next().map(|letter| letter.to_ascii_uppercase());
            let (_, unit) = designators.find(|(d, _)| Some(*d) == letter).ok_or(MALFORMED)?;
            let written;
            (written, rest) = rest.split_at(rest.len() - tail.len() + 1);
            match (&mut sum, *unit) {
                (Some(sum), Some(unit)) => drop(sum.add_after_whole(&part, unit, context)?),
                (None, Some(unit)) => sum = Some(Sum::new(&part, unit, context)),
                // Accept zero months, since some programs always write every part, as in `P0Y0M3D`.
                (_, None) if part.value == 0.0 => {}
                (_, None) => return Err(Cause::WithAdvice(written, &ambiguities::MONTHS)),
            }
        }
    }
    Ok(sum.unwrap_or_else(|| Sum::new(&number::Numeral::ZERO, units::SECONDS.to_any(), context)))
}
