//! Reports names that collide: those of generated methods and constants, and those by which fields
//! are looked up at run time.
//!
//! A field `width` generates up to six items: `width`, `set_width`, `width_in`, `width_mut` (its
//! *handle*), `parse_width` and the constant `WIDTH` (its *descriptor*).

use std::collections::{HashMap, HashSet};

use syn::LitStr;

use crate::mistakes::Mistakes;
use crate::model::TypeModel;

pub fn check(model: &mut TypeModel<'_>, mistakes: &Mistakes) {
    check_accessors(model, mistakes);
    for variant in 0..model.variants.len() {
        assign_lookup_names(model, variant, mistakes);
    }
}

/// Reports fields whose generated items would have the same name, such as `width` and `set_width`.
/// The later field loses its accessors.
fn check_accessors(model: &mut TypeModel<'_>, mistakes: &Mistakes) {
    // `items` maps the name of each generated item to a description of what it belongs to, and to
    // the last variant that has it. `field_names` holds each field's variant and name.
    let (mut items, mut field_names) = (HashMap::new(), HashSet::new());
    if model.options.new.is_some() {
        items.insert("new".to_owned(), ("the constructor".to_owned(), 0));
    }
    let has_descriptors = !model.is_enum;
    let has_accessors: Vec<_> = model.measured().map(|(_, it)| model.has_accessors(it)).collect();
    for field in &mut model.fields {
        let is_writable = !field.is_readonly();
        let Some(measure) = field.measure.as_mut().filter(|measure| !measure.lacks_usable_name)
        else {
            continue;
        };
        let (names, has_accessors) = (&measure.names, has_accessors[measure.index]);
        let (name, label) = (&names.text, format!("the field `{}`", names.text));
        let generated = [
            (&names.getter, has_accessors),
            (&names.descriptor, has_descriptors),
            (&names.setter, has_accessors && is_writable),
            (&names.handle, has_accessors && is_writable && has_descriptors),
            (&names.in_unit, has_accessors && measure.shape.has_unit()),
            (&names.parser, measure.options.parse.is_some()),
        ];
        let generated = generated
            .iter()
            .filter(|(_, is_generated)| *is_generated)
            .map(|(item, _)| item.to_string());

        // Fields with the same name in different variants share their accessors.
        let mut taken = generated.clone().filter_map(|item| items.get_key_value(&item));
        let message = match taken
            .find(|(_, (other, variant))| *other != label || *variant == field.variant)
        {
            Some((item, (other, _))) => {
                format!("`{item}` would belong to both {other} and {label}")
            }
            // The name has no lowercase letter, as in `X`.
            None if has_descriptors && has_accessors && names.getter == names.descriptor => {
                format!("`{name}` would be both the getter and the descriptor")
            }
            None if !field_names.insert((field.variant, name.clone())) => {
                format!("two fields are named `{name}`")
            }
            None => {
                items.extend(generated.map(|item| (item, (label.clone(), field.variant))));
                continue;
            }
        };
        mistakes.add(
            &names.written,
            format!("{message}: rename this field's accessors with `name = \"…\"`"),
        );
        measure.lacks_usable_name = true;
    }
}

/// Shares out the names of one variant's fields, so that each means one field. In order of priority
/// they are field names, aliases, serde keys, and `legacy` keys.
///
/// An alias or a `legacy` key that is already taken is an error. A serde key that is already taken
/// is not an error, but `set_by_name` and the like do not accept it for this field.
fn assign_lookup_names(model: &mut TypeModel<'_>, variant: usize, mistakes: &Mistakes) {
    let fields = model.fields.iter_mut().filter(|field| field.variant == variant);
    let mut fields: Vec<_> = fields
        .filter_map(|field| {
            let measure = field.measure.as_mut().filter(|measure| !measure.lacks_usable_name)?;
            Some((format!("the field `{}`", measure.names.text), measure))
        })
        .collect();
    let names = fields.iter().map(|(label, measure)| (measure.names.text.clone(), label.clone()));
    let taken = &mut names.collect();
    for (label, measure) in &mut fields {
        measure
            .options
            .aliases
            .retain(|alias| claim(taken, alias, label, "remove this alias", mistakes));
    }
    for (label, measure) in &mut fields {
        let free = measure.key.clone().filter(|key| !taken.contains_key(key));
        measure.is_key_a_lookup_name = free.is_some();
        taken.extend(free.map(|key| (key, label.clone())));
    }
    for (label, measure) in &mut fields {
        for old in &measure.options.legacy {
            let remedy = match taken.get(&old.key.value()) {
                Some(other) if other == label => {
                    "remove this old key, or let the field take a plain number with `bare`"
                }
                _ => "remove this old key",
            };
            measure.has_mistake |= !claim(taken, &old.key, label, remedy, mistakes);
        }
    }
}

/// Records in `taken` that `name` belongs to the field that `label` describes. If the name was
/// already taken, reports that with `remedy` and returns `false`.
fn claim(
    taken: &mut HashMap<String, String>,
    name: &LitStr,
    label: &str,
    remedy: &str,
    mistakes: &Mistakes,
) -> bool {
    let text = name.value();
    let Some(other) = taken.insert(text.clone(), label.to_owned()) else { return true };
    mistakes.add(name, format!("`{text}` is already a name of {other}: {remedy}"));
    false
}
