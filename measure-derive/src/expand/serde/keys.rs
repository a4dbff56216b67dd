//! The keys that a file has for the fields.

use proc_macro2::TokenStream;
use quote::quote;
use syn::Member;
use syn::ext::IdentExt;

use crate::expand::Expansion;
use crate::model::{Field, Measure, Struct};

/// The key of a marked field when it is written (`serialize`) or read (`deserialize`).
fn key(model: &Struct<'_>, field: &Field, measure: &Measure, direction: &str) -> String {
    if let Some(renamed) = field.serde.text("rename", direction) {
        return renamed.value();
    }
    let name = &measure.names.text;
    let capitalized = || {
        name.split('_').map(|word| with_first(word, str::to_ascii_uppercase)).collect::<String>()
    };
    match model.serde.text("rename_all", direction).map(|rule| rule.value()).as_deref() {
        Some("UPPERCASE" | "SCREAMING_SNAKE_CASE") => name.to_ascii_uppercase(),
        Some("PascalCase") => capitalized(),
        Some("camelCase") => with_first(&capitalized(), str::to_ascii_lowercase),
        Some("kebab-case") => name.replace('_', "-"),
        Some("SCREAMING-KEBAB-CASE") => name.to_ascii_uppercase().replace('_', "-"),
        _ => name.clone(),
    }
}

fn with_first(word: &str, change: fn(&str) -> String) -> String {
    word.split_at_checked(1).map_or(word.to_owned(), |(first, rest)| change(first) + rest)
}

/// Tells the library the key, for its errors.
pub fn key_constant(this: &Expansion<'_>) -> Option<TokenStream> {
    this.model.options.serde.as_ref()?;
    let key = key(this.model, this.field, this.measure, "deserialize");
    (key != this.measure.names.text).then(|| quote!(const KEY: &'static __m::str = #key;))
}

/// Passes a field's `name` and `alias` on to serde.
pub fn renames(model: &Struct<'_>, field: &Field) -> Option<TokenStream> {
    let (Some(measure), Some(Member::Named(member))) = (&field.measure, field.member()) else {
        return None;
    };
    let is_renamed = member.unraw() != measure.names.text && field.serde.get("rename").is_none();
    let rename = is_renamed.then(|| {
        let [written, read] =
            ["serialize", "deserialize"].map(|direction| key(model, field, measure, direction));
        quote!(rename(serialize = #written, deserialize = #read),)
    });
    let aliases = &measure.options.aliases;
    Some(quote!(#[serde(#rename #(alias = #aliases),*)]))
}
