//! Finds out about a deserializer what serde's traits give no way to ask, mostly from its type
//! name.
//!
//! If serde or ciborium renames one of these types, it is treated like any other deserializer. Some
//! valid input would then be refused, but none would be misread, and the callers' tests would fail.

use core::any::type_name;

use serde::Deserializer;

use super::failure;

/// Whether some input comes from a human-readable format or a binary one.
#[derive(Clone, Copy, PartialEq)]
pub enum Format {
    /// A human-readable format, such as JSON.
    Text,
    /// A binary format, such as postcard.
    Binary,
    /// Either of the two. serde has buffered the input for `flatten` or an enum, and its buffer
    /// always says that it is human-readable.
    Unknown,
}

impl Format {
    /// The format that `deserializer` reads. With `alloc`, the module `buffer` defines this.
    #[cfg(not(feature = "alloc"))]
    pub fn of<'de, D: Deserializer<'de>>(deserializer: &D) -> Self {
        Self::reported_by(deserializer)
    }

    /// The format according to `is_human_readable`, or `Unknown` for serde's private deserializers.
    pub(super) fn reported_by<'de, D: Deserializer<'de>>(deserializer: &D) -> Self {
        match deserializer.is_human_readable() {
            _ if serde_type_name::<D>().is_some() => Self::Unknown,
            true => Self::Text,
            false => Self::Binary,
        }
    }
}

/// If `D` is one of serde's private deserializers, its type name without the module path.
#[inline]
fn serde_type_name<D>() -> Option<&'static str> {
    type_name::<D>().strip_prefix("serde::private::de::")
}

/// Whether `D` reads input that serde or this crate has buffered, for `flatten` or an enum.
pub(crate) fn is_buffer<'de, D: Deserializer<'de>>() -> bool {
    serde_type_name::<D>().is_some() || failure::is_failure::<D::Error>()
}

/// Whether `D` is the deserializer that serde's derive gives to a field whose key is missing.
pub(super) fn is_missing_field<D>() -> bool {
    serde_type_name::<D>().is_some_and(|name| name.starts_with("missing_field::"))
}

/// Whether `D` gives the remaining keys of a struct to a field with `#[serde(flatten)]`.
pub(super) fn is_flattened<D>() -> bool {
    serde_type_name::<D>().is_some_and(|name| name.starts_with("FlatMapDeserializer"))
}

/// Whether to call `deserialize_any` for a value that has several forms, such as a quantity.
///
/// postcard does not support `deserialize_any`, so a binary format is asked for the usual form.
/// MessagePack then hands over whichever form it has. ciborium (CBOR) would refuse any other form,
/// but it supports `deserialize_any`, so it is treated like a human-readable format.
#[inline]
pub(super) fn should_deserialize_any<'de, D: Deserializer<'de>>(deserializer: &D) -> bool {
    deserializer.is_human_readable() || type_name::<D::Error>().starts_with("ciborium::")
}

/// Whether the deserializer `D` has no marker for the end of a list. `A` is the `SeqAccess` that it
/// passed to the visitor.
///
/// This recognizes the csv crate, whose deserializer is its own `SeqAccess`. It hands over the rest
/// of the record, so reading one entry too many would take the next field's column.
#[inline]
pub(crate) fn has_open_lists<D, A>() -> bool {
    typeid::of::<D>() == typeid::of::<A>()
}
