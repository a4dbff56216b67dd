//! The [`Decoder`] trait, which chooses at compile time between the full reader and the console's
//! minimal one, so that a program links only the parser that it uses.

use core::fmt::Display;

use super::codec::{Codec, Input, Scope};
use crate::error::Error;
use crate::field::FieldInfo;

/// Reads the input of a write by name, and is told how the write progresses. The implementations
/// are [`FullReader`] and the console's `MinimalReader`.
pub trait Decoder {
    /// Whether this is [`FullReader`]. Code that would link the full reader must test this first.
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

    /// Called when a batch of writes starts on the pair of a path and a text at this index. `None`
    /// stands for the checks that run after the last pair.
    #[inline]
    fn start_pair(&self, _index: Option<usize>) {}

    /// Called for each field along the path of a write.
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
