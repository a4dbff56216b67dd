//! Generates a type's *form*: a constant table of its variants and keys, as serde sees them.
//!
//! An untagged enum uses the form to find which variant the input fits, without running any check.
//! measure-settings uses it to learn the type's keys.
//!
//! ```text
//! &TypeForm {
//!     tagging: Tagging::Struct,
//!     variants: &[VariantForm {
//!         names: &[],
//!         lookup: VariantLookup::ByName,
//!         style: FieldsStyle::Struct,
//!         fields: &[FieldForm { index: 0, keys: &["width"], old_keys: &[], absence: Required }],
//!     }],
//!     denies_unknown_keys: false,
//! }
//! ```

use proc_macro2::TokenStream;
use quote::quote;
use serde_derive_internals::attr::TagType;

use super::context::{SerdeContext, SerdeField};
use crate::model::VariantModel;

/// The field's index in the form. Its `legacy` keys, if it has a unit, take the indices that
/// follow.
pub fn index_of(field: SerdeField<'_>) -> usize {
    field
        .parent
        .fields()
        .take(field.number)
        .map(|earlier| 1 + earlier.old_key_fields().count())
        .sum()
}

/// The fields that the form lists, which are those that are deserialized. In a transparent struct
/// that is only the one field that serde has flagged as `transparent`.
pub fn listed<'a>(cx: &SerdeContext<'a>) -> impl Iterator<Item = SerdeField<'a>> + use<'a> {
    let is_transparent = cx.serde_model.container.transparent();
    cx.fields().filter(move |field| field.is_read() && field.attrs.transparent() == is_transparent)
}

/// Generates a reference to the `TypeForm`.
pub fn form(cx: &SerdeContext<'_>) -> TokenStream {
    let tagging = match cx.serde_model.container.tag() {
        _ if !cx.model.is_enum => quote!(Struct),
        TagType::External | TagType::None => quote!(External),
        TagType::Internal { tag } => quote!(Internal(#tag)),
        TagType::Adjacent { tag, content } => quote!(Adjacent(#tag, #content)),
    };
    let read = cx.model.variants.iter().filter(|variant| cx.is_read(variant.index));
    let (variants, denies) =
        (read.map(|it| variant(cx, it)), cx.serde_model.container.deny_unknown_fields());
    quote!(&__m::wire::form::TypeForm {
        tagging: __m::wire::form::Tagging::#tagging,
        variants: &[#(#variants),*],
        denies_unknown_keys: #denies,
    })
}

/// Generates the `VariantForm` of a variant or a struct.
fn variant(cx: &SerdeContext<'_>, variant: &VariantModel<'_>) -> TokenStream {
    let lookup = match cx.variant_attrs(variant.index) {
        _ if cx.is_untagged(variant) => quote!(ByContent),
        Some(attrs) if attrs.other() => quote!(ByAnyName),
        _ => quote!(ByName),
    };
    let fields: Vec<_> =
        listed(cx).filter(|it| it.field.variant == variant.index).map(field).collect();
    let is_enum = cx.model.is_enum;
    // The two counts are of the declared fields, and of those that are deserialized.
    let style = match (variant.declared, variant.declared.len(), fields.len()) {
        _ if cx.serde_model.container.transparent() => quote!(Transparent),
        (syn::Fields::Unit, ..) if is_enum || cx.model.is_unit_struct() => quote!(Unit),
        (syn::Fields::Unnamed(_), 1, 0) if is_enum => quote!(Unit),
        (syn::Fields::Unnamed(_), 1, 1) if is_enum => quote!(Transparent),
        (syn::Fields::Unnamed(_), 1, 1) => quote!(Newtype),
        (syn::Fields::Unnamed(_), ..) => quote!(Tuple),
        _ => quote!(Struct),
    };
    let names = &variant.keys;
    quote!(__m::wire::form::VariantForm {
        names: &[#(#names),*],
        lookup: __m::wire::form::VariantLookup::#lookup,
        style: __m::wire::form::FieldsStyle::#style,
        fields: &[#(#fields),*],
    })
}

/// Generates the `FieldForm` of a field.
fn field(field: SerdeField<'_>) -> TokenStream {
    // serde's `aliases` include the main key.
    let serde_keys = field.attrs.aliases().iter().map(|name| name.value.clone());
    let keys = serde_keys.chain(field.extra_keys()).filter(|_| !field.attrs.flatten());
    // What happens if the input lacks the field. With `ByType` the field's own `Deserialize`
    // decides, so that an `Option` becomes `None`.
    let absence = if field.has_default() || field.is_optional() {
        quote!(Default)
    } else if field.converted().is_some() || field.attrs.deserialize_with().is_some() {
        quote!(Required)
    } else {
        quote!(ByType)
    };
    let (index, old_keys) = (index_of(field), field.old_key_fields().map(|old| old.key));
    quote!(__m::wire::form::FieldForm {
        index: #index,
        keys: &[#(#keys),*],
        old_keys: &[#(#old_keys),*],
        absence: __m::wire::form::Absence::#absence,
    })
}
