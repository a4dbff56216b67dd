//! Generates `parse_x(text)` for a field with the `parse` option, for use as clap's `value_parser`.
//!
//! ```text
//! fn parse_width(text: &str) -> Result<f64, Error> {
//!     __m::parse(&Self::__MEASURE_FIELD_0, text, 0, |stored| Some(stored))
//! }
//! ```
//!
//! `__m` is measure-core's module for generated code, and `__MEASURE_FIELD_0` is the [constant that
//! describes the field](mod@super::spec).

use proc_macro2::TokenStream;
use quote::quote;

use super::{FieldContext, types};
use crate::model::Shape;

/// Generates `parse_x`, or nothing if the field does not have the option.
pub fn parser(cx: &FieldContext<'_>) -> TokenStream {
    let FieldContext { measure, spec, .. } = cx;
    if measure.options.parse.is_none() {
        return TokenStream::new();
    }
    // clap parses an `Option` or a `Vec` one element at a time, but the field's checks expect a
    // whole value. So for a `Vec<f64>`, `__m::parse` validates a list of one, and `element` takes
    // the `f64` out again. `lists` counts the `Vec`s. An array is parsed as a whole.
    let (mut shape, mut lists, mut element) = (&measure.shape, 0_usize, quote!(__m::Some(stored)));
    while let Shape::Option(inner) | Shape::Vec(inner) = shape {
        lists += usize::from(matches!(shape, Shape::Vec(_)));
        element = quote!(__m::first(#element));
        shape = inner;
    }
    let what = if lists > 0 { "one entry of" } else { "a value for" };
    let summary =
        format!(" Parses `text` as {what} `{}`, and runs that field's checks.", measure.names.text);
    let (docs_and_vis, name, ty) =
        (cx.docs_and_vis(&summary), &measure.names.parser, types::stored(shape));
    quote! {
        #docs_and_vis fn #name(text: &__m::str) -> __m::Result<#ty, __m::Error> {
            __m::parse(#spec, text, #lists, |stored| #element)
        }
    }
}
