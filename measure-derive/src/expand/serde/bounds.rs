//! The `where` predicates of `Serialize` and `Deserialize`, by the rules of serde's derive.
//!
//! A stand-in's marked fields have types of ours, so serde could not work them out from that.

use std::collections::BTreeSet;

use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, quote};
use serde_derive_internals::{attr, ungroup};
use syn::{GenericArgument, Lifetime, PathArguments, Type, WherePredicate};

use super::file::{Filed, FiledField};

pub fn serialize(this: &Filed<'_>) -> TokenStream {
    let variant = |field: FiledField<'_>| this.attrs_of(field.field.variant);
    let needs_bound = |field: &FiledField<'_>| {
        !field.attrs.skip_serializing()
            && field.attrs.serialize_with().is_none()
            && field.attrs.ser_bound().is_none()
            && field.converted().is_none()
            && variant(*field).is_none_or(|it| !it.skip_serializing() && it.ser_bound().is_none())
    };
    let stated = stated(this, attr::Field::ser_bound, attr::Variant::ser_bound);
    let rest = match this.file.container.ser_bound() {
        Some(predicates) => quote!(#(#predicates,)*),
        None => inferred(this, needs_bound, &quote!(__m::serde::Serialize)),
    };
    quote!(#stated #rest)
}

pub fn deserialize(this: &Filed<'_>) -> TokenStream {
    let variant = |field: FiledField<'_>| this.attrs_of(field.field.variant);
    let needs_bound = |field: &FiledField<'_>| {
        field.is_read()
            && field.attrs.deserialize_with().is_none()
            && field.attrs.de_bound().is_none()
            && field.converted().is_none()
            && variant(*field).is_none_or(|variant| variant.de_bound().is_none())
    };
    let needs_default =
        |field: &FiledField<'_>| matches!(field.attrs.default(), attr::Default::Default);
    let stated = stated(this, attr::Field::de_bound, attr::Variant::de_bound);
    let rest = match this.file.container.de_bound() {
        Some(predicates) => quote!(#(#predicates,)*),
        None => {
            let read = inferred(this, needs_bound, &quote!(__m::serde::Deserialize<'de>));
            let (whole, defaults) =
                (whole_default(this), inferred(this, needs_default, &quote!(__m::Default)));
            quote!(#whole #read #defaults)
        }
    };
    let borrowed: BTreeSet<&Lifetime> = this
        .fields()
        .filter(|it| it.is_read())
        .flat_map(|it| it.attrs.borrowed_lifetimes())
        .collect();
    let borrowed = borrowed.into_iter();
    quote!(#stated #rest #('de: #borrowed,)*)
}

/// `Self: Default`, for a generic struct with `#[serde(default)]`.
fn whole_default(this: &Filed<'_>) -> Option<TokenStream> {
    let is_needed = matches!(this.file.container.default(), attr::Default::Default);
    (is_needed && !this.model.generics.params.is_empty()).then(|| quote!(Self: __m::Default,))
}

/// The predicates in the `bound`s of the fields and the variants.
fn stated(
    this: &Filed<'_>,
    of_field: fn(&attr::Field) -> Option<&[WherePredicate]>,
    of_variant: fn(&attr::Variant) -> Option<&[WherePredicate]>,
) -> TokenStream {
    let of_fields = this.file.fields.iter().filter_map(of_field);
    let predicates = of_fields.chain(this.file.variants.iter().filter_map(of_variant)).flatten();
    quote!(#(#predicates,)*)
}

/// `bound` on each type parameter that is in the type of a field that needs it, and on each such
/// type that is an associated type of a parameter.
fn inferred(
    this: &Filed<'_>,
    needs_bound: impl Fn(&FiledField<'_>) -> bool,
    bound: &TokenStream,
) -> TokenStream {
    let parameters = || this.model.generics.type_params().map(|parameter| &parameter.ident);
    let types: Vec<_> =
        this.fields().filter(needs_bound).map(|field| ungroup(&field.field.ty)).collect();
    let is_associated = |ty: &&&Type| {
        matches!(ty, Type::Path(ty) if ty.path.segments.len() > 1
            && parameters().any(|name| ty.path.segments[0].ident == *name))
    };
    let held = parameters().filter(|name| types.iter().any(|ty| holds(ty, name)));
    let associated = types.iter().filter(is_associated).map(ToTokens::to_token_stream);
    let bounded = held.map(ToTokens::to_token_stream).chain(associated);
    quote!(#(#bounded: #bound,)*)
}

/// Whether `ty` has the type parameter `name` in it, outside any `PhantomData`.
fn holds(ty: &Type, name: &Ident) -> bool {
    match ty {
        Type::Array(syn::TypeArray { elem, .. })
        | Type::Group(syn::TypeGroup { elem, .. })
        | Type::Paren(syn::TypeParen { elem, .. })
        | Type::Reference(syn::TypeReference { elem, .. })
        | Type::Slice(syn::TypeSlice { elem, .. }) => holds(elem, name),
        Type::Tuple(tuple) => tuple.elems.iter().any(|ty| holds(ty, name)),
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
                || ty.qself.as_ref().is_some_and(|qself| holds(&qself.ty, name))
                || arguments.any(|it| matches!(it, GenericArgument::Type(ty) if holds(ty, name)))
        }
        Type::Macro(_) => false,
        other => crate::tokens::mentions(other, name),
    }
}
