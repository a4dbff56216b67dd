//! Finds what contradicts. Whatever is reported is also taken out, so that `expand` cannot fail and
//! the compiler has nothing to add.

mod collisions;
mod options;
mod pattern;
#[cfg(feature = "regex")]
mod portable;
mod range;
mod serde;
mod variants;

use crate::mistakes::Mistakes;
use crate::model::{FieldModel, GateAlias, TypeModel};

pub fn all(model: &mut TypeModel<'_>, mistakes: &Mistakes) {
    let is_packed = model.is_packed;
    for measure in model.fields.iter_mut().filter_map(|field| field.measure.as_mut()) {
        let before = mistakes.count();
        options::check(measure, is_packed, mistakes);
        range::check(measure, mistakes);
        pattern::check(measure, mistakes);
        measure.is_mistaken |= mistakes.count() > before;
    }
    variants::check(model, mistakes);
    serde::check(model, mistakes);
    collisions::check(model, mistakes);
    model.fields.iter_mut().for_each(FieldModel::forget_if_mistaken);
    let measures = model.fields.iter_mut().filter_map(|field| field.measure.as_mut());
    for measure in measures.filter(|measure| !measure.is_mistaken) {
        measure.gates = GateAlias::put_into(&mut measure.shape, measure.index, model.generics);
    }
}

/// The message for an option that needs a Cargo feature.
fn needs_feature(option: &str, feature: &str) -> String {
    format!(
        "`{option}` needs the `{feature}` feature: add `features = [\"{feature}\"]` to measure-rs in Cargo.toml"
    )
}
