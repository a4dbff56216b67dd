//! How one field is read.

use proc_macro2::{Ident, Literal, TokenStream};
use quote::{ToTokens, format_ident, quote, quote_spanned};

use crate::expand::serde::file::{Filed, FiledField, OldKeyField};
use crate::expand::serde::stand_in::passed_on;
use crate::expand::serde::{form, scope};
use crate::expand::{constructors, marker, optional};
use crate::model::MeasuredField;
use crate::tokens;

/// The library's type that reads a marked field.
fn reader_type(field: FiledField<'_>, measure: &MeasuredField) -> TokenStream {
    if !measure.is_converted() {
        // An `Option` that is flattened needs serde's own visitor.
        let has_parts = measure.options.nested.is_some() && !field.attrs.flatten();
        return if has_parts { quote!(__m::wire::ByNested) } else { quote!(__m::wire::ByType) };
    }
    match field.owner.model.options.compact {
        Some(_) => quote!(__m::wire::Compact),
        None => quote!(__m::wire::ByCodec),
    }
}

/// The type of a marked field in the stand-in. An unmet bound is reported at the field's own type.
fn loaded(field: FiledField<'_>, measure: &MeasuredField, reader: &TokenStream) -> TokenStream {
    let (marker, at) = (marker(measure), tokens::ours_at(tokens::start(&field.field.ty)));
    quote_spanned!(at=> __m::wire::LoadedField<Self, #marker, #reader>)
}

/// The type of the field in the stand-in, if it is marked.
pub fn of_marked(field: FiledField<'_>) -> Option<TokenStream> {
    field.measure().map(|measure| loaded(field, measure, &reader_type(field, measure)))
}

pub fn of_old_key(field: FiledField<'_>, old: &OldKeyField<'_>) -> Option<TokenStream> {
    Some(loaded(field, field.measure()?, &old.reader()))
}

/// Whether serde gives the field its `Default`, as it does a `PhantomData` in a transparent struct.
fn is_beside_transparent(field: FiledField<'_>) -> bool {
    field.owner.file.container.transparent() && !field.attrs.transparent()
}

/// The field's attributes and type in the stand-in.
pub fn declared(field: FiledField<'_>) -> (TokenStream, TokenStream) {
    let Some(measure) = field.measure() else {
        let lifetimes = field.attrs.borrowed_lifetimes().iter().collect::<Vec<_>>();
        let borrow =
            (!lifetimes.is_empty()).then(|| quote!(#(#lifetimes)+*).to_string()).into_iter();
        let kept = passed_on(field, &[]);
        return (quote!(#[serde(#kept #(borrow = #borrow)*)]), field.field.ty.to_token_stream());
    };
    let takes_whole_default = field.attrs.default().is_none() && field.has_default();
    let may_be_absent = field.has_default()
        || field.is_optional()
        || field.old_keys().next().is_some()
        || is_beside_transparent(field);
    let default = (may_be_absent && !takes_whole_default).then(|| quote!(default,));
    let with = has_own_reader(field).then(|| reader_name(field).to_string()).into_iter();
    let kept = passed_on(
        field,
        &["default", "with", "deserialize_with", "serialize_with", "skip_serializing_if"],
    );
    let ty = loaded(field, measure, &reader_type(field, measure));
    (quote!(#[serde(#default #kept #(deserialize_with = #with)*)]), ty)
}

fn has_own_reader(field: FiledField<'_>) -> bool {
    field.is_read() && field.attrs.deserialize_with().is_some()
}

fn reader_name(field: FiledField<'_>) -> Ident {
    format_ident!("__read{}", field.number)
}

/// The user's `deserialize_with`. serde also sets one of its own, for a `Cow` with `borrow`.
fn users_reader(field: FiledField<'_>) -> Option<TokenStream> {
    let is_the_users = field.field.serde.has_any(&["with", "deserialize_with"]);
    field
        .attrs
        .deserialize_with()
        .filter(|_| is_the_users)
        .map(|path| scope::moved(field.owner.model, path))
}

/// The function that reads the field in the stand-in, if that is not its type's `Deserialize`.
pub fn reading_function(field: FiledField<'_>) -> Option<TokenStream> {
    match field.measure() {
        Some(_) => has_own_reader(field).then(|| reader_name(field).into_token_stream()),
        None => users_reader(field),
    }
}

/// For a marked field with a `deserialize_with`, the function that calls that and checks the value.
/// `function` declares it, from its name, its return type and its body.
pub fn reader(
    field: FiledField<'_>,
    function: impl Fn(&Ident, (TokenStream, TokenStream)) -> TokenStream,
) -> Option<TokenStream> {
    let measure = field.measure().filter(|_| has_own_reader(field))?;
    let read = users_reader(field).map(|path| quote!(#path(deserializer))).unwrap_or_else(|| {
        let lifetimes = field.attrs.borrowed_lifetimes().iter().filter(|it| it.ident != "static");
        let ty = &field.field.ty;
        quote!({
            #[derive(__m::serde::Deserialize)]
            #[serde(crate = "__m::serde", transparent)]
            struct __Borrowed<#(#lifetimes),*>(#[serde(borrow)] #ty);
            <__Borrowed as __m::serde::Deserialize>::deserialize(deserializer).map(|borrowed| borrowed.0)
        })
    });
    let read = quote!(__m::wire::LoadedField::read_with(deserializer, |deserializer| #read));
    Some(function(
        &reader_name(field),
        (loaded(field, measure, &reader_type(field, measure)), read),
    ))
}

/// The field's value, from what the stand-in has in the variable `loaded`.
pub fn finished(field: FiledField<'_>, loaded: &Ident) -> TokenStream {
    let mut loaded = loaded.to_token_stream();
    if field.measure().is_none() {
        return loaded;
    }
    if field.converted().is_some() && field.owner.model.options.compact.is_some() && field.is_read()
    {
        loaded = quote!(#loaded.read_kept(__format)?);
    }
    let loaded = field
        .old_keys()
        .fold(loaded, |so_far, OldKeyField { member, .. }| quote!(#member.or(#so_far)?));
    let fallback = fallback(field);
    quote!(#loaded.finish(#fallback)?)
}

/// The argument of `Loaded::finish`: an `Option` of the closure that gives serde's default.
pub fn fallback(field: FiledField<'_>) -> TokenStream {
    let standard = (is_beside_transparent(field) && !field.takes_own_default())
        .then(|| constructors::standard_default(field.field));
    let fallback = field.serde_default().or(standard).map(|it| scope::moved(field.owner.model, it));
    optional(fallback.map(|value| quote!(|| #value)))
}

/// A closure that says whether a value fits the field that has an index in the type's `form`.
pub fn fit(this: &Filed<'_>) -> TokenStream {
    let arms = form::listed(this).flat_map(|field| {
        let by = |measure, reader| {
            let marker = marker(measure);
            quote!(<#reader as __m::wire::ReadField<'de, Self, #marker>>::fit(input))
        };
        let ty = scope::moved(this.model, &field.field.ty);
        let own = match (users_reader(field), field.measure()) {
            (Some(path), _) => quote!(input.fits::<#ty>(|input| #path(input))),
            (None, Some(measure)) => by(measure, reader_type(field, measure)),
            (None, None) => quote!(input.fits_type::<#ty>()),
        };
        let old = field.old_keys().filter_map(move |old| Some(by(field.measure()?, old.reader())));
        let indices = (form::index_of(field)..).map(Literal::usize_unsuffixed);
        [own].into_iter().chain(old).zip(indices).map(|(fit, index)| quote!(#index => #fit,))
    });
    quote!(|index, input| match index { #(#arms)* _ => input.fits_type::<()>() })
}
