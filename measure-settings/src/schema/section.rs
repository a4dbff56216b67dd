//! Lists the keys that one table of a file may have.
//!
//! Several Rust types may share a table: a struct, the types that it flattens, and the variants of
//! enums. A [`Section`] gathers the fields of all of them, so that callers can look up a key
//! without knowing which type it belongs to. It describes the table, and holds none of its values.
//!
//! Take a struct with a field `name` and a flattened enum that has `#[serde(tag = "type")]`. For a
//! table with `type = "fan"`, the section has `name`, the tag `type`, and the fields of `Fan`.

use std::ptr;

use measure_core::__private::wire::form::VariantLookup;

use super::{Enum, Schema, SchemaField, SchemaVariant, TypeIndex, TypeShape};
use crate::path::KeyStep;
use crate::tree::{MAX_DEPTH, Table, TreeNode};

/// The fields of one table, given the enum variants that the table's values choose.
#[derive(Default)]
pub struct Section<'s> {
    /// The fields that have a key, including the tags of enums.
    pub fields: Vec<&'s SchemaField>,
    /// The flattened fields. Their own fields are listed in `fields`.
    pub flattened: Vec<&'s SchemaField>,
    /// The type of the value under a key that is not in `fields`, or `None` if the table has no
    /// such keys. If the table is a map or flattens one, it is the type of the map's values. It is
    /// [`TypeIndex::UNKNOWN`] for an opaque type or a `#[serde(other)]` variant, which may have any
    /// key.
    pub other_value_type: Option<TypeIndex>,
    /// The possible keys of that map, if its key type is an enum. Otherwise it is empty.
    pub other_keys: &'static [&'static str],
    /// Each enum that shares the table, with its chosen variant. If an enum has none chosen,
    /// `fields` has the fields of all its variants.
    pub enums: Vec<(&'s Enum, Option<&'s SchemaVariant>)>,
    /// The keys that the types serialize but never read.
    pub unread_keys: Vec<&'static str>,
    /// Whether the table's own type is a map, so that paths show its keys as `[key]`.
    is_map: bool,
}

impl Schema {
    /// Lists the fields of the type `id`. The values in `tables`, highest layer first, choose the
    /// variant of each enum. With no tables, the fields of every variant are listed.
    pub fn section(&self, id: TypeIndex, tables: &[&Table]) -> Section<'_> {
        let is_map = matches!(self.shape(id), TypeShape::Map { .. });
        let mut section = Section { is_map, ..Section::default() };
        self.add_type(&mut section, id, tables);
        section
    }

    /// Lists the fields that `enum_type` has when it is `variant`, including its tag. `tables`
    /// choose the variants of any enums that the variant flattens. To get the fields of all their
    /// variants, use [`widest_variant_section`](Self::widest_variant_section).
    pub fn variant_section<'s>(
        &'s self,
        enum_type: &'s Enum,
        variant: &'s SchemaVariant,
        tables: &[&Table],
    ) -> Section<'s> {
        let mut section = Section::default();
        self.add_variant(&mut section, enum_type, variant, tables);
        section
    }

    /// Adds the fields that the type `id` contributes to the table.
    fn add_type<'s>(&'s self, section: &mut Section<'s>, id: TypeIndex, tables: &[&Table]) {
        match self.shape(id) {
            TypeShape::Struct(it) => {
                section.fields.reserve(it.fields.len());
                section.unread_keys.extend(it.unread_keys);
                it.fields.iter().for_each(|field| self.add_field(section, field, tables));
            }
            // An untagged variant may hold its own enum, which must not be added twice.
            TypeShape::Enum(it) if section.enums.iter().any(|(other, _)| ptr::eq(*other, it)) => {}
            TypeShape::Enum(it) => {
                let chosen = self.choose_variant(it, tables);
                section.enums.push((it, chosen));
                for variant in chosen.map_or(&it.variants[..], std::slice::from_ref) {
                    self.add_variant(section, it, variant, tables);
                }
            }
            // Of several flattened maps, the first is taken to get the other keys.
            TypeShape::Map { values, keys, .. } if section.other_value_type.is_none() => {
                (section.other_value_type, section.other_keys) = (Some(*values), keys);
            }
            TypeShape::Opaque(_) => {
                section.other_value_type = section.other_value_type.or(Some(TypeIndex::UNKNOWN))
            }
            _ => {}
        }
    }

    fn add_variant<'s>(
        &'s self,
        section: &mut Section<'s>,
        enum_type: &'s Enum,
        variant: &'s SchemaVariant,
        tables: &[&Table],
    ) {
        let tag = enum_type.tag.as_ref().filter(|_| !variant.is_untagged());
        // The variants share one tag, so add it only once.
        section.fields.extend(tag.filter(|tag| section.field(tag.keys[0]).is_none()));
        self.add_field(section, &variant.content, tables);
        // A `#[serde(other)]` variant stands for unknown variants, which may have any keys.
        if variant.lookup == VariantLookup::ByAnyName && section.variant(enum_type) == Some(variant)
        {
            section.other_value_type = section.other_value_type.or(Some(TypeIndex::UNKNOWN));
        }
    }

    fn add_field<'s>(
        &'s self,
        section: &mut Section<'s>,
        field: &'s SchemaField,
        tables: &[&Table],
    ) {
        if !field.is_flattened() {
            section.fields.push(field);
        } else if section.flattened.len() < MAX_DEPTH {
            // The limit ends the recursion for a type that flattens itself.
            section.flattened.push(field);
            self.add_type(section, field.ty, tables);
        }
    }
}

