//! Refuses units that would parse, but to something other than what people mean by them.
//!
//! The rules here need more than one word, or depend on the field. Single words that are
//! refused, such as `ton`, are listed in [`catalog::ambiguities`]. Each function here returns an
//! error if its rule applies, and the parent module calls them all.

use super::expression::{Expression, UnitTerm};
use crate::catalog::ambiguities::Advice;
use crate::catalog::{self, units, usage};
use crate::text::read::context::Context;
use crate::text::read::error::Cause;
use crate::text::read::word::WordCandidates;
use crate::unit::{AnyUnit, Atom, CompoundError, Dimension, Factor};

/// Refuses `Nm3` and `Sm3`. They mean normal or standard cubic meters of gas, and not the cube of a
/// newton meter, a nautical mile or a nanometer.
#[inline]
pub(super) fn refuse_normal_volume<'t>(expression: &Expression<'t>) -> Result<(), Cause<'t>> {
    static NORMAL: Advice = Advice {
        meant: Some("normal cubic meters, an amount of gas at reference conditions"),
        write: "`m³` if the conditions are understood, or else `nm^3` or `nmi^3`",
    };
    let is_normal = |term: &&UnitTerm<'t>| {
        // `nm³` and `nm^3` are how a cubic nanometer is formatted, so they must still parse. A
        // plain `nm3` is refused only in a compound, such as `nm3/h`.
        let is_nano = || expression.terms().len() == 1 || !expression.text.contains("nm3");
        term.has_power
            && term.power.abs() == 3
            && (matches!(term.word, "Nm" | "NM" | "Sm" | "SM" | "sm")
                || term.word == "nm" && !is_nano())
    };
    match expression.terms().iter().find(is_normal) {
        Some(term) => Err(Cause::WithAdvice(term.word, &NORMAL)),
        None => Ok(()),
    }
}

/// Refuses a word next to a percent sign, as in `6% grade`. The word says what the percentage is
/// of, and is not a factor. An explicit product such as `%·m` is allowed, since units are formatted
/// that way.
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
        let candidate = WordCandidates::of(term.word, context).likeliest();
        candidate.is_some_and(|candidate| sign_in(&candidate.meaning.unit()).is_some())
    };
    let is_beside = |pair: &[UnitTerm<'_>]| pair[1].is_juxtaposed && pair.iter().any(is_sign);
    // Allow `% (m/m)`, whose other words cancel out.
    let is_more_than_sign = |sign: Factor| {
        unit.dimension != Dimension::NONE || unit.packed.ratio(catalog::packed(sign.atom)) != 1.0
    };
    if sign_in(unit).is_some_and(is_more_than_sign) && expression.terms().windows(2).any(is_beside)
    {
        return Err(Cause::Syntax(
            "a percentage cannot have another unit next to it: write the percentage alone, or the resulting quantity",
        ));
    }
    Ok(())
}

/// Refuses a level (decibels relative to some reference) that is not in the catalogue, such as
/// `dB(µV/m)` or `dBc/Hz`. Read as a product, 60 dB(µV/m) would convert to 0.06 dB(mV/m), whereas
/// it is 0 dB(mV/m).
#[inline]
pub(super) fn refuse_unknown_level<'t>(
    expression: &Expression<'t>,
    unit: &AnyUnit,
) -> Result<(), Cause<'t>> {
    let is_relative_to_carrier = |term: &UnitTerm<'_>| term.word.eq_ignore_ascii_case("dBc");
    let is_level = unit.dimension.has_decibels()
        && !unit.packed.is_single_unit()
        && (unit.is_decibels_times_unit() || expression.terms().iter().any(is_relative_to_carrier));
    if is_level { Err(CompoundError::UnknownReference.into()) } else { Ok(()) }
}

/// Refuses `64kb` for a field that is stored in bytes. A small `b` is the bit, but most people who
/// write it there mean bytes.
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
    let is_doubtful = context.is_for_bytes()
        && unit.packed.is_single_unit_of(usage::atom(units::BITS))
        && text.trim_end_matches(['s', '.']).ends_with('b');
    if is_doubtful { Err(Cause::WithAdvice(text, &BYTES)) } else { Ok(()) }
}
