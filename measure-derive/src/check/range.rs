//! Checks a field's bounds against each other, and its default against the bounds and the type.
//!
//! Only values that the derive can evaluate are checked here. For the rest, such as `max = LIMIT`,
//! `expand/info.rs` generates assertions for the compiler to evaluate.

use std::cmp::Ordering;

use crate::attr::GivenOption;
use crate::mistakes::{Mistakes, type_text};
use crate::model::{Amount, AmountValue, DefaultValue, LeafType, MeasuredField, PrimitiveType};

/// Checks one field. A bound that is reported is removed, and a default that is reported becomes
/// [`DefaultValue::Unknown`].
pub fn check(measure: &mut MeasuredField, mistakes: &Mistakes) {
    let (ty, leaf) = measure.shape.leaf();
    for bound in [&mut measure.min, &mut measure.max] {
        if let Some(bound) = bound.take_if(|bound| is_reciprocal(bound, leaf)) {
            mistakes.add(bound.tokens, "this unit is the reciprocal of the field's: give the bound in the field's own unit");
        }
    }
    let [is_above, is_below] = [&measure.options.min, &measure.options.max]
        .map(|bound| bound.as_ref().is_some_and(GivenOption::is_exclusive));
    // Whether no value lies between `low` and `high`. From about 9e15 (2^53), different integers
    // can round to the same `f64`, so equality proves nothing there.
    let is_empty = |low: &Amount, high: &Amount, is_exclusive: bool| match low.compare(high, leaf) {
        Some(Ordering::Equal) => {
            is_exclusive && low.number(leaf).is_none_or(|low| low.abs() < 9e15)
        }
        order => order == Some(Ordering::Greater),
    };
    if let Some(min) = &measure.min
        && let Some(max) = measure.max.take_if(|max| is_empty(min, max, is_above || is_below))
    {
        let (upper, max) = (if is_below { "below" } else { "max" }, max.tokens);
        let message = match is_above || is_below {
            true => format!(
                "no value lies between this bound and `{upper} = {max}`: change one of them"
            ),
            false => format!("`min` is above `max = {max}`, so no value would pass: swap them"),
        };
        mistakes.add(&min.tokens, message);
        measure.min = None;
    }
    let mut errors = Vec::new();
    for default in measure.default.iter().flat_map(DefaultValue::amounts) {
        let min = measure.min.as_ref().filter(|min| is_empty(min, default, is_above));
        let max = measure.max.as_ref().filter(|max| is_empty(default, max, is_below));
        let error = match [min, max].map(|bound| bound.map(|bound| &bound.tokens)) {
            [Some(min), _] if is_above => Some(format!("the default is not above {min}: raise it")),
            [Some(min), _] => Some(format!("the default is below `min = {min}`: raise it")),
            [_, Some(max)] if is_below => Some(format!("the default is not below {max}: lower it")),
            [_, Some(max)] => Some(format!("the default is above `max = {max}`: lower it")),
            _ => why_it_does_not_fit(default, leaf, measure.options.round.is_some())
                .map(|reason| format!("`{}` cannot hold this default: {reason}", type_text(ty))),
        };
        errors.extend(error.map(|message| (default.tokens.clone(), message)));
    }
    for default in measure.default.iter().flat_map(DefaultValue::leaves) {
        let DefaultValue::Infinity { is_negative, tokens } = default else { continue };
        let bound = if *is_negative { &measure.options.min } else { &measure.options.max };
        if measure.options.infinite.is_none() && !measure.has_mistake {
            errors.push((
                tokens.clone(),
                "this default is not finite: add the option `infinite` to allow that".to_owned(),
            ));
        } else if let Some(GivenOption { key, value }) = bound {
            errors.push((
                tokens.clone(),
                format!("this infinite default is outside `{key} = {value}`: remove that bound, or make the default finite"),
            ));
        }
    }
    for (tokens, message) in errors {
        mistakes.add(tokens, message);
        measure.default = Some(DefaultValue::Unknown);
    }
}

/// Whether the bound's unit is the reciprocal of the field's, as km/L is of L/100km. Converting it
/// would turn a lower bound into an upper one.
///
/// The bound was parsed for the field's kind of quantity, so this is the only reason that it can
/// fail to scale to the field's unit.
fn is_reciprocal(bound: &Amount, leaf: &LeafType) -> bool {
    matches!(bound.value, AmountValue::Quantity(_))
        && leaf.kind().is_some()
        && leaf.unit().is_some()
        && bound.number(leaf).is_none()
}

/// If the field's type cannot hold `amount`, returns the end of a message that says how to fix it.
fn why_it_does_not_fit(amount: &Amount, leaf: &LeafType, may_round: bool) -> Option<String> {
    if let (LeafType::OwnUnit { is_duration: true, .. }, AmountValue::Quantity(time)) =
        (leaf, amount.value)
    {
        return (time.number() < 0.0).then(|| "make it zero or more".to_owned());
    }
    let PrimitiveType::Integer { is_signed, bits } = leaf.primitive()? else { return None };
    let number = amount.number(leaf)?;
    let (is_negative, magnitude) = match amount.value {
        AmountValue::Integer { is_negative, magnitude } => (is_negative, magnitude),
        _ => (number.round() < 0.0, number.round().abs() as u128),
    };
    // Both limits are magnitudes: 127 and 128 for an `i8`.
    let greatest = u128::MAX >> (128 - bits + u32::from(is_signed));
    let most_negative = if is_signed { greatest + 1 } else { 0 };
    if magnitude > if is_negative { most_negative } else { greatest } {
        Some(format!(
            "make it from {}{most_negative} to {greatest}, or widen the type",
            if is_signed { "-" } else { "" }
        ))
    } else if number.fract() != 0.0 && !may_round {
        Some(format!("it comes to {number}, so make it a whole number, or add `round`"))
    } else {
        None
    }
}
