//! The alias through which an unsuitable type gives one error.

use proc_macro2::TokenStream;
use quote::quote;

use super::Expansion;
use crate::model::Gate;

pub fn alias(this: &Expansion<'_>) -> Option<TokenStream> {
    let Gate { alias, ty, requirement } = this.measure.gate.as_ref()?;
    // rustdoc shows what a private alias stands for.
    Some(quote! {
        #[cfg(doc)]
        type #alias = #ty;
        #[cfg(not(doc))]
        type #alias = <[(); __m::#requirement::<#ty>()] as __m::Gate<#ty>>::Passed;
    })
}
