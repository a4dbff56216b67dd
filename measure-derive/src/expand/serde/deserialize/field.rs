//! Generates the parts of `Deserialize` that concern one field.
//!
//! serde's derive is put on a [proxy type](crate::expand::serde::proxy), a copy of the user's type.
//! In it, a *marked* field (one with `#[measure]`) is a `LoadedField`, which validates its value as
//! it is deserialized. `finish` then takes the value out, or supplies the default. For a field with
//! `#[serde(default = "usual")]`:
//!
//! ```text
//! // In the proxy type:
//! #[serde(default)]
//! width: wire::LoadedField<__Owner, __Field0, wire::ByCodec>,
//!
//! // Where the user's type is built:
//! width: __loaded0.finish(Some(|| usual()))?,
//! ```

use proc_macro2::{Ident, Literal, TokenStream};
use quote::{ToTokens, format_ident, quote, quote_spanned};

use crate::expand::serde::context::{OldKeyField, SerdeContext, SerdeField};
use crate::expand::serde::proxy::passed_on;
use crate::expand::serde::{form, scope};
use crate::expand::{constructors, marker, optional};
use crate::model::MeasuredField;
use crate::tokens;

/// The `ReadField` type in measure-core that deserializes a marked field:
///
/// - `ByCodec` for a field with a unit, `via` or `infinite`, or `Compact` in a `compact` type.
/// - `ByNested` for a `nested` field, so that an error inside it has its whole path.
/// - `ByType` for the rest, which use their own `Deserialize`.
fn reader_type(field: SerdeField<'_>, measure: &MeasuredField) -> TokenStream {
    if !measure.is_converted() {
        // A flattened `Option` works only through its own `Deserialize` impl.
        let has_parts = measure.options.nested.is_some() && !field.attrs.flatten();
        return if has_parts { quote!(__m::wire::ByNested) } else { quote!(__m::wire::ByType) };
    }
    match field.parent.model.options.compact {
        Some(_) => quote!(__m::wire::Compact),
        None => quote!(__m::wire::ByCodec),
    }
}

