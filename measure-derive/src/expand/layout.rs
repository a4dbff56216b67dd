//! Generates the impls that list a type's fields, on which all access by name is built.
//!
//! ```text
//! impl HasFields for Tube {
//!     const FIELDS: &'static [FieldInfo] = &[…];     // info.rs
//! }
//!
//! impl VisitFields for Tube {
//!     fn build(…) -> Result<Self, Error> { … }       // constructors.rs
//!
//!     fn index_of(variant: usize, name: &str) -> Option<usize> {
//!         match name { "width" => Some(0), _ => None }
//!     }
//!
//!     fn visit<V: Visitor<Self>>(index: usize, visitor: V) -> Result<V::Output, Error> {
//!         match index { 0 => visitor.visit(&Self::__MEASURE_FIELD_0), _ => __m::no_field() }
//!     }
//! }
//!
//! impl Measured for Tube {}
//! ```
//!
//! `__m` is measure-core's module for generated code, and `__MEASURE_FIELD_0` is the [constant that
//! describes the field](mod@super::spec).

use proc_macro2::{Literal, TokenStream};
use quote::quote;
use syn::ext::IdentExt;

use super::{FieldContext, constructors, impl_block, info, optional, spec, variant_path};
use crate::model::TypeModel;

/// Generates the impls of `HasFields`, `VisitFields` and `Measured`.
pub fn layout(model: &TypeModel<'_>, fields: &[FieldContext<'_>]) -> TokenStream {
    let has_assertions = fields.iter().any(|field| info::has_assertions(field.measure));
    // An info has a `match`, or a user's expression that may have one, only if it has assertions.
    // (A `parser` is in a `const` block of its own.)
    let infos = fields.iter().map(|field| info::info(field, !has_assertions));
    let index = |field: &FieldContext<'_>| Literal::usize_unsuffixed(field.measure.index);
    let by_name = fields.iter().filter(|field| !field.measure.lacks_usable_name).map(|field| {
        let (name, aliases, index) =
            (&field.measure.names.text, &field.measure.options.aliases, index(field));
        let key = field.measure.key.iter().filter(|_| field.measure.is_key_a_lookup_name);
        let variant = Literal::usize_unsuffixed(field.field.variant);
        let guard = model.is_enum.then(|| quote!(if variant == #variant));
        quote!(#name #(| #aliases)* #(| #key)* #guard => __m::Some(#index),)
    });
    let by_index = fields.iter().map(|field| {
        let (index, spec) = (index(field), &field.spec);
        quote!(#index => visitor.visit(#spec),)
    });
    let check = model.options.check.as_ref().map(|check| {
        let closure = spec::check_closure(&check.value, &quote!(fn(&Self) -> _));
        quote!(const CHECK: __m::Check<Self> = __m::Some(#closure);)
    });
    // Tells a type that contains this one not to validate it again after deserializing.
    let checks_on_load = model.options.has_deserialize().then(|| {
        quote!(
            const CHECKS_ON_LOAD: __m::bool = true;
        )
    });
    let (build, variants) = (constructors::build(model), variants(model));
    // When `index_of` and `visit` are both inlined, the optimizer merges their matches into one. In
    // a debug build, forced inlining would only make the stack frames larger.
    let inline = quote!(#[cfg_attr(debug_assertions, inline)] #[cfg_attr(not(debug_assertions), inline(always))]);
    let items = quote! {
        #checks_on_load
        #build

        #inline
        fn index_of(variant: __m::usize, name: &__m::str) -> __m::Option<__m::usize> {
            match name { #(#by_name)* _ => __m::None }
        }

        #inline
        fn visit<'__a, __V: __m::Visitor<'__a, Self>>(index: __m::usize, visitor: __V) -> __m::Result<__V::Output, __m::Error> where Self: '__a {
            match index { #(#by_index)* _ => __m::no_field() }
        }
    };
    let constants =
        quote!(const FIELDS: &'static [__m::FieldInfo] = &[#(#infos),*]; #check #variants);
    let has_fields = impl_block(model, Some(quote!(__m::HasFields)), None, constants);
    let visit_fields = impl_block(model, Some(quote!(__m::VisitFields)), None, items);
    let measured = impl_block(model, Some(quote!(__m::Measured)), None, TokenStream::new());
    // Using `FIELDS` in a constant makes the compiler evaluate it, which runs the assertions in it.
    // For a generic type they run only when the type is first used.
    let name = &model.name;
    let assertions = (model.generics.params.is_empty() && has_assertions)
        .then(|| quote!(const _: &[__m::FieldInfo] = <#name as __m::HasFields>::FIELDS;));
    quote!(#has_fields #visit_fields #measured #assertions)
}

/// Generates the items of `HasFields` that only an enum has: `VARIANTS` and `variant()`.
fn variants(model: &TypeModel<'_>) -> Option<TokenStream> {
    let infos = model.variants.iter().filter_map(|variant| {
        let (name, doc) = (variant.name.as_ref()?.unraw().to_string(), info::doc(variant.attributes));
        // A variant's fields are a run in `FIELDS`, after those of the earlier variants.
        let count_where = |test: fn(&usize, &usize) -> bool| {
            model.measured().filter(|(field, _)| test(&field.variant, &variant.index)).count()
        };
        let (first, count, has_no_fields) = (count_where(usize::lt), count_where(usize::eq), variant.declared.is_empty());
        let (names, [tag, content]) = (&variant.keys, [model.tag.as_ref(), model.content.as_ref()].map(optional));
        let keys = match names.is_empty() {
            true => quote!(__m::VariantKeys::NONE),
            false => quote!(__m::VariantKeys { names: &[#(#names),*], tag: #tag, content: #content }),
        };
        Some(quote!(__m::variant_info((#name, #doc), #keys, <Self as __m::HasFields>::FIELDS, (#first, #count), #has_no_fields)))
    });
    let arms = model.variants.iter().map(|variant| {
        let (path, number) =
            (variant_path(model, variant.index), Literal::usize_unsuffixed(variant.index));
        quote!(#path { .. } => #number)
    });
    model.is_enum.then(|| {
        quote! {
            const VARIANTS: &'static [__m::VariantInfo] = &[#(#infos),*];

            #[inline]
            fn variant(&self) -> __m::usize { match *self { #(#arms),* } }
        }
    })
}
