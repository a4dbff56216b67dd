//! Works out which variant of an enum a value stands for, even if the value is incomplete or
//! invalid.
//!
//! One layer may give only some of a variant's keys, so deserializing is not always enough to tell.
//!
//! A *tagged* variant is chosen by its name: the value of the enum's tag (`type = "fan"`), or the
//! key of its content (`fan = { … }`). An *untagged* one is recognized by its content alone.

use std::ptr;

use measure_core::__private::wire::form::{Tagging, VariantLookup};
use measure_core::ErrorKind;

use super::{Enum, Schema, SchemaVariant, Section, TypeIndex, TypeShape};
use crate::tree::{NodeDeserializer, Table, TreeNode, TreeValue};

impl SchemaVariant {
    /// Whether the variant is recognized by its content, and not by a name.
    pub fn is_untagged(&self) -> bool {
        self.lookup == VariantLookup::ByContent
    }
}

/// Compares by address: a variant is equal only to itself.
impl PartialEq for SchemaVariant {
    fn eq(&self, other: &Self) -> bool {
        ptr::eq(self, other)
    }
}

impl Enum {
    /// The variants that a file chooses by name.
    pub fn tagged(&self) -> impl Iterator<Item = &SchemaVariant> {
        self.variants.iter().filter(|variant| !variant.is_untagged())
    }

    /// The variants that are recognized by their content.
    pub fn untagged(&self) -> impl Iterator<Item = &SchemaVariant> + Clone {
        self.variants.iter().filter(|variant| variant.is_untagged())
    }

    /// The tagged variant that has `name` as its name in a file, or as an alias.
    pub fn named(&self, name: &str) -> Option<&SchemaVariant> {
        self.tagged().find(|variant| variant.keys.contains(&name))
    }

    /// The variant that `table` names: by the value of its tag, or by a key if the enum is
    /// externally tagged. A tag with an unknown name gives the `#[serde(other)]` variant, if any.
    pub fn named_in(&self, table: &Table) -> Option<&SchemaVariant> {
        match self.tagging {
            Tagging::Internal(tag) | Tagging::Adjacent(tag, _) => {
                let other =
                    || self.tagged().find(|variant| variant.lookup == VariantLookup::ByAnyName);
                self.named(table.get(tag)?.as_str()?).or_else(other)
            }
            Tagging::External | Tagging::Struct => table.keys().find_map(|key| self.named(key)),
        }
    }

    /// Deserializes `node` and returns its variant. Returns `None` if that fails, or if the enum
    /// has no untagged variant.
    pub fn loaded_variant(&self, node: &TreeNode) -> Option<&SchemaVariant> {
        let name = self.variant_of?(NodeDeserializer(node))?;
        self.variants.iter().find(|variant| variant.name == name)
    }

    /// Deserializes `table` and returns its variant. Returns `None` if that fails, or if the enum
    /// has no untagged variant, in which case the table is not even copied.
    pub fn loaded_variant_of_table(&self, table: &Table) -> Option<&SchemaVariant> {
        self.variant_of.and_then(|_| self.loaded_variant(&TreeValue::from(table.clone()).into()))
    }
}

