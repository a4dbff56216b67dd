//! Names that two fields would share.

use std::collections::{HashMap, HashSet};

use syn::LitStr;

use crate::mistakes::Mistakes;
use crate::model::TypeModel;

pub fn check(model: &mut TypeModel<'_>, mistakes: &Mistakes) {
    accessors(model, mistakes);
    for variant in 0..model.variants.len() {
        at_run_time(model, variant, mistakes);
    }
}

fn accessors(model: &mut TypeModel<'_>, mistakes: &Mistakes) {
    // Each name, with the words for whoever has it, and the last variant that it was in.
    let (mut items, mut keys) = (HashMap::new(), HashSet::new());
    if model.options.new.is_some() {
        items.insert("new".to_owned(), ("the constructor".to_owned(), 0));
    }
    let has_descriptors = !model.is_enum;
    let has_accessors: Vec<_> = model.measured().map(|(_, it)| model.has_accessors(it)).collect();
    for field in &mut model.fields {
        let is_writable = !field.is_readonly();
        let Some(measure) = field.measure.as_mut().filter(|measure| !measure.is_shadowed) else {
            continue;
        };
        let (names, has_accessors) = (&measure.names, has_accessors[measure.index]);
        let (name, owner) = (&names.text, format!("the field `{}`", names.text));
        let own = [
            (&names.getter, has_accessors),
            (&names.descriptor, has_descriptors),
            (&names.setter, has_accessors && is_writable),
            (&names.handle, has_accessors && is_writable && has_descriptors),
            (&names.in_unit, has_accessors && measure.shape.has_unit()),
            (&names.parser, measure.options.parse.is_some()),
        ];
        let own =
            own.iter().filter(|(_, is_written)| *is_written).map(|(item, _)| item.to_string());

        // Fields of one name in several variants share their accessors.
        let mut taken = own.clone().filter_map(|item| items.get_key_value(&item));
        let message = match taken
            .find(|(_, (other, variant))| *other != owner || *variant == field.variant)
        {
            Some((item, (other, _))) => {
                format!("`{item}` would belong to both {other} and {owner}")
            }
            None if has_descriptors && has_accessors && names.getter == names.descriptor => {
                format!("`{name}` would be both the getter and the descriptor")
            }
            None if !keys.insert((field.variant, name.clone())) => {
                format!("two fields are named `{name}`")
            }
            None => {
                items.extend(own.map(|item| (item, (owner.clone(), field.variant))));
                continue;
            }
        };
        mistakes.add(
            &names.written,
            format!("{message}: rename this field's accessors with `name = \"…\"`"),
        );
        measure.is_shadowed = true;
    }
}

/// Names come first and then aliases, so that the error is at an alias and not at the field whose name
/// it takes. A file's key gives way to both without a word, and an old key to all.
fn at_run_time(model: &mut TypeModel<'_>, variant: usize, mistakes: &Mistakes) {
    let fields = model.fields.iter_mut().filter(|field| field.variant == variant);
    let mut fields: Vec<_> = fields
        .filter_map(|field| {
            let measure = field.measure.as_mut().filter(|measure| !measure.is_shadowed)?;
            Some((format!("the field `{}`", measure.names.text), measure))
        })
        .collect();
    let names = fields.iter().map(|(owner, measure)| (measure.names.text.clone(), owner.clone()));
    let taken = &mut names.collect();
    for (owner, measure) in &mut fields {
        measure
            .options
            .aliases
            .retain(|alias| claim(taken, alias, owner, "remove this alias", mistakes));
    }
    for (owner, measure) in &mut fields {
        let free = measure.key.clone().filter(|key| !taken.contains_key(key));
        measure.is_reached_by_key = free.is_some();
        taken.extend(free.map(|key| (key, owner.clone())));
    }
    for (owner, measure) in &mut fields {
        for old in &measure.options.legacy {
            let remedy = match taken.get(&old.key.value()) {
                Some(other) if other == owner => {
                    "remove this old key, or let the field take a plain number with `bare`"
                }
                _ => "remove this old key",
            };
            measure.is_mistaken |= !claim(taken, &old.key, owner, remedy, mistakes);
        }
    }
}

/// Gives `name` to `owner`, unless it is taken.
fn claim(
    taken: &mut HashMap<String, String>,
    name: &LitStr,
    owner: &str,
    remedy: &str,
    mistakes: &Mistakes,
) -> bool {
    let text = name.value();
    let Some(other) = taken.insert(text.clone(), owner.to_owned()) else { return true };
    mistakes.add(name, format!("`{text}` is already a name of {other}: {remedy}"));
    false
}
