//! The names of a field's accessors.

use proc_macro2::{Ident, TokenStream};

use crate::tokens;

pub struct AccessorNames {
    /// The name at run time, with no `r#`.
    pub text: String,
    /// The user's own tokens, for errors.
    pub written: TokenStream,
    pub getter: Ident,
    pub setter: Ident,
    pub in_unit: Ident,
    pub handle: Ident,
    pub parser: Ident,
    pub descriptor: Ident,
}

impl AccessorNames {
    /// `None` if `name` cannot be that of a method.
    pub fn new(name: &str, written: TokenStream) -> Option<Self> {
        let text = name.strip_prefix("r#").unwrap_or(name);
        let is_identifier =
            tokens::is_identifier(text) && !matches!(text, "self" | "Self" | "super" | "crate");
        (is_identifier && text.contains(|c| c != '_')).then(|| Self::of(text, written))
    }

    /// For the one field of a variant that only wraps it. None of its accessors is written.
    pub fn none(written: TokenStream) -> Self {
        Self { text: String::new(), ..Self::of("wrapped", written) }
    }

    fn of(text: &str, written: TokenStream) -> Self {
        let at = tokens::start(&written);
        // Two underscores in a row are not snake case, so `type_` has `type_mut`.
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
