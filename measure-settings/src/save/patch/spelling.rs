//! Writes a new value as the old one was typed: in its unit, and as an integer if that was one.

use measure_core::__private::settings::QuantityInfo;
use measure_core::AnyQuantity;

use super::Types;
use crate::schema::{ScalarType, Schema, TypeShape};
use crate::tree::{TreeNode, TreeValue};

/// A conversion that needs more digits than this does not come out on paper. `200 mm` is better
/// than `7.874015748031496 in`.
const MAX_DIGITS: usize = 12;

/// `new` in the manner of `old`, if it reads back equal from that.
pub(super) fn like(
    schema: &Schema,
    types: Types,
    old: &TreeNode,
    new: &TreeNode,
) -> Option<TreeValue> {
    match (schema.shape(types.own), schema.shape(types.filed), &new.value) {
        (TypeShape::Quantity(own), TypeShape::Quantity(filed), _) => {
            in_unit_of(old, new.as_quantity(own)?, filed)
        }
        (TypeShape::Scalar(ScalarType::Float), _, TreeValue::Float(number)) => {
            Some(number_like(old, *number))
        }
        _ => None,
    }
}

/// `new` in the unit of `old`, with the fewest digits that the field reads as the same value.
fn in_unit_of(old: &TreeNode, new: AnyQuantity, info: &QuantityInfo) -> Option<TreeValue> {
    let unit = old.as_quantity(info)?.unit();
    let stored = |number: f64| if info.is_f32 { f64::from(number as f32) } else { number };
    let reads_back = |value: &TreeValue| {
        let read = TreeNode::from(value.clone()).as_quantity(info);
        read.and_then(|read| read.try_get_in(new.unit()).ok()).map(stored)
            == Some(stored(new.number()))
    };
    let exact = new.try_get_in(unit).ok()?;
    let rounded = (0..MAX_DIGITS).filter_map(|places| format!("{exact:.places$e}").parse().ok());
    let numbers = (exact == new.number()).then_some(exact).into_iter().chain(rounded);
    numbers.flat_map(|number| spellings(old, AnyQuantity::new(number, unit), info)).find(reads_back)
}

/// The ways to write `new`, which has the unit of `old`. The first is as that was typed, and may
/// be no quantity at all: `1h30m` has no one unit to keep.
fn spellings(old: &TreeNode, new: AnyQuantity, info: &QuantityInfo) -> Vec<TreeValue> {
    let Some(text) = old.as_str() else { return vec![number_like(old, new.number())] };
    let is_of_number = |it: char| it.is_ascii_digit() || "+-.,/_ ".contains(it);
    let number_len = text.len() - text.trim_start_matches(is_of_number).len();
    let typed_unit = &text[text[..number_len].trim_end().len()..];
    let as_typed = format!("{}{typed_unit}", info.digits(new.number()));
    vec![TreeValue::String(as_typed), TreeValue::String(info.text(new))]
}

fn number_like(old: &TreeNode, number: f64) -> TreeValue {
    let is_whole = (number as i32 as f64).total_cmp(&number).is_eq();
    match old.value {
        TreeValue::Integer(_) if is_whole => TreeValue::Integer(number as i128),
        _ => TreeValue::Float(number),
    }
}
