//! JSON Schema.
//!
//! A quantity is a string, on which a schema has no range. So its kind, unit and range are the
//! annotations `x-kind`, `x-unit`, `x-minimum` and `x-maximum`.

use alloc::borrow::Cow;
use alloc::format;
use alloc::string::ToString;

use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};

use super::wire::Loaded;
use crate::catalog::kind;
use crate::field::{FieldInfo, Flag, Value};
use crate::quantity::{AnyQuantity, Number, Quantity};
use crate::storage::{Codec, InUnit, OwnUnit, QuantityType, Scope, Shown};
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
        Value::Quantity(quantity) if info.is_bare() => json_schema!({ "const": (quantity.number) }),
        Value::Quantity(quantity) => {
            json_schema!({ "const": (format!("{:?}", quantity.in_listed_units().ok()?)) })
        }
        Value::List(entries) => {
            let entries = entries.into_iter().map(|entry| json(entry, info)?.remove("const"));
            json_schema!({ "const": (entries.collect::<Option<alloc::vec::Vec<_>>>()?) })
        }
        Value::Text(digits) => json_schema!({ "const": digits }),
        Value::Bool(_) => return None,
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
    fn describe(info: &FieldInfo) -> Schema;
}

fn quantity(info: &FieldInfo) -> Schema {
    let mut schema = quantity_text(info.kind, info.unit);
    let unit = info.unit.map(|unit| unit.to_string());
    let bounds = [info.min, info.max].map(|limit| limit.map(|limit| limit.to_string()));
    for (key, value) in ["x-minimum", "x-maximum"].into_iter().zip(bounds).chain([("x-unit", unit)])
    {
        value.map(|value| schema.insert(key.into(), value.into()));
    }
    schema
}

impl<T: Number, Q: OfKind> Describe for InUnit<T, Q> {
    fn describe(info: &FieldInfo) -> Schema {
        let mut schema = quantity(info);
        if info.is_bare() {
            schema.insert("type".into(), ["number", "string"].into());
            put(&mut schema, "minimum", info.min.map(|min| min.widest::<T>(f64::min)), info);
            put(&mut schema, "maximum", info.max.map(|max| max.widest::<T>(f64::max)), info);
        }
        schema
    }
}

impl<T: QuantityType> Describe for OwnUnit<T> {
    fn describe(info: &FieldInfo) -> Schema {
        quantity(info)
    }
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

    fn json_schema(_: &mut SchemaGenerator) -> Schema {
        let mut schema = O::Codec::describe(O::INFO);
        if let Some(Ok(stored)) = O::INITIAL.map(|initial| initial()) {
            with_default::<O, F>(stored)(&mut schema);
        }
        schema
    }
}

/// Adds the default of a field with a unit.
pub fn with_default<O: Has<F>, F: Position>(stored: Stored<O, F>) -> impl FnMut(&mut Schema) {
    move |schema| {
        let scope = Scope { info: O::INFO, leaf: &O::LEAF };
        put(schema, "default", O::Codec::show(&stored, Shown::Losslessly, scope).ok(), O::INFO);
    }
}

/// Adds the range and the pattern of a field with no unit to the schema of its type.
pub fn constrain<O: Has<F>, F: Position>(schema: &mut Schema) {
    if let Some(items) = schema.get_mut("items").and_then(|items| items.try_into().ok()) {
        return constrain::<O, F>(items);
    }
    put(schema, "minimum", O::INFO.min(), O::INFO);
    put(schema, "maximum", O::INFO.max(), O::INFO);
    if let Some(pattern) = O::INFO.pattern() {
        match O::INFO.has(Flag::PortablePattern) {
            true => schema.insert("pattern".into(), format!("^(?:{pattern})$").into()),
            false => schema.insert("x-pattern".into(), pattern.into()),
        };
    }
}
