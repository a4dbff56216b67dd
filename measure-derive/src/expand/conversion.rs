//! Generates the conversion for a field with `via = T`, between the type that it stores and `T`, as
//! which it is read, written and checked.
//!
//! A plain `via = u32` needs only a type argument that tells measure-core to use `Into` and
//! `TryFrom`. For `#[measure(via = u32, into = count, from = Ticks)] ticks: Ticks` there is also an
//! impl:
//!
//! ```text
//! impl HasFunctions<__Field0, Ticks, u32> for Timer {
//!     fn to_via(stored: &Ticks) -> u32 { count(stored) }
//!     fn from_via(via: u32) -> Result<Ticks, Error> { Produces::<Ticks>::into_result(Ticks(via)) }
//! }
//! ```
//!
//! `__Field0` is an empty type that stands for the field, so that each field can have such an impl.

use proc_macro2::TokenStream;
use quote::{quote, quote_spanned};

use super::spec::{call, span_of};
use super::{FieldContext, impl_block, marker};
use crate::model::ViaShape;

/// The type in measure-core that does the conversion. The argument of `ByTraits` says whether the
/// error of `TryFrom` is known to implement `Display`, which is what `Probe::SHOW` tests.
pub fn converter(cx: &FieldContext<'_>, via: &ViaShape) -> TokenStream {
    let (ViaShape { stored, acts_as, .. }, marker) = (via, marker(cx.measure));
    match via {
        ViaShape { has_user_functions: true, .. } => quote!(__m::ByFunctions<Self, #marker>),
        ViaShape { is_concrete: true, .. } => {
            quote!(__m::ByTraits<{ __m::Probe::<<#stored as __m::TryFrom<#acts_as>>::Error>::SHOW.is_some() }>)
        }
        // A const argument cannot depend on a generic parameter.
        _ => quote!(__m::ByTraits<false>),
    }
}

/// Generates a constant `bool`: whether binary formats use the serde impls of the stored type, and
/// not those of the `via` type. That is so if the struct or enum has the option `compact` and those
/// impls exist. A generic type cannot be tested for them, and is assumed to have them.
pub fn is_binary_as_stored(cx: &FieldContext<'_>, via: &ViaShape) -> TokenStream {
    let (options, stored) = (&cx.model.options, &via.stored);
    if options.compact.is_none() || !via.is_concrete {
        let is_compact = options.compact.is_some();
        return quote!(#is_compact);
    }
    let directions = [
        (options.has_serialize(), quote!(SERIALIZES)),
        (options.has_deserialize(), quote!(DESERIALIZES)),
    ];
    let needed = directions.into_iter().filter(|(is_on, _)| *is_on).map(|(_, constant)| constant);
    quote!({ true #(&& __m::Probe::<#stored>::#needed)* })
}

/// Generates the impl that calls the user's `into` and `from`, if the field has them.
pub fn functions(cx: &FieldContext<'_>) -> Option<TokenStream> {
    let (options, marker) = (&cx.measure.options, marker(cx.measure));
    let ViaShape { stored, acts_as, .. } = cx.measure.shape.via()?;
    let (into, from) = (&options.into.as_ref()?.value, &options.from.as_ref()?.value);
    let to_via = call(into, &["__stored"], &quote!(fn(&#stored) -> #acts_as));
    let from_via = call(from, &["__via"], &quote!(fn(#acts_as) -> _));
    let from_via = quote_spanned!(span_of(from)=> __m::Produces::<#stored>::into_result(#from_via));
    let items = quote! {
        fn to_via(__stored: &#stored) -> #acts_as { #to_via }
        fn from_via(__via: #acts_as) -> __m::Result<#stored, __m::Error> { #from_via }
    };
    Some(impl_block(
        cx.model,
        Some(quote!(__m::HasFunctions<#marker, #stored, #acts_as>)),
        None,
        items,
    ))
}
