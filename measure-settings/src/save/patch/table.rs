//! Applies the program's changes to a value that a file writes as a table: a struct, a map or an
//! enum. [`Patch::value`] calls this for each table that has changed.
//!
//! Six versions of the table take part. Suppose that an earlier file sets `heat`, and a variable
//! sets `name`. Since the load, someone has raised `fan` from 1 to 2 in the file that is being
//! saved, and the program has raised `heat` to 200 °C:
//!
//! | version      | `heat`     | `fan` | `name`  |
//! | ------------ | ---------- | ----- | ------- |
//! | `before`     | `"180 °C"` | `1`   | `"top"` |
//! | `after`      | `"200 °C"` | `1`   | `"top"` |
//! | `reloaded`   | `"180 °C"` | `2`   | `"top"` |
//! | `all_layers` | `"356 °F"` | `2`   | `"top"` |
//! | `lower`      | `"356 °F"` |       |         |
//! | `in_file`    |            | `2`   |         |
//!
//! Only `heat` differs between `before` and `after`. So `in_file` gains `heat = "392 °F"`, in the
//! unit that `lower` uses, and keeps `fan = 2`.
//!
//! A [`Section`] is the schema's list of the fields that a table may have. A *tag* is the key whose
//! value names an enum's variant, as `type` does in `type = "fan"`.

use std::borrow::Cow;

use indexmap::IndexSet;

use super::{Patch, ValueTypes, ValueVersions, file_form};
use crate::path::StackPath;
use crate::schema::{Enum, Opaque, SchemaField, SchemaVariant, Section, TypeIndex, TypeShape};
use crate::tree::{SourceId, Table, TreeNode, TreeValue};

