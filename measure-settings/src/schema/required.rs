//! Finds out which fields are required, and what to write for one that is missing.
//!
//! For a struct with serde's own derive, deserialization reveals only the first missing field. So
//! that field is given a sample value and the struct is deserialized again, until none is missing.
//! This is done only for a report or a template.

use super::{ListType, ScalarType, Schema, SchemaField, TypeIndex, TypeShape};
use crate::tree::{NodeDeserializer, Table, TreeNode, TreeValue};

impl Schema {
    /// Whether loading fails without `field`, which belongs to the struct or enum `parent`.
    pub fn is_required(&self, parent: TypeIndex, field: &SchemaField) -> bool {
        match (field.has_default, self.shape(parent)) {
            _ if self.is_optional(field.ty) && field.is_none_if_absent => false,
            (Some(has_default), _) => !has_default,
            (None, TypeShape::Struct(it)) => {
                // serde's own derive does not tell which fields have defaults, so try loading.
                let required = it.required_keys.get_or_init(|| {
                    let (keys, _) = self.smallest_table(parent);
                    keys
                });
                field.keys.iter().any(|key| required.contains(key))
            }
            (None, _) => false,
        }
    }

    /// An example of what to write after the `=` of a setting, with `…` for the value: `"… mm"`.
    pub fn placeholder(&self, id: TypeIndex) -> String {
        match self.shape(id) {
            TypeShape::Quantity(info) => {
                match info.stored_in().or(info.kind.map(|it| it.base_unit())) {
                    Some(unit) => format!("\"… {unit}\""),
                    None => "…".to_owned(),
                }
            }
            TypeShape::Scalar(ScalarType::Text) | TypeShape::Tag(_) | TypeShape::Enum(_) => {
                "\"…\"".to_owned()
            }
            TypeShape::List(_) | TypeShape::Tuple(_) => "[…]".to_owned(),
            TypeShape::Map { .. } | TypeShape::Struct(_) => "{ … }".to_owned(),
            _ => "…".to_owned(),
        }
    }

    /// Returns the required keys of the struct `id`, and a table with a sample value for each.
    fn smallest_table(&self, id: TypeIndex) -> (Vec<&'static str>, TreeNode) {
        let section = self.section(id, &[]);
        let mut keys = Vec::new();
        let mut table = Table::default();
        loop {
            let node = TreeValue::from(table.clone()).into();
            // The last route leads to the struct itself, inside any `Option` or newtype.
            let outcome = self.routes(id).last().and_then(|it| it.load(NodeDeserializer(&node)));
            let missing = outcome.and_then(Result::err).and_then(|error| error.missing_key);
            // The error may be about a key of a nested value, which adding keys here cannot mend.
            match missing.filter(|key| section.field(key).is_some() && !keys.contains(key)) {
                Some(key) => {
                    keys.push(key);
                    table.insert(key.to_owned(), self.sample(section.type_under(key)));
                }
                None => return (keys, node),
            }
        }
    }

    /// Makes a value that the type accepts, or a null if none of the candidates loads.
    fn sample(&self, id: TypeIndex) -> TreeNode {
        let loads = |node: &TreeNode| matches!(self.try_load(id, node), Some(Ok(())));
        let candidates = match self.shape(id) {
            _ if self.is_optional(id) => vec![],
            TypeShape::Scalar(ScalarType::Bool) => vec![TreeValue::Bool(false).into()],
            TypeShape::Scalar(ScalarType::Integer | ScalarType::Float) => {
                vec![TreeValue::Integer(1).into()]
            }
            TypeShape::Scalar(ScalarType::Text) => {
                // These texts suit the common types that parse a string, such as IP addresses.
                super::sample_key::SAMPLE_KEYS.map(TreeNode::string).into()
            }
            TypeShape::Quantity(it) => it
                .kind
                .iter()
                .map(|kind| TreeNode::string(&format!("1 {}", kind.base_unit())))
                .collect(),
            TypeShape::List(ListType { entries, len, .. }) => {
                let entries = (0..len.unwrap_or(0)).map(|_| self.sample(*entries));
                vec![TreeValue::List(entries.collect()).into()]
            }
            TypeShape::Struct(_) => {
                let (_, table) = self.smallest_table(id);
                vec![table]
            }
            TypeShape::Enum(it) => {
                it.tagged().map(|variant| TreeNode::string(variant.keys[0])).collect()
            }
            _ => vec![TreeValue::from(Table::default()).into()],
        };
        candidates.into_iter().find(loads).unwrap_or(TreeValue::Null.into())
    }
}
