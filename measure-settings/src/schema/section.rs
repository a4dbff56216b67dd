//! The keys that one table of a file may have.
//!
//! Several types may share a table: a struct, those that it flattens, and the variants of enums.

use std::ptr;

use measure_core::__private::wire::form::VariantLookup;

use super::{Enum, Schema, SchemaField, SchemaVariant, TypeIndex, TypeShape};
use crate::path::KeyStep;
use crate::tree::{MAX_DEPTH, Table, TreeNode};

/// The fields of one table, given the variants that its values choose.
#[derive(Default)]
pub struct Section<'s> {
    /// Those that have a key, the tags of enums included.
    pub fields: Vec<&'s SchemaField>,
    /// Those that have `flatten`.
    pub flattened: Vec<&'s SchemaField>,
    /// The type of the value under any other key, if the table is a map or takes any key.
    pub others: Option<TypeIndex>,
    /// The only such keys that there can be, if the map's keys are an enum.
    pub other_keys: &'static [&'static str],
    /// Each enum, with its variant. If none is chosen, the section has the fields of all.
    pub enums: Vec<(&'s Enum, Option<&'s SchemaVariant>)>,
    /// The keys that the types write and never read.
    pub unread_keys: Vec<&'static str>,
    is_map: bool,
}

impl Schema {
    /// The section of the type `id`. The first of the `tables` that names a variant chooses it.
    pub fn section(&self, id: TypeIndex, tables: &[&Table]) -> Section<'_> {
        let is_map = matches!(self.shape(id), TypeShape::Map { .. });
        let mut section = Section { is_map, ..Section::default() };
        self.add_type(&mut section, id, tables);
        section
    }

    /// The keys that an enum has with one of its variants.
    pub fn variant_section<'s>(
        &'s self,
        of_enum: &'s Enum,
        variant: &'s SchemaVariant,
        tables: &[&Table],
    ) -> Section<'s> {
        let mut section = Section::default();
        self.add_variant(&mut section, of_enum, variant, tables);
        section
    }

    fn add_type<'s>(&'s self, section: &mut Section<'s>, id: TypeIndex, tables: &[&Table]) {
        match self.shape(id) {
            TypeShape::Struct(it) => {
                section.fields.reserve(it.fields.len());
                section.unread_keys.extend(it.unread_keys);
                it.fields.iter().for_each(|field| self.add_field(section, field, tables));
            }
            // An untagged variant may hold its own enum.
            TypeShape::Enum(it) if section.enums.iter().any(|(other, _)| ptr::eq(*other, it)) => {}
            TypeShape::Enum(it) => {
                let chosen = self.choose(it, tables);
                section.enums.push((it, chosen));
                for variant in chosen.map_or(&it.variants[..], std::slice::from_ref) {
                    self.add_variant(section, it, variant, tables);
                }
            }
            TypeShape::Map { values, keys, .. } if section.others.is_none() => {
                (section.others, section.other_keys) = (Some(*values), keys);
            }
            TypeShape::Opaque(_) => section.others = section.others.or(Some(TypeIndex::UNKNOWN)),
            _ => {}
        }
    }

    fn add_variant<'s>(
        &'s self,
        section: &mut Section<'s>,
        of_enum: &'s Enum,
        variant: &'s SchemaVariant,
        tables: &[&Table],
    ) {
        let tag = of_enum.tag.as_ref().filter(|_| !variant.is_untagged());
        section.fields.extend(tag.filter(|tag| section.field(tag.keys[0]).is_none()));
        self.add_field(section, &variant.content, tables);
        // `#[serde(other)]` stands for variants that this program does not know, with their keys.
        if variant.found == VariantLookup::ByAnyName && section.variant(of_enum) == Some(variant) {
            section.others = section.others.or(Some(TypeIndex::UNKNOWN));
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
            section.flattened.push(field);
            self.add_type(section, field.ty, tables);
        }
    }
}

impl<'s> Section<'s> {
    /// The field that has `key`.
    pub fn field(&self, key: &str) -> Option<&'s SchemaField> {
        self.fields.iter().copied().find(|field| field.type_under(key).is_some())
    }

    /// The main key of each field, once.
    pub fn main_keys(&self) -> Vec<&'static str> {
        let keys: indexmap::IndexSet<_> = self.fields.iter().map(|field| field.keys[0]).collect();
        keys.into_iter().collect()
    }

    /// Whether `key` is that of an entry of a map. Unlike a field, an entry that is `None` is not
    /// the same as none at all.
    pub fn is_entry(&self, key: &str) -> bool {
        self.others.is_some_and(|ty| ty != TypeIndex::UNKNOWN) && self.field(key).is_none()
    }

    /// Whether the table may have `key`.
    pub fn takes(&self, key: &str) -> bool {
        self.others.is_some() || self.field(key).is_some()
    }

    /// The type of the value under `key`.
    pub fn type_under(&self, key: &str) -> TypeIndex {
        let of_field = self.fields.iter().find_map(|field| field.type_under(key));
        of_field.or(self.others).unwrap_or_default()
    }

    /// The step of a path that leads to the value under `key`.
    pub fn step<'k>(&self, key: &'k str) -> KeyStep<'k> {
        if self.is_map { KeyStep::Entry(key.into()) } else { KeyStep::Field(key.into()) }
    }

    /// The setting `key` in `table`, and the key that the table has it under.
    pub fn get<'t>(&self, table: &'t Table, key: &str) -> Option<(&'t str, &'t TreeNode)> {
        let found = table
            .get_key_value(key)
            .or_else(|| self.field(key)?.all_keys().find_map(|(key, _)| table.get_key_value(key)));
        found.map(|(key, node)| (&**key, node))
    }

    /// The variant of `of_enum`, if this section has the enum and a variant is chosen.
    pub fn variant(&self, of_enum: &Enum) -> Option<&'s SchemaVariant> {
        self.enums.iter().find(|(other, _)| ptr::eq(*other, of_enum))?.1
    }

    /// The entries of `table`, which has this section, that belong to the section `part` of it.
    pub fn share_of(&self, part: &Section<'_>, table: &Table) -> Table {
        let pairs = table.iter().filter(|(key, _)| self.belongs_to(part, key));
        pairs.map(|(key, node)| (key.clone(), node.clone())).collect()
    }

    /// Whether `key`, in a table that has this section, is for the section `part` of it.
    pub fn belongs_to(&self, part: &Section<'_>, key: &str) -> bool {
        part.field(key).is_some() || part.others.is_some() && self.field(key).is_none()
    }
}
