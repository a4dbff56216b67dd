//! Traits and functions through which generated code calls a user's `check`, `set` and `Clone`.
//!
//! Each trait has a `#[diagnostic::on_unimplemented]`, so that a wrong return type or a missing
//! `Clone` gives a clear compile error.

use core::any::Any;
use core::fmt::Display;

use crate::by_name::{VisitFields, walk};
use crate::error::Error;
use crate::field::FieldInfo;
use crate::write::Reject;

/// `Clone`, with a compile error that says why it is needed.
#[diagnostic::on_unimplemented(
    message = "`{Self}` needs `Clone`, since a write is tried on a copy of it: add `#[derive(Clone)]`",
    label = "`with` and `on_set` on a nested field, and `set` on a computed one, need a copy"
)]
pub trait CloneForWrite: Sized {
    /// Clones the value.
    fn copied(&self) -> Self;
}

#[diagnostic::do_not_recommend]
impl<T: Clone> CloneForWrite for T {
    fn copied(&self) -> Self {
        self.clone()
    }
}

/// Clones a field's value when a part of it is written, such as one entry of a list, since the
/// field's `with` and `on_set` need the whole value. The derive passes this as a function pointer,
/// whose type has the second parameter.
pub fn snapshot<T: CloneForWrite>(stored: &T, _: &FieldInfo) -> T {
    stored.copied()
}

/// Runs a computed field's `set` on a clone of the struct, and returns the clone. `set` may assign
/// to any field directly, so every field is validated afterwards.
pub fn set_on_clone<O: VisitFields + CloneForWrite, R: SetResult>(
    owner: &O,
    set: impl FnOnce(&mut O) -> R,
) -> Result<O, Error> {
    let mut copy = owner.copied();
    set(&mut copy).into_set_result()?;
    walk::validate_fields(&copy).map(|()| copy)
}

/// The return type of a `check` function.
#[diagnostic::on_unimplemented(
    message = "a `check` returns `Result<(), E>`, where `E` has `Display`, but this one returns `{Self}`",
    label = "return `Err(reason)` to refuse"
)]
pub trait CheckResult {
    /// Converts the reason in an `Err` to an [`Error`], by calling `reject`.
    fn into_result(self, reject: Reject<'_>) -> Result<(), Error>;
}

impl<E: Display> CheckResult for Result<(), E> {
    #[inline]
    fn into_result(self, reject: Reject<'_>) -> Result<(), Error> {
        self.map_err(|reason| reject(&reason))
    }
}

/// The return type of a computed field's `set` function.
#[diagnostic::on_unimplemented(
    message = "a computed field's `set` returns `()` or `Result<(), E>`, but this one returns `{Self}`",
    label = "return `Err(reason)` to refuse"
)]
pub trait SetResult {
    /// Converts to this crate's `Result`. An [`Error`] is kept as it is, and any other error
    /// becomes [`Rejected`](crate::ErrorKind::Rejected).
    fn into_set_result(self) -> Result<(), Error>;
}

impl SetResult for () {
    fn into_set_result(self) -> Result<(), Error> {
        Ok(())
    }
}

impl<E: Display + 'static> SetResult for Result<(), E> {
    fn into_set_result(self) -> Result<(), Error> {
        self.map_err(|cause| {
            (&cause as &dyn Any).downcast_ref().cloned().unwrap_or_else(|| Error::rejected(&cause))
        })
    }
}
