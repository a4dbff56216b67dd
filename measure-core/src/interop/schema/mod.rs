//! JSON Schema.
//!
//! A quantity is a string, on which a schema has no range. So its kind, unit and range are the
//! annotations `x-kind`, `x-unit`, `x-minimum`, `x-maximum` and their exclusive twins.

mod legacy;

pub use legacy::{note_old_keys, with_old_keys};

use alloc::borrow::Cow;
use alloc::format;
use alloc::string::ToString;
use alloc::vec::Vec;

use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};

use super::wire::Loaded;
use crate::by_name::{Measured, Nested};
use crate::catalog::kind;
use crate::convert::Converter;
use crate::field::{FieldInfo, Flag, Limit, Value};
use crate::quantity::{AnyQuantity, Number, Quantity};
use crate::storage::{Boolean, Codec, InUnit, Numeric, Other, OwnUnit, QuantityType, Scope, Shown};
use crate::unit::{AnyKind, AnyUnit, Kind, OfKind, Unit};
use crate::write::{Has, Position, Stored};

/// A schema's name or identity.
pub type Name = Cow<'static, str>;

fn text(kind: Option<AnyKind>) -> Schema {
    let mut schema = json_schema!({ "type": "string" });
    kind.map(|kind| schema.insert("x-kind".into(), kind.name().into()));
    schema
}

/// A quantity, for a field that may have a `unit`. A ratio with none also loads from a plain
/// number.
fn quantity_text(kind: Option<AnyKind>, unit: Option<AnyUnit>) -> Schema {
    const HAS_A_NUMBER: &str = "[0-9¼-¾⅐-⅞]";
    let mut schema = text(kind);
    schema.insert("pattern".into(), HAS_A_NUMBER.into());
    if kind == Some(AnyKind::of::<kind::Ratio>()) && unit.is_none() {
        schema.insert("type".into(), ["number", "string"].into());
    }
    schema
}

macro_rules! texts {
    ($(impl$(<$parameter:ident: $bound:ident>)? for $type:ty, $name:literal, $kind:expr, $schema:expr;)*) => {$(
        impl$(<$parameter: $bound>)? JsonSchema for $type {
            fn inline_schema() -> bool {
                true
            }

            fn schema_name() -> Name {
                let kind: Option<AnyKind> = $kind;
                format!("{}{}", kind.map_or("any", AnyKind::name), $name).into()
            }

            fn json_schema(_: &mut SchemaGenerator) -> Schema {
                $schema($kind)
            }
        }
    )*};
}

texts! {
    impl<K: Kind> for Quantity<K>, "", Some(AnyKind::of::<K>()), |kind| quantity_text(kind, None);
    impl for AnyQuantity, " quantity", None, |kind| quantity_text(kind, None);
    impl<Q: OfKind> for Unit<Q>, " unit", Some(AnyKind::of::<Q::Kind>()), text;
    impl for AnyUnit, " unit", None, text;
}

/// A value as serde would write it for this field, which is then taken out of a schema's wrapper.
fn json(value: Value, info: &FieldInfo) -> Option<Schema> {
    Some(match value {
        Value::None => json_schema!({ "const": null }),
        Value::Integer(integer) => match (i64::try_from(integer), u64::try_from(integer)) {
            (Ok(integer), _) => json_schema!({ "const": integer }),
            (_, Ok(integer)) => json_schema!({ "const": integer }),
            _ => json_schema!({ "const": (integer as f64) }),
        },
        Value::Quantity(quantity) if !quantity.number.is_finite() => return None,
        Value::Float(number) => json_schema!({ "const": number }),
        Value::Quantity(quantity) if info.is_bare() && info.unit.is_some() => {
            json_schema!({ "const": (quantity.number) })
        }
        Value::Quantity(quantity) => {
            json_schema!({ "const": (format!("{:?}", quantity.in_listed_units().ok()?)) })
        }
        Value::List(entries) => {
            let entries = entries.into_iter().map(|entry| json(entry, info)?.remove("const"));
            json_schema!({ "const": (entries.collect::<Option<Vec<_>>>()?) })
        }
        Value::Text(digits) if info.kind.is_some() => json_schema!({ "const": digits }),
        Value::Bool(flag) => json_schema!({ "const": flag }),
        // What a type displays need not be what it serializes.
        Value::Text(_) => return None,
    })
}

fn put(schema: &mut Schema, key: &str, value: Option<Value>, info: &FieldInfo) {
    if let Some(value) = value.and_then(|value| json(value, info)?.remove("const")) {
        schema.insert(key.into(), value);
    }
}

/// A codec that has a schema.
pub trait Describe: Codec {
    /// The schema of what serde writes and reads.
    fn describe(info: &FieldInfo, generator: &mut SchemaGenerator) -> Schema;
}

