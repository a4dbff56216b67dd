//! How a stored value is seen as a value.

use super::slot::Slot;
use super::transaction::{Inner, Next};
use crate::error::{Error, error};
use crate::field::FieldInfo;
use crate::storage::{Codec, Held};

/// The way from a field's own type to what descriptors, handles, checks and hooks see.
pub trait View<C: Codec> {
    /// The value.
    fn view<'a>(stored: Held<'a, C::Stored>, info: &FieldInfo) -> Held<'a, C::Value>;

    /// Lets `inner` write to a part of the value.
    fn enter(
        field: &dyn Slot<C::Stored>,
        inner: Inner<'_, C::Value>,
        next: Next<'_>,
    ) -> Result<(), Error>;
}

/// The stored value is the value.
pub enum AsStored {}

impl<T, C: Codec<Stored = T, Value = T>> View<C> for AsStored {
    #[inline]
    fn view<'a>(stored: Held<'a, T>, _: &FieldInfo) -> Held<'a, T> {
        stored
    }

    fn enter(field: &dyn Slot<T>, inner: Inner<'_, T>, next: Next<'_>) -> Result<(), Error> {
        inner(field, next)
    }
}

/// The value is made from a copy of what is stored.
pub enum AsLoaded {}

impl<C: Codec<Stored: Clone>> View<C> for AsLoaded {
    #[inline]
    fn view<'a>(stored: Held<'a, C::Stored>, info: &FieldInfo) -> Held<'a, C::Value> {
        Held::Made(C::load(stored.into_owned(), info))
    }

    fn enter(
        field: &dyn Slot<C::Stored>,
        _: Inner<'_, C::Value>,
        _: Next<'_>,
    ) -> Result<(), Error> {
        Err(field.blame(error!(Unsupported, "this field can only be written whole")))
    }
}
