//! `x()` and `x_in(unit)`.

use proc_macro2::TokenStream;
use quote::quote;

use super::{Expansion, types};
use crate::model::{Getter, MeasuredField, Shape};

/// What `x()` returns.
pub fn returned(getter: Getter, measure: &MeasuredField, value: &TokenStream) -> TokenStream {
    let shape = measure.shape.seen();
    let seen = || shape.inner().map(|entry| types::around(entry, &types::quantity(shape)));
    match (getter, shape) {
        (Getter::Reference, _) => quote!(&#value),
        (Getter::Str, _) => quote!(&__m::str),
        (Getter::OptionalStr, _) => quote!(__m::Option<&__m::str>),
        (Getter::ArrayEntries, Shape::Array(_, len)) => {
            let seen = seen();
            quote!(__m::array::IntoIter<#seen, { #len }>)
        }
        (Getter::VecEntries, shape) => {
            let (stored, seen) = (shape.inner().map(types::stored), seen());
            quote!(__m::QuantityEntries<'_, #stored, #seen>)
        }
        (Getter::OwnedEntries, _) => {
            let seen = seen();
            quote!(__m::vec::IntoIter<#seen>)
        }
        (Getter::Value | Getter::ArrayEntries, _) => value.clone(),
    }
}

pub fn getter(this: &Expansion<'_>) -> TokenStream {
    let Expansion { measure, returned, .. } = this;
    let (heading, name) =
        (this.heading(&format!(" Reads `{}`.", measure.names.text)), &measure.names.getter);
    let body = body(this, &quote!(self));
    quote!(#[inline] #heading fn #name(&self) -> #returned { #body })
}

/// The code that reads the field of the struct `owner`.
pub fn body(this: &Expansion<'_>, owner: &TokenStream) -> TokenStream {
    let Expansion { measure, spec, .. } = this;
    let member = this.field.member();
    let has_hook = measure.options.on_get.is_some() || measure.options.with.is_some();
    let announce = has_hook.then(|| quote!(__m::run_on_get(#spec, #owner);));
    match this.model.getter(this.field, measure) {
        Getter::Value => quote!(__m::get(#spec, #owner)),
        Getter::ArrayEntries | Getter::OwnedEntries => {
            quote!(__m::IntoIterator::into_iter(__m::get(#spec, #owner)))
        }
        Getter::Reference | Getter::Str => quote!(#announce &#owner.#member),
        Getter::OptionalStr => quote!(#announce __m::Option::as_deref(&#owner.#member)),
        Getter::VecEntries => {
            let index = measure.index;
            let codec = measure.shape.inner().map(|entry| types::codec(this, entry));
            quote!(#announce __m::entries::<Self, #index, #codec>(&#owner.#member))
        }
    }
}

pub fn in_unit(this: &Expansion<'_>) -> TokenStream {
    let Expansion { measure, spec, .. } = this;
    if !measure.shape.has_unit() {
        return TokenStream::new();
    }
    let (heading, name) = (
        this.heading(&format!(" Reads `{}` in `unit`.", measure.names.text)),
        &measure.names.in_unit,
    );
    let (quantity, numbers) =
        (types::quantity(&measure.shape), types::around(&measure.shape, &quote!(__m::f64)));
    quote! {
        #[inline(always)]
        #heading fn #name(&self, unit: impl __m::UnitOf<__m::KindOf<#quantity>>) -> #numbers {
            __m::get_in(#spec, self, unit)
        }
    }
}
