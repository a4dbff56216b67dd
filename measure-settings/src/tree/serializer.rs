//! A serde `Serializer` that builds a [`TreeNode`].
//!
//! It is used for [`Loader::values`](crate::Loader::values), for defaults, and to compare or save
//! the settings.

use measure_core::__private::settings::LoadError;
use measure_core::__private::wire::SECRET;
use measure_core::ErrorKind;
use serde::ser::{self, Error as _, Serialize, Serializer};

use super::{DATETIME, MAX_DEPTH, TOO_DEEP, Table, TreeNode, TreeValue, parse_value};

/// With `arbitrary_precision`, serde_json passes a number as its text in a struct of this name.
const JSON_NUMBER: &str = "$serde_json::private::Number";

/// How a `None` is serialized when it is the value of a key.
#[derive(Clone, Copy, PartialEq)]
pub enum NoneIs {
    /// The key is kept, with [`TreeValue::Null`].
    Null,
    /// The key is left out. A table whose keys are all left out is left out too.
    Absent,
}

/// Serializes a value into a tree.
#[derive(Clone, Copy)]
pub struct NodeSerializer {
    none: NoneIs,
    depth: usize,
}

/// The result of serializing a value. `Ok(None)` means that it is left out: see [`NoneIs::Absent`].
type Serialized = Result<Option<TreeNode>, LoadError>;

impl NodeSerializer {
    pub(crate) fn new(none: NoneIs) -> Self {
        Self { none, depth: 0 }
    }

    /// Serializes `value`, or returns `None` if it is left out. A part that fails becomes
    /// [`TreeValue::Unserializable`], so that the error can be reported later with its path.
    pub(crate) fn node<T: Serialize + ?Sized>(self, value: &T) -> Option<TreeNode> {
        let unserializable =
            |error: LoadError| Some(TreeValue::Unserializable(error.to_string()).into());
        value.serialize(self).unwrap_or_else(unserializable)
    }

    /// Starts a list or a table. `name` is the name of its type, and `variant` of its enum variant.
    fn start_compound(
        self,
        name: &'static str,
        variant: Option<&'static str>,
    ) -> Result<CompoundSerializer, LoadError> {
        if self.depth > MAX_DEPTH {
            return Err(LoadError::new(ErrorKind::TooLarge, format_args!("{TOO_DEEP}")));
        }
        let inner = Self { depth: self.depth + 1, ..self };
        let (entries, table, key, has_left_out) = Default::default();
        Ok(CompoundSerializer { inner, name, variant, entries, table, key, has_left_out })
    }
}

/// Wraps a value that is not left out.
fn present(value: TreeValue) -> Serialized {
    Ok(Some(value.into()))
}

/// Wraps `content` as `{ variant = content }` if it belongs to an enum variant.
fn tagged(variant: Option<&str>, content: TreeNode) -> Serialized {
    match variant {
        Some(name) => present(Table::from_iter([(name.to_owned(), content)]).into()),
        None => Ok(Some(content)),
    }
}

/// Defines `serialize_*` methods that put their argument into one variant of [`TreeValue`].
macro_rules! scalars {
    ($($method:ident($type:ty) $variant:ident)*) => {$(
        fn $method(self, value: $type) -> Serialized {
            present(TreeValue::$variant(value.into()))
        }
    )*};
}

impl Serializer for NodeSerializer {
    type Ok = Option<TreeNode>;
    type Error = LoadError;
    type SerializeSeq = CompoundSerializer;
    type SerializeTuple = CompoundSerializer;
    type SerializeTupleStruct = CompoundSerializer;
    type SerializeTupleVariant = CompoundSerializer;
    type SerializeMap = CompoundSerializer;
    type SerializeStruct = CompoundSerializer;
    type SerializeStructVariant = CompoundSerializer;

    scalars! {
        serialize_bool(bool) Bool serialize_f64(f64) Float
        serialize_char(char) String serialize_str(&str) String
        serialize_i8(i8) Integer serialize_i16(i16) Integer serialize_i32(i32) Integer
        serialize_i64(i64) Integer serialize_i128(i128) Integer
        serialize_u8(u8) Integer serialize_u16(u16) Integer serialize_u32(u32) Integer
        serialize_u64(u64) Integer
    }

    fn serialize_u128(self, value: u128) -> Serialized {
        present(value.try_into().map_or(TreeValue::Unsigned(value), TreeValue::Integer))
    }

    /// Widens by way of the shortest decimal text, so that 0.1 is not written as
    /// 0.10000000149011612.
    fn serialize_f32(self, value: f32) -> Serialized {
        let short = value.to_string().parse().ok().filter(|short: &f64| *short as f32 == value);
        present(TreeValue::Float(short.unwrap_or(value.into())))
    }

    fn serialize_bytes(self, bytes: &[u8]) -> Serialized {
        self.collect_seq(bytes)
    }

    fn serialize_none(self) -> Serialized {
        Ok((self.none == NoneIs::Null).then(|| TreeValue::Null.into()))
    }

    fn serialize_some<T: Serialize + ?Sized>(self, value: &T) -> Serialized {
        value.serialize(self)
    }

    fn serialize_unit(self) -> Serialized {
        present(TreeValue::Null)
    }

    fn serialize_unit_struct(self, _: &'static str) -> Serialized {
        present(Table::default().into())
    }

    fn serialize_unit_variant(self, _: &'static str, _: u32, variant: &'static str) -> Serialized {
        self.serialize_str(variant)
    }

