//! The collector that every stage reports to.

use std::cell::RefCell;
use std::fmt::Display;

use proc_macro2::TokenStream;
use quote::{ToTokens, format_ident, quote};

/// The user's mistakes. A message's one line names the cause and the fix.
#[derive(Default)]
pub struct Mistakes(RefCell<Vec<syn::Error>>);

impl Mistakes {
    /// Reports a mistake at `tokens`.
    pub fn add(&self, tokens: impl ToTokens, message: impl Display) {
        self.add_error(syn::Error::new_spanned(tokens, message));
    }

    pub fn add_error(&self, error: syn::Error) {
        self.0.borrow_mut().push(error);
    }

    /// Reports a mistake, and gives up on the value.
    pub fn none<T>(&self, tokens: impl ToTokens, message: impl Display) -> Option<T> {
        self.add(tokens, message);
        None
    }

    pub fn count(&self) -> usize {
        self.0.borrow().len()
    }

    /// A type that stands for whatever a mistake left unknown. The compiler takes it for an error
    /// that it has already reported, and so says nothing about the code that uses it.
    pub fn unknown_type() -> TokenStream {
        quote!(__Mistake0)
    }

    /// The same for a function or a constant.
    pub fn unknown_value() -> TokenStream {
        quote!(<__Mistake0>::UNKNOWN)
    }

    pub fn into_tokens(self) -> TokenStream {
        let aliases = self.0.into_inner().into_iter().enumerate().map(|(index, mistake)| {
            let (name, error) = (format_ident!("__Mistake{index}"), mistake.into_compile_error());
            // As a type, a failed macro would be `()`. As a length, it makes the whole type an
            // error.
            quote!(type #name = <[(); #error] as ::core::iter::IntoIterator>::Item;)
        });
        aliases.collect()
    }
}

/// The one of `known` that `word` is a misspelling of.
pub fn nearest<'a>(word: &str, known: &[&'a str]) -> Option<&'a str> {
    measure_core::__private::nearest(word, known.iter().copied())
}

/// A type as one would write it, without the spaces that tokens are printed with.
pub fn shown(ty: &syn::Type) -> String {
    let gaps = [
        (" ::", "::"),
        (":: ", "::"),
        ("& ", "&"),
        (" <", "<"),
        ("< ", "<"),
        (" >", ">"),
        (" ,", ","),
    ];
    gaps.iter()
        .fold(ty.to_token_stream().to_string(), |text, (wide, tight)| text.replace(wide, tight))
}

/// The end of a message about a word that is not one of `known`.
pub fn hint(word: &str, known: &[&str]) -> String {
    match nearest(word, known) {
        Some(near) => format!("did you mean `{near}`?"),
        None => format!("the options are `{}`", known.join("`, `")),
    }
}
