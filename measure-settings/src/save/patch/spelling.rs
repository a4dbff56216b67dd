//! Writes a new value as the old one was typed: in its unit, and as an integer if that was one.

use measure_core::__private::settings::QuantityInfo;
use measure_core::AnyQuantity;

use super::Types;
use crate::schema::{Scalar, Schema, Shape};
use crate::tree::{Node, Value};

/// `new` in the manner of `old`, if it reads back equal from that.
pub(super) fn like(schema: &Schema, types: Types, old: &Node, new: &Node) -> Option<Value> {
    match (schema.shape(types.own), schema.shape(types.filed), &new.value) {
        (Shape::Quantity(own), Shape::Quantity(filed), _) => {
            in_unit_of(old, new.as_quantity(own)?, filed)
        }
        (Shape::Scalar(Scalar::Float), _, Value::Float(number)) => Some(number_like(old, *number)),
        _ => None,
    }
}

fn in_unit_of(old: &Node, new: AnyQuantity, info: &QuantityInfo) -> Option<Value> {
    let unit = old.as_quantity(info)?.unit();
    let reads_back = |value: &Value| {
        let read = Node::from(value.clone()).as_quantity(info);
        read.is_some_and(|read| read.try_get_in(new.unit()) == Ok(new.number()))
    };
    let number = new.try_get_in(unit).ok()?;
    let candidates = match old.as_str() {
        // The unit as it was typed, and then its symbol: `1h30m` has no one unit to keep.
        Some(text) => {
            let is_of_number = |it: char| it.is_ascii_digit() || "+-.,/_ ".contains(it);
            let number_len = text.len() - text.trim_start_matches(is_of_number).len();
            let typed_unit = &text[text[..number_len].trim_end().len()..];
            let as_typed = format!("{}{typed_unit}", info.digits(number));
            vec![Value::String(as_typed), Value::String(info.text(AnyQuantity::new(number, unit)))]
        }
        None => vec![number_like(old, number)],
    };
    candidates.into_iter().find(reads_back)
}

fn number_like(old: &Node, number: f64) -> Value {
    let is_whole = (number as i32 as f64).total_cmp(&number).is_eq();
    match old.value {
        Value::Integer(_) if is_whole => Value::Integer(number as i128),
        _ => Value::Float(number),
    }
}
