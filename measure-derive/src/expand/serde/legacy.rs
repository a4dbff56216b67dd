//! The old keys of fields with a unit, each of which is one more field of the stand-in.

use proc_macro2::{Ident, Literal, TokenStream};
use quote::{format_ident, quote};
use syn::LitStr;

use super::owner;
use crate::expand::position;
use crate::model::{Field, Measure, Owner};

struct OldKey<'a> {
    member: Ident,
    measure: &'a Measure,
    index: usize,
    key: &'a LitStr,
}

/// Whether the field has old keys, in a place where a file has keys at all.
pub fn are_read(model: &Owner<'_>, field: &Field) -> bool {
    let has_keys =
        !model.variants[field.variant].is_tuple() && model.serde.get("transparent").is_none();
    let has_any = field.measure.as_ref().is_some_and(|measure| !measure.options.legacy.is_empty());
    has_keys && has_any && !field.serde.is_skipped()
}

/// Whether they are read as fields of their own. With no unit to tell, they are only aliases.
pub fn are_apart(model: &Owner<'_>, field: &Field) -> bool {
    are_read(model, field) && field.measure.as_ref().is_some_and(|measure| measure.shape.has_unit())
}

fn of<'a>(model: &Owner<'_>, field: &'a Field) -> impl Iterator<Item = OldKey<'a>> + use<'a> {
    let measure = field.measure.as_ref().filter(|_| are_apart(model, field));
    measure.into_iter().flat_map(|measure| {
        measure.options.legacy.iter().enumerate().map(move |(index, old)| {
            let member = format_ident!("__legacy{}_{index}", measure.index);
            OldKey { member, measure, index, key: &old.key }
        })
    })
}

/// Their declarations.
pub fn declared(model: &Owner<'_>, variant: usize) -> TokenStream {
    let owner = owner(model);
    let declared = |OldKey { member, measure, index, key }: OldKey<'_>| {
        let (position, index) = (position(measure), Literal::usize_unsuffixed(index));
        quote! {
            #[serde(rename = #key, default, bound = "", skip_serializing)]
            #member: __m::wire::Legacy<#owner, #position, #index>,
        }
    };
    model.stored_in(variant).flat_map(|field| of(model, field)).map(declared).collect()
}

/// Their names in the stand-in.
pub fn members(model: &Owner<'_>, variant: usize) -> Vec<Ident> {
    model.stored_in(variant).flat_map(|field| of(model, field)).map(|old| old.member).collect()
}

/// What was loaded under the field's own key, or under any of its old ones.
pub fn merged(model: &Owner<'_>, field: &Field, own: TokenStream) -> TokenStream {
    of(model, field)
        .fold(own, |so_far, OldKey { member, .. }| quote!(__m::wire::Legacy::or(#member, #so_far)?))
}
