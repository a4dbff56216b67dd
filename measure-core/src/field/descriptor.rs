//! Descriptors: a field as a value, on the type.

use core::borrow::BorrowMut;
use core::fmt;
use core::ops::Deref;

use super::codec::{Codec, View};
use super::path::{Step, Trail};
use super::spec::{Has, Held, Position, ValueOf};
use super::staging::{self, Inner, Next, Pending, Site};
use super::{Bound, BoundMut, FieldInfo, InUnits, IntoValue, PlaceExt, Then, read, write};
use crate::error::Error;
use crate::unit::UnitOf;

/// What [`Descriptor::then`] needs of each half. It also seals `Descriptor`.
#[allow(missing_docs)]
pub trait Route<O, V> {
    #[doc(hidden)]
    fn __check_owner(&self) -> fn(&O) -> Result<(), Error>;
    #[doc(hidden)]
    fn __replace(&self, owner: &mut O, value: V) -> Result<V, Error>;
    /// Writes the value as a step of a transaction.
    #[doc(hidden)]
    fn __stage(
        &self,
        at: Staged<'_, O>,
        value: V,
        earlier: &Pending<'_>,
        next: Next<'_>,
    ) -> Result<V, Error>;
    /// Lets `inner` write to a part of the value.
    #[doc(hidden)]
    fn __enter(&self, at: Staged<'_, O>, inner: Deeper<'_, V>, next: Next<'_>)
    -> Result<(), Error>;
    /// Puts the path in front of an error's.
    #[doc(hidden)]
    fn __blame(&self, error: Error) -> Error;
}

/// An owner inside a transaction, and the way to it.
pub type Staged<'a, O> = (Site<'a, O>, Option<&'a Trail<'a>>);
pub type Deeper<'a, V> = &'a mut dyn FnMut(Staged<'_, V>, Next<'_>) -> Result<(), Error>;

/// A field, or a path of fields, that can be read and written on any instance. It is sealed.
///
/// ```
/// use measure::prelude::*;
/// use measure::units::{FEET, INCHES};
///
/// #[derive(Measured)]
/// struct Shelf {
///     #[measure(unit = "in")]
///     width: f64,
///     #[measure(unit = "in")]
///     depth: f64,
/// }
///
/// let mut shelf = Shelf { width: 36.0, depth: 6.0 };
/// Shelf::DEPTH.set(&mut shelf, (1, FEET))?;
/// assert_eq!([Shelf::WIDTH, Shelf::DEPTH].map(|side| side.get_in(&shelf, FEET)), [3.0, 1.0]);
/// assert_eq!(Shelf::DEPTH(&shelf), 12 * INCHES);
/// # Ok::<(), measure::Error>(())
/// ```
pub trait Descriptor: Copy + Route<Self::Owner, Self::Value> {
    /// The struct that has the field.
    type Owner;
    /// What checks, hooks and handles see: for a number with a `unit`, the quantity.
    type Value;

    /// What is known of the field, or of the last field of a path.
    fn info(&self) -> &'static FieldInfo;

    /// Lends the value to `reader`.
    fn read<R>(&self, owner: &Self::Owner, reader: impl FnOnce(&Self::Value) -> R) -> R;

    /// A copy of the value.
    #[inline]
    fn get(&self, owner: &Self::Owner) -> Self::Value
    where
        Self::Value: Clone,
    {
        self.read(owner, Clone::clone)
    }

    /// The number in `unit`; or an `Option`, array or `Vec` of them, as the field is.
    #[inline]
    fn get_in(
        &self,
        owner: &Self::Owner,
        unit: impl UnitOf<<Self::Value as InUnits>::Kind>,
    ) -> <Self::Value as InUnits>::Numbers
    where
        Self::Value: InUnits,
    {
        self.read(owner, |value| value.numbers(unit))
    }

    /// Writes a new value, with the checks and hooks.
    ///
    /// # Errors
    /// If the field is read-only, or a check refuses the value. The old value then stays.
    #[inline]
    fn set(
        &self,
        owner: &mut Self::Owner,
        value: impl IntoValue<Self::Value>,
    ) -> Result<(), Error> {
        self.replace(owner, value).map(drop)
    }

