//! Stage 3: reports options that conflict with each other or with a field's type.
//!
//! Where a mistake would lead to invalid generated code, this stage also removes the option, or
//! marks the field as having a mistake. So `expand` has no errors to handle, and the compiler does
//! not report the same mistake again.
//!
//! This stage also completes the model with the parts that need valid options: anchored patterns,
//! serde's interpretation of the attributes, the keys that `set_by_name` accepts, and the type
//! aliases with which the compiler checks a field's type ([`GateAlias`]).

mod collisions;
#[cfg(feature = "regex")]
mod ecma_262;
mod options;
mod pattern;
mod range;
mod serde;
mod variants;

use crate::mistakes::Mistakes;
use crate::model::{FieldModel, GateAlias, TypeModel};

/// Runs every check. The order matters: `collisions` needs the keys that `serde` works out.
pub fn all(model: &mut TypeModel<'_>, mistakes: &Mistakes) {
    let is_packed = model.is_packed;
    for measure in model.fields.iter_mut().filter_map(|field| field.measure.as_mut()) {
        let before = mistakes.count();
        options::check(measure, is_packed, mistakes);
        range::check(measure, mistakes);
        pattern::check(measure, mistakes);
        measure.has_mistake |= mistakes.count() > before;
    }
    variants::check(model, mistakes);
    serde::check(model, mistakes);
    collisions::check(model, mistakes);
    model.fields.iter_mut().for_each(FieldModel::erase_if_invalid);
    insert_gates(model);
}

/// Gives each valid field the [`GateAlias`]es with which the compiler checks its type.
fn insert_gates(model: &mut TypeModel<'_>) {
    for position in 0..model.fields.len() {
        #[cfg(feature = "serde")]
        let serde_functions = model.serde_gate_functions(position);
        #[cfg(not(feature = "serde"))]
        let serde_functions = Vec::new();
        if let Some(measure) = model.fields[position].measure.as_mut().filter(|it| !it.has_mistake)
        {
            let (shape, index) = (&mut measure.shape, measure.index);
            measure.gates = GateAlias::insert_into(shape, index, model.generics, &serde_functions);
        }
    }
}

/// The message for an option that needs a Cargo feature.
fn needs_feature(option: &str, feature: &str) -> String {
    format!(
        "`{option}` needs the `{feature}` feature: add `features = [\"{feature}\"]` to measure-rs in Cargo.toml"
    )
}
