//! How a type holds a value: how it is stored, loaded, verified, read from text and shown.
//!
//! The derive picks a [`Codec`] from the spelling of a field's type, and codecs nest as types do: a
//! `Vec<Option<f32>>` with a `unit` is a `List<Vector, Maybe<InUnit<f32, Length>>>`. The innermost
//! ones are here, and those that hold another are in `containers`.

mod codec;
mod converted;
mod decoder;
mod in_unit;
pub(crate) mod infinity;
mod integer;
#[cfg(feature = "console")]
mod minimal;
#[cfg(all(test, feature = "console"))]
mod minimal_agreement;
#[cfg(feature = "console")]
mod minimal_reader;
mod own_unit;
mod plain;
mod quantity_input;
mod quantity_type;
mod sequence;

pub(crate) use codec::stored_as_is;
pub use codec::{Codec, Held, Input, Leaf, LoadRef, Parse, Scope, Show, Shown};
pub(crate) use decoder::{Decoder, FullReader};
pub use in_unit::{InUnit, Unstored};
#[cfg(feature = "console")]
pub(crate) use minimal_reader::MinimalReader;
pub use own_unit::OwnUnit;
pub(crate) use plain::wrong_value;
pub use plain::{Boolean, Numeric, Other};
pub(crate) use quantity_input::takes_plain_numbers;
pub use quantity_type::QuantityType;
#[cfg(feature = "serde")]
pub(crate) use quantity_type::SerdeForm;
pub(crate) use quantity_type::{from_count, seconds};
#[cfg(feature = "alloc")]
pub use sequence::Vector;
pub use sequence::{Array, Sequence};