/// Each end of a field's range, with its keyword, and the way to pick the outer of two numbers.
fn ends(info: &FieldInfo) -> impl Iterator<Item = (&'static str, Limit, fn(f64, f64) -> f64)> {
    let end = |limit: Option<Limit>, [closed, open]: [_; 2], outer: fn(f64, f64) -> f64| {
        limit.map(|limit| (if limit.is_open { open } else { closed }, limit, outer))
    };
    let lower = end(info.min, ["minimum", "exclusiveMinimum"], f64::min);
    lower.into_iter().chain(end(info.max, ["maximum", "exclusiveMaximum"], f64::max))
}

/// A field with a unit. If that is its `unit`, it is stored as a `T`.
fn quantity<T: Number>(info: &FieldInfo) -> Schema {
    let mut schema = quantity_text(info.kind, info.unit);
    for (keyword, limit, _) in ends(info) {
        schema.insert(format!("x-{keyword}"), limit.to_string().into());
    }
    info.bare.or(info.unit).map(|unit| schema.insert("x-unit".into(), unit.to_string().into()));
    let Some(bare) = info.bare else { return schema };
    schema.insert("type".into(), ["number", "string"].into());
    for (keyword, limit, outer) in ends(info) {
        let number = match limit.to_value() {
            _ if info.unit == Some(bare) => Some(limit.widest::<T>(outer)),
            Value::Quantity(bound) => Converter::between(&bound.unit, &bare)
                .filter(|to_bare| !to_bare.is_reciprocal())
                .map(|to_bare| Value::Float(to_bare.convert(bound.number))),
            _ => None,
        };
        put(&mut schema, keyword, number, info);
    }
    schema
}

impl<T: Number, Q: OfKind> Describe for InUnit<T, Q> {
    fn describe(info: &FieldInfo, _: &mut SchemaGenerator) -> Schema {
        quantity::<T>(info)
    }
}

impl<T: QuantityType> Describe for OwnUnit<T> {
    fn describe(info: &FieldInfo, _: &mut SchemaGenerator) -> Schema {
        quantity::<f64>(info)
    }
}

/// What has no unit has its own schema. These serve a field with `via`.
macro_rules! as_schemars_does {
    ($([$($generics:tt)*] $codec:ty;)*) => {$(
        impl<$($generics)*> Describe for $codec {
            fn describe(info: &FieldInfo, generator: &mut SchemaGenerator) -> Schema {
                let mut schema = generator.subschema_for::<Self::Stored>();
                add_range_and_pattern(&mut schema, info);
                schema
            }
        }
    )*};
}

as_schemars_does! {
    [] Boolean;
    [T: Number + JsonSchema] Numeric<T>;
    [T: JsonSchema] Other<T>;
    [T: Measured + JsonSchema] Nested<T>;
}

impl<O: Has<F, Codec: Describe>, F: Position> JsonSchema for Loaded<O, F> {
    fn inline_schema() -> bool {
        true
    }

    fn schema_name() -> Name {
        O::KEY.into()
    }

    fn schema_id() -> Name {
        core::any::type_name::<Self>().into()
    }

    fn json_schema(generator: &mut SchemaGenerator) -> Schema {
        let mut schema = O::Codec::describe(O::INFO, generator);
        if let Some(Ok(stored)) = O::INITIAL.map(|initial| initial()) {
            with_default::<O, F>(stored)(&mut schema);
        }
        schema
    }
}

/// Adds the default of a field with a unit.
pub fn with_default<O: Has<F>, F: Position>(stored: Stored<O, F>) -> impl FnMut(&mut Schema) {
    move |schema| {
        let scope = Scope::new(O::INFO, &O::LEAF);
        put(schema, "default", O::Codec::show(&stored, Shown::Losslessly, scope).ok(), O::INFO);
    }
}

/// Adds the range and the pattern of a field with no unit to the schema of its type.
pub fn constrain<O: Has<F>, F: Position>(schema: &mut Schema) {
    match schema.get_mut("items").and_then(|items| items.try_into().ok()) {
        Some(items) => constrain::<O, F>(items),
        None => add_range_and_pattern(schema, O::INFO),
    }
}

fn add_range_and_pattern(schema: &mut Schema, info: &FieldInfo) {
    for (keyword, limit, _) in ends(info) {
        put(schema, keyword, Some(limit.to_value()), info);
    }
    if let Some(pattern) = info.pattern() {
        match info.has(Flag::PortablePattern) {
            true => schema.insert("pattern".into(), format!("^(?:{pattern})$").into()),
            false => schema.insert("x-pattern".into(), pattern.into()),
        };
    }
}
