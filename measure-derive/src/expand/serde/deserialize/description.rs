//! Describes the type to measure-settings: its keys and docs, and how to read each field alone.

use proc_macro2::{Literal, TokenStream};
use quote::quote;
use syn::Member;
use syn::ext::IdentExt;

use super::field;
use crate::expand::serde::file::{Filed, FiledField};
use crate::expand::serde::{form, scope};
use crate::expand::{info, marker, optional};
use crate::model::DefaultValue;

/// The statement by which `Deserialize` answers a deserializer that only inspects the type.
pub fn statement(this: &Filed<'_>) -> Option<TokenStream> {
    if !cfg!(feature = "settings") || this.model.is_unit_struct() {
        return None;
    }
    let (form, fields) = (form::form(this), form::listed(this).map(names));
    let (reads, defaults) = (form::listed(this).map(read), form::listed(this).filter_map(default));
    let unread = this.fields().filter(|field| !field.is_read() && !field.attrs.skip_serializing());
    let unread = unread.map(|field| &field.attrs.name().serialize_name().value);
    let unread = unread.chain(this.model.tag.as_ref().filter(|_| !this.model.is_enum));
    let has_untagged = this.model.variants.iter().any(|variant| this.is_untagged(variant));
    let variant_of = optional(has_untagged.then(|| quote!(__m::settings::variant_of::<Self>)));
    Some(quote!(__m::if_settings! {
        __m::settings::describe::<Self, __D::Error>(|| __m::settings::Description {
            form: #form,
            fields: &[#(#fields),*],
            unread_keys: &[#(#unread),*],
            read: |index, job| match index { #(#reads)* _ => {} },
            default: |index| match index { #(#defaults)* _ => __m::None },
            variant_of: #variant_of,
        })?;
    }))
}

/// What the type's form does not say of a field.
fn names(field: FiledField<'_>) -> TokenStream {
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

/// The text of a `default = "10 min"`.
fn default_text(field: FiledField<'_>) -> Option<String> {
    let mut default = field.measure()?.default.as_ref()?;
    while let DefaultValue::Some(inner) | DefaultValue::Via(inner) = default {
        default = inner;
    }
    if let DefaultValue::Amount(amount) = default { amount.text() } else { None }
}

/// The arms that read a field, under its own keys and under each old one.
fn read(field: FiledField<'_>) -> TokenStream {
    let ty = field::of_marked(field);
    let ty = ty.unwrap_or_else(|| scope::moved(field.owner.model, &field.field.ty));
    let own = match field::reading_function(field) {
        Some(path) => quote!(job.read_with::<#ty>(|input| #path(input), |input| #path(input))),
        None => quote!(job.read::<#ty>()),
    };
    let old = field.old_keys().filter_map(|old| field::of_old_key(field, &old));
    let reads = [own].into_iter().chain(old.map(|ty| quote!(job.read::<#ty>())));
    let indices = (form::index_of(field)..).map(Literal::usize_unsuffixed);
    reads.zip(indices).map(|(read, index)| quote!(#index => #read,)).collect()
}

/// The arm that serializes a field's default, if it has one.
fn default(field: FiledField<'_>) -> Option<TokenStream> {
    let (model, member) = (field.owner.model, field.field.member());
    let whole = field.owner.whole_default().filter(|_| field.attrs.default().is_none());
    let of_whole = whole.map(|whole| scope::moved(model, quote!(#whole().#member)));
    let value = match field::of_marked(field) {
        _ if !field.has_default() => return None,
        Some(ty) => {
            let absent = quote!(<#ty as __m::Default>::default());
            let loaded = of_whole.map_or(absent, |value| quote!(<#ty>::given(#value)));
            let fallback = field::fallback(field);
            quote!(#loaded.finish::<__m::settings::LoadError>(#fallback).ok()?)
        }
        None => of_whole.or_else(|| Some(scope::moved(model, field.serde_default()?)))?,
    };
    let (ty, written) = (scope::moved(model, &field.field.ty), written(field)?);
    let index = Literal::usize_unsuffixed(form::index_of(field));
    Some(quote!(#index => { let __value: #ty = #value; #written }))
}

/// The expression that serializes the variable `__value` as the field would be. It is `None` at run
/// time if the field's type is not known to have `Serialize`.
fn written(field: FiledField<'_>) -> Option<TokenStream> {
    let model = field.owner.model;
    let (ty, value) = match (field.converted(), field.attrs.serialize_with()) {
        (Some(measure), _) => {
            let marker = marker(measure);
            (
                quote!(__m::wire::SerializeField<'_, Self, #marker>),
                quote!(__m::wire::SerializeField(&__value)),
            )
        }
        // The bounds that the function needs may be only on the impl of `Serialize`.
        (None, Some(path)) => {
            let is_callable = model.options.is_written()
                && !field.attrs.skip_serializing()
                && model.generics.params.is_empty();
            let path = scope::moved(model, path);
            return is_callable
                .then(|| quote!(__m::settings::written_by(|to| #path(&__value, to))));
        }
        (None, None) if field.field.serde.has_any(&["deserialize_with"]) => return None,
        (None, None) => (scope::moved(model, &field.field.ty), quote!(__value)),
    };
    Some(quote!({
        #[allow(unused_imports)]
        use __m::settings::LacksSerialize as _;
        __m::settings::IfSerialize::<#ty>::WRITE.map(|write| write(&#value))
    }))
}
