//! Generates a field's `FieldInfo`: its name, docs, unit, bounds and flags, as constant data.
//!
//! ```text
//! InfoBuilder::min(
//!     InfoBuilder::in_unit("width", "Its docs.", &__m::decoded_field_unit::<Length>(b"…")),
//!     StoredLimit::whole(0),
//! )
//! .finish()
//! ```
//!
//! The builder's methods are `const fn`s. They assert what the derive cannot evaluate itself, such
//! as that `min = LOW` is not above `max = HIGH`, so those mistakes are compile errors too.
//!
//! `__m` is measure-core's module for generated code.

use measure_core::__private::literals;
use measure_core::AnyUnit;
use measure_core::units::NANOSECONDS;
use proc_macro2::{TokenStream, TokenTree};
use quote::{ToTokens, quote, quote_spanned};
use syn::{Attribute, LitStr};

use super::{FieldContext, text, types};
use crate::model::{
    Amount, AmountValue, DefaultValue, LeafType, MeasuredField, PrimitiveType, Shape, UnitOption,
    docs,
};
use crate::{attr, tokens};

/// Generates the expression for one field's `FieldInfo`.
///
/// In a constant, `&f()` is `'static` only if the call is sure to run, which rustc assumes up to
/// the first `match` or `if`. After that it has to be `const { &f() }`, which compiles more slowly.
/// All the type's fields share one constant, and `has_no_branch` is whether it is known to have no
/// `match` or `if`.
pub fn info(cx: &FieldContext<'_>, has_no_branch: bool) -> TokenStream {
    let FieldContext { field, measure, spec, .. } = cx;
    let (options, shape) = (&measure.options, &measure.shape);
    let (name, doc) = (&measure.names.text, doc(&field.attributes));
    let (ty, leaf) = shape.leaf();
    let quantity = types::quantity(shape);
    let unit_tokens = options.unit.as_ref().map(|unit| &unit.value);
    let unit_text =
        unit_tokens.and_then(attr::string_literal).map(|text| text.value()).unwrap_or_default();
    // The expression for the unit in the `unit` option.
    let unit = || match leaf {
        LeafType::InUnit { unit: UnitOption::Text(unit), .. } => {
            Some(text::unit(&unit_text, unit, shape, text::unit_constant))
        }
        LeafType::InUnit { unit: UnitOption::Constant(unit), .. } => {
            Some(quote!(__m::Unit::<#quantity>::to_any(#unit)))
        }
        _ => None,
    };
    let first_call = || match unit() {
        Some(unit) => {
            let unit = quote_spanned!(tokens::generated_span(tokens::first_span(unit_tokens))=> __m::field_unit::<#quantity>(#unit));
            quote!(__m::InfoBuilder::in_unit(#name, #doc, const { &#unit }))
        }
        None if shape.has_unit() => quote!(__m::InfoBuilder::of::<#quantity>(#name, #doc)),
        None => quote!(__m::InfoBuilder::new(#name, #doc)),
    };
    let mut info = match leaf {
        // This is the most common case, and one call with no `const` block compiles faster.
        LeafType::InUnit { unit: UnitOption::Text(unit), kind: Some(_), .. } if has_no_branch => {
            let bytes = text::encoded_unit(unit);
            quote!(__m::InfoBuilder::in_unit(#name, #doc, &__m::decoded_field_unit::<#quantity>(#bytes)))
        }
        _ => first_call(),
    };
    if let aliases @ [_, ..] = options.aliases.as_slice() {
        info.extend(quote!(.aliases(&[#(#aliases),*])));
    }
    let bare = options.bare.as_ref().and_then(|bare| bare.value.as_ref());
    let bare = plain_unit(bare, measure.plain_units.bare.as_ref(), shape);
    if let Some(given) = &options.bare
        && let Some(unit) = bare.clone().or_else(unit)
    {
        let unit = quote_spanned!(tokens::generated_span(given.key.span())=> __m::bare_unit::<#quantity>(#unit));
        info.extend(quote!(.bare(const { &#unit })));
    }
    info.extend(legacy(measure, || unit().or(bare.clone())));
    let (key, is_lookup_name) =
        (measure.key.as_ref().filter(|key| *key != name), measure.is_key_a_lookup_name);
    info.extend(key.map(|key| quote!(.key(#key, #is_lookup_name))));
    let type_parser = cx.model.options.parser.as_ref().filter(|_| measure.is_numeric());
    if let Some(attr::GivenOption { value: parser, .. }) = options.parser.as_ref().or(type_parser) {
        info.extend(
            quote_spanned!(tokens::generated_span(tokens::first_span(parser))=> .parser(const { &(#parser) })),
        );
    } else if let LeafType::InUnit { unit: UnitOption::Text(unit), .. } = leaf
        && cx.model.options.has_serde()
    {
        // The unit as serde writes it after a number, such as " mm", so that it need not be
        // formatted at run time.
        let suffix = text::unit(&unit_text, unit, shape, |unit| {
            literals::suffix(unit).to_string().into_token_stream()
        });
        info.extend(quote!(.suffix(#suffix)));
    }
    // The spellings of the unit that the console accepts.
    if let (true, LeafType::InUnit { unit: given, .. }) = (cfg!(feature = "console"), leaf) {
        let symbols = match given {
            UnitOption::Text(unit) => text::unit(&unit_text, unit, shape, |unit| {
                literals::symbols(unit).to_string().into_token_stream()
            }),
            _ => {
                let unit = unit();
                quote!(const { &__m::ConstText::of_unit(&#unit) }.as_str())
            }
        };
        info.extend(quote!(.symbols(#symbols)));
    }
    // A failed assertion is reported at the start of the call. A method call would start at the
    // derive's span, so these are written as function calls, with the span of the user's value.
    // Each call replaces `info` with an expression that wraps it.
    let mut wrap_in_call = |method: &str, amount: &Amount, argument: TokenStream| {
        let at = tokens::first_span(&amount.tokens);
        let method = tokens::ident(method, at);
        info = quote_spanned!(tokens::generated_span(at)=> __m::InfoBuilder::#method(#info, #argument));
    };
    let ends = [("min", &measure.min, &options.min), ("max", &measure.max, &options.max)];
    for (method, amount, given) in ends {
        let Some(amount) = amount else { continue };
        let is_exclusive = given.as_ref().is_some_and(attr::GivenOption::is_exclusive);
        wrap_in_call(
            method,
            amount,
            stored_limit(amount, shape, first_call, method == "min", is_exclusive),
        );
    }
    for default in
        measure.default.iter().filter(|_| has_assertions(measure)).flat_map(DefaultValue::amounts)
    {
        wrap_in_call("assert_default_in_range", default, limit(default, shape, false));
    }
    let pattern = options.pattern.as_ref().filter(|_| measure.anchored_pattern.is_some());
    info.extend(pattern.map(|attr::GivenOption { value, .. }| quote!(.pattern(#value))));
    let schema_pattern =
        measure.schema_pattern.as_ref().filter(|_| cx.model.options.schemars.is_some());
    info.extend(schema_pattern.map(|pattern| quote!(.schema_pattern(#pattern))));
    info.extend(
        measure.default.as_ref().map(|_| quote!(.default_value(|| __m::default_value(#spec)))),
    );
    if let LeafType::Nested = leaf {
        info.extend(quote!(.nested::<#ty>()));
    }
    if let LeafType::InUnit { primitive: None, .. } | LeafType::Number(None) = leaf {
        info.extend(quote!(.flag_if(__m::Probe::<#ty>::IS_INTEGER, __m::Flag::Integer)));
    }
    if let LeafType::OwnUnit { .. } = leaf {
        info.extend(quote!(.flag_if(__m::Probe::<#ty>::IS_DURATION, __m::Flag::Duration)));
    }
    let flags = [
        (matches!(leaf.primitive(), Some(PrimitiveType::Integer { .. })), "Integer"),
        (field.is_readonly(), "Readonly"),
        (field.is_computed(), "Computed"),
        (matches!(shape.without_via(), Shape::Option(_)), "Optional"),
        (matches!(shape.outermost_collection(), Some(Shape::Array(..) | Shape::Vec(_))), "List"),
        (matches!(shape.outermost_collection(), Some(Shape::Map(..))), "Map"),
        (options.round.is_some(), "Round"),
        (matches!(leaf, LeafType::Number(_)), "Number"),
        (matches!(leaf, LeafType::Bool), "Boolean"),
        (options.with.is_some(), "With"),
        (options.secret.is_some(), "Secret"),
        (cx.model.options.compact.is_some(), "Compact"),
    ];
    let flags =
        flags.iter().filter(|(is_set, _)| *is_set).map(|(_, flag)| quote::format_ident!("{flag}"));
    info.extend(quote!(#(.flag(__m::Flag::#flags))*));
    if let Some(infinite) = &options.infinite {
        info = quote_spanned!(tokens::generated_span(infinite.key.span())=> __m::InfoBuilder::infinite(#info));
    }
    quote!(#info.finish())
}

/// Generates the unit of `bare = "…"` or of a `legacy` key, from its text and its parsed form.
fn plain_unit(
    unit_text: Option<&LitStr>,
    unit: Option<&AnyUnit>,
    shape: &Shape,
) -> Option<TokenStream> {
    Some(text::unit(&unit_text?.value(), unit?, shape, text::unit_constant))
}

/// Generates `.legacy(…)`, if the field has old keys. `field_unit` gives the unit for a key that
/// names none.
fn legacy(
    measure: &MeasuredField,
    field_unit: impl Fn() -> Option<TokenStream>,
) -> Option<TokenStream> {
    let quantity = types::quantity(&measure.shape);
    let keys = measure.options.legacy.iter().zip(&measure.plain_units.legacy).map(|(old, unit)| {
        let (key, at) = (&old.key, tokens::generated_span(old.key.span()));
        let unit_text = old.unit.as_ref().map(|unit| &unit.value);
        match plain_unit(unit_text, unit.as_ref(), &measure.shape).or_else(&field_unit) {
            Some(unit) => quote_spanned!(at=> __m::LegacyKey::in_unit::<#quantity>(#key, #unit)),
            None => quote!(__m::LegacyKey::new(#key)),
        }
    });
    (!measure.options.legacy.is_empty()).then(|| quote!(.legacy(const { &[#(#keys),*] })))
}

/// Whether the field's options include something that only the compiler can check: a kind or a
/// number type that the derive does not recognize, or a unit or a bound that is a constant.
pub fn has_assertions(measure: &MeasuredField) -> bool {
    let has_unknown_kind = measure.shape.has_unit() && measure.leaf().kind().is_none();
    let is_constant =
        matches!(measure.leaf(), LeafType::InUnit { unit: UnitOption::Constant(_), .. });
    let may_be_infinite_integer =
        measure.options.infinite.is_some() && measure.leaf().primitive().is_none();
    has_unknown_kind
        || is_constant
        || may_be_infinite_integer
        || measure.min.iter().chain(&measure.max).any(Amount::is_expression)
}

/// Generates the `StoredLimit` for one bound. A short number is stored inline, and anything else as
/// a reference to a full `Limit`.
///
/// `first_call` generates the first call of the field's `InfoBuilder`, which has the kind and the
/// unit that the bound is converted to. `is_exclusive` is whether the bound is exclusive.
fn stored_limit(
    amount: &Amount,
    shape: &Shape,
    first_call: impl Fn() -> TokenStream,
    is_lower: bool,
    is_exclusive: bool,
) -> TokenStream {
    // `StoredLimit` holds a number of up to 12 digits inline.
    const SHORT: i64 = 1_000_000_000_000;
    let open = is_exclusive.then(|| quote!(.open()));
    let is_number = !matches!(shape.leaf().1, LeafType::OwnUnit { .. });
    match amount.value {
        AmountValue::Integer { is_negative, magnitude }
            if is_number && magnitude < SHORT as u128 =>
        {
            let number = if is_negative { -(magnitude as i64) } else { magnitude as i64 };
            quote!(__m::StoredLimit::whole(#number) #open)
        }
        AmountValue::Float(number) if is_number && number.abs() < SHORT as f64 => {
            quote!(__m::StoredLimit::float(#number) #open)
        }
        _ => {
            let (limit, at) = (
                limit(amount, shape, is_lower != is_exclusive),
                tokens::first_span(&amount.tokens),
            );
            let first_call = first_call();
            let fitted = quote_spanned!(tokens::generated_span(at)=> __m::InfoBuilder::fit(&#first_call, #limit #open));
            quote!(__m::StoredLimit::of(const { &#fitted }))
        }
    }
}

/// Generates the `Limit` for a bound or a default.
///
/// For an integer or a `Duration`, a bound that is too large for an `f64` to hold exactly is also
/// given as a whole number that accepts the same values. `is_upwards` is the direction of that
/// rounding. `min` and `below` round up, and `max` and `above` round down: for integers, `min =
/// 2.5` means `min = 3`, and `above = 2.5` means `above = 2`.
fn limit(amount: &Amount, shape: &Shape, is_upwards: bool) -> TokenStream {
    let (ty, leaf) = shape.leaf();
    match amount.value {
        AmountValue::Integer { is_negative, magnitude } => {
            quote!(__m::Limit::integer(#is_negative, #magnitude))
        }
        // A plain `0`, on a quantity type that the derive does not recognize.
        AmountValue::Float(number) if matches!(leaf, LeafType::OwnUnit { .. }) => {
            quote!(__m::Limit::quantity(#number, __m::literals::unit_of_zero::<#ty>()))
        }
        AmountValue::Float(number) => {
            let number = types::float(number);
            quote!(__m::Limit::float(#number))
        }
        AmountValue::Quantity(quantity) => {
            let exact = exact_digits(amount, leaf, is_upwards);
            let write = |number, unit| quote!(__m::Limit::quantity(#number, #unit) #exact);
            text::quantity(&amount.text().unwrap_or_default(), quantity, shape, write)
        }
        AmountValue::Expression => {
            // An expression such as `2 * 50` would default to `i32`, so it is given the field's
            // type.
            let expression = &amount.tokens;
            let has_literal = tokens::ungrouped(expression)
                .iter()
                .any(|tree| matches!(tree, TokenTree::Literal(_)));
            let ty =
                (has_literal && !matches!(leaf, LeafType::OwnUnit { .. })).then(|| quote!(::<#ty>));
            quote_spanned!(tokens::generated_span(tokens::first_span(expression))=> __m::BoundExpr #ty(#expression).limit())
        }
    }
}

/// Generates the calls that add a bound's exact value to its `Limit`, because an integer or a
/// `Duration` can hold more digits than an `f64`. Returns `None` if an `f64` is precise enough.
fn exact_digits(amount: &Amount, leaf: &LeafType, is_upwards: bool) -> Option<TokenStream> {
    const DIGITS_OF_AN_F64: usize = 15;
    let text = amount.text()?;
    let (method, unit) = match leaf {
        LeafType::OwnUnit { .. } => (quote!(in_nanoseconds), NANOSECONDS.to_any()),
        _ => (quote!(counted), *leaf.unit()?),
    };
    let (is_negative, magnitude) = literals::long_bound(&text, unit, is_upwards)?;
    let is_long = text.matches(char::is_numeric).count() > DIGITS_OF_AN_F64;
    let written = is_long.then(|| quote!(.written(#text)));
    Some(quote!(.#method(#is_negative, #magnitude) #written))
}

/// Generates an expression for the doc comment in `attributes`, as one string.
pub fn doc(attributes: &[Attribute]) -> TokenStream {
    let values = docs(attributes)
        .filter_map(|doc| Some(doc.meta.require_name_value().ok()?.value.to_token_stream()));
    let line = |value: &TokenStream| {
        attr::string_literal(value)
            .map(|line| line.value())
            .map(|line| line.strip_prefix(' ').unwrap_or(&line).to_owned())
    };
    if let Some(lines) = values.clone().map(|value| line(&value)).collect::<Option<Vec<_>>>() {
        return lines.join("\n").into_token_stream();
    }
    // At least one line is a macro call, such as `include_str!`, so the compiler has to join them.
    let lines = values.map(|value| line(&value).map_or(value, ToTokens::into_token_stream));
    quote!(__m::concat!(#(#lines, "\n"),*))
}