impl Schema {
    /// The variant that `tables`, highest layer first, will stand for once they are merged.
    ///
    /// If the enum has untagged variants and there is just one table, that table is deserialized.
    /// Failing that, the highest table that names a variant decides. If none does, the result is
    /// the untagged variant that best matches the tables' keys and types.
    pub(super) fn choose_variant<'s>(
        &'s self,
        enum_type: &'s Enum,
        tables: &[&Table],
    ) -> Option<&'s SchemaVariant> {
        let named = tables.iter().find_map(|table| enum_type.named_in(table));
        let has_untagged = enum_type.variant_of.is_some();
        if !has_untagged || tables.is_empty() {
            return named;
        }
        let loaded = match tables {
            [table] => enum_type.loaded_variant_of_table(table),
            _ => None,
        };
        loaded.or(named).or_else(|| {
            let pairs = || tables.iter().flat_map(|table| table.iter());
            let score = |variant: &'s SchemaVariant| {
                let section = self.widest_variant_section(enum_type, variant);
                // A key scores 4 if it is a field and its value has the right type, 2 if it is a
                // field with the wrong type, and 1 if the variant takes any key, as a map does.
                let points = |(key, node): (&String, &TreeNode)| match section.field(key) {
                    Some(_) => {
                        2 + 2 * usize::from(self.matches_type(section.type_under(key), node))
                    }
                    None => usize::from(section.other_value_type.is_some()),
                };
                (pairs().map(points).sum::<usize>(), variant)
            };
            let scores = enum_type.untagged().map(score).filter(|(score, _)| *score > 0);
            // Of equal scores the first wins, as in serde. `max_by_key` would take the last.
            scores.min_by_key(|(score, _)| std::cmp::Reverse(*score)).map(|(_, variant)| variant)
        })
    }

    /// Lists every field that `variant` can have, including its tag. If it flattens an enum, that
    /// includes the fields of all that enum's variants, whereas
    /// [`variant_section`](Self::variant_section) lets tables choose one.
    pub fn widest_variant_section<'s>(
        &'s self,
        enum_type: &'s Enum,
        variant: &'s SchemaVariant,
    ) -> Section<'s> {
        self.variant_section(enum_type, variant, &[])
    }

    /// Whether `table` could be all or part of `variant`: the variant has each of its keys, with a
    /// matching type. Keys that belong to no variant of the enum are ignored.
    pub fn accepts(&self, enum_type: &Enum, variant: &SchemaVariant, table: &Table) -> bool {
        let section = self.widest_variant_section(enum_type, variant);
        let is_of_enum = |key| {
            enum_type
                .variants
                .iter()
                .any(|v| self.widest_variant_section(enum_type, v).accepts_key(key))
        };
        table.iter().all(|(key, node)| match section.accepts_key(key) {
            true => self.matches_type(section.type_under(key), node),
            false => !is_of_enum(key),
        })
    }

    /// Whether `node` is the sort of value that the type reads. It may still be out of range or
    /// fail a check.
    pub fn matches_type(&self, id: TypeIndex, node: &TreeNode) -> bool {
        match (&node.value, self.shape(id)) {
            (_, TypeShape::Opaque(_)) => true,
            (TreeValue::Table(_), _) => self.is_section(id),
            (TreeValue::List(_) | TreeValue::ListEntry(..), shape) => {
                // An enum may have an untagged variant that is a list.
                matches!(shape, TypeShape::List(_) | TypeShape::Tuple(_) | TypeShape::Enum(_))
            }
            _ if self.inside_option(id).is_some_and(|inner| self.is_none_text(inner, node)) => true,
            (_, shape) => match self.try_load(id, node) {
                Some(Ok(())) => true,
                Some(Err(refusal)) => {
                    matches!(refusal.error.kind(), ErrorKind::OutOfRange | ErrorKind::Rejected)
                }
                // A tag cannot be loaded by itself, so any single value counts as a match.
                None => matches!(shape, TypeShape::Tag(_)),
            },
        }
    }

    /// If `id` is an enum and `node` is the list or single value of one of its untagged variants,
    /// returns the type of that variant's content. Otherwise returns `id`.
    pub fn resolve_untagged(&self, id: TypeIndex, node: &TreeNode) -> TypeIndex {
        let content = |id: &TypeIndex| match self.shape(*id) {
            TypeShape::Enum(it) if it.variant_of.is_some() && node.as_table().is_none() => {
                let first_matching =
                    || it.untagged().find(|it| self.matches_type(it.content.ty, node));
                let variant = it.loaded_variant(node).or_else(first_matching)?;
                variant.is_untagged().then_some(variant.content.ty)
            }
            _ => None,
        };
        // The content may be such an enum too. The limit is for an enum that contains itself.
        std::iter::successors(Some(id), content).take(self.types.len()).last().unwrap_or(id)
    }
}
