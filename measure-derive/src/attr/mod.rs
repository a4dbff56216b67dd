//! From the tokens of `#[measure(…)]` to options.
//!
//! Values stay raw tokens, since what `syn::Expr` accepts depends on other crates' features.

mod container;
mod field;
mod legacy;
mod names;
mod serde;

pub use container::{Computed, TypeOptions};
pub use field::FieldOptions;
pub use legacy::Legacy;
pub use serde::SerdeOptions;

use proc_macro2::{Delimiter, Ident, TokenStream, TokenTree};
use quote::ToTokens;
use syn::{Attribute, LitStr, Meta};

use crate::mistakes::{Mistakes, hint, nearest};
use crate::tokens;

/// An option that was given, with its name for errors to point at.
#[derive(Clone)]
pub struct GivenOption<T = TokenStream> {
    pub key: Ident,
    pub value: T,
}

impl GivenOption {
    /// Whether this is a bound that is itself outside the range.
    pub fn is_open(&self) -> bool {
        self.key == "above" || self.key == "below"
    }
}

/// One `key`, `key = value` or `key(…)`.
#[derive(Clone)]
pub struct AttrItem {
    pub key: Ident,
    pub form: Argument,
}

#[derive(Clone)]
pub enum Argument {
    Alone,
    Equals(TokenStream),
    List(TokenStream),
    /// One that has been reported.
    Mistaken,
}

