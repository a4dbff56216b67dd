//! Moves the user's code into the scope of a stand-in.
//!
//! serde puts a type's name in its messages and hands it to formats, so a stand-in has the name of
//! the type that it stands for, in a block of its own. There both that name and `Self` would mean
//! the stand-in, so the user's code gets the alias `__Owner` in their place.

use proc_macro2::{Group, Spacing, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::{GenericParam, Generics, LitStr, parse_quote};

use crate::attr::{Argument, AttrItem, string};
use crate::model::TypeModel;
use crate::tokens;

/// The declaration of the alias.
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

/// The type with its parameters, as it may stand in a type or in an expression.
pub fn owner(model: &TypeModel<'_>) -> TokenStream {
    let (_, arguments, _) = model.generics.split_for_impl();
    let arguments = arguments.as_turbofish();
    quote!(__Owner #arguments)
}

/// The user's `code`, with the alias for `Self` and for the type's name.
pub fn moved(model: &TypeModel<'_>, code: impl ToTokens) -> TokenStream {
    let trees: Vec<_> = code.into_token_stream().into_iter().collect();
    let moved = trees.iter().enumerate().map(|(at, tree)| match tree {
        TokenTree::Ident(ident) if ident == "Self" => owner(model),
        TokenTree::Ident(ident) if *ident == model.name && starts_path(&trees, at) => {
            tokens::ident("__Owner", ident.span()).into_token_stream()
        }
        TokenTree::Group(group) => {
            let mut moved = Group::new(group.delimiter(), moved(model, group.stream()));
            moved.set_span(group.span());
            moved.into_token_stream()
        }
        tree => tree.to_token_stream(),
    });
    moved.collect()
}

/// Whether the name at `at` is looked up in scope: not so in `other::Name`, `x.Name` or `Name =
/// u8`.
fn starts_path(trees: &[TokenTree], at: usize) -> bool {
    let is_after = |back: usize, c| at >= back && tokens::is_punct(&trees[at - back], c);
    let is_bound = matches!(trees.get(at + 1), Some(TokenTree::Punct(next))
        if next.as_char() == '=' && next.spacing() == Spacing::Alone);
    !(is_after(1, ':') && is_after(2, ':') || is_after(1, '.') || is_bound)
}

/// One of the user's `#[serde(…)]` items, with any path in its quotes moved.
pub fn moved_item(model: &TypeModel<'_>, item: &AttrItem) -> TokenStream {
    const PATHS: &[&str] =
        &["default", "skip_serializing_if", "with", "serialize_with", "deserialize_with"];
    let (key, Argument::Equals(value)) = (&item.key, &item.form) else {
        return item.to_token_stream();
    };
    let text = string(value).filter(|_| PATHS.iter().any(|path| key == path));
    match text.and_then(|text| Some((text.parse::<TokenStream>().ok()?, text.span()))) {
        Some((path, span)) => {
            let text = LitStr::new(&moved(model, path).to_string(), span);
            quote!(#key = #text)
        }
        None => item.to_token_stream(),
    }
}

/// `generics`, with the lifetime `'de` first.
pub fn with_de(generics: &Generics) -> Generics {
    let mut generics = generics.clone();
    generics.params.insert(0, parse_quote!('de));
    generics
}
