//! Names a field by a type, since serde and schemars choose their code by types.

use crate::field::FieldInfo;
use crate::storage::Codec;
use crate::write::{HasFields, Spec};

/// A struct or an enum that has the field which the type `F` names. The derive declares `F`, and
/// keeps it private so that the impl may mention private types.
pub trait Has<F>: HasFields {
    /// How the field is stored.
    type Codec: Codec;
    /// The type of [`SPEC`](Self::SPEC).
    type Spec: Spec<Owner = Self, Codec = Self::Codec>;

    /// The field's constant.
    const SPEC: Self::Spec;
    /// The field's index in [`HasFields::FIELDS`].
    const INDEX: usize;
    /// The field's description.
    const INFO: &'static FieldInfo = &Self::FIELDS[Self::INDEX];
}

/// The declared type of the field `F` of `O`.
pub type DeclaredType<O, F> = <<O as Has<F>>::Codec as Codec>::Stored;
/// The codec of the value that the field's `with` sees.
pub type ViewCodecOf<O, F> = <<O as Has<F>>::Codec as Codec>::Seen;
