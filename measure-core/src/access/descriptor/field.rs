//! [`Field`], the descriptor of a single field, such as `Tank::DEPTH`.
//!
//! A `Field` forwards to the field's [`Spec`], the constant in which the derive puts the field's
//! checks and hooks. [`Route`] describes the methods whose names start with `__`.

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

/// A [`Spec`] as a trait object, so that the type of a [`Field`] does not depend on how the field
/// is stored.
pub trait AnySpec<O, V>: Route<O, V> {
    /// The field's description.
    fn describe(&self) -> &'static FieldInfo;

    /// Reads the field, and shows the value to its `with` and `on_get`.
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
        before: &Transaction<'_>,
        next: Continuation<'_>,
    ) -> Result<ValueOf<F>, Error> {
        let slot = FieldSlot { field: self, owner };
        slot.with_full_path(order::require_writable(self.info()))?;
        let mut value = slot.with_full_path(order::validate_value(self, value, REJECT))?;
        // Only a computed field has `assign`. Either branch leaves the old value in `value`.
        if F::HAS_HOOKS && self.hooks().assign.is_some() {
            let mut clone = slot.with_full_path(slot.assign_to_clone(value))?;
            slot.swap_owner(&mut clone, before, next)?;
            value = order::computed_value(self, &clone)?;
        } else {
            slot.swap(&mut value, before, next)?;
        }
        Ok(F::Codec::load(value, self.info()))
    }

    fn __enter(
        &self,
        owner: &dyn Slot<F::Owner>,
        context: InnerWrite<'_>,
        write: WritePart<'_, ValueOf<F>>,
        next: Continuation<'_>,
    ) -> Result<(), Error> {
        let slot = FieldSlot { field: self, owner };
        slot.with_full_path(order::require_writable(self.info()))?;
        if F::HAS_HOOKS && slot.intercepts_before_store() {
            return slot.edit_intercepted_part(context.before, write, next);
        }
        // `Then` runs the checks of the struct that it enters, which is enough for a `nested` field
        // that holds just that struct. Any other field is verified as a whole. The write may break
        // its bounds or pattern, or the check of a wrapper whose `BorrowMut` lends the struct.
        let is_checked_by_then = self.info().is_nested()
            && !F::View::IS_A_COPY
            && type_name::<LeafOf<F>>() == context.inner_owner;
        // The error gets the path of the write, so `flattened` moves its own path into the message.
        let verify = |stored: &_, _: Reject<'_>| match is_checked_by_then {
            true => Ok(()),
            false => F::Codec::verify(stored, self.scope()).map_err(Error::flattened),
        };
        slot.edit_part(
            context.before,
            &mut |stored, next| {
                let next = &mut |after: &Transaction<'_>| check_later(stored, &verify, after, next);
                F::View::enter(stored, self.scope(), context.before, write, next)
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
        before: &Transaction<'_>,
        next: Continuation<'_>,
    ) -> Result<V, Error> {
        self.spec().__swap(owner, value, before, next)
    }

    fn __enter(
        &self,
        owner: &dyn Slot<O>,
        context: InnerWrite<'_>,
        write: WritePart<'_, V>,
        next: Continuation<'_>,
    ) -> Result<(), Error> {
        self.spec().__enter(owner, context, write, next)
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
