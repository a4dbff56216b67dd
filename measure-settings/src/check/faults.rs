//! Finds every fault in a value that does not load.
//!
//! serde stops at the first. So each part of the value is loaded alone, and so on inwards. A value
//! is at fault itself if it fails though all its parts load: that is where its own check shows.

use measure_core::__private::settings::LoadError;
use measure_core::{ErrorKind, FieldInfo};

use super::Checker;
use crate::path::{KeyPath, KeyStep, StackPath};
use crate::report::Finding;
use crate::schema::{Enum, SchemaField, Section, TypeIndex, TypeShape};
use crate::tree::{SourceSpan, Table, TreeNode, TreeValue};

impl Checker<'_> {
    /// Reports the faults of a value, and returns whether it has any.
    pub(super) fn check(&mut self, id: TypeIndex, node: &TreeNode, path: StackPath<'_>) -> bool {
        match self.schema.try_load(id, node) {
            Some(Ok(())) => false,
            outcome => self.explain(id, node, path, outcome.and_then(Result::err)),
        }
    }

    /// The same, given the `error` from loading the value alone, if it can be loaded so.
    pub(super) fn explain(
        &mut self,
        id: TypeIndex,
        node: &TreeNode,
        path: StackPath<'_>,
        error: Option<LoadError>,
    ) -> bool {
        // Of a secret, only the names of its fields are shown, and not its keys or its length.
        let has_fields = matches!(self.schema.shape(id), TypeShape::Struct(_) | TypeShape::Enum(_));
        if (has_fields || !self.schema.is_secret(id)) && self.check_parts(id, node, path) {
            return true;
        }
        error.map(|error| self.report(id, node, path, &error)).is_some()
    }

    fn check_parts(&mut self, id: TypeIndex, node: &TreeNode, path: StackPath<'_>) -> bool {
        let schema = self.schema;
        match (schema.shape(id), &node.value) {
            (TypeShape::List(_) | TypeShape::Tuple(_), TreeValue::List(entries)) => {
                any_of_all(entries.iter().enumerate(), |(index, entry)| {
                    self.check(
                        schema.entry_type(id, index),
                        entry,
                        path.join(&KeyStep::Index(index)),
                    )
                })
            }
            (TypeShape::Map { values, .. }, TreeValue::Table(table)) => {
                any_of_all(table.iter(), |(key, entry)| {
                    self.check(*values, entry, path.join(&KeyStep::Entry(key.into())))
                })
            }
            (TypeShape::Struct(it), TreeValue::Table(table)) => {
                let (section, place) = (schema.section(id, &[table]), node.place);
                any_of_all(it.fields.iter(), |field| {
                    self.check_field(id, &section, field, (table, place), path)
                })
            }
            (TypeShape::Enum(it), TreeValue::Table(table)) => {
                let section = schema.section(id, &[table]);
                match section.variant(it) {
                    Some(variant) => {
                        self.check_field(id, &section, &variant.content, (table, node.place), path)
                    }
                    None => self.check_tag(it, (table, node.place), path),
                }
            }
            _ => {
                let content = schema.type_of(id, node);
                content != id && self.check(content, node, path)
            }
        }
    }

    fn check_field(
        &mut self,
        owner: TypeIndex,
        section: &Section<'_>,
        field: &SchemaField,
        (table, place): (&Table, SourceSpan),
        path: StackPath<'_>,
    ) -> bool {
        if field.is_flattened() {
            let Some(part) = self.flattened_part(section, field, table, place) else {
                return false;
            };
            return match (self.schema.shape(field.ty), part.as_table()) {
                // Its faults were reported with the unknown keys.
                _ if self.schema.is_optional(field.ty) => {
                    matches!(self.schema.try_load(field.ty, &part), Some(Err(_)))
                }
                // The entries are keys of the table, and have paths as its fields do.
                (TypeShape::Map { values, .. }, Some(entries))
                    if !self.schema.is_secret(field.ty) =>
                {
                    any_of_all(entries.iter(), |(key, entry)| {
                        self.check(*values, entry, path.join(&section.step(key)))
                    }) || self.check(field.ty, &part, path)
                }
                _ => self.check(field.ty, &part, path),
            };
        }
        match field.all_keys().find_map(|(key, ty)| Some((key, ty, table.get(key)?))) {
            Some((key, ty, node)) => self.check(ty, node, path.join(&KeyStep::Field(key.into()))),
            None if self.schema.is_required(owner, field) => {
                let step = KeyStep::Field(field.keys[0].into());
                self.report_missing(path.join(&step), place, "a value is needed");
                true
            }
            None => false,
        }
    }

    /// The entries of `table` that are for a flattened field. It is `None` if the field is an
    /// `Option` and there are none, or if the field takes no keys.
    pub(super) fn flattened_part(
        &self,
        section: &Section<'_>,
        field: &SchemaField,
        table: &Table,
        place: SourceSpan,
    ) -> Option<TreeNode> {
        let part = section.share_of(&self.schema.section(field.ty, &[table]), table);
        let is_absent = part.is_empty() && self.schema.is_optional(field.ty)
            || matches!(self.schema.shape(field.ty), TypeShape::Unit);
        (!is_absent).then(|| TreeNode::new(part.into(), place))
    }

    /// Reports the tag of an enum, given that it names no variant.
    fn check_tag(
        &mut self,
        it: &Enum,
        (table, place): (&Table, SourceSpan),
        path: StackPath<'_>,
    ) -> bool {
        let names: Vec<_> = it.tagged().map(|variant| variant.keys[0]).collect();
        let needed = || format!("a value is needed: one of `{}`", names.join("`, `"));
        let Some((field, key)) = it.tag.as_ref().map(|tag| (tag, tag.keys[0])) else {
            let is_missing = table.is_empty() && it.untagged().next().is_none();
            if is_missing {
                self.report_missing(path, place, &needed());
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
                let finding = Finding::at_value(tag.place, path.to_path(), error);
                self.findings.fault(ErrorKind::Syntax, finding.public(is_shown));
            }
            None if it.untagged().next().is_some() => return false,
            None => self.report_missing(path, place, &needed()),
        }
        true
    }

    fn report_missing(&mut self, path: StackPath<'_>, table: SourceSpan, message: &str) {
        let finding = Finding::at_value(table, path.to_path(), message).public(true);
        self.findings.fault(ErrorKind::MissingField, finding);
    }

    /// Reports a value that fails though none of its parts does.
    fn report(&mut self, id: TypeIndex, node: &TreeNode, path: StackPath<'_>, error: &LoadError) {
        let (mut path, mut node) = (path.to_path(), node);
        let mut message = self.message(id, node, &path, error);
        // A `pattern` is checked for a list as a whole, and its message names the entry.
        if let Some((index, rest)) = split_index(&message)
            && let Some(entry) = node.as_list().and_then(|entries| entries.get(index))
        {
            (node, message) = (entry, rest.to_owned());
            path.0.push(KeyStep::Index(index));
        }
        // A check of several values is reported at the last layer that has set one.
        let place = node.latest_place();
        let is_plain_value = !node.is_container() && !self.schema.holds_secret(id);
        let is_public = place == node.place && (is_plain_value || node.as_table().is_some());
        let finding = Finding::at_value(place, path, message).public(is_public);
        self.findings.fault(error.error.kind(), finding);
    }

    fn message(&self, id: TypeIndex, node: &TreeNode, path: &KeyPath, error: &LoadError) -> String {
        let schema = self.schema;
        // A field inside a secret does not know that it is.
        let is_hidden_by_field =
            schema.infos(id).any(FieldInfo::is_secret) || !schema.is_secret(id);
        // Inside a type that cannot be inspected, only the error knows the rest of the path.
        let is_further_in = |label: &String| !path.to_string().ends_with(label);
        match error.missing_key {
            Some(key) if !schema.is_section(id) => {
                format!("the key `{key}` is missing, here or further inside")
            }
            None if schema.holds_secret(id) && !(error.hides_secrets && is_hidden_by_field) => {
                "this is no valid value (it may be secret, so it is not shown)".to_owned()
            }
            _ if node.as_table().is_some() && error.label.as_ref().is_some_and(is_further_in) => {
                error.to_string()
            }
            _ => error.error.to_string(),
        }
    }
}

/// Whether `test` holds for any item. Unlike `Iterator::any`, this tests them all.
fn any_of_all<T>(items: impl Iterator<Item = T>, test: impl FnMut(T) -> bool) -> bool {
    items.map(test).filter(|holds| *holds).count() > 0
}

/// The index and the rest of a message that starts as `[2]: `.
fn split_index(message: &str) -> Option<(usize, &str)> {
    let (index, rest) = message.strip_prefix('[')?.split_once("]: ")?;
    Some((index.parse().ok()?, rest))
}
