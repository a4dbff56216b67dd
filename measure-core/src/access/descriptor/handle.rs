//! Handles: a descriptor with its instance.

use core::fmt;

use super::Descriptor;
use crate::access::{InUnits, IntoValue, Place};
use crate::error::Error;
use crate::field::FieldInfo;
use crate::unit::UnitOf;

/// A handle that reads one field of one instance.
///
/// Add methods of your own with a trait. They get the instance without its being passed.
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

/// A handle that reads and writes one field of one instance, with its checks and hooks.
///
/// It is a [`Place`], and is what `x_mut()` gives for a field that has something to guard.
pub struct BoundMut<'a, D: Descriptor> {
    pub(super) descriptor: D,
    pub(super) owner: &'a mut D::Owner,
}

macro_rules! reads {
    ($($handle:ident)*) => {$(
        impl<D: Descriptor> $handle<'_, D> {
            /// What is known of the field.
            pub fn info(&self) -> &'static FieldInfo {
                self.descriptor.info()
            }

            /// Lends the value to `reader`.
            #[inline]
            pub fn read<R>(&self, reader: impl FnOnce(&D::Value) -> R) -> R {
                self.descriptor.read(self.owner, reader)
            }

            /// A copy of the value.
            #[inline]
            pub fn get(&self) -> D::Value
            where
                D::Value: Clone,
            {
                self.descriptor.get(self.owner)
            }

            /// The number in `unit`; or an `Option`, array or `Vec` of them, as the field is.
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

reads!(Bound BoundMut);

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

    /// As [`Place::set`], but it also takes `(number, unit)`.
    ///
    /// # Errors
    /// If a check refuses the value. The old one then stays.
    #[inline]
    pub fn set(&mut self, value: impl IntoValue<D::Value>) -> Result<(), Error> {
        self.descriptor.set(self.owner, value)
    }

    /// As [`Place::replace`], but it also takes `(number, unit)`.
    ///
    /// # Errors
    /// If a check refuses the value. The old one then stays.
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