/// The versions of one table, and which of its keys must be written even if they are unchanged.
struct TableVersions<'a> {
    /// The program's value at the last load or save, serialized.
    before: Option<&'a Table>,
    /// The program's current value, serialized.
    after: &'a Table,
    /// What the program would have if it loaded all the layers again, serialized. It differs from
    /// `before` where someone else has made a change.
    reloaded: Option<&'a Table>,
    /// The merged layers that `reloaded` was loaded from. It is used only to tell which layer a
    /// value comes from.
    all_layers: Option<&'a Table>,
    /// What the file's table will be merged over: the earlier layers' table, or else the default.
    lower: Cow<'a, Table>,
    /// The table in the file that is being saved, and in no other layer. It is edited in place, and
    /// becomes the result.
    in_file: Table,
    /// Whether every key must be written, as when the program has added the table.
    must_write_all: bool,
    /// Single keys that must be written: those of a newly chosen variant, and a tag that the file
    /// needs.
    keys_to_write: Vec<String>,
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
        let [before, reloaded, all_layers] =
            [versions.before, versions.reloaded, versions.all_layers].map(|it| it?.as_table());
        let must_write_all = versions.must_write || before.is_none();
        if !must_write_all && reloaded.is_none() {
            // Someone else has removed the table that the program has changed.
            self.record_conflict(path);
        }
        let mut in_file = in_file.and_then(TreeNode::into_table);
        let mut lower = versions.lower;
        let is_default = |node: &TreeNode| node.location.source == SourceId::DEFAULT;
        // A table in a file replaces a map's default, and is not merged over it. So a table that
        // the file gains starts as a copy of the default, or the unchanged entries would be lost.
        if let Some(default) =
            lower.take_if(|lower| is_default(lower) && !self.schema.merges_with_default(id))
            && !must_write_all
        {
            in_file = in_file.or_else(|| file_form(self.schema, id, default)?.into_table());
        }
        let is_kept_if_empty = must_write_all || in_file.is_some();
        let mut versions = TableVersions {
            before,
            after,
            reloaded,
            all_layers,
            lower: lower.and_then(TreeNode::as_table).map_or(Cow::default(), Cow::Borrowed),
            in_file: in_file.unwrap_or_default(),
            must_write_all,
            keys_to_write: Vec::new(),
        };

        // Several enums share the table if they are flattened into it.
        let section = self.schema.section(id, &[after]);
        for &(enum_type, variant) in &section.enums {
            if let Some(variant) = variant {
                self.prepare_variant(id, &section, (enum_type, variant), &mut versions, path);
            }
        }
        if let TypeShape::Opaque(Opaque::Tagged(tag)) = self.schema.shape(id) {
            self.prepare_opaque_variant(tag, &mut versions, path);
        }
        for key in versions.keys_to_compare(&section) {
            self.update_key(&section, &key, &mut versions, path.join(&section.step(&key)));
        }
        Some(versions.in_file).filter(|in_file| is_kept_if_empty || !in_file.is_empty())
    }

    /// Adjusts `versions` so that, once its keys are updated, the file chooses `variant`, which is
    /// the program's variant of `enum_type`. `id` and `section` describe the whole table.
    ///
    /// Nothing happens if the program has neither switched to the variant nor changed its fields.
    /// Changing them is a conflict if someone else has switched to another variant. Otherwise:
    ///
    /// - If the program has switched, all the variant's keys must be written.
    /// - If the file and `lower` together do not choose the variant, the keys of other variants are
    ///   removed from `in_file`, and the tag must be written.
    /// - If `lower` chooses another variant, that variant's keys are removed from `lower`, as
    ///   merging will remove them.
    fn prepare_variant(
        &mut self,
        id: TypeIndex,
        section: &Section<'_>,
        (enum_type, variant): (&Enum, &SchemaVariant),
        versions: &mut TableVersions<'_>,
        path: StackPath<'_>,
    ) {
        let (schema, after) = (self.schema, versions.after);
        let variant_chosen_by = |layers: &[&Table]| schema.section(id, layers).variant(enum_type);
        let has_variant = |table: Option<&Table>| {
            table.is_some_and(|table| variant_chosen_by(&[table]) == Some(variant))
        };
        // The part of `section` that the variant accounts for: its tag and its fields.
        let variant_part = schema.variant_section(enum_type, variant, &[after]);
        let variant_keys = || {
            let keys = versions.keys_to_compare(section);
            keys.into_iter().filter(|key| section.belongs_to(&variant_part, key))
        };
        let has_changed = |key: String| {
            let before = versions.before.and_then(|before| before.get(&key));
            !schema.is_same(section.type_under(&key), [before, after.get(&key)])
        };
        let has_switched = versions.must_write_all || !has_variant(versions.before);
        if has_switched {
            // The schema adds a key for each field, in case `after` has left the field out.
            let field_keys = variant_part.main_keys().into_iter().map(str::to_owned);
            let keys: Vec<_> = variant_keys().chain(field_keys).collect();
            versions.keys_to_write.extend(keys);
        } else if !variant_keys().any(has_changed) {
            return;
        } else if versions.reloaded.is_some() && !has_variant(versions.reloaded) {
            return self.record_conflict(path);
        }

        // Every field that a variant can have, whichever variants its flattened enums choose.
        let possible_fields = |any_variant| schema.widest_variant_section(enum_type, any_variant);
        // An empty `lower` is left out: given a single table, the schema can tell an untagged
        // variant exactly, by deserializing the table.
        let chosen_so_far = match versions.lower.is_empty() {
            true => variant_chosen_by(&[&versions.in_file]),
            false => variant_chosen_by(&[&versions.in_file, &versions.lower]),
        };
        if chosen_so_far != Some(variant) {
            let parts: Vec<_> = enum_type.variants.iter().map(possible_fields).collect();
            let is_of_a_variant = |key: &str| parts.iter().any(|part| part.field(key).is_some());
            // A key that no variant has may be another program's, so it stays.
            versions.in_file.retain(|key, _| section.accepts_key(key) || !is_of_a_variant(key));
            versions.keys_to_write.extend(enum_type.tag.iter().map(|tag| tag.keys[0].to_owned()));
        }
        if let Some(other) = variant_chosen_by(&[&versions.lower]).filter(|it| *it != variant) {
            let lower_section = schema.section(id, &[&versions.lower]);
            let other_part = possible_fields(other);
            versions.lower.to_mut().retain(|key, _| !lower_section.belongs_to(&other_part, key));
        }
    }

    /// Adjusts `versions` for a tagged enum with serde's own derive. The schema knows only the key
    /// of its `tag`, so the whole table counts as belonging to the variant.
    ///
    /// If the program has switched to another variant, every key must be written. If only someone
    /// else has, that is a conflict.
    fn prepare_opaque_variant(
        &mut self,
        tag: &str,
        versions: &mut TableVersions<'_>,
        path: StackPath<'_>,
    ) {
        let program_variant = versions.after.get(tag);
        let has_variant =
            |table: Option<&Table>| table.is_some_and(|table| table.get(tag) == program_variant);
        versions.must_write_all |= !has_variant(versions.before);
        if !versions.must_write_all && !has_variant(versions.reloaded) {
            self.record_conflict(path);
        }
        // Merging will discard the values of another variant.
        if !has_variant(Some(&versions.lower)) {
            versions.lower = Cow::default();
        }
    }

    /// Sets or removes `key` in the file's table, if the program has changed its value or it must
    /// be written.
    fn update_key(
        &mut self,
        section: &Section<'_>,
        key: &str,
        table: &mut TableVersions<'_>,
        path: StackPath<'_>,
    ) {
        let schema = self.schema;
        let field = section.field(key);
        let ty = section.type_under(key);
        let is_map_entry = section.is_map_entry(key);

        // A list or a map that `skip_serializing_if` has left out counts as empty.
        let empty = field.and_then(|field| self.empty_value(field));
        let [before, after, reloaded] = [table.before, Some(table.after), table.reloaded]
            .map(|version| version.and_then(|version| version.get(key)).or(empty.as_ref()));
        // A comparison takes a missing value for a `None`, so it would not notice that an entry
        // whose value is `None` has been added or removed.
        let is_added_or_removed = is_map_entry && before.is_some() != after.is_some();
        let must_write = table.must_write_all
            || table.keys_to_write.iter().any(|it| it == key)
            || is_added_or_removed;
        let before = before.filter(|_| !must_write);
        let all_layers = table.all_layers.and_then(|all| section.get(all, key));
        let all_layers = all_layers.map(|(_, node)| node);
        let versions =
            ValueVersions { before, after, reloaded, all_layers, lower: None, must_write };
        if !self.has_changed(ty, versions) {
            return;
        }

        // A layer may have the field under an alias or a `legacy` key. A plain number under a
        // legacy key may be in another unit, which is then written out: `7.5` becomes `"7.5 cm"`.
        let default = field.and_then(|field| schema.default_of(field));
        let in_lower = section.get(&table.lower, key);
        let lower = in_lower.map(|(key_in_lower, node)| match section.type_under(key_in_lower) {
            type_in_lower if type_in_lower == ty => Cow::Borrowed(node),
            type_in_lower => Cow::Owned(schema.with_explicit_units(type_in_lower, node)),
        });
        // What the value would be if the file had no such key.
        let lower = lower.as_deref().or(default.as_ref());
        let key_in_file = section.get(&table.in_file, key).map_or(key, |(key, _)| key).to_owned();
        let in_file = table.in_file.get(&key_in_file).cloned();

        let is_skipped = after.is_none() && field.is_some() && !schema.is_optional(ty);
        let is_empty = empty.is_some() && after == empty.as_ref();
        let new = if is_map_entry && after.is_some_and(TreeNode::is_null) {
            // The entry is `None`. Without its key it would not be in the map, so write `"none"`.
            self.record_written(after, path);
            self.none_text(schema.inside_option(ty), in_file, path)
        } else if is_map_entry && after.is_none() && lower.is_some() {
            // The program has removed an entry that an earlier layer gives. `"none"` removes it if
            // it is a struct, an enum or a map, and not an `Option`, which would become `None`. For
            // any other entry, `none_text` gets no type and refuses the save.
            let is_removable = schema.is_section(ty) && !schema.is_optional(ty);
            self.record_written(None, path);
            self.none_text(is_removable.then_some(ty), in_file, path)
        } else if is_skipped {
            // `skip_serializing_if` has left the field out, so it is taken to have its default. The
            // file needs no key for that, unless it has to override a value in the lower table.
            self.record_written(None, path);
            let default = default.as_ref().filter(|_| in_lower.is_some());
            default.and_then(|default| file_form(schema, ty, default))
        } else if is_empty && in_file.is_none() && lower == after {
            // Do not add a key for an empty list or map, if it would be empty without the key too.
            None
        } else {
            let types = ValueTypes { in_program: ty, in_file: section.type_under(&key_in_file) };
            self.value(types, ValueVersions { lower, ..versions }, in_file, path)
        };
        match new {
            Some(new) => _ = table.in_file.insert(key_in_file, new),
            None => _ = table.in_file.swap_remove(&key_in_file),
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
    /// The keys whose values may have to be written or removed.
    fn keys_to_compare(&self, section: &Section<'_>) -> IndexSet<String> {
        let mut keys: IndexSet<_> = self.after.keys().cloned().collect();
        keys.extend(self.before.into_iter().flat_map(Table::keys).cloned());
        keys.extend(self.keys_to_write.iter().cloned());
        if self.must_write_all {
            // The file may also have to override what `after` lacks: a field that was not
            // serialized, or a map's entry that `lower` would add.
            keys.extend(section.main_keys().into_iter().map(str::to_owned));
            let takes_any_key = section.other_value_type.is_some();
            let is_entry = |key: &&String| takes_any_key && section.field(key).is_none();
            keys.extend(self.lower.keys().filter(is_entry).cloned());
        }
        // If `after` has a field under `path`, drop that field's alias `file`. With no value under
        // the alias, the field would seem to have been removed.
        keys.retain(|key| self.after.contains_key(key) || section.get(self.after, key).is_none());
        keys
    }
}
