//! Text that could be read, but by which people mean something else. The single words of this sort
//! are in `catalog/ambiguities.rs`.

use super::expression::{Expression, Term};
use crate::catalog::ambiguities::Advice;
use crate::catalog::{units, usage};
use crate::text::read::context::Context;
use crate::text::read::fault::Cause;
use crate::text::read::spelling::{self, canonical};
use crate::unit::AnyUnit;

/// What a pressure is measured from.
#[derive(Clone, Copy)]
pub(super) enum Datum {
    Gauge,
    Absolute,
}

/// Text that ends as `barg`, `kPa (a)` or `psi gauge` does.
pub(super) struct Mark<'t> {
    /// What stands before the mark. It has yet to be read as a pressure.
    pub pressure: &'t str,
    pub datum: Datum,
    /// Whether the mark is a word of its own.
    pub is_apart: bool,
}

#[inline]
pub(super) fn pressure_mark(text: &str) -> Option<Mark<'_>> {
    const MARKS: [(&str, Datum); 6] = [
        ("gauge", Datum::Gauge),
        ("gage", Datum::Gauge),
        ("g", Datum::Gauge),
        ("absolute", Datum::Absolute),
        ("abs", Datum::Absolute),
        ("a", Datum::Absolute),
    ];
    let inside = text.strip_suffix(')');
    let marked = inside.unwrap_or(text);
    let marked = marked.strip_suffix('.').unwrap_or(marked);
    let (before, datum) = MARKS.iter().find_map(|&(mark, datum)| {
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

/// `Nm3` is a normal cubic meter, and no cube of a newton meter, a nautical mile or a nanometer.
#[inline]
pub(super) fn refuse_normal_volume<'t>(expression: &Expression<'t>) -> Result<(), Cause<'t>> {
    static NORMAL: Advice = Advice {
        meant: Some("normal cubic meters, an amount of gas at reference conditions"),
        write: "`m³` if the conditions are understood, or else `nm^3` or `nmi^3`",
    };
    let is_normal = |term: &&Term<'t>| {
        // A cubic nanometer is written `nm³` or `nm^3`, and that must read back.
        let is_nano = || expression.terms().len() == 1 || !expression.text.contains("nm3");
        term.has_power
            && term.power.abs() == 3
            && (matches!(term.word, "Nm" | "NM" | "Sm" | "SM" | "sm")
                || term.word == "nm" && !is_nano())
    };
    match expression.terms().iter().find(is_normal) {
        Some(term) => Err(Cause::Misleading(term.word, &NORMAL)),
        None => Ok(()),
    }
}

/// In a field that is stored in bytes, most who write `64kb` mean bytes.
#[inline]
pub(super) fn refuse_bits_for_bytes<'t>(
    text: &'t str,
    unit: &AnyUnit,
    context: &Context<'_>,
) -> Result<(), Cause<'t>> {
    static BYTES: Advice = Advice {
        meant: Some("bytes, though a small `b` is the bit"),
        write: "`B` for bytes, as in `MB`, or `bit`, as in `Mbit`",
    };
    let is_doubtful = context.counts_bytes()
        && unit.packed.is_lone_of(usage::atom(units::BITS))
        && text.trim_end_matches(['s', '.']).ends_with('b');
    if is_doubtful { Err(Cause::Misleading(text, &BYTES)) } else { Ok(()) }
}
