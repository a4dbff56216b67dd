//! Makes the changes to a struct, a map or an enum.

use std::borrow::Cow;

use indexmap::IndexSet;

use super::{Patch, Types, Versions, file_form};
use crate::path::StackPath;
use crate::schema::{Enum, Opaque, SchemaField, SchemaVariant, Section, TypeIndex, TypeShape};
use crate::tree::{SourceId, Table, TreeNode, TreeValue};

/// The versions of a table. See [`Versions`].
struct Tables<'a> {
    before: Option<&'a Table>,
    after: &'a Table,
    on_disk: Option<&'a Table>,
    given: Option<&'a Table>,
    lower: Cow<'a, Table>,
    /// The table of the file, which is being changed.
    filed: Table,
    is_new: bool,
    /// The keys to write in full, though the table is not new: those of a new variant, and a tag
    /// that the files lack.
    new_keys: Vec<String>,
}

impl Patch<'_> {
    /// The new table of the file. It is `None` if the file needs none.
    pub(super) fn table(
        &mut self,
        id: TypeIndex,
        after: &Table,
        versions: Versions<'_>,
        filed: Option<TreeNode>,
        path: StackPath<'_>,
    ) -> Option<Table> {
        let [before, on_disk, given] =
            [versions.before, versions.on_disk, versions.given].map(|it| it?.as_table());
        let is_new = versions.is_new || before.is_none();
        let mut filed = filed.and_then(TreeNode::into_table);
        if !is_new && on_disk.is_none() {
            self.refuse_conflict(path);
        }
        // The file's table replaces such a default, so it has to repeat it.
        let is_replaced = |lower: &TreeNode| {
            lower.place.source == SourceId::DEFAULT && !self.schema.default_is_a_layer(id)
        };
        if let Some(default) = versions.lower.filter(|lower| is_replaced(lower) && !is_new) {
            filed = filed.or_else(|| file_form(self.schema, id, default)?.into_table());
        }
        let lower = versions.lower.filter(|lower| !is_replaced(lower)).and_then(TreeNode::as_table);
        let (lower, is_needed) =
            (lower.map_or(Cow::default(), Cow::Borrowed), is_new || filed.is_some());
        let (filed, new_keys) = (filed.unwrap_or_default(), Vec::new());
        let mut tables = Tables { before, after, on_disk, given, lower, filed, is_new, new_keys };

        let section = self.schema.section(id, &[after]);
        for (it, variant) in section.enums.iter().filter_map(|(it, chosen)| Some((*it, (*chosen)?)))
        {
            self.choose_variant(id, &section, (it, variant), &mut tables, path);
        }
        if let TypeShape::Opaque(Opaque::Tagged(tag)) = self.schema.shape(id) {
            self.choose_opaque_variant(tag, &mut tables, path);
        }
        for key in tables.keys(&section) {
            self.key(&section, &key, &mut tables, path.join(&section.step(&key)));
        }
        Some(tables.filed).filter(|filed| is_needed || !filed.is_empty())
    }

    /// Makes the files have `variant`, if anything of it has changed.
    fn choose_variant(
        &mut self,
        id: TypeIndex,
        section: &Section<'_>,
        (it, variant): (&Enum, &SchemaVariant),
        tables: &mut Tables<'_>,
        path: StackPath<'_>,
    ) {
        let (schema, after) = (self.schema, tables.after);
        let variant_in = |tables: &[&Table]| schema.section(id, tables).variant(it);
        let is_in =
            |table: Option<&Table>| table.is_some_and(|it| variant_in(&[it]) == Some(variant));
        let own = schema.variant_section(it, variant, &[after]);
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
        let keys_of = |other| schema.content_section(it, other);
        let in_files = match tables.lower.is_empty() {
            true => variant_in(&[&tables.filed]),
            false => variant_in(&[&tables.filed, &tables.lower]),
        };
        if in_files != Some(variant) {
            let others: Vec<_> = it.variants.iter().map(keys_of).collect();
            let is_of_a_variant = |key: &str| others.iter().any(|other| other.field(key).is_some());
            tables.filed.retain(|key, _| section.takes(key) || !is_of_a_variant(key));
            tables.new_keys.extend(it.tag.iter().map(|tag| tag.keys[0].to_owned()));
        }
        // The file's variant replaces another in a lower layer.
        if let Some(other) = variant_in(&[&tables.lower]).filter(|other| *other != variant) {
            let (whole, replaced) = (schema.section(id, &[&tables.lower]), keys_of(other));
            tables.lower.to_mut().retain(|key, _| !whole.belongs_to(&replaced, key));
        }
    }

    /// The same for an enum with serde's own derive, of which only the tag is known.
    fn choose_opaque_variant(&mut self, tag: &str, tables: &mut Tables<'_>, path: StackPath<'_>) {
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

    /// Makes the change to the value under `key`, if there is one.
    fn key(
        &mut self,
        section: &Section<'_>,
        key: &str,
        tables: &mut Tables<'_>,
        path: StackPath<'_>,
    ) {
        let (schema, field, own) = (self.schema, section.field(key), section.type_under(key));
        let is_new = tables.is_new || tables.new_keys.iter().any(|new| new == key);
        // `skip_serializing_if` leaves out an empty list or map.
        let empty = field.and_then(|field| self.empty_value(field));
        let [before, after, on_disk] = [tables.before, Some(tables.after), tables.on_disk]
            .map(|table| table.and_then(|table| table.get(key)).or(empty.as_ref()));
        let is_entry = section.is_entry(key);
        let is_new = is_new || is_entry && before.is_some() != after.is_some();
        let before = before.filter(|_| !is_new);
        let given = tables.given.and_then(|given| Some(section.get(given, key)?.1));
        let versions = Versions { before, after, on_disk, given, lower: None, is_new };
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
        let filed_key = section.get(&tables.filed, key).map_or(key, |(key, _)| key).to_owned();
        let filed = tables.filed.get(&filed_key).cloned();
        let is_skipped = after.is_none() && field.is_some() && !schema.is_optional(own);
        let new = if is_entry && after.is_some_and(TreeNode::is_null) {
            self.expect_written(after, path);
            self.none_text(schema.inside_option(own), filed, path)
        } else if is_entry && after.is_none() && lower.is_some() {
            // For an entry that is an `Option`, `none` is a value.
            let is_removable = schema.is_section(own) && !schema.is_optional(own);
            self.expect_written(None, path);
            self.none_text(is_removable.then_some(own), filed, path)
        } else if is_skipped {
            // `skip_serializing_if` leaves out a value that is the default.
            self.expect_written(None, path);
            in_lower.and(default.as_ref()).and_then(|default| file_form(schema, own, default))
        } else if filed.is_none() && empty.is_some() && after == empty.as_ref() && lower == after {
            // A new section need not spell out the lists that are empty anyway.
            None
        } else {
            let types = Types { own, filed: section.type_under(&filed_key) };
            self.value(types, Versions { lower, ..versions }, filed, path)
        };
        match new {
            Some(new) => _ = tables.filed.insert(filed_key, new),
            None => _ = tables.filed.swap_remove(&filed_key),
        }
    }

    /// An empty list or table, if the field is a list or a map.
    fn empty_value(&self, field: &SchemaField) -> Option<TreeNode> {
        match self.schema.shape(field.ty) {
            _ if self.schema.is_optional(field.ty) => None,
            TypeShape::List(_) => Some(TreeValue::List(Vec::new()).into()),
            TypeShape::Map { .. } => Some(TreeValue::from(Table::default()).into()),
            _ => None,
        }
    }
}

impl Tables<'_> {
    /// The keys whose values may have changed. In what is new, that includes a field which is not
    /// serialized, and an entry that a lower layer would add.
    fn keys(&self, section: &Section<'_>) -> IndexSet<String> {
        let mut keys: IndexSet<_> = self.after.keys().cloned().collect();
        keys.extend(self.before.into_iter().flat_map(Table::keys).cloned());
        keys.extend(self.new_keys.iter().cloned());
        if self.is_new {
            keys.extend(section.main_keys().into_iter().map(str::to_owned));
            let is_entry = |key: &&String| section.others.is_some() && section.field(key).is_none();
            keys.extend(self.lower.keys().filter(is_entry).cloned());
        }
        // A field may be serialized under an alias.
        let is_given = |key: &String| self.after.contains_key(key);
        keys.retain(|key| is_given(key) || section.get(self.after, key).is_none());
        keys
    }
}
