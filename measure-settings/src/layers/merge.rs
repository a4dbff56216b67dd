//! Merges the tree of a layer into that of the layers below it.
//!
//! Tables merge by key. Anything else replaces what was there, and so does another variant. Nothing
//! is checked yet, since a later layer may mend it.

use std::{mem, ptr};

use measure_core::__private::wire::NONE_TEXTS;
use measure_core::ErrorKind;

use crate::path::{KeyStep, StackPath, toml_key};
use crate::report::{Finding, Findings};
use crate::schema::{
    Enum, Opaque, Schema, SchemaField, SchemaVariant, Section, TypeIndex, TypeShape,
};
use crate::tree::{SourceId, SourceSpan, Table, TreeNode, TreeValue};

pub(super) struct Merger<'a> {
    pub schema: &'a Schema,
    pub findings: &'a mut Findings,
    /// The first source of the layer. Each variable and each override is a source of its own.
    pub first_source: SourceId,
    /// Whether the upper tree is a variable or an override. That edits the default of a map, which
    /// a file would replace.
    pub edits_one_value: bool,
}

impl Merger<'_> {
    pub fn merge(
        &mut self,
        id: TypeIndex,
        lower: Option<TreeNode>,
        upper: TreeNode,
        path: StackPath<'_>,
    ) -> TreeNode {
        let (schema, place) = (self.schema, upper.place);
        if !upper.is_container() {
            let is_none =
                schema.inside_option(id).is_some_and(|it| schema.is_none_text(it, &upper));
            return if is_none { TreeNode::new(TreeValue::Null, place) } else { upper };
        }
        let id = match (&upper.value, &lower) {
            (TreeValue::ListEntry(..), Some(lower)) => schema.type_of(id, lower),
            _ => schema.type_of(id, &upper),
        };
        match upper.value {
            TreeValue::Table(table) => self.merge_tables(id, lower, (*table, place), path),
            TreeValue::List(entries) => {
                let entry = |(index, entry)| {
                    let (ty, step) = (schema.entry_type(id, index), KeyStep::Index(index));
                    self.merge(ty, None, entry, path.join(&step))
                };
                TreeNode::new(
                    TreeValue::List(entries.into_iter().enumerate().map(entry).collect()),
                    place,
                )
            }
            TreeValue::ListEntry(index, entry) => self.set_entry(id, lower, (index, *entry), path),
            value => TreeNode::new(value, place),
        }
    }

    /// Sets an entry of a list, or adds the next one.
    fn set_entry(
        &mut self,
        id: TypeIndex,
        list: Option<TreeNode>,
        (index, entry): (usize, TreeNode),
        path: StackPath<'_>,
    ) -> TreeNode {
        let (mut entries, place) = match list {
            Some(TreeNode { value: TreeValue::List(entries), place, .. }) => (entries, place),
            _ => (Vec::new(), entry.place),
        };
        let (ty, step, len) =
            (self.schema.entry_type(id, index), KeyStep::Index(index), entries.len());
        let path = path.join(&step);
        match entries.get_mut(index) {
            Some(old) => *old = self.merge(ty, Some(take(old)), entry, path),
            None if index == len => entries.push(self.merge(ty, None, entry, path)),
            None => {
                let message = format!("there is no such entry: the next one to add is [{len}]");
                let finding = Finding::at_value(entry.place, path.to_path(), message);
                self.findings.fault(ErrorKind::UnknownField, finding);
            }
        }
        TreeNode::new(TreeValue::List(entries), place)
    }

    fn merge_tables(
        &mut self,
        id: TypeIndex,
        lower: Option<TreeNode>,
        (upper, upper_place): (Table, SourceSpan),
        path: StackPath<'_>,
    ) -> TreeNode {
        let keeps_default = self.edits_one_value || self.schema.default_is_a_layer(id);
        let lower = lower.filter(|lower| keeps_default || lower.place.source != SourceId::DEFAULT);
        let lower = lower.and_then(|lower| Some((lower.place, lower.into_table()?)));
        let (mut place, mut table) = lower.unwrap_or_else(|| (upper_place, Table::default()));
        if self.drop_other_variants(id, &mut table, &upper) && table.is_empty() {
            place = upper_place;
        }
        let section = match table.is_empty() {
            true => self.schema.section(id, &[&upper]),
            false => self.schema.section(id, &[&upper, &table]),
        };
        let place = first_given(place, upper_place);
        // Most tables have nothing below them, and nothing in them to change.
        if table.is_empty() && upper.iter().all(|(key, node)| stays_as_it_is(&section, key, node)) {
            return TreeNode::new(upper.into(), place);
        }
        table.reserve(upper.len());
        for (key, node) in upper {
            self.merge_key(&section, &mut table, key, node, path);
        }
        TreeNode::new(table.into(), place)
    }

    fn merge_key(
        &mut self,
        section: &Section<'_>,
        table: &mut Table,
        key: String,
        node: TreeNode,
        path: StackPath<'_>,
    ) {
        let (field, ty, step) = (section.field(&key), section.type_under(&key), section.step(&key));
        let path = path.join(&step);
        let mut lower = table.get_mut(&key).map(take);
        if let Some(field) = field.filter(|field| field.all_keys().nth(1).is_some()) {
            lower = lower.or_else(|| self.take_other_spelling(field, table, &node, path));
            self.warn_of_old_key(field, &key, &node, path);
        }
        if self.removes(field, ty, &node) {
            table.shift_remove(&key);
            return;
        }
        if matches!(node.value, TreeValue::Table(_) | TreeValue::ListEntry(..)) {
            let default =
                || Some(self.schema.with_units(field?.ty, &self.schema.default_of(field?)?));
            lower = lower.filter(|lower| !lower.is_null()).or_else(default);
        }
        let merged = self.merge(ty, lower, node, path);
        table.insert(key, merged);
    }

    /// Whether `node` takes its key out of the table: a null for a type that has none, or `"none"`
    /// for a section that is an entry of a map.
    fn removes(&self, field: Option<&SchemaField>, ty: TypeIndex, node: &TreeNode) -> bool {
        let schema = self.schema;
        match node.value {
            TreeValue::Null => {
                !schema.is_optional(ty)
                    && !matches!(schema.shape(ty), TypeShape::Unit | TypeShape::Opaque(_))
            }
            _ => {
                let is_section = schema.is_section(ty) && !schema.is_optional(ty);
                field.is_none() && is_section && schema.is_none_text(ty, node)
            }
        }
    }

    /// Takes the value out of `table` that it has for `field` under another of its keys.
    fn take_other_spelling(
        &mut self,
        field: &SchemaField,
        table: &mut Table,
        node: &TreeNode,
        path: StackPath<'_>,
    ) -> Option<TreeNode> {
        let taken = |(key, ty)| Some((key, ty, table.shift_remove(key)?));
        let (other, ty, lower) = field.all_keys().find_map(taken)?;
        if lower.place.source == node.place.source {
            let message = format!("`{other}` already gives this setting a value: remove one");
            let finding = Finding::at_key(node.place, path.to_path(), message);
            self.findings.fault(ErrorKind::Ambiguous, finding);
        }
        // A list that keeps some of its entries must keep their unit too.
        Some(self.schema.with_units(ty, &lower))
    }

    fn warn_of_old_key(
        &mut self,
        field: &SchemaField,
        key: &str,
        node: &TreeNode,
        path: StackPath<'_>,
    ) {
        let Some((_, ty)) = field.old_keys.iter().find(|(old, _)| *old == key) else { return };
        let is_shown =
            !self.schema.holds_secret(*ty) && !node.children().any(TreeNode::is_container);
        let instead = match (toml_key(field.keys[0]), &node.value) {
            (key, TreeValue::Table(_) | TreeValue::ListEntry(..)) => key,
            (key, _) if !is_shown => key,
            (key, _) => format!("{key} = {}", self.schema.with_units(*ty, node).inline()),
        };
        let message = format!("this key is an old one: write `{instead}` instead");
        self.findings.warn(Finding::at_key(node.place, path.to_path(), message));
    }

    /// Takes the keys out of `lower` that are for a variant which `upper` replaces, and returns
    /// whether there is one.
    fn drop_other_variants(&self, id: TypeIndex, lower: &mut Table, upper: &Table) -> bool {
        let (schema, mut has_dropped) = (self.schema, false);
        if lower.is_empty() {
            return false;
        } else if let TypeShape::Opaque(Opaque::Tagged(tag)) = schema.shape(id)
            && lower.get(*tag).zip(upper.get(*tag)).is_some_and(|(old, new)| old != new)
        {
            lower.clear();
            return true;
        }
        let section = schema.section(id, &[lower]);
        for (it, old) in section.enums.iter().filter_map(|(it, old)| Some((*it, (*old)?))) {
            let Some(new) = self.replacement(it, old, lower, upper) else { continue };
            let is_whole_table =
                matches!(schema.shape(id), TypeShape::Enum(own) if ptr::eq(own, it));
            let old_keys = schema.variant_section(it, old, &[lower]);
            let new_keys = schema.content_section(it, new);
            // It takes several variables to give a variant with no tag, and the first may fit both.
            let is_for_new = |key: &str, node: &TreeNode| {
                new.is_untagged() && node.place.source >= self.first_source && new_keys.takes(key)
            };
            lower.retain(|key, node| {
                is_for_new(key, node) || !is_whole_table && !section.belongs_to(&old_keys, key)
            });
            has_dropped = true;
        }
        has_dropped
    }

    /// The variant of `upper`, if that is not the `old` one of `lower`.
    fn replacement<'s>(
        &self,
        it: &'s Enum,
        old: &SchemaVariant,
        lower: &Table,
        upper: &Table,
    ) -> Option<&'s SchemaVariant> {
        let accepts = |variant, table| self.schema.accepts(it, variant, table);
        if let Some(new) = it.named_in(upper) {
            return Some(new).filter(|new| *new != old);
        } else if it.untagged().next().is_none() || accepts(old, upper) {
            return None;
        }
        // Two parts of one variant merge, unless each is a whole value already.
        let mut candidates = it.untagged().filter(|variant| accepts(variant, upper));
        let are_whole = [lower, upper].iter().all(|table| it.variant_loaded_from(table).is_some());
        let are_parts = !are_whole && candidates.clone().any(|variant| accepts(variant, lower));
        candidates.next().filter(|_| !are_parts)
    }
}

/// The place of a table that two layers have a part in: the lower, unless that is only a
/// default.
fn first_given(lower: SourceSpan, upper: SourceSpan) -> SourceSpan {
    if lower.source == SourceId::DEFAULT { upper } else { lower }
}

/// Whether `node` is a single value that is not `None`, and `key` no alias or old key.
fn stays_as_it_is(section: &Section<'_>, key: &str, node: &TreeNode) -> bool {
    let may_be_none = node.is_null() || node.as_str().is_some_and(|it| NONE_TEXTS.contains(&it));
    !node.is_container() && !may_be_none && section.field(key).is_none_or(|it| it.keys[0] == key)
}

fn take(node: &mut TreeNode) -> TreeNode {
    mem::replace(node, TreeValue::Null.into())
}
