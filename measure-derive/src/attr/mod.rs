//! Stage 1: parses the tokens of `#[measure(…)]` into options.
//!
//! This file splits an attribute such as `#[measure(unit = "mm", round)]` into [`AttrItem`]s, and
//! has a method to read each type of value. [`FieldOptions`] and [`TypeOptions`] then match on the
//! keys. This stage reports bad syntax, and options that are unknown, repeated or misplaced. It
//! does not look at a field's type.
//!
//! Expressions are kept as raw tokens. What `syn::Expr` accepts depends on syn's `full` feature,
//! which any other crate in the build may turn on.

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

/// An option that the user wrote. `T` is its parsed value, or `()` for a flag.
#[derive(Clone)]
pub struct GivenOption<T = TokenStream> {
    /// The option's name as written, for errors to point at.
    pub key: Ident,
    pub value: T,
}

impl GivenOption {
    /// Whether this is an exclusive bound, `above` or `below`.
    pub fn is_exclusive(&self) -> bool {
        self.key == "above" || self.key == "below"
    }
}

/// One item of an attribute: `key`, `key = value` or `key(…)`.
#[derive(Clone)]
pub struct AttrItem {
    pub key: Ident,
    pub argument: Argument,
}

/// What follows the key of an [`AttrItem`].
#[derive(Clone)]
pub enum Argument {
    /// Nothing, as in `round`.
    Alone,
    /// The value in `key = value`.
    Equals(TokenStream),
    /// The tokens inside `key(…)`.
    List(TokenStream),
    /// Something invalid, which has already been reported.
    Invalid,
}