impl ToTokens for AttrItem {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        let key = &self.key;
        tokens.extend(match &self.form {
            Argument::Alone | Argument::Mistaken => quote::quote!(#key),
            Argument::Equals(value) => quote::quote_spanned!(key.span()=> #key = #value),
            Argument::List(list) => quote::quote_spanned!(key.span()=> #key(#list)),
        });
    }
}

/// The items of every attribute called `name`, or `None` if there is no such attribute.
fn items_of(attributes: &[Attribute], name: &str, mistakes: &Mistakes) -> Option<Vec<AttrItem>> {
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

fn items(list: TokenStream, mistakes: &Mistakes) -> Vec<AttrItem> {
    // A whole option may have been a `$meta` fragment.
    let unwrap = |trees: Vec<TokenTree>| match trees.as_slice() {
        [TokenTree::Group(group), rest @ ..] if group.delimiter() == Delimiter::None => {
            group.stream().into_iter().chain(rest.iter().cloned()).collect()
        }
        _ => trees,
    };
    tokens::split_commas(list)
        .into_iter()
        .flat_map(|trees| separated(unwrap(trees), mistakes))
        .filter_map(|trees| item(&trees, mistakes))
        .collect()
}

/// Splits options that lack the comma between them, so that each still counts.
fn separated(mut trees: Vec<TokenTree>, mistakes: &Mistakes) -> Vec<Vec<TokenTree>> {
    let starts_option = |&at: &usize| {
        let TokenTree::Ident(word) = &trees[at] else { return false };
        let is_flag = names::FLAGS.iter().any(|flag| word == flag);
        let is_last = at + 1 == trees.len();
        !matches!(trees[at - 1], TokenTree::Punct(_))
            && (is_flag && (is_last || at == 1)
                || tokens::stray_option(&trees[at - 1..trees.len().min(at + 2)]).is_some())
    };
    let Some(at) = (1..trees.len()).find(starts_option) else { return vec![trees] };
    let rest = trees.split_off(at);
    mistakes.add(&rest[0], format!("a comma is missing before `{}`", rest[0]));
    [vec![trees], separated(rest, mistakes)].concat()
}

/// Whether `value` is like `5 cm`, which is not Rust.
fn is_unquoted_quantity(value: &[TokenTree]) -> bool {
    let has_sign = value.first().is_some_and(|first| tokens::is_punct(first, '-'));
    matches!(&value[usize::from(has_sign)..], [TokenTree::Literal(number), TokenTree::Ident(word), ..]
        if word != "as" && number.to_string().starts_with(char::is_numeric))
}

fn item(trees: &[TokenTree], mistakes: &Mistakes) -> Option<AttrItem> {
    let (TokenTree::Ident(key), rest) = trees.split_first()? else {
        return mistakes.none(&trees[0], "expected the name of an option, as in `unit = \"mm\"`");
    };
    let form = match rest {
        [] => Argument::Alone,
        [TokenTree::Group(list)] if list.delimiter() == Delimiter::Parenthesis => {
            Argument::List(list.stream())
        }
        [equals] if tokens::is_punct(equals, '=') => {
            mistakes.add(equals, format!("`{key}` needs a value after the `=`"));
            Argument::Mistaken
        }
        [equals, value @ ..] if tokens::is_punct(equals, '=') => {
            let written: TokenStream = value.iter().cloned().collect();
            if is_unquoted_quantity(value) {
                let text = written.to_string().replace(" / ", "/");
                mistakes.add(written, format!("a quantity goes in quotes: write \"{text}\""));
                Argument::Mistaken
            } else {
                Argument::Equals(written)
            }
        }
        [next, ..] => {
            mistakes.add(next, format!("expected `=` or a comma after `{key}`"));
            Argument::Mistaken
        }
    };
    Some(AttrItem { key: key.clone(), form })
}

impl AttrItem {
    /// Reports an unknown key. If it is near one of `known`, gives the option that was meant, so
    /// that what it would generate is still there for its callers.
    fn corrected(&self, known: &[&str], mistakes: &Mistakes) -> Option<Self> {
        let key = self.key.to_string();
        mistakes.add(&self.key, format!("unknown option `{key}`: {}", hint(&key, known)));
        Some(Self {
            key: Ident::new(nearest(&key, known)?, self.key.span()),
            form: Argument::Mistaken,
        })
    }

    fn flag(&self, mistakes: &Mistakes) -> Option<()> {
        if let Argument::Equals(_) | Argument::List(_) = self.form {
            mistakes.add(self, format!("`{0}` takes no value: write just `{0}`", self.key));
        }
        Some(())
    }

    /// The value, which the message shows to be like `example`.
    fn value(&self, example: &str, mistakes: &Mistakes) -> Option<TokenStream> {
        match &self.form {
            Argument::Equals(value) => Some(value.clone()),
            Argument::Mistaken => None,
            _ => mistakes
                .none(self, format!("`{0}` needs a value, as in `{0} = {example}`", self.key)),
        }
    }

    /// A value that is code. Those who know serde put it in quotes.
    ///
    /// It is there even after a mistake, since a `check` decides what setters return.
    fn code(&self, example: &str, mistakes: &Mistakes) -> Option<TokenStream> {
        let key = &self.key;
        let code = self.value(example, mistakes).and_then(|value| match string(&value) {
            Some(text) => {
                mistakes.none(&text, format!("remove the quotes: write `{key} = {}`", text.value()))
            }
            None if matches!(tokens::ungrouped(&value)[..], [TokenTree::Literal(_)]) => {
                mistakes.none(value, format!("`{key}` takes a path, as in `{key} = {example}`"))
            }
            None => Some(value),
        });
        code.or_else(|| Some(Mistakes::unknown_value()))
    }

    fn boolean(&self, mistakes: &Mistakes) -> Option<bool> {
        let value = self.value("false", mistakes)?;
        let message = format!("`{0}` is `true` or `false`, as in `{0} = false`", self.key);
        let boolean = syn::parse2::<syn::LitBool>(value.clone()).ok().map(|boolean| boolean.value);
        boolean.or_else(|| mistakes.none(value, message))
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
    fn fill<T>(&self, slot: &mut Option<GivenOption<T>>, value: Option<T>, mistakes: &Mistakes) {
        let key = &self.key;
        match slot {
            None => *slot = value.map(|value| GivenOption { key: key.clone(), value }),
            Some(_) if matches!(self.form, Argument::Mistaken) => {}
            Some(first) if first.key == *key => {
                mistakes.add(key, format!("`{key}` is given twice: remove one"))
            }
            Some(GivenOption { key: first, .. }) => {
                mistakes.add(key, format!("`{first}` and `{key}` bound the same side: remove one"));
            }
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
