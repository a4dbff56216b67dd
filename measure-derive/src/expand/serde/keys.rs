//! Tells serde and the library each field's keys.

use proc_macro2::TokenStream;
use quote::{format_ident, quote};
use syn::Member;
use syn::ext::IdentExt;

use crate::attr::SerdeOptions;
use crate::expand::Expansion;
use crate::model::{Field, Owner, key};

/// Tells the library the key, for its errors.
pub fn key_constant(this: &Expansion<'_>) -> Option<TokenStream> {
    this.model.options.serde.as_ref()?;
    let key = key(this.model, this.field, &this.measure.names.text, "deserialize");
    (key != this.measure.names.text).then(|| quote!(const KEY: &'static __m::str = #key;))
}

/// A `rename` for each direction that the user's own leaves out.
pub fn rename(options: &SerdeOptions, name: impl Fn(&str) -> String) -> Option<TokenStream> {
    let left_out = ["serialize", "deserialize"].into_iter();
    let left_out: Vec<_> = left_out.filter(|way| options.text("rename", way).is_none()).collect();
    let (directions, names) =
        (left_out.iter().map(|way| format_ident!("{way}")), left_out.iter().map(|way| name(way)));
    (!left_out.is_empty()).then(|| quote!(rename(#(#directions = #names),*),))
}

/// The names that serde would give a field, and that it has here.
fn names(field: &Field) -> Option<(String, String)> {
    let Some(Member::Named(member)) = field.member() else { return None };
    let member = member.unraw().to_string();
    let name = field.measure.as_ref().map_or(&member, |measure| &measure.names.text).clone();
    Some((member, name))
}

/// Passes a field's `name` and `alias` on to serde.
pub fn renames(model: &Owner<'_>, field: &Field) -> Option<TokenStream> {
    let (measure, (member, name)) = (field.measure.as_ref()?, names(field)?);
    let rename =
        rename(&field.serde, |way| key(model, field, &name, way)).filter(|_| member != name);
    let is_taken = |text: &String| {
        let read_key = |field| Some(key(model, field, &names(field)?.1, "deserialize"));
        model.stored_in(field.variant).filter_map(read_key).any(|key| key == *text)
    };
    // Stored files have the member's name as the key of a field that is renamed only for writing.
    let stored = field.serde.get("rename").map(|_| key(model, field, &member, "deserialize"));
    let stored = stored.filter(|key| !is_taken(key)).into_iter();
    // The old keys of a field with a unit are read apart, since a plain number under them has one.
    let legacy = measure.options.legacy.iter().filter(|_| !measure.shape.has_unit());
    let aliases = measure.options.aliases.iter().chain(legacy.map(|old| &old.key));
    Some(quote!(#[serde(#rename #(alias = #stored,)* #(alias = #aliases),*)]))
}
