//! Derives the names of a field's accessors from the field's name.

use proc_macro2::{Ident, TokenStream};

use crate::tokens;

/// The names that belong to one field. The examples are for a field called `width`.
pub struct AccessorNames {
    /// The name for access at run time, without `r#`. It is empty for [`Self::unnamed`].
    pub text: String,
    /// The user's tokens that gave the name, for errors to point at.
    pub written: TokenStream,
    /// `width`
    pub getter: Ident,
    /// `set_width`
    pub setter: Ident,
    /// `width_in`
    pub in_unit: Ident,
    /// `width_mut`
    pub handle: Ident,
    /// `parse_width`
    pub parser: Ident,
    /// `WIDTH`, the constant that stands for the field on any instance
    pub descriptor: Ident,
}

impl AccessorNames {
    /// Returns `None` if `name` cannot be the name of a method.
    pub fn new(name: &str, written: TokenStream) -> Option<Self> {
        let text = name.strip_prefix("r#").unwrap_or(name);
        let is_identifier =
            tokens::is_identifier(text) && !matches!(text, "self" | "Self" | "super" | "crate");
        (is_identifier && text.contains(|c| c != '_')).then(|| Self::from_valid(text, written))
    }

    /// Placeholder names for the field of a variant such as `Echo(#[measure(nested)] Echo)`, which
    /// has no name and gets no accessors.
    pub fn unnamed(written: TokenStream) -> Self {
        Self { text: String::new(), ..Self::from_valid("wrapped", written) }
    }

    fn from_valid(text: &str, written: TokenStream) -> Self {
        let at = tokens::first_span(&written);
        // Two underscores in a row are not snake case, so `type_` gets `type_mut`.
        let (head, tail) = (text.trim_end_matches('_'), text.trim_start_matches('_'));
        Self {
            text: text.to_owned(),
            written,
            getter: tokens::ident(text, at),
            setter: tokens::ident(&format!("set_{tail}"), at),
            in_unit: tokens::ident(&format!("{head}_in"), at),
            handle: tokens::ident(&format!("{head}_mut"), at),
            parser: tokens::ident(&format!("parse_{tail}"), at),
            descriptor: tokens::ident(&text.to_uppercase(), at),
        }
    }
}
