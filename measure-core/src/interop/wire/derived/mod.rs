//! What the derive's `Serialize` and `Deserialize` call.
//!
//! serde's own derive reads a stand-in for the type, in which each marked field is a [`LoadedField`].
//! The derive's code then moves the fields into the real type.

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
pub use has::{DeclaredType, Has};
pub use old_keys::{ByOldKey, WithOldKeys, id_of};
pub use unit_struct::load_unit_struct;
#[cfg(feature = "alloc")]
pub use untagged::{Unused, dry_run, load_untagged};

use serde::de;
use serde::ser::{Serialize, Serializer};

use super::codecs::Save;
use super::label::refusal;
use super::outer_path;
use crate::write::{HasFields, REJECT, Spec, order};

/// `serialize_with`, for a field with a unit, a `via` or `infinite`.
pub fn save<O: Has<F, Codec: Save>, F, S: Serializer>(
    stored: &DeclaredType<O, F>,
    serializer: S,
) -> Result<S::Ok, S::Error> {
    #[cfg(feature = "settings")]
    if O::INFO.is_secret() {
        return save_secret(&SerializeField::<O, F>(stored), serializer);
    }
    O::Codec::save(stored, O::SPEC.scope(), serializer)
}

/// The value of a field with a unit, a `via` or `infinite`, which serializes as the field does.
pub struct SerializeField<'a, O: Has<F>, F>(pub &'a DeclaredType<O, F>);

impl<O: Has<F, Codec: Save>, F> Serialize for SerializeField<'_, O, F> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        O::Codec::save(self.0, O::SPEC.scope(), serializer)
    }
}

/// The name of the newtype struct in which measure-settings gets the value of a `secret` field.
pub const SECRET: &str = "$measure::Secret";

/// `serialize_with`, for a `secret` field. Any other serializer gets the value as it is.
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

/// Runs `read`, which reads and checks the fields, and then the type's own check.
#[inline]
pub fn load<O: HasFields, E: de::Error>(read: impl FnOnce() -> Result<O, E>) -> Result<O, E> {
    outer_path::inside::<O, _>(|| {
        let owner = read()?;
        order::check_whole(&owner, REJECT).map_err(refusal::<E>)?;
        Ok(owner)
    })
}

/// Expands to its first argument if this crate has an allocator, and else to its second.
///
/// The derive cannot tell by its own features, which another use of it in the build may turn on.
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
