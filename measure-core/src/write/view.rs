//! [`View`], which turns a field's stored value into the value that the user's code sees.
//!
//! The checks of `#[measure(unit = "cm")] depth: f64` see a `Length`, which has to be made from the
//! `f64`. The checks of a `String` field can borrow the field itself, with no `Clone`. The derive
//! chooses [`AsLoaded`] for the first and [`AsStored`] for the second.

use super::converted_copy::{self, StoredConversion};
use super::slot::Slot;
use super::transaction::{Continuation, Transaction, WritePart};
use crate::error::Error;
use crate::field::FieldInfo;
use crate::storage::{Codec, Held, LoadRef, Scope};

/// How descriptors, handles, checks and hooks see a field.
///
/// The field's [`Codec`] `C` names the two types: `C::Stored` is the declared type, and `C::Value`
/// is the type that is seen. A [`Held`] is either borrowed or owned.
pub trait View<C: Codec> {
    /// Whether [`view`](Self::view) makes a new value instead of borrowing the field.
    const IS_A_COPY: bool;

    /// Returns the value that the user's code sees for `stored`.
    fn view<'a>(stored: Held<'a, C::Stored>, info: &FieldInfo) -> Held<'a, C::Value>;

    /// Calls `write` with a slot for the viewed value, so that
    /// [`Descriptor::then`](crate::Descriptor::then) can write to a part of it. `before` is the
    /// [transaction](super::transaction) so far, and `next` is the rest of it.
    fn enter(
        field: &dyn Slot<C::Stored>,
        scope: Scope<'_, C::Leaf>,
        before: &Transaction<'_>,
        write: WritePart<'_, C::Value>,
        next: Continuation<'_>,
    ) -> Result<(), Error>;
}

/// The [`View`] that borrows the field as it is.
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
        write: WritePart<'_, T>,
        next: Continuation<'_>,
    ) -> Result<(), Error> {
        write(field, next)
    }
}

/// The [`View`] that makes a `C::Value` from the field on each access, with [`LoadRef::load_ref`].
pub enum AsLoaded {}

impl<C: LoadRef> View<C> for AsLoaded {
    const IS_A_COPY: bool = true;

    #[inline]
    fn view<'a>(stored: Held<'a, C::Stored>, info: &FieldInfo) -> Held<'a, C::Value> {
        Held::Owned(C::load_ref(&stored, info))
    }

    fn enter(
        field: &dyn Slot<C::Stored>,
        scope: Scope<'_, C::Leaf>,
        before: &Transaction<'_>,
        write: WritePart<'_, C::Value>,
        next: Continuation<'_>,
    ) -> Result<(), Error> {
        let conversion = StoredConversion {
            to_value: &|stored: &C::Stored| C::load_ref(stored, scope.info),
            to_stored: &|value| C::store(value, scope),
        };
        converted_copy::write_part(field, &conversion, before, write, next)
    }
}
