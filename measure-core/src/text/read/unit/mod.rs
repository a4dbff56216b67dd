//! Reads a unit, in two steps: as written, and then by a guess.
//!
//! `expression` cuts the text into words. `written` and `guess` say which senses of a word count in
//! each step, `search` gathers them, and `choice` takes the one `reading` of them that fits.
//! `misleading` knows the text by which people mean something that no reading gives.

mod choice;
mod expression;
mod guess;
mod misleading;
mod reading;
mod search;
mod written;

use expression::Expression;
use misleading::Datum;

use super::context::Context;
use super::fault::{Cause, Fault, MAX_TEXT};
use super::spelling;
use crate::catalog::kind;
use crate::unit::{AnyKind, AnyUnit, Signature};

impl Context<'_> {
    pub(crate) fn unit<'t>(&self, text: &'t str) -> Result<AnyUnit, Fault<'t>> {
        read(text, self).map_err(|cause| Fault::new(text, cause, self.expected))
    }
}

pub(super) fn read<'t>(text: &'t str, context: &Context<'_>) -> Result<AnyUnit, Cause<'t>> {
    if text.len() > MAX_TEXT {
        return Err(Cause::TooLong);
    }
    let text = spelling::trim(text);
    if let Some(unit) = written::as_listed(text, context) {
        return Ok(unit);
    }
    let outcome = unmarked(text, context);
    // Any other mark would have been an unknown word.
    if outcome.is_ok() && !text.ends_with(['g', 'G', 'a', 'A', ')', '.']) {
        return outcome;
    }
    // `bar g` could be read as a product, and `mmHg` has no mark.
    let mark = misleading::pressure_mark(text).filter(|mark| mark.is_apart || outcome.is_err());
    let pressure = Signature::of_kind(AnyKind::of::<kind::Pressure>());
    match mark.map(|mark| (mark.datum, mark.pressure)) {
        Some((Datum::Gauge, unit))
            if unmarked(unit, &context.toward_kind::<kind::Pressure>()).is_ok() =>
        {
            Err(Cause::Gauge)
        }
        Some((Datum::Absolute, unit)) => match unmarked(unit, context) {
            Ok(unit) if unit.signature().relation_to(&pressure).is_some() => Ok(unit),
            _ => outcome,
        },
        _ => outcome,
    }
}

/// Reads a unit that has no mark of a gauge or an absolute pressure.
#[inline]
fn unmarked<'t>(text: &'t str, context: &Context<'_>) -> Result<AnyUnit, Cause<'t>> {
    if text.is_empty() {
        return Err(Cause::MissingUnit);
    }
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
        outcome => outcome?,
    };
    misleading::refuse_bits_for_bytes(text, &unit, context)?;
    Ok(unit)
}
