//! The tree that holds buffered input, and the visitor that builds it from any self-describing
//! format.

use alloc::borrow::Cow;
use alloc::boxed::Box;
use alloc::string::String;
use alloc::vec::Vec;
use core::any::TypeId;
use core::cell::RefCell;
use core::fmt;

use serde::de::{Deserialize, Deserializer, MapAccess, SeqAccess, Visitor};

use super::text_uses::CachedFit;

/// One node of the buffered input. `'a` is the lifetime of the strings and bytes that it borrows
/// from the input.
pub struct BufferedValue<'a> {
    pub(super) content: Content<'a>,
    /// The node's id. Nodes are numbered in the order in which they start in the input.
    pub(super) id: usize,
    /// One more than the last id inside this node, so `id..end` covers the node and all that it
    /// holds.
    pub(super) end: usize,
    /// For each untagged enum that has tried this value, the dry run's result for each of its
    /// variants.
    pub(super) cached_fits: RefCell<Vec<(TypeId, Vec<CachedFit>)>>,
}

/// The data of a node, in serde's data model.
pub enum Content<'a> {
    Scalar(BufferedScalar),
    Str(Cow<'a, str>),
    Bytes(Cow<'a, [u8]>),
    Unit,
    None,
    Some(Box<BufferedValue<'a>>),
    Newtype(Box<BufferedValue<'a>>),
    Seq(Vec<BufferedValue<'a>>),
    Map(Vec<(BufferedValue<'a>, BufferedValue<'a>)>),
    /// The placeholder that a field gets when its key is not in the input.
    Missing,
}

/// Defines [`BufferedScalar`], and the macro `visit_scalars!` for the visitor's methods that build
/// one.
macro_rules! scalars {
    ($($variant:ident($type:ty) $visit:ident,)*) => {
        /// A number, a `bool` or a `char`, in the type that the format gave it.
        #[derive(Clone, Copy)]
        pub enum BufferedScalar {
            $($variant($type),)*
        }

        impl BufferedScalar {
            pub(super) fn visit<'de, V: Visitor<'de>, E: serde::de::Error>(
                self,
                visitor: V,
            ) -> Result<V::Value, E> {
                match self {
                    $(Self::$variant(value) => visitor.$visit(value),)*
                }
            }
        }

        macro_rules! visit_scalars {
            () => {$(
                fn $visit<E>(self, value: $type) -> Result<Content<'de>, E> {
                    Ok(Content::Scalar(BufferedScalar::$variant(value)))
                }
            )*};
        }
    };
}

scalars! {
    Bool(bool) visit_bool, Char(char) visit_char, F32(f32) visit_f32, F64(f64) visit_f64,
    I8(i8) visit_i8, I16(i16) visit_i16, I32(i32) visit_i32, I64(i64) visit_i64,
    U8(u8) visit_u8, U16(u16) visit_u16, U32(u32) visit_u32, U64(u64) visit_u64,
}

impl<'a> BufferedValue<'a> {
    pub(super) fn new(content: Content<'a>) -> Self {
        Self { content, id: 0, end: 0, cached_fits: RefCell::default() }
    }

    /// Buffers whatever value `from` holds.
    pub(crate) fn read<D: Deserializer<'a>>(from: D) -> Result<Self, D::Error> {
        /// RON gives serde's own buffer more detail than it gives any other visitor, such as the
        /// name of a variant. This untagged enum passes the input through serde's buffer first, so
        /// that we see just what serde's derive would see.
        #[derive(serde::Deserialize)]
        #[serde(untagged)]
        enum ThroughSerde<'a> {
            Only(#[serde(borrow)] Unnumbered<'a>),
        }

        let ThroughSerde::Only(Unnumbered(mut root)) = ThroughSerde::deserialize(from)?;
        root.number_from(0);
        Ok(root)
    }

    /// Gives ids to this node and the nodes inside it, starting at `id`. Returns the next free id.
    fn number_from(&mut self, id: usize) -> usize {
        let next = id + 1;
        self.id = id;
        self.end = match &mut self.content {
            Content::Some(inner) | Content::Newtype(inner) => inner.number_from(next),
            Content::Seq(entries) => entries.iter_mut().fold(next, |id, node| node.number_from(id)),
            Content::Map(pairs) => pairs
                .iter_mut()
                .fold(next, |id, (key, value)| value.number_from(key.number_from(id))),
            _ => next,
        };
        self.end
    }

    /// Copies whatever the value borrows from the input.
    pub(crate) fn into_owned(self) -> BufferedValue<'static> {
        let content = match self.content {
            Content::Scalar(scalar) => Content::Scalar(scalar),
            Content::Str(text) => Content::Str(text.into_owned().into()),
            Content::Bytes(bytes) => Content::Bytes(bytes.into_owned().into()),
            Content::Unit => Content::Unit,
            Content::None => Content::None,
            Content::Some(inner) => Content::Some(inner.into_owned().into()),
            Content::Newtype(inner) => Content::Newtype(inner.into_owned().into()),
            Content::Seq(all) => Content::Seq(all.into_iter().map(Self::into_owned).collect()),
            Content::Map(pairs) => Content::Map(
                pairs
                    .into_iter()
                    .map(|(key, value)| (key.into_owned(), value.into_owned()))
                    .collect(),
            ),
            Content::Missing => Content::Missing,
        };
        BufferedValue { id: self.id, end: self.end, ..BufferedValue::new(content) }
    }
}

/// A deserialized node that has no ids yet.
struct Unnumbered<'a>(BufferedValue<'a>);

