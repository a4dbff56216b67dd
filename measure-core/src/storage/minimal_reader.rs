//! The console's [`Decoder`].
//!
//! One `set` command has one or more *pairs* of a path and a text. Besides reading the texts, the
//! decoder records which pair and which field the command has reached. `console/refusal.rs` needs
//! those for its messages, and an [`Error`] cannot carry them without an allocator.

use core::cell::Cell;
use core::fmt::Display;

use super::codec::{Codec, Input, Scope};
use super::decoder::Decoder;
use crate::error::{Error, error};
use crate::field::FieldInfo;
use crate::field::minimal_text::NumberType;

/// How far the writes of one `set` have got.
#[derive(Clone, Copy, Default)]
pub(crate) struct BatchProgress {
    /// The index of the pair that is being written, or `None` during the checks after the last.
    pub pair: Option<usize>,
    /// The last field that the pair's path has reached.
    pub field: Option<&'static FieldInfo>,
    /// Whether reading the pair's text for that field has begun.
    pub has_begun_reading: bool,
    /// The type that the text was read as, if that is a number or a quantity.
    pub number_type: Option<&'static NumberType>,
    /// Whether the path of this pair or of an earlier one includes a `secret` field.
    pub has_secret: bool,
}

/// Reads the texts of one `set` with [`Codec::decode_minimal`].
pub struct MinimalReader<'a> {
    /// Each path, with the text of its new value.
    pub(crate) pairs: &'a [(&'a str, &'a str)],
    pub(crate) progress: Cell<BatchProgress>,
    /// Called with the reason when a `check` refuses a value. The console must print the reason at
    /// once, since without an allocator the [`Error`] cannot keep it.
    on_reject: &'a dyn Fn(&MinimalReader<'_>, &dyn Display),
}

impl<'a> MinimalReader<'a> {
    pub(crate) fn new(
        pairs: &'a [(&'a str, &'a str)],
        on_reject: &'a dyn Fn(&MinimalReader<'_>, &dyn Display),
    ) -> Self {
        Self { pairs, progress: Cell::default(), on_reject }
    }

    /// Returns the text of `input`, and records that it is being read.
    #[inline(never)]
    fn start_text<'t>(
        &self,
        input: Input<'t>,
        number_type: Option<&'static NumberType>,
    ) -> Result<&'t str, Error> {
        // The console passes only text. That comes with a unit only if the path used a `legacy`
        // key.
        let Input::Text(text, _, None) = input else {
            return Err(error!(UnknownField, "the console reads no `legacy` key"));
        };
        // A variant is built from several pairs at once, so the text may belong to another pair
        // than the one given to `start_pair`. Its address tells which.
        let pair = self.pairs.iter().position(|pair| core::ptr::eq(pair.1, text));
        self.progress.update(|earlier| BatchProgress {
            pair,
            has_begun_reading: true,
            number_type,
            ..earlier
        });
        Ok(text)
    }
}

impl Decoder for MinimalReader<'_> {
    #[inline]
    fn decode<C: Codec>(
        &self,
        input: Input<'_>,
        scope: Scope<'_, C::Leaf>,
    ) -> Result<C::Stored, Error> {
        C::decode_minimal(self.start_text(input, scope.leaf.number_type)?, scope, self)
    }

    fn reject(&self, reason: &dyn Display) -> Error {
        (self.on_reject)(self, reason);
        Error::rejected(reason)
    }

    fn start_pair(&self, pair: Option<usize>) {
        // With only one pair, a failure of the final checks is still reported for that pair.
        if pair.is_some() || self.pairs.len() > 1 {
            self.progress.update(|BatchProgress { has_secret, .. }| BatchProgress {
                pair,
                has_secret,
                ..BatchProgress::default()
            });
        }
    }

    fn start_field(&self, info: &'static FieldInfo) {
        self.progress.update(|BatchProgress { pair, has_secret, .. }| BatchProgress {
            pair,
            field: Some(info),
            has_secret: has_secret || info.is_secret(),
            ..BatchProgress::default()
        });
    }
}
