//! `Serialize`, `Deserialize` and `JsonSchema`.
//!
//! The derives of serde and schemars do the work, each on a `stand_in` for the type that has the
//! user's attributes. So those attributes mean just what their own crates say.
//!
//! `serialize`, `deserialize` and `schema` write the three impls. They share the modules that
//! follow them here, and none imports another.

mod deserialize;
mod schema;
mod serialize;

mod form;

mod bounds;

mod stand_in;

mod scope;

mod file;

use proc_macro2::TokenStream;
use quote::quote;

use self::file::Filed;
use super::{Expansion, implement, marker, spec, spec_name, types};
use crate::model::TypeModel;

/// Each of the three impls that the options ask for.
pub fn impls(
    model: &TypeModel<'_>,
    fields: &[Expansion<'_>],
    has_mistakes: bool,
) -> Option<TokenStream> {
    let options = Some(&model.options).filter(|options| options.has_serde())?;
    let Some(file) = model.file.as_ref().filter(|_| !has_mistakes) else {
        return Some(placeholders(model));
    };
    let this = &Filed { model, file };
    let impls = [
        options.is_written().then(|| serialize::serialize(this)),
        options.is_read().then(|| deserialize::deserialize(this)),
        options.schemars.as_ref().map(|_| schema::schema(this)),
    ];
    let alias = scope::alias(model);
    let fields = fields.iter().map(has_field);
    Some(quote!(#alias #(#fields)* #(#impls)*))
}

/// The impl by which the stand-in's types name a field.
fn has_field(this: &Expansion<'_>) -> TokenStream {
    let Expansion { model, measure, .. } = this;
    let (codec, ty) = (types::codec(this, &measure.shape), spec::spec_type(this));
    let (name, index, marker) = (spec_name(measure), measure.index, marker(measure));
    let items = quote! {
        type Codec = #codec;
        type Spec = #ty;
        const SPEC: #ty = Self::#name;
        const INDEX: __m::usize = #index;
    };
    implement(model, Some(quote!(__m::wire::Has<#marker>)), None, items)
}

/// Impls that do nothing, for a type that will not compile. With them its users add no errors.
fn placeholders(model: &TypeModel<'_>) -> TokenStream {
    let serialize = model.options.is_written().then(|| {
        let items = quote! {
            fn serialize<__S: __m::serde::Serializer>(&self, _: __S) -> __m::Result<__S::Ok, __S::Error> { loop {} }
        };
        implement(model, Some(quote!(__m::serde::Serialize)), None, items)
    });
    let deserialize = model.options.is_read().then(|| {
        let generics = scope::with_de(model.generics);
        let ((with_de, _, _), (_, arguments, predicates)) =
            (generics.split_for_impl(), model.generics.split_for_impl());
        let name = &model.name;
        quote!(impl #with_de __m::serde::Deserialize<'de> for #name #arguments #predicates {
            fn deserialize<__D: __m::serde::Deserializer<'de>>(_: __D) -> __m::Result<Self, __D::Error> { loop {} }
        })
    });
    let schema = model.options.schemars.as_ref().map(|_| {
        let items = quote! {
            fn schema_name() -> __m::schema::SchemaName { loop {} }
            fn json_schema(_: &mut __m::schemars::SchemaGenerator) -> __m::schemars::Schema { loop {} }
        };
        implement(model, Some(quote!(__m::schemars::JsonSchema)), None, items)
    });
    quote!(#serialize #deserialize #schema)
}
