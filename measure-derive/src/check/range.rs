//! The bounds and `default`, against each other and against the field's type.

use std::cmp::Ordering;

use crate::attr::GivenOption;
use crate::mistakes::{Mistakes, shown};
use crate::model::{Amount, AmountValue, DefaultValue, LeafType, MeasuredField, PrimitiveType};

pub fn check(measure: &mut MeasuredField, mistakes: &Mistakes) {
    let (ty, leaf) = measure.shape.leaf();
    for bound in [&mut measure.min, &mut measure.max] {
        if let Some(bound) = bound.take_if(|bound| is_reciprocal(bound, leaf)) {
            mistakes.add(bound.tokens, "this unit is the reciprocal of the field's: give the bound in the field's own unit");
        }
    }
    let [is_above, is_below] = [&measure.options.min, &measure.options.max]
        .map(|bound| bound.as_ref().is_some_and(GivenOption::is_open));
    // Whether there is no value from `low` up to `high`. Past 2^53, equal floats prove nothing.
    let is_empty = |low: &Amount, high: &Amount, is_open: bool| match low.compare(high, leaf) {
        Some(Ordering::Equal) => is_open && low.number(leaf).is_none_or(|low| low.abs() < 9e15),
        order => order == Some(Ordering::Greater),
    };
    if let Some(min) = &measure.min
        && let Some(max) = measure.max.take_if(|max| is_empty(min, max, is_above || is_below))
    {
        let (upper, max) = (if is_below { "below" } else { "max" }, max.tokens);
        let message = match is_above || is_below {
            true => format!("no value is between this and `{upper} = {max}`: move one of them"),
            false => format!("`min` is above `max = {max}`, so no value would pass: swap them"),
        };
        mistakes.add(&min.tokens, message);
        measure.min = None;
    }
    let mut objections = Vec::new();
    for default in measure.default.iter().flat_map(DefaultValue::amounts) {
        let min = measure.min.as_ref().filter(|min| is_empty(min, default, is_above));
        let max = measure.max.as_ref().filter(|max| is_empty(default, max, is_below));
        let objection = match [min, max].map(|bound| bound.map(|bound| &bound.tokens)) {
            [Some(min), _] if is_above => Some(format!("the default is not above {min}: raise it")),
            [Some(min), _] => Some(format!("the default is below `min = {min}`: raise it")),
            [_, Some(max)] if is_below => Some(format!("the default is not below {max}: lower it")),
            [_, Some(max)] => Some(format!("the default is above `max = {max}`: lower it")),
            _ => misfit(default, leaf, measure.options.round.is_some())
                .map(|reason| format!("`{}` cannot hold this default: {reason}", shown(ty))),
        };
        objections.extend(objection.map(|message| (default.tokens.clone(), message)));
    }
    for default in measure.default.iter().flat_map(DefaultValue::leaves) {
        let DefaultValue::Infinity { is_negative, tokens } = default else { continue };
        let bound = if *is_negative { &measure.options.min } else { &measure.options.max };
        if measure.options.infinite.is_none() && !measure.is_mistaken {
            objections
                .push((tokens.clone(), "this default is not finite: add `infinite`".to_owned()));
        } else if let Some(GivenOption { key, value }) = bound {
            objections.push((
                tokens.clone(),
                format!("the default is past `{key} = {value}`: remove one"),
            ));
        }
    }
    for (tokens, message) in objections {
        mistakes.add(tokens, message);
        measure.default = Some(DefaultValue::Unknown);
    }
}

fn is_reciprocal(bound: &Amount, leaf: &LeafType) -> bool {
    matches!(bound.value, AmountValue::Quantity(_))
        && leaf.kind().is_some()
        && leaf.unit().is_some()
        && bound.number(leaf).is_none()
}

/// Why the field's type cannot hold `amount`, if it cannot.
fn misfit(amount: &Amount, leaf: &LeafType, may_round: bool) -> Option<String> {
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
    let greatest = u128::MAX >> (128 - bits + u32::from(is_signed));
    let least = if is_signed { greatest + 1 } else { 0 };
    if magnitude > if is_negative { least } else { greatest } {
        Some(format!(
            "make it from {}{least} to {greatest}, or widen the type",
            if is_signed { "-" } else { "" }
        ))
    } else if number.fract() != 0.0 && !may_round {
        Some(format!("it comes to {number}, so make it a whole number, or add `round`"))
    } else {
        None
    }
}
