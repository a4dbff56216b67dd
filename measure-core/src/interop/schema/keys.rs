//! Aliases and old keys, so that an editor takes every file that loads.
//!
//! What they change is the object around a field, which the field's own `transform` cannot reach.
//! So that leaves a note in the field's schema, and the struct or enum acts on it.

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

use schemars::transform::transform_subschemas;
use schemars::{Schema, SchemaGenerator, json_schema};
use serde_json::{Value, json};

const NOTE: &str = "x-other-keys";
const ALIASES: &str = "aliases";
const OLD_KEYS: &str = "old";

/// Marks the rule that this module adds, and explains it to a reader of the schema.
const ONE_KEY: &str = "each required field is given under one of its keys";

/// Notes one of a field's aliases in its schema.
pub fn note_alias(key: &'static str) -> impl FnMut(&mut Schema) {
    move |schema| note(schema, ALIASES, key)
}

/// Notes one of a field's old keys in its schema.
pub fn note_old_key(key: &'static str) -> impl FnMut(&mut Schema) {
    move |schema| note(schema, OLD_KEYS, key)
}

fn note(schema: &mut Schema, list: &str, key: &str) {
    let note = schema.ensure_object().entry(NOTE).or_insert(json!({ ALIASES: [], OLD_KEYS: [] }));
    if let Value::Array(keys) = &mut note[list] {
        keys.push(key.into());
    }
}

/// Acts on each such note. Only a field's main key is ever written.
pub fn with_other_keys(mut schema: Schema, generator: &SchemaGenerator) -> Schema {
    fn visit(schema: &mut Schema, is_read: bool) {
        let properties = schema.get("properties").and_then(Value::as_object);
        let keys: Vec<String> =
            properties.into_iter().flat_map(|all| all.keys().cloned()).collect();
        let choices: Vec<_> =
            keys.iter().filter_map(|key| add_keys(schema, key, is_read)).collect();
        drop_relaxed_rule(schema);
        if !choices.is_empty() {
            require_all(schema, choices);
        }
        transform_subschemas(&mut |inner: &mut Schema| visit(inner, is_read), schema);
    }
    visit(&mut schema, generator.contract().is_deserialize());
    schema
}

/// Adds the other keys of the property `key`. If it is required, this returns the rule that one of
/// its keys is there.
fn add_keys(object: &mut Schema, key: &str, is_read: bool) -> Option<Schema> {
    let properties = object.get_mut("properties")?.as_object_mut()?;
    let note = properties.get_mut(key)?.as_object_mut()?.remove(NOTE).filter(|_| is_read)?;
    let listed = |list: &str| note[list].as_array().into_iter().flatten().filter_map(Value::as_str);
    let mut same = properties[key].as_object()?.clone();
    same.remove("default");
    for alias in listed(ALIASES) {
        properties.entry(alias).or_insert_with(|| same.clone().into());
    }
    for old in listed(OLD_KEYS) {
        // The stand-in has a field for it, if a plain number under it has a unit.
        let old = properties.entry(old).or_insert_with(|| same.clone().into()).as_object_mut()?;
        old.insert("deprecated".into(), true.into());
        old.insert("description".into(), format!("An old key for `{key}`.").into());
    }
    let required = object.get_mut("required")?.as_array_mut()?;
    required.remove(required.iter().position(|required| required == key)?);
    let keys = [key].into_iter().chain(listed(ALIASES)).chain(listed(OLD_KEYS));
    Some(
        json_schema!({ "oneOf": (keys.map(|key| json!({ "required": [key] })).collect::<Vec<_>>()) }),
    )
}

/// Adds `choices` as the one entry of an `anyOf`, which schemars relaxes where the struct is
/// flattened in an `Option`.
fn require_all(object: &mut Schema, choices: Vec<Schema>) {
    let rule = json!({ "$comment": ONE_KEY, "allOf": choices });
    let keyword = if object.get("anyOf").is_some() { "allOf" } else { "anyOf" };
    if let Value::Array(list) = object.ensure_object().entry(keyword).or_insert(json!([])) {
        list.push(rule);
    }
}

/// Takes out a rule that schemars has relaxed so that it holds for any object.
fn drop_relaxed_rule(object: &mut Schema) {
    let is_relaxed = |list: &Vec<Value>| matches!(&list[..], [rule, any] if rule["$comment"] == ONE_KEY && *any == json!({}));
    if object.get("anyOf").and_then(Value::as_array).is_some_and(is_relaxed) {
        object.remove("anyOf");
    }
}
