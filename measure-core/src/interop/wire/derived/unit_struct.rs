//! Reads a unit struct: as serde writes one, or as a struct with no fields, which is how stored
//! files of format version 1 have it.

use core::fmt;

use serde::de::{self, Deserializer, IgnoredAny, MapAccess, SeqAccess, Unexpected, Visitor};

use crate::interop::wire::formats::{is_asked_for_any, is_flattened};

/// Reads the unit struct that a file calls `name`. An error says that it was `expecting` that.
pub fn load_unit_struct<'de, D: Deserializer<'de>>(
    deserializer: D,
    name: &'static str,
    expecting: &'static str,
) -> Result<(), D::Error> {
    match is_asked_for_any(&deserializer) && !is_flattened::<D>() {
        true => deserializer.deserialize_any(Empty(expecting)),
        false => deserializer.deserialize_unit_struct(name, Empty(expecting)),
    }
}

struct Empty(&'static str);

impl<'de> Visitor<'de> for Empty {
    type Value = ();

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.0)
    }

    fn visit_unit<E>(self) -> Result<(), E> {
        Ok(())
    }

    /// CBOR has one null for both.
    fn visit_none<E>(self) -> Result<(), E> {
        Ok(())
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut entries: A) -> Result<(), A::Error> {
        let first = entries.next_element::<IgnoredAny>()?;
        first.map_or(Ok(()), |_| Err(de::Error::invalid_type(Unexpected::Seq, &self)))
    }

    fn visit_map<A: MapAccess<'de>>(self, mut pairs: A) -> Result<(), A::Error> {
        let first = pairs.next_key::<IgnoredAny>()?;
        first.map_or(Ok(()), |_| Err(de::Error::invalid_type(Unexpected::Map, &self)))
    }
}
