//! Generates the closure that produces a field's `default`, for its [spec
//! constant](mod@super::spec).
//!
//! For a field with `unit = "mm"`, `default = 20` is already in the stored unit, while
//! `default = "2 in"` is converted as a setter would convert it:
//!
//! ```text
//! || Ok(20.0)
//!
//! || Ok(__m::store::<InUnit<f64, Length>, _>(
//!     &Self::__MEASURE_FIELD_0,
//!     __m::literals::value::<Length>(2.0, __m::decode_unit(b"…"))?,
//! )?)
//! ```
//!
//! `__m` is measure-core's module for generated code.

use measure_core::__private::literals;
use measure_core::units::NANOSECONDS;
use proc_macro2::{Literal, TokenStream};
use quote::{ToTokens, quote, quote_spanned};

use super::{FieldContext, text, types};
use crate::model::{Amount, AmountValue, DefaultValue, LeafType, PrimitiveType, Shape};
use crate::tokens;

/// Generates the closure, if the field has a `default`. It returns the field's declared type.
pub fn closure(cx: &FieldContext<'_>) -> Option<TokenStream> {
    let stored = stored_value(cx, cx.measure.default.as_ref()?, &cx.measure.shape);
    // A default of the wrong type is reported at this variable, so it gets the default's span.
    let written = cx.measure.options.default.as_ref().and_then(|given| given.value.as_ref());
    let variable = tokens::ident("__stored", tokens::first_span(written));
    // The `let` is there because Clippy warns about `Ok(…?)` even in a derive's output.
    Some(quote!(|| { let #variable = #stored; __m::Ok(#variable) }))
}

/// Generates the expression for a default, or for the part of one that has this `shape`.
fn stored_value(cx: &FieldContext<'_>, default: &DefaultValue, shape: &Shape) -> TokenStream {
    let inner = |default| stored_value(cx, default, shape.inner().unwrap_or(shape));
    match default {
        DefaultValue::FromTrait => {
            quote_spanned!(tokens::generated_span(tokens::first_span(&cx.field.ty))=> __m::Default::default())
        }
        DefaultValue::Text(text) => {
            quote_spanned!(tokens::generated_span(tokens::first_span(text))=> __m::From::from(#text))
        }
        DefaultValue::Expression(expression) if shape.has_unit_or_via() => {
            from_value(cx, shape, expression)
        }
        DefaultValue::Expression(expression) => expression.clone(),
        DefaultValue::Amount(amount) => from_amount(cx, shape, amount),
        DefaultValue::Infinity { is_negative, .. } => {
            let number = if *is_negative { quote!(NEG_INFINITY) } else { quote!(INFINITY) };
            let (spec, codec) = (&cx.spec, types::codec(cx, shape));
            quote!(__m::infinity::<#codec, _>(#spec, __m::f64::#number)?)
        }
        DefaultValue::Integer(literal) => from_integer(shape, literal),
        // `back` converts the `via` type to the type that the field stores.
        DefaultValue::Via(value) => {
            let (codec, value) = (types::codec(cx, shape), inner(value));
            quote!(<#codec>::back(#value)?)
        }
        DefaultValue::Some(value) => {
            let value = inner(value);
            quote!(__m::Some(#value))
        }
        DefaultValue::List(entries, count) => {
            let (entries, count) =
                (entries.iter().map(inner), count.as_ref().map(|count| quote!(; #count)));
            let constructor = matches!(shape, Shape::Vec(_)).then(|| quote!(__m::vec!));
            quote!(#constructor [#(#entries),* #count])
        }
        // The default has a mistake, so this never runs. It is an expression that fits any type.
        DefaultValue::Unknown => quote!(__m::no_field()?),
    }
}

/// Generates the conversion of `value`, which is anything that a setter takes, to the stored type.
fn from_value(cx: &FieldContext<'_>, shape: &Shape, value: &TokenStream) -> TokenStream {
    let (spec, codec) = (&cx.spec, types::codec(cx, shape));
    quote!(__m::store::<#codec, _>(#spec, #value)?)
}

/// Generates the expression for a number or a quantity.
fn from_amount(cx: &FieldContext<'_>, shape: &Shape, amount: &Amount) -> TokenStream {
    let leaf = shape.leaf().1;
    let quantity = types::quantity(shape);
    let literal = |number: TokenStream, unit: TokenStream| {
        from_value(cx, shape, &quote!(__m::literals::value::<#quantity>(#number, #unit)?))
    };
    if let Some(exact_value) = exact_value(leaf, &quantity, amount) {
        return exact_value;
    }
    match (amount.value, leaf.primitive(), amount.number(leaf)) {
        (AmountValue::Quantity(given), ..) => {
            text::quantity(&amount.text().unwrap_or_default(), given, shape, literal)
        }
        // A plain `0`, on a quantity type that the derive does not recognize.
        (.., Some(number)) if matches!(leaf, LeafType::OwnUnit { .. }) => {
            literal(types::float(number), quote!(__m::Unit::<#quantity>::BASE.to_any()))
        }
        (_, Some(PrimitiveType::Float), Some(number)) => types::float(number),
        // The check stage has refused a fraction unless the field has `round`.
        (AmountValue::Float(number), Some(PrimitiveType::Integer { .. }), _) => {
            let (minus, whole) = (
                (number.round() < 0.0).then(|| quote!(-)),
                Literal::u128_unsuffixed(number.abs().round() as u128),
            );
            quote!(#minus #whole)
        }
        (_, None, _) if tokens::is_plain_integer(&amount.tokens) => {
            from_integer(shape, &amount.tokens)
        }
        _ => amount.tokens.clone(),
    }
}

/// Generates the conversion of an integer literal to a type that may be an integer or a float.
fn from_integer(shape: &Shape, literal: &TokenStream) -> TokenStream {
    let ty = shape.leaf().0;
    quote!(__m::from_integer_literal::<#ty>(#literal))
}

/// Generates the exact value of text such as `"9007199254740993 B"`, for an integer or a
/// `Duration`. Returns `None` unless the text comes to a whole number that an `f64` might round.
fn exact_value(leaf: &LeafType, quantity: &impl ToTokens, amount: &Amount) -> Option<TokenStream> {
    let text = amount.text()?;
    let count = |unit| Some(literals::long_count(&text, unit)?.to_string());
    if let LeafType::OwnUnit { is_duration: true, .. } = leaf {
        let count = Literal::u128_unsuffixed(count(NANOSECONDS.to_any())?.parse().ok()?);
        return Some(quote!(__m::literals::nanoseconds::<#quantity>(#count)?));
    }
    let Some(PrimitiveType::Integer { .. }) = leaf.primitive() else { return None };
    count(*leaf.unit()?)?.parse().ok()
}
