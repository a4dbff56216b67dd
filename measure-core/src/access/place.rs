//! [`Place`], the trait that lets one function write to a checked field or to a plain variable.

use core::mem;
use core::ops::{Deref, DerefMut};

use crate::error::Error;

/// A readable and writable `T`: a field's handle, or any `&mut T` through [`place`].
///
/// A function that takes a `Place` knows nothing of the struct that has the field, yet the field's
/// and the struct's checks and hooks run. The trait works as `dyn`. [`PlaceExt`] adds the methods
/// that take closures.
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
    /// Calls `reader` once with a reference to the value. Implement this method, but call
    /// [`PlaceExt::read`], which can return a result.
    fn lend(&self, reader: &mut dyn FnMut(&T));

    /// Writes a new value, and returns the old one.
    ///
    /// # Errors
    /// If a check refuses the new value. The old value then stays.
    fn replace(&mut self, value: T) -> Result<T, Error>;

    /// Returns a clone of the value.
    fn get(&self) -> T
    where
        T: Clone,
    {
        self.read(T::clone)
    }

    /// Writes a new value.
    ///
    /// # Errors
    /// If a check refuses the new value. The old value then stays.
    fn set(&mut self, value: T) -> Result<(), Error> {
        self.replace(value).map(drop)
    }
}

/// The generic methods of every [`Place`], which are separate so that `Place` works as `dyn`.
///
/// ```
/// use measure::prelude::*;
///
/// #[derive(Measured)]
/// struct Queue {
///     #[measure(max = 9)]
///     waits: Vec<u8>,
/// }
///
/// let mut queue = Queue { waits: vec![3] };
/// let waits: &mut dyn Place<Vec<u8>> = &mut queue.waits_mut();
/// waits.update(|waits| waits.push(5))?;
/// assert!(waits.update(|waits| waits.push(10)).is_err());
/// assert_eq!(waits.read(Vec::len), 2);
/// # Ok::<(), measure::Error>(())
/// ```
pub trait PlaceExt<T>: Place<T> {
    /// Calls `reader` with a reference to the value, and returns its result.
    fn read<R>(&self, reader: impl FnOnce(&T) -> R) -> R {
        let (mut reader, mut result) = (Some(reader), None);
        // If a faulty `lend` calls the closure again, the first result is kept.
        self.lend(&mut |value| {
            result = reader.take().map(|reader| reader(value)).or(result.take())
        });
        result.expect("`Place::lend` calls its reader")
    }

    /// Clones the value, lets `edit` change the clone, and writes the clone back. Returns the
    /// result of `edit`.
    ///
    /// # Errors
    /// If a check refuses the new value. The old value then stays.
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

/// Implements [`Place`] for a pointer to a `Place`.
macro_rules! forward_place {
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

forward_place!(&mut P);
#[cfg(feature = "alloc")]
forward_place!(alloc::boxed::Box<P>);

/// A [`Place`] that has no checks or hooks to run, and so also derefs to its value.
///
/// [`place`] returns one. So does `x_mut()` for a field that has nothing to convert, check or
/// watch. For any other field, `x_mut()` returns a [`BoundMut`](crate::BoundMut).
///
/// ```
/// use measure::{Measured, Unguarded};
///
/// #[derive(Measured)]
/// struct Sign {
///     #[measure]
///     text: String,
/// }
///
/// let mut sign = Sign { text: "Wet".into() };
/// let mut text: Unguarded<'_, String> = sign.text_mut();
/// text.push_str(" paint");
/// assert_eq!(sign.text(), "Wet paint");
/// ```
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
    /// Returns the reference with its full lifetime, which walking down a linked list needs.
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
