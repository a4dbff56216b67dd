//! Names that two fields would share.

use std::collections::HashMap;

use syn::{LitStr, Member};

use crate::mistakes::Mistakes;
use crate::model::{Field, Owner, key};

pub fn check(model: &mut Owner<'_>, mistakes: &Mistakes) {
    accessors(model, mistakes);
    for variant in 0..model.variants.len() {
        at_run_time(model, variant, mistakes);
    }
}

fn accessors(model: &mut Owner<'_>, mistakes: &Mistakes) {
    // Each name, with the words for whoever has it, and the last variant that it was in.
    let mut items = HashMap::new();
    if model.options.new.is_some() {
        items.insert("new".to_owned(), ("the constructor".to_owned(), 0));
    }
    let has_descriptors = !model.is_enum;
    for field in &mut model.fields {
        let is_writable = !field.is_readonly();
        let Some(measure) = field.measure.as_mut().filter(|measure| !measure.is_shadowed) else {
            continue;
        };
        let names = &measure.names;
        let (name, owner) = (&names.text, format!("the field `{}`", names.text));
        let own = [
            (&names.getter, true),
            (&names.descriptor, has_descriptors),
            (&names.setter, is_writable),
            (&names.handle, is_writable && has_descriptors),
            (&names.in_unit, measure.shape.has_unit()),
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
            None if has_descriptors && names.getter == names.descriptor => {
                format!("`{name}` would be both the getter and the descriptor")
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

/// Names come first and then aliases, so that an alias is blamed rather than the field whose name
/// it takes. A file's key gives way to both without a word, and an old key to all.
fn at_run_time(model: &mut Owner<'_>, variant: usize, mistakes: &Mistakes) {
    let file_key = |field: &Field| {
        let measure = field.measure.as_ref().filter(|_| model.options.serde.is_some())?;
        let has_one = matches!(field.member(), Some(Member::Named(_)));
        has_one.then(|| key(model, field, &measure.names.text, "deserialize"))
    };
    let file_keys: Vec<_> = model.fields.iter().map(file_key).collect();
    let fields =
        model.fields.iter_mut().zip(file_keys).filter(|(field, _)| field.variant == variant);
    let mut fields: Vec<_> = fields
        .filter_map(|(field, file_key)| {
            let measure = field.measure.as_mut().filter(|measure| !measure.is_shadowed)?;
            Some((format!("the field `{}`", measure.names.text), measure, file_key))
        })
        .collect();
    let names =
        fields.iter().map(|(owner, measure, _)| (measure.names.text.clone(), owner.clone()));
    let taken = &mut names.collect();
    for (owner, measure, _) in &mut fields {
        measure
            .options
            .aliases
            .retain(|alias| claim(taken, alias, owner, "remove this alias", mistakes));
    }
    for (owner, measure, file_key) in &mut fields {
        measure.file_key = file_key.take().filter(|key| !taken.contains_key(key));
        taken.extend(measure.file_key.clone().map(|key| (key, owner.clone())));
    }
    for (owner, measure, _) in &mut fields {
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
