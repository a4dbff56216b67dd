//! The schema of a quantity, a unit, and a field with a unit.
//!
//! A quantity is a string, on which a schema has no range. So its kind, unit and range are the
//! annotations `x-kind`, `x-unit`, `x-minimum`, `x-maximum` and their exclusive twins.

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

const HAS_A_NUMBER: &str = "[0-9¼-¾⅐-⅞]";

fn text(kind: Option<AnyKind>) -> Schema {
    let mut schema = json_schema!({ "type": "string" });
    kind.map(|kind| schema.insert("x-kind".into(), kind.name().into()));
    schema
}

fn is_ratio(kind: Option<AnyKind>) -> bool {
    kind == Some(AnyKind::of::<kind::Ratio>())
}

/// A quantity that is no marked field. A ratio also loads from a plain number.
fn quantity_text(kind: Option<AnyKind>, generator: &SchemaGenerator) -> Schema {
    let mut schema = text(kind);
    schema.insert("pattern".into(), HAS_A_NUMBER.into());
    if is_ratio(kind) && generator.contract().is_deserialize() {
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

texts! {
    impl<K: Kind> for Quantity<K>, "", Some(AnyKind::of::<K>()), quantity_text;
    impl for AnyQuantity, " quantity", None, quantity_text;
    impl<Q: OfKind> for Unit<Q>, " unit", Some(AnyKind::of::<Q::Kind>()), |kind, _| text(kind);
    impl for AnyUnit, " unit", None, |kind, _| text(kind);
}

/// A field with a unit. If that is its `unit`, it is stored as a `T`.
fn field<T: Number>(info: &FieldInfo, generator: &SchemaGenerator) -> Schema {
    let (mut schema, is_read) = (text(info.kind), generator.contract().is_deserialize());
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

    let of_ratio = (is_ratio(info.kind) && info.unit().is_none()).then_some(units::ONE.to_any());
    let plain_unit = match is_read {
        true => info.plain_unit().copied().or(of_ratio),
        false => info.unit().and(info.bare_unit()),
    };
    let mut types = Vec::new();
    if let Some(unit) = plain_unit {
        let is_lenient = is_read && (info.has(Flag::Round) || info.has(Flag::With));
        let is_whole = T::IS_INTEGER && info.unit() == Some(unit) && !is_lenient;
        types.push(if is_whole { "integer" } else { "number" });
        numbers::add_bounds_in::<T>(&mut schema, info, unit);
    }
    if is_read && info.has(Flag::Duration) {
        let part = json_schema!({ "type": "integer", "minimum": 0 });
        types.push("object");
        schema.insert("properties".into(), json_schema!({ "secs": part, "nanos": part }).into());
        schema.insert("required".into(), ["secs", "nanos"].into());
        schema.insert("additionalProperties".into(), false.into());
    }
    // An infinity is written as text, and so is an integer that TOML cannot hold.
    let may_be_long = T::from_exact(Exact::Natural(u64::MAX.into())).is_some() && T::IS_INTEGER;
    if is_read || types.is_empty() || may_be_long || info.has(Flag::Infinite) {
        types.push("string");
    }
    schema.insert("type".into(), if let [only] = types[..] { only.into() } else { types.into() });
    schema
}

impl<T: Number, Q: OfKind> HasSchema for InUnit<T, Q> {
    fn describe(info: &FieldInfo, generator: &mut SchemaGenerator) -> Schema {
        field::<T>(info, generator)
    }
}

impl<T: QuantityType> HasSchema for OwnUnit<T> {
    fn describe(info: &FieldInfo, generator: &mut SchemaGenerator) -> Schema {
        field::<f64>(info, generator)
    }
}
