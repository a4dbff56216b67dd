//! The types that a field's shape gives.

use proc_macro2::{Literal, TokenStream};
use quote::{ToTokens, quote, quote_spanned};

use super::{Expansion, conversion};
use crate::mistakes::Mistakes;
use crate::model::{FieldModel, Hasher, LeafType, MapShape, MeasuredField, Shape};
use crate::tokens;

/// The containers of `shape`, around another innermost type.
pub fn around(shape: &Shape, leaf: &TokenStream) -> TokenStream {
    container(shape, shape.inner().map_or(leaf.clone(), |inner| around(inner, leaf)))
}

/// The outermost container of `shape`, if it is seen, around `inner`.
fn container(shape: &Shape, inner: impl ToTokens) -> TokenStream {
    match shape {
        Shape::Maybe(_) => quote!(__m::Option<#inner>),
        Shape::Array(_, len) => quote!([#inner; #len]),
        Shape::Vec(_) => quote!(__m::Vec<#inner>),
        Shape::Boxed(_) => quote!(__m::Box<#inner>),
        // What a map holds is nested, and so is seen as it is stored.
        Shape::Map(_, map) => map.ty.to_token_stream(),
        Shape::Via(..) | Shape::Leaf(..) => quote!(#inner),
    }
}

/// The type that has this shape.
pub fn stored(shape: &Shape) -> TokenStream {
    match shape {
        Shape::Via(_, via) => via.own.to_token_stream(),
        Shape::Leaf(ty, _) => ty.to_token_stream(),
        _ => container(shape, shape.inner().map(stored)),
    }
}

/// What descriptors, handles, checks and hooks see.
pub fn value(field: &FieldModel, measure: &MeasuredField) -> TokenStream {
    match measure.shape.leaf() {
        (_, LeafType::InUnit { .. }) | (syn::Type::Verbatim(_), _) => {
            around(&measure.shape, &quantity(&measure.shape))
        }
        (ty, _) if measure.shape.has_via() => around(&measure.shape, &quote!(#ty)),
        _ => field.ty.to_token_stream(),
    }
}

/// The innermost type, as it is seen.
pub fn quantity(shape: &Shape) -> TokenStream {
    match shape.leaf() {
        (_, LeafType::InUnit { quantity, .. }) => quantity.clone(),
        (ty, _) => ty.to_token_stream(),
    }
}

/// The codec, which is at the type's span so that an unmet bound is reported there.
pub fn codec(this: &Expansion<'_>, shape: &Shape) -> TokenStream {
    let inner = shape.inner().map(|inner| codec(this, inner));
    let at = tokens::start(shape.leaf().0);
    match shape {
        Shape::Maybe(_) => quote_spanned!(at=> __m::Maybe<#inner>),
        Shape::Array(_, len) => {
            // At the user's span, braces that a literal does not need would bring a warning.
            let len = quote!({ #len });
            quote_spanned!(at=> __m::List<__m::Array<#len>, #inner>)
        }
        Shape::Vec(_) => quote_spanned!(at=> __m::List<__m::Vector, #inner>),
        Shape::Boxed(_) => quote_spanned!(at=> __m::Boxed<#inner>),
        Shape::Map(_, map) => {
            let MapShape { ty, key, hasher } = &**map;
            let has_default = match hasher {
                Hasher::Known { has_default } => quote!(#has_default),
                Hasher::Named(hasher) => quote!({ __m::Probe::<#hasher>::DEFAULT.is_some() }),
            };
            quote_spanned!(at=> __m::Map<#ty, #key, #inner, #has_default>)
        }
        Shape::Via(_, via) => {
            let (own, converter) = (&via.own, conversion::converter(this, via));
            let has_own_form = conversion::has_own_binary_form(this, via);
            quote_spanned!(tokens::start(own)=> __m::Via<#own, #inner, #converter, #has_own_form>)
        }
        Shape::Leaf(ty, LeafType::InUnit { quantity, .. }) => {
            quote_spanned!(at=> __m::InUnit<#ty, #quantity>)
        }
        Shape::Leaf(ty, LeafType::OwnUnit { .. }) => quote_spanned!(at=> __m::OwnUnit<#ty>),
        Shape::Leaf(ty, LeafType::Number(_)) => quote_spanned!(at=> __m::Numeric<#ty>),
        Shape::Leaf(ty, LeafType::Nested) => quote_spanned!(at=> __m::Nested<#ty>),
        Shape::Leaf(_, LeafType::Flag) => quote_spanned!(at=> __m::Boolean),
        Shape::Leaf(ty, LeafType::String | LeafType::Copied | LeafType::Other) => {
            quote_spanned!(at=> __m::Other<#ty>)
        }
    }
}

/// What a setter or a constructor takes. A plain type is taken as it is, so that it can be coerced.
pub fn argument(measure: &MeasuredField, value: &TokenStream) -> TokenStream {
    match (measure.is_mistaken, measure.shape.has_unit()) {
        (true, _) => Mistakes::unknown_type(),
        (false, true) => quote!(impl __m::IntoValue<#value>),
        (false, false) => value.clone(),
    }
}

/// A float's literal, with the fewest digits that give it.
pub fn float(number: f64) -> TokenStream {
    let (minus, magnitude) =
        ((number < 0.0).then(|| quote!(-)), Literal::f64_unsuffixed(number.abs()));
    quote!(#minus #magnitude)
}
