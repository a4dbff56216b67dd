//! `X` and `x_mut()`.

use proc_macro2::TokenStream;
use quote::quote;

use super::{Expansion, getter};
use crate::model::Getter;

fn descriptor_type(
    Expansion { model, field, measure, value, returned, .. }: &Expansion<'_>,
) -> TokenStream {
    match model.getter(field, measure) {
        Getter::Value => quote!(__m::Field<Self, #value>),
        _ => quote!(__m::Field<Self, #value, fn(&Self) -> #returned>),
    }
}

pub fn constant(this: &Expansion<'_>) -> TokenStream {
    let (names, spec, ty) = (&this.measure.names, &this.spec, descriptor_type(this));
    let heading = this.heading(&format!(" The descriptor of `{}`.", names.text));
    let (name, getter) = (&names.descriptor, &names.getter);
    let getter = match this.has_accessors {
        true => quote!(Self::#getter),
        false => {
            let (body, returned) = (getter::body(this, &quote!(__owner)), &this.returned);
            quote!(__m::identity::<fn(&Self) -> #returned>(|__owner| { #body }))
        }
    };
    quote!(#heading const #name: #ty = __m::descriptor(#getter, |_| #spec);)
}

pub fn handle(this: &Expansion<'_>) -> TokenStream {
    let Expansion { model, field, measure, value, .. } = this;
    if field.is_readonly() {
        return TokenStream::new();
    }
    let (name, descriptor, member) =
        (&measure.names.handle, &measure.names.descriptor, field.member());
    let heading = this.heading(&format!(" A handle on `{}`.", measure.names.text));
    let (returned, body) = if model.is_guarded(field, measure) {
        let ty = descriptor_type(this);
        (quote!(__m::BoundMut<'_, #ty>), quote!(__m::bind_mut(Self::#descriptor, self)))
    } else {
        (quote!(__m::Unguarded<'_, #value>), quote!(__m::place(&mut self.#member)))
    };
    quote!(#[inline] #heading fn #name(&mut self) -> #returned { #body })
}
