//! A tree of values like `toml::Value`, in which each value records where it came from.
//!
//! A tree holds one layer, several merged layers, or a serialized Rust value. [`parse_document`]
//! builds one from TOML and [`NodeSerializer`] from anything that is `Serialize`.
//! [`NodeDeserializer`] passes one to a `Deserialize`.

mod deserializer;
mod inline;
mod key;
mod parse;
mod serializer;

pub use deserializer::NodeDeserializer;
pub use parse::{parse_document, parse_value};
pub use serializer::{NodeSerializer, NoneIs};

use std::ops::Range;

use indexmap::IndexMap;
use measure_core::__private::settings::QuantityInfo;
use measure_core::AnyQuantity;

/// How deeply tables and lists may be nested. The functions that traverse a tree are recursive, so
/// this limit keeps them from overflowing the stack.
pub const MAX_DEPTH: usize = 256;

/// The message for input that is nested too deeply.
const TOO_DEEP: &str = "there are too many tables or lists inside one another";

/// The keys and values of a table, in the order of the file.
pub type Table = IndexMap<String, TreeNode, foldhash::fast::RandomState>;

/// A value in a tree, with the location that it came from.
#[derive(Clone)]
pub struct TreeNode {
    pub value: TreeValue,
    pub location: SourceSpan,
    /// Whether the value was serialized from a `secret` field. Parsed values never have this set.
    pub is_secret: bool,
}

/// The content of a [`TreeNode`]: TOML's types, and a few that TOML lacks.
#[derive(Clone)]
pub enum TreeValue {
    /// No value: a `None`, a `()` or a JSON null.
    Null,
    Bool(bool),
    Integer(i128),
    /// An integer above `i128::MAX`.
    Unsigned(u128),
    Float(f64),
    String(String),
    /// A TOML date or time, as text.
    Datetime(String),
    List(Vec<TreeNode>),
    Table(Box<Table>),
    /// An index and a new value for that one entry of a list, as the override `zones[2]=…` gives
    /// them. Merging puts the value into the list, so a merged tree never has this variant.
    ListEntry(usize, Box<TreeNode>),
    /// A value whose `Serialize` failed, with the error's message.
    Unserializable(String),
}

/// Identifies one source of values: a file, a variable, an override or a serialized value.
///
/// It is an index into [`Sources`](crate::report::Sources). Later sources have higher ids, so
/// comparing two ids tells which source takes priority.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct SourceId(pub u32);

impl SourceId {
    /// The source of the type's defaults, and of any value that the program has made.
    pub const DEFAULT: Self = Self(0);
}

/// The location of a value: its source, and its position there if the source is TOML text. For any
/// other source the spans are empty.
#[derive(Clone, Copy, Default, PartialEq)]
pub struct SourceSpan {
    pub source: SourceId,
    /// The span of the value's key. It is empty for an entry of a list.
    pub key: Span,
    /// The span of the value. For a table that is not inline, it starts at the table's header, or
    /// at its key if it has no header.
    pub value: Span,
}

impl From<SourceId> for SourceSpan {
    fn from(source: SourceId) -> Self {
        Self { source, ..Self::default() }
    }
}

/// A range of bytes in a text. `u32` is enough, since a text is limited to 16 MiB.
#[derive(Clone, Copy, Default, PartialEq)]
pub struct Span(u32, u32);

impl Span {
    pub fn range(self) -> Range<usize> {
        self.0 as usize..self.1 as usize
    }
}

impl From<Range<usize>> for Span {
    fn from(range: Range<usize>) -> Self {
        Self(range.start as u32, range.end as u32)
    }
}

impl From<TreeValue> for TreeNode {
    fn from(value: TreeValue) -> Self {
        Self::new(value, SourceSpan::default())
    }
}

impl From<Table> for TreeValue {
    fn from(table: Table) -> Self {
        Self::Table(Box::new(table))
    }
}

