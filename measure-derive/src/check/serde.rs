//! The `serde` and `schemars` options, and serde's attributes that would bypass units or checks.

use crate::mistakes::Mistakes;
use crate::model::Struct;

/// These take the conversion, and so the checks, out of our hands.
const NOT_ON_A_STRUCT: &[&str] = &["from", "try_from", "into", "remote"];
/// These would write or read the field without its unit.
const NOT_WITH_A_UNIT: &[&str] =
    &["with", "serialize_with", "deserialize_with", "flatten", "borrow", "getter"];

pub fn check(model: &mut Struct<'_>, mistakes: &Mistakes) {
    let options = &mut model.options;
    if let Some(given) = options.schemars.take_if(|_| options.serde.is_none()) {
        mistakes.add(given.key, "`schemars` describes what `serde` writes: add `serde` beside it");
    }
    for (option, is_enabled) in [
        (&mut options.serde, cfg!(feature = "serde")),
        (&mut options.schemars, cfg!(feature = "schemars")),
    ] {
        if let Some(given) = option.take_if(|_| !is_enabled) {
            let name = given.key.to_string();
            mistakes.add(given.key, super::needs_feature(&name, &name));
        }
    }
    for item in
        model.serde.0.extract_if(.., |item| NOT_ON_A_STRUCT.iter().any(|key| item.key == key))
    {
        let message = format!(
            "`#[serde({})]` would skip the units and checks: remove it, or derive serde's traits in place of `#[measure(serde)]`",
            item.key
        );
        mistakes.add(item.key, message);
    }
    for field in model
        .fields
        .iter_mut()
        .filter(|field| field.measure.as_ref().is_some_and(|m| m.shape.has_unit()))
    {
        for item in
            field.serde.0.extract_if(.., |item| NOT_WITH_A_UNIT.iter().any(|key| item.key == key))
        {
            let message = format!(
                "`#[serde({})]` cannot be used on a field with a unit, which is written as text: remove it",
                item.key
            );
            mistakes.add(item.key, message);
        }
    }
}
