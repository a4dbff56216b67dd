//! Deserializes a unit struct, either as serde writes one or from `{}` or `[]`.
//!
//! Stored data may hold a unit struct as a struct with no fields, and docs/compatibility.md
//! promises that it keeps loading.

use core::fmt;

use serde::de::{self, Deserializer, IgnoredAny, MapAccess, SeqAccess, Unexpected, Visitor};

use crate::interop::wire::formats::{is_flattened, should_deserialize_any};

/// Deserializes the unit struct whose serialized name is `name`. `expecting` describes it in
/// errors.
pub fn load_unit_struct<'de, D: Deserializer<'de>>(
    deserializer: D,
    name: &'static str,
    expecting: &'static str,
) -> Result<(), D::Error> {
    // Under `flatten`, `deserialize_any` would give a map of the other fields' keys.
    match should_deserialize_any(&deserializer) && !is_flattened::<D>() {
        true => deserializer.deserialize_any(UnitStructVisitor(expecting)),
        false => deserializer.deserialize_unit_struct(name, UnitStructVisitor(expecting)),
    }
}

/// Accepts a unit, an empty list or an empty map. The field is the text for `expecting`.
struct UnitStructVisitor(&'static str);

impl<'de> Visitor<'de> for UnitStructVisitor {
    type Value = ();

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.0)
    }

    fn visit_unit<E>(self) -> Result<(), E> {
        Ok(())
    }

    /// CBOR has the same null for `()` and `None`.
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
