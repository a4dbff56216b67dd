//! Generates the impls of `Serialize`, `Deserialize` and `JsonSchema`.
//!
//! Each impl delegates to a *proxy type*: a hidden copy of the user's type that has the user's
//! `#[serde(…)]` attributes, and on which serde's or schemars' own derive is put. So those
//! attributes mean exactly what their crates document. In a proxy type, a field that has
//! `#[measure]` may get another type or more attributes, so that it goes through measure-core.
//!
//! [`serialize`], [`deserialize`] and [`schema`] each generate one impl, and do not import each
//! other. The other modules are shared. This file adds the impl that lets a proxy type refer to a
//! field by its [`marker`], an empty type such as `__Field0`:
//!
//! ```text
//! impl wire::HasField<__Field0> for Tube {
//!     type Codec = InUnit<f64, Length>;
//!     type Spec = FieldSpec<Self, InUnit<f64, Length>>;
//!     const SPEC: Self::Spec = Self::__MEASURE_FIELD_0;
//!     const INDEX: usize = 0;
//! }
//! ```

mod bounds;
mod context;
mod deserialize;
mod form;
mod proxy;
mod schema;
mod scope;
mod serialize;

use proc_macro2::TokenStream;
use quote::quote;

use self::context::SerdeContext;
use super::{FieldContext, impl_block, marker, spec, spec_name, types};
use crate::model::TypeModel;

/// Generates the impls that the type's options ask for, or [`placeholders`] after any mistake.
pub fn impls(
    model: &TypeModel<'_>,
    fields: &[FieldContext<'_>],
    has_mistakes: bool,
) -> Option<TokenStream> {
    let options = Some(&model.options).filter(|options| options.has_serde())?;
    let Some(serde_model) = model.serde_model.as_ref().filter(|_| !has_mistakes) else {
        return Some(placeholders(model));
    };
    let cx = &SerdeContext { model, serde_model };
    let impls = [
        options.has_serialize().then(|| serialize::serialize(cx)),
        options.has_deserialize().then(|| deserialize::deserialize(cx)),
        options.schemars.as_ref().map(|_| schema::schema(cx)),
    ];
    let alias = scope::alias(model);
    let fields = fields.iter().map(has_field);
    Some(quote!(#alias #(#fields)* #(#impls)*))
}

/// Generates the `HasField` impl for one marked field.
fn has_field(cx: &FieldContext<'_>) -> TokenStream {
    let FieldContext { model, measure, .. } = cx;
    let (codec, ty) = (types::codec(cx, &measure.shape), spec::spec_type(cx));
    let (name, index, marker) = (spec_name(measure), measure.index, marker(measure));
    let items = quote! {
        type Codec = #codec;
        type Spec = #ty;
        const SPEC: #ty = Self::#name;
        const INDEX: __m::usize = #index;
    };
    impl_block(model, Some(quote!(__m::wire::HasField<#marker>)), None, items)
}

/// Generates impls with dummy bodies, for a type that already has a compile error. They keep code
/// that needs the traits from adding more errors.
fn placeholders(model: &TypeModel<'_>) -> TokenStream {
    let serialize = model.options.has_serialize().then(|| {
        let items = quote! {
            fn serialize<__S: __m::serde::Serializer>(&self, _: __S) -> __m::Result<__S::Ok, __S::Error> { loop {} }
        };
        impl_block(model, Some(quote!(__m::serde::Serialize)), None, items)
    });
    let deserialize = model.options.has_deserialize().then(|| {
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
        impl_block(model, Some(quote!(__m::schemars::JsonSchema)), None, items)
    });
    quote!(#serialize #deserialize #schema)
}
