//! Functions on raw tokens, spans and identifiers, which all the stages use.

use proc_macro2::{Delimiter, Group, Ident, Spacing, Span, TokenStream, TokenTree};
use quote::ToTokens;
use syn::{GenericParam, Generics};

/// Returns a span that is located at `span`, but is marked as macro output.
///
/// An error in tokens with this span points at the user's code, while most lints skip them. That
/// keeps the output free of warnings without an `#[allow]`, which the user may have forbidden.
pub fn generated_span(span: Span) -> Span {
    Span::call_site().located_at(span)
}

/// The span of the first token, or the call site if there are no tokens.
pub fn first_span(tokens: impl ToTokens) -> Span {
    tokens.into_token_stream().into_iter().next().map_or_else(Span::call_site, |token| token.span())
}

/// The keywords of all editions that can be raw identifiers, sorted for binary search.
#[rustfmt::skip]
const KEYWORDS: &[&str] = &[
    "abstract", "as", "async", "await", "become", "box", "break", "const", "continue", "do", "dyn",
    "else", "enum", "extern", "false", "final", "fn", "for", "gen", "if", "impl", "in", "let", "loop",
    "macro", "match", "mod", "move", "mut", "override", "priv", "pub", "ref", "return", "static",
    "struct", "trait", "true", "try", "type", "typeof", "unsafe", "unsized", "use", "virtual", "where",
    "while", "yield",
];

/// Makes an identifier with a [`generated_span`] at `at`. A keyword becomes raw: `r#type`.
pub fn ident(name: &str, at: Span) -> Ident {
    if KEYWORDS.binary_search(&name).is_ok() {
        Ident::new_raw(name, generated_span(at))
    } else {
        Ident::new(name, generated_span(at))
    }
}

/// Whether `name` is spelled like an identifier. Keywords count, even those such as `self` that
/// cannot be raw identifiers.
pub fn is_identifier(name: &str) -> bool {
    let is_plain = |c: char| c.is_ascii_alphanumeric() || c == '_';
    let is_shaped = name.chars().all(|c| is_plain(c) || c.is_alphanumeric())
        && !name.starts_with(char::is_numeric);
    is_shaped && !name.is_empty() && (name.is_ascii() || syn::parse_str::<Ident>(name).is_ok())
}

/// Returns the tokens without the invisible groups that `macro_rules!` puts around a fragment.
pub fn ungrouped(tokens: &TokenStream) -> Vec<TokenTree> {
    let trees = tokens.clone().into_iter().flat_map(|tree| match tree {
        TokenTree::Group(group) if group.delimiter() == Delimiter::None => {
            ungrouped(&group.stream())
        }
        tree => vec![tree],
    });
    trees.collect()
}

/// Whether the tokens are an integer literal with no suffix, such as `20` or `-3`.
pub fn is_plain_integer(tokens: &TokenStream) -> bool {
    let trees = ungrouped(tokens);
    let unsigned = trees.iter().skip_while(|tree| is_punct(tree, '-')).cloned().collect();
    syn::parse2::<syn::LitInt>(unsigned).is_ok_and(|integer| integer.suffix().is_empty())
}

/// Whether `tree` is the punctuation character `c`.
pub fn is_punct(tree: &TokenTree, c: char) -> bool {
    matches!(tree, TokenTree::Punct(punct) if punct.as_char() == c)
}

/// Splits a list at its top-level commas, and drops empty items.
///
/// `<…>` and `|…|` are not token groups, so this tracks them itself. It does not split inside
/// `f::<A, B>`, `|a, b| …` or `via = Pair<A, B>`.
pub fn split_commas(tokens: TokenStream) -> Vec<Vec<TokenTree>> {
    let mut items = vec![Vec::<TokenTree>::new()];
    let (mut angle_depth, mut in_closure_parameters) = (0_usize, false);
    for tree in tokens {
        let Some(item) = items.last_mut() else { break };
        let follows = |c: char| item.last().is_some_and(|last| is_punct(last, c));
        // Whether this token directly follows `key =` or `move`. There, `|` opens a closure's
        // parameters and `<` opens a path such as `<T>::f`. Elsewhere they may be operators.
        let starts_value = follows('=') && item.len() == 2
            || matches!(item.last(), Some(TokenTree::Ident(word)) if word == "move");
        let is_type = matches!(item.first(), Some(TokenTree::Ident(key)) if key == "via");
        if let TokenTree::Punct(punct) = &tree {
            match punct.as_char() {
                ',' if angle_depth == 0 && !in_closure_parameters => {
                    items.push(Vec::new());
                    continue;
                }
                '<' if angle_depth > 0 || follows(':') || starts_value || is_type => {
                    angle_depth += 1
                }
                // The `>` of `->` closes nothing.
                '>' if !follows('-') => angle_depth = angle_depth.saturating_sub(1),
                '|' if in_closure_parameters || starts_value => {
                    in_closure_parameters = !in_closure_parameters
                }
                _ => {}
            }
        }
        item.push(tree);
    }
    items.retain(|item| !item.is_empty());
    items
}

/// Finds a `name =` that directly follows a value, such as `min` in `"mm" min = 0`. That can only
/// be the next option, with its comma missing.
pub fn stray_option(value: &[TokenTree]) -> Option<&TokenTree> {
    let is_equals = |tree: &TokenTree| matches!(tree, TokenTree::Punct(p) if p.as_char() == '=' && p.spacing() == Spacing::Alone);
    let is_stray = |w: &&[TokenTree]| {
        !matches!(w[0], TokenTree::Punct(_))
            && matches!(w[1], TokenTree::Ident(_))
            && is_equals(&w[2])
    };
    value.windows(3).find(is_stray).map(|window| &window[1])
}

/// Replaces each identifier, at any depth, for which `replace` returns `Some`.
pub fn map_idents(
    tokens: impl ToTokens,
    replace: &impl Fn(&Ident) -> Option<TokenStream>,
) -> TokenStream {
    let trees = tokens.into_token_stream().into_iter().map(|tree| match &tree {
        TokenTree::Ident(ident) => replace(ident).unwrap_or_else(|| tree.into()),
        TokenTree::Group(group) => {
            let mut mapped = Group::new(group.delimiter(), map_idents(group.stream(), replace));
            mapped.set_span(group.span());
            mapped.into_token_stream()
        }
        TokenTree::Punct(_) | TokenTree::Literal(_) => tree.into(),
    });
    trees.collect()
}

/// Whether the identifier `name` occurs in `tokens`, at any depth.
pub fn mentions(tokens: impl ToTokens, name: &Ident) -> bool {
    tokens.into_token_stream().into_iter().any(|tree| match tree {
        TokenTree::Ident(ident) => ident == *name,
        TokenTree::Group(group) => mentions(group.stream(), name),
        TokenTree::Punct(_) | TokenTree::Literal(_) => false,
    })
}

/// Whether `ty` mentions `Self` or one of the parameters in `generics`. If it does, it cannot be
/// used outside an impl, or in a constant expression such as an array length.
pub fn uses_self_or_generics(ty: &impl ToTokens, generics: &Generics) -> bool {
    let mut parameters = generics.params.iter().map(|parameter| match parameter {
        GenericParam::Lifetime(parameter) => &parameter.lifetime.ident,
        GenericParam::Type(parameter) => &parameter.ident,
        GenericParam::Const(parameter) => &parameter.ident,
    });
    mentions(ty, &Ident::new("Self", Span::call_site()))
        || parameters.any(|parameter| mentions(ty, parameter))
}
