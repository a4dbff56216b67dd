//! Generates the `where` predicates of `Serialize` and `Deserialize`, by the rules of serde's
//! derive.
//!
//! serde's derive is put on a [proxy type](super::proxy), a copy of the user's type in which a
//! field with `#[measure]` may have another type. So serde cannot infer the predicates itself. For
//! `struct Pair<'a, T> { value: T, name: &'a str }`:
//!
//! ```text
//! T: Serialize,                     // for Serialize
//! T: Deserialize<'de>, 'de: 'a,     // for Deserialize
//! ```

use std::collections::BTreeSet;

use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, quote};
use serde_derive_internals::{attr, ungroup};
use syn::{GenericArgument, Lifetime, PathArguments, Type, WherePredicate};

use super::context::{SerdeContext, SerdeField};

/// Generates the predicates of the `Serialize` impl. A converted field, which is one with a unit,
/// `via` or `infinite`, adds none here or for `Deserialize`, because measure-core handles it.
pub fn serialize(cx: &SerdeContext<'_>) -> TokenStream {
    let variant = |field: SerdeField<'_>| cx.variant_attrs(field.field.variant);
    let needs_bound = |field: &SerdeField<'_>| {
        !field.attrs.skip_serializing()
            && field.attrs.serialize_with().is_none()
            && field.attrs.ser_bound().is_none()
            && field.converted().is_none()
            && variant(*field).is_none_or(|it| !it.skip_serializing() && it.ser_bound().is_none())
    };
    let stated = user_predicates(cx, attr::Field::ser_bound, attr::Variant::ser_bound);
    let rest = match cx.serde_model.container.ser_bound() {
        Some(predicates) => quote!(#(#predicates,)*),
        None => inferred(cx, needs_bound, &quote!(__m::serde::Serialize)),
    };
    quote!(#stated #rest)
}

/// Generates the predicates of the `Deserialize` impl.
pub fn deserialize(cx: &SerdeContext<'_>) -> TokenStream {
    let variant = |field: SerdeField<'_>| cx.variant_attrs(field.field.variant);
    let needs_bound = |field: &SerdeField<'_>| {
        field.is_read()
            && field.attrs.deserialize_with().is_none()
            && field.attrs.de_bound().is_none()
            && field.converted().is_none()
            && variant(*field).is_none_or(|variant| variant.de_bound().is_none())
    };
    let needs_default =
        |field: &SerdeField<'_>| matches!(field.attrs.default(), attr::Default::Default);
    let stated = user_predicates(cx, attr::Field::de_bound, attr::Variant::de_bound);
    let rest = match cx.serde_model.container.de_bound() {
        Some(predicates) => quote!(#(#predicates,)*),
        None => {
            let read = inferred(cx, needs_bound, &quote!(__m::serde::Deserialize<'de>));
            let (of_struct, defaults) =
                (struct_default(cx), inferred(cx, needs_default, &quote!(__m::Default)));
            quote!(#of_struct #read #defaults)
        }
    };
    let borrowed: BTreeSet<&Lifetime> = cx
        .fields()
        .filter(|it| it.is_read())
        .flat_map(|it| it.attrs.borrowed_lifetimes())
        .collect();
    let borrowed = borrowed.into_iter();
    quote!(#stated #rest #('de: #borrowed,)*)
}

/// Generates `Self: Default` for a generic struct that has `#[serde(default)]`.
fn struct_default(cx: &SerdeContext<'_>) -> Option<TokenStream> {
    let is_needed = matches!(cx.serde_model.container.default(), attr::Default::Default);
    (is_needed && !cx.model.generics.params.is_empty()).then(|| quote!(Self: __m::Default,))
}

/// The predicates that the user wrote in `#[serde(bound = "…")]` on fields and variants.
fn user_predicates(
    cx: &SerdeContext<'_>,
    of_field: fn(&attr::Field) -> Option<&[WherePredicate]>,
    of_variant: fn(&attr::Variant) -> Option<&[WherePredicate]>,
) -> TokenStream {
    let of_fields = cx.serde_model.fields.iter().filter_map(of_field);
    let predicates =
        of_fields.chain(cx.serde_model.variants.iter().filter_map(of_variant)).flatten();
    quote!(#(#predicates,)*)
}

/// Generates `T: bound` for each type parameter `T` that occurs in a field for which `needs_bound`
/// is true. A field whose type is an associated type, such as `T::Item`, gets `T::Item: bound`.
fn inferred(
    cx: &SerdeContext<'_>,
    needs_bound: impl Fn(&SerdeField<'_>) -> bool,
    bound: &TokenStream,
) -> TokenStream {
    let parameters = || cx.model.generics.type_params().map(|parameter| &parameter.ident);
    let types: Vec<_> =
        cx.fields().filter(needs_bound).map(|field| ungroup(&field.field.ty)).collect();
    let is_associated = |ty: &&&Type| {
        matches!(ty, Type::Path(ty) if ty.path.segments.len() > 1
            && parameters().any(|name| ty.path.segments[0].ident == *name))
    };
    let used = parameters().filter(|name| types.iter().any(|ty| uses_parameter(ty, name)));
    let associated = types.iter().filter(is_associated).map(ToTokens::to_token_stream);
    let bounded = used.map(ToTokens::to_token_stream).chain(associated);
    quote!(#(#bounded: #bound,)*)
}

/// Whether the type parameter `name` occurs in `ty`, outside any `PhantomData`.
fn uses_parameter(ty: &Type, name: &Ident) -> bool {
    match ty {
        Type::Array(syn::TypeArray { elem, .. })
        | Type::Group(syn::TypeGroup { elem, .. })
        | Type::Paren(syn::TypeParen { elem, .. })
        | Type::Reference(syn::TypeReference { elem, .. })
        | Type::Slice(syn::TypeSlice { elem, .. }) => uses_parameter(elem, name),
        Type::Tuple(tuple) => tuple.elems.iter().any(|ty| uses_parameter(ty, name)),
        Type::Path(ty) if ty.path.segments.last().is_some_and(|it| it.ident == "PhantomData") => {
            false
        }
        Type::Path(ty) => {
            let mut arguments =
                ty.path.segments.iter().flat_map(|segment| match &segment.arguments {
                    PathArguments::AngleBracketed(list) => list.args.iter().collect(),
                    _ => Vec::new(),
                });
            ty.path.is_ident(name)
                || ty.qself.as_ref().is_some_and(|qself| uses_parameter(&qself.ty, name))
                || arguments
                    .any(|it| matches!(it, GenericArgument::Type(ty) if uses_parameter(ty, name)))
        }
        Type::Macro(_) => false,
        other => crate::tokens::mentions(other, name),
    }
}
