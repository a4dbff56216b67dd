//! The handles [`Bound`] and [`BoundMut`]. A handle is a descriptor together with a borrowed
//! instance.

use core::fmt;

use super::Descriptor;
use crate::access::{InUnits, IntoValue, Place};
use crate::error::Error;
use crate::field::FieldInfo;
use crate::unit::UnitOf;

/// A handle that reads one field of one instance.
///
/// [`Descriptor::bind`] makes one. To add methods of your own, implement a trait for it. They can
/// reach the whole struct through [`instance`](Self::instance).
///
/// ```
/// use measure::prelude::*;
/// use measure::Bound;
///
/// #[derive(Measured)]
/// struct Crew {
///     #[measure]
///     on_deck: u32,
///     size: u32,
/// }
///
/// trait Share {
///     fn share(&self) -> f64;
/// }
///
/// impl<D: Descriptor<Owner = Crew, Value = u32>> Share for Bound<'_, D> {
///     fn share(&self) -> f64 {
///         f64::from(self.get()) / f64::from(self.instance().size)
///     }
/// }
///
/// assert_eq!(Crew::ON_DECK.bind(&Crew { on_deck: 3, size: 12 }).share(), 0.25);
/// ```
pub struct Bound<'a, D: Descriptor> {
    pub(super) descriptor: D,
    pub(super) owner: &'a D::Owner,
}

/// A handle that reads and writes one field of one instance, and runs the checks and hooks.
///
/// [`Descriptor::bind_mut`] makes one, and so does `x_mut()` for a field that has a unit, a check
/// or a hook. It implements [`Place`].
///
/// ```
/// use measure::{prelude::*, units::{CENTIMETERS, METERS}};
///
/// #[derive(Measured)]
/// struct Tank {
///     #[measure(unit = "cm", max = 200)]
///     depth: f64,
/// }
///
/// let mut tank = Tank { depth: 60.0 };
/// let mut depth = tank.depth_mut();
/// depth.set((1.5, METERS))?;
/// assert!(depth.set((3, METERS)).is_err());
/// assert_eq!(depth.get_in(CENTIMETERS), 150.0);
/// # Ok::<(), measure::Error>(())
/// ```
pub struct BoundMut<'a, D: Descriptor> {
    pub(super) descriptor: D,
    pub(super) owner: &'a mut D::Owner,
}

/// Implements `Debug` and the reading methods, which both handles have.
macro_rules! read_methods {
    ($($handle:ident)*) => {$(
        impl<D: Descriptor> $handle<'_, D> {
            /// The field's description: its name, unit, bounds and so on.
            pub fn info(&self) -> &'static FieldInfo {
                self.descriptor.info()
            }

            /// Calls `reader` with a reference to the value, and returns its result.
            #[inline]
            pub fn read<R>(&self, reader: impl FnOnce(&D::Value) -> R) -> R {
                self.descriptor.read(self.owner, reader)
            }

            /// Returns a clone of the value.
            #[inline]
            pub fn get(&self) -> D::Value
            where
                D::Value: Clone,
            {
                self.descriptor.get(self.owner)
            }

            /// Returns the number in `unit`. For an `Option`, array or `Vec` of quantities, returns
            /// the same collection of numbers.
            #[inline]
            pub fn get_in(&self, unit: impl UnitOf<<D::Value as InUnits>::Kind>) -> <D::Value as InUnits>::Numbers
            where
                D::Value: InUnits,
            {
                self.descriptor.get_in(self.owner, unit)
            }
        }

        impl<D: Descriptor> fmt::Debug for $handle<'_, D> {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.debug_tuple(stringify!($handle)).field(&self.info().name()).finish()
            }
        }
    )*};
}

read_methods!(Bound BoundMut);

impl<'a, D: Descriptor> Bound<'a, D> {
    /// The struct that has the field.
    pub fn instance(&self) -> &'a D::Owner {
        self.owner
    }
}

impl<D: Descriptor> Clone for Bound<'_, D> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<D: Descriptor> Copy for Bound<'_, D> {}

impl<D: Descriptor> BoundMut<'_, D> {
    /// The struct that has the field.
    pub fn instance(&self) -> &D::Owner {
        self.owner
    }

    /// Writes a new value. Unlike [`Place::set`], it also takes `(number, unit)`.
    ///
    /// # Errors
    /// If a check refuses the value. The old value then stays.
    #[inline]
    pub fn set(&mut self, value: impl IntoValue<D::Value>) -> Result<(), Error> {
        self.descriptor.set(self.owner, value)
    }

    /// Writes a new value, and returns the old one. Unlike [`Place::replace`], it also takes
    /// `(number, unit)`.
    ///
    /// # Errors
    /// If a check refuses the value. The old value then stays.
    #[inline]
    pub fn replace(&mut self, value: impl IntoValue<D::Value>) -> Result<D::Value, Error> {
        self.descriptor.replace(self.owner, value)
    }
}

impl<D: Descriptor> Place<D::Value> for BoundMut<'_, D> {
    #[inline]
    fn lend(&self, reader: &mut dyn FnMut(&D::Value)) {
        self.descriptor.read(self.owner, reader);
    }

    #[inline]
    fn replace(&mut self, value: D::Value) -> Result<D::Value, Error> {
        self.descriptor.replace(self.owner, value)
    }
}