/// The `LoadedField` type for a marked field and a `reader`. It has the span of the field's type,
/// so that an unmet trait bound is reported there.
fn loaded_type(
    field: SerdeField<'_>,
    measure: &MeasuredField,
    reader: &TokenStream,
) -> TokenStream {
    let (marker, at) =
        (marker(measure), tokens::generated_span(tokens::first_span(&field.field.ty)));
    quote_spanned!(at=> __m::wire::LoadedField<Self, #marker, #reader>)
}

/// The type of a marked field in the proxy type, or `None` for an unmarked field.
pub fn marked_type(field: SerdeField<'_>) -> Option<TokenStream> {
    field.measure().map(|measure| loaded_type(field, measure, &reader_type(field, measure)))
}

/// The type of the extra proxy field for a `legacy` key.
pub fn old_key_type(field: SerdeField<'_>, old: &OldKeyField<'_>) -> Option<TokenStream> {
    Some(loaded_type(field, field.measure()?, &old.reader()))
}

/// Whether this is one of the other fields of a transparent struct, such as a `PhantomData`. serde
/// does not read those, and gives them their default.
fn is_beside_transparent(field: SerdeField<'_>) -> bool {
    field.parent.serde_model.container.transparent() && !field.attrs.transparent()
}

/// Generates the attributes and the type of the field in the proxy type.
pub fn declared(field: SerdeField<'_>) -> (TokenStream, TokenStream) {
    let Some(measure) = field.measure() else {
        let lifetimes = field.attrs.borrowed_lifetimes().iter().collect::<Vec<_>>();
        let borrow =
            (!lifetimes.is_empty()).then(|| quote!(#(#lifetimes)+*).to_string()).into_iter();
        let kept = passed_on(field, &[]);
        return (quote!(#[serde(#kept #(borrow = #borrow)*)]), field.field.ty.to_token_stream());
    };
    let takes_struct_default = field.attrs.default().is_none() && field.has_default();
    let may_be_absent = field.has_default()
        || field.is_optional()
        || field.old_key_fields().next().is_some()
        || is_beside_transparent(field);
    // On a `LoadedField`, `default` only records that the key is missing. It is left off if the
    // struct's default applies, because serde would prefer the field's.
    let default = (may_be_absent && !takes_struct_default).then(|| quote!(default,));
    let with = has_deserialize_with(field).then(|| wrapper_name(field).to_string()).into_iter();
    let kept = passed_on(
        field,
        &["default", "with", "deserialize_with", "serialize_with", "skip_serializing_if"],
    );
    let ty = loaded_type(field, measure, &reader_type(field, measure));
    (quote!(#[serde(#default #kept #(deserialize_with = #with)*)]), ty)
}

/// Whether serde deserializes the field with a `deserialize_with` function.
fn has_deserialize_with(field: SerdeField<'_>) -> bool {
    field.is_read() && field.attrs.deserialize_with().is_some()
}

/// The name of the function that [`wrapper`] generates.
fn wrapper_name(field: SerdeField<'_>) -> Ident {
    format_ident!("__read{}", field.number)
}

/// The path in the user's `deserialize_with` or `with`. This ignores the function that serde itself
/// sets for a `Cow` with `borrow`.
fn user_deserialize_with(field: SerdeField<'_>) -> Option<TokenStream> {
    let is_the_users = field.field.serde.has_any(&["with", "deserialize_with"]);
    field
        .attrs
        .deserialize_with()
        .filter(|_| is_the_users)
        .map(|path| scope::rescope(field.parent.model, path))
}

/// The function that deserializes the proxy field, or `None` if its type's `Deserialize` does.
pub fn reading_function(field: SerdeField<'_>) -> Option<TokenStream> {
    match field.measure() {
        Some(_) => has_deserialize_with(field).then(|| wrapper_name(field).into_token_stream()),
        None => user_deserialize_with(field),
    }
}

/// For a marked field with a `deserialize_with`, generates a function that calls it and then
/// validates the value. `function` declares that function from its name, return type and body.
pub fn wrapper(
    field: SerdeField<'_>,
    function: impl Fn(&Ident, (TokenStream, TokenStream)) -> TokenStream,
) -> Option<TokenStream> {
    let measure = field.measure().filter(|_| has_deserialize_with(field))?;
    // For a borrowed `Cow`, serde's function is private, so a small derived struct calls it.
    let read = user_deserialize_with(field).map(|path| quote!(#path(deserializer))).unwrap_or_else(|| {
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
        &wrapper_name(field),
        (loaded_type(field, measure, &reader_type(field, measure)), read),
    ))
}

/// Generates the field's final value from the variable `loaded`, which holds the proxy field.
pub fn finished(field: SerdeField<'_>, loaded: &Ident) -> TokenStream {
    let mut loaded = loaded.to_token_stream();
    if field.measure().is_none() {
        return loaded;
    }
    if field.converted().is_some()
        && field.parent.model.options.compact.is_some()
        && field.is_read()
    {
        // A `Compact` field may have only buffered its input, to be read once the format is known.
        loaded = quote!(#loaded.read_buffered(__format)?);
    }
    // `or` takes the value from whichever key the input had, and fails if it had two.
    let loaded = field
        .old_key_fields()
        .fold(loaded, |so_far, OldKeyField { member, .. }| quote!(#member.or(#so_far)?));
    let fallback = fallback(field);
    quote!(#loaded.finish(#fallback)?)
}

/// Generates the argument of `LoadedField::finish`: a closure that returns serde's default for the
/// field, in an `Option`.
pub fn fallback(field: SerdeField<'_>) -> TokenStream {
    let of_type = (is_beside_transparent(field) && !field.takes_measure_default())
        .then(|| constructors::trait_default(field.field));
    let fallback =
        field.serde_default().or(of_type).map(|it| scope::rescope(field.parent.model, it));
    optional(fallback.map(|value| quote!(|| #value)))
}

/// Generates a closure `|index, input|` that tests whether buffered input fits the field at `index`
/// in the type's [form](mod@form). An untagged enum uses it to choose a variant.
pub fn fit(cx: &SerdeContext<'_>) -> TokenStream {
    let arms = form::listed(cx).flat_map(|field| {
        let by = |measure, reader| {
            let marker = marker(measure);
            quote!(<#reader as __m::wire::ReadField<'de, Self, #marker>>::fit(input))
        };
        let ty = scope::rescope(cx.model, &field.field.ty);
        let of_main_key = match (user_deserialize_with(field), field.measure()) {
            (Some(path), _) => quote!(input.fits::<#ty>(|input| #path(input))),
            (None, Some(measure)) => by(measure, reader_type(field, measure)),
            (None, None) => quote!(input.fits_type::<#ty>()),
        };
        let old =
            field.old_key_fields().filter_map(move |old| Some(by(field.measure()?, old.reader())));
        let indices = (form::index_of(field)..).map(Literal::usize_unsuffixed);
        [of_main_key]
            .into_iter()
            .chain(old)
            .zip(indices)
            .map(|(fit, index)| quote!(#index => #fit,))
    });
    quote!(|index, input| match index { #(#arms)* _ => input.fits_type::<()>() })
}
