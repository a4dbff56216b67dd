//! How each type of field stores, validates, reads and shows its value.
//!
//! A *codec* is a marker type that implements [`Codec`] for one type of field. The derive picks it
//! from the way that the field's type is spelled. Codecs nest as types do: a `Vec<Option<f32>>`
//! with a `unit` of length has the codec `List<Vector, Maybe<InUnit<f32, Length>>>`.
//!
//! This module has the codecs for these innermost types:
//!
//! | codec | field |
//! | --- | --- |
//! | [`InUnit`] | a primitive number with a `unit` attribute |
//! | [`OwnUnit`] | a type that has its own unit, such as `Length` or `Duration` |
//! | [`Numeric`], [`Boolean`] | a primitive number with no unit, and a `bool` |
//! | [`Other`] | any other type, as text |
//!
//! The codec for a `nested` struct or enum is in `by_name/nested.rs`. Those for `Option`, lists and
//! other wrappers are in [`containers`](crate::containers).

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
pub use codec::{Codec, Held, Input, Leaf, LoadRef, Parse, Scope, Show, ShowPurpose};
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