    /// Writes a new value, and returns the old one.
    ///
    /// # Errors
    /// As [`set`](Self::set).
    #[inline]
    fn replace(
        &self,
        owner: &mut Self::Owner,
        value: impl IntoValue<Self::Value>,
    ) -> Result<Self::Value, Error> {
        self.__replace(owner, value.__into_value().map_err(|error| self.__blame(error))?)
    }

    /// Reads the value, lets `edit` change the copy, and writes that back.
    ///
    /// # Errors
    /// As [`set`](Self::set).
    fn update<R>(
        &self,
        owner: &mut Self::Owner,
        edit: impl FnOnce(&mut Self::Value) -> R,
    ) -> Result<R, Error>
    where
        Self::Value: Clone,
    {
        self.bind_mut(owner).update(edit)
    }

    /// A handle that reads this field of `owner`.
    #[inline]
    fn bind<'a>(&self, owner: &'a Self::Owner) -> Bound<'a, Self> {
        Bound { descriptor: *self, owner }
    }

    /// A handle that reads and writes this field of `owner`.
    #[inline]
    fn bind_mut<'a>(&self, owner: &'a mut Self::Owner) -> BoundMut<'a, Self> {
        BoundMut { descriptor: *self, owner }
    }

    /// The path to a field inside this one, which may be in a `Box`.
    fn then<D: Descriptor>(&self, inner: D) -> Then<Self, D>
    where
        Self::Value: BorrowMut<D::Owner>,
    {
        Then { outer: *self, inner }
    }
}

/// The [`Descriptor`] that the derive makes for a field of `O` with the value `V`.
///
/// It derefs to the getter, of type `G`, and so can be called.
pub struct Field<O, V, G = fn(&O) -> V> {
    getter: G,
    info: &'static FieldInfo,
    read: fn(&O) -> Held<'_, V>,
    replace: fn(&mut O, V) -> Result<V, Error>,
    stage: Stage<O, V>,
    enter: Enter<O, V>,
    check_owner: fn(&O) -> Result<(), Error>,
}

type Stage<O, V> = fn(Site<'_, O>, &Trail<'_>, V, &Pending<'_>, Next<'_>) -> Result<V, Error>;
type Enter<O, V> = fn(Site<'_, O>, &Trail<'_>, Inner<'_, V>, Next<'_>) -> Result<(), Error>;

/// The descriptor of the field `F`.
pub const fn descriptor<O: Has<F>, F: Position, G>(getter: G) -> Field<O, ValueOf<O, F>, G> {
    Field {
        getter,
        info: O::INFO,
        read: read::read::<O, F>,
        replace: write::replace::<O, F>,
        stage: |site, trail, value, earlier, next| {
            let new = write::writable(O::INFO).and_then(|()| write::admit::<O, F>(value));
            let old = staging::whole::<O, F>(
                site,
                new.map_err(|error| trail.blame(error))?,
                trail,
                earlier,
                next,
            )?;
            Ok(O::Codec::load(old, O::INFO))
        },
        enter: |site, trail, inner, next| {
            write::writable(O::INFO).map_err(|error| trail.blame(error))?;
            let mut inner = |stored: Site<'_, _>, next: Next<'_>| {
                inner(
                    &|edit| {
                        stored(&mut |stored| {
                            O::View::view_mut(stored).into_iter().for_each(&mut *edit)
                        })
                    },
                    next,
                )
            };
            staging::part::<O, F>(site, trail, &mut inner, next)
        },
        check_owner: write::check_struct,
    }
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

    fn __stage(
        &self,
        (site, parent): Staged<'_, O>,
        value: V,
        earlier: &Pending<'_>,
        next: Next<'_>,
    ) -> Result<V, Error> {
        (self.stage)(
            site,
            &Trail { parent, step: Step::Field(self.info.name) },
            value,
            earlier,
            next,
        )
    }

    fn __enter(
        &self,
        (site, parent): Staged<'_, O>,
        inner: Deeper<'_, V>,
        next: Next<'_>,
    ) -> Result<(), Error> {
        let trail = &Trail { parent, step: Step::Field(self.info.name) };
        (self.enter)(site, trail, &mut |site, next| inner((site, Some(trail)), next), next)
    }

    fn __blame(&self, error: Error) -> Error {
        error.in_field(self.info.name)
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
