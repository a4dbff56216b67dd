//! The options for serde and schemars, and serde's attributes that would bypass units or checks.

use crate::attr::{GivenOption, SerdeOptions, TypeOptions};
use crate::mistakes::{Mistakes, hint};
use crate::model::TypeModel;

// An attribute that a later serde adds might bypass the checks, so only these are passed on.
#[rustfmt::skip]
const ON_A_STRUCT: &[&str] = &[
    "rename", "rename_all", "deny_unknown_fields", "tag", "bound", "default", "transparent",
    "crate", "expecting",
];
#[rustfmt::skip]
const ON_AN_ENUM: &[&str] = &[
    "rename", "rename_all", "rename_all_fields", "deny_unknown_fields", "tag", "content",
    "untagged", "bound", "crate", "expecting",
];
#[rustfmt::skip]
const ON_A_VARIANT: &[&str] = &[
    "rename", "alias", "rename_all", "skip", "skip_serializing", "skip_deserializing", "bound",
    "borrow", "other", "untagged",
];
#[rustfmt::skip]
const ON_A_FIELD: &[&str] = &[
    "rename", "alias", "default", "flatten", "skip", "skip_serializing", "skip_deserializing",
    "skip_serializing_if", "serialize_with", "deserialize_with", "with", "borrow", "bound",
];

/// These take the conversion, and so the checks, out of our hands.
const NOT_ON_AN_OWNER: &[&str] = &["from", "try_from", "into", "remote"];
const NOT_ON_A_VARIANT: &[&str] = &["with", "serialize_with", "deserialize_with"];
/// These would write or read the field without its unit.
const NOT_WITH_A_UNIT: &[&str] =
    &["with", "serialize_with", "deserialize_with", "flatten", "borrow"];

pub fn check(model: &mut TypeModel<'_>, mistakes: &Mistakes) {
    options(&mut model.options, mistakes);
    attributes(model, mistakes);
    #[cfg(feature = "serde")]
    if let Some(file) = crate::model::SerdeModel::new(model, mistakes) {
        file.name_all(model);
        model.file = Some(file);
    }
}

fn options(options: &mut TypeOptions, mistakes: &Mistakes) {
    for half in [&mut options.serialize, &mut options.deserialize] {
        if let Some(GivenOption { key, .. }) = half.take_if(|_| options.serde.is_some()) {
            mistakes.add(
                &key,
                format!("`serde` is both `serialize` and `deserialize`: remove `serde` or `{key}`"),
            );
        }
    }
    let has_serde = options.has_serde();
    for (option, what) in [
        (&mut options.schemars, "`schemars` describes"),
        (&mut options.compact, "`compact` changes"),
    ] {
        if let Some(given) = option.take_if(|_| !has_serde) {
            mistakes.add(given.key, format!("{what} what `serde` writes: add `serde` beside it"));
        }
    }
    for (option, feature, is_enabled) in [
        (&mut options.serde, "serde", cfg!(feature = "serde")),
        (&mut options.serialize, "serde", cfg!(feature = "serde")),
        (&mut options.deserialize, "serde", cfg!(feature = "serde")),
        (&mut options.schemars, "schemars", cfg!(feature = "schemars")),
    ] {
        if let Some(GivenOption { key, .. }) = option.take_if(|_| !is_enabled) {
            mistakes.add(&key, super::needs_feature(&key.to_string(), feature));
        }
    }
}

fn attributes(model: &mut TypeModel<'_>, mistakes: &Mistakes) {
    let why = "would skip the units and checks: remove it, or derive serde's traits in place of `#[measure(serde)]`";
    let known = if model.is_enum { ON_AN_ENUM } else { ON_A_STRUCT };
    sift(&mut model.serde, known, NOT_ON_AN_OWNER, why, mistakes);
    for variant in &mut model.variants {
        let why =
            "on a variant would skip the units and checks: move it to a field that has no unit";
        sift(&mut variant.serde, ON_A_VARIANT, NOT_ON_A_VARIANT, why, mistakes);
    }
    for field in &mut model.fields {
        let (refused, why) = match &field.measure {
            Some(measure) if measure.shape.has_unit() => (
                NOT_WITH_A_UNIT,
                "cannot be used on a field with a unit, which is written as text: remove it",
            ),
            Some(measure) if measure.shape.has_via() => (
                NOT_WITH_A_UNIT,
                "cannot be used with `via`, whose type is what is written: remove it",
            ),
            Some(measure) if measure.is_converted() => (
                NOT_WITH_A_UNIT,
                "cannot be used with `infinite`, which writes an infinity as text: remove one",
            ),
            _ => (&[][..], ""),
        };
        sift(&mut field.serde, ON_A_FIELD, refused, why, mistakes);
    }
}

/// Reports and takes out the attributes that are `refused`, or are not `known`.
fn sift(
    options: &mut SerdeOptions,
    known: &[&str],
    refused: &[&str],
    why: &str,
    mistakes: &Mistakes,
) {
    options.0.retain(|item| {
        let key = item.key.to_string();
        let message = match key.as_str() {
            key if refused.contains(&key) => why.to_owned(),
            key if known.contains(&key) => return true,
            key => format!("is not known here: {}", hint(key, known)),
        };
        mistakes.add(&item.key, format!("`#[serde({key})]` {message}"));
        false
    });
}