impl<'s> Section<'s> {
    /// The field that has `key` as its main key, an alias or a legacy key.
    pub fn field(&self, key: &str) -> Option<&'s SchemaField> {
        self.fields.iter().copied().find(|field| field.type_under(key).is_some())
    }

    /// One key for each field: the first, and not its aliases or legacy keys. A key that several
    /// variants have is listed once.
    pub fn main_keys(&self) -> Vec<&'static str> {
        let keys: indexmap::IndexSet<_> = self.fields.iter().map(|field| field.keys[0]).collect();
        keys.into_iter().collect()
    }

    /// Whether `key` names an entry of a map, and not a field. The difference matters for `None`: a
    /// field that is `None` equals a missing field, but an entry that is `None` is still in the
    /// map.
    pub fn is_map_entry(&self, key: &str) -> bool {
        self.other_value_type.is_some_and(|ty| ty != TypeIndex::UNKNOWN)
            && self.field(key).is_none()
    }

    /// Whether the table may have `key`.
    pub fn accepts_key(&self, key: &str) -> bool {
        self.other_value_type.is_some() || self.field(key).is_some()
    }

    /// The type of the value under `key`, or [`TypeIndex::UNKNOWN`].
    pub fn type_under(&self, key: &str) -> TypeIndex {
        let of_field = self.fields.iter().find_map(|field| field.type_under(key));
        of_field.or(self.other_value_type).unwrap_or_default()
    }

    /// The step of a path that leads to the value under `key`.
    pub fn step<'k>(&self, key: &'k str) -> KeyStep<'k> {
        if self.is_map { KeyStep::Entry(key.into()) } else { KeyStep::Field(key.into()) }
    }

    /// Looks up `key` in `table`. If it is missing, tries the other keys of the same field, such as
    /// aliases. Returns the key that was found, and its value.
    pub fn get<'t>(&self, table: &'t Table, key: &str) -> Option<(&'t str, &'t TreeNode)> {
        let found = table
            .get_key_value(key)
            .or_else(|| self.field(key)?.all_keys().find_map(|(key, _)| table.get_key_value(key)));
        found.map(|(key, node)| (&**key, node))
    }

    /// The chosen variant of `enum_type`, if that enum shares this table and has one chosen.
    pub fn variant(&self, enum_type: &Enum) -> Option<&'s SchemaVariant> {
        self.enums.iter().find(|(other, _)| ptr::eq(*other, enum_type))?.1
    }

    /// Copies the entries of `table` that [belong to](Self::belongs_to) `part`.
    pub fn entries_for(&self, part: &Section<'_>, table: &Table) -> Table {
        let pairs = table.iter().filter(|(key, _)| self.belongs_to(part, key));
        pairs.map(|(key, node)| (key.clone(), node.clone())).collect()
    }

    /// Whether `key` belongs to `part`, the section of a flattened field or a variant within this
    /// section. A flattened map gets only the keys that no field has.
    pub fn belongs_to(&self, part: &Section<'_>, key: &str) -> bool {
        part.field(key).is_some() || part.other_value_type.is_some() && self.field(key).is_none()
    }
}
