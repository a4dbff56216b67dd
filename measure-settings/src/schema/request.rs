//! The steps that a [`TypeProbe`](super::probe::TypeProbe) takes into a type, and what it finds
//! there.

use std::any::TypeId;
use std::cell::Cell;

use measure_core::__private::settings::QuantityInfo;

use super::ScalarType;
use super::derived::Derived;

/// One step from a type to a value inside it.
#[derive(Clone, Copy)]
pub enum ProbeStep {
    /// To the content of an `Option` or a newtype, or to the first entry of a list.
    Inside,
    /// To the value under a struct's key, or under a sample key of a map.
    Key(&'static str),
    /// To the content of the named variant.
    Variant(&'static str),
}

/// What a type's `Deserialize` has requested from its deserializer.
///
/// A `TypeId` here is that of the visitor, and identifies the type when it is met again. The
/// string in `List`, `Tuple` and `Map` is the `type_name` of the value being built. It tells a set
/// from a `Vec`, an array from a tuple, and a `HashMap` from an ordered map.
pub enum TypeRequest {
    Unit,
    Scalar(ScalarType),
    Quantity(QuantityInfo),
    Optional,
    Newtype(TypeId),
    List(&'static str),
    /// A tuple or an array, with its length.
    Tuple(&'static str, usize),
    Map(&'static str),
    /// A struct with serde's own derive, with its keys and their aliases.
    Struct(TypeId, &'static [&'static str]),
    /// An externally tagged enum with serde's own derive, with its variants' names and aliases.
    Enum(TypeId, &'static [&'static str]),
    /// A type with `#[measure(serde)]`, which has described itself.
    Derived(Box<Derived>),
    /// Any value, through `deserialize_any`.
    Any,
    /// Any value, requested by serde's derive for an enum with a `tag` and no `content`.
    InternallyTagged,
    /// The tag, requested by serde's derive for an enum with a `tag` and a `content`.
    AdjacentTag,
    /// The name of a field. If the key of a map is requested this way, the "map" is really a struct
    /// with a flattened field.
    Identifier,
    /// A value with no parts to inspect that is none of the above: a date, bytes, or a value that
    /// is ignored.
    OpaqueLeaf,
}

/// What probing one route has found. The fields are `Cell`s because the probe is `Copy`.
#[derive(Default)]
pub struct ProbeResult {
    /// The request at the end of the route, or `None` if the route led nowhere.
    pub request: Cell<Option<TypeRequest>>,
    /// Identifies the field or variant that the route's last name stands for. A name and its
    /// aliases have the same id. It is `None` unless the name was read by serde's own derive.
    pub name_id: Cell<Option<u64>>,
    /// The names of the variants, if the route ends at a map's entry whose key is an enum.
    pub key_names: Cell<&'static [&'static str]>,
}