impl ToTokens for AttrItem {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        let key = &self.key;
        tokens.extend(match &self.argument {
            Argument::Alone | Argument::Invalid => quote::quote!(#key),
            Argument::Equals(value) => quote::quote_spanned!(key.span()=> #key = #value),
            Argument::List(list) => quote::quote_spanned!(key.span()=> #key(#list)),
        });
    }
}

/// Parses the items of every attribute called `name`. Returns `None` if there is no such attribute.
fn parse_attributes(
    attributes: &[Attribute],
    name: &str,
    mistakes: &Mistakes,
) -> Option<Vec<AttrItem>> {
    let mut matching =
        attributes.iter().filter(|attribute| attribute.path().is_ident(name)).peekable();
    matching.peek()?;
    let lists = matching.flat_map(|attribute| match &attribute.meta {
        Meta::Path(_) => Vec::new(),
        Meta::List(list) => parse_items(list.tokens.clone(), mistakes),
        Meta::NameValue(meta) => {
            mistakes
                .add(meta, format!("options go in parentheses, as in `#[{name}(unit = \"mm\")]`"));
            Vec::new()
        }
    });
    Some(lists.collect())
}

/// Parses a comma-separated list of items.
fn parse_items(list: TokenStream, mistakes: &Mistakes) -> Vec<AttrItem> {
    // In a `macro_rules!`, a whole option may be a `$meta` fragment, which is an invisible group.
    let unwrap = |trees: Vec<TokenTree>| match trees.as_slice() {
        [TokenTree::Group(group), rest @ ..] if group.delimiter() == Delimiter::None => {
            group.stream().into_iter().chain(rest.iter().cloned()).collect()
        }
        _ => trees,
    };
    tokens::split_commas(list)
        .into_iter()
        .flat_map(|trees| split_at_missing_commas(unwrap(trees), mistakes))
        .filter_map(|trees| parse_item(&trees, mistakes))
        .collect()
}

/// Reports each missing comma, as in `unit = "mm" min = 0`, and splits the options there so that
/// each of them still takes effect.
fn split_at_missing_commas(mut trees: Vec<TokenTree>, mistakes: &Mistakes) -> Vec<Vec<TokenTree>> {
    // A new option starts at a word that follows no punctuation, if the word is followed by `=`
    // (`"mm" min = 0`), or is a flag that comes last (`"mm" round`) or second (`round copy`).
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
    [vec![trees], split_at_missing_commas(rest, mistakes)].concat()
}

/// Whether `value` is a number followed by a word, such as `5 cm`, but not `5 as u8`.
fn is_unquoted_quantity(value: &[TokenTree]) -> bool {
    let has_sign = value.first().is_some_and(|first| tokens::is_punct(first, '-'));
    matches!(&value[usize::from(has_sign)..], [TokenTree::Literal(number), TokenTree::Ident(word), ..]
        if word != "as" && number.to_string().starts_with(char::is_numeric))
}

/// Parses one item. Returns `None` if it does not start with a key.
fn parse_item(trees: &[TokenTree], mistakes: &Mistakes) -> Option<AttrItem> {
    let (TokenTree::Ident(key), rest) = trees.split_first()? else {
        return mistakes.fail(&trees[0], "expected the name of an option, as in `unit = \"mm\"`");
    };
    let argument = match rest {
        [] => Argument::Alone,
        [TokenTree::Group(list)] if list.delimiter() == Delimiter::Parenthesis => {
            Argument::List(list.stream())
        }
        [equals] if tokens::is_punct(equals, '=') => {
            mistakes.add(equals, format!("`{key}` needs a value after the `=`"));
            Argument::Invalid
        }
        [equals, value @ ..] if tokens::is_punct(equals, '=') => {
            let written: TokenStream = value.iter().cloned().collect();
            if is_unquoted_quantity(value) {
                let text = written.to_string().replace(" / ", "/");
                mistakes.add(written, format!("a quantity goes in quotes: write \"{text}\""));
                Argument::Invalid
            } else {
                Argument::Equals(written)
            }
        }
        [next, ..] => {
            mistakes.add(next, format!("expected `=` or a comma after `{key}`"));
            Argument::Invalid
        }
    };
    Some(AttrItem { key: key.clone(), argument })
}

impl AttrItem {
    /// Reports this item's key as unknown. If the key is a misspelling of one in `known`, returns
    /// an item with the right key and no value. For example, `nwe` still generates `new`, so that
    /// calls to `new` add no errors.
    fn report_unknown(&self, known: &[&str], mistakes: &Mistakes) -> Option<Self> {
        let key = self.key.to_string();
        mistakes.add(&self.key, format!("unknown option `{key}`: {}", hint(&key, known)));
        Some(Self {
            key: Ident::new(nearest(&key, known)?, self.key.span()),
            argument: Argument::Invalid,
        })
    }

    /// Reads an option that takes no value. It always returns `Some`, so that a flag with a stray
    /// value still takes effect.
    fn flag(&self, mistakes: &Mistakes) -> Option<()> {
        if let Argument::Equals(_) | Argument::List(_) = self.argument {
            mistakes.add(self, format!("`{0}` takes no value: write just `{0}`", self.key));
        }
        Some(())
    }

    /// Reads the value of `key = value`. Here and in the methods below, `example` is a valid value
    /// for the error message to show.
    fn value(&self, example: &str, mistakes: &Mistakes) -> Option<TokenStream> {
        match &self.argument {
            Argument::Equals(value) => Some(value.clone()),
            Argument::Invalid => None,
            _ => mistakes
                .fail(self, format!("`{0}` needs a value, as in `{0} = {example}`", self.key)),
        }
    }

    /// Reads a value that is Rust code: a path, a closure or a constant. Code in quotes gets a
    /// message of its own, because serde's attributes are written that way.
    ///
    /// After a mistake this returns a placeholder, never `None`. If a faulty `check` were dropped,
    /// the setter might no longer return a `Result`, and each `set_x(…)?` would be an error too.
    fn code(&self, example: &str, mistakes: &Mistakes) -> Option<TokenStream> {
        let key = &self.key;
        let code = self.value(example, mistakes).and_then(|value| match string_literal(&value) {
            Some(text) => {
                mistakes.fail(&text, format!("remove the quotes: write `{key} = {}`", text.value()))
            }
            None if matches!(tokens::ungrouped(&value)[..], [TokenTree::Literal(_)]) => {
                mistakes.fail(value, format!("`{key}` takes a path, as in `{key} = {example}`"))
            }
            None => Some(value),
        });
        code.or_else(|| Some(Mistakes::unknown_value()))
    }

    /// Reads `true` or `false`.
    fn boolean(&self, mistakes: &Mistakes) -> Option<bool> {
        let value = self.value("false", mistakes)?;
        let message = format!("`{0}` takes `true` or `false`, as in `{0} = false`", self.key);
        let boolean = syn::parse2::<syn::LitBool>(value.clone()).ok().map(|boolean| boolean.value);
        boolean.or_else(|| mistakes.fail(value, message))
    }

    /// Reads a string literal.
    fn text(&self, example: &str, mistakes: &Mistakes) -> Option<LitStr> {
        let value = self.value(example, mistakes)?;
        string_literal(&value).or_else(|| {
            mistakes.fail(value, format!("`{0}` takes a string, as in `{0} = {example}`", self.key))
        })
    }

    /// Parses the value as a `T`, such as a type or a visibility. It may be in quotes.
    fn parsed<T: syn::parse::Parse>(&self, example: &str, mistakes: &Mistakes) -> Option<T> {
        let value = self.value(example, mistakes)?;
        let parsed =
            string_literal(&value).map_or_else(|| syn::parse2(value.clone()), |text| text.parse());
        let message =
            format!("this is not a valid `{0}`: write it as in `{0} = {example}`", self.key);
        parsed.ok().or_else(|| mistakes.fail(value, message))
    }

    /// Stores `value` in `slot`, or reports a duplicate if `slot` is already filled. `min` and
    /// `above` share one slot, and so do `max` and `below`.
    fn store<T>(&self, slot: &mut Option<GivenOption<T>>, value: Option<T>, mistakes: &Mistakes) {
        let key = &self.key;
        match slot {
            None => *slot = value.map(|value| GivenOption { key: key.clone(), value }),
            Some(_) if matches!(self.argument, Argument::Invalid) => {}
            Some(first) if first.key == *key => {
                mistakes.add(key, format!("`{key}` is given twice: remove one"))
            }
            Some(GivenOption { key: first, .. }) => {
                mistakes.add(key, format!("`{first}` and `{key}` both set the same end of the range: remove one of them"));
            }
        }
    }
}

/// Returns `Some` if `tokens` are exactly one string literal.
pub fn string_literal(tokens: &TokenStream) -> Option<LitStr> {
    match tokens::ungrouped(tokens).as_slice() {
        [TokenTree::Literal(literal)] => match syn::Lit::new(literal.clone()) {
            syn::Lit::Str(text) => Some(text),
            _ => None,
        },
        _ => None,
    }
}
