//! Reads the text of a variable or an override as the type of its setting.
//!
//! Text that is no such value stays text. That is a fault only if no later layer replaces it.

use measure_core::__private::settings::{has_decimal_comma, parse_bool, parse_number};
use measure_core::__private::wire::form::Tagging;
use measure_core::Error;

use crate::schema::{Enum, Scalar, Schema, Shape, TypeIndex, Variant};
use crate::tree::{Node, Table, Value, parse_value};

/// A list or a table in TOML's own syntax.
fn container(text: &str) -> Option<Node> {
    parse_value(text).filter(Node::is_container)
}

impl Schema {
    /// `was_text` is whether the present value is text, which is all that is known of some types.
    pub(super) fn read_text(
        &self,
        id: TypeIndex,
        text: &str,
        was_text: bool,
    ) -> Result<Node, Error> {
        let may_be_none = self.inside_option(id).or(self.is_section(id).then_some(id));
        if may_be_none.is_some_and(|inner| self.is_none_text(inner, &Node::string(text))) {
            return Ok(Node::string(text));
        }
        let value = match self.shape(id) {
            Shape::Scalar(scalar) => self.read_scalar(id, *scalar, text),
            Shape::List(_) | Shape::Tuple(_) => Some(self.read_list(id, text)?),
            Shape::Struct(_) | Shape::Map { .. } | Shape::Unit => container(text),
            Shape::Enum(it) => self.read_variant(id, it, text),
            Shape::Tag(of_enum) => match self.shape(*of_enum) {
                Shape::Enum(it) => {
                    variant_called(it, text).map(|variant| Node::string(variant.keys[0]))
                }
                _ => None,
            },
            Shape::Opaque(_) => parse_value(text).filter(|guess| match self.try_load(id, guess) {
                Some(outcome) => outcome.is_ok() || guess.is_container(),
                None => !was_text,
            }),
            _ => None,
        };
        Ok(value.unwrap_or_else(|| Node::string(text)))
    }

    /// A number is read as the field reads one by name, or else as TOML does: `0x1F`, `1_000`.
    fn read_scalar(&self, id: TypeIndex, scalar: Scalar, text: &str) -> Option<Node> {
        let info = self.infos(id).last();
        let by_name = match scalar {
            Scalar::Text => return None,
            Scalar::Bool => return parse_bool(text).map(|flag| Value::Bool(flag).into()),
            Scalar::Integer => parse_number(text, info).map(Value::Integer),
            Scalar::Float => parse_number(text, info).map(Value::Float),
        };
        let is_number = |node: &Node| match node.value {
            Value::Integer(_) | Value::Unsigned(_) => true,
            Value::Float(_) => !info.is_some_and(has_decimal_comma),
            _ => false,
        };
        by_name.map(Node::from).or_else(|| parse_value(text).filter(is_number))
    }

    /// Reads `a,b`, or a list in TOML's syntax.
    fn read_list(&self, id: TypeIndex, text: &str) -> Result<Node, Error> {
        if let Some(list) = container(text) {
            return Ok(list);
        }
        let (first, text) = (self.entry_type(id, 0), text.trim());
        let len = if let Shape::List(list) = self.shape(id) { list.len } else { None };
        let entries = match (self.shape(id), self.shape(first)) {
            _ if text.is_empty() => Vec::new(),
            (Shape::List(_), Shape::Quantity(quantity)) => quantity.split(text, len)?,
            (Shape::List(_), Shape::Scalar(Scalar::Integer | Scalar::Float))
                if text.contains(';') || self.infos(first).any(has_decimal_comma) =>
            {
                text.split(';').collect()
            }
            // Where one entry ends and the next begins would be a guess.
            (_, Shape::List(_) | Shape::Tuple(_) | Shape::Struct(_) | Shape::Map { .. }) => {
                return Ok(Node::string(text));
            }
            _ => text.split(',').collect(),
        };
        let entry = |(index, text): (usize, &str)| {
            self.read_text(self.entry_type(id, index), text.trim(), false)
        };
        let entries: Result<_, _> = entries.into_iter().enumerate().map(entry).collect();
        Ok(Value::List(entries?).into())
    }

    /// Reads the name of a variant, a table, or the value of an untagged variant.
    fn read_variant(&self, id: TypeIndex, it: &Enum, text: &str) -> Option<Node> {
        if let Some(variant) = variant_called(it, text) {
            return Some(self.with_no_fields(it, variant));
        }
        let is_this_enum =
            |variant: &&Variant| self.definition(variant.content.ty) == self.definition(id);
        let as_content = it.untagged().filter(|it| !is_this_enum(it)).find_map(|variant| {
            let value = self.read_text(variant.content.ty, text, false).ok()?;
            self.fits(variant.content.ty, &value).then_some(value)
        });
        let as_tag = || Some(table([(it.tag.as_ref()?.keys[0], Node::string(text))]));
        container(text).or(as_content).or_else(as_tag)
    }

    /// The value that chooses `variant`, and leaves its fields to other layers.
    fn with_no_fields(&self, it: &Enum, variant: &Variant) -> Node {
        let (name, has_fields) = (variant.keys[0], self.is_section(variant.content.ty));
        match it.tagging {
            Tagging::Adjacent(tag, content) if has_fields => {
                table([(tag, Node::string(name)), (content, table([]))])
            }
            Tagging::Internal(tag) | Tagging::Adjacent(tag, _) => {
                table([(tag, Node::string(name))])
            }
            _ if has_fields => table([(name, table([]))]),
            _ => Node::string(name),
        }
    }
}

fn table<const N: usize>(pairs: [(&str, Node); N]) -> Node {
    Value::from(Table::from_iter(pairs.map(|(key, node)| (key.to_owned(), node)))).into()
}

/// The variant that has this name, in a file or else in the source.
fn variant_called<'s>(it: &'s Enum, name: &str) -> Option<&'s Variant> {
    it.named(name.trim()).or_else(|| it.tagged().find(|variant| variant.name == name.trim()))
}
