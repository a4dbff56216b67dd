//! Formats a [`TreeNode`] as TOML on one line, such as `{ width = "1 in", tags = ["a"] }`.

use std::fmt::{self, Display};

use toml_writer::{TomlStringBuilder, TomlWrite};

use super::{TreeNode, TreeValue};
use crate::path::toml_key;

impl TreeNode {
    /// Formats the value for a file. Secrets are included, and a null becomes the string `"none"`.
    pub fn inline(&self) -> impl Display {
        InlineToml { node: self, hides_secrets: false }
    }

    /// Formats the value for a person to read. A secret becomes `(secret)`, and a null `none`.
    pub fn redacted(&self) -> impl Display {
        InlineToml { node: self, hides_secrets: true }
    }
}

/// The `Display` behind [`TreeNode::inline`] and [`TreeNode::redacted`].
#[derive(Clone, Copy)]
struct InlineToml<'a> {
    node: &'a TreeNode,
    hides_secrets: bool,
}

impl Display for InlineToml<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let separator = |position: usize| if position == 0 { "" } else { ", " };
        match &self.node.value {
            _ if self.node.is_secret && self.hides_secrets => f.write_str("(secret)"),
            TreeValue::Null if self.hides_secrets => f.write_str("none"),
            TreeValue::Null => f.value("none"),
            TreeValue::Bool(flag) => flag.fmt(f),
            TreeValue::Integer(number) => number.fmt(f),
            TreeValue::Unsigned(number) => number.fmt(f),
            TreeValue::Float(number) if number.is_nan() => f.write_str("nan"),
            TreeValue::Float(number) => write!(f, "{number:?}"),
            TreeValue::String(text) => f.value(TomlStringBuilder::new(text).as_basic()),
            TreeValue::Datetime(text) => f.write_str(text),
            TreeValue::Unserializable(reason) => write!(f, "({reason})"),
            TreeValue::ListEntry(_, node) => Self { node, ..*self }.fmt(f),
            TreeValue::List(entries) => {
                f.write_str("[")?;
                for (position, node) in entries.iter().enumerate() {
                    write!(f, "{}{}", separator(position), Self { node, ..*self })?;
                }
                f.write_str("]")
            }
            TreeValue::Table(table) if table.is_empty() => f.write_str("{}"),
            TreeValue::Table(table) => {
                f.write_str("{ ")?;
                for (position, (key, node)) in table.iter().enumerate() {
                    let value = Self { node, ..*self };
                    write!(f, "{}{} = {value}", separator(position), toml_key(key))?;
                }
                f.write_str(" }")
            }
        }
    }
}
