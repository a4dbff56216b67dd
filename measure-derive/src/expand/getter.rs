//! Generates the getters of a struct's field: `x()` and, if it has a unit, `x_in(unit)`.
//!
//! ```text
//! fn width(&self) -> Length {
//!     __m::get(&Self::__MEASURE_FIELD_0, self)
//! }
//!
//! fn width_in(&self, unit: impl UnitOf<KindOf<Length>>) -> f64 {
//!     __m::get_in(&Self::__MEASURE_FIELD_0, self, unit)
//! }
//! ```
//!
//! A getter that returns a reference borrows the field directly: `&self.label`.
//!
//! `__m` is measure-core's module for generated code, and `__MEASURE_FIELD_0` is the [constant that
//! describes the field](mod@super::spec).

use proc_macro2::TokenStream;
use quote::quote;

use super::{FieldContext, types};
use crate::model::{Getter, MeasuredField, Shape};

/// The return type of `x()`. `value` is the field's [value type](types::value), such as `Length`
/// for an `f64` with `unit = "mm"`.
pub fn returned(getter: Getter, measure: &MeasuredField, value: &TokenStream) -> TokenStream {
    let shape = measure.shape.without_via();
    let entry_type = || shape.inner().map(|entry| types::with_leaf(entry, &types::quantity(shape)));
    match (getter, shape) {
        (Getter::Reference, _) => quote!(&#value),
        (Getter::Str, _) => quote!(&__m::str),
        (Getter::OptionalStr, _) => quote!(__m::Option<&__m::str>),
        (Getter::ArrayEntries, Shape::Array(_, len)) => {
            let entry_type = entry_type();
            quote!(__m::array::IntoIter<#entry_type, { #len }>)
        }
        (Getter::VecEntries, shape) => {
            let (stored, entry_type) = (shape.inner().map(types::stored), entry_type());
            quote!(__m::QuantityEntries<'_, #stored, #entry_type>)
        }
        (Getter::OwnedEntries, _) => {
            let entry_type = entry_type();
            quote!(__m::vec::IntoIter<#entry_type>)
        }
        (Getter::Value | Getter::ArrayEntries, _) => value.clone(),
    }
}

/// The first sentence of the docs of `x()`, without its period.
pub fn summary(getter: Getter, measure: &MeasuredField) -> String {
    let name = &measure.names.text;
    match getter {
        Getter::ArrayEntries | Getter::VecEntries | Getter::OwnedEntries => {
            format!(" Returns an iterator over the entries of `{name}`")
        }
        _ => format!(" Returns the value of `{name}`"),
    }
}

/// The first sentence of the docs of `x_in(unit)`, without its period.
pub fn in_unit_summary(measure: &MeasuredField) -> String {
    let numbers = if measure.shape.has_list() { "numbers" } else { "a number" };
    format!(" Returns `{}` as {numbers} in the given `unit`", measure.names.text)
}

/// Generates `x()`.
pub fn getter(cx: &FieldContext<'_>) -> TokenStream {
    let FieldContext { measure, returned, .. } = cx;
    let summary = summary(cx.model.getter(cx.field, measure), measure);
    let (docs_and_vis, name) = (cx.docs_and_vis(&format!("{summary}.")), &measure.names.getter);
    let body = body(cx, &quote!(self));
    quote!(#[inline] #docs_and_vis fn #name(&self) -> #returned { #body })
}

/// Generates the body of `x()`. `owner` is the expression for the struct, such as `self`.
pub fn body(cx: &FieldContext<'_>, owner: &TokenStream) -> TokenStream {
    let FieldContext { measure, spec, .. } = cx;
    let member = cx.field.member();
    // `__m::get` calls the field's `with` and `on_get` itself. A getter that borrows has to do so
    // first.
    let has_hook = measure.options.on_get.is_some() || measure.options.with.is_some();
    let run_hooks = has_hook.then(|| quote!(__m::run_on_get(#spec, #owner);));
    match cx.model.getter(cx.field, measure) {
        Getter::Value => quote!(__m::get(#spec, #owner)),
        Getter::ArrayEntries | Getter::OwnedEntries => {
            quote!(__m::IntoIterator::into_iter(__m::get(#spec, #owner)))
        }
        Getter::Reference | Getter::Str => quote!(#run_hooks &#owner.#member),
        Getter::OptionalStr => quote!(#run_hooks __m::Option::as_deref(&#owner.#member)),
        Getter::VecEntries => {
            let index = measure.index;
            let codec = measure.shape.inner().map(|entry| types::codec(cx, entry));
            quote!(#run_hooks __m::entries::<Self, #index, #codec>(&#owner.#member))
        }
    }
}

/// Generates `x_in(unit)`, or nothing for a field with no unit.
pub fn in_unit(cx: &FieldContext<'_>) -> TokenStream {
    let FieldContext { measure, spec, .. } = cx;
    if !measure.shape.has_unit() {
        return TokenStream::new();
    }
    let (docs_and_vis, name) =
        (cx.docs_and_vis(&format!("{}.", in_unit_summary(measure))), &measure.names.in_unit);
    let (quantity, numbers) =
        (types::quantity(&measure.shape), types::with_leaf(&measure.shape, &quote!(__m::f64)));
    quote! {
        #[inline(always)]
        #docs_and_vis fn #name(&self, unit: impl __m::UnitOf<__m::KindOf<#quantity>>) -> #numbers {
            __m::get_in(#spec, self, unit)
        }
    }
}
