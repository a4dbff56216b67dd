//! How a stored value is seen as a value.

use super::copy::{self, StoredConversion};
use super::slot::Slot;
use super::transaction::{Continuation, Transaction, WritePart};
use crate::error::Error;
use crate::field::FieldInfo;
use crate::storage::{Codec, Held, LoadRef, Scope};

/// The way from a field's own type to what descriptors, handles, checks and hooks see.
pub trait View<C: Codec> {
    /// Whether the value is made for the occasion.
    const IS_A_COPY: bool;

    /// The value.
    fn view<'a>(stored: Held<'a, C::Stored>, info: &FieldInfo) -> Held<'a, C::Value>;

    /// Lets `inner` write to a part of the value.
    fn enter(
        field: &dyn Slot<C::Stored>,
        scope: Scope<'_, C::Leaf>,
        earlier: &Transaction<'_>,
        inner: WritePart<'_, C::Value>,
        next: Continuation<'_>,
    ) -> Result<(), Error>;
}

/// The stored value is the value.
pub enum AsStored {}

impl<T, C: Codec<Stored = T, Value = T>> View<C> for AsStored {
    const IS_A_COPY: bool = false;

    #[inline]
    fn view<'a>(stored: Held<'a, T>, _: &FieldInfo) -> Held<'a, T> {
        stored
    }

    fn enter(
        field: &dyn Slot<T>,
        _: Scope<'_, C::Leaf>,
        _: &Transaction<'_>,
        inner: WritePart<'_, T>,
        next: Continuation<'_>,
    ) -> Result<(), Error> {
        inner(field, next)
    }
}

/// The value is converted from what is stored.
pub enum AsLoaded {}

impl<C: LoadRef> View<C> for AsLoaded {
    const IS_A_COPY: bool = true;

    #[inline]
    fn view<'a>(stored: Held<'a, C::Stored>, info: &FieldInfo) -> Held<'a, C::Value> {
        Held::Made(C::load_ref(&stored, info))
    }

    fn enter(
        field: &dyn Slot<C::Stored>,
        scope: Scope<'_, C::Leaf>,
        earlier: &Transaction<'_>,
        inner: WritePart<'_, C::Value>,
        next: Continuation<'_>,
    ) -> Result<(), Error> {
        let conversion = StoredConversion {
            there: &|stored: &C::Stored| C::load_ref(stored, scope.info),
            back: &|value| C::store(value, scope),
        };
        copy::through(field, &conversion, earlier, inner, next)
    }
}
