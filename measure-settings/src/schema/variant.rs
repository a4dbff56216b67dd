//! Finds the variant of an enum that some values stand for.

use std::ptr;

use measure_core::__private::wire::form::{Tagging, VariantLookup};
use measure_core::ErrorKind;

use super::{Enum, Schema, SchemaVariant, Section, TypeIndex, TypeShape};
use crate::tree::{NodeDeserializer, Table, TreeNode, TreeValue};

impl SchemaVariant {
    pub fn is_untagged(&self) -> bool {
        self.found == VariantLookup::ByContent
    }
}

/// A variant is equal only to itself.
impl PartialEq for SchemaVariant {
    fn eq(&self, other: &Self) -> bool {
        ptr::eq(self, other)
    }
}

impl Enum {
    /// The variants that a file names.
    pub fn tagged(&self) -> impl Iterator<Item = &SchemaVariant> {
        self.variants.iter().filter(|variant| !variant.is_untagged())
    }

    pub fn untagged(&self) -> impl Iterator<Item = &SchemaVariant> + Clone {
        self.variants.iter().filter(|variant| variant.is_untagged())
    }

    /// The variant that a file calls `name`.
    pub fn named(&self, name: &str) -> Option<&SchemaVariant> {
        self.tagged().find(|variant| variant.keys.contains(&name))
    }

    /// The variant that `table` names, by its tag or by a key.
    pub fn named_in(&self, table: &Table) -> Option<&SchemaVariant> {
        match self.tagging {
            Tagging::Internal(tag) | Tagging::Adjacent(tag, _) => {
                let other =
                    || self.tagged().find(|variant| variant.found == VariantLookup::ByAnyName);
                self.named(table.get(tag)?.as_str()?).or_else(other)
            }
            Tagging::External | Tagging::Struct => table.keys().find_map(|key| self.named(key)),
        }
    }

    /// For an enum with an untagged variant, the variant that `node` loads as, if it loads.
    pub fn loaded_variant(&self, node: &TreeNode) -> Option<&SchemaVariant> {
        let name = self.variant_of?(NodeDeserializer(node))?;
        self.variants.iter().find(|variant| variant.name == name)
    }

    /// The variant that `table` loads as, if it loads.
    pub fn variant_loaded_from(&self, table: &Table) -> Option<&SchemaVariant> {
        self.variant_of.and_then(|_| self.loaded_variant(&TreeValue::from(table.clone()).into()))
    }
}

impl Schema {
    /// The variant that `tables` stand for once they are merged. The upper one comes first.
    ///
    /// An untagged variant is the one that loads. If the values are incomplete or faulty, it is the
    /// one that the most keys fit.
    pub(super) fn choose<'s>(
        &'s self,
        it: &'s Enum,
        tables: &[&Table],
    ) -> Option<&'s SchemaVariant> {
        let named = tables.iter().find_map(|table| it.named_in(table));
        if it.variant_of.is_none() || tables.is_empty() {
            return named;
        }
        let loaded = match tables {
            [table] => it.variant_loaded_from(table),
            _ => None,
        };
        loaded.or(named).or_else(|| {
            let pairs = || tables.iter().flat_map(|table| table.iter());
            let score = |variant: &'s SchemaVariant| {
                let section = self.content_section(it, variant);
                let points = |(key, node): (&String, &TreeNode)| match section.field(key) {
                    Some(_) => 2 + 2 * usize::from(self.fits(section.type_under(key), node)),
                    None => usize::from(section.others.is_some()),
                };
                (pairs().map(points).sum::<usize>(), variant)
            };
            let scores = it.untagged().map(score).filter(|(score, _)| *score > 0);
            scores.min_by_key(|(score, _)| std::cmp::Reverse(*score)).map(|(_, variant)| variant)
        })
    }

    /// Every key that a variant may have, whatever the enums inside it are.
    pub fn content_section<'s>(&'s self, it: &'s Enum, variant: &'s SchemaVariant) -> Section<'s> {
        self.variant_section(it, variant, &[])
    }

    /// Whether `variant` takes each value of `table` whose key is for any variant of the enum.
    pub fn accepts(&self, it: &Enum, variant: &SchemaVariant, table: &Table) -> bool {
        let section = self.content_section(it, variant);
        let is_of_enum = |key| it.variants.iter().any(|v| self.content_section(it, v).takes(key));
        table.iter().all(|(key, node)| match section.takes(key) {
            true => self.fits(section.type_under(key), node),
            false => !is_of_enum(key),
        })
    }

    /// Whether `node` is the sort of value that the type reads. It may still fail a check.
    pub fn fits(&self, id: TypeIndex, node: &TreeNode) -> bool {
        match (&node.value, self.shape(id)) {
            (_, TypeShape::Opaque(_)) => true,
            (TreeValue::Table(_), _) => self.is_section(id),
            (TreeValue::List(_) | TreeValue::ListEntry(..), shape) => {
                matches!(shape, TypeShape::List(_) | TypeShape::Tuple(_) | TypeShape::Enum(_))
            }
            _ if self.inside_option(id).is_some_and(|inner| self.is_none_text(inner, node)) => true,
            (_, shape) => match self.try_load(id, node) {
                Some(Ok(())) => true,
                Some(Err(refusal)) => {
                    matches!(refusal.error.kind(), ErrorKind::OutOfRange | ErrorKind::Rejected)
                }
                None => matches!(shape, TypeShape::Tag(_)),
            },
        }
    }

    /// The type that reads `node`. That is `id`, unless `id` is an enum with an untagged variant
    /// that holds a list or a single value.
    pub fn type_of(&self, id: TypeIndex, node: &TreeNode) -> TypeIndex {
        let content = |id: &TypeIndex| match self.shape(*id) {
            TypeShape::Enum(it) if it.variant_of.is_some() && node.as_table().is_none() => {
                let that_fits = || it.untagged().find(|it| self.fits(it.content.ty, node));
                let variant = it.loaded_variant(node).or_else(that_fits)?;
                variant.is_untagged().then_some(variant.content.ty)
            }
            _ => None,
        };
        std::iter::successors(Some(id), content).take(self.types.len()).last().unwrap_or(id)
    }
}
