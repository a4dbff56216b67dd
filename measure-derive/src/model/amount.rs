//! Parses the value of a bound or a numeric `default`: `5`, `-0.5`, `"3 in"` or `Self::MAX`.

use std::cmp::Ordering;

use measure_core::__private::literals;
use measure_core::{AnyKind, AnyQuantity, kind};
use proc_macro2::{TokenStream, TokenTree};
use syn::Lit;

use super::{LeafType, UnitOption};
use crate::mistakes::Mistakes;
use crate::{attr, tokens};

/// A number or a quantity in an attribute.
pub struct Amount {
    /// The value as the user wrote it.
    pub tokens: TokenStream,
    pub value: AmountValue,
}

/// What the derive knows about the value of an [`Amount`].
#[derive(Clone, Copy)]
pub enum AmountValue {
    /// An integer, with its sign kept apart so that any `i128` or `u128` fits.
    Integer { is_negative: bool, magnitude: u128 },
    /// Any other number.
    Float(f64),
    /// Text with a unit. If the field's type is a quantity of a known kind, such as `Length`, this
    /// is also used for a number that needs no unit: a zero, or a ratio.
    Quantity(AnyQuantity),
    /// An expression that only the compiler can evaluate.
    Expression,
}

impl Amount {
    /// Parses `tokens` for a field whose innermost type is `leaf`. Returns `None` after a mistake.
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

    /// The amount as a number in the field's unit. Returns `None` for an expression, and for a
    /// quantity that cannot be scaled to a `unit` that the derive knows.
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

    /// Compares two amounts of one field. Returns `None` if the derive cannot tell their order.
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

    /// The contents of the string, if the amount was written in quotes.
    pub fn text(&self) -> Option<String> {
        Some(attr::string_literal(&self.tokens)?.value())
    }

    pub fn is_expression(&self) -> bool {
        matches!(self.value, AmountValue::Expression)
    }
}

/// Parses text such as `"3 in"`. The error is a message, or `None` if the cause is a mistake in the
/// field's `unit` that has already been reported.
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

/// Interprets a numeric literal, whose `suffix` is the `u8` of `5u8` or the `cm` of `5cm`. The
/// error is always a message.
fn number(
    has_minus: bool,
    digits: &str,
    suffix: &str,
    leaf: &LeafType,
) -> Result<AmountValue, Option<String>> {
    // A literal that comes from a `macro_rules!` fragment may include its sign.
    let (is_negative, digits) =
        digits.strip_prefix('-').map_or((has_minus, digits), |digits| (!has_minus, digits));
    let sign = if is_negative { "-" } else { "" };
    if !suffix.is_empty() && super::PrimitiveType::named(suffix).is_none() {
        return Err(Some(format!("a quantity goes in quotes: write \"{sign}{digits} {suffix}\"")));
    }
    let float = format!("{sign}{digits}").parse().ok().filter(|number: &f64| number.is_finite());
    let float = float.ok_or_else(|| "this number is too large".to_owned())?;
    match (leaf, digits.parse()) {
        // The field's type is a quantity, such as `Length`, so there is no `unit` to assume.
        (LeafType::OwnUnit { kind, .. }, _) => {
            let is = |wanted: AnyKind| *kind == Some(wanted);
            // Zero is the same in every unit, except for a temperature: 0 °C is not 0 K.
            let needs_no_unit = is(AnyKind::of::<kind::Ratio>())
                || float == 0.0 && !is(AnyKind::of::<kind::Temperature>());
            let example = kind.map_or("…".to_owned(), |kind| kind.base_unit().to_string());
            match kind {
                Some(kind) if needs_no_unit => {
                    Ok(AmountValue::Quantity(AnyQuantity::new(float, kind.base_unit())))
                }
                // The kind is unknown here, so the generated code picks the unit of this zero.
                None if needs_no_unit => Ok(AmountValue::Float(0.0)),
                _ => Err(Some(format!(
                    "this field is a quantity, so the number needs a unit, as in \"{sign}{digits} {example}\""
                ))),
            }
        }
        (_, Ok(magnitude)) => {
            Ok(AmountValue::Integer { is_negative: is_negative && magnitude > 0, magnitude })
        }
        (_, Err(_)) => Ok(AmountValue::Float(float)),
    }
}
