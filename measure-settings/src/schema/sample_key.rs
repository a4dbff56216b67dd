//! The key of a struct or a map that is being inspected.

use measure_core::__private::settings::Inspection;
use serde::de::{Deserializer, IntoDeserializer, Visitor};

use super::asked::{Answers, Asked};

/// Gives a name as text. Asked for another type of key, it gives any value of that.
pub struct SampleKey<'a> {
    pub name: &'static str,
    /// Where to note what is asked of the key, if it is the last on a route that is being
    /// inspected.
    pub answers: Option<&'a Answers>,
}

macro_rules! ones {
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

    ones! {
        deserialize_i8 deserialize_i16 deserialize_i32 deserialize_i64 deserialize_i128
        deserialize_u8 deserialize_u16 deserialize_u32 deserialize_u64 deserialize_u128
    }

    fn deserialize_identifier<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Inspection> {
        match self.name == SAMPLE_KEYS[0] {
            true => {
                self.answers.inspect(|answers| answers.asked.set(Some(Asked::Identifier)));
                Err(Inspection::Stopped)
            }
            false => visitor.visit_str(self.name),
        }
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
        self.answers.inspect(|answers| answers.key_names.set(names));
        visitor.visit_enum(names.first().copied().unwrap_or_default().into_deserializer())
    }

    serde::forward_to_deserialize_any! {
        f32 f64 char str string bytes byte_buf option unit unit_struct seq tuple tuple_struct map
        struct ignored_any
    }
}

/// The keys that a map is tried with, since its visitor reads no value before it has a key. The
/// first is the key of no struct.
pub const SAMPLE_KEYS: [&str; 5] = ["measure sample key", "a", "1", "0.0.0.0", "0.0.0.0:1"];
