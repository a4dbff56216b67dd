//! The derive macro of `measure-rs`. Depend on that package, which documents it.
//!
//! It works in four stages. `attr` turns tokens into options, `model` turns options and types into
//! what each field is, `check` finds what contradicts, and `expand`, which cannot fail, writes the
//! code. Mistakes are collected on the way, so that all of them are reported together.

mod attr;
mod check;
mod expand;
mod mistakes;
mod model;
mod tokens;

use syn::DeriveInput;

use crate::mistakes::Mistakes;

/// Turns the fields that are marked `#[measure]` into descriptors.
#[proc_macro_derive(Measured, attributes(measure, serde, schemars))]
pub fn derive_measured(input: proc_macro::TokenStream) -> proc_macro::TokenStream {
    let input = syn::parse_macro_input!(input as DeriveInput);
    let mistakes = Mistakes::default();
    let Some(mut model) = model::TypeModel::new(&input, &mistakes) else {
        let mistakes = mistakes.into_tokens();
        return quote::quote!(const _: () = { #mistakes };).into();
    };
    check::all(&mut model, &mistakes);
    expand::all(&model, mistakes).into()
}