impl TreeNode {
    pub fn new(value: TreeValue, location: SourceSpan) -> Self {
        Self { value, location, is_secret: false }
    }

    /// Makes a string node that has the default source.
    pub fn string(text: &str) -> Self {
        TreeValue::String(text.to_owned()).into()
    }

    pub fn as_table(&self) -> Option<&Table> {
        if let TreeValue::Table(table) = &self.value { Some(table) } else { None }
    }

    pub fn into_table(self) -> Option<Table> {
        if let TreeValue::Table(table) = self.value { Some(*table) } else { None }
    }

    pub fn as_list(&self) -> Option<&[TreeNode]> {
        if let TreeValue::List(entries) = &self.value { Some(entries) } else { None }
    }

    pub fn as_str(&self) -> Option<&str> {
        if let TreeValue::String(text) = &self.value { Some(text) } else { None }
    }

    /// Reads this text or number as a quantity, as the field that `info` describes would read it.
    pub fn as_quantity(&self, info: &QuantityInfo) -> Option<AnyQuantity> {
        match &self.value {
            TreeValue::String(text) => info.parse(text),
            TreeValue::Integer(number) => info.of_number(*number as f64),
            TreeValue::Float(number) => info.of_number(*number),
            _ => None,
        }
    }

    pub fn is_null(&self) -> bool {
        matches!(self.value, TreeValue::Null)
    }

    /// Whether the value is a table, a list or a [`TreeValue::ListEntry`].
    pub fn is_container(&self) -> bool {
        matches!(self.value, TreeValue::Table(_) | TreeValue::List(_) | TreeValue::ListEntry(..))
    }

    pub fn is_empty_container(&self) -> bool {
        self.is_container() && self.children().next().is_none()
    }

    /// The values directly inside a table or a list.
    pub fn children(&self) -> impl Iterator<Item = &TreeNode> {
        let in_table = self.as_table().into_iter().flat_map(Table::values);
        in_table.chain(self.as_list().unwrap_or_default())
    }

    /// Whether this value, or any inside it, was serialized from a `secret` field and is not null.
    pub fn holds_secret(&self) -> bool {
        self.is_secret && !self.is_null() || self.children().any(TreeNode::holds_secret)
    }

    /// The location of whichever value, of this node and its descendants, has the latest source. Of
    /// several values from that source, the first is chosen.
    pub fn latest_location(&self) -> SourceSpan {
        let later =
            |old: SourceSpan, new: SourceSpan| if new.source > old.source { new } else { old };
        self.children().map(TreeNode::latest_location).fold(self.location, later)
    }

    /// Sets the source of this value and of every value inside it, and clears their spans.
    pub fn set_source(&mut self, source: SourceId) {
        self.location = source.into();
        match &mut self.value {
            TreeValue::Table(table) => table.values_mut().for_each(|node| node.set_source(source)),
            TreeValue::List(entries) => entries.iter_mut().for_each(|node| node.set_source(source)),
            TreeValue::ListEntry(_, entry) => entry.set_source(source),
            _ => {}
        }
    }
}

/// Compares the values and ignores their locations. NaN equals NaN.
impl PartialEq for TreeNode {
    fn eq(&self, other: &Self) -> bool {
        use TreeValue::*;
        match (&self.value, &other.value) {
            (Null, Null) => true,
            (Bool(a), Bool(b)) => a == b,
            (Integer(a), Integer(b)) => a == b,
            (Unsigned(a), Unsigned(b)) => a == b,
            (Float(a), Float(b)) => a == b || a.is_nan() && b.is_nan(),
            (String(a), String(b)) | (Datetime(a), Datetime(b)) => a == b,
            (Unserializable(a), Unserializable(b)) => a == b,
            (List(a), List(b)) => a == b,
            (Table(a), Table(b)) => a == b,
            _ => false,
        }
    }
}

/// The struct name and the field name under which the toml crate passes a date through serde.
const DATETIME: (&str, &str) = ("$__toml_private_Datetime", "$__toml_private_datetime");
