//! `Serialize` and `Deserialize`.
//!
//! serde's own derive does the work, on two stand-ins for the type that carry the user's
//! `#[serde]` attributes. So those attributes mean just what serde says they do.

mod deserialize;
mod keys;
pub mod legacy;
mod serialize;

pub use deserialize::{fallback, is_required, stand_in_type as loaded_type, tells_variant};
pub use keys::key_constant;

use proc_macro2::TokenStream;
use quote::{ToTokens, format_ident, quote};
use syn::ext::IdentExt;
use syn::{LitStr, Type};

use crate::attr::{Form, Item, string};
use crate::model::{Field, Owner, Variant};
use crate::tokens;

pub fn serde(model: &Owner<'_>) -> Option<TokenStream> {
    model.options.serde.as_ref()?;
    let (serialize, deserialize) = (serialize::serialize(model), deserialize::deserialize(model));
    Some(quote!(#serialize #deserialize))
}

/// The type, for where `Self` would mean a stand-in.
pub fn owner(model: &Owner<'_>) -> TokenStream {
    let (name, (_, arguments, _)) = (&model.name, model.generics.split_for_impl());
    quote!(#name #arguments)
}

fn without_self(model: &Owner<'_>, tokens: impl ToTokens) -> TokenStream {
    tokens::map_idents(tokens, &|ident| (ident == "Self").then(|| owner(model)))
}

/// One of the user's attributes, with `Self::` in a path spelled out.
fn passed_on(model: &Owner<'_>, item: &Item) -> TokenStream {
    let Form::Equals(value) = &item.form else { return item.to_token_stream() };
    let is_path = ["default", "skip_serializing_if", "serialize_with", "deserialize_with"]
        .iter()
        .any(|key| item.key == key);
    let path = string(value).filter(|_| is_path).and_then(|path| spelled_out(model, &path));
    let key = &item.key;
    path.map_or(item.to_token_stream(), |path| quote!(#key = #path))
}

fn spelled_out(model: &Owner<'_>, path: &LitStr) -> Option<LitStr> {
    let (name, (_, arguments, _)) = (&model.name, model.generics.split_for_impl());
    let (arguments, text) = (arguments.as_turbofish(), path.value());
    let rest = text.strip_prefix("Self::")?;
    Some(LitStr::new(&format!("{}::{rest}", quote!(#name #arguments)), path.span()))
}

/// What differs between the two stand-ins.
trait StandIn {
    const NAME: &str;

    /// A variant's attributes.
    fn variant(model: &Owner<'_>, variant: &Variant<'_>) -> TokenStream;

    /// The declaration of any further variant before this one.
    fn before(_: &Owner<'_>, _: &Variant<'_>) -> Option<TokenStream> {
        None
    }

    /// A field's attributes and type.
    fn field(model: &Owner<'_>, field: &Field) -> (TokenStream, TokenStream);

    /// The declarations of any further fields of a variant.
    fn further(_: &Owner<'_>, _variant: usize) -> Option<TokenStream> {
        None
    }
}

/// A stand-in's declaration.
fn stand_in<S: StandIn>(model: &Owner<'_>) -> TokenStream {
    let fields = |variant: &Variant<'_>| {
        let fields = model.stored_in(variant.number).map(|stored| {
            let (attributes, ty) = S::field(model, stored);
            let (renames, ty) = (keys::renames(model, stored), without_self(model, ty));
            let member =
                stored.member().filter(|_| !variant.is_tuple()).map(|member| quote!(#member:));
            quote!(#attributes #renames #member #ty)
        });
        let further = S::further(model, variant.number);
        match variant.declared {
            syn::Fields::Unnamed(_) => quote!((#(#fields),*)),
            syn::Fields::Unit if model.is_enum => TokenStream::new(),
            _ => quote!({ #(#fields,)* #further }),
        }
    };
    let (name, generics) = (format_ident!("{}", S::NAME), without_self(model, model.generics));
    let predicates = without_self(model, model.predicates());
    let declaration = match &model.variants[..] {
        [only] if !model.is_enum => match (fields(only), only.is_tuple()) {
            (fields, true) => quote!(struct #name #generics #fields where #predicates;),
            (fields, false) => quote!(struct #name #generics where #predicates #fields),
        },
        variants => {
            let variants = variants.iter().map(|variant| {
                let (attributes, name, fields) =
                    (S::variant(model, variant), &variant.name, fields(variant));
                let before = S::before(model, variant);
                quote!(#before #attributes #name #fields)
            });
            quote!(enum #name #generics where #predicates { #(#variants),* })
        }
    };
    let renamed = keys::rename(&model.serde, |_| model.name.unraw().to_string());
    quote!(#[serde(#renamed crate = "__m::serde")] pub #declaration)
}

/// What serde would put a bound on: an associated type, or the parameters in the field's type.
fn generic_parts(model: &Owner<'_>, field: &Field) -> Vec<TokenStream> {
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
fn wire_path(model: &Owner<'_>, function: &str, position: &TokenStream, inferred: &str) -> String {
    format!("__m::wire::{function}::<{}, {position}{inferred}>", owner(model))
}
