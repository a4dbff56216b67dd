//! Declares a *proxy type*: a hidden copy of the user's struct or enum, for the derive of serde or
//! schemars.
//!
//! The copy has the same generics and fields, and the variants that the caller asks for. A
//! [`Proxy`] chooses their attributes and types, and this file adds the keys that come from
//! `#[measure]`. A `legacy` key may have a unit of its own, so it gets an extra field. For a field
//! with a unit, `alias = "w"` and `legacy(key = "width_in", unit = "in")`:
//!
//! ```text
//! pub struct Tube {
//!     #[serde(alias = "w")]
//!     width: …,
//!     #[serde(rename = "width_in", default, skip_serializing)]
//!     __old0_0: …,
//! }
//! ```

use proc_macro2::{Ident, TokenStream};
use quote::quote;
use syn::Member;
use syn::ext::IdentExt;

use super::context::{OldKeyField, SerdeContext, SerdeField};
use super::scope;
use crate::model::VariantModel;

/// What differs between the proxy types for `Serialize`, `Deserialize` and `JsonSchema`.
pub trait Proxy {
    /// Generates the attributes of a variant.
    fn variant(&self, variant: &VariantModel<'_>) -> TokenStream;

    /// Generates the attributes and the type of a field.
    fn field(&self, field: SerdeField<'_>) -> (TokenStream, TokenStream);

    /// Generates the type of the extra field for a `legacy` key. `None` leaves that field out.
    fn old_key(&self, _: SerdeField<'_>, _: &OldKeyField<'_>) -> Option<TokenStream> {
        None
    }
}

/// Declares a proxy type called `name` that has these `variants`. For an enum, `first` is an extra
/// variant to put before them. The caller adds the attributes of the type itself.
pub fn declaration(
    cx: &SerdeContext<'_>,
    proxy: &impl Proxy,
    name: &Ident,
    (first, variants): (Option<TokenStream>, &[&VariantModel<'_>]),
) -> TokenStream {
    let model = cx.model;
    let (generics, predicates) =
        (scope::rescope(model, model.generics), scope::rescope(model, model.predicates()));
    match variants {
        _ if model.is_unit_struct() => quote!(pub struct #name #generics where #predicates;),
        [only] if !model.is_enum => match (fields(cx, proxy, only), only.is_tuple()) {
            (fields, true) => quote!(pub struct #name #generics #fields where #predicates;),
            (fields, false) => quote!(pub struct #name #generics where #predicates #fields),
        },
        _ => {
            let variants = variants.iter().map(|variant| {
                let (attributes, name) = (proxy.variant(variant), &variant.name);
                let fields = fields(cx, proxy, variant);
                quote!(#attributes #name #fields)
            });
            quote!(pub enum #name #generics where #predicates { #first #(#variants),* })
        }
    }
}

/// Generates the field list of a struct or a variant, with its braces or parentheses.
fn fields(cx: &SerdeContext<'_>, proxy: &impl Proxy, variant: &VariantModel<'_>) -> TokenStream {
    // `pub(self)` makes the field start with a generated token, so that `dead_code` skips it.
    let private = (!cx.model.is_enum).then(|| quote!(pub(self)));
    let declared = cx.fields_of(variant).map(|field| {
        let (attributes, ty) = proxy.field(field);
        let (keys, ty) = (keys(field), scope::rescope(cx.model, ty));
        let member = field.field.member().filter(|_| !variant.is_tuple()).map(|it| quote!(#it:));
        quote!(#attributes #keys #private #member #ty)
    });
    let old = cx.fields_of(variant).flat_map(|field| {
        field.old_key_fields().filter_map(move |old| {
            let (ty, OldKeyField { member, key, .. }) = (proxy.old_key(field, &old)?, &old);
            let ty = scope::rescope(cx.model, ty);
            Some(quote!(#[serde(rename = #key, default, skip_serializing)] #member: #ty))
        })
    });
    match variant.declared {
        syn::Fields::Unnamed(_) => quote!((#(#declared),*)),
        syn::Fields::Unit if cx.model.is_enum => TokenStream::new(),
        _ => quote!({ #(#declared,)* #(#old,)* }),
    }
}

/// The user's `#[serde(…)]` items on a field, for its proxy field. It omits those in `left_out`,
/// and always `rename`, `bound` and `borrow`, which are generated separately where needed.
pub fn passed_on(field: SerdeField<'_>, left_out: &[&str]) -> TokenStream {
    let left_out = [left_out, &["rename", "bound", "borrow"]].concat();
    let items =
        field.field.serde.without(&left_out).map(|it| scope::rescope_item(field.parent.model, it));
    quote!(#(#items,)*)
}

/// Generates the `rename` and `alias` items of a proxy field, which take the field's `name`,
/// `alias` and `legacy` options into account.
fn keys(field: SerdeField<'_>) -> Option<TokenStream> {
    let Some(Member::Named(member)) = field.field.member() else { return None };
    let (written, read) =
        (field.attrs.name().serialize_name(), field.attrs.name().deserialize_name());
    let has_other_name =
        field.measure().is_some_and(|measure| member.unraw() != measure.names.text);
    let rename = (has_other_name || field.field.serde.has_any(&["rename"]))
        .then(|| quote!(rename(serialize = #written, deserialize = #read),));
    let aliases: Vec<_> = field.extra_keys().collect();
    (rename.is_some() || !aliases.is_empty())
        .then(|| quote!(#[serde(#rename #(alias = #aliases),*)]))
}
