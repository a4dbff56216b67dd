//! Checks the options for serde and schemars, and refuses the `#[serde(…)]` attributes that would
//! bypass units or checks.

use crate::attr::{GivenOption, SerdeOptions, TypeOptions};
use crate::mistakes::{Mistakes, hint};
use crate::model::TypeModel;

// Only the attributes in these four lists are passed on to serde. One that a later version of serde
// adds might bypass the checks, so it is refused until it is listed here.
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

/// Attributes that replace the derived impl for a whole type, and so would skip its checks.
const NOT_ON_A_TYPE: &[&str] = &["from", "try_from", "into", "remote"];
/// Attributes that replace the derived code for a whole variant, and so would skip its checks.
const NOT_ON_A_VARIANT: &[&str] = &["with", "serialize_with", "deserialize_with"];
/// Attributes that would read or write a field without its unit, `via` or `infinite`.
const NOT_ON_A_CONVERTED_FIELD: &[&str] =
    &["with", "serialize_with", "deserialize_with", "flatten", "borrow"];

/// Runs the checks, and then has serde's parser interpret the attributes that remain. The result,
/// and the keys that it gives the fields and variants, are stored in `model`.
pub fn check(model: &mut TypeModel<'_>, mistakes: &Mistakes) {
    check_type_options(&mut model.options, mistakes);
    check_attributes(model, mistakes);
    #[cfg(feature = "serde")]
    if let Some(serde_model) = crate::model::SerdeModel::new(model, mistakes) {
        serde_model.assign_keys(model);
        model.serde_model = Some(serde_model);
    }
}

/// Reports and removes options that are redundant, lack `serde`, or need a Cargo feature.
fn check_type_options(options: &mut TypeOptions, mistakes: &Mistakes) {
    for option in [&mut options.serialize, &mut options.deserialize] {
        if let Some(GivenOption { key, .. }) = option.take_if(|_| options.serde.is_some()) {
            mistakes.add(&key, format!("`serde` already includes `{key}`: remove one of them"));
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

/// Checks the `#[serde(…)]` items on the type, its variants and its fields.
fn check_attributes(model: &mut TypeModel<'_>, mistakes: &Mistakes) {
    let why = "would skip the units and checks: remove it, or derive serde's traits in place of `#[measure(serde)]`";
    let known = if model.is_enum { ON_AN_ENUM } else { ON_A_STRUCT };
    retain_allowed(&mut model.serde, known, NOT_ON_A_TYPE, why, mistakes);
    for variant in &mut model.variants {
        let why =
            "on a variant would skip the units and checks: move it to a field that has no unit";
        retain_allowed(&mut variant.serde, ON_A_VARIANT, NOT_ON_A_VARIANT, why, mistakes);
    }
    for field in &mut model.fields {
        let (refused, why) = match &field.measure {
            Some(measure) if measure.shape.has_unit() => (
                NOT_ON_A_CONVERTED_FIELD,
                "cannot be used on a field with a unit, which is written as text: remove it",
            ),
            Some(measure) if measure.shape.has_via() => (
                NOT_ON_A_CONVERTED_FIELD,
                "cannot be used with `via`, since the field is serialized as the `via` type: remove it",
            ),
            Some(measure) if measure.is_converted() => (
                NOT_ON_A_CONVERTED_FIELD,
                "cannot be used with `infinite`, which writes an infinity as text: remove one of them",
            ),
            _ => (&[][..], ""),
        };
        retain_allowed(&mut field.serde, ON_A_FIELD, refused, why, mistakes);
    }
}

/// Reports and removes each item that is in `refused`, or is not in `known`. `why` ends the message
/// for a refused item.
fn retain_allowed(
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
            key => format!("is not supported here by `#[measure(serde)]`: {}", hint(key, known)),
        };
        mistakes.add(&item.key, format!("`#[serde({key})]` {message}"));
        false
    });
}
