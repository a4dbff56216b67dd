//! Finds the faults in a value that has failed to deserialize.
//!
//! serde stops at the first error. So each field or entry of the value is deserialized by itself,
//! and each one that fails is searched in the same way. A value whose parts all load is itself at
//! fault. That is how a struct's own `check` is reported, and why it waits for valid fields.

use measure_core::__private::settings::LoadError;
use measure_core::{ErrorKind, FieldInfo};

use super::Checker;
use crate::path::{KeyPath, KeyStep, StackPath, toml_key};
use crate::report::Finding;
use crate::schema::{Enum, SchemaField, Section, TypeIndex, TypeShape};
use crate::tree::{SourceSpan, Table, TreeNode, TreeValue};

impl Checker<'_> {
    /// Deserializes `node` as the type `id` and reports its faults. Returns whether it has any.
    pub(super) fn check(&mut self, id: TypeIndex, node: &TreeNode, path: StackPath<'_>) -> bool {
        match self.schema.try_load(id, node) {
            Some(Ok(())) => false,
            outcome => self.report_faults(id, node, path, outcome.and_then(Result::err)),
        }
    }

    /// Reports the faults in the parts of `node`, or else `error` as a fault of `node` itself.
    /// Returns whether there is any fault.
    ///
    /// `error` comes from deserializing `node`, and is `None` if its type cannot be deserialized by
    /// itself.
    pub(super) fn report_faults(
        &mut self,
        id: TypeIndex,
        node: &TreeNode,
        path: StackPath<'_>,
        error: Option<LoadError>,
    ) -> bool {
        // A secret list or map is reported as a whole, since paths would show its keys or length.
        let has_fields = matches!(self.schema.shape(id), TypeShape::Struct(_) | TypeShape::Enum(_));
        if (has_fields || !self.schema.is_secret(id)) && self.check_parts(id, node, path) {
            return true;
        }
        error.map(|error| self.report_value(id, node, path, &error)).is_some()
    }

    /// Checks each field or entry of `node`. Returns whether any has a fault.
    fn check_parts(&mut self, id: TypeIndex, node: &TreeNode, path: StackPath<'_>) -> bool {
        let schema = self.schema;
        match (schema.shape(id), &node.value) {
            (TypeShape::List(_) | TypeShape::Tuple(_), TreeValue::List(entries)) => {
                any_without_short_circuit(entries.iter().enumerate(), |(index, entry)| {
                    self.check(
                        schema.entry_type(id, index),
                        entry,
                        path.join(&KeyStep::Index(index)),
                    )
                })
            }
            (TypeShape::Map { values, .. }, TreeValue::Table(table)) => {
                any_without_short_circuit(table.iter(), |(key, entry)| {
                    self.check(*values, entry, path.join(&KeyStep::Entry(key.into())))
                })
            }
            (TypeShape::Struct(it), TreeValue::Table(table)) => {
                let (section, location) = (schema.section(id, &[table]), node.location);
                any_without_short_circuit(it.fields.iter(), |field| {
                    self.check_field(id, &section, field, (table, location), path)
                })
            }
            (TypeShape::Enum(it), TreeValue::Table(table)) => {
                let section = schema.section(id, &[table]);
                match section.variant(it) {
                    Some(variant) => self.check_field(
                        id,
                        &section,
                        &variant.content,
                        (table, node.location),
                        path,
                    ),
                    None => self.check_tag(it, (table, node.location), path),
                }
            }
            _ => {
                let content = schema.resolve_untagged(id, node);
                content != id && self.check(content, node, path)
            }
        }
    }

    /// Checks one field of the struct or enum `parent`, whose values are in `table`. Returns
    /// whether the field has a fault, or is required and missing.
    fn check_field(
        &mut self,
        parent: TypeIndex,
        section: &Section<'_>,
        field: &SchemaField,
        (table, location): (&Table, SourceSpan),
        path: StackPath<'_>,
    ) -> bool {
        if field.is_flattened() {
            let Some(part) = self.flattened_part(section, field, table, location) else {
                return false;
            };
            return match (self.schema.shape(field.ty), part.as_table()) {
                // `remove_unknown_keys` has already reported the faults of a flattened `Option`.
                _ if self.schema.is_optional(field.ty) => {
                    matches!(self.schema.try_load(field.ty, &part), Some(Err(_)))
                }
                // The entries of a flattened map get paths like those of the table's fields.
                (TypeShape::Map { values, .. }, Some(entries))
                    if !self.schema.is_secret(field.ty) =>
                {
                    any_without_short_circuit(entries.iter(), |(key, entry)| {
                        self.check(*values, entry, path.join(&section.step(key)))
                    }) || self.check(field.ty, &part, path)
                }
                _ => self.check(field.ty, &part, path),
            };
        }
        match field.all_keys().find_map(|(key, ty)| Some((key, ty, table.get(key)?))) {
            Some((key, ty, node)) => self.check(ty, node, path.join(&KeyStep::Field(key.into()))),
            None if self.schema.is_required(parent, field) => {
                let step = KeyStep::Field(field.keys[0].into());
                let (key, value) = (toml_key(field.keys[0]), self.schema.placeholder(field.ty));
                let message = format!("a value is needed: add `{key} = {value}`");
                self.report_missing(path.join(&step), location, &message);
                true
            }
            None => false,
        }
    }

    /// Copies the entries of `table` that belong to a flattened field. Returns `None` if the field
    /// is an `Option` and has no entries, or if its type has no keys.
    pub(super) fn flattened_part(
        &self,
        section: &Section<'_>,
        field: &SchemaField,
        table: &Table,
        location: SourceSpan,
    ) -> Option<TreeNode> {
        let part = section.entries_for(&self.schema.section(field.ty, &[table]), table);
        let is_absent = part.is_empty() && self.schema.is_optional(field.ty)
            || matches!(self.schema.shape(field.ty), TypeShape::Unit);
        (!is_absent).then(|| TreeNode::new(part.into(), location))
    }

    /// Reports a missing or unknown tag in a table for which no variant could be chosen. Returns
    /// `false` if the tag is not to blame, as when an untagged variant may have been meant.
    fn check_tag(
        &mut self,
        enum_type: &Enum,
        (table, location): (&Table, SourceSpan),
        path: StackPath<'_>,
    ) -> bool {
        let names: Vec<_> = enum_type.tagged().map(|variant| variant.keys[0]).collect();
        let needed = || format!("a value is needed: one of `{}`", names.join("`, `"));
        let Some((field, key)) = enum_type.tag.as_ref().map(|tag| (tag, tag.keys[0])) else {
            let is_missing = table.is_empty() && enum_type.untagged().next().is_none();
            if is_missing {
                self.report_missing(path, location, &needed());
            }
            return is_missing;
        };
        let step = KeyStep::Field(key.into());
        let path = path.join(&step);
        match table.get(key) {
            Some(tag) => {
                let is_shown = !tag.is_container() && !self.schema.is_secret(field.ty);
                let name = tag.as_str().map_or_else(|| tag.inline().to_string(), str::to_owned);
                let name = if is_shown { &name } else { "…" };
                let error = LoadError::unknown(ErrorKind::Syntax, "variant", name, &names);
                let finding = Finding::at_value(tag.location, path.to_path(), error);
                self.findings.fault(ErrorKind::Syntax, finding.quotable(is_shown));
            }
            None if enum_type.untagged().next().is_some() => return false,
            None => self.report_missing(path, location, &needed()),
        }
        true
    }

    /// Reports a missing value, pointing at the `table` that should have it.
    fn report_missing(&mut self, path: StackPath<'_>, table: SourceSpan, message: &str) {
        let finding = Finding::at_value(table, path.to_path(), message).quotable(true);
        self.findings.fault(ErrorKind::MissingField, finding);
    }

    /// Reports `error` as the fault of a value whose parts have no faults of their own.
    fn report_value(
        &mut self,
        id: TypeIndex,
        node: &TreeNode,
        path: StackPath<'_>,
        error: &LoadError,
    ) {
        let (mut path, mut node) = (path.to_path(), node);
        let reworded = self.wrong_type_message(id, node, &path, error);
        let mut message = reworded.unwrap_or_else(|| self.message(id, node, &path, error));
        // A `pattern` is checked for a list as a whole, and its message names the entry.
        if let Some((index, rest)) = split_index(&message)
            && let Some(entry) = node.as_list().and_then(|entries| entries.get(index))
        {
            (node, message) = (entry, rest.to_owned());
            path.0.push(KeyStep::Index(index));
        }
        // A check that involves several values points at the one from the latest layer.
        let location = node.latest_location();
        let is_plain_value = !node.is_container() && !self.schema.holds_secret(id);
        let is_quotable =
            location == node.location && (is_plain_value || node.as_table().is_some());
        let finding = Finding::at_value(location, path, message).quotable(is_quotable);
        self.findings.fault(error.error.kind(), finding);
    }

    /// Words `error` for the report. A message that might quote a secret is replaced.
    fn message(&self, id: TypeIndex, node: &TreeNode, path: &KeyPath, error: &LoadError) -> String {
        let schema = self.schema;
        // A `secret` field keeps its value out of its own errors, but a field nested in it does
        // not.
        let is_hidden_by_field =
            schema.infos(id).any(FieldInfo::is_secret) || !schema.is_secret(id);
        // For a fault inside an opaque type, only the error's label has the rest of the path.
        let is_further_in = |label: &String| !path.to_string().ends_with(label);
        match error.missing_key {
            Some(key) if !schema.is_section(id) => {
                format!("the key `{key}` is missing from this table, or from a table inside it")
            }
            None if schema.holds_secret(id) && !(error.hides_secrets && is_hidden_by_field) => {
                "this value is not valid (it may be secret, so it is not shown)".to_owned()
            }
            _ if node.as_table().is_some() && error.path.as_ref().is_some_and(is_further_in) => {
                error.to_string()
            }
            _ => error.error.to_string(),
        }
    }
}

/// Whether `test` holds for any item. Unlike `Iterator::any`, this calls `test` on every item.
fn any_without_short_circuit<T>(
    items: impl Iterator<Item = T>,
    test: impl FnMut(T) -> bool,
) -> bool {
    items.map(test).filter(|holds| *holds).count() > 0
}

/// Splits a message such as `[2]: too short` into the index and the rest.
fn split_index(message: &str) -> Option<(usize, &str)> {
    let (index, rest) = message.strip_prefix('[')?.split_once("]: ")?;
    Some((index.parse().ok()?, rest))
}
