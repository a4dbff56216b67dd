//! What an enum's variants and their fields cannot have.

use crate::mistakes::Mistakes;
use crate::model::Owner;

pub fn check(model: &mut Owner<'_>, mistakes: &Mistakes) {
    let attributes = model.variants.iter().flat_map(|variant| variant.attributes);
    for attribute in attributes.filter(|attribute| attribute.path().is_ident("measure")) {
        mistakes.add(attribute.path(), "a variant has no options: move this to one of its fields, as in `Echo(#[measure(nested)] Echo)`, or remove it");
    }
    let fields = model.fields.iter_mut().filter(|_| model.is_enum);
    for parse in fields.filter_map(|field| field.measure.as_mut()?.options.parse.take()) {
        mistakes.add(parse.key, "a field of an enum has no `parse`, since its checks depend on the variant: move it into a struct that the variant wraps");
    }
}
