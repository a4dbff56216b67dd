//! A field's `default`.

use measure_core::__private::literals;
use measure_core::units::NANOSECONDS;
use proc_macro2::{Literal, TokenStream};
use quote::{ToTokens, quote, quote_spanned};

use super::{Expansion, text, types};
use crate::model::{Amount, AmountValue, DefaultValue, LeafType, PrimitiveType, Shape};
use crate::tokens;

/// A closure that gives the default as the field's own type.
pub fn initial(this: &Expansion<'_>) -> Option<TokenStream> {
    let stored = stored(this, this.measure.default.as_ref()?, &this.measure.shape);
    // Clippy objects to `Ok(…?)` even in a derive's output.
    Some(quote!(|| { let __stored = #stored; __m::Ok(__stored) }))
}

fn stored(this: &Expansion<'_>, initial: &DefaultValue, shape: &Shape) -> TokenStream {
    let inner = |initial| stored(this, initial, shape.inner().unwrap_or(shape));
    match initial {
        DefaultValue::Standard => {
            quote_spanned!(tokens::ours_at(tokens::start(&this.field.ty))=> __m::Default::default())
        }
        DefaultValue::Text(text) => {
            quote_spanned!(tokens::ours_at(tokens::start(text))=> __m::From::from(#text))
        }
        DefaultValue::Expression(expression) if shape.is_converted() => {
            from_value(this, shape, expression)
        }
        DefaultValue::Expression(expression) => expression.clone(),
        DefaultValue::Amount(amount) => from_amount(this, shape, amount),
        DefaultValue::Infinity { is_negative, .. } => {
            let number = if *is_negative { quote!(NEG_INFINITY) } else { quote!(INFINITY) };
            let (spec, codec) = (&this.spec, types::codec(this, shape));
            quote!(__m::infinity::<#codec, _>(#spec, __m::f64::#number)?)
        }
        DefaultValue::Whole(literal) => whole(shape, literal),
        DefaultValue::Via(value) => {
            let (codec, value) = (types::codec(this, shape), inner(value));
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
        DefaultValue::Unknown => quote!(__m::no_field()?),
    }
}

/// Converts what a setter would take.
fn from_value(this: &Expansion<'_>, shape: &Shape, value: &TokenStream) -> TokenStream {
    let (spec, codec) = (&this.spec, types::codec(this, shape));
    quote!(__m::store::<#codec, _>(#spec, #value)?)
}

fn from_amount(this: &Expansion<'_>, shape: &Shape, amount: &Amount) -> TokenStream {
    let leaf = shape.leaf().1;
    let quantity = types::quantity(shape);
    let literal = |number: TokenStream, unit: TokenStream| {
        from_value(this, shape, &quote!(__m::literals::value::<#quantity>(#number, #unit)?))
    };
    if let Some(counted) = counted(leaf, &quantity, amount) {
        return counted;
    }
    match (amount.value, leaf.primitive(), amount.number(leaf)) {
        (AmountValue::Quantity(given), ..) => {
            text::quantity(&amount.text().unwrap_or_default(), given, shape, literal)
        }
        (.., Some(number)) if matches!(leaf, LeafType::OwnUnit { .. }) => {
            literal(types::float(number), quote!(__m::Unit::<#quantity>::BASE.to_any()))
        }
        (_, Some(PrimitiveType::Float), Some(number)) => types::float(number),
        (AmountValue::Float(number), Some(PrimitiveType::Integer { .. }), _) => {
            let (minus, whole) = (
                (number.round() < 0.0).then(|| quote!(-)),
                Literal::u128_unsuffixed(number.abs().round() as u128),
            );
            quote!(#minus #whole)
        }
        (_, None, _) if tokens::is_plain_integer(&amount.tokens) => whole(shape, &amount.tokens),
        _ => amount.tokens.clone(),
    }
}

fn whole(shape: &Shape, literal: &TokenStream) -> TokenStream {
    let ty = shape.leaf().0;
    quote!(__m::whole::<#ty>(#literal))
}

/// The value of text that has more digits than an `f64` keeps, for a field that keeps them.
fn counted(leaf: &LeafType, quantity: &impl ToTokens, amount: &Amount) -> Option<TokenStream> {
    let text = amount.text()?;
    let count = |unit| Some(literals::long_count(&text, unit)?.to_string());
    if let LeafType::OwnUnit { is_duration: true, .. } = leaf {
        let count = Literal::u128_unsuffixed(count(NANOSECONDS.to_any())?.parse().ok()?);
        return Some(quote!(__m::literals::nanoseconds::<#quantity>(#count)?));
    }
    let Some(PrimitiveType::Integer { .. }) = leaf.primitive() else { return None };
    count(*leaf.unit()?)?.parse().ok()
}
