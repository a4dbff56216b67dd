//! Old keys, so that an editor takes the files that still load.
//!
//! What they change is the object around a field, which the field's own `transform` cannot reach.
//! So that leaves a note, and the owner acts on it.

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

use schemars::transform::transform_subschemas;
use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};

use super::{Describe, Name};
use crate::interop::wire::Legacy;
use crate::write::{Has, Position};

const NOTE: &str = "x-old-keys";

impl<O: Has<F, Codec: Describe>, F: Position, const N: usize> JsonSchema for Legacy<O, F, N> {
    fn inline_schema() -> bool {
        true
    }

    fn schema_name() -> Name {
        Self::KEY.into()
    }

    fn schema_id() -> Name {
        core::any::type_name::<Self>().into()
    }

    fn json_schema(generator: &mut SchemaGenerator) -> Schema {
        old_key(O::Codec::describe(Self::INFO, generator), O::KEY)
    }
}

fn old_key(mut schema: Schema, new_key: &str) -> Schema {
    schema.remove("default");
    schema.insert("deprecated".into(), true.into());
    schema.insert("description".into(), format!("An old key for `{new_key}`.").into());
    schema
}

/// Notes a field's old keys in its schema, and whether a file needs the field.
pub fn note_old_keys<O: Has<F>, F: Position>(is_required: bool) -> impl FnMut(&mut Schema) {
    move |schema| {
        let keys: Vec<_> = O::INFO.legacy.iter().map(|old| old.key).collect();
        schema.insert(NOTE.into(), json_schema!({ "keys": keys, "required": is_required }).into());
    }
}

/// Acts on each such note.
pub fn with_old_keys(mut schema: Schema) -> Schema {
    fn visit(schema: &mut Schema) {
        let properties = schema.get("properties").and_then(|properties| properties.as_object());
        let keys: Vec<String> =
            properties.into_iter().flat_map(|all| all.keys().cloned()).collect();
        keys.iter().for_each(|key| _ = add_old_keys(schema, key));
        transform_subschemas(&mut visit, schema);
    }
    visit(&mut schema);
    schema
}

fn add_old_keys(object: &mut Schema, key: &str) -> Option<()> {
    let properties = object.get_mut("properties")?.as_object_mut()?;
    let note = properties.get_mut(key)?.as_object_mut()?.remove(NOTE)?;
    let same = old_key(properties[key].clone().try_into().ok()?, key);
    let old_keys = || note["keys"].as_array().into_iter().flatten().filter_map(|old| old.as_str());
    for old in old_keys() {
        properties.entry(old).or_insert_with(|| same.clone().into());
    }
    if note["required"] == true {
        if let Some(required) = object.get_mut("required").and_then(|keys| keys.as_array_mut()) {
            required.retain(|required| required != key);
        }
        let keys = [key].into_iter().chain(old_keys());
        let choices: Vec<_> = keys.map(|key| json_schema!({ "required": [key] })).collect();
        let all = object.ensure_object().entry("allOf").or_insert(Vec::<bool>::new().into());
        all.as_array_mut()?.push(json_schema!({ "oneOf": choices }).into());
    }
    Some(())
}
