//! Text that could be read, but by which people mean something else. The single words of this sort
//! are in `catalog/ambiguities.rs`.

use super::expression::{Expression, UnitTerm};
use crate::catalog::ambiguities::Advice;
use crate::catalog::{self, units, usage};
use crate::text::read::context::Context;
use crate::text::read::fault::Cause;
use crate::text::read::word::Senses;
use crate::unit::{AnyUnit, Atom, Dimension, Factor, Overflow};

/// `Nm3` is a normal cubic meter, and no cube of a newton meter, a nautical mile or a nanometer.
#[inline]
pub(super) fn refuse_normal_volume<'t>(expression: &Expression<'t>) -> Result<(), Cause<'t>> {
    static NORMAL: Advice = Advice {
        meant: Some("normal cubic meters, an amount of gas at reference conditions"),
        write: "`m³` if the conditions are understood, or else `nm^3` or `nmi^3`",
    };
    let is_normal = |term: &&UnitTerm<'t>| {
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

/// The word beside a percent sign says what it is a share of, as in `6% grade`, and is no factor.
/// With a `·` or a `*` it is one, which is how such a product is written out.
#[inline]
pub(super) fn refuse_percent_as_a_factor<'t>(
    expression: &Expression<'t>,
    unit: &AnyUnit,
    context: &Context<'_>,
) -> Result<(), Cause<'t>> {
    const SIGNS: [Atom; 2] = [usage::atom(units::PERCENT), usage::atom(units::PERMILLE)];
    let sign_in =
        |unit: &AnyUnit| unit.packed.factors().find(|factor| SIGNS.contains(&factor.atom));
    let is_sign = |term: &UnitTerm<'_>| {
        let sense = Senses::of(term.word, context).plainest();
        sense.is_some_and(|sense| sign_in(&sense.meaning.unit()).is_some())
    };
    let is_beside = |pair: &[UnitTerm<'_>]| pair[1].is_juxtaposed && pair.iter().any(is_sign);
    // The other words of `% (m/m)` cancel out.
    let changes = |sign: Factor| {
        unit.dimension != Dimension::NONE || unit.packed.ratio(catalog::packed(sign.atom)) != 1.0
    };
    if sign_in(unit).is_some_and(changes) && expression.terms().windows(2).any(is_beside) {
        return Err(Cause::Syntax(
            "a percentage multiplies no unit: write the percentage alone, or the quantity that it comes to",
        ));
    }
    Ok(())
}

/// `dB(µV/m)` and `dBc/Hz` are levels. Another reference adds to the number, and does not scale it.
#[inline]
pub(super) fn refuse_unknown_level<'t>(
    expression: &Expression<'t>,
    unit: &AnyUnit,
) -> Result<(), Cause<'t>> {
    let is_to_a_carrier = |term: &UnitTerm<'_>| term.word.eq_ignore_ascii_case("dBc");
    let is_level = unit.dimension.has_decibels()
        && !unit.packed.is_lone()
        && (unit.names_a_reference() || expression.terms().iter().any(is_to_a_carrier));
    if is_level { Err(Overflow::Reference.into()) } else { Ok(()) }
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
