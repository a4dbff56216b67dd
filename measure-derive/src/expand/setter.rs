//! Generates the setter of a struct's field.
//!
//! ```text
//! fn set_width(&mut self, value: impl IntoValue<Length>) -> Result<(), Error> {
//!     __m::set(&Self::__MEASURE_FIELD_0, self, value)
//! }
//! ```
//!
//! If nothing can refuse a value, the setter returns `()` and calls `__m::set_infallible`.
//!
//! `__m` is measure-core's module for generated code, and `__MEASURE_FIELD_0` is the [constant that
//! describes the field](mod@super::spec).

use proc_macro2::TokenStream;
use quote::quote;

use super::{FieldContext, types};
use crate::mistakes::Mistakes;
use crate::model::MeasuredField;

/// The first sentence of the docs of `set_x`.
pub fn summary(measure: &MeasuredField) -> String {
    let name = &measure.names.text;
    match measure.shape.has_unit() && !measure.shape.has_list() {
        true => format!(" Sets `{name}` to a quantity, or to a `(number, unit)` pair."),
        false => format!(" Sets `{name}`."),
    }
}

/// Generates `set_x`, or nothing for a read-only field.
pub fn setter(cx: &FieldContext<'_>) -> TokenStream {
    let FieldContext { model, field, measure, spec, value, .. } = cx;
    if field.is_readonly() {
        return TokenStream::new();
    }
    let (error_docs, returned, function) = if measure.has_mistake {
        let unknown = Mistakes::unknown_type();
        ("", quote!(-> #unknown), quote!(set))
    } else if model.setter_may_refuse(field, measure) {
        (
            " Returns an error and changes nothing if the value is refused.",
            quote!(-> __m::Result<(), __m::Error>),
            quote!(set),
        )
    } else {
        ("", quote!(), quote!(set_infallible))
    };
    let docs_and_vis = cx.docs_and_vis(&(summary(measure) + error_docs));
    let (name, argument) = (&measure.names.setter, types::argument(measure, value));
    // A unit conversion is optimized away only if the setter is inlined where the unit is known. A
    // setter with checks is too large to force that at every call.
    let is_small = measure.shape.has_unit() && !model.setter_may_refuse(field, measure);
    let inline = if is_small { quote!(#[inline(always)]) } else { quote!(#[inline]) };
    quote!(#inline #docs_and_vis fn #name(&mut self, value: #argument) #returned { __m::#function(#spec, self, value) })
}
