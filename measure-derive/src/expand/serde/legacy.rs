//! The old keys of fields with a unit, each of which is one more field of the stand-in.

use proc_macro2::{Ident, Literal, TokenStream};
use quote::{format_ident, quote};
use syn::LitStr;

use super::owner;
use crate::expand::position;
use crate::model::{Field, Measure, Struct};

struct OldKey<'a> {
    member: Ident,
    measure: &'a Measure,
    index: usize,
    key: &'a LitStr,
}

/// Whether the field has old keys, in a place where a file has keys at all.
pub fn are_read(model: &Struct<'_>, field: &Field) -> bool {
    let has_keys = !model.is_tuple && model.serde.get("transparent").is_none();
    let has_any = field.measure.as_ref().is_some_and(|measure| !measure.options.legacy.is_empty());
    has_keys && has_any && !field.serde.is_skipped()
}

fn of<'a>(model: &Struct<'_>, field: &'a Field) -> impl Iterator<Item = OldKey<'a>> + use<'a> {
    let measure = field.measure.as_ref().filter(|measure| measure.shape.has_unit());
    let measure = measure.filter(|_| are_read(model, field));
    measure.into_iter().flat_map(|measure| {
        measure.options.legacy.iter().enumerate().map(move |(index, old)| {
            let member = format_ident!("__legacy{}_{index}", measure.index);
            OldKey { member, measure, index, key: &old.key }
        })
    })
}

/// Their declarations.
pub fn declared(model: &Struct<'_>) -> TokenStream {
    let owner = owner(model);
    let declared = |OldKey { member, measure, index, key }: OldKey<'_>| {
        let (position, index) = (position(measure), Literal::usize_unsuffixed(index));
        quote! {
            #[serde(rename = #key, default, bound = "", skip_serializing)]
            #member: __m::wire::Legacy<#owner, #position, #index>,
        }
    };
    model.stored().flat_map(|field| of(model, field)).map(declared).collect()
}

/// Their part of a literal, when a file has none of them.
pub fn absent(model: &Struct<'_>) -> TokenStream {
    let members = model.stored().flat_map(|field| of(model, field)).map(|old| old.member);
    quote!(#(#members: __m::wire::Legacy::Absent,)*)
}

/// What was loaded under the field's own key, or under any of its old ones.
pub fn merged(model: &Struct<'_>, field: &Field, own: TokenStream) -> TokenStream {
    of(model, field).fold(
        own,
        |so_far, OldKey { member, .. }| quote!(__m::wire::Legacy::or(loaded.#member, #so_far)?),
    )
}
