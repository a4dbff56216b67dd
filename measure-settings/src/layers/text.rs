//! Parses the text of a variable or an override according to the type of its setting.
//!
//! `007` is a string for a `String` field and a number for a `u8`. Text that does not parse is kept
//! as a string, so it becomes a fault only if no later layer replaces it.

use measure_core::__private::settings::{has_decimal_comma, parse_bool, parse_number};
use measure_core::__private::wire::form::Tagging;
use measure_core::Error;

use crate::schema::{Enum, ScalarType, Schema, SchemaVariant, TypeIndex, TypeShape};
use crate::tree::{Table, TreeNode, TreeValue, parse_value};

/// Parses a list or a table in TOML's inline syntax.
fn container(text: &str) -> Option<TreeNode> {
    parse_value(text).filter(TreeNode::is_container)
}

impl Schema {
    /// Parses `text` as a value of the type `id`. Fails only if a list of quantities cannot be
    /// split into entries.
    ///
    /// `was_text` is whether the setting's current value is a string. For some opaque types that is
    /// the only hint of what they read.
    pub(super) fn read_text(
        &self,
        id: TypeIndex,
        text: &str,
        was_text: bool,
    ) -> Result<TreeNode, Error> {
        let may_be_none = self.inside_option(id).or(self.is_section(id).then_some(id));
        if may_be_none.is_some_and(|inner| self.is_none_text(inner, &TreeNode::string(text))) {
            return Ok(TreeNode::string(text));
        }
        let value = match self.shape(id) {
            TypeShape::Scalar(scalar) => self.read_scalar(id, *scalar, text),
            TypeShape::List(_) | TypeShape::Tuple(_) => Some(self.read_list(id, text)?),
            TypeShape::Struct(_) | TypeShape::Map { .. } | TypeShape::Unit => container(text),
            TypeShape::Enum(it) => self.read_variant(id, it, text),
            TypeShape::Tag(enum_type) => match self.shape(*enum_type) {
                TypeShape::Enum(it) => {
                    variant_called(it, text).map(|variant| TreeNode::string(variant.keys[0]))
                }
                _ => None,
            },
            TypeShape::Opaque(_) => {
                parse_value(text).filter(|guess| match self.try_load(id, guess) {
                    Some(outcome) => outcome.is_ok() || guess.is_container(),
                    None => !was_text,
                })
            }
            _ => None,
        };
        Ok(value.unwrap_or_else(|| TreeNode::string(text)))
    }

    /// Parses a `bool` or a number as `set_by_name` would, or else a number as TOML does: `0x1F`,
    /// `1_000`. Returns `None` if the text is to stay a string.
    fn read_scalar(&self, id: TypeIndex, scalar: ScalarType, text: &str) -> Option<TreeNode> {
        let info = self.infos(id).last();
        let by_name = match scalar {
            ScalarType::Text => return None,
            ScalarType::Bool => return parse_bool(text).map(|flag| TreeValue::Bool(flag).into()),
            ScalarType::Integer => parse_number(text, info).map(TreeValue::Integer),
            ScalarType::Float => parse_number(text, info).map(TreeValue::Float),
        };
        let is_number = |node: &TreeNode| match node.value {
            TreeValue::Integer(_) | TreeValue::Unsigned(_) => true,
            TreeValue::Float(_) => !info.is_some_and(has_decimal_comma),
            _ => false,
        };
        by_name.map(TreeNode::from).or_else(|| parse_value(text).filter(is_number))
    }

    /// Parses `a,b`, or a list in TOML's syntax.
    fn read_list(&self, id: TypeIndex, text: &str) -> Result<TreeNode, Error> {
        if let Some(list) = container(text) {
            return Ok(list);
        }
        let (first, text) = (self.entry_type(id, 0), text.trim());
        let len = if let TypeShape::List(list) = self.shape(id) { list.len } else { None };
        let entries = match (self.shape(id), self.shape(first)) {
            _ if text.is_empty() => Vec::new(),
            (TypeShape::List(_), TypeShape::Quantity(quantity)) => quantity.split(text, len)?,
            (TypeShape::List(_), TypeShape::Scalar(ScalarType::Integer | ScalarType::Float))
                if text.contains(';') || self.infos(first).any(has_decimal_comma) =>
            {
                text.split(';').collect()
            }
            // Entries that are lists or tables have commas of their own, so they need TOML's
            // syntax.
            (
                _,
                TypeShape::List(_)
                | TypeShape::Tuple(_)
                | TypeShape::Struct(_)
                | TypeShape::Map { .. },
            ) => {
                return Ok(TreeNode::string(text));
            }
            _ => text.split(',').collect(),
        };
        let entry = |(index, text): (usize, &str)| {
            self.read_text(self.entry_type(id, index), text.trim(), false)
        };
        let entries: Result<_, _> = entries.into_iter().enumerate().map(entry).collect();
        Ok(TreeValue::List(entries?).into())
    }

    /// Parses the name of a variant, a table, or the value of an untagged variant.
    fn read_variant(&self, id: TypeIndex, enum_type: &Enum, text: &str) -> Option<TreeNode> {
        if let Some(variant) = variant_called(enum_type, text) {
            return Some(self.with_no_fields(enum_type, variant));
        }
        let is_this_enum =
            |variant: &&SchemaVariant| self.definition(variant.content.ty) == self.definition(id);
        let as_content =
            enum_type.untagged().filter(|variant| !is_this_enum(variant)).find_map(|variant| {
                let value = self.read_text(variant.content.ty, text, false).ok()?;
                self.matches_type(variant.content.ty, &value).then_some(value)
            });
        let as_tag = || Some(table([(enum_type.tag.as_ref()?.keys[0], TreeNode::string(text))]));
        container(text).or(as_content).or_else(as_tag)
    }

    /// Makes a value that chooses `variant`, and leaves the variant's fields to other assignments
    /// or layers.
    fn with_no_fields(&self, enum_type: &Enum, variant: &SchemaVariant) -> TreeNode {
        let (name, has_fields) = (variant.keys[0], self.is_section(variant.content.ty));
        match enum_type.tagging {
            Tagging::Adjacent(tag, content) if has_fields => {
                table([(tag, TreeNode::string(name)), (content, table([]))])
            }
            Tagging::Internal(tag) | Tagging::Adjacent(tag, _) => {
                table([(tag, TreeNode::string(name))])
            }
            _ if has_fields => table([(name, table([]))]),
            _ => TreeNode::string(name),
        }
    }
}

fn table<const N: usize>(pairs: [(&str, TreeNode); N]) -> TreeNode {
    TreeValue::from(Table::from_iter(pairs.map(|(key, node)| (key.to_owned(), node)))).into()
}

/// The variant that has `name` as its name in a file, or else in the Rust source.
fn variant_called<'s>(enum_type: &'s Enum, name: &str) -> Option<&'s SchemaVariant> {
    enum_type
        .named(name.trim())
        .or_else(|| enum_type.tagged().find(|variant| variant.name == name.trim()))
}
