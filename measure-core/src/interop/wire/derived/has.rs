//! Identifies a field by a marker type.
//!
//! serde's and schemars' derives choose the code for a field by its type. So the derive declares
//! one marker type for each `#[measure]` field, and generic code gets from the marker to the
//! field's options through [`HasField`].

use crate::field::FieldInfo;
use crate::storage::Codec;
use crate::write::{HasFields, Spec};

/// A struct or an enum that has the field whose marker type is `F`.
///
/// The derive declares `F`, and keeps it private so that the impl may mention private types.
pub trait HasField<F>: HasFields {
    /// The field's [`Codec`], which converts between input and the field's declared type.
    type Codec: Codec;
    /// The type of [`SPEC`](Self::SPEC).
    type Spec: Spec<Owner = Self, Codec = Self::Codec>;

    /// The field's [`Spec`]: its accessors, default, check and hooks.
    const SPEC: Self::Spec;
    /// The field's index in [`HasFields::FIELDS`].
    const INDEX: usize;
    /// The field's description.
    const INFO: &'static FieldInfo = &Self::FIELDS[Self::INDEX];
}

/// The type that the struct or enum `O` declares for the field whose marker is `F`.
pub type DeclaredType<O, F> = <<O as HasField<F>>::Codec as Codec>::Stored;
/// The codec of the value that the field's `with` sees: a `Length`, say, where the declared type is
/// an `f32` in millimeters.
pub type ValueCodecOf<O, F> = <<O as HasField<F>>::Codec as Codec>::ValueCodec;
