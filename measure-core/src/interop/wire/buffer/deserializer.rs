//! The `Deserializer` impl for buffered input. Outside a dry run, it accepts just what serde's own
//! buffer does.
//!
//! In a dry run, an untagged enum only asks whether the input fits a variant. Some methods then
//! return `Err(self.stop_as_fitting())`, which answers yes without building a value.
//! [`Failure::Shape`] answers no.

use alloc::borrow::Cow;

use serde::de::{Deserializer, Visitor};

use super::access::{TaggedVariant, visit_map, visit_seq};
use super::node::BufferedScalar;
use super::{Buffered, Content, Failure, TextUse};

/// Defines `deserialize_*` methods that visit the content if it matches the pattern, and otherwise
/// fail.
macro_rules! only {
    ($($($method:ident)* => $content:pat,)*) => {$($(
        fn $method<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Failure> {
            match self.content() {
                $content => self.visit(visitor),
                _ => Err(Failure::Shape),
            }
        }
    )*)*};
}

/// A pattern that matches any integer [`BufferedScalar`].
macro_rules! integer {
    () => {
        BufferedScalar::I8(_)
            | BufferedScalar::I16(_)
            | BufferedScalar::I32(_)
            | BufferedScalar::I64(_)
            | BufferedScalar::U8(_)
            | BufferedScalar::U16(_)
            | BufferedScalar::U32(_)
            | BufferedScalar::U64(_)
    };
}

impl<'de> Buffered<'_, 'de> {
    /// Calls the method of `visitor` that matches the content.
    fn visit<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Failure> {
        // A variant that takes `"2024"` as a string wins over one that takes it as a number. No
        // other text is decided that way, so text with no digit need not be recorded.
        self.record_text_use(|| self.text()?.contains(char::is_numeric).then_some(TextUse::String));
        match self.content() {
            Content::Scalar(scalar) => scalar.visit(visitor),
            Content::Str(Cow::Borrowed(text)) => visitor.visit_borrowed_str(text),
            Content::Str(text) => visitor.visit_str(text),
            Content::Bytes(Cow::Borrowed(bytes)) => visitor.visit_borrowed_bytes(bytes),
            Content::Bytes(bytes) => visitor.visit_bytes(bytes),
            Content::Unit => visitor.visit_unit(),
            Content::None => visitor.visit_none(),
            Content::Some(inner) => visitor.visit_some(self.part(inner)),
            Content::Newtype(inner) => visitor.visit_newtype_struct(self.part(inner)),
            Content::Seq(_) => visit_seq(self, visitor),
            Content::Map(_) => visit_map(self.pairs()?, visitor),
            Content::Missing => Err(Failure::Shape),
        }
    }

    /// Whether this value has other nodes inside it.
    fn is_container(self) -> bool {
        self.node.end > self.node.id + 1
    }
}

impl<'de> Deserializer<'de> for Buffered<'_, 'de> {
    type Error = Failure;

    fn is_human_readable(&self) -> bool {
        self.is_human_readable
    }

    fn deserialize_any<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Failure> {
        // The caller may copy the value into a buffer of its own, and deserialize it from there
        // with its checks. Doing that twice at each level of a recursive type would take
        // exponential time, so a dry run stops here.
        if self.is_dry_run() && self.is_container() {
            Err(self.stop_as_fitting())
        } else {
            self.visit(visitor)
        }
    }

    only! {
        deserialize_bool => Content::Scalar(BufferedScalar::Bool(_)),
        deserialize_i8 deserialize_i16 deserialize_i32 deserialize_i64
        deserialize_u8 deserialize_u16 deserialize_u32 deserialize_u64 => Content::Scalar(integer!()),
        deserialize_f32 deserialize_f64 => Content::Scalar(integer!() | BufferedScalar::F32(_) | BufferedScalar::F64(_)),
        deserialize_char => Content::Scalar(BufferedScalar::Char(_)) | Content::Str(_),
        deserialize_str deserialize_string => Content::Str(_) | Content::Bytes(_),
        deserialize_bytes deserialize_byte_buf => Content::Str(_) | Content::Bytes(_) | Content::Seq(_),
        deserialize_seq => Content::Seq(_),
        deserialize_map => Content::Map(_),
        deserialize_identifier =>
            Content::Str(_) | Content::Bytes(_) | Content::Scalar(BufferedScalar::U8(_) | BufferedScalar::U64(_)),
    }

    fn deserialize_option<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Failure> {
        match (self.content(), self.some()) {
            (Content::Unit, _) => visitor.visit_unit(),
            (_, None) => visitor.visit_none(),
            // serde makes a flattened `Option` `None` after any error, so it always fits.
            (_, Some(inner)) if self.is_flattened => {
                visitor.visit_some(inner).map_err(|_| self.stop_as_fitting())
            }
            (_, Some(inner)) => visitor.visit_some(inner),
        }
    }

    fn deserialize_unit<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Failure> {
        // Under `flatten` or a tag, serde also accepts some maps and lists as a unit. So a dry run
        // counts them as fitting.
        match self.content() {
            Content::Unit => visitor.visit_unit(),
            Content::Map(_) | Content::Seq(_) if self.is_dry_run() => visitor.visit_unit(),
            _ => Err(Failure::Shape),
        }
    }

    fn deserialize_unit_struct<V: Visitor<'de>>(
        self,
        _: &'static str,
        visitor: V,
    ) -> Result<V::Value, Failure> {
        self.deserialize_unit(visitor)
    }

    fn deserialize_newtype_struct<V: Visitor<'de>>(
        self,
        _: &'static str,
        visitor: V,
    ) -> Result<V::Value, Failure> {
        visitor.visit_newtype_struct(self.in_newtype()?)
    }

    fn deserialize_tuple<V: Visitor<'de>>(self, _: usize, visitor: V) -> Result<V::Value, Failure> {
        visit_seq(self, visitor)
    }

    fn deserialize_tuple_struct<V: Visitor<'de>>(
        self,
        _: &'static str,
        _: usize,
        visitor: V,
    ) -> Result<V::Value, Failure> {
        visit_seq(self, visitor)
    }

    fn deserialize_struct<V: Visitor<'de>>(
        self,
        _: &'static str,
        fields: &'static [&'static str],
        visitor: V,
    ) -> Result<V::Value, Failure> {
        match self.content() {
            Content::Seq(_) => visit_seq(self, visitor),
            _ => visit_map(self.pairs_for(|key| fields.contains(&key))?, visitor),
        }
    }

    fn deserialize_enum<V: Visitor<'de>>(
        self,
        _: &'static str,
        variants: &'static [&'static str],
        visitor: V,
    ) -> Result<V::Value, Failure> {
        let (name, content) = self.split_variant(|name| variants.contains(&name))?;
        visitor.visit_enum(TaggedVariant { name, content })
    }

    fn deserialize_ignored_any<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Failure> {
        match self.content() {
            Content::Missing => Err(Failure::Shape),
            _ => visitor.visit_unit(),
        }
    }
}
