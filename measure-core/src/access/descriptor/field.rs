//! The descriptor of one field.

use core::any::type_name;
use core::fmt;
use core::ops::Deref;

use super::{Descriptor, Entry, Route};
use crate::access::read;
use crate::error::Error;
use crate::field::FieldInfo;
use crate::storage::{Codec, Held, Scope};
use crate::write::steps::FieldSlot;
use crate::write::transaction::check_later;
use crate::write::{Has, Inner, Next, Position, Slot, Transaction, ValueOf, View, order};

/// The [`Descriptor`] that the derive makes for a field of `O` with the value `V`.
///
/// It derefs to the getter, of type `G`, and so can be called.
pub struct Field<O, V, G = fn(&O) -> V> {
    getter: G,
    info: &'static FieldInfo,
    read: fn(&O) -> Held<'_, V>,
    replace: fn(&mut O, V) -> Result<V, Error>,
    swap: Swap<O, V>,
    enter: Enter<O, V>,
    check_owner: fn(&O) -> Result<(), Error>,
}

type Swap<O, V> = fn(&dyn Slot<O>, V, &Transaction<'_>, Next<'_>) -> Result<V, Error>;
type Enter<O, V> = fn(&dyn Slot<O>, Entry<'_>, Inner<'_, V>, Next<'_>) -> Result<(), Error>;

/// The descriptor of the field `F`.
pub const fn descriptor<O: Has<F>, F: Position, G>(getter: G) -> Field<O, ValueOf<O, F>, G> {
    Field {
        getter,
        info: O::INFO,
        read: read::<O, F>,
        replace: order::replace::<O, F>,
        swap: swap::<O, F>,
        enter: enter::<O, F>,
        check_owner: order::check_owner,
    }
}

fn swap<O: Has<F>, F: Position>(
    owner: &dyn Slot<O>,
    value: ValueOf<O, F>,
    earlier: &Transaction<'_>,
    next: Next<'_>,
) -> Result<ValueOf<O, F>, Error> {
    let field = FieldSlot::<O, F>::new(owner);
    field.blamed(order::writable(O::INFO))?;
    let mut value = field.blamed(order::admit::<O, F>(value))?;
    if O::ASSIGN.is_some() {
        let mut copy = field.blamed(field.assigned(value))?;
        field.swap_owner(&mut copy, earlier, next)?;
        value = order::computed_value::<O, F>(&copy)?;
    } else {
        field.swap(&mut value, earlier, next)?;
    }
    Ok(O::Codec::load(value, O::INFO))
}

fn enter<O: Has<F>, F: Position>(
    owner: &dyn Slot<O>,
    entry: Entry<'_>,
    inner: Inner<'_, ValueOf<O, F>>,
    next: Next<'_>,
) -> Result<(), Error> {
    let field = FieldSlot::<O, F>::new(owner);
    field.blamed(order::writable(O::INFO))?;
    if FieldSlot::<O, F>::WITH_COMES_FIRST {
        return field.edit_part_before_with(entry.earlier, inner, next);
    }
    // The path runs the checks of the owner that it goes into. Any other are the field's to run.
    let is_covered = O::INFO.is_nested()
        && !O::View::IS_A_COPY
        && type_name::<<O::Codec as Codec>::Leaf>() == entry.inner_owner;
    let verify = |stored: &_| match is_covered {
        true => Ok(()),
        false => order::verify_elements::<O, F>(stored).map_err(Error::flattened),
    };
    field.edit_part(
        entry.earlier,
        |stored, next| {
            let next = &mut |done: &Transaction<'_>| check_later(stored, &verify, done, next);
            O::View::enter(stored, Scope::new(O::INFO, &O::LEAF), entry.earlier, inner, next)
        },
        next,
    )
}

impl<O, V, G: Copy> Descriptor for Field<O, V, G> {
    type Owner = O;
    type Value = V;

    #[inline]
    fn info(&self) -> &'static FieldInfo {
        self.info
    }

    #[inline]
    fn read<R>(&self, owner: &O, reader: impl FnOnce(&V) -> R) -> R {
        reader(&(self.read)(owner))
    }
}

impl<O, V, G> Route<O, V> for Field<O, V, G> {
    fn __check_owner(&self) -> fn(&O) -> Result<(), Error> {
        self.check_owner
    }

    #[inline]
    fn __replace(&self, owner: &mut O, value: V) -> Result<V, Error> {
        (self.replace)(owner, value)
    }

    fn __swap(
        &self,
        owner: &dyn Slot<O>,
        value: V,
        earlier: &Transaction<'_>,
        next: Next<'_>,
    ) -> Result<V, Error> {
        (self.swap)(owner, value, earlier, next)
    }

    fn __enter(
        &self,
        owner: &dyn Slot<O>,
        entry: Entry<'_>,
        inner: Inner<'_, V>,
        next: Next<'_>,
    ) -> Result<(), Error> {
        (self.enter)(owner, entry, inner, next)
    }

    fn __blame(&self, error: Error) -> Error {
        self.info.blame(error)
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
        f.debug_tuple("Field").field(&self.info.name).finish()
    }
}
