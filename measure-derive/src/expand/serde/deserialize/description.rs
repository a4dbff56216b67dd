//! Generates the statement by which a type describes itself to measure-settings: its keys, docs and
//! defaults, and how to deserialize each field alone.
//!
//! It is the first statement of `deserialize`. `describe` recognizes the deserializer of
//! measure-settings by its error type, and does nothing for any other. The `TypeForm` is the type's
//! [table of variants and keys](mod@form), and each `index` is that of a field in it.
//!
//! ```text
//! __m::settings::describe::<Self, D::Error>(|| Description {
//!     form: &TypeForm { … },
//!     fields: &[FieldNames { name: "width", key: "width", doc: "…", … }],
//!     read: |index, job| match index { 0 => job.read::<LoadedField<…>>(), _ => {} },
//!     default: |index| match index { _ => None },
//!     …
//! })?;
//! ```

use proc_macro2::{Literal, TokenStream};
use quote::quote;
use syn::Member;
use syn::ext::IdentExt;

use super::field;
use crate::expand::serde::context::{SerdeContext, SerdeField};
use crate::expand::serde::{form, scope};
use crate::expand::{info, marker, optional};
use crate::model::DefaultValue;

/// Generates the statement. Returns `None` for a unit struct, or without the `settings` feature.
pub fn statement(cx: &SerdeContext<'_>) -> Option<TokenStream> {
    if !cfg!(feature = "settings") || cx.model.is_unit_struct() {
        return None;
    }
    let (form, fields) = (form::form(cx), form::listed(cx).map(names));
    let (reads, defaults) = (form::listed(cx).map(read), form::listed(cx).filter_map(default));
    // The keys that are written but never read: fields with `skip_deserializing`, and a struct's
    // `tag`.
    let unread_keys =
        cx.fields().filter(|field| !field.is_read() && !field.attrs.skip_serializing());
    let unread_keys = unread_keys.map(|field| &field.attrs.name().serialize_name().value);
    let unread_keys = unread_keys.chain(cx.model.tag.as_ref().filter(|_| !cx.model.is_enum));
    let has_untagged = cx.model.variants.iter().any(|variant| cx.is_untagged(variant));
    let variant_of = optional(has_untagged.then(|| quote!(__m::settings::variant_of::<Self>)));
    Some(quote!(__m::if_settings! {
        __m::settings::describe::<Self, __D::Error>(|| __m::settings::Description {
            form: #form,
            fields: &[#(#fields),*],
            unread_keys: &[#(#unread_keys),*],
            read: |index, job| match index { #(#reads)* _ => {} },
            default: |index| match index { #(#defaults)* _ => __m::None },
            variant_of: #variant_of,
        })?;
    }))
}

/// Generates a field's `FieldNames`, which has what the type's [form](mod@form) lacks, such as
/// docs.
fn names(field: SerdeField<'_>) -> TokenStream {
    let name = match (field.measure(), field.field.member()) {
        (Some(measure), _) => measure.names.text.clone(),
        (None, Some(Member::Named(name))) => name.unraw().to_string(),
        (None, _) => String::new(),
    };
    let keys = field.attrs.name();
    let (key, written_key) = (&keys.deserialize_name().value, &keys.serialize_name().value);
    let doc = info::doc(&field.field.attributes);
    let marked = optional(field.measure().map(|measure| Literal::usize_unsuffixed(measure.index)));
    let default_text = optional(default_text(field));
    quote!(__m::settings::FieldNames {
        name: #name, key: #key, written_key: #written_key, doc: #doc, marked: #marked,
        default_text: #default_text,
    })
}

/// The text of a default that is a quantity in quotes, as in `default = "10 min"`.
fn default_text(field: SerdeField<'_>) -> Option<String> {
    let mut default = field.measure()?.default.as_ref()?;
    while let DefaultValue::Some(inner) | DefaultValue::Via(inner) = default {
        default = inner;
    }
    if let DefaultValue::Amount(amount) = default { amount.text() } else { None }
}

/// Generates the match arms that deserialize a field alone: one for its current keys, and one for
/// each `legacy` key that has a proxy field. `job` holds the input, and is told what type to read.
fn read(field: SerdeField<'_>) -> TokenStream {
    let ty = field::marked_type(field);
    let ty = ty.unwrap_or_else(|| scope::rescope(field.parent.model, &field.field.ty));
    let of_main_key = match field::reading_function(field) {
        Some(path) => quote!(job.read_with::<#ty>(|input| #path(input), |input| #path(input))),
        None => quote!(job.read::<#ty>()),
    };
    let old = field.old_key_fields().filter_map(|old| field::old_key_type(field, &old));
    let reads = [of_main_key].into_iter().chain(old.map(|ty| quote!(job.read::<#ty>())));
    let indices = (form::index_of(field)..).map(Literal::usize_unsuffixed);
    reads.zip(indices).map(|(read, index)| quote!(#index => #read,)).collect()
}

/// Generates the match arm that serializes a field's default. Returns `None` if the field has no
/// default, or if the derive can tell that it cannot be serialized.
fn default(field: SerdeField<'_>) -> Option<TokenStream> {
    let (model, member) = (field.parent.model, field.field.member());
    let struct_default = field.parent.struct_default().filter(|_| field.attrs.default().is_none());
    let from_struct = struct_default
        .map(|struct_default| scope::rescope(model, quote!(#struct_default().#member)));
    let value = match field::marked_type(field) {
        _ if !field.has_default() => return None,
        Some(ty) => {
            // The `Default` of a `LoadedField` stands for a missing key, and `finish` then supplies
            // the field's default.
            let absent = quote!(<#ty as __m::Default>::default());
            let loaded =
                from_struct.map_or(absent, |value| quote!(<#ty>::from_struct_default(#value)));
            let fallback = field::fallback(field);
            quote!(#loaded.finish::<__m::settings::LoadError>(#fallback).ok()?)
        }
        None => from_struct.or_else(|| Some(scope::rescope(model, field.serde_default()?)))?,
    };
    let (ty, written) = (scope::rescope(model, &field.field.ty), serialized_value(field)?);
    let index = Literal::usize_unsuffixed(form::index_of(field));
    Some(quote!(#index => { let __value: #ty = #value; #written }))
}

/// Generates an expression that serializes the variable `__value` as the field is serialized.
///
/// Returns `None` if the field has a custom serde function, but none that can serialize it here.
/// The expression itself is `None` if the field's type is not known to implement `Serialize`.
fn serialized_value(field: SerdeField<'_>) -> Option<TokenStream> {
    let model = field.parent.model;
    let (ty, value) = match (field.converted(), field.attrs.serialize_with()) {
        (Some(measure), _) => {
            let marker = marker(measure);
            (
                quote!(__m::wire::SerializeField<'_, Self, #marker>),
                quote!(__m::wire::SerializeField(&__value)),
            )
        }
        // In a generic type, the function may need bounds that only the `Serialize` impl has.
        (None, Some(path)) => {
            let is_callable = model.options.has_serialize()
                && !field.attrs.skip_serializing()
                && model.generics.params.is_empty();
            let path = scope::rescope(model, path);
            return is_callable
                .then(|| quote!(__m::settings::written_by(|to| #path(&__value, to))));
        }
        (None, None) if field.field.serde.has_any(&["deserialize_with"]) => return None,
        (None, None) => (scope::rescope(model, &field.field.ty), quote!(__value)),
    };
    Some(quote!({
        #[allow(unused_imports)]
        use __m::settings::LacksSerialize as _;
        __m::settings::IfSerialize::<#ty>::WRITE.map(|write| write(&#value))
    }))
}
