//! The two ways to convert between a `via` field's own type and the type that it acts as.

use core::fmt::Display;
use core::marker::PhantomData;

use crate::error::{Error, error};

/// Converts between a field's own type `T` and the `U` of `via = U`.
pub trait Convert<T, U> {
    /// Converts to the type that the field acts as.
    fn to_via(own: &T) -> U;

    /// Converts to the field's own type.
    fn from_via(via: U) -> Result<T, Error>;
}

/// Converts by `Into` and `TryFrom`. `E` is whether the error of that has `Display`.
pub enum ByTraits<const E: bool> {}

/// What `via = U` needs of a field's type.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot act as `{U}`: it needs `Clone`, `Into<{U}>` and `TryFrom<{U}>`, or give two functions as `into = …, from = …`",
    label = "lacks one of the three"
)]
pub trait ActsAs<U>: Clone + Into<U> + TryFrom<U> {}

#[diagnostic::do_not_recommend]
impl<T: Clone + Into<U> + TryFrom<U>, U> ActsAs<U> for T {}

impl<T: ActsAs<U, Error: ConversionError<E>>, U, const E: bool> Convert<T, U> for ByTraits<E> {
    fn to_via(own: &T) -> U {
        own.clone().into()
    }

    fn from_via(via: U) -> Result<T, Error> {
        T::try_from(via).map_err(ConversionError::refusal)
    }
}

/// Converts by the `into` and `from` of the field `F` of `O`.
pub struct ByFunctions<O, F>(PhantomData<(O, F)>);

/// The `into` and `from` of the field `F`. The derive implements it.
pub trait HasFunctions<F, T, U> {
    /// Calls `into`.
    fn to_via(own: &T) -> U;

    /// Calls `from`.
    fn from_via(via: U) -> Result<T, Error>;
}

impl<O: HasFunctions<F, T, U>, F, T, U> Convert<T, U> for ByFunctions<O, F> {
    fn to_via(own: &T) -> U {
        O::to_via(own)
    }

    fn from_via(via: U) -> Result<T, Error> {
        O::from_via(via)
    }
}

/// What a `from` function returns, for a field of type `T`.
#[diagnostic::on_unimplemented(
    message = "`from` returns `{T}`, an `Option` of it, or a `Result` of it whose error has `Display`, but this one returns `{Self}`",
    label = "does not give a `{T}`"
)]
pub trait Produces<T> {
    /// The value, or a refusal as [`Rejected`](crate::ErrorKind::Rejected).
    fn produced(self) -> Result<T, Error>;
}

#[diagnostic::do_not_recommend]
impl<T> Produces<T> for T {
    fn produced(self) -> Result<T, Error> {
        Ok(self)
    }
}

#[diagnostic::do_not_recommend]
impl<T> Produces<T> for Option<T> {
    fn produced(self) -> Result<T, Error> {
        self.ok_or_else(|| ConversionError::<false>::refusal(()))
    }
}

#[diagnostic::do_not_recommend]
impl<T, E: Display> Produces<T> for Result<T, E> {
    fn produced(self) -> Result<T, Error> {
        self.map_err(ConversionError::<true>::refusal)
    }
}

/// The error of a conversion.
pub trait ConversionError<const HAS_DISPLAY: bool> {
    /// The same error as an [`Error`].
    fn refusal(self) -> Error;
}

impl<E: Display> ConversionError<true> for E {
    fn refusal(self) -> Error {
        error!(Rejected, "the field's type cannot hold this value: {self}")
    }
}

impl<E> ConversionError<false> for E {
    fn refusal(self) -> Error {
        error!(Rejected, "the field's type cannot hold this value")
    }
}
