//! The keys that a file has for the fields.

use super::{Field, Owner};

/// The key of a field of this `name` when it is written (`serialize`) or read (`deserialize`).
pub fn key(model: &Owner<'_>, field: &Field, name: &str, direction: &str) -> String {
    if let Some(renamed) = field.serde.text("rename", direction) {
        return renamed.value();
    }
    let capitalized = || {
        name.split('_').map(|word| with_first(word, str::to_ascii_uppercase)).collect::<String>()
    };
    let rule = match model.is_enum {
        true => model.variants[field.variant]
            .serde
            .text("rename_all", direction)
            .or(model.serde.text("rename_all_fields", direction)),
        false => model.serde.text("rename_all", direction),
    };
    match rule.map(|rule| rule.value()).as_deref() {
        Some("UPPERCASE" | "SCREAMING_SNAKE_CASE") => name.to_ascii_uppercase(),
        Some("PascalCase") => capitalized(),
        Some("camelCase") => with_first(&capitalized(), str::to_ascii_lowercase),
        Some("kebab-case") => name.replace('_', "-"),
        Some("SCREAMING-KEBAB-CASE") => name.to_ascii_uppercase().replace('_', "-"),
        _ => name.to_owned(),
    }
}

fn with_first(word: &str, change: fn(&str) -> String) -> String {
    word.split_at_checked(1).map_or(word.to_owned(), |(first, rest)| change(first) + rest)
}
