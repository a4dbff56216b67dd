//! A field's `FieldInfo`.

use measure_core::__private::literals;
use measure_core::AnyUnit;
use measure_core::units::NANOSECONDS;
use proc_macro2::{TokenStream, TokenTree};
use quote::{ToTokens, quote, quote_spanned};
use syn::{Attribute, LitStr};

use super::{Expansion, text, types};
use crate::model::{
    Amount, AmountValue, DefaultValue, LeafType, MeasuredField, PrimitiveType, Shape, UnitOption,
    docs,
};
use crate::{attr, tokens};

/// The expression for one field's `FieldInfo`.
///
/// A constant may borrow the result of a call for `'static` only before its first `match` or `if`.
/// `has_no_branch` says that no field of the type brings one.
pub fn info(this: &Expansion<'_>, has_no_branch: bool) -> TokenStream {
    let Expansion { field, measure, spec, .. } = this;
    let (options, shape) = (&measure.options, &measure.shape);
    let (name, doc) = (&measure.names.text, doc(&field.attributes));
    let (ty, leaf) = shape.leaf();
    let quantity = types::quantity(shape);
    let written = options.unit.as_ref().map(|unit| &unit.value);
    let spelled = written.and_then(attr::string).map(|text| text.value()).unwrap_or_default();
    let unit = || match leaf {
        LeafType::InUnit { unit: UnitOption::Text(unit), .. } => {
            Some(text::unit(&spelled, unit, shape, text::rebuilt))
        }
        LeafType::InUnit { unit: UnitOption::Constant(unit), .. } => {
            Some(quote!(__m::Unit::<#quantity>::to_any(#unit)))
        }
        _ => None,
    };
    let head = || match unit() {
        Some(unit) => {
            let unit = quote_spanned!(tokens::ours_at(tokens::start(written))=> __m::field_unit::<#quantity>(#unit));
            quote!(__m::InfoBuilder::in_unit(#name, #doc, const { &#unit }))
        }
        None if shape.has_unit() => quote!(__m::InfoBuilder::of::<#quantity>(#name, #doc)),
        None => quote!(__m::InfoBuilder::new(#name, #doc)),
    };
    let mut info = match leaf {
        // The most common field. One call with no `const` block is quicker to compile.
        LeafType::InUnit { unit: UnitOption::Text(unit), kind: Some(_), .. } if has_no_branch => {
            let bytes = text::dismantled(unit);
            quote!(__m::InfoBuilder::in_unit(#name, #doc, &__m::rebuilt_unit::<#quantity>(#bytes)))
        }
        _ => head(),
    };
    if let aliases @ [_, ..] = options.aliases.as_slice() {
        info.extend(quote!(.aliases(&[#(#aliases),*])));
    }
    let bare = options.bare.as_ref().and_then(|bare| bare.value.as_ref());
    let bare = plain_unit(bare, measure.plain_units.bare.as_ref(), shape);
    if let Some(given) = &options.bare
        && let Some(unit) = bare.clone().or_else(unit)
    {
        let unit =
            quote_spanned!(tokens::ours_at(given.key.span())=> __m::bare_unit::<#quantity>(#unit));
        info.extend(quote!(.bare(const { &#unit })));
    }
    info.extend(legacy(measure, || unit().or(bare.clone())));
    let (key, is_reached) =
        (measure.key.as_ref().filter(|key| *key != name), measure.is_reached_by_key);
    info.extend(key.map(|key| quote!(.key(#key, #is_reached))));
    let of_type = this.model.options.parser.as_ref().filter(|_| measure.is_numeric());
    if let Some(attr::GivenOption { value: parser, .. }) = options.parser.as_ref().or(of_type) {
        info.extend(
            quote_spanned!(tokens::ours_at(tokens::start(parser))=> .parser(const { &(#parser) })),
        );
    } else if let LeafType::InUnit { unit: UnitOption::Text(unit), .. } = leaf
        && this.model.options.has_serde()
    {
        let suffix = text::unit(&spelled, unit, shape, |unit| {
            literals::suffix(unit).to_string().into_token_stream()
        });
        info.extend(quote!(.suffix(#suffix)));
    }
    if let (true, LeafType::InUnit { unit: given, .. }) = (cfg!(feature = "console"), leaf) {
        let symbols = match given {
            UnitOption::Text(unit) => text::unit(&spelled, unit, shape, |unit| {
                literals::symbols(unit).to_string().into_token_stream()
            }),
            _ => {
                let unit = unit();
                quote!(const { &__m::ConstText::of_unit(&#unit) }.as_str())
            }
        };
        info.extend(quote!(.symbols(#symbols)));
    }
    // A failed assertion is reported at the whole call, which in a chain would start at the derive.
    let mut call = |method: &str, amount: &Amount, argument: TokenStream| {
        let at = tokens::start(&amount.tokens);
        let method = tokens::ident(method, at);
        info = quote_spanned!(tokens::ours_at(at)=> __m::InfoBuilder::#method(#info, #argument));
    };
    let ends = [("min", &measure.min, &options.min), ("max", &measure.max, &options.max)];
    for (method, amount, given) in ends {
        let Some(amount) = amount else { continue };
        let is_open = given.as_ref().is_some_and(attr::GivenOption::is_open);
        call(method, amount, stored_limit(amount, shape, head, method == "min", is_open));
    }
    for default in
        measure.default.iter().filter(|_| has_assertions(measure)).flat_map(DefaultValue::amounts)
    {
        call("admits_default", default, limit(default, shape, false));
    }
    let pattern = options.pattern.as_ref().filter(|_| measure.anchored_pattern.is_some());
    info.extend(pattern.map(|attr::GivenOption { value, .. }| quote!(.pattern(#value))));
    let schema_pattern =
        measure.schema_pattern.as_ref().filter(|_| this.model.options.schemars.is_some());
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
        (matches!(shape.seen(), Shape::Maybe(_)), "Optional"),
        (matches!(shape.first_step(), Some(Shape::Array(..) | Shape::Vec(_))), "List"),
        (matches!(shape.first_step(), Some(Shape::Map(..))), "Map"),
        (options.round.is_some(), "Round"),
        (matches!(leaf, LeafType::Number(_)), "Number"),
        (matches!(leaf, LeafType::Flag), "Boolean"),
        (options.with.is_some(), "With"),
        (options.secret.is_some(), "Secret"),
        (this.model.options.compact.is_some(), "Compact"),
    ];
    let flags =
        flags.iter().filter(|(is_set, _)| *is_set).map(|(_, flag)| quote::format_ident!("{flag}"));
    info.extend(quote!(#(.flag(__m::Flag::#flags))*));
    if let Some(infinite) = &options.infinite {
        info = quote_spanned!(tokens::ours_at(infinite.key.span())=> __m::InfoBuilder::infinite(#info));
    }
    quote!(#info.finish())
}

fn plain_unit(
    spelled: Option<&LitStr>,
    unit: Option<&AnyUnit>,
    shape: &Shape,
) -> Option<TokenStream> {
    Some(text::unit(&spelled?.value(), unit?, shape, text::rebuilt))
}

/// The old keys. `own` is the unit of those that name none.
fn legacy(measure: &MeasuredField, own: impl Fn() -> Option<TokenStream>) -> Option<TokenStream> {
    let quantity = types::quantity(&measure.shape);
    let keys = measure.options.legacy.iter().zip(&measure.plain_units.legacy).map(|(old, unit)| {
        let (key, at) = (&old.key, tokens::ours_at(old.key.span()));
        let spelled = old.unit.as_ref().map(|unit| &unit.value);
        match plain_unit(spelled, unit.as_ref(), &measure.shape).or_else(&own) {
            Some(unit) => quote_spanned!(at=> __m::LegacyKey::in_unit::<#quantity>(#key, #unit)),
            None => quote!(__m::LegacyKey::new(#key)),
        }
    });
    (!measure.options.legacy.is_empty()).then(|| quote!(.legacy(const { &[#(#keys),*] })))
}

/// Whether the options hold anything that the derive could not check, and the compiler can.
pub fn has_assertions(measure: &MeasuredField) -> bool {
    let is_foreign = measure.shape.has_unit() && measure.leaf().kind().is_none();
    let is_constant =
        matches!(measure.leaf(), LeafType::InUnit { unit: UnitOption::Constant(_), .. });
    let may_be_whole = measure.options.infinite.is_some() && measure.leaf().primitive().is_none();
    is_foreign
        || is_constant
        || may_be_whole
        || measure.min.iter().chain(&measure.max).any(Amount::is_expression)
}

/// One end of the range of the field that `head` starts to describe.
fn stored_limit(
    amount: &Amount,
    shape: &Shape,
    head: impl Fn() -> TokenStream,
    is_lower: bool,
    is_open: bool,
) -> TokenStream {
    const SHORT: i64 = 1_000_000_000_000;
    let open = is_open.then(|| quote!(.open()));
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
            let (limit, at) =
                (limit(amount, shape, is_lower != is_open), tokens::start(&amount.tokens));
            let head = head();
            let fitted =
                quote_spanned!(tokens::ours_at(at)=> __m::InfoBuilder::fit(&#head, #limit #open));
            quote!(__m::StoredLimit::of(const { &#fitted }))
        }
    }
}

/// A field that counts has the bound rounded `is_upwards` or down, to the same effect.
fn limit(amount: &Amount, shape: &Shape, is_upwards: bool) -> TokenStream {
    let (ty, leaf) = shape.leaf();
    match amount.value {
        AmountValue::Integer { is_negative, magnitude } => {
            quote!(__m::Limit::integer(#is_negative, #magnitude))
        }
        AmountValue::Float(number) if matches!(leaf, LeafType::OwnUnit { .. }) => {
            quote!(__m::Limit::quantity(#number, __m::literals::unit_of_zero::<#ty>()))
        }
        AmountValue::Float(number) => {
            let number = types::float(number);
            quote!(__m::Limit::float(#number))
        }
        AmountValue::Quantity(quantity) => {
            let counted = counted(amount, leaf, is_upwards);
            let write = |number, unit| quote!(__m::Limit::quantity(#number, #unit) #counted);
            text::quantity(&amount.text().unwrap_or_default(), quantity, shape, write)
        }
        AmountValue::Expression => {
            // The type of `2 * 50` has to come from the field.
            let expression = &amount.tokens;
            let has_literal = tokens::ungrouped(expression)
                .iter()
                .any(|tree| matches!(tree, TokenTree::Literal(_)));
            let ty =
                (has_literal && !matches!(leaf, LeafType::OwnUnit { .. })).then(|| quote!(::<#ty>));
            quote_spanned!(tokens::ours_at(tokens::start(expression))=> __m::BoundExpr #ty(#expression).limit())
        }
    }
}

/// Every digit of a bound's text, for a field that may keep more of them than an `f64`.
fn counted(amount: &Amount, leaf: &LeafType, is_upwards: bool) -> Option<TokenStream> {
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

/// The doc comment as one string.
pub fn doc(attributes: &[Attribute]) -> TokenStream {
    let values = docs(attributes)
        .filter_map(|doc| Some(doc.meta.require_name_value().ok()?.value.to_token_stream()));
    let line = |value: &TokenStream| {
        attr::string(value)
            .map(|line| line.value())
            .map(|line| line.strip_prefix(' ').unwrap_or(&line).to_owned())
    };
    if let Some(lines) = values.clone().map(|value| line(&value)).collect::<Option<Vec<_>>>() {
        return lines.join("\n").into_token_stream();
    }
    // Some line is a macro call, such as `include_str!`.
    let lines = values.map(|value| line(&value).map_or(value, ToTokens::into_token_stream));
    quote!(__m::concat!(#(#lines, "\n"),*))
}
