//! Supplies a key to a struct or a map that a [`TypeProbe`](super::probe::TypeProbe) is inspecting.
//!
//! A visitor asks for a value only after it has accepted a key, so the probe has to invent one.

use measure_core::__private::settings::Inspection;
use serde::de::{Deserializer, IntoDeserializer, Visitor};

use super::request::{ProbeResult, TypeRequest};

/// Deserializes to `name` if text is requested. For another key type it makes up a value: 1, `true`
/// or the first variant.
pub struct SampleKey<'a> {
    /// The key of a struct's field, the name of a variant, or one of [`SAMPLE_KEYS`] for a map.
    pub name: &'static str,
    /// Where to record what the key type requests. It is `Some` only for the last step of a route
    /// that is being inspected.
    pub result: Option<&'a ProbeResult>,
}

/// Defines `deserialize_*` methods that give the integer 1.
macro_rules! integer_keys {
    ($($method:ident)*) => {$(
        fn $method<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Inspection> {
            visitor.visit_u64(1)
        }
    )*};
}

impl<'de> Deserializer<'de> for SampleKey<'_> {
    type Error = Inspection;

    fn deserialize_any<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Inspection> {
        visitor.visit_str(self.name)
    }

    integer_keys! {
        deserialize_i8 deserialize_i16 deserialize_i32 deserialize_i64 deserialize_i128
        deserialize_u8 deserialize_u16 deserialize_u32 deserialize_u64 deserialize_u128
    }

    fn deserialize_identifier<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Inspection> {
        if self.name != SAMPLE_KEYS[0] {
            return visitor.visit_str(self.name);
        }
        // This name is given only to a type that has requested a map. That type now asks for the
        // name of a field, so it is really a struct with a flattened field. Record that, and stop.
        if let Some(result) = self.result {
            result.request.set(Some(TypeRequest::Identifier));
        }
        Err(Inspection::Stopped)
    }

    fn deserialize_bool<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Inspection> {
        visitor.visit_bool(true)
    }

    fn deserialize_newtype_struct<V: Visitor<'de>>(
        self,
        _: &'static str,
        visitor: V,
    ) -> Result<V::Value, Inspection> {
        visitor.visit_newtype_struct(self)
    }

    fn deserialize_enum<V: Visitor<'de>>(
        self,
        _: &'static str,
        names: &'static [&'static str],
        visitor: V,
    ) -> Result<V::Value, Inspection> {
        if let Some(result) = self.result {
            result.key_names.set(names);
        }
        visitor.visit_enum(names.first().copied().unwrap_or_default().into_deserializer())
    }

    serde::forward_to_deserialize_any! {
        f32 f64 char str string bytes byte_buf option unit unit_struct seq tuple tuple_struct map
        struct ignored_any
    }
}

/// The keys to try on a map, which between them suit strings, `char`s, numbers, IP addresses and
/// socket addresses.
///
/// The first is chosen so that no struct has it as a key. It therefore shows [`SampleKey`] that the
/// probe is in a map.
pub const SAMPLE_KEYS: [&str; 5] = ["measure sample key", "a", "1", "0.0.0.0", "0.0.0.0:1"];
