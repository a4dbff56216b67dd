//! `Deserialize`, through a stand-in whose fields are admitted one by one.

use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, format_ident, quote};
use syn::ext::IdentExt;

use super::{StandIn, generic_parts, legacy, owner, passed_on, spelled_out, stand_in, wire_path};
use crate::attr::SerdeOptions;
use crate::expand::{constructors, position, schema};
use crate::model::{Field, Measure, Owner, Shape, Variant};

/// The attributes of the type that the stand-in has in its own way.
const LEFT_OUT: &[&str] = &["default", "crate"];

pub fn stand_in_type(model: &Owner<'_>) -> TokenStream {
    let (_, arguments, _) = model.generics.split_for_impl();
    quote!(__Loaded #arguments)
}

fn converted(field: &Field) -> Option<&Measure> {
    field.measure.as_ref().filter(|measure| measure.shape.is_converted())
}

/// The call that serde's `default` stands for, if there is one.
fn serde_default(
    model: &Owner<'_>,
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
fn whole_default(model: &Owner<'_>) -> Option<TokenStream> {
    let owner = owner(model);
    serde_default(model, &model.serde, quote!(<#owner as __m::Default>::default()))
}

fn is_untagged(model: &Owner<'_>, variant: &Variant<'_>) -> bool {
    model.serde.get("untagged").or(variant.serde.get("untagged")).is_some()
}

struct Loaded;

impl StandIn for Loaded {
    const NAME: &str = "__Loaded";

    fn variant(model: &Owner<'_>, variant: &Variant<'_>) -> TokenStream {
        let (described, kept) = (schema::kept(model, variant.attributes), &variant.serde.0);
        quote!(#described #[serde(#(#kept),*)])
    }

    fn before(model: &Owner<'_>, variant: &Variant<'_>) -> Option<TokenStream> {
        let name = format_ident!("__Before{}", variant.number);
        let hidden = model.options.schemars.as_ref().map(|_| quote!(#[schemars(skip)]));
        let untagged = variant.serde.get("untagged");
        is_untagged(model, variant)
            .then(|| quote!(#hidden #[serde(#untagged)] #name(__m::wire::NextVariant),))
    }

    fn field(model: &Owner<'_>, field: &Field) -> (TokenStream, TokenStream) {
        declared(model, field)
    }

    fn further(model: &Owner<'_>, variant: usize) -> Option<TokenStream> {
        Some(legacy::declared(model, variant))
    }
}

/// The stand-in's `Default`, for a struct with `#[serde(default)]`.
fn default_of_stand_in(model: &Owner<'_>) -> Option<TokenStream> {
    let (whole, owner, stand_in) = (whole_default(model)?, owner(model), stand_in_type(model));
    let (members, old_keys) = (model.stored().map(Field::member), legacy::members(model, 0));
    let values = model.stored().map(|field| match (field.member(), converted(field)) {
        (member, Some(_)) => quote!(__m::wire::Loaded::Given(whole.#member)),
        (member, None) => quote!(whole.#member),
    });
    let is_bound =
        !model.generics.params.is_empty() && model.serde.text("default", "deserialize").is_none();
    let bound = is_bound.then(|| quote!(#owner: __m::Default,));
    let (parameters, _, _) = model.generics.split_for_impl();
    let predicates = super::without_self(model, model.predicates());
    Some(quote!(impl #parameters __m::Default for #stand_in where #predicates #bound {
        fn default() -> Self {
            let whole = #whole;
            Self { #(#members: #values,)* #(#old_keys: __m::wire::Legacy::Absent,)* }
        }
    }))
}

/// The arm that makes a variant of the stand-in's.
fn arm(model: &Owner<'_>, variant: &Variant<'_>) -> TokenStream {
    let (name, fields) = (variant.name.iter(), || model.stored_in(variant.number));
    let binding = |field: &Field| {
        format_ident!(
            "__loaded{}",
            fields().take_while(|other| other.member() != field.member()).count()
        )
    };
    let (members, bindings) = (fields().map(Field::member), fields().map(binding));
    let old_keys = legacy::members(model, variant.number);
    let built = constructors::literal(model, variant.number, |field| {
        admitted(model, field, &binding(field))
    });
    quote!(__Loaded #(::#name)* { #(#members: #bindings,)* #(#old_keys,)* } => __m::checked(#built),)
}

pub fn deserialize(model: &Owner<'_>) -> TokenStream {
    let declaration = stand_in::<Loaded>(model);
    let (name, stand_in, fallback) =
        (&model.name, stand_in_type(model), default_of_stand_in(model));
    let predicates = super::without_self(model, model.predicates());
    let default = fallback.as_ref().map(|_| quote!(default,));
    let is_untagged = model.variants.iter().any(|variant| is_untagged(model, variant));
    // serde's own words would name the stand-in.
    let expecting = model.serde.get("expecting").is_none().then(|| {
        let expecting = match (is_untagged, model.is_enum) {
            (true, _) => {
                format!("data did not match any variant of untagged enum {}", name.unraw())
            }
            (false, true) => format!("enum {}", name.unraw()),
            (false, false) => format!("struct {}", name.unraw()),
        };
        quote!(expecting = #expecting,)
    });
    let load = if is_untagged { quote!(load_untagged) } else { quote!(load) };
    let arms = model.variants.iter().map(|variant| arm(model, variant));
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
                __m::wire::#load(deserializer, |loaded: #stand_in| match loaded { #(#arms)* })
            }
        }
    }
}

/// A stand-in field's attributes and type. A converted field is checked as it is read, so that a
/// format can say where in the file it is. Any other is read by serde's own rules.
fn declared(model: &Owner<'_>, field: &Field) -> (TokenStream, TokenStream) {
    let described = schema::on_field(model, field);
    let Some(measure) = converted(field) else {
        let kept = field.serde.0.iter().map(|item| passed_on(model, item));
        let added = field.measure.as_ref().map(|measure| unconverted(model, field, measure));
        return (quote!(#described #[serde(#added #(#kept),*)]), field.ty.to_token_stream());
    };
    let is_optional = is_optional(model, field, measure);
    let may_be_elsewhere = legacy::are_apart(model, field)
        && model.serde.get("default").is_none()
        && !tells_variant(model, field, measure);
    let default = (field.serde.get("default").is_some()
        || is_optional
        || takes_default(model, field)
        || may_be_elsewhere)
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
fn is_optional(model: &Owner<'_>, field: &Field, measure: &Measure) -> bool {
    matches!(measure.shape.seen(), Shape::Maybe(_))
        && !model.variants[field.variant].is_tuple()
        && !model.serde.has_any(&["default", "transparent"])
}

/// Whether the field has a `default` of ours, and is in a place where it can be left out.
fn takes_default(model: &Owner<'_>, field: &Field) -> bool {
    let has_ours = |field: &Field| field.measure.as_ref().is_some_and(|m| m.default.is_some());
    let mut later =
        model.stored_in(field.variant).skip_while(|other| other.member() != field.member());
    let ends_tuple = model.serde.get("default").is_some()
        || later.all(|field| {
            has_ours(field) || field.serde.is_skipped() || field.serde.get("default").is_some()
        });
    let can_be_left_out = model.serde.get("transparent").is_none()
        && (!model.variants[field.variant].is_tuple() || ends_tuple);
    has_ours(field) && (can_be_left_out || field.serde.is_skipped())
}

/// Whether the field has old keys of its own in the stand-in, and yet has to be there for its
/// variant to be the one.
pub fn tells_variant(model: &Owner<'_>, field: &Field, measure: &Measure) -> bool {
    is_untagged(model, &model.variants[field.variant])
        && legacy::are_apart(model, field)
        && is_required(model, field, measure)
}

/// Whether a file has to give the field.
pub fn is_required(model: &Owner<'_>, field: &Field, measure: &Measure) -> bool {
    let has_default = field.serde.get("default").or(model.serde.get("default")).is_some();
    !has_default && !is_optional(model, field, measure) && !takes_default(model, field)
}

/// The attributes that a marked field gains that is not converted.
fn unconverted(model: &Owner<'_>, field: &Field, measure: &Measure) -> TokenStream {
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
        None if loader.is_some() && is_optional(model, field, measure) => Some(quote!(default,)),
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
pub fn fallback(model: &Owner<'_>, field: &Field) -> Option<TokenStream> {
    serde_default(model, &field.serde, constructors::standard_default(field)).or_else(|| {
        let (whole, member) = (whole_default(model)?, field.member());
        (!takes_default(model, field)).then(|| quote!(#whole.#member))
    })
}

fn admitted(model: &Owner<'_>, field: &Field, loaded: &Ident) -> TokenStream {
    let Some(measure) = &field.measure else { return quote!(#loaded) };
    let position = position(measure);
    if converted(field).is_none() {
        return quote!(__m::wire::admit::<Self, #position>(#loaded)?);
    }
    let is_skipped = field.serde.is_skipped() && measure.default.is_none();
    let standard = constructors::standard_default(field);
    let fallback =
        serde_default(model, &field.serde, standard.clone()).or(is_skipped.then_some(standard));
    let fallback = fallback.map_or(quote!(__m::None), |value| quote!(__m::Some(|| #value)));
    let loaded = legacy::merged(model, field, quote!(#loaded));
    quote!(__m::wire::Loaded::finish(#loaded, #fallback)?)
}
