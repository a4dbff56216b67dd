//! From the tokens of `#[measure(…)]` to options.
//!
//! Values stay raw tokens, since what `syn::Expr` accepts depends on other crates' features.

mod container;
mod field;
mod serde;

pub use container::{Computed, StructOptions};
pub use field::FieldOptions;
pub use serde::SerdeOptions;

use proc_macro2::{Delimiter, Ident, TokenStream, TokenTree};
use quote::ToTokens;
use syn::{Attribute, LitStr, Meta};

use crate::mistakes::Mistakes;
use crate::tokens;

/// An option that was given, with its name for errors to point at.
#[derive(Clone)]
pub struct Given<T = TokenStream> {
    pub key: Ident,
    pub value: T,
}

/// One `key`, `key = value` or `key(…)`.
#[derive(Clone)]
pub struct Item {
    pub key: Ident,
    pub form: Form,
}

#[derive(Clone)]
pub enum Form {
    Alone,
    Equals(TokenStream),
    List(TokenStream),
}

impl ToTokens for Item {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        let key = &self.key;
        tokens.extend(match &self.form {
            Form::Alone => quote::quote!(#key),
            Form::Equals(value) => quote::quote!(#key = #value),
            Form::List(list) => quote::quote!(#key(#list)),
        });
    }
}

/// The items of every attribute called `name`, or `None` if there is no such attribute.
fn items_of(attributes: &[Attribute], name: &str, mistakes: &Mistakes) -> Option<Vec<Item>> {
    let mut ours = attributes.iter().filter(|attribute| attribute.path().is_ident(name)).peekable();
    ours.peek()?;
    let lists = ours.flat_map(|attribute| match &attribute.meta {
        Meta::Path(_) => Vec::new(),
        Meta::List(list) => items(list.tokens.clone(), mistakes),
        Meta::NameValue(meta) => {
            mistakes
                .add(meta, format!("options go in parentheses, as in `#[{name}(unit = \"mm\")]`"));
            Vec::new()
        }
    });
    Some(lists.collect())
}

fn items(list: TokenStream, mistakes: &Mistakes) -> Vec<Item> {
    // A whole option may have been a `$meta` fragment.
    let unwrap = |trees: Vec<TokenTree>| match trees.as_slice() {
        [TokenTree::Group(group), rest @ ..] if group.delimiter() == Delimiter::None => {
            group.stream().into_iter().chain(rest.iter().cloned()).collect()
        }
        _ => trees,
    };
    tokens::split_commas(list)
        .into_iter()
        .filter_map(|trees| item(&unwrap(trees), mistakes))
        .collect()
}

fn item(trees: &[TokenTree], mistakes: &Mistakes) -> Option<Item> {
    let (TokenTree::Ident(key), rest) = trees.split_first()? else {
        return mistakes.none(&trees[0], "expected the name of an option, as in `unit = \"mm\"`");
    };
    let form = match rest {
        [] => Form::Alone,
        [TokenTree::Group(list)] if list.delimiter() == Delimiter::Parenthesis => {
            Form::List(list.stream())
        }
        [equals] if tokens::is_punct(equals, '=') => {
            return mistakes.none(equals, format!("`{key}` needs a value after the `=`"));
        }
        [equals, value @ ..] if tokens::is_punct(equals, '=') => {
            match tokens::stray_option(value) {
                Some(next) => {
                    return mistakes.none(next, format!("a comma is missing before `{next}`"));
                }
                None => Form::Equals(value.iter().cloned().collect()),
            }
        }
        [next, ..] => return mistakes.none(next, format!("expected `=` or a comma after `{key}`")),
    };
    Some(Item { key: key.clone(), form })
}

impl Item {
    fn flag(&self, mistakes: &Mistakes) -> Option<()> {
        match self.form {
            Form::Alone => Some(()),
            _ => mistakes.none(self, format!("`{0}` takes no value: write just `{0}`", self.key)),
        }
    }

    /// The value, which the message shows to be like `example`.
    fn value(&self, example: &str, mistakes: &Mistakes) -> Option<TokenStream> {
        match &self.form {
            Form::Equals(value) => Some(value.clone()),
            _ => mistakes
                .none(self, format!("`{0}` needs a value, as in `{0} = {example}`", self.key)),
        }
    }

    /// A value that is code. Those who know serde put it in quotes.
    fn code(&self, example: &str, mistakes: &Mistakes) -> Option<TokenStream> {
        let value = self.value(example, mistakes)?;
        match string(&value) {
            Some(text) => mistakes
                .none(&text, format!("remove the quotes: write `{} = {}`", self.key, text.value())),
            None => Some(value),
        }
    }

    fn text(&self, example: &str, mistakes: &Mistakes) -> Option<LitStr> {
        let value = self.value(example, mistakes)?;
        string(&value).or_else(|| {
            mistakes.none(value, format!("`{0}` takes a string, as in `{0} = {example}`", self.key))
        })
    }

    /// A value that may be in quotes or not, as a `T`.
    fn parsed<T: syn::parse::Parse>(&self, example: &str, mistakes: &Mistakes) -> Option<T> {
        let value = self.value(example, mistakes)?;
        let parsed = string(&value).map_or_else(|| syn::parse2(value.clone()), |text| text.parse());
        let message =
            format!("this is not a valid `{0}`: write it as in `{0} = {example}`", self.key);
        parsed.ok().or_else(|| mistakes.none(value, message))
    }

    /// Fills a slot, which refuses a second value.
    fn fill<T>(&self, slot: &mut Option<Given<T>>, value: Option<T>, mistakes: &Mistakes) {
        if slot.is_some() {
            mistakes.add(&self.key, format!("`{}` is given twice: remove one", self.key));
        } else {
            *slot = value.map(|value| Given { key: self.key.clone(), value });
        }
    }
}

/// The string literal that `tokens` are, if they are one.
pub fn string(tokens: &TokenStream) -> Option<LitStr> {
    match tokens::ungrouped(tokens).as_slice() {
        [TokenTree::Literal(literal)] => match syn::Lit::new(literal.clone()) {
            syn::Lit::Str(text) => Some(text),
            _ => None,
        },
        _ => None,
    }
}
