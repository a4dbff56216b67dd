//! Generates the types that follow from a field's [`Shape`].
//!
//! For `#[measure(unit = "mm")] marks: Vec<f32>`:
//!
//! ```text
//! stored     Vec<f32>
//! value      Vec<Length>
//! quantity   Length
//! argument   impl IntoValue<Vec<Length>>
//! codec      List<Vector, InUnit<f32, Length>>
//! ```

use proc_macro2::{Literal, TokenStream};
use quote::{ToTokens, quote, quote_spanned};

use super::{FieldContext, conversion};
use crate::mistakes::Mistakes;
use crate::model::{FieldModel, Hasher, LeafType, MapShape, MeasuredField, Shape};
use crate::tokens;

/// The type of `shape` with `leaf` as its innermost type: `Vec<Length>` for the shape of `Vec<f32>`
/// and the leaf `Length`. For `via = T`, the containers of `T` are used.
pub fn with_leaf(shape: &Shape, leaf: &TokenStream) -> TokenStream {
    container(shape, shape.inner().map_or(leaf.clone(), |inner| with_leaf(inner, leaf)))
}

/// Wraps `inner` in the outermost container of `shape`. A `via` layer or a leaf adds nothing.
fn container(shape: &Shape, inner: impl ToTokens) -> TokenStream {
    match shape {
        Shape::Option(_) => quote!(__m::Option<#inner>),
        Shape::Array(_, len) => quote!([#inner; #len]),
        Shape::Vec(_) => quote!(__m::Vec<#inner>),
        Shape::Boxed(_) => quote!(__m::Box<#inner>),
        // A map's values are `nested`, so they are never converted and its type does not change.
        Shape::Map(_, map) => map.ty.to_token_stream(),
        Shape::Via(..) | Shape::Leaf(..) => quote!(#inner),
    }
}

/// The type that is stored in the field, or in the part of it that has this `shape`.
pub fn stored(shape: &Shape) -> TokenStream {
    match shape {
        Shape::Via(_, via) => via.stored.to_token_stream(),
        Shape::Leaf(ty, _) => ty.to_token_stream(),
        _ => container(shape, shape.inner().map(stored)),
    }
}

/// The type in which the field is read, written and checked. It is the declared type, but with a
/// quantity in place of a number that has a `unit`, and with `T` in place of a type that has `via =
/// T`.
pub fn value(field: &FieldModel, measure: &MeasuredField) -> TokenStream {
    match measure.shape.leaf() {
        // A `Verbatim` type is the placeholder for one that a mistake has left unknown.
        (_, LeafType::InUnit { .. }) | (syn::Type::Verbatim(_), _) => {
            with_leaf(&measure.shape, &quantity(&measure.shape))
        }
        (ty, _) if measure.shape.has_via() => with_leaf(&measure.shape, &quote!(#ty)),
        _ => field.ty.to_token_stream(),
    }
}

/// The innermost type of the [`value`] type, which is the quantity type if the field has a unit.
pub fn quantity(shape: &Shape) -> TokenStream {
    match shape.leaf() {
        (_, LeafType::InUnit { quantity, .. }) => quantity.clone(),
        (ty, _) => ty.to_token_stream(),
    }
}

/// The field's codec: the type whose `Codec` impl, in measure-core, stores, loads, validates,
/// parses and prints the field. It has the span of the field's type, so that an unmet trait bound
/// is reported there.
pub fn codec(cx: &FieldContext<'_>, shape: &Shape) -> TokenStream {
    let inner = shape.inner().map(|inner| codec(cx, inner));
    let at = tokens::first_span(shape.leaf().0);
    match shape {
        Shape::Option(_) => quote_spanned!(at=> __m::Maybe<#inner>),
        Shape::Array(_, len) => {
            // The braces keep the macro's span. With the user's, `{ 2 }` would trigger
            // `unused_braces`.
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
            let (stored, converter) = (&via.stored, conversion::converter(cx, via));
            let is_binary_as_stored = conversion::is_binary_as_stored(cx, via);
            quote_spanned!(tokens::first_span(stored)=> __m::Via<#stored, #inner, #converter, #is_binary_as_stored>)
        }
        Shape::Leaf(ty, LeafType::InUnit { quantity, .. }) => {
            quote_spanned!(at=> __m::InUnit<#ty, #quantity>)
        }
        Shape::Leaf(ty, LeafType::OwnUnit { .. }) => quote_spanned!(at=> __m::OwnUnit<#ty>),
        Shape::Leaf(ty, LeafType::Number(_)) => quote_spanned!(at=> __m::Numeric<#ty>),
        Shape::Leaf(ty, LeafType::Nested) => quote_spanned!(at=> __m::Nested<#ty>),
        Shape::Leaf(_, LeafType::Bool) => quote_spanned!(at=> __m::Boolean),
        Shape::Leaf(ty, LeafType::String | LeafType::Copied | LeafType::Other) => {
            quote_spanned!(at=> __m::Other<#ty>)
        }
    }
}

/// The parameter type of a setter or of `new`. Without a unit it is `value` itself, and not an
/// `impl Trait`, so that arguments can coerce to it.
pub fn argument(measure: &MeasuredField, value: &TokenStream) -> TokenStream {
    match (measure.has_mistake, measure.shape.has_unit()) {
        (true, _) => Mistakes::unknown_type(),
        (false, true) => quote!(impl __m::IntoValue<#value>),
        (false, false) => value.clone(),
    }
}

/// Generates a float literal, with the fewest digits that round-trip to `number`.
pub fn float(number: f64) -> TokenStream {
    let (minus, magnitude) =
        ((number < 0.0).then(|| quote!(-)), Literal::f64_unsuffixed(number.abs()));
    quote!(#minus #magnitude)
}
