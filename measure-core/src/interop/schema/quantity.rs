//! The schemas of a quantity, a unit, and a field with a unit.
//!
//! A quantity is serialized as a string, such as `"9.25 in"`, and JSON Schema has no range for a
//! string. So the kind, unit and range are given as annotations, which a validator ignores:
//! `x-kind`, `x-unit`, `x-minimum`, `x-maximum`, `x-exclusiveMinimum` and `x-exclusiveMaximum`.

use alloc::format;
use alloc::string::ToString;
use alloc::vec::Vec;

use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};

use super::{HasSchema, SchemaName, numbers};
use crate::catalog::{kind, units};
use crate::field::{FieldInfo, Flag};
use crate::quantity::{AnyQuantity, Exact, Number, Quantity};
use crate::storage::{InUnit, OwnUnit, QuantityType};
use crate::unit::{AnyKind, AnyUnit, Kind, OfKind, Unit};

/// A pattern that matches any text with a digit or a fraction such as `½` in it.
const HAS_A_NUMBER: &str = "[0-9¼-¾⅐-⅞]";

/// The schema of any string, with the annotation `x-kind` if the kind is known.
fn string_schema(kind: Option<AnyKind>) -> Schema {
    let mut schema = json_schema!({ "type": "string" });
    kind.map(|kind| schema.insert("x-kind".into(), kind.name().into()));
    schema
}

fn is_ratio(kind: Option<AnyKind>) -> bool {
    kind == Some(AnyKind::of::<kind::Ratio>())
}

/// The schema of a quantity outside a `#[measure]` field. A `Ratio` also deserializes from a plain
/// number.
fn quantity_schema(kind: Option<AnyKind>, generator: &SchemaGenerator) -> Schema {
    let mut schema = string_schema(kind);
    schema.insert("pattern".into(), HAS_A_NUMBER.into());
    if is_ratio(kind) && generator.contract().is_deserialize() {
        schema.insert("type".into(), ["number", "string"].into());
    }
    schema
}

/// Implements `JsonSchema` for types that are serialized as text. Each row gives the type, the end
/// of its schema's name, its kind, and the function that builds the schema.
macro_rules! text_schemas {
    ($(impl$(<$parameter:ident: $bound:ident>)? for $type:ty, $name:literal, $kind:expr, $schema:expr;)*) => {$(
        impl$(<$parameter: $bound>)? JsonSchema for $type {
            fn inline_schema() -> bool {
                true
            }

            fn schema_name() -> SchemaName {
                let kind: Option<AnyKind> = $kind;
                format!("{}{}", kind.map_or("any", AnyKind::name), $name).into()
            }

            fn json_schema(generator: &mut SchemaGenerator) -> Schema {
                $schema($kind, generator)
            }
        }
    )*};
}

text_schemas! {
    impl<K: Kind> for Quantity<K>, "", Some(AnyKind::of::<K>()), quantity_schema;
    impl for AnyQuantity, " quantity", None, quantity_schema;
    impl<Q: OfKind> for Unit<Q>, " unit", Some(AnyKind::of::<Q::Kind>()), |kind, _| string_schema(kind);
    impl for AnyUnit, " unit", None, |kind, _| string_schema(kind);
}

/// The schema of a field with a unit. `T` is the field's number type if it has `unit = …`, and
/// `f64` if its type is a quantity.
fn field_schema<T: Number>(info: &FieldInfo, generator: &SchemaGenerator) -> Schema {
    let (mut schema, is_deserializing) =
        (string_schema(info.kind), generator.contract().is_deserialize());
    let infinities = numbers::infinity_pattern(info).map(|pattern| format!("|{pattern}"));
    schema.insert(
        "pattern".into(),
        (HAS_A_NUMBER.to_string() + &infinities.unwrap_or_default()).into(),
    );
    for (keyword, limit) in numbers::keywords(info) {
        schema.insert(format!("x-{keyword}"), limit.to_string().into());
    }
    info.bare_unit()
        .or(info.unit())
        .map(|unit| schema.insert("x-unit".into(), unit.to_string().into()));

    // A plain number is read in the `bare` unit, or as a fraction of one for a `Ratio`. It is
    // written only by a field that has both `unit` and `bare`.
    let of_ratio = (is_ratio(info.kind) && info.unit().is_none()).then_some(units::ONE.to_any());
    let plain_unit = match is_deserializing {
        true => info.plain_unit().copied().or(of_ratio),
        false => info.unit().and(info.bare_unit()),
    };
    let mut types = Vec::new();
    if let Some(unit) = plain_unit {
        // `round` or a `with` may turn a fraction into an integer.
        let is_lenient = is_deserializing && (info.has(Flag::Round) || info.has(Flag::With));
        let is_whole = T::IS_INTEGER && info.unit() == Some(unit) && !is_lenient;
        types.push(if is_whole { "integer" } else { "number" });
        numbers::add_bounds_in::<T>(&mut schema, info, unit);
    }
    if is_deserializing && info.has(Flag::Duration) {
        let part = json_schema!({ "type": "integer", "minimum": 0 });
        types.push("object");
        schema.insert("properties".into(), json_schema!({ "secs": part, "nanos": part }).into());
        schema.insert("required".into(), ["secs", "nanos"].into());
        schema.insert("additionalProperties".into(), false.into());
    }
    // An infinity is written as text, and so is an integer beyond `i64`, which TOML cannot hold.
    let may_exceed_i64 = T::from_exact(Exact::Natural(u64::MAX.into())).is_some() && T::IS_INTEGER;
    if is_deserializing || types.is_empty() || may_exceed_i64 || info.has(Flag::Infinite) {
        types.push("string");
    }
    schema.insert("type".into(), if let [only] = types[..] { only.into() } else { types.into() });
    schema
}

impl<T: Number, Q: OfKind> HasSchema for InUnit<T, Q> {
    fn describe(info: &FieldInfo, generator: &mut SchemaGenerator) -> Schema {
        field_schema::<T>(info, generator)
    }
}

impl<T: QuantityType> HasSchema for OwnUnit<T> {
    fn describe(info: &FieldInfo, generator: &mut SchemaGenerator) -> Schema {
        field_schema::<f64>(info, generator)
    }
}
