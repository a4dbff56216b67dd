//! Writes a new value in the style of the old one: in the same unit, and as an integer if the old
//! one was an integer.
//!
//! If the file has `"410 °F"` and the program sets 220 °C, the file gets `"428 °F"`.

use measure_core::__private::settings::QuantityInfo;
use measure_core::AnyQuantity;

use super::ValueTypes;
use crate::schema::{ScalarType, Schema, TypeShape};
use crate::tree::{TreeNode, TreeValue};

/// The most significant digits that a value converted to the file's unit may have. If it needs
/// more, its own unit is used: `200 mm` is better than `7.874015748031496 in`.
const MAX_DIGITS: usize = 12;

/// Returns `new` in the style of `old`, or `None` if no such spelling reads back as the same value.
pub(super) fn in_style_of(
    schema: &Schema,
    types: ValueTypes,
    old: &TreeNode,
    new: &TreeNode,
) -> Option<TreeValue> {
    match (schema.shape(types.in_program), schema.shape(types.in_file), &new.value) {
        (TypeShape::Quantity(in_program), TypeShape::Quantity(in_file), _) => {
            in_unit_of(old, new.as_quantity(in_program)?, in_file)
        }
        (TypeShape::Scalar(ScalarType::Float), _, TreeValue::Float(number)) => {
            Some(number_like(old, *number))
        }
        _ => None,
    }
}

/// Converts `new` to the unit of `old`, with the fewest digits that the field reads as the same
/// value. `info` describes how the field reads a quantity under the file's key.
fn in_unit_of(old: &TreeNode, new: AnyQuantity, info: &QuantityInfo) -> Option<TreeValue> {
    let unit = old.as_quantity(info)?.unit();
    let stored = |number: f64| if info.is_f32 { f64::from(number as f32) } else { number };
    let reads_back = |value: &TreeValue| {
        let read = TreeNode::from(value.clone()).as_quantity(info);
        read.and_then(|read| read.try_get_in(new.unit()).ok()).map(stored)
            == Some(stored(new.number()))
    };
    let exact = new.try_get_in(unit).ok()?;
    // `exact` with 1 significant digit, then with 2, and so on.
    let rounded = (0..MAX_DIGITS).filter_map(|places| format!("{exact:.places$e}").parse().ok());
    // A number that the conversion has not changed is tried first, with all its digits.
    let numbers = (exact == new.number()).then_some(exact).into_iter().chain(rounded);
    numbers.flat_map(|number| spellings(old, AnyQuantity::new(number, unit), info)).find(reads_back)
}

/// The candidate spellings of `new`, which is in the unit of `old`.
///
/// If `old` is a plain number, so is the only candidate. Otherwise the first reuses the text after
/// the old number, to keep the user's spelling of the unit. That may be nonsense (in `1h30m`, that
/// text is `h30m`), so the caller checks that it reads back.
fn spellings(old: &TreeNode, new: AnyQuantity, info: &QuantityInfo) -> Vec<TreeValue> {
    let Some(text) = old.as_str() else { return vec![number_like(old, new.number())] };
    let is_of_number = |it: char| it.is_ascii_digit() || "+-.,/_ ".contains(it);
    let number_len = text.len() - text.trim_start_matches(is_of_number).len();
    let typed_unit = &text[text[..number_len].trim_end().len()..];
    let as_typed = format!("{}{typed_unit}", info.digits(new.number()));
    vec![TreeValue::String(as_typed), TreeValue::String(info.text(new))]
}

/// Returns `number` as an integer if `old` is one and `number` fits an `i32` exactly, and otherwise
/// as a float.
fn number_like(old: &TreeNode, number: f64) -> TreeValue {
    // Unlike `==`, `total_cmp` tells `-0.0` from `0`, whose sign an integer would lose.
    let is_whole = (number as i32 as f64).total_cmp(&number).is_eq();
    match old.value {
        TreeValue::Integer(_) if is_whole => TreeValue::Integer(number as i128),
        _ => TreeValue::Float(number),
    }
}
