//! `new`, `Default` and `FromPairs`.

use proc_macro2::TokenStream;
use quote::{ToTokens, format_ident, quote, quote_spanned};
use syn::Member;

use super::{implement, position, types};
use crate::mistakes::Mistakes;
use crate::model::{Field, Leaf, Measure, Struct};
use crate::tokens;

/// `Self { … }`, with `value` for each stored field.
pub fn literal(model: &Struct<'_>, value: impl Fn(&Field) -> TokenStream) -> TokenStream {
    literal_with(model, TokenStream::new(), value)
}

/// The same, with `further` fields.
pub fn literal_with(
    model: &Struct<'_>,
    further: TokenStream,
    value: impl Fn(&Field) -> TokenStream,
) -> TokenStream {
    let (members, values) = (model.stored().map(Field::member), model.stored().map(value));
    quote!(Self { #(#members: #values,)* #further })
}

fn has_default(field: &Field) -> bool {
    field.measure.as_ref().is_some_and(|measure| measure.default.is_some())
}

fn parameter(field: &Field) -> TokenStream {
    match (&field.measure, field.member()) {
        (Some(measure), _) if !measure.is_shadowed => measure.names.getter.to_token_stream(),
        (_, Some(Member::Unnamed(index))) => {
            format_ident!("field_{}", index.index).into_token_stream()
        }
        (_, member) => member.to_token_stream(),
    }
}

pub fn new(model: &Struct<'_>) -> Option<TokenStream> {
    model.options.new.as_ref()?;
    let stored = || model.measured().filter(|(field, _)| !field.is_computed());
    let may_refuse =
        model.options.check.is_some() || stored().any(|(_, measure)| measure.may_refuse());
    let parameters = model.stored().filter(|field| !has_default(field)).map(|field| {
        let ty = field
            .measure
            .as_ref()
            .map_or(field.ty.to_token_stream(), |m| types::argument(m, &types::value(field, m)));
        let name = parameter(field);
        quote!(#name: #ty)
    });
    let built = literal(model, |field| {
        let name = parameter(field);
        let Some(position) = field.measure.as_ref().map(position) else { return name };
        let admitted = match has_default(field) {
            true => quote!(__m::initial::<Self, #position>()),
            false => quote!(__m::argument::<Self, #position>(#name)),
        };
        if may_refuse {
            quote!(#admitted?)
        } else {
            quote!(__m::certain::<Self, #position, _>(#admitted))
        }
    });
    let (returned, body) = match may_refuse {
        true => (quote!(__m::Result<Self, __m::Error>), quote!(__m::checked(#built))),
        false => (quote!(Self), built),
    };
    let returned = if stored().any(|(_, measure)| measure.is_mistaken) {
        Mistakes::unknown_type()
    } else {
        returned
    };
    let vis = model.vis;
    Some(quote! {
        /// Makes a value from the fields that have no default.
        #vis fn new(#(#parameters),*) -> #returned { #body }
    })
}

pub fn standard_default(field: &Field) -> TokenStream {
    let ty = &field.ty;
    quote_spanned!(tokens::ours_at(tokens::start(ty))=> <#ty as __m::Default>::default())
}

/// `Default` for those of `fields` whose type depends on the struct's parameters.
fn default_bounds<'a>(model: &Struct<'_>, fields: impl Iterator<Item = &'a Field>) -> TokenStream {
    let parameters = || {
        model
            .generics
            .type_params()
            .map(|p| &p.ident)
            .chain(model.generics.const_params().map(|p| &p.ident))
    };
    let types = fields
        .map(|field| &field.ty)
        .filter(|ty| parameters().any(|parameter| tokens::mentions(ty, parameter)));
    quote!(#(#types: __m::Default,)*)
}

pub fn default(model: &Struct<'_>) -> Option<TokenStream> {
    model.options.default.as_ref()?;
    let built = literal(model, |field| {
        match (field.measure.as_ref().map(position), standard_default(field)) {
            (Some(position), _) if has_default(field) => quote!(__m::initial::<Self, #position>()?),
            (Some(position), standard) => {
                quote!(__m::stored_argument::<Self, #position>(#standard)?)
            }
            (None, standard) => standard,
        }
    });
    let bounds = default_bounds(model, model.stored().filter(|field| !has_default(field)));
    let items = quote!(#[track_caller] fn default() -> Self { __m::expect_default(|| __m::checked(#built)) });
    Some(implement(model, Some(quote!(__m::Default)), Some(bounds), items))
}

/// The `from_pairs` of what is nested in a field, if that has one.
fn nested_from_pairs(measure: &Measure) -> TokenStream {
    match measure.shape.leaf() {
        (ty, Leaf::Nested) => quote!(__m::Probe::<#ty>::BUILD),
        _ => quote!(__m::None),
    }
}

pub fn from_pairs(model: &Struct<'_>) -> Option<TokenStream> {
    model.options.from_pairs.as_ref()?;
    let built = literal(model, |field| match &field.measure {
        Some(measure) => {
            let (position, build) = (position(measure), nested_from_pairs(measure));
            quote!(__m::Source::take::<Self, #position>(source, #build)?)
        }
        None => standard_default(field),
    });
    let bounds = default_bounds(model, model.stored().filter(|field| field.measure.is_none()));
    let items = quote! {
        #[inline]
        fn __build(source: &mut impl __m::Source) -> __m::Result<Self, __m::Error> { __m::checked(#built) }
    };
    Some(implement(model, Some(quote!(__m::FromPairs)), Some(bounds), items))
}
