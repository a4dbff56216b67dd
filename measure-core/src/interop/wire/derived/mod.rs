//! What the `Serialize` and `Deserialize` impls that `#[measure(serde)]` generates call.
//!
//! The derive declares a proxy type: a hidden copy of the user's type, with serde's own derive on
//! it. In the proxy for `Deserialize`, each `#[measure]` field is a [`LoadedField`], which reads
//! and validates its value. The generated code then moves the values into the user's type.
//!
//! Throughout this module, `O` is the user's struct or enum, and `F` is a marker type that
//! identifies one of its fields. See [`HasField`]. `O::Codec` is that field's codec: the type that
//! knows how its value is stored, and that serializes it through [`Save`].

#[cfg(feature = "alloc")]
mod compact;
mod field;
#[cfg(feature = "alloc")]
mod fit;
#[cfg(feature = "alloc")]
pub mod form;
mod has;
mod old_keys;
mod unit_struct;
#[cfg(feature = "alloc")]
mod untagged;

#[cfg(feature = "alloc")]
pub use compact::Compact;
#[cfg(not(feature = "alloc"))]
pub use field::ByCodec as Compact;
pub use field::{ByCodec, ByNested, ByType, LoadedField, ReadField};
pub use has::{DeclaredType, HasField};
pub use old_keys::{ByOldKey, WithOldKeys, id_of};
pub use unit_struct::load_unit_struct;
#[cfg(feature = "alloc")]
pub use untagged::{Unused, dry_run, load_untagged};

use serde::de;
use serde::ser::{Serialize, Serializer};

use super::codecs::Save;
use super::error_path::refusal;
use super::outer_path;
use crate::write::{HasFields, REJECT, Spec, order};

/// The `serialize_with` function for a field with a unit, `via` or `infinite`.
pub fn save<O: HasField<F, Codec: Save>, F, S: Serializer>(
    stored: &DeclaredType<O, F>,
    serializer: S,
) -> Result<S::Ok, S::Error> {
    #[cfg(feature = "settings")]
    if O::INFO.is_secret() {
        return save_secret(&SerializeField::<O, F>(stored), serializer);
    }
    O::Codec::save(stored, O::SPEC.scope(), serializer)
}

/// A value of a field with a unit, `via` or `infinite`, as a `Serialize` that writes it the way the
/// field is written.
pub struct SerializeField<'a, O: HasField<F>, F>(pub &'a DeclaredType<O, F>);

impl<O: HasField<F, Codec: Save>, F> Serialize for SerializeField<'_, O, F> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        O::Codec::save(self.0, O::SPEC.scope(), serializer)
    }
}

/// The name of the newtype struct that wraps a `secret` field's value for the serializer of
/// measure-settings, so that it knows not to show the value.
pub const SECRET: &str = "$measure::Secret";

/// The `serialize_with` function for a `secret` field. It wraps the value in [`SECRET`] for
/// measure-settings, and leaves it as it is for any other serializer.
pub fn save_secret<T: Serialize, S: Serializer>(
    value: &T,
    serializer: S,
) -> Result<S::Ok, S::Error> {
    #[cfg(feature = "settings")]
    if super::settings::is::<super::settings::LoadError, S::Error>() {
        return serializer.serialize_newtype_struct(SECRET, value);
    }
    value.serialize(serializer)
}

/// The body of `Deserialize`: calls `read`, which deserializes and validates the fields, and then
/// runs the `check` of the struct or enum. Meanwhile, errors start with the path to this value.
#[inline]
pub fn load<O: HasFields, E: de::Error>(read: impl FnOnce() -> Result<O, E>) -> Result<O, E> {
    outer_path::within_type::<O, _>(|| {
        let owner = read()?;
        order::check_whole(&owner, REJECT).map_err(refusal::<E>)?;
        Ok(owner)
    })
}

/// Expands to its first block if this crate has the feature `alloc`, and otherwise to the `else`
/// block.
///
/// The derive cannot tell from its own features, since another crate in the build may turn them on.
#[cfg(feature = "alloc")]
#[doc(hidden)]
#[macro_export]
macro_rules! __if_alloc {
    ({ $($with:tt)* } $(else { $($without:tt)* })?) => { $($with)* };
}

#[cfg(not(feature = "alloc"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __if_alloc {
    ({ $($with:tt)* } $(else { $($without:tt)* })?) => { $($($without)*)? };
}

pub use crate::__if_alloc as if_alloc;
