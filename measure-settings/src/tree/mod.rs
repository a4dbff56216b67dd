//! The values of a layer, or of several that are merged, each with the place that it is from.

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

/// How many tables and lists may be inside one another. Every walk of a tree is recursive.
pub const MAX_DEPTH: usize = 256;

/// The message for a tree that is deeper than that.
const TOO_DEEP: &str = "there are too many tables or lists inside one another";

/// The keys and values of a table, in the order of the file.
pub type Table = IndexMap<String, TreeNode, foldhash::fast::RandomState>;

/// A value and where it is from.
#[derive(Clone)]
pub struct TreeNode {
    pub value: TreeValue,
    pub place: SourceSpan,
    /// Whether it was serialized from a `secret` field.
    pub is_secret: bool,
}

#[derive(Clone)]
pub enum TreeValue {
    /// An `Option` that is empty.
    Null,
    Bool(bool),
    Integer(i128),
    /// An integer that is too large for the variant above.
    Unsigned(u128),
    Float(f64),
    String(String),
    /// One of TOML's dates or times, as it is written.
    Datetime(String),
    List(Vec<TreeNode>),
    Table(Box<Table>),
    /// One entry of a list, which a variable or an override sets. Merging puts it into the list.
    ListEntry(usize, Box<TreeNode>),
    /// A value that could not be serialized, with the reason.
    Unwritable(String),
}

/// The number of a file, a variable or another source of values. A later source has a higher one.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct SourceId(pub u32);

impl SourceId {
    /// The defaults of the type, and any value that the program has made.
    pub const DEFAULT: Self = Self(0);
}

/// Where a value is from. The spans are empty unless that is TOML text.
#[derive(Clone, Copy, Default, PartialEq)]
pub struct SourceSpan {
    pub source: SourceId,
    pub key: Span,
    /// For a table that is not inline, this starts at its header, or else at its key.
    pub value: Span,
}

impl From<SourceId> for SourceSpan {
    fn from(source: SourceId) -> Self {
        Self { source, ..Self::default() }
    }
}

/// A range of bytes in a text, which is never as long as 4 GiB.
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
    pub fn new(value: TreeValue, place: SourceSpan) -> Self {
        Self { value, place, is_secret: false }
    }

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

    /// The quantity that this text or number is to a field that reads as `info` says.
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

    /// Whether this value, or any inside it, was serialized from a `secret` field that is set.
    pub fn holds_secret(&self) -> bool {
        self.is_secret && !self.is_null() || self.children().any(TreeNode::holds_secret)
    }

    /// The place of the first value, in this one or inside it, that is from the latest source.
    pub fn latest_place(&self) -> SourceSpan {
        let later =
            |old: SourceSpan, new: SourceSpan| if new.source > old.source { new } else { old };
        self.children().map(TreeNode::latest_place).fold(self.place, later)
    }

    /// Says that this value, and every value inside it, is from `source`.
    pub fn set_source(&mut self, source: SourceId) {
        self.place = source.into();
        match &mut self.value {
            TreeValue::Table(table) => table.values_mut().for_each(|node| node.set_source(source)),
            TreeValue::List(entries) => entries.iter_mut().for_each(|node| node.set_source(source)),
            TreeValue::ListEntry(_, entry) => entry.set_source(source),
            _ => {}
        }
    }
}

/// Compares the values, wherever they are from. NaN equals NaN.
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
            (Unwritable(a), Unwritable(b)) => a == b,
            (List(a), List(b)) => a == b,
            (Table(a), Table(b)) => a == b,
            _ => false,
        }
    }
}

/// The struct and the field under which the toml crate passes a date through serde.
const DATETIME: (&str, &str) = ("$__toml_private_Datetime", "$__toml_private_datetime");
