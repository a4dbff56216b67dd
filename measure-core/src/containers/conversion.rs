//! The two ways to convert between a `via` field's own type and the type that it acts as: the
//! standard traits, or the functions in the field's `into` and `from` attributes.

use core::fmt::Display;
use core::marker::PhantomData;

use crate::error::{Error, error};

/// Converts between a field's own type `T` and the `U` of `via = U`.
pub trait ViaConversion<T, U> {
    /// Converts to the type that the field acts as.
    fn to_via(stored: &T) -> U;

    /// Converts to the field's own type.
    fn from_via(via: U) -> Result<T, Error>;
}

/// Converts with `Into` and `TryFrom`. `HAS_DISPLAY` is whether the error of `TryFrom` implements
/// `Display`, which the derive finds out, since generic code cannot.
pub enum ByTraits<const HAS_DISPLAY: bool> {}

/// The traits that a field's type needs for `via = U`, unless the field has `into` and `from`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot act as `{U}`: it needs `Clone`, `Into<{U}>` and `TryFrom<{U}>`, or give two functions as `into = …, from = …`",
    label = "lacks one of the three"
)]
pub trait ActsAs<U>: Clone + Into<U> + TryFrom<U> {}

#[diagnostic::do_not_recommend]
impl<T: Clone + Into<U> + TryFrom<U>, U> ActsAs<U> for T {}

impl<T: ActsAs<U, Error: ConversionError<HAS_DISPLAY>>, U, const HAS_DISPLAY: bool>
    ViaConversion<T, U> for ByTraits<HAS_DISPLAY>
{
    fn to_via(stored: &T) -> U {
        stored.clone().into()
    }

    fn from_via(via: U) -> Result<T, Error> {
        T::try_from(via).map_err(ConversionError::into_error)
    }
}

/// Converts with a field's `into` and `from` functions. `O` is the containing struct or enum, and
/// `F` is a marker type for the field.
pub struct ByFunctions<O, F>(PhantomData<(O, F)>);

/// Gives access to the `into` and `from` functions of the field `F`. The derive implements this for
/// the containing struct or enum.
pub trait HasFunctions<F, T, U> {
    /// Calls `into`.
    fn to_via(stored: &T) -> U;

    /// Calls `from`.
    fn from_via(via: U) -> Result<T, Error>;
}

impl<O: HasFunctions<F, T, U>, F, T, U> ViaConversion<T, U> for ByFunctions<O, F> {
    fn to_via(stored: &T) -> U {
        O::to_via(stored)
    }

    fn from_via(via: U) -> Result<T, Error> {
        O::from_via(via)
    }
}

/// A type that the `from` function of a field of type `T` may return: `T`, `Option<T>` or
/// `Result<T, E>`.
#[diagnostic::on_unimplemented(
    message = "`from` returns `{T}`, an `Option` of it, or a `Result` of it whose error has `Display`, but this one returns `{Self}`",
    label = "does not give a `{T}`"
)]
pub trait Produces<T> {
    /// Returns the value, or an error of the kind [`Rejected`](crate::ErrorKind::Rejected).
    fn into_result(self) -> Result<T, Error>;
}

#[diagnostic::do_not_recommend]
impl<T> Produces<T> for T {
    fn into_result(self) -> Result<T, Error> {
        Ok(self)
    }
}

#[diagnostic::do_not_recommend]
impl<T> Produces<T> for Option<T> {
    fn into_result(self) -> Result<T, Error> {
        self.ok_or_else(|| ConversionError::<false>::into_error(()))
    }
}

#[diagnostic::do_not_recommend]
impl<T, E: Display> Produces<T> for Result<T, E> {
    fn into_result(self) -> Result<T, Error> {
        self.map_err(ConversionError::<true>::into_error)
    }
}

/// The error of a user's conversion. Its text is put in the message if `HAS_DISPLAY` is true.
pub trait ConversionError<const HAS_DISPLAY: bool> {
    /// Converts this error to the library's [`Error`].
    fn into_error(self) -> Error;
}

impl<E: Display> ConversionError<true> for E {
    fn into_error(self) -> Error {
        error!(Rejected, "the field's type cannot hold this value: {self}")
    }
}

impl<E> ConversionError<false> for E {
    fn into_error(self) -> Error {
        error!(Rejected, "the field's type cannot hold this value")
    }
}
