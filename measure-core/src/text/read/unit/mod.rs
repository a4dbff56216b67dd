//! Parses the text of a unit, such as `lb/in2` or `miles per hour`.
//!
//! Two fast paths come first: [`written::as_listed`] for text that is exactly one spelling, and
//! [`symbols`] for the symbols of a commonly typed unit. Other text takes these steps, shown here
//! for `LBS/IN2` where a pressure is expected:
//!
//! 1. [`expression`] splits the text into `LBS` to the power 1 and `IN` to the power -2.
//! 2. [`search`] looks up the possible meanings of each word: `LBS` may be pounds or pounds-force.
//!    [`written`] and [`guess`] hold the rules for which meanings are allowed.
//! 3. [`choice`] tries each combination of meanings, called an [`interpretation`], and picks the
//!    likeliest one that is a pressure: lbf/in². It prefers correct spellings to guesses, and asks
//!    [`secondary_meanings`] whether a meaning such as the pound-force is plausible here.
//! 4. [`misleading`] refuses text by which people mean something else, such as `6% grade`.
//!
//! Around those steps, [`pressure`] handles the suffixes of `barg` and `psia`, and [`typo`] refuses
//! a valid unit that is implausible for its field, such as `Ms` for a timeout.

mod choice;
mod expression;
mod guess;
mod interpretation;
mod misleading;
mod pressure;
mod search;
mod secondary_meanings;
mod symbols;
pub(super) mod typo;
mod written;

use expression::Expression;

use super::context::Context;
use super::error::{Cause, MAX_TEXT, ReadError};
use super::spelling;
use crate::algebra::LevelConversion;
use crate::catalog::{kind, units};
use crate::error::ErrorKind;
use crate::unit::AnyUnit;

impl Context<'_> {
    /// Parses `text` as a unit of the expected kind.
    pub(crate) fn unit<'t>(&self, text: &'t str) -> Result<AnyUnit, ReadError<'t>> {
        read(text, self).map_err(|cause| ReadError::new(text, cause, self.expected))
    }

    /// Like [`Self::unit`], but also accepts a level (`dBm`) where its linear quantity (a power) is
    /// expected, and the reverse.
    pub(crate) fn unit_or_level<'t>(&self, text: &'t str) -> Result<AnyUnit, ReadError<'t>> {
        let unit = read(text, self).or_else(|cause| read_level_counterpart(text, cause, self));
        unit.map_err(|cause| ReadError::new(text, cause, self.expected))
    }
}

/// Parses `text` as a unit of the expected kind, and checks it for typos if it is for a field with
/// a fixed unit.
#[inline]
pub(super) fn read<'t>(text: &'t str, context: &Context<'_>) -> Result<AnyUnit, Cause<'t>> {
    if text.len() > MAX_TEXT {
        return Err(Cause::TooLong);
    }
    let text = spelling::trim(text);
    match context.stored_in {
        Some(field) => {
            let unit = read_with_optional_mark(text, context)?;
            typo::refuse(text, &unit, field, context).map(|()| unit)
        }
        None => read_with_optional_mark(text, context),
    }
}

/// Parses a unit that may end in the mark of a gauge or an absolute pressure, as `bar (g)` does.
fn read_with_optional_mark<'t>(text: &'t str, context: &Context<'_>) -> Result<AnyUnit, Cause<'t>> {
    if let Some(unit) = written::as_listed(text, context) {
        return Ok(unit);
    }
    let outcome = read_unmarked(text, context);
    // `bar g` parses as bar times gram, so success does not rule out a mark. But only `g` and `a`
    // are both marks and units, and they may be followed by `)` or `.`.
    if outcome.is_ok() && !text.ends_with(['g', 'G', 'a', 'A', ')', '.']) {
        return outcome;
    }
    pressure::read(text, outcome, context)
}

/// Retries text that [`read`] refused with `refusal`, as a level where its linear quantity is
/// expected (`dBm` for a power), or the reverse.
#[cold]
pub(super) fn read_level_counterpart<'t>(
    text: &'t str,
    refusal: Cause<'t>,
    context: &Context<'_>,
) -> Result<AnyUnit, Cause<'t>> {
    let expected = context.expected.filter(|_| refusal.may_fit_another_kind()).ok_or(refusal)?;
    let counterpart = LevelConversion::starting_at(&expected).ok_or(refusal)?.to;
    if expected.is_point() {
        // A level is expected, so try its linear quantity. If the text is ambiguous as that, as
        // `mw` is, say so. Any other error is less helpful than the first.
        let clearer = |cause: Cause<'t>| {
            if cause.error_kind() == ErrorKind::Ambiguous { cause } else { refusal }
        };
        return read(text, &context.expecting_runtime_kind(counterpart)).map_err(clearer);
    }
    // A linear quantity is expected, so try its level. Expect no kind for that: where a sound level
    // is expected a plain `dB` is one, and `94 dB` would pass as a pressure.
    let level = read(text, &context.expecting_anything()).ok();
    level.filter(|level| level.as_unit_of_kind(counterpart).is_some()).ok_or(refusal)
}

/// Parses a unit that has no mark of a gauge or an absolute pressure.
#[inline]
fn read_unmarked<'t>(text: &'t str, context: &Context<'_>) -> Result<AnyUnit, Cause<'t>> {
    if text.is_empty() {
        return Err(Cause::MissingUnit);
    }
    symbols::read(text, context).map_or_else(|| full_search(text, context), Ok)
}

/// Like [`read_unmarked`], but without the fast path in [`symbols`].
#[inline]
fn full_search<'t>(text: &'t str, context: &Context<'_>) -> Result<AnyUnit, Cause<'t>> {
    // A field in bytes skips this shortcut, so as to reach `refuse_bits_for_bytes`.
    if let Some(unit) = search::only_candidate(text, context).filter(|_| !context.is_for_bytes()) {
        return Ok(unit);
    }
    let mut expression = Expression::EMPTY;
    let outcome = expression.read(text, context).and_then(|()| {
        misleading::refuse_normal_volume(&expression)?;
        search::unit(&expression, context)
    });
    let unit = match outcome {
        // A few spellings, such as `mm/Hg`, only look like expressions.
        Err(cause) if cause.may_fit_another_kind() && expression.terms().len() > 1 => {
            search::unit(&Expression::one_word(text), context).map_err(|_| cause)?
        }
        Err(cause) if cause.may_fit_another_kind() && is_rpm(&expression, context) => {
            units::REVOLUTIONS_PER_MINUTE.to_any()
        }
        outcome => outcome?,
    };
    misleading::refuse_percent_as_a_factor(&expression, &unit, context)?;
    misleading::refuse_unknown_level(&expression, &unit)?;
    misleading::refuse_bits_for_bytes(text, &unit, context)?;
    Ok(unit)
}

/// Whether an angular velocity is expected and the text is `1/min` or `min⁻¹`, which means rpm on a
/// motor's nameplate. `1/s` is not accepted, since it could count turns or radians.
fn is_rpm(expression: &Expression<'_>, context: &Context<'_>) -> bool {
    let is_per_minute = |unit: AnyUnit| unit.packed.is_written_as(&units::CYCLES_PER_MINUTE.packed);
    context.expects::<kind::AngularVelocity>()
        && matches!(expression.terms(), [term] if term.power == -1)
        && search::unit(expression, &context.expecting_kind::<kind::Frequency>())
            .is_ok_and(is_per_minute)
}
