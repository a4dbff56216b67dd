//! Merges the tree of one layer (`upper`) over the tree of the earlier layers (`lower`).
//!
//! Tables merge key by key, and an override such as `zones[1]=…` edits one entry of a list. Any
//! other value replaces the lower one, and so does a different variant of an enum. A null or
//! `"none"` clears a value. Values are not checked here, since a later layer may still replace an
//! invalid one.
//!
//! A [`Section`] lists the keys that one table may have, given the variants that it has chosen.

use std::{mem, ptr};

use measure_core::__private::wire::NONE_TEXTS;
use measure_core::ErrorKind;

use crate::path::{KeyStep, StackPath, toml_key};
use crate::report::{Finding, Findings};
use crate::schema::{
    Enum, Opaque, Schema, SchemaField, SchemaVariant, Section, TypeIndex, TypeShape,
};
use crate::tree::{SourceId, SourceSpan, Table, TreeNode, TreeValue};

/// Merges one file, one set of values, one variable or one override.
pub(super) struct Merger<'a> {
    pub schema: &'a Schema,
    pub findings: &'a mut Findings,
    /// The first source of the current layer. A layer of variables or overrides has one source for
    /// each.
    pub first_source: SourceId,
    /// Whether a table is merged over the default of a map, as it is for a variable or an override.
    /// A file's table replaces that default. The default of a struct is kept either way.
    pub keeps_map_defaults: bool,
}

