//! The first step: which senses of a word count as written.

use super::expression::Expression;
use super::reading::Reading;
use crate::catalog::{self, Role, units, usage};
use crate::text::read::context::Context;
use crate::text::read::word::{self, CatalogUnit, Meaning, Rank, Sense, Senses, first_sense};
use crate::unit::{AnyKind, AnyUnit, MAX_FACTORS};

/// The unit, if all of `text` is a spelling of one that fits, to the byte.
#[inline]
pub(super) fn as_listed(text: &str, context: &Context<'_>) -> Option<AnyUnit> {
    let mut second = None;
    for (atom, role) in word::spelled(text).filter(|_| context.is_plain()) {
        let unit = catalog::unit(atom);
        match role {
            Role::First if context.accepts(&unit.signature()) => return Some(unit),
            Role::Second | Role::Alone if is_of_expected_kind(&unit, context) => {
                second = Some(unit)
            }
            _ => {}
        }
    }
    second.filter(|unit| {
        context.expected.is_some_and(|e| e.kind.is_some()) && context.accepts(&unit.signature())
    })
}

/// The unit, if it fits with each word in its first sense and nothing is in doubt. Most text does,
/// and then no other senses are looked for.
#[inline]
pub(super) fn plainly(expression: &Expression<'_>, context: &Context<'_>) -> Option<AnyUnit> {
    let (terms, mut senses) = (expression.terms(), [Sense::BLANK; MAX_FACTORS]);
    for (term, sense) in terms.iter().zip(&mut senses) {
        *sense = first_sense(term.word, context)?;
        let is_unclear = || {
            sense.rank == Rank::Name
                || term.is_loose
                || term.has_power && may_be_two_symbols(&sense.meaning)
        };
        if matches!(sense.meaning, Meaning::Ambiguous(_))
            || context.expected.is_none() && is_unclear()
        {
            return None;
        }
    }
    let above = Reading { expression, senses: &senses[..terms.len()], loose_below: false };
    let below = Reading { loose_below: true, ..above };
    let fitting =
        || match (above.may_fit(context), expression.has_loose_word() && below.may_fit(context)) {
            (true, false) => above.unit().ok(),
            (false, true) => below.unit().ok(),
            _ => None,
        };
    let row = if expression.has_loose_word() { None } else { above.row() };
    row.or_else(fitting).filter(|unit| context.accepts(&unit.signature()))
}

/// As `Nm` is, and `kgm`, which is a prefix on `gm` too.
fn may_be_two_symbols(meaning: &Meaning<'_>) -> bool {
    matches!(meaning, Meaning::Listed(listed) if listed.has_prefix()) || meaning.is_run_together()
}

/// Leaves of `senses` the second senses that count in `expression`.
#[inline]
pub(super) fn limit(senses: &mut Senses<'_>, expression: &Expression<'_>, context: &Context<'_>) {
    let is_whole = expression.is_one_plain_word();
    if is_whole
        && context.expected.is_some()
        && context.accepts(&units::DELTA_KELVIN.to_any().signature())
    {
        add_differences(senses);
    }
    let has_first = senses.first().is_some();
    senses.retain(|sense| match sense.rank {
        Rank::First | Rank::Name | Rank::Guess => true,
        // One that is run together stays, to cast doubt on a power.
        Rank::Second => context.expected.is_some() || !has_first || sense.meaning.is_run_together(),
        Rank::SecondGuess => context.expected.is_some(),
        Rank::Alone => is_whole && is_of_expected_kind(&sense.meaning.unit(), context),
    });
}

/// Every spelling of a temperature scale also means its degree as a difference.
fn add_differences(senses: &mut Senses<'_>) {
    for index in 0..senses.all().len() {
        let Sense { meaning: Meaning::Listed(scale), rank } = senses.all()[index] else { continue };
        if let Some(atom) = usage::difference_of(scale.atom) {
            let rank = match rank {
                Rank::First | Rank::Name => Rank::Second,
                Rank::Guess => Rank::SecondGuess,
                rank => rank,
            };
            senses.add(Meaning::Listed(CatalogUnit { atom, ..scale }), rank);
        }
    }
}

/// Whether the unit is of the very kind that is expected, and not just one that converts to it.
fn is_of_expected_kind(unit: &AnyUnit, context: &Context<'_>) -> bool {
    let family = unit.kind.map(|kind| kind.0.family);
    let is_alike = |kind: AnyKind| Some(kind.0.family) == family;
    context.expected.is_some_and(|expected| expected.kind.is_none_or(is_alike))
}
