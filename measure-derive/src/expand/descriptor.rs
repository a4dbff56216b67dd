//! Generates a struct field's descriptor `X`, which stands for the field on any instance, and
//! `x_mut()`, which returns a handle to the field of one instance.
//!
//! ```text
//! const WIDTH: Field<Self, Length> = __m::descriptor(Self::width, |_| &Self::__MEASURE_FIELD_0);
//!
//! fn width_mut(&mut self) -> BoundMut<'_, Field<Self, Length>> {
//!     __m::bind_mut(Self::WIDTH, self)
//! }
//! ```
//!
//! If a write needs no conversion, check or hook, the handle is just `__m::place(&mut self.x)`.
//!
//! `__m` is measure-core's module for generated code, and `__MEASURE_FIELD_0` is the [constant that
//! describes the field](mod@super::spec).

use proc_macro2::TokenStream;
use quote::quote;

use super::{FieldContext, getter};
use crate::model::Getter;

/// The descriptor's type. Its third argument is the getter's signature, which can be left out if
/// the getter returns by value.
fn descriptor_type(
    FieldContext { model, field, measure, value, returned, .. }: &FieldContext<'_>,
) -> TokenStream {
    match model.getter(field, measure) {
        Getter::Value => quote!(__m::Field<Self, #value>),
        _ => quote!(__m::Field<Self, #value, fn(&Self) -> #returned>),
    }
}

/// Generates the descriptor. With `accessors = false` it has a closure in place of the getter.
pub fn constant(cx: &FieldContext<'_>) -> TokenStream {
    let (names, spec, ty) = (&cx.measure.names, &cx.spec, descriptor_type(cx));
    let docs_and_vis = cx.docs_and_vis(&format!(
        " The descriptor of `{}`, which gives access to that field on any instance.",
        names.text
    ));
    let (name, getter) = (&names.descriptor, &names.getter);
    let getter = match cx.has_accessors {
        true => quote!(Self::#getter),
        false => {
            let (body, returned) = (getter::body(cx, &quote!(__owner)), &cx.returned);
            quote!(__m::identity::<fn(&Self) -> #returned>(|__owner| { #body }))
        }
    };
    quote!(#docs_and_vis const #name: #ty = __m::descriptor(#getter, |_| #spec);)
}

/// Generates `x_mut()`, or nothing for a read-only field.
pub fn handle(cx: &FieldContext<'_>) -> TokenStream {
    let FieldContext { model, field, measure, value, .. } = cx;
    if field.is_readonly() {
        return TokenStream::new();
    }
    let (name, descriptor, member) =
        (&measure.names.handle, &measure.names.descriptor, field.member());
    let docs_and_vis = cx.docs_and_vis(&format!(
        " Returns a handle that reads and writes `{}`, and runs its checks and hooks.",
        measure.names.text
    ));
    let (returned, body) = if model.handle_needs_descriptor(field, measure) {
        let ty = descriptor_type(cx);
        (quote!(__m::BoundMut<'_, #ty>), quote!(__m::bind_mut(Self::#descriptor, self)))
    } else {
        (quote!(__m::Unguarded<'_, #value>), quote!(__m::place(&mut self.#member)))
    };
    quote!(#[inline] #docs_and_vis fn #name(&mut self) -> #returned { #body })
}
