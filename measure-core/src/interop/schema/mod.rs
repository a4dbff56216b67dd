//! JSON Schema for quantities, units and the types that have `#[measure(schemars)]`.
//!
//! The derive declares a proxy type: a hidden copy of the user's type, with the user's attributes
//! and schemars' own derive. In the proxy, a field with a unit, `via` or `infinite` has the type
//! [`FieldSchema`]. The derive passes the functions of this module to `#[schemars(transform = …)]`
//! and similar attributes, to add ranges, patterns, defaults and further keys.
//!
//! This file describes values with no unit, and `quantity` describes those with one.

mod keys;
mod numbers;
mod quantity;

pub use keys::{note_alias, note_old_key, with_other_keys};

use alloc::borrow::Cow;
use alloc::format;
use core::marker::PhantomData;

use schemars::{JsonSchema, Schema, SchemaGenerator};

use super::wire::{ByOldKey, DeclaredType, HasField, LoadedField, Save, SerializeCodec};
use crate::by_name::{Measured, Nested};
use crate::field::{FieldInfo, Flag};
use crate::quantity::Number;
use crate::storage::{Boolean, Codec, Numeric, Other};
use crate::write::Spec;

/// The return type of [`JsonSchema::schema_name`] and [`JsonSchema::schema_id`].
pub type SchemaName = Cow<'static, str>;

/// A [`Codec`] (the way that a field's type is stored) whose serialized form has a JSON Schema.
pub trait HasSchema: Codec {
    /// Returns the schema of the field `info`. The generator's contract says whether to describe
    /// what is deserialized or what is serialized.
    fn describe(info: &FieldInfo, generator: &mut SchemaGenerator) -> Schema;
}

impl<T: Number + JsonSchema> HasSchema for Numeric<T> {
    fn describe(info: &FieldInfo, generator: &mut SchemaGenerator) -> Schema {
        let mut schema = generator.subschema_for::<T>();
        add_range_and_pattern(&mut schema, info);
        if info.has(Flag::Infinite) {
            numbers::add_infinities(&mut schema, info);
        }
        schema
    }
}

/// Implements [`HasSchema`] with the stored type's own `JsonSchema`, for codecs of types that are
/// not numbers. A field needs these impls only when it has `via`.
macro_rules! as_schemars_does {
    ($([$($generics:tt)*] $codec:ty;)*) => {$(
        impl<$($generics)*> HasSchema for $codec {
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
    [T: JsonSchema] Other<T>;
    [T: Measured + JsonSchema] Nested<T>;
}

/// The type that the proxy gives a field whose codec provides the schema.
///
/// `O` is the struct or enum, and `F` is the field's marker type (see [`HasField`]). `K` is `()`
/// for the field's main key, or a [`ByOldKey`] for one of its `legacy` keys.
pub struct FieldSchema<O, F, K = ()>(PhantomData<(O, F, K)>);

/// schemars requires `Default` of a field that has `#[serde(default)]`.
impl<O, F, K> Default for FieldSchema<O, F, K> {
    fn default() -> Self {
        Self(PhantomData)
    }
}

/// Implements `JsonSchema` for [`FieldSchema`]. Each row gives a `K` and the [`FieldInfo`] that
/// describes the field under that key.
macro_rules! field_schemas {
    ($([$($generics:tt)*] $key:ty, $info:expr;)*) => {$(
        impl<O: HasField<F, Codec: HasSchema>, F, $($generics)*> JsonSchema for FieldSchema<O, F, $key> {
            fn inline_schema() -> bool {
                true
            }

            fn schema_name() -> SchemaName {
                $info.key.into()
            }

            fn schema_id() -> SchemaName {
                core::any::type_name::<Self>().into()
            }

            fn json_schema(generator: &mut SchemaGenerator) -> Schema {
                O::Codec::describe($info, generator)
            }
        }
    )*};
}

field_schemas! {
    [] (), O::INFO;
    [const N: usize] ByOldKey<N>, LoadedField::<O, F, ByOldKey<N>>::INFO;
}

/// Returns a field's `#[measure(default)]`. The proxy names this function in
/// `#[serde(default = …)]`, on a field that keeps its own type there.
pub fn initial<O: HasField<F>, F>() -> DeclaredType<O, F> {
    match O::SPEC.default().map(|initial| initial()) {
        Some(Ok(stored)) => stored,
        _ => unreachable!("the field has a default, which without a unit needs no conversion"),
    }
}

/// Returns a transform that adds the serialized default to the schema of a [`FieldSchema`] field.
///
/// `stored` is the value from a `#[serde(default)]`, if one applies. It takes precedence over the
/// field's `#[measure(default)]`.
pub fn with_default<O: HasField<F, Codec: Save>, F>(
    stored: Option<DeclaredType<O, F>>,
) -> impl FnMut(&mut Schema) {
    let stored = stored.or_else(|| O::SPEC.default()?().ok());
    move |schema| {
        let spec = &O::SPEC;
        let saved = stored.as_ref().map(|stored| SerializeCodec::<O::Codec>(stored, spec.scope()));
        if let Some(Ok(default)) = saved.map(serde_json::to_value) {
            schema.insert("default".into(), default);
        }
    }
}

/// A `skip_serializing_if` function for the proxy. It only tells schemars that the field may be
/// left out of the output.
pub fn never<T>(_: &T) -> bool {
    false
}

/// Marks the schema of a `secret` field as `writeOnly`, and removes its default.
pub fn hide(schema: &mut Schema) {
    schema.remove("default");
    schema.insert("writeOnly".into(), true.into());
}

/// Adds the range and the pattern of a field with no unit to the schema of its type. For a list,
/// they go on the entries.
pub fn constrain<O: HasField<F>, F>(schema: &mut Schema) {
    match schema.get_mut("items").and_then(|items| items.try_into().ok()) {
        Some(items) => constrain::<O, F>(items),
        None => add_range_and_pattern(schema, O::INFO),
    }
}

/// Adds the bounds and the pattern of a field with no unit.
///
/// The pattern is only the annotation `x-pattern` if JSON Schema's regular expressions (ECMA 262)
/// cannot express it, or if a `with` may change the text before it is matched.
fn add_range_and_pattern(schema: &mut Schema, info: &FieldInfo) {
    numbers::add_plain_bounds(schema, info);
    match (info.schema_pattern.filter(|_| !info.has(Flag::With)), info.pattern()) {
        (Some(pattern), _) => schema.insert("pattern".into(), format!("^(?:{pattern})$").into()),
        (None, Some(pattern)) => schema.insert("x-pattern".into(), pattern.into()),
        (None, None) => None,
    };
}
