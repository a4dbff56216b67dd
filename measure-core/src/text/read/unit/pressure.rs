//! The marks of a gauge and of an absolute pressure.

use super::unmarked;
use crate::catalog::kind::{GaugePressure, Pressure};
use crate::text::read::context::Context;
use crate::text::read::fault::Cause;
use crate::text::read::spelling::{self, canonical};
use crate::unit::{AnyKind, AnyUnit};

/// What a pressure is counted from.
#[derive(Clone, Copy, PartialEq)]
enum Datum {
    Gauge,
    Absolute,
}

const DATUM_MARKS: [(&str, Datum); 6] = [
    ("gauge", Datum::Gauge),
    ("gage", Datum::Gauge),
    ("g", Datum::Gauge),
    ("absolute", Datum::Absolute),
    ("abs", Datum::Absolute),
    ("a", Datum::Absolute),
];

/// Reads a unit that may have a mark. `outcome` is its reading with none.
pub(super) fn read<'t>(
    text: &'t str,
    outcome: Result<AnyUnit, Cause<'t>>,
    context: &Context<'_>,
) -> Result<AnyUnit, Cause<'t>> {
    let as_pressure = context.toward_kind::<Pressure>();
    let wants_gauge = context.expected.and_then(|e| e.kind) == Some(AnyKind::of::<GaugePressure>());
    // `bar g` could be read as a product, and `mmHg` has no mark.
    let marked = mark(text).filter(|mark| mark.is_apart || outcome.is_err()).and_then(|mark| {
        let context =
            if wants_gauge || mark.datum == Datum::Gauge { &as_pressure } else { context };
        Some((mark.datum, unmarked(mark.pressure, context).ok().filter(AnyUnit::is_pressure)?))
    });
    match marked {
        Some((Datum::Gauge, unit)) if context.accepts(&unit.to_gauge().signature()) => {
            as_gauge(unit)
        }
        Some((Datum::Gauge, _)) if context.expects::<Pressure>() => Err(Cause::Gauge),
        Some((Datum::Gauge, unit)) => Err(Cause::wrong_kind(&unit.to_gauge())),
        Some((Datum::Absolute, _)) if wants_gauge => Err(Cause::Absolute),
        Some((Datum::Absolute, unit)) => Ok(unit),
        None if wants_gauge && outcome.is_err() => match unmarked(text, &as_pressure)? {
            unit if context.is_declared => as_gauge(unit),
            _ => Err(Cause::Absolute),
        },
        None => outcome,
    }
}

/// What stands before the mark, if `text` ends in what may be one.
pub(super) fn without_mark(text: &str) -> Option<&str> {
    mark(text).map(|mark| mark.pressure)
}

/// A user's unit has no room for the mark, and would be written as an absolute pressure.
fn as_gauge<'t>(pressure: AnyUnit) -> Result<AnyUnit, Cause<'t>> {
    const UNMARKED: &str = "this unit is an absolute pressure: define another as a `GaugePressure`";
    Some(pressure.to_gauge()).filter(|unit| unit.packed.is_gauge()).ok_or(Cause::Syntax(UNMARKED))
}

/// Text that ends as `barg`, `kPa (a)` or `psi gauge` does.
struct Mark<'t> {
    /// What stands before the mark. It has yet to be read as a pressure.
    pressure: &'t str,
    datum: Datum,
    /// Whether the mark is a word of its own.
    is_apart: bool,
}

#[inline]
fn mark(text: &str) -> Option<Mark<'_>> {
    let inside = text.strip_suffix(')');
    let marked = inside.unwrap_or(text);
    let marked = marked.strip_suffix('.').unwrap_or(marked);
    let (before, datum) = DATUM_MARKS.iter().find_map(|&(mark, datum)| {
        let (before, end) = marked.split_at_checked(marked.len().checked_sub(mark.len())?)?;
        end.eq_ignore_ascii_case(mark).then_some((before, datum))
    })?;
    let pressure = if inside.is_some() { before.strip_suffix('(')? } else { before };
    let pressure = pressure.trim_end_matches(|c| spelling::is_gap(c) || c == ',');
    // After an operator it is a factor, as in `bar·g` and `J/g`.
    let is_factor = pressure.ends_with(|c| matches!(canonical(c), '*' | '/'));
    let is_apart = !before.ends_with(spelling::is_letter);
    (!is_factor).then_some(Mark { pressure, datum, is_apart })
}
