//! `Deserialize`, through a stand-in whose fields are admitted one by one.

use proc_macro2::TokenStream;
use quote::{ToTokens, format_ident, quote};

use super::{owner, stand_in, wire_path};
use crate::attr::SerdeOptions;
use crate::expand::{constructors, position, schema};
use crate::model::{Field, Measure, Shape, Struct};

/// The attributes of the struct that the stand-in has in its own way.
const LEFT_OUT: &[&str] = &["default", "crate"];

pub fn stand_in_type(model: &Struct<'_>) -> TokenStream {
    let (_, arguments, _) = model.generics.split_for_impl();
    quote!(__Loaded #arguments)
}

fn with_unit(field: &Field) -> Option<&Measure> {
    field.measure.as_ref().filter(|measure| measure.shape.has_unit())
}

/// The call that serde's `default` stands for, if there is one.
fn serde_default(options: &SerdeOptions, standard: TokenStream) -> Option<TokenStream> {
    options.get("default")?;
    let path =
        options.text("default", "deserialize").and_then(|path| path.parse::<TokenStream>().ok());
    Some(path.map_or(standard, |path| quote!(#path())))
}

pub fn deserialize(model: &Struct<'_>) -> TokenStream {
    let declaration = stand_in(model, &format_ident!("__Loaded"), |field| declared(model, field));
    let (name, owner, stand_in) = (&model.name, owner(model), stand_in_type(model));
    let (parameters, _, _) = model.generics.split_for_impl();
    let predicates = super::without_self(model, model.predicates());

    // A struct's `#[serde(default)]` fills the missing fields from a whole value.
    let whole = serde_default(&model.serde, quote!(<#owner as __m::Default>::default()));
    let fallback = whole.map(|whole| {
        let built = constructors::literal(model, |field| {
            let member = field.member();
            if with_unit(field).is_some() {
                quote!(__m::wire::Loaded::Given(whole.#member))
            } else {
                quote!(whole.#member)
            }
        });
        let bound = (!model.generics.params.is_empty()
            && model.serde.text("default", "deserialize").is_none())
        .then(|| quote!(#owner: __m::Default,));
        quote!(impl #parameters __m::Default for #stand_in where #predicates #bound {
            fn default() -> Self { let whole = #whole; #built }
        })
    });
    let default = fallback.as_ref().map(|_| quote!(default,));
    let built = constructors::literal(model, admitted);
    let (kept, described) = (model.serde.without(LEFT_OUT), schema::on_stand_in(model));
    let mut generics = model.generics.clone();
    generics.params.insert(0, syn::parse_quote!('de));
    let (with_de, _, _) = generics.split_for_impl();
    let (_, arguments, _) = model.generics.split_for_impl();
    quote! {
        #[derive(__m::serde::Deserialize)]
        #described
        #[serde(#default #(#kept),*)]
        #declaration
        #fallback

        impl #with_de __m::serde::Deserialize<'de> for #name #arguments
        where #predicates #stand_in: __m::serde::Deserialize<'de>
        {
            fn deserialize<__D: __m::serde::Deserializer<'de>>(deserializer: __D) -> __m::Result<Self, __D::Error> {
                let loaded: #stand_in = __m::serde::Deserialize::deserialize(deserializer)?;
                __m::wire::assemble(move || __m::checked(#built))
            }
        }
    }
}

/// A stand-in field's attributes and type. A field with a unit is checked as it is read, so that a
/// format can say where in the file it is. Any other is read by serde's own rules.
fn declared(model: &Struct<'_>, field: &Field) -> (TokenStream, TokenStream) {
    let described = schema::on_field(model, field);
    let has_default = field.measure.as_ref().is_some_and(|measure| measure.default.is_some());
    let Some(measure) = with_unit(field) else {
        let kept = &field.serde.0;
        let initial = field
            .measure
            .as_ref()
            .filter(|_| has_default && field.serde.get("default").is_none())
            .map(|measure| {
                let path = wire_path(model, "initial", &position(measure), "");
                quote!(default = #path,)
            });
        return (quote!(#described #[serde(#initial #(#kept),*)]), field.ty.to_token_stream());
    };
    let is_optional =
        matches!(measure.shape, Shape::Maybe(_)) && model.serde.get("default").is_none();
    let default = (has_default || is_optional || field.serde.get("default").is_some())
        .then(|| quote!(default,));
    let kept = field.serde.without(&["default", "bound", "skip_serializing_if"]);
    // It marks the field as one that may be left out, for the schema.
    let sometimes = field
        .serde
        .get("skip_serializing_if")
        .map(|_| quote!(skip_serializing_if = "__m::wire::never",));
    let (owner, position) = (owner(model), position(measure));
    (
        quote!(#described #[serde(bound = "", #default #sometimes #(#kept),*)]),
        quote!(__m::wire::Loaded<#owner, #position>),
    )
}

fn admitted(field: &Field) -> TokenStream {
    let member = field.member();
    let Some(measure) = &field.measure else { return quote!(loaded.#member) };
    let position = position(measure);
    if with_unit(field).is_none() {
        return quote!(__m::wire::admit::<Self, #position>(loaded.#member)?);
    }
    let is_skipped =
        field.serde.has_any(&["skip", "skip_deserializing"]) && measure.default.is_none();
    let standard = constructors::standard_default(field);
    let fallback = serde_default(&field.serde, standard.clone()).or(is_skipped.then_some(standard));
    let fallback = fallback.map_or(quote!(__m::None), |value| quote!(__m::Some(|| #value)));
    quote!(__m::wire::Loaded::finish(loaded.#member, #fallback)?)
}
