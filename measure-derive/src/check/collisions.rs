//! Names that two fields would share.

use std::collections::HashMap;

use crate::mistakes::Mistakes;
use crate::model::Struct;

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
        measure.options.aliases.retain(|alias| {
            match run_time.insert(alias.value(), owner.clone()) {
                Some(other) => {
                    mistakes.add(
                        alias,
                        format!(
                            "`{}` is already a name of {other}: remove this alias",
                            alias.value()
                        ),
                    );
                    false
                }
                None => true,
            }
        });
    }
}
