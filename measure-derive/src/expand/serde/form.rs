//! The table of a type's keys, by which an untagged enum tells whether some input fits it.

use proc_macro2::TokenStream;
use quote::quote;
use serde_derive_internals::attr::TagType;

use super::file::{Filed, FiledField};
use crate::model::VariantModel;

/// The index by which the table knows a field. Those of its old keys follow it.
pub fn index_of(field: FiledField<'_>) -> usize {
    field.owner.fields().take(field.number).map(|earlier| 1 + earlier.old_keys().count()).sum()
}

/// The fields that are in the table.
pub fn listed<'a>(this: &Filed<'a>) -> impl Iterator<Item = FiledField<'a>> + use<'a> {
    let is_transparent = this.file.container.transparent();
    this.fields()
        .filter(move |field| field.is_read() && field.attrs.transparent() == is_transparent)
}

pub fn form(this: &Filed<'_>) -> TokenStream {
    let tagging = match this.file.container.tag() {
        _ if !this.model.is_enum => quote!(Struct),
        TagType::External | TagType::None => quote!(External),
        TagType::Internal { tag } => quote!(Internal(#tag)),
        TagType::Adjacent { tag, content } => quote!(Adjacent(#tag, #content)),
    };
    let read = this.model.variants.iter().filter(|variant| this.is_read(variant.number));
    let (variants, denies) =
        (read.map(|it| variant(this, it)), this.file.container.deny_unknown_fields());
    quote!(&__m::wire::form::TypeForm {
        tagging: __m::wire::form::Tagging::#tagging,
        variants: &[#(#variants),*],
        denies_unknown_keys: #denies,
    })
}

fn variant(this: &Filed<'_>, variant: &VariantModel<'_>) -> TokenStream {
    let found = match this.attrs_of(variant.number) {
        _ if this.is_untagged(variant) => quote!(ByContent),
        Some(attrs) if attrs.other() => quote!(ByAnyName),
        _ => quote!(ByName),
    };
    let fields: Vec<_> =
        listed(this).filter(|it| it.field.variant == variant.number).map(field).collect();
    let is_enum = this.model.is_enum;
    let style = match (variant.declared, variant.declared.len(), fields.len()) {
        _ if this.file.container.transparent() => quote!(Transparent),
        (syn::Fields::Unit, ..) if is_enum || this.model.is_unit_struct() => quote!(Unit),
        (syn::Fields::Unnamed(_), 1, 0) if is_enum => quote!(Unit),
        (syn::Fields::Unnamed(_), 1, 1) if is_enum => quote!(Transparent),
        (syn::Fields::Unnamed(_), 1, 1) => quote!(Newtype),
        (syn::Fields::Unnamed(_), ..) => quote!(Tuple),
        _ => quote!(Struct),
    };
    let names = &variant.keys;
    quote!(__m::wire::form::VariantForm {
        names: &[#(#names),*],
        found: __m::wire::form::VariantLookup::#found,
        style: __m::wire::form::FieldsStyle::#style,
        fields: &[#(#fields),*],
    })
}

fn field(field: FiledField<'_>) -> TokenStream {
    let own = field.attrs.aliases().iter().map(|name| name.value.clone());
    let keys = own.chain(field.further_keys()).filter(|_| !field.attrs.flatten());
    let absence = if field.has_default() || field.is_optional() {
        quote!(Default)
    } else if field.converted().is_some() || field.attrs.deserialize_with().is_some() {
        quote!(Refused)
    } else {
        quote!(ByType)
    };
    let (index, old_keys) = (index_of(field), field.old_keys().map(|old| old.key));
    quote!(__m::wire::form::FieldForm {
        index: #index,
        keys: &[#(#keys),*],
        old_keys: &[#(#old_keys),*],
        absence: __m::wire::form::Absence::#absence,
    })
}
