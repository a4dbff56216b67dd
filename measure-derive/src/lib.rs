//! The derive macro of `measure-rs`. Depend on that package, which documents it.
//!
//! The macro has four stages:
//!
//! 1. `attr` parses the tokens of `#[measure(…)]` into options.
//! 2. `model` combines each field's options with its type. It calls `attr`, and parses text such as
//!    `unit = "mm"` and `max = "5 cm"` with measure-core's own parser.
//! 3. `check` reports options that conflict, and leaves the model in a state that code can be
//!    generated for. It also adds the parts of the model that need valid options, such as the keys
//!    that serde uses.
//! 4. `expand` generates the code. It reports no errors, but leaves some checks for rustc to make.
//!
//! No stage stops at the first error. Errors are collected in `mistakes` and emitted together, next
//! to the generated code, so that a bad attribute does not also cause a "no method named …" error
//! at each call of an accessor.
//!
//! In these sources a *marked* field is one that has a `#[measure]` attribute, and a *kind* is what
//! a quantity measures, such as length or mass.

mod attr;
mod check;
mod expand;
mod mistakes;
mod model;
mod tokens;

use syn::DeriveInput;

use crate::mistakes::Mistakes;

/// This macro is defined in `measure-derive`. Use it through `measure-rs`, whose docs describe it.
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
