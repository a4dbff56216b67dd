//! Rewrites the user's types and expressions so that they keep their meaning next to a [proxy
//! type](super::proxy), the copy of the user's type that the derive of serde or schemars is put on.
//!
//! serde and schemars put a type's name in error messages, formats and schemas. So the proxy types
//! for `Deserialize` and `JsonSchema` have the same name as the user's type, each in a block of its
//! own. In there, both that name and `Self` would mean the proxy type, so they are replaced by an
//! alias that is declared outside the block:
//!
//! ```text
//! type __Owner<T> = Tree<T>;
//!
//! Vec<Self>       becomes   Vec<__Owner::<T>>
//! Box<Tree<T>>    becomes   Box<__Owner<T>>
//! ```

use proc_macro2::{Group, Spacing, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::{GenericParam, Generics, LitStr, parse_quote};

use crate::attr::{Argument, AttrItem, string_literal};
use crate::model::TypeModel;
use crate::tokens;

/// Declares the alias `__Owner`.
pub fn alias(model: &TypeModel<'_>) -> TokenStream {
    let parameters = model.generics.params.iter().map(|parameter| match parameter {
        GenericParam::Lifetime(parameter) => parameter.lifetime.to_token_stream(),
        GenericParam::Type(parameter) => parameter.ident.to_token_stream(),
        GenericParam::Const(parameter) => {
            let (name, ty) = (&parameter.ident, &parameter.ty);
            quote!(const #name: #ty)
        }
    });
    let (name, (_, arguments, _)) = (&model.name, model.generics.split_for_impl());
    quote!(type __Owner<#(#parameters),*> = #name #arguments;)
}

/// The alias with its generic arguments. It has a turbofish, so it is valid in expressions too.
pub fn owner(model: &TypeModel<'_>) -> TokenStream {
    let (_, arguments, _) = model.generics.split_for_impl();
    let arguments = arguments.as_turbofish();
    quote!(__Owner #arguments)
}

/// Returns `code` with `Self` and the type's name replaced by the alias.
pub fn rescope(model: &TypeModel<'_>, code: impl ToTokens) -> TokenStream {
    let trees: Vec<_> = code.into_token_stream().into_iter().collect();
    let rescoped = trees.iter().enumerate().map(|(at, tree)| match tree {
        TokenTree::Ident(ident) if ident == "Self" => owner(model),
        TokenTree::Ident(ident) if *ident == model.name && starts_path(&trees, at) => {
            tokens::ident("__Owner", ident.span()).into_token_stream()
        }
        TokenTree::Group(group) => {
            let mut rescoped = Group::new(group.delimiter(), rescope(model, group.stream()));
            rescoped.set_span(group.span());
            rescoped.into_token_stream()
        }
        tree => tree.to_token_stream(),
    });
    rescoped.collect()
}

/// Whether the identifier at index `at` is resolved in the current scope. It is not in
/// `other::Name`, `x.Name` or `Name = u8`.
fn starts_path(trees: &[TokenTree], at: usize) -> bool {
    let is_after = |back: usize, c| at >= back && tokens::is_punct(&trees[at - back], c);
    let is_before_equals = matches!(trees.get(at + 1), Some(TokenTree::Punct(next))
        if next.as_char() == '=' && next.spacing() == Spacing::Alone);
    !(is_after(1, ':') && is_after(2, ':') || is_after(1, '.') || is_before_equals)
}

/// Applies [`rescope`] to the quoted path in a `#[serde(…)]` item such as
/// `default = "Self::usual"`. Any other item is returned unchanged.
pub fn rescope_item(model: &TypeModel<'_>, item: &AttrItem) -> TokenStream {
    const PATHS: &[&str] =
        &["default", "skip_serializing_if", "with", "serialize_with", "deserialize_with"];
    let (key, Argument::Equals(value)) = (&item.key, &item.argument) else {
        return item.to_token_stream();
    };
    let text = string_literal(value).filter(|_| PATHS.iter().any(|path| key == path));
    match text.and_then(|text| Some((text.parse::<TokenStream>().ok()?, text.span()))) {
        Some((path, span)) => {
            let text = LitStr::new(&rescope(model, path).to_string(), span);
            quote!(#key = #text)
        }
        None => item.to_token_stream(),
    }
}

/// Returns `generics` with the lifetime `'de` added at the front.
pub fn with_de(generics: &Generics) -> Generics {
    let mut generics = generics.clone();
    generics.params.insert(0, parse_quote!('de));
    generics
}
