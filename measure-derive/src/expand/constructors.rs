//! `new`, `Default`, and construction from text.

use proc_macro2::{Literal, TokenStream};
use quote::{ToTokens, format_ident, quote, quote_spanned};
use syn::Member;
use syn::ext::IdentExt;

use super::{implement, spec, types, variant_path};
use crate::mistakes::Mistakes;
use crate::model::{FieldModel, LeafType, TypeModel};
use crate::tokens;

/// A variant or the struct, with `value` for each stored field.
pub fn literal(
    model: &TypeModel<'_>,
    variant: usize,
    value: impl Fn(&FieldModel) -> TokenStream,
) -> TokenStream {
    let (path, fields) = (variant_path(model, variant), model.stored_in(variant));
    let (members, values) = (fields.clone().map(FieldModel::member), fields.map(value));
    quote!(#path { #(#members: #values),* })
}

fn has_default(field: &FieldModel) -> bool {
    field.measure.as_ref().is_some_and(|measure| measure.default.is_some())
}

fn parameter(field: &FieldModel) -> TokenStream {
    match (&field.measure, field.member()) {
        (Some(measure), _) if !measure.is_shadowed => measure.names.getter.to_token_stream(),
        (_, Some(Member::Unnamed(index))) => {
            format_ident!("field_{}", index.index).into_token_stream()
        }
        (_, member) => member.to_token_stream(),
    }
}

pub fn new(model: &TypeModel<'_>) -> Option<TokenStream> {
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
    let built = literal(model, 0, |field| {
        let name = parameter(field);
        let Some(spec) = field.measure.as_ref().map(spec) else { return name };
        let admitted = match has_default(field) {
            true => quote!(__m::initial(#spec)),
            false => quote!(__m::argument(#spec, #name)),
        };
        if may_refuse { quote!(#admitted?) } else { quote!(__m::certain(#spec, #admitted)) }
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

pub fn standard_default(field: &FieldModel) -> TokenStream {
    let ty = &field.ty;
    quote_spanned!(tokens::ours_at(tokens::start(ty))=> <#ty as __m::Default>::default())
}

fn is_generic(model: &TypeModel<'_>, field: &FieldModel) -> bool {
    let types = model.generics.type_params().map(|parameter| &parameter.ident);
    let mut parameters =
        types.chain(model.generics.const_params().map(|parameter| &parameter.ident));
    parameters.any(|parameter| tokens::mentions(&field.ty, parameter))
}

/// `Default` for those of `fields` whose type depends on the struct's parameters.
fn default_bounds<'a>(
    model: &TypeModel<'_>,
    fields: impl Iterator<Item = &'a FieldModel>,
) -> TokenStream {
    let types = fields.filter(|field| is_generic(model, field)).map(|field| &field.ty);
    quote!(#(#types: __m::Default,)*)
}

pub fn default(model: &TypeModel<'_>) -> Option<TokenStream> {
    model.options.default.as_ref()?;
    let built = literal(model, 0, |field| {
        match (field.measure.as_ref().map(spec), standard_default(field)) {
            (Some(spec), _) if has_default(field) => quote!(__m::initial(#spec)?),
            (Some(spec), standard) => {
                quote!(__m::stored_argument(#spec, #standard)?)
            }
            (None, standard) => standard,
        }
    });
    let bounds = default_bounds(model, model.stored().filter(|field| !has_default(field)));
    let items = quote!(#[track_caller] fn default() -> Self { __m::expect_default(|| __m::checked(#built)) });
    Some(implement(model, Some(quote!(__m::Default)), Some(bounds), items))
}

/// A variant whose marked fields come from `source`. `unmarked` gives the others.
fn from_source(
    model: &TypeModel<'_>,
    variant: usize,
    unmarked: impl Fn(&FieldModel) -> TokenStream,
) -> TokenStream {
    literal(model, variant, |field| match &field.measure {
        Some(measure) => match (spec(measure), measure.shape.leaf()) {
            (spec, (ty, LeafType::Nested)) => {
                quote!(source.take_nested(#spec, __m::Probe::<#ty>::BUILD)?)
            }
            (spec, _) => quote!(source.take(#spec)?),
        },
        None => unmarked(field),
    })
}

/// `TypeModel::build`. Every type has it, since a variant may wrap any of them.
pub fn build(model: &TypeModel<'_>) -> TokenStream {
    let unmarked = |field: &FieldModel| {
        // A struct that has `from_pairs` has promised it.
        if model.options.from_pairs.is_some() && !model.is_enum && !is_generic(model, field) {
            return standard_default(field);
        }
        let name = match field.member() {
            Some(Member::Named(name)) => name.unraw().to_string(),
            _ => String::new(),
        };
        let ty = &field.ty;
        quote!(__m::unmarked(__m::Probe::<#ty>::DEFAULT, &#name)?)
    };
    let arms = model.variants.iter().map(|variant| {
        let (number, built) = (
            Literal::usize_unsuffixed(variant.number),
            from_source(model, variant.number, unmarked),
        );
        quote!(#number => { let __built = #built; source.finish(__built) },)
    });
    quote! {
        #[inline]
        fn build(variant: __m::usize, source: &mut impl __m::FieldSource) -> __m::Result<Self, __m::Error> {
            match variant { #(#arms)* _ => __m::no_field() }
        }
    }
}

pub fn from_pairs(model: &TypeModel<'_>) -> Option<TokenStream> {
    model.options.from_pairs.as_ref()?;
    let unmarked = model.stored().filter(|field| field.measure.is_none() && !model.is_enum);
    let bounds = default_bounds(model, unmarked);
    let items = (!bounds.is_empty()).then(|| {
        let built = from_source(model, 0, standard_default);
        quote! {
            #[inline]
            fn __build(source: &mut impl __m::FieldSource) -> __m::Result<Self, __m::Error> { __m::checked(#built) }
        }
    });
    Some(implement(model, Some(quote!(__m::FromPairs)), Some(bounds), items.unwrap_or_default()))
}
