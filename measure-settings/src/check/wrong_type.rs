//! Words the faults for a value of the wrong TOML type, such as a table where a list is needed.
//!
//! serde's message for those names Rust types ("expected struct variant") or says nothing of how
//! to write the right one. The schema knows enough to show that.

use measure_core::__private::settings::LoadError;
use measure_core::ErrorKind;

use super::Checker;
use crate::path::{KeyPath, toml_key};
use crate::schema::{Enum, Opaque, ScalarType, TypeIndex, TypeShape};
use crate::tree::{NodeDeserializer, TreeNode, TreeValue};

impl Checker<'_> {
    /// A message to replace `error`, if the type `id` has refused `node` for its TOML type.
    pub(super) fn wrong_type_message(
        &self,
        id: TypeIndex,
        node: &TreeNode,
        path: &KeyPath,
        error: &LoadError,
    ) -> Option<String> {
        if error.error.kind() != ErrorKind::Syntax || node.is_null() {
            return None;
        }
        let expected = self.expected_instead_of(id, node, path)?;
        Some(match self.schema.holds_secret(id) && !node.is_container() {
            true => format!("expected {expected} (the value may be secret, so it is not shown)"),
            false => NodeDeserializer(node).wrong_type(&expected).to_string(),
        })
    }

    /// Describes what to write in place of `node`. Returns `None` if the type `id` can read a value
    /// of that TOML type, or if serde's message is clear enough.
    fn expected_instead_of(
        &self,
        id: TypeIndex,
        node: &TreeNode,
        path: &KeyPath,
    ) -> Option<String> {
        let schema = self.schema;
        let table_with_tag = |tag| format!("a table such as `{{ {} = \"…\" }}`", toml_key(tag));
        let expected = match (schema.shape(id), &node.value) {
            (TypeShape::Scalar(ScalarType::Text), TreeValue::String(_)) => return None,
            (TypeShape::Scalar(ScalarType::Text), _) => "text in quotes".to_owned(),
            (TypeShape::Quantity(_), TreeValue::Bool(_) | TreeValue::Datetime(_)) => {
                format!("a quantity in quotes, such as {}", schema.placeholder(id))
            }
            (TypeShape::List(_), TreeValue::List(_)) => return None,
            (TypeShape::List(list), _) if self.is_struct(list.entries) => {
                format!("a list of tables, each under a `[[{}]]` header", path.header())
            }
            (TypeShape::Struct(_), TreeValue::List(_)) if !path.0.is_empty() => {
                format!("one table, under a `[{}]` header", path.header())
            }
            _ if node.is_container() => return None,
            (TypeShape::Struct(_), _) => {
                let keys = schema.section(id, &[]).main_keys();
                let or_none = if schema.is_optional(id) { ", or \"none\"" } else { "" };
                format!("a table such as `{{ {} = … }}`{or_none}", toml_key(keys.first()?))
            }
            (TypeShape::Opaque(Opaque::Tagged(tag)), _) => table_with_tag(tag),
            (TypeShape::Enum(it), _) if it.untagged().next().is_some() => return None,
            (TypeShape::Enum(Enum { tag: Some(tag), .. }), _) => table_with_tag(tag.keys[0]),
            // The name of a variant that has data, as in `cooling = "fan"`.
            (TypeShape::Enum(it), TreeValue::String(name)) if !schema.is_secret(id) => {
                let content = it.named(name)?.content.ty;
                let (name, data) = (toml_key(name), schema.placeholder(content));
                format!("this variant's data too, as in `{{ {name} = {data} }}`")
            }
            _ => return None,
        };
        Some(expected)
    }

    fn is_struct(&self, id: TypeIndex) -> bool {
        matches!(self.schema.shape(id), TypeShape::Struct(_))
    }
}
