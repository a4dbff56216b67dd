//! Places: anything that holds one value, and may guard it.

use core::mem;
use core::ops::{Deref, DerefMut};

use crate::error::Error;

/// Somewhere that holds a `T`: a field's handle, or any `&mut T` through [`place`].
///
/// A function that takes a `Place` knows nothing of the owner, yet the owner's checks and hooks
/// run. It works as `dyn`; [`PlaceExt`] adds the methods that take closures.
///
/// ```
/// use measure::{Error, Measured, Place, place};
///
/// fn double(mut number: impl Place<u32>) -> Result<(), Error> {
///     number.set(number.get() * 2)
/// }
///
/// #[derive(Measured)]
/// struct Fan {
///     #[measure(max = 9)]
///     blades: u32,
/// }
///
/// let (mut fan, mut spare) = (Fan { blades: 5 }, 5);
/// assert!(double(fan.blades_mut()).is_err());
/// double(place(&mut spare))?;
/// assert_eq!((fan.blades(), spare), (5, 10));
/// # Ok::<(), Error>(())
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a place that holds a `{T}`: pass a handle such as `x_mut()`, or `place(&mut x)`"
)]
pub trait Place<T> {
    /// Calls `reader` once with the value. [`PlaceExt::read`] is the way to call it.
    fn lend(&self, reader: &mut dyn FnMut(&T));

    /// Writes a new value, and returns the old one.
    ///
    /// # Errors
    /// If a check refuses it. The old value then stays.
    fn replace(&mut self, value: T) -> Result<T, Error>;

    /// A copy of the value.
    fn get(&self) -> T
    where
        T: Clone,
    {
        self.read(T::clone)
    }

    /// Writes a new value.
    ///
    /// # Errors
    /// If a check refuses it. The old value then stays.
    fn set(&mut self, value: T) -> Result<(), Error> {
        self.replace(value).map(drop)
    }
}

/// The methods of every [`Place`] that take a closure, which a `dyn` trait cannot have itself.
pub trait PlaceExt<T>: Place<T> {
    /// Lends the value to `reader`.
    fn read<R>(&self, reader: impl FnOnce(&T) -> R) -> R {
        let (mut reader, mut result) = (Some(reader), None);
        self.lend(&mut |value| {
            result = reader.take().map(|reader| reader(value)).or(result.take())
        });
        result.expect("`Place::lend` calls its reader")
    }

    /// Reads the value, lets `edit` change the copy, and writes that back.
    ///
    /// # Errors
    /// If a check refuses it. The old value then stays.
    fn update<R>(&mut self, edit: impl FnOnce(&mut T) -> R) -> Result<R, Error>
    where
        T: Clone,
    {
        let mut value = self.get();
        let result = edit(&mut value);
        self.set(value).map(|()| result)
    }
}

impl<T, P: Place<T> + ?Sized> PlaceExt<T> for P {}

macro_rules! through {
    ($pointer:ty) => {
        impl<T, P: Place<T> + ?Sized> Place<T> for $pointer {
            fn lend(&self, reader: &mut dyn FnMut(&T)) {
                P::lend(self, reader);
            }

            fn replace(&mut self, value: T) -> Result<T, Error> {
                P::replace(self, value)
            }
        }
    };
}

through!(&mut P);
#[cfg(feature = "alloc")]
through!(alloc::boxed::Box<P>);

/// A [`Place`] with nothing to guard, which therefore also derefs.
///
/// It is what [`place`] gives, and the handle of a field that has no unit, check or hook.
#[derive(Debug)]
pub struct Unguarded<'a, T>(&'a mut T);

/// Makes a [`Place`] of a variable, or of an entry in a list or a map.
///
/// `&mut T` is not itself a `Place`, since its `get` would then hide that of slices and maps.
#[inline]
pub const fn place<T>(value: &mut T) -> Unguarded<'_, T> {
    Unguarded(value)
}

impl<'a, T> Unguarded<'a, T> {
    /// The reference, for as long as it was lent. This is how a linked list is walked.
    #[inline]
    pub const fn into_mut(self) -> &'a mut T {
        self.0
    }
}

impl<T> Place<T> for Unguarded<'_, T> {
    #[inline]
    fn lend(&self, reader: &mut dyn FnMut(&T)) {
        reader(self.0);
    }

    #[inline]
    fn replace(&mut self, value: T) -> Result<T, Error> {
        Ok(mem::replace(self.0, value))
    }
}

impl<T> Deref for Unguarded<'_, T> {
    type Target = T;

    fn deref(&self) -> &T {
        self.0
    }
}

impl<T> DerefMut for Unguarded<'_, T> {
    fn deref_mut(&mut self) -> &mut T {
        self.0
    }
}