impl Merger<'_> {
    /// Merges `upper` into `root`. Both are trees of the whole settings.
    pub fn merge_into(mut self, root: &mut TreeNode, upper: TreeNode) {
        let lower = take(root);
        *root = self.merge(self.schema.root, Some(lower), upper, StackPath::ROOT);
    }

    /// Merges `upper` over `lower`, two values of the type `id`. The text `"none"` for an `Option`
    /// becomes a null here.
    fn merge(
        &mut self,
        id: TypeIndex,
        lower: Option<TreeNode>,
        upper: TreeNode,
        path: StackPath<'_>,
    ) -> TreeNode {
        let (schema, location) = (self.schema, upper.location);
        if !upper.is_container() {
            let is_none =
                schema.inside_option(id).is_some_and(|it| schema.is_none_text(it, &upper));
            return if is_none { TreeNode::new(TreeValue::Null, location) } else { upper };
        }
        let id = match (&upper.value, &lower) {
            (TreeValue::ListEntry(..), Some(lower)) => schema.resolve_untagged(id, lower),
            _ => schema.resolve_untagged(id, &upper),
        };
        match upper.value {
            TreeValue::Table(table) => self.merge_tables(id, lower, (*table, location), path),
            TreeValue::List(entries) => {
                let entry = |(index, entry)| {
                    let (ty, step) = (schema.entry_type(id, index), KeyStep::Index(index));
                    self.merge(ty, None, entry, path.join(&step))
                };
                TreeNode::new(
                    TreeValue::List(entries.into_iter().enumerate().map(entry).collect()),
                    location,
                )
            }
            TreeValue::ListEntry(index, entry) => self.set_entry(id, lower, (index, *entry), path),
            value => TreeNode::new(value, location),
        }
    }

    /// Merges `entry` into the list at `index`, or appends it if `index` is the list's length.
    fn set_entry(
        &mut self,
        id: TypeIndex,
        list: Option<TreeNode>,
        (index, entry): (usize, TreeNode),
        path: StackPath<'_>,
    ) -> TreeNode {
        let (mut entries, location) = match list {
            Some(TreeNode { value: TreeValue::List(entries), location, .. }) => (entries, location),
            _ => (Vec::new(), entry.location),
        };
        let (ty, step, len) =
            (self.schema.entry_type(id, index), KeyStep::Index(index), entries.len());
        let path = path.join(&step);
        match entries.get_mut(index) {
            Some(old) => *old = self.merge(ty, Some(take(old)), entry, path),
            None if index == len => entries.push(self.merge(ty, None, entry, path)),
            None => {
                let message = format!(
                    "the list has no such entry: entries count from [0], and the next one to \
                     add is [{len}]"
                );
                let finding = Finding::at_value(entry.location, path.to_path(), message);
                self.findings.fault(ErrorKind::UnknownField, finding);
            }
        }
        TreeNode::new(TreeValue::List(entries), location)
    }

    /// Merges the table `upper` over `lower`. A lower value that is not a table is discarded.
    fn merge_tables(
        &mut self,
        id: TypeIndex,
        lower: Option<TreeNode>,
        (upper, upper_location): (Table, SourceSpan),
        path: StackPath<'_>,
    ) -> TreeNode {
        let keeps_default = self.keeps_map_defaults || self.schema.merges_with_default(id);
        let lower =
            lower.filter(|lower| keeps_default || lower.location.source != SourceId::DEFAULT);
        let lower = lower.and_then(|lower| Some((lower.location, lower.into_table()?)));
        let (mut location, mut table) = lower.unwrap_or_else(|| (upper_location, Table::default()));
        if self.drop_other_variants(id, &mut table, &upper) && table.is_empty() {
            location = upper_location;
        }
        let section = match table.is_empty() {
            true => self.schema.section(id, &[&upper]),
            false => self.schema.section(id, &[&upper, &table]),
        };
        let location = merged_location(location, upper_location);
        // A fast path: most tables have no lower table, and no value that needs converting.
        if table.is_empty() && upper.iter().all(|(key, node)| needs_no_merging(&section, key, node))
        {
            return TreeNode::new(upper.into(), location);
        }
        table.reserve(upper.len());
        for (key, node) in upper {
            self.merge_key(&section, &mut table, key, node, path);
        }
        TreeNode::new(table.into(), location)
    }

    /// Merges one key of the upper table into `table`. If the lower layers have no value for it, a
    /// table or a list's entry is merged over the field's default.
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
            self.warn_of_legacy_key(field, &key, &node, path);
        }
        if self.removes(field, ty, &node) {
            table.shift_remove(&key);
            return;
        }
        if matches!(node.value, TreeValue::Table(_) | TreeValue::ListEntry(..)) {
            let default = || {
                Some(self.schema.with_explicit_units(field?.ty, &self.schema.default_of(field?)?))
            };
            lower = lower.filter(|lower| !lower.is_null()).or_else(default);
        }
        let merged = self.merge(ty, lower, node, path);
        table.insert(key, merged);
    }

    /// Whether `node` removes its key from the table. A null does for a type that cannot be null,
    /// and `"none"` does for a map's entry that is a struct, an enum or a map.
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

    /// Removes and returns the value that `table` has for `field` under another of the field's
    /// keys. It is a fault if that value and `node` come from the same source.
    fn take_other_spelling(
        &mut self,
        field: &SchemaField,
        table: &mut Table,
        node: &TreeNode,
        path: StackPath<'_>,
    ) -> Option<TreeNode> {
        let taken = |(key, ty)| Some((key, ty, table.shift_remove(key)?));
        let (other, ty, lower) = field.all_keys().find_map(taken)?;
        if lower.location.source == node.location.source {
            let message =
                format!("this setting is also given as `{other}`: remove one of the two keys");
            let finding = Finding::at_key(node.location, path.to_path(), message);
            self.findings.fault(ErrorKind::Ambiguous, finding);
        }
        // A plain number under a `legacy` key may be in another unit. Entries of a list can outlive
        // this merge, under the new key, so write out their unit.
        Some(self.schema.with_explicit_units(ty, &lower))
    }

    /// Warns if `key` is a `legacy` key of `field`, and says what to write instead.
    fn warn_of_legacy_key(
        &mut self,
        field: &SchemaField,
        key: &str,
        node: &TreeNode,
        path: StackPath<'_>,
    ) {
        let Some((_, ty)) = field.legacy_keys.iter().find(|(old, _)| *old == key) else { return };
        let is_shown =
            !self.schema.holds_secret(*ty) && !node.children().any(TreeNode::is_container);
        let instead = match (toml_key(field.keys[0]), &node.value) {
            (key, TreeValue::Table(_) | TreeValue::ListEntry(..)) => key,
            (key, _) if !is_shown => key,
            (key, _) => format!("{key} = {}", self.schema.with_explicit_units(*ty, node).inline()),
        };
        let message = format!("this key is an old one: write `{instead}` instead");
        self.findings.warn(Finding::at_key(node.location, path.to_path(), message));
    }

    /// If `upper` switches an enum to another variant, removes the old variant's keys from `lower`.
    /// Returns whether any enum was switched.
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
        for (enum_type, old) in
            section.enums.iter().filter_map(|(enum_type, old)| Some((*enum_type, (*old)?)))
        {
            let Some(new) = self.replacement(enum_type, old, lower, upper) else { continue };
            let is_whole_table =
                matches!(schema.shape(id), TypeShape::Enum(own) if ptr::eq(own, enum_type));
            let old_section = schema.variant_section(enum_type, old, &[lower]);
            let new_section = schema.widest_variant_section(enum_type, new);
            // Two variables may give an untagged variant: the first sets a key that both variants
            // have, and only the second causes the switch. So keep what this layer has already set,
            // which has a source from `first_source` on.
            let is_for_new = |key: &str, node: &TreeNode| {
                new.is_untagged()
                    && node.location.source >= self.first_source
                    && new_section.accepts_key(key)
            };
            // A flattened enum shares its table with other fields, whose keys must stay.
            lower.retain(|key, node| {
                is_for_new(key, node) || !is_whole_table && !section.belongs_to(&old_section, key)
            });
            has_dropped = true;
        }
        has_dropped
    }

    /// The variant that `upper` switches to, or `None` if it keeps `old`, the variant of `lower`.
    fn replacement<'s>(
        &self,
        enum_type: &'s Enum,
        old: &SchemaVariant,
        lower: &Table,
        upper: &Table,
    ) -> Option<&'s SchemaVariant> {
        let accepts = |variant, table| self.schema.accepts(enum_type, variant, table);
        if let Some(new) = enum_type.named_in(upper) {
            return Some(new).filter(|new| *new != old);
        } else if enum_type.untagged().next().is_none() || accepts(old, upper) {
            return None;
        }
        // `accepts` allows missing keys. So `{ width }` and then `{ height }` are two parts of one
        // variant, and merge. If each table loads by itself, the upper one replaces the lower.
        let mut candidates = enum_type.untagged().filter(|variant| accepts(variant, upper));
        let are_whole =
            [lower, upper].iter().all(|table| enum_type.loaded_variant_of_table(table).is_some());
        let are_parts = !are_whole && candidates.clone().any(|variant| accepts(variant, lower));
        candidates.next().filter(|_| !are_parts)
    }
}

/// The location of a merged table: the lower table's, unless that is only a default.
fn merged_location(lower: SourceSpan, upper: SourceSpan) -> SourceSpan {
    if lower.source == SourceId::DEFAULT { upper } else { lower }
}

/// Whether merging would leave this entry unchanged: `node` is a single value that cannot mean
/// `None`, and `key` is not an alias or a legacy key.
fn needs_no_merging(section: &Section<'_>, key: &str, node: &TreeNode) -> bool {
    let may_be_none = node.is_null() || node.as_str().is_some_and(|it| NONE_TEXTS.contains(&it));
    !node.is_container() && !may_be_none && section.field(key).is_none_or(|it| it.keys[0] == key)
}

/// Moves a node out, and leaves a null in its place.
fn take(node: &mut TreeNode) -> TreeNode {
    mem::replace(node, TreeValue::Null.into())
}
