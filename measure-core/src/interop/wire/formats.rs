//! What is known of a deserializer from its type, where serde's traits have no way to ask.
//!
//! If a crate renames one of these types, the answer becomes the one for any other format. That
//! refuses some input and misreads none, and the tests of each caller notice it.

use core::any::type_name;

use serde::Deserializer;

use super::failure;

/// The kind of format that some input is in.
#[derive(Clone, Copy, PartialEq)]
pub enum Format {
    /// A human-readable one.
    Text,
    /// Any other.
    Binary,
    /// serde has buffered the input for `flatten` or a tag, and calls all such input
    /// human-readable.
    Unknown,
}

impl Format {
    /// The format that `deserializer` reads.
    #[cfg(not(feature = "alloc"))]
    pub fn of<'de, D: Deserializer<'de>>(deserializer: &D) -> Self {
        Self::claimed_by(deserializer)
    }

    pub(super) fn claimed_by<'de, D: Deserializer<'de>>(deserializer: &D) -> Self {
        match deserializer.is_human_readable() {
            _ if serde_type_name::<D>().is_some() => Self::Unknown,
            true => Self::Text,
            false => Self::Binary,
        }
    }
}

/// The rest of the name of a type in serde's private module.
#[inline]
fn serde_type_name<D>() -> Option<&'static str> {
    type_name::<D>().strip_prefix("serde::private::de::")
}

/// Whether `D` gives input that has been buffered, for `flatten` or an enum.
pub(crate) fn is_buffer<'de, D: Deserializer<'de>>() -> bool {
    serde_type_name::<D>().is_some() || failure::is_failure::<D::Error>()
}

/// Whether `D` stands for a field whose key is missing.
pub(super) fn is_missing_field<D>() -> bool {
    serde_type_name::<D>().is_some_and(|name| name.starts_with("missing_field::"))
}

/// Whether `D` gives the remaining keys of a struct to a field with `#[serde(flatten)]`.
pub(super) fn is_flattened<D>() -> bool {
    serde_type_name::<D>().is_some_and(|name| name.starts_with("FlatMapDeserializer"))
}

/// Whether to call `deserialize_any` for a value that has several forms.
///
/// postcard cannot say what comes next, so a binary format is asked for the usual form. MessagePack
/// then gives whichever it has, but ciborium refuses any other.
#[inline]
pub(super) fn is_asked_for_any<'de, D: Deserializer<'de>>(deserializer: &D) -> bool {
    deserializer.is_human_readable() || type_name::<D::Error>().starts_with("ciborium::")
}

/// Whether the deserializer `D` marks no end of a list, given the `SeqAccess` that it uses for one.
/// The csv crate hands over the rest of the record, so an entry too many is the next column.
#[inline]
pub(crate) fn has_open_lists<D, A>() -> bool {
    typeid::of::<D>() == typeid::of::<A>()
}
