//! Chooses at compile time which reader of text a write uses, so that only that one is linked.

use core::fmt::Display;

use super::codec::{Codec, Input, Scope};
use crate::error::Error;
use crate::field::FieldInfo;

/// Reads the input of a write by name. It is [`FullReader`], or the console's minimal one.
pub trait Decoder {
    /// Whether this is [`FullReader`]. No other may call code that would link that one.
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

    /// Called when a batch starts on the pair at this index. `None` stands for the checks that run
    /// after the last pair.
    #[inline]
    fn start_pair(&self, _index: Option<usize>) {}

    /// Called when a write goes to a field, or into one.
    #[inline]
    fn start_field(&self, _info: &'static FieldInfo) {}
}

/// Reads everything that the library can read.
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
