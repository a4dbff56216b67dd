//! What the derive says about a struct or an enum as a whole.

use core::fmt::Display;
use core::ops::Range;

use crate::error::Error;
use crate::field::{FieldInfo, VariantInfo};

/// A struct or an enum that has measured fields.
pub trait HasFields: Sized {
    /// The stored fields, then the computed ones. For an enum, those of each variant in turn.
    const FIELDS: &'static [FieldInfo];
    /// The variants of an enum. A struct has none, and its fields count as those of variant 0.
    const VARIANTS: &'static [VariantInfo] = &[];
    /// The `check` on the type itself.
    const CHECK: Check<Self> = None;

    /// The number of the present variant.
    #[inline]
    fn variant(&self) -> usize {
        0
    }

    /// The indices in [`FIELDS`](Self::FIELDS) of a variant's fields.
    #[inline]
    fn fields_of(variant: usize) -> Range<usize> {
        Self::VARIANTS.get(variant).map_or(0..Self::FIELDS.len(), VariantInfo::indices)
    }
}

/// A user's `check` of a `T`, if there is one.
pub type Check<T> = Option<fn(&T, Reject<'_>) -> Result<(), Error>>;

/// Turns the reason that a `check` gives into an error.
///
/// Without an allocator an error cannot keep the reason, so the console prints it from here.
pub type Reject<'a> = &'a dyn Fn(&dyn Display) -> Error;

/// The usual [`Reject`], which makes the reason the error's message.
pub(crate) const REJECT: Reject<'static> = &|reason| Error::rejected(reason);
