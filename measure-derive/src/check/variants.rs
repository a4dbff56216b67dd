//! Reports what is not allowed in an enum: `#[measure]` on a variant, `parse` on a field, and
//! different `accessors` options on fields that share a name.

use crate::mistakes::Mistakes;
use crate::model::TypeModel;

pub fn check(model: &mut TypeModel<'_>, mistakes: &Mistakes) {
    let attributes = model.variants.iter().flat_map(|variant| variant.attributes);
    for attribute in attributes.filter(|attribute| attribute.path().is_ident("measure")) {
        mistakes.add(attribute.path(), "`#[measure]` cannot be used on a variant: move it to one of its fields, as in `Echo(#[measure(nested)] Echo)`, or remove it");
    }
    let accessors_options: Vec<_> = model
        .measured()
        .filter_map(|(_, measure)| Some((&measure.names.text, measure.options.accessors.as_ref()?)))
        .collect();
    for (at, (name, given)) in accessors_options.iter().enumerate() {
        let earlier =
            accessors_options[..at].iter().find(|(other, _)| other == name && !name.is_empty());
        if let Some((_, earlier)) = earlier.filter(|(_, earlier)| earlier.value != given.value) {
            let value = earlier.value;
            mistakes.add(&given.key, format!("the field `{name}` of an earlier variant has `accessors = {value}`, and fields with the same name share their accessors: remove this option"));
        }
    }
    let fields = model.fields.iter_mut().filter(|_| model.is_enum);
    for parse in fields.filter_map(|field| field.measure.as_mut()?.options.parse.take()) {
        mistakes.add(parse.key, "`parse` cannot be used in an enum, where the checks depend on the variant: move the field into a struct that the variant wraps");
    }
}
