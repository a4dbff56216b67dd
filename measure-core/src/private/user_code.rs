//! What the derive wraps a user's functions in, so that a mismatch has a clear message.

use core::any::Any;
use core::fmt::Display;

use crate::by_name::{VisitFields, walk};
use crate::error::Error;
use crate::field::FieldInfo;
use crate::write::Reject;

/// `Clone`, with the reason that it is needed.
#[diagnostic::on_unimplemented(
    message = "`{Self}` needs `Clone`, since a write is tried on a copy of it: add `#[derive(Clone)]`",
    label = "`with` and `on_set` on a nested field, and `set` on a computed one, need a copy"
)]
pub trait Copied: Sized {
    /// A clone.
    fn copied(&self) -> Self;
}

#[diagnostic::do_not_recommend]
impl<T: Clone> Copied for T {
    fn copied(&self) -> Self {
        self.clone()
    }
}

/// A copy of a field, from before a write to a part of it.
pub fn snapshot<T: Copied>(stored: &T, _: &FieldInfo) -> T {
    stored.copied()
}

/// Runs a computed field's `set` on a copy of the struct. It may write to any field directly.
pub fn on_copy<O: VisitFields + Copied, R: Outcome>(
    owner: &O,
    set: impl FnOnce(&mut O) -> R,
) -> Result<O, Error> {
    let mut copy = owner.copied();
    set(&mut copy).outcome()?;
    walk::validate_fields(&copy).map(|()| copy)
}

/// What a `check` returns.
#[diagnostic::on_unimplemented(
    message = "a `check` returns `Result<(), E>`, where `E` has `Display`, but this one returns `{Self}`",
    label = "return `Err(reason)` to refuse"
)]
pub trait CheckResult {
    /// Makes an error of a refusal by `reject`.
    fn verdict(self, reject: Reject<'_>) -> Result<(), Error>;
}

impl<E: Display> CheckResult for Result<(), E> {
    #[inline]
    fn verdict(self, reject: Reject<'_>) -> Result<(), Error> {
        self.map_err(|reason| reject(&reason))
    }
}

/// What a computed field's `set` returns.
#[diagnostic::on_unimplemented(
    message = "a computed field's `set` returns `()` or `Result<(), E>`, but this one returns `{Self}`",
    label = "return `Err(reason)` to refuse"
)]
pub trait Outcome {
    /// An [`Error`] as it is, and any other refusal as [`Rejected`](crate::ErrorKind::Rejected).
    fn outcome(self) -> Result<(), Error>;
}

impl Outcome for () {
    fn outcome(self) -> Result<(), Error> {
        Ok(())
    }
}

impl<E: Display + 'static> Outcome for Result<(), E> {
    fn outcome(self) -> Result<(), Error> {
        self.map_err(|cause| {
            (&cause as &dyn Any).downcast_ref().cloned().unwrap_or_else(|| Error::rejected(&cause))
        })
    }
}
