//! Parses the suffix, or *mark*, that says whether a pressure is gauge or absolute, as in `barg`,
//! `kPa (a)` and `psi gauge`.

use super::read_unmarked;
use crate::catalog::kind::{GaugePressure, Pressure};
use crate::text::read::context::Context;
use crate::text::read::error::Cause;
use crate::text::read::spelling::{self, canonical};
use crate::unit::{AnyKind, AnyUnit};

/// The zero point of a pressure.
#[derive(Clone, Copy, PartialEq)]
enum PressureReference {
    /// Atmospheric pressure.
    Gauge,
    /// A vacuum.
    Absolute,
}

const MARKS: [(&str, PressureReference); 6] = [
    ("gauge", PressureReference::Gauge),
    ("gage", PressureReference::Gauge),
    ("g", PressureReference::Gauge),
    ("absolute", PressureReference::Absolute),
    ("abs", PressureReference::Absolute),
    ("a", PressureReference::Absolute),
];

/// Parses a unit that may end in a mark. `as_plain_unit` is the result of parsing all of `text` as
/// an ordinary unit, and is returned if no mark applies.
///
/// A pressure with no mark is taken as gauge only if a type or a field declares a gauge pressure.
pub(super) fn read<'t>(
    text: &'t str,
    as_plain_unit: Result<AnyUnit, Cause<'t>>,
    context: &Context<'_>,
) -> Result<AnyUnit, Cause<'t>> {
    let as_pressure = context.expecting_kind::<Pressure>();
    let wants_gauge = context.expected.and_then(|e| e.kind) == Some(AnyKind::of::<GaugePressure>());
    // A separate mark always wins, although `bar g` also parses as a product. An attached mark
    // counts only if the text did not parse, so the `g` of `mmHg` is not one.
    let marked =
        split_mark(text).filter(|mark| mark.is_apart || as_plain_unit.is_err()).and_then(|mark| {
            let context = if wants_gauge || mark.reference == PressureReference::Gauge {
                &as_pressure
            } else {
                context
            };
            Some((
                mark.reference,
                read_unmarked(mark.pressure, context).ok().filter(AnyUnit::is_pressure)?,
            ))
        });
    match marked {
        Some((PressureReference::Gauge, unit)) if context.accepts(&unit.to_gauge().signature()) => {
            as_gauge(unit)
        }
        Some((PressureReference::Gauge, _)) if context.expects::<Pressure>() => {
            Err(Cause::UnexpectedGauge)
        }
        Some((PressureReference::Gauge, unit)) => Err(Cause::wrong_kind(&unit.to_gauge())),
        Some((PressureReference::Absolute, _)) if wants_gauge => Err(Cause::UnexpectedAbsolute),
        Some((PressureReference::Absolute, unit)) => Ok(unit),
        None if wants_gauge && as_plain_unit.is_err() => match read_unmarked(text, &as_pressure)? {
            unit if context.is_declared => as_gauge(unit),
            _ => Err(Cause::UnexpectedAbsolute),
        },
        None => as_plain_unit,
    }
}

/// Strips what may be a mark from the end of `text`.
pub(super) fn without_mark(text: &str) -> Option<&str> {
    split_mark(text).map(|mark| mark.pressure)
}

/// Makes a gauge unit from an absolute one. This fails for a custom unit, because its packed form
/// has no room for the gauge flag, and the result would be formatted as an absolute pressure.
fn as_gauge<'t>(pressure: AnyUnit) -> Result<AnyUnit, Cause<'t>> {
    const UNMARKED: &str = "this custom unit is an absolute pressure: use a unit such as `barg`, or define one as a `GaugePressure`";
    Some(pressure.to_gauge()).filter(|unit| unit.packed.is_gauge()).ok_or(Cause::Syntax(UNMARKED))
}

/// Text that was split into a unit and a mark.
struct MarkedPressure<'t> {
    /// The text before the mark, which has not been parsed yet.
    pressure: &'t str,
    reference: PressureReference,
    /// Whether the mark is separate from the unit, as in `bar g` but not in `barg`.
    is_apart: bool,
}

/// Splits a mark off the end of `text`.
#[inline]
fn split_mark(text: &str) -> Option<MarkedPressure<'_>> {
    let inside = text.strip_suffix(')');
    let marked = inside.unwrap_or(text);
    let marked = marked.strip_suffix('.').unwrap_or(marked);
    let (before, reference) = MARKS.iter().find_map(|&(mark, reference)| {
        let (before, end) = marked.split_at_checked(marked.len().checked_sub(mark.len())?)?;
        end.eq_ignore_ascii_case(mark).then_some((before, reference))
    })?;
    let pressure = if inside.is_some() { before.strip_suffix('(')? } else { before };
    let pressure = pressure.trim_end_matches(|c| spelling::is_gap(c) || c == ',');
    // After an operator the letter is a unit, as in `bar·g` and `J/g`.
    let is_factor = pressure.ends_with(|c| matches!(canonical(c), '*' | '/'));
    let is_apart = !before.ends_with(spelling::is_letter);
    (!is_factor).then_some(MarkedPressure { pressure, reference, is_apart })
}
