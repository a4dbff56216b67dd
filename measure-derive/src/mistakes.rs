//! Collects the user's mistakes as compile errors, and helps to word them.
//!
//! Each mistake is emitted as a type alias that fails to compile:
//!
//! ```text
//! type __Mistake0 = <[(); compile_error!("…")] as IntoIterator>::Item;
//! ```
//!
//! Generated code names that alias wherever a mistake has left a type unknown. rustc says nothing
//! about code that uses a type whose error it has already reported, so one mistake gives one error.

use std::cell::RefCell;
use std::fmt::Display;

use proc_macro2::TokenStream;
use quote::{ToTokens, format_ident, quote};

/// The errors found so far. Each message is one line that says what is wrong and how to fix it.
#[derive(Default)]
pub struct Mistakes(RefCell<Vec<syn::Error>>);

impl Mistakes {
    /// Records a mistake, whose error will point at `tokens`.
    pub fn add(&self, tokens: impl ToTokens, message: impl Display) {
        self.add_error(syn::Error::new_spanned(tokens, message));
    }

    /// Reports an error that comes from another parser, such as serde's.
    pub fn add_error(&self, error: syn::Error) {
        self.0.borrow_mut().push(error);
    }

    /// Reports a mistake at `tokens` and returns `None`.
    pub fn fail<T>(&self, tokens: impl ToTokens, message: impl Display) -> Option<T> {
        self.add(tokens, message);
        None
    }

    /// The number of mistakes so far. Compare two counts to learn whether a step reported any.
    pub fn count(&self) -> usize {
        self.0.borrow().len()
    }

    /// A placeholder for a type that a mistake has left unknown. The alias that it names exists
    /// only if at least one mistake was reported.
    pub fn unknown_type() -> TokenStream {
        quote!(__Mistake0)
    }

    /// A placeholder for a function or a constant that a mistake has left unknown. Nothing declares
    /// `UNKNOWN`, but rustc does not look for an item in a type that failed to compile.
    pub fn unknown_value() -> TokenStream {
        quote!(<__Mistake0>::UNKNOWN)
    }

    /// Emits each mistake as a type alias that contains its `compile_error!`.
    pub fn into_tokens(self) -> TokenStream {
        let aliases = self.0.into_inner().into_iter().enumerate().map(|(index, mistake)| {
            let (name, error) = (format_ident!("__Mistake{index}"), mistake.into_compile_error());
            // In type position a failed macro would count as `()`. As an array length it makes the
            // whole type an error.
            quote!(type #name = <[(); #error] as ::core::iter::IntoIterator>::Item;)
        });
        aliases.collect()
    }
}

/// Returns the word in `known` that `word` seems to be a misspelling of.
pub fn nearest<'a>(word: &str, known: &[&'a str]) -> Option<&'a str> {
    measure_core::__private::nearest(word, known.iter().copied())
}

/// Prints a type for a message: `Vec<u8>`, where the tokens would print as `Vec < u8 >`.
pub fn type_text(ty: &syn::Type) -> String {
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

/// The end of a message about an unknown `word`: "did you mean …?", or else a list of `known`.
pub fn hint(word: &str, known: &[&str]) -> String {
    match nearest(word, known) {
        Some(near) => format!("did you mean `{near}`?"),
        None => format!("the options are `{}`", known.join("`, `")),
    }
}
