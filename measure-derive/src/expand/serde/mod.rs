//! `Serialize` and `Deserialize`.
//!
//! serde's own derive does the work, on two stand-ins for the struct that carry the user's
//! `#[serde]` attributes. So those attributes mean just what serde says they do.

mod deserialize;
mod keys;
pub mod legacy;
mod serialize;

pub use deserialize::{fallback, is_required, stand_in_type as loaded_type};
pub use keys::key_constant;

use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, quote};
use syn::ext::IdentExt;
use syn::{LitStr, Type};

use crate::attr::{Form, Item, string};
use crate::model::{Field, Struct};
use crate::tokens;

pub fn serde(model: &Struct<'_>) -> Option<TokenStream> {
    model.options.serde.as_ref()?;
    let (serialize, deserialize) = (serialize::serialize(model), deserialize::deserialize(model));
    Some(quote!(#serialize #deserialize))
}

/// The struct's type, for where `Self` would mean a stand-in.
pub fn owner(model: &Struct<'_>) -> TokenStream {
    let (name, (_, arguments, _)) = (&model.name, model.generics.split_for_impl());
    quote!(#name #arguments)
}

fn without_self(model: &Struct<'_>, tokens: impl ToTokens) -> TokenStream {
    tokens::map_idents(tokens, &|ident| (ident == "Self").then(|| owner(model)))
}

/// One of the user's attributes, with `Self::` in a path spelled out.
fn passed_on(model: &Struct<'_>, item: &Item) -> TokenStream {
    let Form::Equals(value) = &item.form else { return item.to_token_stream() };
    let is_path = ["default", "skip_serializing_if", "serialize_with", "deserialize_with"]
        .iter()
        .any(|key| item.key == key);
    let path = string(value).filter(|_| is_path).and_then(|path| spelled_out(model, &path));
    let key = &item.key;
    path.map_or(item.to_token_stream(), |path| quote!(#key = #path))
}

fn spelled_out(model: &Struct<'_>, path: &LitStr) -> Option<LitStr> {
    let (name, (_, arguments, _)) = (&model.name, model.generics.split_for_impl());
    let (arguments, text) = (arguments.as_turbofish(), path.value());
    let rest = text.strip_prefix("Self::")?;
    Some(LitStr::new(&format!("{}::{rest}", quote!(#name #arguments)), path.span()))
}

/// A stand-in's declaration. `field` gives each field's attributes and type, and `further` ones follow.
fn stand_in(
    model: &Struct<'_>,
    name: &Ident,
    field: impl Fn(&Field) -> (TokenStream, TokenStream),
    further: TokenStream,
) -> TokenStream {
    let renamed = keys::rename(&model.serde, |_| model.name.unraw().to_string());
    let fields = model.stored().map(|stored| {
        let (attributes, ty) = field(stored);
        let (renames, ty) = (keys::renames(model, stored), without_self(model, ty));
        let member = stored.member().filter(|_| !model.is_tuple).map(|member| quote!(#member:));
        quote!(#attributes #renames #member #ty)
    });
    let (generics, predicates) =
        (without_self(model, model.generics), without_self(model, model.predicates()));
    let body = match model.is_tuple {
        true => quote!((#(#fields),*) where #predicates;),
        false => quote!(where #predicates { #(#fields,)* #further }),
    };
    quote!(#[serde(#renamed crate = "__m::serde")] pub struct #name #generics #body)
}

/// What serde would put a bound on: an associated type, or the parameters in the field's type.
fn generic_parts(model: &Struct<'_>, field: &Field) -> Vec<TokenStream> {
    let parameters = || model.generics.type_params().map(|parameter| &parameter.ident);
    if let Type::Path(ty) = &field.ty
        && ty
            .path
            .segments
            .first()
            .is_some_and(|first| parameters().any(|name| first.ident == *name))
    {
        return vec![ty.to_token_stream()];
    }
    let mentioned = parameters().filter(|name| tokens::mentions(&field.ty, name));
    mentioned.map(ToTokens::to_token_stream).collect()
}

/// The path of a function in `__m::wire` for one field, as the string that serde wants.
fn wire_path(model: &Struct<'_>, function: &str, position: &TokenStream, inferred: &str) -> String {
    format!("__m::wire::{function}::<{}, {position}{inferred}>", owner(model))
}
