//! Turns a field's bounds into the keywords `minimum`, `maximum`, `exclusiveMinimum` and
//! `exclusiveMaximum`, which apply when a file gives the field a plain number.

use alloc::format;
use alloc::string::String;

use schemars::Schema;
use serde_json::Number;

use crate::convert::{Converter, rounding};
use crate::field::{FieldInfo, Flag, Limit, Value};
use crate::quantity::Primitive;
use crate::unit::AnyUnit;

/// One end of a range.
#[derive(Clone, Copy)]
enum RangeEnd {
    Lower,
    Upper,
}

impl RangeEnd {
    const BOTH: [Self; 2] = [Self::Lower, Self::Upper];

    /// The schema keyword for this end. `is_open` means that the bound itself is excluded.
    fn keyword(self, is_open: bool) -> &'static str {
        match (self, is_open) {
            (Self::Lower, false) => "minimum",
            (Self::Lower, true) => "exclusiveMinimum",
            (Self::Upper, false) => "maximum",
            (Self::Upper, true) => "exclusiveMaximum",
        }
    }

    /// The direction that leads out of the range at this end: -1 or 1.
    fn outwards(self) -> f64 {
        match self {
            Self::Lower => -1.0,
            Self::Upper => 1.0,
        }
    }

    fn limit(self, info: &FieldInfo) -> Option<Limit> {
        match self {
            Self::Lower => info.lower_limit(),
            Self::Upper => info.upper_limit(),
        }
    }

    /// The minimum or maximum of `T`, if `T` is an integer type and an `i128` holds that value.
    fn of_type<T: Primitive>(self) -> Option<i128> {
        // Converting an infinity to an integer saturates.
        T::from_f64(self.outwards() * f64::INFINITY).to_exact().and_then(i128::from_exact)
    }

    /// Adds `bound` to the schema, unless the schema has a tighter one under the same keyword.
    fn tighten(self, schema: &mut Schema, is_open: bool, bound: Value) {
        let number = match bound {
            Value::Integer(whole) => Number::from_i128(whole).or(Number::from_f64(whole as f64)),
            Value::Float(float) => Number::from_f64(float),
            _ => None,
        };
        let keyword = self.keyword(is_open);
        let is_looser = |number: &Number| {
            let both = schema.get(keyword).and_then(|old| old.as_f64()).zip(number.as_f64());
            both.is_some_and(|(old, new)| (new - old) * self.outwards() > 0.0)
        };
        if let Some(number) = number.filter(|number| !is_looser(number)) {
            schema.insert(keyword.into(), number.into());
        }
    }
}

/// Returns each bound of the field, with its schema keyword.
pub(super) fn keywords(info: &FieldInfo) -> impl Iterator<Item = (&'static str, Limit)> {
    RangeEnd::BOTH
        .into_iter()
        .filter_map(|end| end.limit(info).map(|it| (end.keyword(it.is_open), it)))
}

/// Adds the bounds of a field with no unit.
///
/// A `with` may bring any number into range, so on a field that has one the bounds are only
/// annotations, such as `x-minimum`.
pub(super) fn add_plain_bounds(schema: &mut Schema, info: &FieldInfo) {
    for end in RangeEnd::BOTH {
        match end.limit(info) {
            Some(limit) if info.has(Flag::With) => {
                schema
                    .insert(format!("x-{}", end.keyword(limit.is_open)), format!("{limit}").into());
            }
            Some(limit) => end.tighten(schema, limit.is_open, limit.to_value()),
            None => {}
        }
    }
}

/// Adds the bounds for a field that has a unit and also accepts a plain number, which is in `unit`.
///
/// Both the field's own bounds and the limits of its stored type `T` are converted to `unit`. A
/// field with a `with` gets none, since that may bring any number into range.
pub(super) fn add_bounds_in<T: Primitive>(schema: &mut Schema, info: &FieldInfo, unit: AnyUnit) {
    if info.has(Flag::With) {
        return;
    }
    // A reciprocal unit, such as L/100km for mpg, would swap the ends, so it gets no bound.
    let converted = |number: f64, from: &AnyUnit| {
        let converter = Converter::between(from, &unit).filter(|to| !to.is_reciprocal());
        converter.map_or(Value::None, |converter| Value::Float(converter.convert(number)))
    };
    if info.has(Flag::Duration) {
        // A `Duration` cannot be negative.
        RangeEnd::Lower.tighten(schema, false, Value::Integer(0));
    }
    for end in RangeEnd::BOTH {
        let limit = end.limit(info);
        let Some(stored_in) = info.unit else {
            // The field's type is a quantity, so the bound has a unit of its own.
            if let Some((limit, Value::Quantity(bound))) = limit.map(|it| (it, it.to_value())) {
                end.tighten(schema, limit.is_open, converted(bound.number, &bound.unit));
            }
            continue;
        };
        let of_type = end.of_type::<T>().map(|whole| (false, Value::Integer(whole)));
        let of_field = limit.map(|limit| (limit.is_open, limit.widest::<T>(end.outwards())));
        for (is_open, bound) in of_type.into_iter().chain(of_field) {
            let number = match bound {
                Value::Integer(whole) => whole as f64,
                Value::Float(float) => float,
                _ => continue,
            };
            if info.has(Flag::Round) {
                end.tighten(
                    schema,
                    false,
                    converted(before_rounding(number, end, is_open), stored_in),
                );
            } else {
                let bound = if *stored_in == unit { bound } else { converted(number, stored_in) };
                end.tighten(schema, is_open, bound);
            }
        }
    }
}

/// For a field with `round`, the outermost input that rounds to an integer within `bound`. For
/// `max = 10` that is 10.5, and for `below = 10` it is 9.5.
fn before_rounding(bound: f64, end: RangeEnd, is_open: bool) -> f64 {
    // A lower bound is mirrored, so that it can be treated as an upper one.
    let (upper, nearest) = (bound * end.outwards(), rounding::round(bound * end.outwards()));
    let is_outside = nearest > upper || nearest == upper && is_open;
    (nearest - f64::from(is_outside) + 0.5) * end.outwards()
}

/// A regular expression for the infinities that the field accepts as text, such as `"-inf"`.
/// A bound rules out the infinity at its end. Returns `None` if the field accepts neither.
pub(super) fn infinity_pattern(info: &FieldInfo) -> Option<String> {
    let sign = match (info.min, info.max) {
        _ if !info.has(Flag::Infinite) => return None,
        (None, None) => "[-−+]?",
        (None, Some(_)) => "[-−]",
        (Some(_), None) => "[+]?",
        (Some(_), Some(_)) => return None,
    };
    Some(format!(r"^\s*{sign}\s*(?:[Ii][Nn][Ff]|∞)"))
}

/// Lets the schema of a number with no unit also accept an infinity as text.
pub(super) fn add_infinities(schema: &mut Schema, info: &FieldInfo) {
    if let Some(pattern) = infinity_pattern(info) {
        schema.insert("type".into(), ["number", "string"].into());
        schema.insert("pattern".into(), pattern.into());
    }
}
