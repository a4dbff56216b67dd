//! Writes a value as TOML, on one line.

use std::fmt::{self, Display};

use toml_writer::{TomlStringBuilder, TomlWrite};

use super::{Node, Value};
use crate::path::toml_key;

impl Node {
    /// The value as a file has it.
    pub fn inline(&self) -> impl Display {
        Inline { node: self, hides_secrets: false }
    }

    /// The value for a person to read, with a placeholder for each secret.
    pub fn shown(&self) -> impl Display {
        Inline { node: self, hides_secrets: true }
    }
}

#[derive(Clone, Copy)]
struct Inline<'a> {
    node: &'a Node,
    hides_secrets: bool,
}

impl Display for Inline<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let separator = |position: usize| if position == 0 { "" } else { ", " };
        match &self.node.value {
            _ if self.node.is_secret && self.hides_secrets => f.write_str("(secret)"),
            Value::Null if self.hides_secrets => f.write_str("none"),
            Value::Null => f.value("none"),
            Value::Bool(flag) => flag.fmt(f),
            Value::Integer(number) => number.fmt(f),
            Value::Unsigned(number) => number.fmt(f),
            Value::Float(number) if number.is_nan() => f.write_str("nan"),
            Value::Float(number) => write!(f, "{number:?}"),
            Value::String(text) => f.value(TomlStringBuilder::new(text).as_basic()),
            Value::Datetime(text) => f.write_str(text),
            Value::Unwritable(reason) => write!(f, "({reason})"),
            Value::ListEntry(_, node) => Self { node, ..*self }.fmt(f),
            Value::List(entries) => {
                f.write_str("[")?;
                for (position, node) in entries.iter().enumerate() {
                    write!(f, "{}{}", separator(position), Self { node, ..*self })?;
                }
                f.write_str("]")
            }
            Value::Table(table) if table.is_empty() => f.write_str("{}"),
            Value::Table(table) => {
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
