//! The [`Decoder`] trait, which chooses at compile time between the full reader of `set_by_name`
//! and the console's minimal one, so that a program links only the parser that it uses. The code in
//! `by_name/walk/` is generic over it.

use core::fmt::Display;

use super::codec::{Codec, Input, Scope};
use crate::error::Error;
use crate::field::FieldInfo;

/// Reads the input of a write by name, and is told how the write progresses. The implementations
/// are [`FullReader`] and the console's `MinimalReader`.
pub trait Decoder {
    /// Whether this is [`FullReader`]. Generic code must test this before it calls the full reader
    /// directly, or the console would link that reader too.
    const IS_FULL: bool = false;

    /// Reads a value that has the codec `C`.
    fn decode<C: Codec>(
        &self,
        input: Input<'_>,
        scope: Scope<'_, C::Leaf>,
    ) -> Result<C::Stored, Error>;

    /// Turns the reason that a `check` gives into an error.
    #[inline]
    fn reject(&self, reason: &dyn Display) -> Error {
        Error::rejected(reason)
    }

    /// Called when a batch of writes moves on to its next pair of a path and an input. The index is
    /// that of the pair, or `None` for the checks that run after the last pair.
    #[inline]
    fn start_pair(&self, _index: Option<usize>) {}

    /// Called for each field along the path of a write, and for each field of a value that is built
    /// from pairs.
    #[inline]
    fn start_field(&self, _info: &'static FieldInfo) {}
}

/// The decoder that accepts every notation, by calling [`Codec::decode`].
pub struct FullReader;

impl Decoder for FullReader {
    const IS_FULL: bool = true;

    #[inline(always)]
    fn decode<C: Codec>(
        &self,
        input: Input<'_>,
        scope: Scope<'_, C::Leaf>,
    ) -> Result<C::Stored, Error> {
        C::decode(input, scope)
    }
}
