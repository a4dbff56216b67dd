//! JSON Schema.
//!
//! schemars' own derive describes a stand-in for the type, which has the user's attributes. A field
//! with a unit or a `via` is a [`FieldSchema`] in it, and the functions here add the rest.

mod keys;
mod numbers;
mod quantity;

pub use keys::{note_alias, note_old_key, with_other_keys};

use alloc::borrow::Cow;
use alloc::format;
use core::marker::PhantomData;

use schemars::{JsonSchema, Schema, SchemaGenerator};

use super::wire::{ByOldKey, DeclaredType, Has, LoadedField, Save, SerializeCodec};
use crate::by_name::{Measured, Nested};
use crate::field::{FieldInfo, Flag};
use crate::quantity::Number;
use crate::storage::{Boolean, Codec, Numeric, Other};
use crate::write::Spec;

/// A schema's name or identity.
pub type SchemaName = Cow<'static, str>;

/// A codec that has a schema.
pub trait HasSchema: Codec {
    /// The schema of what serde reads or writes, as the generator's contract says.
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

/// What is no number has its own schema. These serve a field with `via`.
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

/// The field `F` of `O` in the stand-in, under its own key or, if `K` is an [`ByOldKey`], under that.
pub struct FieldSchema<O, F, K = ()>(PhantomData<(O, F, K)>);

/// schemars asks for this where a field may be left out.
impl<O, F, K> Default for FieldSchema<O, F, K> {
    fn default() -> Self {
        Self(PhantomData)
    }
}

macro_rules! described {
    ($([$($generics:tt)*] $key:ty, $info:expr;)*) => {$(
        impl<O: Has<F, Codec: HasSchema>, F, $($generics)*> JsonSchema for FieldSchema<O, F, $key> {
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

described! {
    [] (), O::INFO;
    [const N: usize] ByOldKey<N>, LoadedField::<O, F, ByOldKey<N>>::INFO;
}

/// The `default` of a field that schemars describes by its own type.
pub fn initial<O: Has<F>, F>() -> DeclaredType<O, F> {
    match O::SPEC.default().map(|initial| initial()) {
        Some(Ok(stored)) => stored,
        _ => unreachable!("the field has a default, which without a unit needs no conversion"),
    }
}

/// Adds the default of a [`FieldSchema`] field, as serde writes it. `stored` is that of a
/// `#[serde(default)]`, which goes before the field's own.
pub fn with_default<O: Has<F, Codec: Save>, F>(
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

/// A `skip_serializing_if` that only tells schemars that the field may be left out.
pub fn never<T>(_: &T) -> bool {
    false
}

/// Marks a `secret` field as one that an editor does not show, and takes out its default.
pub fn hide(schema: &mut Schema) {
    schema.remove("default");
    schema.insert("writeOnly".into(), true.into());
}

/// Adds the range and the pattern of a field with no unit to the schema of its type.
pub fn constrain<O: Has<F>, F>(schema: &mut Schema) {
    match schema.get_mut("items").and_then(|items| items.try_into().ok()) {
        Some(items) => constrain::<O, F>(items),
        None => add_range_and_pattern(schema, O::INFO),
    }
}

fn add_range_and_pattern(schema: &mut Schema, info: &FieldInfo) {
    numbers::add_plain_bounds(schema, info);
    match (info.schema_pattern.filter(|_| !info.has(Flag::With)), info.pattern()) {
        (Some(pattern), _) => schema.insert("pattern".into(), format!("^(?:{pattern})$").into()),
        (None, Some(pattern)) => schema.insert("x-pattern".into(), pattern.into()),
        (None, None) => None,
    };
}
