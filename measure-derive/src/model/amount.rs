//! The numbers and quantities in `min`, `max` and `default`.

use std::cmp::Ordering;

use measure_core::__private::literals;
use measure_core::{AnyKind, AnyQuantity, kind};
use proc_macro2::{TokenStream, TokenTree};
use syn::Lit;

use super::{LeafType, UnitOption};
use crate::mistakes::Mistakes;
use crate::{attr, tokens};

pub struct Amount {
    /// As the user wrote it.
    pub tokens: TokenStream,
    pub value: AmountValue,
}

#[derive(Clone, Copy)]
pub enum AmountValue {
    Integer {
        is_negative: bool,
        magnitude: u128,
    },
    Float(f64),
    Quantity(AnyQuantity),
    /// Only the compiler can tell.
    Expression,
}

impl Amount {
    /// `None` after a mistake.
    pub fn new(tokens: &TokenStream, leaf: &LeafType, mistakes: &Mistakes) -> Option<Self> {
        let trees = tokens::ungrouped(tokens);
        let (is_negative, literal) = match trees.as_slice() {
            [TokenTree::Literal(literal)] => (false, Lit::new(literal.clone())),
            [minus, TokenTree::Literal(literal)] if tokens::is_punct(minus, '-') => {
                (true, Lit::new(literal.clone()))
            }
            _ => return Some(Self { tokens: tokens.clone(), value: AmountValue::Expression }),
        };
        let value = match literal {
            Lit::Str(text) if !is_negative => quantity(&text.value(), leaf),
            Lit::Int(integer) => {
                number(is_negative, integer.base10_digits(), integer.suffix(), leaf)
            }
            Lit::Float(float) => number(is_negative, float.base10_digits(), float.suffix(), leaf),
            _ => Err(Some("expected a number, or text with a unit such as \"5 mm\"".to_owned())),
        };
        let report = |message: Option<String>| message.map(|message| mistakes.add(tokens, message));
        Some(Self { tokens: tokens.clone(), value: value.map_err(report).ok()? })
    }

    /// The number in the unit that the field is stored in, if the derive can tell.
    pub fn number(&self, leaf: &LeafType) -> Option<f64> {
        match self.value {
            AmountValue::Integer { is_negative, magnitude } => {
                Some(magnitude as f64 * if is_negative { -1.0 } else { 1.0 })
            }
            AmountValue::Float(number) => Some(number),
            AmountValue::Quantity(quantity) => literals::number_in(quantity, *leaf.unit()?),
            AmountValue::Expression => None,
        }
    }

    pub fn compare(&self, other: &Self, leaf: &LeafType) -> Option<Ordering> {
        match (self.value, other.value) {
            (
                AmountValue::Integer { is_negative: false, magnitude: a },
                AmountValue::Integer { is_negative: false, magnitude: b },
            ) => Some(a.cmp(&b)),
            (AmountValue::Quantity(a), AmountValue::Quantity(b)) if a == b => Some(Ordering::Equal),
            (AmountValue::Quantity(a), AmountValue::Quantity(b)) => {
                literals::number_in(a, b.unit())?.partial_cmp(&b.number())
            }
            _ => self.number(leaf)?.partial_cmp(&other.number(leaf)?),
        }
    }

    /// The text, if it was given in quotes.
    pub fn text(&self) -> Option<String> {
        Some(attr::string(&self.tokens)?.value())
    }

    pub fn is_expression(&self) -> bool {
        matches!(self.value, AmountValue::Expression)
    }
}

/// An error has no message if its cause has been reported already.
fn quantity(text: &str, leaf: &LeafType) -> Result<AmountValue, Option<String>> {
    match leaf {
        LeafType::InUnit { unit: UnitOption::Unknown, .. } => Err(None),
        LeafType::InUnit { .. } | LeafType::OwnUnit { .. } => {
            literals::quantity(text, leaf.kind(), leaf.unit())
                .map(AmountValue::Quantity)
                .map_err(|fault| Some(fault.to_string()))
        }
        _ => Err(Some(
            "this field has no unit: write a number with no quotes, or add `unit = \"…\"`"
                .to_owned(),
        )),
    }
}

fn number(
    has_minus: bool,
    digits: &str,
    suffix: &str,
    leaf: &LeafType,
) -> Result<AmountValue, Option<String>> {
    // A `macro_rules!` literal may carry its own sign.
    let (is_negative, digits) =
        digits.strip_prefix('-').map_or((has_minus, digits), |digits| (!has_minus, digits));
    let sign = if is_negative { "-" } else { "" };
    if !suffix.is_empty() && super::PrimitiveType::named(suffix).is_none() {
        return Err(Some(format!("a quantity goes in quotes: write \"{sign}{digits} {suffix}\"")));
    }
    let float = format!("{sign}{digits}").parse().ok().filter(|number: &f64| number.is_finite());
    let float = float.ok_or_else(|| "this number is too large".to_owned())?;
    match (leaf, digits.parse()) {
        (LeafType::OwnUnit { kind, .. }, _) => {
            let is = |wanted: AnyKind| *kind == Some(wanted);
            let needs_no_unit = is(AnyKind::of::<kind::Ratio>())
                || float == 0.0 && !is(AnyKind::of::<kind::Temperature>());
            let example = kind.map_or("…".to_owned(), |kind| kind.base_unit().to_string());
            match kind {
                Some(kind) if needs_no_unit => {
                    Ok(AmountValue::Quantity(AnyQuantity::new(float, kind.base_unit())))
                }
                None if needs_no_unit => Ok(AmountValue::Float(0.0)),
                _ => Err(Some(format!(
                    "this field keeps its own unit, so the number needs one, as in \"{sign}{digits} {example}\""
                ))),
            }
        }
        (_, Ok(magnitude)) => {
            Ok(AmountValue::Integer { is_negative: is_negative && magnitude > 0, magnitude })
        }
        (_, Err(_)) => Ok(AmountValue::Float(float)),
    }
}
