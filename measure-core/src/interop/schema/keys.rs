//! Adds a field's aliases and old (`legacy`) keys to a schema, so that an editor accepts every key
//! that deserialization accepts.
//!
//! These keys belong in the schema of the containing object, which a field's `transform` cannot
//! reach. So there are two steps. The field's transform leaves a note in the field's schema, and
//! then [`with_other_keys`] replaces each note with properties of the object.

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

use schemars::transform::transform_subschemas;
use schemars::{Schema, SchemaGenerator, json_schema};
use serde_json::{Value, json};

/// The temporary keyword that holds a note, such as `{ "aliases": ["w"], "old": ["width_mm"] }`.
const NOTE: &str = "x-other-keys";
const ALIASES: &str = "aliases";
const OLD_KEYS: &str = "old";

/// The `$comment` of the rule that [`require_all`] adds. It explains the rule to a reader of the
/// schema, and lets [`drop_relaxed_rule`] find it.
const RULE_COMMENT: &str = "each required field is given under one of its keys";

/// Returns a transform that notes the alias `key` in a field's schema.
pub fn note_alias(key: &'static str) -> impl FnMut(&mut Schema) {
    move |schema| note(schema, ALIASES, key)
}

/// Returns a transform that notes the old key `key` in a field's schema.
pub fn note_old_key(key: &'static str) -> impl FnMut(&mut Schema) {
    move |schema| note(schema, OLD_KEYS, key)
}

fn note(schema: &mut Schema, list: &str, key: &str) {
    let note = schema.ensure_object().entry(NOTE).or_insert(json!({ ALIASES: [], OLD_KEYS: [] }));
    if let Value::Array(keys) = &mut note[list] {
        keys.push(key.into());
    }
}

/// Replaces each note in `schema` with properties for the keys that it lists.
///
/// If the schema describes what is serialized, the notes are just removed, since a field is always
/// written under its main key.
pub fn with_other_keys(mut schema: Schema, generator: &SchemaGenerator) -> Schema {
    fn visit(schema: &mut Schema, is_deserializing: bool) {
        let properties = schema.get("properties").and_then(Value::as_object);
        let keys: Vec<String> =
            properties.into_iter().flat_map(|all| all.keys().cloned()).collect();
        let choices: Vec<_> =
            keys.iter().filter_map(|key| add_keys(schema, key, is_deserializing)).collect();
        drop_relaxed_rule(schema);
        if !choices.is_empty() {
            require_all(schema, choices);
        }
        transform_subschemas(&mut |inner: &mut Schema| visit(inner, is_deserializing), schema);
    }
    visit(&mut schema, generator.contract().is_deserialize());
    schema
}

/// Adds a property to `object` for each alias and old key that is noted in the property `key`.
///
/// If the field is required, this takes `key` out of `required`, and returns a rule that exactly
/// one of the field's keys is present.
fn add_keys(object: &mut Schema, key: &str, is_deserializing: bool) -> Option<Schema> {
    let properties = object.get_mut("properties")?.as_object_mut()?;
    let note =
        properties.get_mut(key)?.as_object_mut()?.remove(NOTE).filter(|_| is_deserializing)?;
    let listed = |list: &str| note[list].as_array().into_iter().flatten().filter_map(Value::as_str);
    let mut copy = properties[key].as_object()?.clone();
    copy.remove("default");
    for alias in listed(ALIASES) {
        properties.entry(alias).or_insert_with(|| copy.clone().into());
    }
    for old in listed(OLD_KEYS) {
        // If the field has a unit, the derive has already given the old key a property of its own,
        // since a plain number under that key may be in another unit.
        let property =
            properties.entry(old).or_insert_with(|| copy.clone().into()).as_object_mut()?;
        property.insert("deprecated".into(), true.into());
        property.insert("description".into(), format!("An old key for `{key}`.").into());
    }
    let required = object.get_mut("required")?.as_array_mut()?;
    required.remove(required.iter().position(|required| required == key)?);
    let keys = [key].into_iter().chain(listed(ALIASES)).chain(listed(OLD_KEYS));
    Some(
        json_schema!({ "oneOf": (keys.map(|key| json!({ "required": [key] })).collect::<Vec<_>>()) }),
    )
}

/// Makes `object` require every rule in `choices`.
///
/// The rules go in the single entry of an `anyOf`, for the sake of a struct in a flattened
/// `Option`, all of whose keys may be absent. schemars then relaxes an `anyOf`, by adding `{}` as
/// an alternative. If `object` already has an `anyOf`, the rules go in an `allOf`.
fn require_all(object: &mut Schema, choices: Vec<Schema>) {
    let rule = json!({ "$comment": RULE_COMMENT, "allOf": choices });
    let keyword = if object.get("anyOf").is_some() { "allOf" } else { "anyOf" };
    if let Value::Array(list) = object.ensure_object().entry(keyword).or_insert(json!([])) {
        list.push(rule);
    }
}

/// Removes a rule of [`require_all`] that schemars has relaxed to `anyOf: [rule, {}]`, which any
/// object satisfies.
fn drop_relaxed_rule(object: &mut Schema) {
    let is_relaxed = |list: &Vec<Value>| matches!(&list[..], [rule, any] if rule["$comment"] == RULE_COMMENT && *any == json!({}));
    if object.get("anyOf").and_then(Value::as_array).is_some_and(is_relaxed) {
        object.remove("anyOf");
    }
}
