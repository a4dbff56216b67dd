//! Serializes the settings and their defaults into trees that can be compared, shown and saved.

use measure_core::AnyQuantity;
use serde::Serialize;

use super::{ListType, Schema, SchemaField, TypeIndex, TypeShape};
use crate::tree::{NodeSerializer, NoneIs, Table, TreeNode, TreeValue};

/// Serializes `value`, keeping each `None` as a null.
pub(super) fn to_node<T: Serialize>(value: &T) -> TreeNode {
    NodeSerializer::new(NoneIs::Null).node(value).unwrap_or(TreeValue::Null.into())
}

impl Schema {
    /// Serializes the whole settings into a [normalized](Self::normalized) tree.
    pub fn serialize<T: Serialize>(&self, value: &T) -> TreeNode {
        self.normalized(self.root, to_node(value))
    }

    /// Serializes the default of `field`. Returns `None` if it has none, or if it lacks
    /// `Serialize`.
    pub fn default_of(&self, field: &SchemaField) -> Option<TreeNode> {
        let (default, index) = field.default?;
        Some(self.normalized(field.ty, default(index)?))
    }

    /// Copies `node`. If it is a plain number for a quantity, or a list of them, writes out the
    /// unit that the type implies. Numbers inside tables are left as they are.
    ///
    /// `7.5` under the legacy key `wall_cm` becomes `"7.5 cm"`, which means the same under any key.
    pub fn with_explicit_units(&self, id: TypeIndex, node: &TreeNode) -> TreeNode {
        /// An `f64` holds every integer up to this value exactly.
        const EXACT: u128 = 1 << f64::MANTISSA_DIGITS;
        let value = match (self.shape(id), &node.value) {
            (TypeShape::List(list), TreeValue::List(entries)) => TreeValue::List(
                entries.iter().map(|it| self.with_explicit_units(list.entries, it)).collect(),
            ),
            (TypeShape::Quantity(info), TreeValue::Integer(whole))
                if whole.unsigned_abs() > EXACT =>
            {
                // Converting to a quantity would round the integer. So convert 1, only to learn the
                // unit, and keep the digits.
                let with_unit =
                    |one: AnyQuantity| TreeValue::String(format!("{whole} {}", one.unit()));
                info.of_number(1.0).map_or(node.value.clone(), with_unit)
            }
            (TypeShape::Quantity(info), TreeValue::Integer(_) | TreeValue::Float(_)) => node
                .as_quantity(info)
                .map_or(node.value.clone(), |it| TreeValue::String(info.text(it))),
            (_, value) => value.clone(),
        };
        TreeNode { value, ..*node }
    }

    /// Puts a serialized value into a standard form, so that equal values have equal trees. Keys
    /// become those that deserialization reads, secrets are marked, and sets and hash maps are
    /// sorted.
    fn normalized(&self, id: TypeIndex, node: TreeNode) -> TreeNode {
        let is_secret = node.is_secret || self.is_secret(id);
        let id = if node.is_container() { self.resolve_untagged(id, &node) } else { id };
        let value = match node.value {
            TreeValue::List(entries) => {
                let entry = |(index, entry)| self.normalized(self.entry_type(id, index), entry);
                let mut entries: Vec<_> = entries.into_iter().enumerate().map(entry).collect();
                if let TypeShape::List(ListType { is_set: true, .. }) = self.shape(id) {
                    // Sort integers by value, and anything else by its text.
                    entries.sort_by_cached_key(|entry| match entry.value {
                        TreeValue::Integer(number) => (number, String::new()),
                        _ => (0, entry.inline().to_string()),
                    });
                }
                TreeValue::List(entries)
            }
            TreeValue::Table(table) => self.normalized_table(id, *table).into(),
            value => value,
        };
        TreeNode { value, is_secret, ..node }
    }

    /// Normalizes a table, and drops the keys that are serialized but never read.
    fn normalized_table(&self, id: TypeIndex, table: Table) -> Table {
        let section = self.section(id, &[&table]);
        let mut normalized = Table::with_capacity_and_hasher(table.len(), Default::default());
        for (key, node) in table {
            // A field may be written under one key and read from another. An empty `written_key`
            // means that it is unknown, so it must not match a map's empty key.
            let field = section.fields.iter().find(|it| !key.is_empty() && it.written_key == key);
            let key = field.map_or(key, |field| field.keys[0].to_owned());
            if section.field(&key).is_some() || !section.unread_keys.contains(&&*key) {
                let node = self.normalized(section.type_under(&key), node);
                normalized.insert(key, node);
            }
        }
        if let TypeShape::Map { is_ordered: false, .. } = self.shape(id) {
            normalized.sort_unstable_keys();
        }
        normalized
    }
}
