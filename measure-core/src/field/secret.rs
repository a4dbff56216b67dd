//! Keeps the value of a `secret` field out of its errors.

use super::FieldInfo;
use super::bounds::Bounds;
use crate::error::{Error, ErrorKind};

impl FieldInfo {
    /// If this field is secret, replaces the message of `error` with one that does not depend on
    /// the value.
    ///
    /// The reason that a user's `check` gives is dropped too, since it may quote the value.
    #[inline]
    pub(crate) fn without_secret(&self, error: Error) -> Error {
        // Without `alloc` every message is static.
        if cfg!(feature = "alloc") && self.is_secret() { self.redacted(error) } else { error }
    }

    #[cold]
    fn redacted(&self, error: Error) -> Error {
        const NOTE: &str = "(the value is secret, so it is not shown)";
        let (kind, bounds) = (error.kind(), Bounds { info: self, unit: None });
        let summary = kind.summary();
        match (kind, self.pattern()) {
            // The messages of these kinds quote no value.
            (ErrorKind::MissingField | ErrorKind::ReadOnly, _) => error,
            (ErrorKind::OutOfRange, _) if self.min.or(self.max).is_some() => {
                error.reworded(format_args!("{summary}: it must be {bounds} {NOTE}"))
            }
            (ErrorKind::Rejected, Some(pattern)) => error
                .reworded(format_args!("{summary}: it must match the pattern `{pattern}` {NOTE}")),
            _ => error.reworded(format_args!("{summary} {NOTE}")),
        }
    }
}
