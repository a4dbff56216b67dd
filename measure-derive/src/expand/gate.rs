//! Declares the [`GateAlias`]es, through which an unsuitable field type gives only one error.
//!
//! For `#[measure(unit = "mm")] width: Id`:
//!
//! ```text
//! type __Gate0x0 = <[(); __m::require_number::<Id>()] as Gate<Id>>::Passed;
//! ```
//!
//! If `Id` is a number, the length is 0 and the alias is `Id`. If not, the length is an error, and
//! the compiler says nothing more about code that uses the alias.
//!
//! `__m` is measure-core's module for generated code.

use proc_macro2::TokenStream;
use quote::quote;

use super::FieldContext;
use crate::model::GateAlias;

/// Declares the aliases of one field.
pub fn aliases(cx: &FieldContext<'_>) -> TokenStream {
    // rustdoc shows what a private alias stands for, so under rustdoc that is just the type.
    let alias = |GateAlias { alias, ty, function, via_type }: &GateAlias| {
        quote! {
            #[cfg(doc)]
            type #alias = #ty;
            #[cfg(not(doc))]
            type #alias = <[(); __m::#function::<#ty, #via_type>()] as __m::Gate<#ty>>::Passed;
        }
    };
    cx.measure.gates.iter().map(alias).collect()
}
