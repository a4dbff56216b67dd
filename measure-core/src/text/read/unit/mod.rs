//! Reads a unit, in two steps: as written, and then by a guess.
//!
//! `expression` cuts the text into words. `written` and `guess` say which senses of a word count in
//! each step, `search` gathers them, and `choice` takes the one `reading` of them that fits.
//! `second_senses` says which of those a compound may take. `misleading` knows the text by which
//! people mean something that no reading gives, `slip` the text that a field has cause to doubt, and
//! `pressure` the marks of `barg` and `psia`. `symbols` is a shortcut past all of that.

mod choice;
mod expression;
mod guess;
mod misleading;
mod pressure;
mod reading;
mod search;
mod second_senses;
pub(super) mod slip;
mod symbols;
mod written;

use expression::Expression;

use super::context::Context;
use super::fault::{Cause, MAX_TEXT, ReadError};
use super::spelling;
use crate::algebra::LevelConversion;
use crate::catalog::{kind, units};
use crate::error::ErrorKind;
use crate::unit::AnyUnit;

impl Context<'_> {
    pub(crate) fn unit<'t>(&self, text: &'t str) -> Result<AnyUnit, ReadError<'t>> {
        read(text, self).map_err(|cause| ReadError::new(text, cause, self.expected))
    }

    /// As [`Self::unit`], for the unit of numbers that may cross to or from a level.
    pub(crate) fn unit_or_level<'t>(&self, text: &'t str) -> Result<AnyUnit, ReadError<'t>> {
        let unit = read(text, self).or_else(|cause| across(text, cause, self));
        unit.map_err(|cause| ReadError::new(text, cause, self.expected))
    }
}

#[inline]
pub(super) fn read<'t>(text: &'t str, context: &Context<'_>) -> Result<AnyUnit, Cause<'t>> {
    if text.len() > MAX_TEXT {
        return Err(Cause::TooLong);
    }
    let text = spelling::trim(text);
    match context.stored_in {
        Some(field) => {
            let unit = marked_or_not(text, context)?;
            slip::refuse(text, &unit, field, context).map(|()| unit)
        }
        None => marked_or_not(text, context),
    }
}

/// Reads a unit, with the mark of a gauge or an absolute pressure if it has one.
fn marked_or_not<'t>(text: &'t str, context: &Context<'_>) -> Result<AnyUnit, Cause<'t>> {
    if let Some(unit) = written::as_listed(text, context) {
        return Ok(unit);
    }
    let outcome = unmarked(text, context);
    // Any other mark would have been an unknown word.
    if outcome.is_ok() && !text.ends_with(['g', 'G', 'a', 'A', ')', '.']) {
        return outcome;
    }
    pressure::read(text, outcome, context)
}

/// For text that [`read`] has refused: a level where its plain quantity is expected, or the reverse.
#[cold]
pub(super) fn across<'t>(
    text: &'t str,
    refusal: Cause<'t>,
    context: &Context<'_>,
) -> Result<AnyUnit, Cause<'t>> {
    let expected = context.expected.filter(|_| refusal.may_read_otherwise()).ok_or(refusal)?;
    let other = LevelConversion::starting_at(&expected).ok_or(refusal)?.to;
    if expected.is_point() {
        let clearer =
            |cause: Cause<'t>| if cause.kind() == ErrorKind::Ambiguous { cause } else { refusal };
        return read(text, &context.toward_any(other)).map_err(clearer);
    }
    // A level has to name itself: `94 dB` is no pressure.
    let level = read(text, &context.expecting_anything()).ok();
    level.filter(|level| level.fitted_to(other).is_some()).ok_or(refusal)
}

/// Reads a unit that has no mark of a gauge or an absolute pressure.
#[inline]
fn unmarked<'t>(text: &'t str, context: &Context<'_>) -> Result<AnyUnit, Cause<'t>> {
    if text.is_empty() {
        return Err(Cause::MissingUnit);
    }
    symbols::read(text, context).map_or_else(|| in_full(text, context), Ok)
}

/// As [`unmarked`], with no shortcut.
#[inline]
fn in_full<'t>(text: &'t str, context: &Context<'_>) -> Result<AnyUnit, Cause<'t>> {
    if let Some(unit) = search::only_sense(text, context).filter(|_| !context.counts_bytes()) {
        return Ok(unit);
    }
    let mut expression = Expression::EMPTY;
    let outcome = expression.read(text, context).and_then(|()| {
        misleading::refuse_normal_volume(&expression)?;
        search::unit(&expression, context)
    });
    let unit = match outcome {
        // A few spellings only look like expressions, as `mm/Hg` does.
        Err(cause) if cause.may_read_otherwise() && expression.terms().len() > 1 => {
            search::unit(&Expression::one_word(text), context).map_err(|_| cause)?
        }
        Err(cause) if cause.may_read_otherwise() && is_rpm(&expression, context) => {
            units::REVOLUTIONS_PER_MINUTE.to_any()
        }
        outcome => outcome?,
    };
    misleading::refuse_percent_as_a_factor(&expression, &unit, context)?;
    misleading::refuse_unknown_level(&expression, &unit)?;
    misleading::refuse_bits_for_bytes(text, &unit, context)?;
    Ok(unit)
}

/// Whether this is the `1/min` or `min⁻¹` by which a nameplate gives a speed of rotation. `1/s` is
/// no such thing, since it may be turns or radians.
fn is_rpm(expression: &Expression<'_>, context: &Context<'_>) -> bool {
    let is_per_minute = |unit: AnyUnit| unit.packed.is_written_as(&units::CYCLES_PER_MINUTE.packed);
    context.expects::<kind::AngularVelocity>()
        && matches!(expression.terms(), [term] if term.power == -1)
        && search::unit(expression, &context.toward_kind::<kind::Frequency>())
            .is_ok_and(is_per_minute)
}
