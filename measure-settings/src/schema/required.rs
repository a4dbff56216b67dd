//! Finds out which fields must be given.
//!
//! serde's own derive says only which is the first that is missing. So that one is given a sample
//! value, and the struct is asked again. This is done only for a report or a template.

use super::{Field, List, Scalar, Schema, Shape, TypeIndex};
use crate::tree::{Node, NodeDeserializer, Table, Value};

impl Schema {
    /// Whether loading fails without `field`, which is a field of the type `owner`.
    pub fn is_required(&self, owner: TypeIndex, field: &Field) -> bool {
        match (field.has_default, self.shape(owner)) {
            _ if self.is_optional(field.ty) && field.is_none_if_absent => false,
            (Some(has_default), _) => !has_default,
            (None, Shape::Struct(it)) => {
                let required = it.required_keys.get_or_init(|| self.smallest_table(owner).0);
                field.keys.iter().any(|key| required.contains(key))
            }
            (None, _) => false,
        }
    }

    /// The keys that the struct `id` asks for, and a table with a sample value for each.
    fn smallest_table(&self, id: TypeIndex) -> (Vec<&'static str>, Node) {
        let (section, mut keys) = (self.section(id, &[]), Vec::new());
        let mut table = Table::default();
        loop {
            let node = Value::from(table.clone()).into();
            let error = self.routes(id).last().and_then(|it| it.load(NodeDeserializer(&node)));
            let missing = error.and_then(Result::err).and_then(|error| error.missing_key);
            match missing.filter(|key| section.field(key).is_some() && !keys.contains(key)) {
                Some(key) => {
                    keys.push(key);
                    table.insert(key.to_owned(), self.sample(section.type_under(key)));
                }
                None => return (keys, node),
            }
        }
    }

    /// A value that the type is likely to load.
    fn sample(&self, id: TypeIndex) -> Node {
        let loads = |node: &Node| matches!(self.try_load(id, node), Some(Ok(())));
        let candidates = match self.shape(id) {
            _ if self.is_optional(id) => vec![],
            Shape::Scalar(Scalar::Bool) => vec![Value::Bool(false).into()],
            Shape::Scalar(Scalar::Integer | Scalar::Float) => vec![Value::Integer(1).into()],
            Shape::Scalar(Scalar::Text) => super::sample_key::SAMPLE_KEYS.map(Node::string).into(),
            Shape::Quantity(it) => it
                .kind
                .iter()
                .map(|kind| Node::string(&format!("1 {}", kind.base_unit())))
                .collect(),
            Shape::List(List { entries, len, .. }) => {
                let entries = (0..len.unwrap_or(0)).map(|_| self.sample(*entries));
                vec![Value::List(entries.collect()).into()]
            }
            Shape::Struct(_) => vec![self.smallest_table(id).1],
            Shape::Enum(it) => it.tagged().map(|variant| Node::string(variant.keys[0])).collect(),
            _ => vec![Value::from(Table::default()).into()],
        };
        candidates.into_iter().find(loads).unwrap_or(Value::Null.into())
    }
}
