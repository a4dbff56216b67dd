//! Names that two fields would share.

use std::collections::HashMap;
use std::collections::hash_map::Entry;

use syn::LitStr;

use crate::mistakes::Mistakes;
use crate::model::{Struct, key};

pub fn check(model: &mut Struct<'_>, mistakes: &Mistakes) {
    // Each name, with the words for whoever has it.
    let mut items = HashMap::new();
    let mut run_time = HashMap::new();
    if model.options.new.is_some() {
        items.insert("new".to_owned(), "the constructor".to_owned());
    }
    for field in &mut model.fields {
        let is_readonly = field.is_readonly();
        let Some(measure) = &mut field.measure else { continue };
        let names = &measure.names;
        let (name, owner) = (&names.text, format!("the field `{}`", names.text));
        let mut own = vec![&names.getter, &names.descriptor];
        own.extend([&names.setter, &names.handle].into_iter().filter(|_| !is_readonly));
        own.extend([&names.in_unit].into_iter().filter(|_| measure.shape.has_unit()));

        own.extend([&names.parser].into_iter().filter(|_| measure.options.parse.is_some()));

        let taken = own.iter().find_map(|item| items.get_key_value(&item.to_string()));
        let message = match taken {
            Some((item, other)) => {
                Some(format!("`{item}` would belong to both {other} and {owner}"))
            }
            _ if names.getter == names.descriptor => {
                Some(format!("`{name}` would be both the getter and the descriptor"))
            }
            _ => None,
        };
        if let Some(message) = message {
            mistakes.add(
                &names.written,
                format!("{message}: rename this field's accessors with `name = \"…\"`"),
            );
            measure.is_shadowed = true;
            continue;
        }
        items.extend(own.iter().map(|item| (item.to_string(), owner.clone())));
        run_time.insert(name.clone(), owner);
    }
    // Aliases come second, so that one is blamed rather than the field whose name it takes.
    for measure in model.fields.iter_mut().filter_map(|field| field.measure.as_mut()) {
        let owner = format!("the field `{}`", measure.names.text);
        let taken = &mut run_time;
        measure.options.aliases.retain(|alias| claim(taken, alias, &owner, "alias", mistakes));
    }
    // A file's key gives way to those without a word, and an old key to all.
    for at in (0..model.fields.len()).filter(|_| model.options.serde.is_some()) {
        let field = &model.fields[at];
        let Some(measure) = field.measure.as_ref().filter(|_| !field.is_computed()) else {
            continue;
        };
        let name = &measure.names.text;
        if let Entry::Vacant(free) = run_time.entry(key(model, field, name, "deserialize")) {
            let file_key = free.key().clone();
            free.insert(format!("the field `{name}`"));
            model.fields[at]
                .measure
                .iter_mut()
                .for_each(|own| own.file_key = Some(file_key.clone()));
        }
    }
    for measure in model.fields.iter_mut().filter_map(|field| field.measure.as_mut()) {
        let owner = format!("the field `{}`", measure.names.text);
        for old in &measure.options.legacy {
            measure.is_mistaken |= !claim(&mut run_time, &old.key, &owner, "old key", mistakes);
        }
    }
}

/// Gives `name` to `owner`, unless it is taken.
fn claim(
    taken: &mut HashMap<String, String>,
    name: &LitStr,
    owner: &str,
    what: &str,
    mistakes: &Mistakes,
) -> bool {
    let text = name.value();
    let Some(other) = taken.insert(text.clone(), owner.to_owned()) else { return true };
    mistakes.add(name, format!("`{text}` is already a name of {other}: remove this {what}"));
    false
}