impl<'de: 'a, 'a> Deserialize<'de> for Unnumbered<'a> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer
            .deserialize_any(BufferingVisitor)
            .map(|content| Self(BufferedValue::new(content)))
    }
}

struct BufferingVisitor;

impl<'de> Visitor<'de> for BufferingVisitor {
    type Value = Content<'de>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("any value")
    }

    visit_scalars!();

    fn visit_borrowed_str<E>(self, text: &'de str) -> Result<Content<'de>, E> {
        Ok(Content::Str(text.into()))
    }

    fn visit_str<E>(self, text: &str) -> Result<Content<'de>, E> {
        Ok(Content::Str(String::from(text).into()))
    }

    fn visit_borrowed_bytes<E>(self, bytes: &'de [u8]) -> Result<Content<'de>, E> {
        Ok(Content::Bytes(bytes.into()))
    }

    fn visit_bytes<E>(self, bytes: &[u8]) -> Result<Content<'de>, E> {
        Ok(Content::Bytes(bytes.to_vec().into()))
    }

    fn visit_unit<E>(self) -> Result<Content<'de>, E> {
        Ok(Content::Unit)
    }

    fn visit_none<E>(self) -> Result<Content<'de>, E> {
        Ok(Content::None)
    }

    fn visit_some<D: Deserializer<'de>>(self, inner: D) -> Result<Content<'de>, D::Error> {
        Ok(Content::Some(Unnumbered::deserialize(inner)?.0.into()))
    }

    fn visit_newtype_struct<D: Deserializer<'de>>(
        self,
        inner: D,
    ) -> Result<Content<'de>, D::Error> {
        Ok(Content::Newtype(Unnumbered::deserialize(inner)?.0.into()))
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut seq: A) -> Result<Content<'de>, A::Error> {
        // The hint can be trusted, since it comes from serde's buffer and not from the input.
        let mut entries = Vec::with_capacity(seq.size_hint().unwrap_or(0));
        while let Some(Unnumbered(entry)) = seq.next_element()? {
            entries.push(entry);
        }
        Ok(Content::Seq(entries))
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<Content<'de>, A::Error> {
        let mut pairs = Vec::with_capacity(map.size_hint().unwrap_or(0));
        while let Some((Unnumbered(key), Unnumbered(value))) = map.next_entry()? {
            pairs.push((key, value));
        }
        Ok(Content::Map(pairs))
    }
}
