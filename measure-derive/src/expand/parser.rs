//! `parse_x(text)`.

use proc_macro2::TokenStream;
use quote::quote;

use super::{Expansion, types};
use crate::model::Shape;

pub fn parser(this: &Expansion<'_>) -> TokenStream {
    let Expansion { measure, spec, .. } = this;
    if measure.options.parse.is_none() {
        return TokenStream::new();
    }
    // A command line gives an `Option` or a `Vec` one element at a time, and an array whole.
    let (mut shape, mut lists, mut element) = (&measure.shape, 0_usize, quote!(__m::Some(stored)));
    while let Shape::Maybe(inner) | Shape::Vec(inner) = shape {
        lists += usize::from(matches!(shape, Shape::Vec(_)));
        element = quote!(__m::first(#element));
        shape = inner;
    }
    let summary = format!(" Reads text for `{}`, and runs the field's checks.", measure.names.text);
    let (heading, name, ty) = (this.heading(&summary), &measure.names.parser, types::stored(shape));
    quote! {
        #heading fn #name(text: &__m::str) -> __m::Result<#ty, __m::Error> {
            __m::parse(#spec, text, #lists, |stored| #element)
        }
    }
}
