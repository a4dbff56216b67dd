//! [`HasFields`], by which the derive describes a struct or an enum as a whole.

use core::fmt::Display;
use core::ops::Range;

use crate::error::Error;
use crate::field::{FieldInfo, VariantInfo};

/// A struct or an enum that derives `Measured`. The derive implements this trait.
///
/// A field is identified everywhere by its index in [`FIELDS`](Self::FIELDS). A struct is treated
/// as an enum with the single variant 0, so that the same code serves both.
pub trait HasFields: Sized {
    /// The fields that have `#[measure]`, and then the computed fields. An enum lists the fields of
    /// each variant in turn.
    const FIELDS: &'static [FieldInfo];
    /// The variants of an enum. The slice is empty for a struct.
    const VARIANTS: &'static [VariantInfo] = &[];
    /// The `#[measure(check = …)]` on the struct or enum itself, which sees all the fields at once.
    const CHECK: Check<Self> = None;

    /// The index of the current variant in [`VARIANTS`](Self::VARIANTS), or 0 for a struct.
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

/// The user's `check` function for a `T`, if there is one, as the derive wraps it.
pub type Check<T> = Option<fn(&T, Reject<'_>) -> Result<(), Error>>;

/// A callback that turns the reason that a `check` gives into an [`Error`].
///
/// Without an allocator an error cannot store the reason. The text console (`console`) therefore
/// passes a callback of its own, which prints the reason while it still exists.
pub type Reject<'a> = &'a dyn Fn(&dyn Display) -> Error;

/// The usual [`Reject`], which makes the reason the error's message.
pub(crate) const REJECT: Reject<'static> = &|reason| Error::rejected(reason);
