//! Gathers the senses of a unit's words, as few as will settle it.

use super::expression::Expression;
use super::reading::Reading;
use super::{choice, guess, written};
use crate::text::read::context::Context;
use crate::text::read::fault::Cause;
use crate::text::read::word::{self, Meaning, Rank, Sense, Senses};
use crate::unit::{AnyUnit, Dimension, MAX_FACTORS};

/// The unit of a word of plain letters that has one sense of the expected dimension, and so leaves
/// nothing to choose.
#[inline]
pub(super) fn only_sense(text: &str, context: &Context<'_>) -> Option<AnyUnit> {
    let wanted =
        context.expected.filter(|_| text.bytes().all(|byte| byte.is_ascii_alphabetic()))?.dimension;
    let mut senses = Senses::NONE;
    senses.look_up(text, context, Some(wanted));
    let mut fitting = senses.all().iter().filter(|sense| sense.meaning.dimension() == wanted);
    let (&Sense { meaning: Meaning::Listed(listed), rank }, None) =
        (fitting.next()?, fitting.next())
    else {
        return None;
    };
    let is_safe_guess = || context.may_guess && senses.first().is_none() && listed.is_everyday();
    let unit =
        (rank <= Rank::Name || rank == Rank::Guess && is_safe_guess()).then(|| listed.unit())?;
    context.accepts(&unit.signature()).then_some(unit)
}

/// The unit that `expression` is.
#[inline(always)]
pub(super) fn unit<'t>(
    expression: &Expression<'t>,
    context: &Context<'_>,
) -> Result<AnyUnit, Cause<'t>> {
    if expression.is_one_plain_word() {
        among_all_senses(expression, &mut [Senses::NONE], context)
    } else if let Some(unit) = written::plainly(expression, context) {
        Ok(unit)
    } else if let len @ ..=2 = expression.terms().len() {
        among_all_senses(expression, &mut [Senses::NONE; 2][..len], context)
    } else {
        let senses = &mut [Senses::NONE; MAX_FACTORS][..expression.terms().len()];
        among_all_senses(expression, senses, context)
    }
}

/// `senses` is the room for those of each word.
#[inline(never)]
fn among_all_senses<'t, 'a>(
    expression: &Expression<'t>,
    senses: &mut [Senses<'a>],
    context: &Context<'a>,
) -> Result<AnyUnit, Cause<'t>> {
    let wanted = context.expected.filter(|_| expression.is_one_plain_word()).map(|e| e.dimension);
    for (term, senses) in expression.terms().iter().zip(&mut *senses) {
        senses.look_up(term.word, context, wanted);
        guess::limit(senses, expression, context);
        written::limit(senses, expression, context);
    }
    // Words are taken apart only if nothing else fits, which takes an expected kind to tell.
    let mut best = match context.expected {
        None if context.may_guess => None,
        _ => choice::best(expression, senses, context)?,
    };
    if best.is_none() && context.may_guess {
        let words = expression.terms().iter().zip(&mut *senses);
        words.for_each(|(term, senses)| guess::add_splits(term, senses, context));
        best = choice::best(expression, senses, context)?;
    }
    // Text that is an everyday unit or a pure number as written, as `m/s` and `g/mg` are, means
    // nothing else by a guess.
    let is_settled =
        |unit: AnyUnit| unit.dimension == Dimension::NONE || word::is_everyday_row(&unit.packed);
    let is_plain_as_written = || {
        !expression.is_one_plain_word()
            && senses.iter().all(|senses| senses.first().is_some())
            && plainest(expression, senses).is_ok_and(is_settled)
    };
    match best {
        Some(best) if !best.has_guess || !is_plain_as_written() => best.unit(),
        _ => Err(refusal(expression, senses, context)),
    }
}

/// Why no reading fits. `senses` is the room for those of each word.
#[cold]
fn refusal<'t, 'a>(
    expression: &Expression<'t>,
    senses: &mut [Senses<'a>],
    context: &Context<'a>,
) -> Cause<'t> {
    for (term, senses) in expression.terms().iter().zip(&mut *senses) {
        let kept = core::mem::replace(senses, Senses::of(term.word, context));
        kept.all().iter().for_each(|sense| senses.add(sense.meaning, sense.rank));
    }
    plainest(expression, senses).map_or_else(|cause| cause, |unit| Cause::wrong_kind(&unit))
}

/// The unit with each word in its likeliest sense.
fn plainest<'t>(expression: &Expression<'t>, senses: &[Senses<'_>]) -> Result<AnyUnit, Cause<'t>> {
    let mut taken = [Sense::BLANK; MAX_FACTORS];
    for ((term, senses), taken) in expression.terms().iter().zip(senses).zip(&mut taken) {
        *taken = senses.plainest().ok_or(Cause::UnknownUnit(term.word))?;
    }
    Ok(Reading { expression, senses: &taken[..senses.len()], loose_below: true }.unit()?)
}
