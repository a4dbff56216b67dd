//! Parses a field's `default`, following the field's type into options and lists.
//!
//! For a `Vec<f64>` with `unit = "mm"`, `default = ["1 in", 5]` becomes a list of two amounts. Each
//! can then be checked against the field's bounds at compile time.

use proc_macro2::{Delimiter, TokenStream, TokenTree};
use syn::Type;

use super::{Amount, LeafType, Shape};
use crate::mistakes::{Mistakes, type_text};
use crate::{attr, tokens};

/// A field's default, as a tree that mirrors the field's [`Shape`].
pub enum DefaultValue {
    /// `Default::default()`.
    FromTrait,
    /// An expression that the derive does not interpret.
    Expression(TokenStream),
    /// A number or a quantity that the derive has parsed.
    Amount(Box<Amount>),
    /// `"inf"` or `"-inf"`.
    Infinity { is_negative: bool, tokens: TokenStream },
    /// A string literal, for any type that implements `From<&str>`.
    Text(TokenStream),
    /// An integer literal, for a type that the derive does not recognize. That may be an alias of a
    /// float, so the literal has to be converted.
    Integer(TokenStream),
    /// The content of an `Option`, written as `Some(5)` or just `5`.
    Some(Box<DefaultValue>),
    /// With `via = T`, a `T` that has to be converted to the field's type.
    Via(Box<DefaultValue>),
    /// The entries of `[a, b]` or `vec![a, b]`, and for `[a; n]` the count `n`.
    List(Vec<DefaultValue>, Option<TokenStream>),
    /// An invalid default, which has already been reported.
    Unknown,
}

impl DefaultValue {
    /// Parses the `value` of `default = value`, which is `None` for a plain `default`.
    pub fn new(value: Option<&TokenStream>, shape: &Shape, mistakes: &Mistakes) -> Self {
        let Some(value) = value else { return Self::FromTrait };
        let trees = tokens::ungrouped(value);
        let is_literal = match trees.as_slice() {
            [TokenTree::Literal(_)] => true,
            [TokenTree::Ident(word)] => word == "true" || word == "false",
            [minus, TokenTree::Literal(_)] => tokens::is_punct(minus, '-'),
            _ => false,
        };
        let some = |value, inner| Self::Some(Box::new(Self::new(Some(value), inner, mistakes)));
        match (shape, trees.as_slice()) {
            (Shape::Via(inner, _), _) => {
                Self::Via(Box::new(Self::new(Some(value), inner, mistakes)))
            }
            (Shape::Leaf(_, LeafType::Other), _) if tokens::is_plain_integer(value) => {
                Self::Integer(value.clone())
            }
            // No literal has a type that implements `Measured`.
            (Shape::Leaf(ty, LeafType::Nested), _) if is_literal => {
                Self::report_literal(value, &example_expression(ty, value), mistakes)
            }
            (Shape::Option(inner), _) if is_literal => match &**inner {
                Shape::Leaf(ty, LeafType::Nested) => {
                    let example = format!("Some({})", example_expression(ty, value));
                    Self::report_literal(value, &example, mistakes)
                }
                _ => some(value, inner),
            },
            (Shape::Option(inner), [TokenTree::Ident(word), TokenTree::Group(group)])
                if word == "Some" =>
            {
                some(&group.stream(), inner)
            }
            (
                Shape::Array(inner, _) | Shape::Vec(inner),
                [TokenTree::Group(group)] | [_, _, TokenTree::Group(group)],
            ) if group.delimiter() == Delimiter::Bracket
                && (trees.len() == 1 || trees[0].to_string() == "vec") =>
            {
                Self::list(group.stream(), inner, mistakes)
            }
            // A byte string, `b"…"`, is a list already, so it is left for the compiler to judge.
            (Shape::Array(..) | Shape::Vec(_), _)
                if is_literal && !value.to_string().starts_with('b') =>
            {
                mistakes.add(
                    value,
                    format!(
                        "this field is a list: write its default in brackets, as in `[{value}]`"
                    ),
                );
                Self::Unknown
            }
            (
                Shape::Leaf(
                    _,
                    leaf @ (LeafType::Number(_)
                    | LeafType::InUnit { .. }
                    | LeafType::OwnUnit { .. }),
                ),
                _,
            ) if is_literal => {
                match attr::string_literal(value).map(|text| text.value()).as_deref() {
                    Some(text @ ("inf" | "-inf")) => {
                        Self::Infinity { is_negative: text == "-inf", tokens: value.clone() }
                    }
                    _ => Amount::new(value, leaf, mistakes)
                        .map_or(Self::Unknown, |amount| Self::Amount(Box::new(amount))),
                }
            }
            (Shape::Leaf(_, LeafType::String | LeafType::Other), _)
                if attr::string_literal(value).is_some() =>
            {
                Self::Text(value.clone())
            }
            _ => Self::Expression(value.clone()),
        }
    }

    /// Reports that the default of a `nested` field is a `literal`, and suggests `example`.
    fn report_literal(literal: &TokenStream, example: &str, mistakes: &Mistakes) -> Self {
        let problem = format!("a `nested` field cannot have {literal} as its default");
        mistakes.add(literal, format!("{problem}: write a Rust expression, such as `{example}`"));
        Self::Unknown
    }

    /// Parses the tokens between the brackets of a list whose entries have the shape `inner`.
    fn list(entries: TokenStream, inner: &Shape, mistakes: &Mistakes) -> Self {
        let mut trees = entries.into_iter();
        let entries = trees.by_ref().take_while(|tree| !tokens::is_punct(tree, ';')).collect();
        let count = Some(trees.collect::<TokenStream>()).filter(|count| !count.is_empty());
        let entry =
            |trees: Vec<TokenTree>| Self::new(Some(&trees.into_iter().collect()), inner, mistakes);
        Self::List(tokens::split_commas(entries).into_iter().map(entry).collect(), count)
    }

    /// The innermost values, inside any `Some`, `Via` and `List`.
    pub fn leaves(&self) -> Vec<&Self> {
        match self {
            Self::Some(inner) | Self::Via(inner) => inner.leaves(),
            Self::List(entries, _) => entries.iter().flat_map(Self::leaves).collect(),
            leaf => vec![leaf],
        }
    }

    /// The numbers and quantities among the [leaves](Self::leaves).
    pub fn amounts(&self) -> impl Iterator<Item = &Amount> {
        self.leaves().into_iter().filter_map(|leaf| match leaf {
            Self::Amount(amount) => Some(&**amount),
            _ => None,
        })
    }
}

/// An expression of type `ty` for a message to suggest in place of `literal`. Text that could name
/// a variant is assumed to: `"heat_pump"` gives `Heating::HeatPump`.
fn example_expression(ty: &Type, literal: &TokenStream) -> String {
    let text = attr::string_literal(literal).map(|text| text.value()).unwrap_or_default();
    let capitalized = |word: &str| {
        let mut letters = word.chars();
        letters.next().into_iter().flat_map(char::to_uppercase).chain(letters).collect::<String>()
    };
    let variant: String = text.split(['_', '-']).map(capitalized).collect();
    let item = if tokens::is_identifier(&variant) { &variant } else { "default()" };
    format!("{}::{item}", type_text(ty).replacen('<', "::<", 1))
}
