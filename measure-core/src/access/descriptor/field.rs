//! [`Field`], the descriptor of a single field, such as `Tank::DEPTH`.

use core::any::type_name;
use core::fmt;
use core::marker::PhantomData;
use core::ops::Deref;

use super::{Descriptor, InnerWrite, Route};
use crate::access::read;
use crate::error::Error;
use crate::field::FieldInfo;
use crate::storage::{Codec, Held};
use crate::write::field_slot::FieldSlot;
use crate::write::transaction::check_later;
use crate::write::{
    Continuation, LeafOf, REJECT, Reject, Slot, Spec, Transaction, ValueOf, View, WritePart, order,
};

/// The [`Descriptor`] that the derive makes for a field of the struct `O` whose value is a `V`.
///
/// It derefs to the field's getter, whose type is `G`, so it can be called like a function. Fields
/// with the same `V` and `G` have the same descriptor type, however they are stored.
///
/// ```
/// use measure::{Field, prelude::*, units::{FEET, INCHES}};
///
/// #[derive(Measured)]
/// struct Shelf {
///     #[measure(unit = "in")]
///     width: f64,
///     #[measure]
///     depth: Length,
/// }
///
/// const SIDES: [Field<Shelf, Length>; 2] = [Shelf::WIDTH, Shelf::DEPTH];
///
/// let shelf = Shelf { width: 36.0, depth: 1 * FEET };
/// assert_eq!(SIDES.map(|side| side(&shelf)), [3 * FEET, 12 * INCHES]);
/// ```
pub struct Field<O, V, G = fn(&O) -> V> {
    getter: G,
    spec: SpecOf<O, V>,
}

/// A function that returns the field's [`Spec`]. A plain `&'static` reference would require
/// `O: 'static`, which a struct that borrows does not meet.
type SpecOf<O, V> = for<'a> fn(PhantomData<&'a O>) -> &'a dyn AnySpec<O, V>;

/// Makes the descriptor of the field that `spec` returns. The derive's output calls this.
pub const fn descriptor<O, V, G>(getter: G, spec: SpecOf<O, V>) -> Field<O, V, G> {
    Field { getter, spec }
}

/// A [`Spec`] with its codec erased, so that the type of a [`Field`] does not depend on how the
/// field is stored.
pub trait AnySpec<O, V>: Route<O, V> {
    /// The field's description.
    fn describe(&self) -> &'static FieldInfo;

    /// Reads the field, and runs its read hooks.
    fn read<'a>(&'a self, owner: &'a O) -> Held<'a, V>;
}

impl<F: Spec> AnySpec<F::Owner, ValueOf<F>> for F {
    #[inline]
    fn describe(&self) -> &'static FieldInfo {
        self.info()
    }

    #[inline(always)]
    fn read<'a>(&'a self, owner: &'a F::Owner) -> Held<'a, ValueOf<F>> {
        read(self, owner)
    }
}

impl<F: Spec> Route<F::Owner, ValueOf<F>> for F {
    fn __check_owner(&self) -> fn(&F::Owner, Reject<'_>) -> Result<(), Error> {
        order::check_whole
    }

    #[inline(always)]
    fn __replace(&self, owner: &mut F::Owner, value: ValueOf<F>) -> Result<ValueOf<F>, Error> {
        order::replace(self, owner, value)
    }

    fn __swap(
        &self,
        owner: &dyn Slot<F::Owner>,
        value: ValueOf<F>,
        earlier: &Transaction<'_>,
        next: Continuation<'_>,
    ) -> Result<ValueOf<F>, Error> {
        let slot = FieldSlot { field: self, owner };
        slot.with_path(order::require_writable(self.info()))?;
        let mut value = slot.with_path(order::validate_value(self, value, REJECT))?;
        if F::HAS_HOOKS && self.hooks().assign.is_some() {
            let mut copy = slot.with_path(slot.assign_to_clone(value))?;
            slot.swap_owner(&mut copy, earlier, next)?;
            value = order::computed_value(self, &copy)?;
        } else {
            slot.swap(&mut value, earlier, next)?;
        }
        Ok(F::Codec::load(value, self.info()))
    }

    fn __enter(
        &self,
        owner: &dyn Slot<F::Owner>,
        entry: InnerWrite<'_>,
        inner: WritePart<'_, ValueOf<F>>,
        next: Continuation<'_>,
    ) -> Result<(), Error> {
        let slot = FieldSlot { field: self, owner };
        slot.with_path(order::require_writable(self.info()))?;
        if F::HAS_HOOKS && slot.intercepts_before_store() {
            return slot.edit_intercepted_part(entry.earlier, inner, next);
        }
        // If the field is exactly the struct that the path enters, `Then` runs that struct's
        // checks. Otherwise the write may break the field's own bounds or pattern, or the checks of
        // a type that `BorrowMut` skips over, so the whole field is verified.
        let is_covered = self.info().is_nested()
            && !F::View::IS_A_COPY
            && type_name::<LeafOf<F>>() == entry.inner_owner;
        let verify = |stored: &_, _: Reject<'_>| match is_covered {
            true => Ok(()),
            false => F::Codec::verify(stored, self.scope()).map_err(Error::flattened),
        };
        slot.edit_part(
            entry.earlier,
            &mut |stored, next| {
                let next = &mut |done: &Transaction<'_>| check_later(stored, &verify, done, next);
                F::View::enter(stored, self.scope(), entry.earlier, inner, next)
            },
            next,
        )
    }

    fn __add_path(&self, error: Error) -> Error {
        self.info().add_path(error)
    }
}

impl<O, V, G> Field<O, V, G> {
    #[inline(always)]
    fn spec(&self) -> &dyn AnySpec<O, V> {
        (self.spec)(PhantomData)
    }
}

impl<O, V, G: Copy> Descriptor for Field<O, V, G> {
    type Owner = O;
    type Value = V;

    #[inline]
    fn info(&self) -> &'static FieldInfo {
        self.spec().describe()
    }

    #[inline]
    fn read<R>(&self, owner: &O, reader: impl FnOnce(&V) -> R) -> R {
        reader(&self.spec().read(owner))
    }
}

impl<O, V, G> Route<O, V> for Field<O, V, G> {
    fn __check_owner(&self) -> fn(&O, Reject<'_>) -> Result<(), Error> {
        self.spec().__check_owner()
    }

    #[inline]
    fn __replace(&self, owner: &mut O, value: V) -> Result<V, Error> {
        self.spec().__replace(owner, value)
    }

    fn __swap(
        &self,
        owner: &dyn Slot<O>,
        value: V,
        earlier: &Transaction<'_>,
        next: Continuation<'_>,
    ) -> Result<V, Error> {
        self.spec().__swap(owner, value, earlier, next)
    }

    fn __enter(
        &self,
        owner: &dyn Slot<O>,
        entry: InnerWrite<'_>,
        inner: WritePart<'_, V>,
        next: Continuation<'_>,
    ) -> Result<(), Error> {
        self.spec().__enter(owner, entry, inner, next)
    }

    fn __add_path(&self, error: Error) -> Error {
        self.spec().__add_path(error)
    }
}

impl<O, V, G> Deref for Field<O, V, G> {
    type Target = G;

    #[inline]
    fn deref(&self) -> &G {
        &self.getter
    }
}

impl<O, V, G: Copy> Clone for Field<O, V, G> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<O, V, G: Copy> Copy for Field<O, V, G> {}

impl<O, V, G> fmt::Debug for Field<O, V, G> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Field").field(&self.spec().describe().name).finish()
    }
}