    fn serialize_newtype_struct<T: Serialize + ?Sized>(
        self,
        name: &'static str,
        value: &T,
    ) -> Serialized {
        match name {
            SECRET => Ok(self.node(value).map(|node| TreeNode { is_secret: true, ..node })),
            _ => value.serialize(self),
        }
    }

    fn serialize_newtype_variant<T: Serialize + ?Sized>(
        self,
        name: &'static str,
        _: u32,
        variant: &'static str,
        value: &T,
    ) -> Serialized {
        let content = self.start_compound(name, None)?.inner.node(value);
        tagged(Some(variant), content.unwrap_or(TreeValue::Null.into()))
    }

    fn serialize_seq(self, _: Option<usize>) -> Result<CompoundSerializer, LoadError> {
        self.start_compound("", None)
    }

    fn serialize_tuple(self, _: usize) -> Result<CompoundSerializer, LoadError> {
        self.start_compound("", None)
    }

    fn serialize_tuple_struct(
        self,
        name: &'static str,
        _: usize,
    ) -> Result<CompoundSerializer, LoadError> {
        self.start_compound(name, None)
    }

    fn serialize_tuple_variant(
        self,
        name: &'static str,
        _: u32,
        variant: &'static str,
        _: usize,
    ) -> Result<CompoundSerializer, LoadError> {
        self.start_compound(name, Some(variant))
    }

    fn serialize_map(self, _: Option<usize>) -> Result<CompoundSerializer, LoadError> {
        self.start_compound("", None)
    }

    fn serialize_struct(
        self,
        name: &'static str,
        _: usize,
    ) -> Result<CompoundSerializer, LoadError> {
        self.start_compound(name, None)
    }

    fn serialize_struct_variant(
        self,
        name: &'static str,
        _: u32,
        variant: &'static str,
        _: usize,
    ) -> Result<CompoundSerializer, LoadError> {
        self.start_compound(name, Some(variant))
    }
}

/// Collects the entries of a list or a table that is being serialized.
pub struct CompoundSerializer {
    /// The serializer for the entries, which is one level deeper.
    inner: NodeSerializer,
    /// The name of the struct or enum, or `""` for a sequence, a tuple or a map.
    name: &'static str,
    /// The enum variant that the list or table is the content of, if any.
    variant: Option<&'static str>,
    /// The entries so far, if a list is being serialized.
    entries: Vec<TreeNode>,
    /// The entries so far, if a struct or a map is being serialized.
    table: Table,
    /// The key of a map's entry whose value comes next.
    key: String,
    /// Whether a key has been left out because its value was `None`.
    has_left_out: bool,
}

impl CompoundSerializer {
    fn insert<T: Serialize + ?Sized>(&mut self, key: String, value: &T) -> Result<(), LoadError> {
        match self.inner.node(value) {
            Some(node) => _ = self.table.insert(key, node),
            None => self.has_left_out = true,
        }
        Ok(())
    }

    /// Finishes a struct or a map. The private structs in which toml passes a date and serde_json a
    /// number are turned back into that date or number.
    fn end_table(self) -> Serialized {
        let only_text = self.table.first().and_then(|(_, node)| node.as_str());
        match only_text {
            Some(text) if [DATETIME.0, JSON_NUMBER].contains(&self.name) => parse_value(text)
                .map(Some)
                .ok_or_else(|| LoadError::custom("this number is too large")),
            _ if self.table.is_empty() && self.has_left_out && self.variant.is_none() => Ok(None),
            _ => tagged(self.variant, TreeValue::from(self.table).into()),
        }
    }
}

macro_rules! lists {
    ($($trait:ident $method:ident)*) => {$(
        impl ser::$trait for CompoundSerializer {
            type Ok = Option<TreeNode>;
            type Error = LoadError;

            fn $method<T: Serialize + ?Sized>(&mut self, entry: &T) -> Result<(), LoadError> {
                // A `None` in a list is kept, since leaving it out would shift the later entries.
                let inner = NodeSerializer { none: NoneIs::Null, ..self.inner };
                self.entries.extend(inner.node(entry));
                Ok(())
            }

            fn end(self) -> Serialized {
                tagged(self.variant, TreeValue::List(self.entries).into())
            }
        }
    )*};
}

lists! {
    SerializeSeq serialize_element SerializeTuple serialize_element
    SerializeTupleStruct serialize_field SerializeTupleVariant serialize_field
}

macro_rules! structs {
    ($($trait:ident)*) => {$(
        impl ser::$trait for CompoundSerializer {
            type Ok = Option<TreeNode>;
            type Error = LoadError;

            fn serialize_field<T: Serialize + ?Sized>(
                &mut self,
                key: &'static str,
                value: &T,
            ) -> Result<(), LoadError> {
                self.insert(key.to_owned(), value)
            }

            fn end(self) -> Serialized {
                self.end_table()
            }
        }
    )*};
}

structs!(SerializeStruct SerializeStructVariant);

impl ser::SerializeMap for CompoundSerializer {
    type Ok = Option<TreeNode>;
    type Error = LoadError;

    fn serialize_key<T: Serialize + ?Sized>(&mut self, key: &T) -> Result<(), LoadError> {
        let key = key.serialize(self.inner)?.filter(|key| !key.is_container() && !key.is_null());
        let key = key.ok_or_else(|| LoadError::custom("a key must be text or a number"))?;
        self.key = key.as_str().map_or_else(|| key.inline().to_string(), str::to_owned);
        Ok(())
    }

    fn serialize_value<T: Serialize + ?Sized>(&mut self, value: &T) -> Result<(), LoadError> {
        let key = std::mem::take(&mut self.key);
        self.insert(key, value)
    }

    fn end(self) -> Serialized {
        self.end_table()
    }
}
