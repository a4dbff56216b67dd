//! Declares a stand-in: a struct or an enum with the type's variants and fields, for another
//! derive.

use proc_macro2::{Ident, TokenStream};
use quote::quote;
use syn::Member;
use syn::ext::IdentExt;

use super::file::{Filed, FiledField, OldKeyField};
use super::scope;
use crate::model::VariantModel;

/// What differs between the stand-ins.
pub trait StandIn {
    /// A variant's attributes.
    fn variant(&self, variant: &VariantModel<'_>) -> TokenStream;

    /// A field's attributes and type.
    fn field(&self, field: FiledField<'_>) -> (TokenStream, TokenStream);

    /// The type of the further field for an old key, if the stand-in has such fields.
    fn old_key(&self, _: FiledField<'_>, _: &OldKeyField<'_>) -> Option<TokenStream> {
        None
    }
}

/// The declaration of a stand-in with these `variants`, after any `first` one.
pub fn declaration(
    this: &Filed<'_>,
    stand_in: &impl StandIn,
    name: &Ident,
    (first, variants): (Option<TokenStream>, &[&VariantModel<'_>]),
) -> TokenStream {
    let model = this.model;
    let (generics, predicates) =
        (scope::moved(model, model.generics), scope::moved(model, model.predicates()));
    match variants {
        _ if model.is_unit_struct() => quote!(pub struct #name #generics where #predicates;),
        [only] if !model.is_enum => match (fields(this, stand_in, only), only.is_tuple()) {
            (fields, true) => quote!(pub struct #name #generics #fields where #predicates;),
            (fields, false) => quote!(pub struct #name #generics where #predicates #fields),
        },
        _ => {
            let variants = variants.iter().map(|variant| {
                let (attributes, name) = (stand_in.variant(variant), &variant.name);
                let fields = fields(this, stand_in, variant);
                quote!(#attributes #name #fields)
            });
            quote!(pub enum #name #generics where #predicates { #first #(#variants),* })
        }
    }
}

fn fields(this: &Filed<'_>, stand_in: &impl StandIn, variant: &VariantModel<'_>) -> TokenStream {
    // A field that starts with a token of ours is not reported as never read.
    let private = (!this.model.is_enum).then(|| quote!(pub(self)));
    let own = this.fields_of(variant).map(|field| {
        let (attributes, ty) = stand_in.field(field);
        let (keys, ty) = (keys(field), scope::moved(this.model, ty));
        let member = field.field.member().filter(|_| !variant.is_tuple()).map(|it| quote!(#it:));
        quote!(#attributes #keys #private #member #ty)
    });
    let old = this.fields_of(variant).flat_map(|field| {
        field.old_keys().filter_map(move |old| {
            let (ty, OldKeyField { member, key, .. }) = (stand_in.old_key(field, &old)?, &old);
            let ty = scope::moved(this.model, ty);
            Some(quote!(#[serde(rename = #key, default, skip_serializing)] #member: #ty))
        })
    });
    match variant.declared {
        syn::Fields::Unnamed(_) => quote!((#(#own),*)),
        syn::Fields::Unit if this.model.is_enum => TokenStream::new(),
        _ => quote!({ #(#own,)* #(#old,)* }),
    }
}

/// The user's attributes of a field that a stand-in keeps as they are, without those of `left_out`.
pub fn passed_on(field: FiledField<'_>, left_out: &[&str]) -> TokenStream {
    let left_out = [left_out, &["rename", "bound", "borrow"]].concat();
    let items =
        field.field.serde.without(&left_out).map(|it| scope::moved_item(field.owner.model, it));
    quote!(#(#items,)*)
}

/// The field's keys, which its `name`, `alias` and `legacy` may have changed.
fn keys(field: FiledField<'_>) -> Option<TokenStream> {
    let Some(Member::Named(member)) = field.field.member() else { return None };
    let (written, read) =
        (field.attrs.name().serialize_name(), field.attrs.name().deserialize_name());
    let has_a_name = field.measure().is_some_and(|measure| member.unraw() != measure.names.text);
    let rename = (has_a_name || field.field.serde.has_any(&["rename"]))
        .then(|| quote!(rename(serialize = #written, deserialize = #read),));
    let aliases: Vec<_> = field.further_keys().collect();
    (rename.is_some() || !aliases.is_empty())
        .then(|| quote!(#[serde(#rename #(alias = #aliases),*)]))
}
