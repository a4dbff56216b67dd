//! How a `via` field is converted to the type that it acts as, and back.

use proc_macro2::TokenStream;
use quote::{quote, quote_spanned};

use super::spec::{at, call};
use super::{Expansion, implement, marker};
use crate::model::ViaShape;

/// The type that converts.
pub fn converter(this: &Expansion<'_>, via: &ViaShape) -> TokenStream {
    let (ViaShape { own, other, .. }, marker) = (via, marker(this.measure));
    match via {
        ViaShape { has_functions: true, .. } => quote!(__m::ByFunctions<Self, #marker>),
        ViaShape { is_concrete: true, .. } => {
            quote!(__m::ByTraits<{ __m::Probe::<<#own as __m::TryFrom<#other>>::Error>::SHOW.is_some() }>)
        }
        // A constant in a type cannot depend on a parameter.
        _ => quote!(__m::ByTraits<false>),
    }
}

/// Whether a binary format gets the field by its own type's serde impls. In a `compact` type it
/// does if there are such impls, which is taken for granted of a generic type.
pub fn has_own_binary_form(this: &Expansion<'_>, via: &ViaShape) -> TokenStream {
    let (options, own) = (&this.model.options, &via.own);
    if options.compact.is_none() || !via.is_concrete {
        let is_compact = options.compact.is_some();
        return quote!(#is_compact);
    }
    let halves =
        [(options.is_written(), quote!(SERIALIZES)), (options.is_read(), quote!(DESERIALIZES))];
    let needed = halves.into_iter().filter(|(is_on, _)| *is_on).map(|(_, constant)| constant);
    quote!({ true #(&& __m::Probe::<#own>::#needed)* })
}

/// The impl that calls `into` and `from`.
pub fn functions(this: &Expansion<'_>) -> Option<TokenStream> {
    let (options, marker) = (&this.measure.options, marker(this.measure));
    let ViaShape { own, other, .. } = this.measure.shape.via()?;
    let (into, from) = (&options.into.as_ref()?.value, &options.from.as_ref()?.value);
    let there = call(into, &["__own"], &quote!(fn(&#own) -> #other));
    let back = call(from, &["__via"], &quote!(fn(#other) -> _));
    let back = quote_spanned!(at(from)=> __m::Produces::<#own>::produced(#back));
    let items = quote! {
        fn to_via(__own: &#own) -> #other { #there }
        fn from_via(__via: #other) -> __m::Result<#own, __m::Error> { #back }
    };
    Some(implement(this.model, Some(quote!(__m::HasFunctions<#marker, #own, #other>)), None, items))
}
