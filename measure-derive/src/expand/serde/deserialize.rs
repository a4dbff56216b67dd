//! `Deserialize`, through a stand-in whose fields are admitted one by one.

use proc_macro2::TokenStream;
use quote::{ToTokens, format_ident, quote};
use syn::ext::IdentExt;

use super::{generic_parts, legacy, owner, passed_on, spelled_out, stand_in, wire_path};
use crate::attr::SerdeOptions;
use crate::expand::{constructors, position, schema};
use crate::model::{Field, Measure, Shape, Struct};

/// The attributes of the struct that the stand-in has in its own way.
const LEFT_OUT: &[&str] = &["default", "crate"];

pub fn stand_in_type(model: &Struct<'_>) -> TokenStream {
    let (_, arguments, _) = model.generics.split_for_impl();
    quote!(__Loaded #arguments)
}

fn converted(field: &Field) -> Option<&Measure> {
    field.measure.as_ref().filter(|measure| measure.shape.is_converted())
}

/// The call that serde's `default` stands for, if there is one.
fn serde_default(
    model: &Struct<'_>,
    options: &SerdeOptions,
    standard: TokenStream,
) -> Option<TokenStream> {
    options.get("default")?;
    let path = options.text("default", "deserialize");
    let path =
        path.and_then(|path| spelled_out(model, &path).unwrap_or(path).parse::<TokenStream>().ok());
    Some(path.map_or(standard, |path| quote!(#path())))
}

/// A struct's `#[serde(default)]` fills the missing fields from a whole value.
fn whole_default(model: &Struct<'_>) -> Option<TokenStream> {
    let owner = owner(model);
    serde_default(model, &model.serde, quote!(<#owner as __m::Default>::default()))
}

pub fn deserialize(model: &Struct<'_>) -> TokenStream {
    let declaration = stand_in(
        model,
        &format_ident!("__Loaded"),
        |field| declared(model, field),
        legacy::declared(model),
    );
    let (name, owner, stand_in) = (&model.name, owner(model), stand_in_type(model));
    let (parameters, _, _) = model.generics.split_for_impl();
    let predicates = super::without_self(model, model.predicates());

    let fallback = whole_default(model).map(|whole| {
        let built = constructors::literal_with(model, legacy::absent(model), |field| {
            let member = field.member();
            if converted(field).is_some() {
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
    let expecting = model.serde.get("expecting").is_none().then(|| {
        let expecting = format!("struct {}", name.unraw());
        quote!(expecting = #expecting,)
    });
    let built = constructors::literal(model, |field| admitted(model, field));
    let (kept, described) = (model.serde.without(LEFT_OUT), schema::on_stand_in(model));
    let mut generics = model.generics.clone();
    generics.params.insert(0, syn::parse_quote!('de));
    let (with_de, _, _) = generics.split_for_impl();
    let (_, arguments, _) = model.generics.split_for_impl();
    quote! {
        #[derive(__m::serde::Deserialize)]
        #described
        #[serde(#default #expecting #(#kept),*)]
        #declaration
        #fallback

        impl #with_de __m::serde::Deserialize<'de> for #name #arguments
        where #predicates #stand_in: __m::serde::Deserialize<'de>
        {
            fn deserialize<__D: __m::serde::Deserializer<'de>>(deserializer: __D) -> __m::Result<Self, __D::Error> {
                __m::wire::load(deserializer, |loaded: #stand_in| __m::checked(#built))
            }
        }
    }
}

/// A stand-in field's attributes and type. A converted field is checked as it is read, so that a
/// format can say where in the file it is. Any other is read by serde's own rules.
fn declared(model: &Struct<'_>, field: &Field) -> (TokenStream, TokenStream) {
    let described = schema::on_field(model, field);
    let Some(measure) = converted(field) else {
        let kept = field.serde.0.iter().map(|item| passed_on(model, item));
        let added = field.measure.as_ref().map(|measure| unconverted(model, field, measure));
        return (quote!(#described #[serde(#added #(#kept),*)]), field.ty.to_token_stream());
    };
    let is_optional = is_optional(model, measure);
    let default = (field.serde.get("default").is_some()
        || is_optional
        || takes_default(model, field)
        || legacy::are_read(model, field) && model.serde.get("default").is_none())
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

/// Whether a missing key is `None`, which serde works out only for an `Option` that it reads
/// itself.
fn is_optional(model: &Struct<'_>, measure: &Measure) -> bool {
    matches!(measure.shape.seen(), Shape::Maybe(_))
        && !model.is_tuple
        && !model.serde.has_any(&["default", "transparent"])
}

/// Whether the field has a `default` of ours, and is in a place where it can be left out.
fn takes_default(model: &Struct<'_>, field: &Field) -> bool {
    let has_ours = |field: &Field| field.measure.as_ref().is_some_and(|m| m.default.is_some());
    let mut later = model.stored().skip_while(|other| other.member() != field.member());
    let ends_tuple = model.serde.get("default").is_some()
        || later.all(|field| {
            has_ours(field) || field.serde.is_skipped() || field.serde.get("default").is_some()
        });
    let can_be_left_out =
        model.serde.get("transparent").is_none() && (!model.is_tuple || ends_tuple);
    has_ours(field) && (can_be_left_out || field.serde.is_skipped())
}

/// Whether a file has to give the field.
pub fn is_required(model: &Struct<'_>, field: &Field, measure: &Measure) -> bool {
    let has_default = field.serde.get("default").or(model.serde.get("default")).is_some();
    !has_default && !is_optional(model, measure) && !takes_default(model, field)
}

/// The attributes that a marked field gains that is not converted.
fn unconverted(model: &Struct<'_>, field: &Field, measure: &Measure) -> TokenStream {
    let (options, position) = (&measure.options, position(measure));
    let is_ranged = measure.min.is_some() || measure.max.is_some() || options.pattern.is_some();
    let loader = match options.nested {
        _ if field.serde.is_skipped()
            || field.serde.has_any(&["with", "deserialize_with", "flatten"]) =>
        {
            None
        }
        Some(_) => Some("load_nested"),
        // `with` may bring a value into range, and serde borrows a `Cow` by a loader of its own.
        None if options.with.is_some() || field.serde.get("borrow").is_some() => None,
        None => is_ranged.then_some("load_ranged"),
    };
    let default = match field.serde.get("default") {
        None if takes_default(model, field) => {
            let path = wire_path(model, "initial", &position, "");
            Some(quote!(default = #path,))
        }
        None if loader.is_some() && is_optional(model, measure) => Some(quote!(default,)),
        _ => None,
    };
    let Some(loader) = loader else { return quote!(#default) };
    // serde infers no bound for a field that has a loader.
    let bound =
        (field.serde.get("bound").is_none() && model.serde.get("bound").is_none()).then(|| {
            let parts = generic_parts(model, field);
            let bound = quote!(#(#parts: __m::serde::Deserialize<'de>),*).to_string();
            quote!(bound = #bound,)
        });
    let path = wire_path(model, loader, &position, ", _");
    quote!(#default #bound deserialize_with = #path,)
}

/// What one of serde's `default`s gives a converted field that is left out.
pub fn fallback(model: &Struct<'_>, field: &Field) -> Option<TokenStream> {
    serde_default(model, &field.serde, constructors::standard_default(field)).or_else(|| {
        let (whole, member) = (whole_default(model)?, field.member());
        (!takes_default(model, field)).then(|| quote!(#whole.#member))
    })
}

fn admitted(model: &Struct<'_>, field: &Field) -> TokenStream {
    let member = field.member();
    let Some(measure) = &field.measure else { return quote!(loaded.#member) };
    let position = position(measure);
    if converted(field).is_none() {
        return quote!(__m::wire::admit::<Self, #position>(loaded.#member)?);
    }
    let is_skipped = field.serde.is_skipped() && measure.default.is_none();
    let standard = constructors::standard_default(field);
    let fallback =
        serde_default(model, &field.serde, standard.clone()).or(is_skipped.then_some(standard));
    let fallback = fallback.map_or(quote!(__m::None), |value| quote!(__m::Some(|| #value)));
    let loaded = legacy::merged(model, field, quote!(loaded.#member));
    quote!(__m::wire::Loaded::finish(#loaded, #fallback)?)
}
