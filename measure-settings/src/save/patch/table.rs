//! Applies the changes to a value that a file writes as a table: a struct, a map or an enum.

use std::borrow::Cow;

use indexmap::IndexSet;

use super::{Patch, ValueTypes, ValueVersions, file_form};
use crate::path::StackPath;
use crate::schema::{Enum, Opaque, SchemaField, SchemaVariant, Section, TypeIndex, TypeShape};
use crate::tree::{SourceId, Table, TreeNode, TreeValue};

/// The versions of one table, as in [`ValueVersions`], and the file's table that is being changed.
struct TableVersions<'a> {
    before: Option<&'a Table>,
    after: &'a Table,
    on_disk: Option<&'a Table>,
    merged: Option<&'a Table>,
    lower: Cow<'a, Table>,
    /// The file's table, which is changed in place.
    in_file: Table,
    is_new: bool,
    /// The keys to write even if they are unchanged: those of a newly chosen variant, and a tag
    /// that the files lack.
    new_keys: Vec<String>,
}

impl Patch<'_> {
    /// Returns the table that the file should have, or `None` if it needs none. `after` is the
    /// program's table, and `in_file` the file's.
    pub(super) fn table(
        &mut self,
        id: TypeIndex,
        after: &Table,
        versions: ValueVersions<'_>,
        in_file: Option<TreeNode>,
        path: StackPath<'_>,
    ) -> Option<Table> {
        let [before, on_disk, merged] =
            [versions.before, versions.on_disk, versions.merged].map(|it| it?.as_table());
        let is_new = versions.is_new || before.is_none();
        let mut in_file = in_file.and_then(TreeNode::into_table);
        if !is_new && on_disk.is_none() {
            self.refuse_conflict(path);
        }
        // A table in the file replaces the default of a map, so it has to start as a copy of it.
        let is_replaced = |lower: &TreeNode| {
            lower.location.source == SourceId::DEFAULT && !self.schema.merges_with_default(id)
        };
        if let Some(default) = versions.lower.filter(|lower| is_replaced(lower) && !is_new) {
            in_file = in_file.or_else(|| file_form(self.schema, id, default)?.into_table());
        }
        let lower = versions.lower.filter(|lower| !is_replaced(lower)).and_then(TreeNode::as_table);
        let (lower, is_needed) =
            (lower.map_or(Cow::default(), Cow::Borrowed), is_new || in_file.is_some());
        let (in_file, new_keys) = (in_file.unwrap_or_default(), Vec::new());
        let mut tables =
            TableVersions { before, after, on_disk, merged, lower, in_file, is_new, new_keys };

        let section = self.schema.section(id, &[after]);
        for chosen in section.enums.iter().filter_map(|(it, chosen)| Some((*it, (*chosen)?))) {
            self.write_variant(id, &section, chosen, &mut tables, path);
        }
        if let TypeShape::Opaque(Opaque::Tagged(tag)) = self.schema.shape(id) {
            self.write_opaque_variant(tag, &mut tables, path);
        }
        for key in tables.keys(&section) {
            self.update_key(&section, &key, &mut tables, path.join(&section.step(&key)));
        }
        Some(tables.in_file).filter(|in_file| is_needed || !in_file.is_empty())
    }

    /// If `variant` is newly chosen or one of its fields has changed, prepares `tables` so that the
    /// file will choose it, and drops the keys of other variants.
    fn write_variant(
        &mut self,
        id: TypeIndex,
        section: &Section<'_>,
        (enum_type, variant): (&Enum, &SchemaVariant),
        tables: &mut TableVersions<'_>,
        path: StackPath<'_>,
    ) {
        let (schema, after) = (self.schema, tables.after);
        let variant_in = |tables: &[&Table]| schema.section(id, tables).variant(enum_type);
        let is_in = |table: Option<&Table>| {
            table.is_some_and(|table| variant_in(&[table]) == Some(variant))
        };
        let own = schema.variant_section(enum_type, variant, &[after]);
        let own_keys =
            || tables.keys(section).into_iter().filter(|key| section.belongs_to(&own, key));
        let has_changed = |key: String| {
            let before = tables.before.and_then(|before| before.get(&key));
            !schema.is_same(section.type_under(&key), [before, after.get(&key)])
        };
        let is_new = tables.is_new || !is_in(tables.before);
        if is_new {
            let keys: Vec<_> =
                own_keys().chain(own.main_keys().into_iter().map(str::to_owned)).collect();
            tables.new_keys.extend(keys);
        } else if !own_keys().any(has_changed) {
            return;
        } else if tables.on_disk.is_some() && !is_in(tables.on_disk) {
            return self.refuse_conflict(path);
        }
        let keys_of = |other| schema.content_section(enum_type, other);
        let in_files = match tables.lower.is_empty() {
            true => variant_in(&[&tables.in_file]),
            false => variant_in(&[&tables.in_file, &tables.lower]),
        };
        if in_files != Some(variant) {
            let others: Vec<_> = enum_type.variants.iter().map(keys_of).collect();
            let is_of_a_variant = |key: &str| others.iter().any(|other| other.field(key).is_some());
            tables.in_file.retain(|key, _| section.accepts_key(key) || !is_of_a_variant(key));
            tables.new_keys.extend(enum_type.tag.iter().map(|tag| tag.keys[0].to_owned()));
        }
        // A different variant in a lower layer is replaced, so its values will not apply.
        if let Some(other) = variant_in(&[&tables.lower]).filter(|other| *other != variant) {
            let (whole, replaced) = (schema.section(id, &[&tables.lower]), keys_of(other));
            tables.lower.to_mut().retain(|key, _| !whole.belongs_to(&replaced, key));
        }
    }

    /// Does the job of [`write_variant`](Self::write_variant) for an enum with serde's own derive,
    /// of which only the key of the `tag` is known.
    fn write_opaque_variant(
        &mut self,
        tag: &str,
        tables: &mut TableVersions<'_>,
        path: StackPath<'_>,
    ) {
        let is_in =
            |table: Option<&Table>| table.is_some_and(|it| it.get(tag) == tables.after.get(tag));
        let (is_in_lower, is_on_disk) = (is_in(Some(&tables.lower)), is_in(tables.on_disk));
        tables.is_new |= !is_in(tables.before);
        if !tables.is_new && !is_on_disk {
            self.refuse_conflict(path);
        }
        if !is_in_lower {
            tables.lower = Cow::default();
        }
    }

    /// Updates the file's value under `key`, if the program has changed it.
    fn update_key(
        &mut self,
        section: &Section<'_>,
        key: &str,
        tables: &mut TableVersions<'_>,
        path: StackPath<'_>,
    ) {
        let (schema, field, own) = (self.schema, section.field(key), section.type_under(key));
        let is_new = tables.is_new || tables.new_keys.iter().any(|new| new == key);
        // A list or a map that `skip_serializing_if` has left out counts as empty.
        let empty = field.and_then(|field| self.empty_value(field));
        let [before, after, on_disk] = [tables.before, Some(tables.after), tables.on_disk]
            .map(|table| table.and_then(|table| table.get(key)).or(empty.as_ref()));
        let is_map_entry = section.is_map_entry(key);
        let is_new = is_new || is_map_entry && before.is_some() != after.is_some();
        let before = before.filter(|_| !is_new);
        let merged = tables.merged.and_then(|merged| Some(section.get(merged, key)?.1));
        let versions = ValueVersions { before, after, on_disk, merged, lower: None, is_new };
        if !self.has_changed(own, versions) {
            return;
        }
        let default = field.and_then(|field| schema.default_of(field));
        let in_lower = section.get(&tables.lower, key);
        let lower = in_lower.map(|(key, node)| match section.type_under(key) {
            ty if ty == own => Cow::Borrowed(node),
            ty => Cow::Owned(schema.with_units(ty, node)),
        });
        let lower = lower.as_deref().or(default.as_ref());
        let key_in_file = section.get(&tables.in_file, key).map_or(key, |(key, _)| key).to_owned();
        let in_file = tables.in_file.get(&key_in_file).cloned();
        let is_skipped = after.is_none() && field.is_some() && !schema.is_optional(own);
        let new = if is_map_entry && after.is_some_and(TreeNode::is_null) {
            self.expect_written(after, path);
            self.none_text(schema.inside_option(own), in_file, path)
        } else if is_map_entry && after.is_none() && lower.is_some() {
            // `"none"` removes a lower layer's entry, except that for an `Option` it means `None`.
            let is_removable = schema.is_section(own) && !schema.is_optional(own);
            self.expect_written(None, path);
            self.none_text(is_removable.then_some(own), in_file, path)
        } else if is_skipped {
            // `skip_serializing_if` has left the value out, so it is taken to be the default.
            self.expect_written(None, path);
            in_lower.and(default.as_ref()).and_then(|default| file_form(schema, own, default))
        } else if in_file.is_none() && empty.is_some() && after == empty.as_ref() && lower == after
        {
            // A new table need not spell out a list or a map that is empty anyway.
            None
        } else {
            let types = ValueTypes { own, in_file: section.type_under(&key_in_file) };
            self.value(types, ValueVersions { lower, ..versions }, in_file, path)
        };
        match new {
            Some(new) => _ = tables.in_file.insert(key_in_file, new),
            None => _ = tables.in_file.swap_remove(&key_in_file),
        }
    }

    /// An empty list or table, if `field` is a list or a map that is not optional.
    fn empty_value(&self, field: &SchemaField) -> Option<TreeNode> {
        match self.schema.shape(field.ty) {
            _ if self.schema.is_optional(field.ty) => None,
            TypeShape::List(_) => Some(TreeValue::List(Vec::new()).into()),
            TypeShape::Map { .. } => Some(TreeValue::from(Table::default()).into()),
            _ => None,
        }
    }
}

impl TableVersions<'_> {
    /// The keys whose values may have changed. For a new table that includes the fields that were
    /// not serialized, and the entries that a lower layer would add.
    fn keys(&self, section: &Section<'_>) -> IndexSet<String> {
        let mut keys: IndexSet<_> = self.after.keys().cloned().collect();
        keys.extend(self.before.into_iter().flat_map(Table::keys).cloned());
        keys.extend(self.new_keys.iter().cloned());
        if self.is_new {
            keys.extend(section.main_keys().into_iter().map(str::to_owned));
            let is_map_entry =
                |key: &&String| section.other_values.is_some() && section.field(key).is_none();
            keys.extend(self.lower.keys().filter(is_map_entry).cloned());
        }
        // Drop a key whose field `after` has under another key, such as an alias.
        let is_given = |key: &String| self.after.contains_key(key);
        keys.retain(|key| is_given(key) || section.get(self.after, key).is_none());
        keys
    }
}
