//! What a `Deserialize` asks of its deserializer, at the end of some steps into its type.

use std::any::TypeId;
use std::cell::Cell;

use measure_core::__private::settings::QuantityInfo;

use super::ScalarType;
use super::derived::Derived;

/// One step inwards.
#[derive(Clone, Copy)]
pub enum Turn {
    /// To the content of an `Option` or a newtype, or to the first entry of a list.
    Inside,
    /// To the value under a key of a struct, or under a sample key of a map.
    Key(&'static str),
    /// To the content of a variant.
    Variant(&'static str),
}

/// What a `Deserialize` has asked for.
pub enum Asked {
    Unit,
    Scalar(ScalarType),
    Quantity(QuantityInfo),
    Optional,
    /// With the identity of its visitor, as for a struct and an enum.
    Newtype(TypeId),
    /// With the name of the type that is being made, as for a tuple and a map.
    List(&'static str),
    Tuple(&'static str, usize),
    Map(&'static str),
    Struct(TypeId, &'static [&'static str]),
    Enum(TypeId, &'static [&'static str]),
    Derived(Box<Derived>),
    /// Whatever comes.
    Any,
    /// Whatever comes, by serde's derive for an enum with a `tag` and no `content`.
    InternallyTagged,
    /// The tag of an enum with a `tag` and a `content`, by serde's derive.
    AdjacentTag,
    /// The name of a field. Asked of a map's key, it shows a struct with `flatten`.
    Identifier,
    /// A value with no parts that is none of the above, such as a date.
    Special,
}

/// What an inspection has found.
#[derive(Default)]
pub struct Answers {
    pub asked: Cell<Option<Asked>>,
    /// A number for the last key or variant on the route, which is the same for its aliases.
    pub name_id: Cell<Option<u64>>,
    /// The variants of the enum that the last key on the route is, if it is one.
    pub key_names: Cell<&'static [&'static str]>,
}
