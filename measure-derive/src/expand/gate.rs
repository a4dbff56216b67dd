//! The aliases through which an unsuitable type gives one error.

use proc_macro2::TokenStream;
use quote::quote;

use super::Expansion;
use crate::model::GateAlias;

pub fn aliases(this: &Expansion<'_>) -> TokenStream {
    // rustdoc shows what a private alias stands for.
    let alias = |GateAlias { alias, ty, requirement, other }: &GateAlias| {
        quote! {
            #[cfg(doc)]
            type #alias = #ty;
            #[cfg(not(doc))]
            type #alias = <[(); __m::#requirement::<#ty, #other>()] as __m::Gate<#ty>>::Passed;
        }
    };
    this.measure.gates.iter().map(alias).collect()
}
