//! The bounds that loading enforces on a plain number, as the keywords of a schema.

use alloc::format;
use alloc::string::String;

use schemars::Schema;
use serde_json::Number;

use crate::convert::{Converter, paper};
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

    fn keyword(self, is_open: bool) -> &'static str {
        match (self, is_open) {
            (Self::Lower, false) => "minimum",
            (Self::Lower, true) => "exclusiveMinimum",
            (Self::Upper, false) => "maximum",
            (Self::Upper, true) => "exclusiveMaximum",
        }
    }

    /// The sign of a step out of the range.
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

    /// The last whole number that a `T` holds, if it is an integer.
    fn of_type<T: Primitive>(self) -> Option<i128> {
        T::from_f64(self.outwards() * f64::INFINITY).to_exact().and_then(i128::from_exact)
    }

    /// Adds a bound, unless the schema has a tighter one under the same keyword.
    fn tighten(self, schema: &mut Schema, is_open: bool, bound: Value) {
        let number = match bound {
            Value::Integer(whole) => Number::from_i128(whole).or(Number::from_f64(whole as f64)),
            Value::Float(float) => Number::from_f64(float),
            _ => None,
        };
        let keyword = self.keyword(is_open);
        let is_looser = |number: &Number| {
            let both = schema.get(keyword).and_then(|held| held.as_f64()).zip(number.as_f64());
            both.is_some_and(|(held, new)| (new - held) * self.outwards() > 0.0)
        };
        if let Some(number) = number.filter(|number| !is_looser(number)) {
            schema.insert(keyword.into(), number.into());
        }
    }
}

/// Each bound of the field, with its keyword.
pub(super) fn keywords(info: &FieldInfo) -> impl Iterator<Item = (&'static str, Limit)> {
    RangeEnd::BOTH
        .into_iter()
        .filter_map(|end| end.limit(info).map(|it| (end.keyword(it.is_open), it)))
}

/// Adds the bounds of a field with no unit. A `with` may bring any number into range, so then they
/// are only annotations.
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

/// Adds the bounds of a plain number in `unit`, for a field that has a unit: those of its type `T`,
/// and its own.
pub(super) fn add_bounds_in<T: Primitive>(schema: &mut Schema, info: &FieldInfo, unit: AnyUnit) {
    if info.has(Flag::With) {
        return;
    }
    let converted = |number: f64, from: &AnyUnit| {
        let converter = Converter::between(from, &unit).filter(|to| !to.is_reciprocal());
        converter.map_or(Value::None, |converter| Value::Float(converter.convert(number)))
    };
    if info.has(Flag::Duration) {
        RangeEnd::Lower.tighten(schema, false, Value::Integer(0));
    }
    for end in RangeEnd::BOTH {
        let limit = end.limit(info);
        let Some(stored_in) = info.unit else {
            if let Some((limit, Value::Quantity(bound))) = limit.map(|it| (it, it.to_value())) {
                end.tighten(schema, limit.is_open, converted(bound.number, &bound.unit));
            }
            continue;
        };
        let of_type = end.of_type::<T>().map(|whole| (false, Value::Integer(whole)));
        let own = limit.map(|limit| (limit.is_open, limit.widest::<T>(end.outwards())));
        for (is_open, bound) in of_type.into_iter().chain(own) {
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

/// The last number that rounds to a whole one within `bound`.
fn before_rounding(bound: f64, end: RangeEnd, is_open: bool) -> f64 {
    let (outer, nearest) = (bound * end.outwards(), paper::round(bound * end.outwards()));
    let is_outside = nearest > outer || nearest == outer && is_open;
    (nearest - f64::from(is_outside) + 0.5) * end.outwards()
}

/// A pattern for the text of the infinities that the field takes, if it takes any.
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

/// Lets a number with no unit be the text of an infinity.
pub(super) fn add_infinities(schema: &mut Schema, info: &FieldInfo) {
    if let Some(pattern) = infinity_pattern(info) {
        schema.insert("type".into(), ["number", "string"].into());
        schema.insert("pattern".into(), pattern.into());
    }
}
