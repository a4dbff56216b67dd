//! `JsonSchema`, which schemars' own derive works out for the stand-in that `Deserialize` reads.

use proc_macro2::TokenStream;
use quote::quote;
use syn::Attribute;

use super::{implement, position, serde};
use crate::model::{Field, Owner, docs};

pub fn on_stand_in(model: &Owner<'_>) -> Option<TokenStream> {
    model.options.schemars.as_ref()?;
    let kept = kept(model, model.attributes);
    Some(quote!(#[derive(__m::schemars::JsonSchema)] #[schemars(crate = "__m::schemars")] #kept))
}

/// The attributes of a type or a variant that schemars reads.
pub fn kept(model: &Owner<'_>, attributes: &[Attribute]) -> TokenStream {
    let kept = attributes.iter().filter(|attribute| {
        let path = attribute.path();
        model.options.schemars.is_some() && (path.is_ident("doc") || path.is_ident("schemars"))
    });
    quote!(#(#kept)*)
}

pub fn on_field(model: &Owner<'_>, field: &Field) -> Option<TokenStream> {
    model.options.schemars.as_ref()?;
    let (docs, owner) = (docs(&field.attributes), serde::owner(model));
    let transform = field.measure.as_ref().and_then(|measure| {
        let position = position(measure);
        if !measure.shape.is_converted() {
            return Some(quote!(__m::schema::constrain::<#owner, #position>));
        }
        let default = serde::fallback(model, field)?;
        Some(quote!(__m::schema::with_default::<#owner, #position>(#default)))
    });
    let transform = transform.map(|transform| quote!(#[schemars(transform = #transform)]));
    let old_keys = field.measure.as_ref().filter(|_| serde::legacy::are_read(model, field)).map(|measure| {
        let (position, is_required) = (position(measure), serde::is_required(model, field, measure));
        quote!(#[schemars(transform = __m::schema::note_old_keys::<#owner, #position>(#is_required))])
    });
    let own = field.attributes.iter().filter(|attribute| attribute.path().is_ident("schemars"));
    Some(quote!(#(#docs)* #transform #old_keys #(#own)*))
}

pub fn schema(model: &Owner<'_>) -> Option<TokenStream> {
    model.options.schemars.as_ref()?;
    let stand_in = serde::loaded_type(model);
    let of_stand_in = quote!(<#stand_in as __m::schemars::JsonSchema>);
    let items = quote! {
        fn inline_schema() -> __m::bool { #of_stand_in::inline_schema() }
        fn schema_name() -> __m::schema::Name { #of_stand_in::schema_name() }
        fn schema_id() -> __m::schema::Name { #of_stand_in::schema_id() }
        fn json_schema(generator: &mut __m::schemars::SchemaGenerator) -> __m::schemars::Schema {
            __m::schema::with_old_keys(#of_stand_in::json_schema(generator))
        }
    };
    let bound = quote!(#stand_in: __m::schemars::JsonSchema);
    Some(implement(model, Some(quote!(__m::schemars::JsonSchema)), Some(bound), items))
}
