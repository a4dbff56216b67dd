//! The console's [`Decoder`]. It also notes where a write has got to, since an error cannot say
//! that without an allocator.

use core::cell::Cell;
use core::fmt::Display;

use super::codec::{Codec, Input, Scope};
use super::decoder::Decoder;
use crate::error::{Error, error};
use crate::field::FieldInfo;
use crate::field::minimal_text::NumberType;

/// How far a batch of writes has come.
#[derive(Clone, Copy, Default)]
pub(crate) struct BatchProgress {
    /// The index of the pair that is being written, or `None` during the checks after the last.
    pub pair: Option<usize>,
    /// The latest field that a path has gone to or through.
    pub field: Option<&'static FieldInfo>,
    /// Whether the text of the pair has been read for that field.
    pub has_read: bool,
    pub number_type: Option<&'static NumberType>,
    /// Whether any path so far has gone to or through a `secret` field.
    pub has_secret: bool,
}

/// Reads the texts of one batch by [`Codec::decode_minimal`].
pub struct MinimalReader<'a> {
    /// Each path with its text.
    pub(crate) pairs: &'a [(&'a str, &'a str)],
    pub(crate) progress: Cell<BatchProgress>,
    /// Is given the reason of a `check` that refuses.
    on_reject: &'a dyn Fn(&MinimalReader<'_>, &dyn Display),
}

impl<'a> MinimalReader<'a> {
    pub(crate) fn new(
        pairs: &'a [(&'a str, &'a str)],
        on_reject: &'a dyn Fn(&MinimalReader<'_>, &dyn Display),
    ) -> Self {
        Self { pairs, progress: Cell::default(), on_reject }
    }

    /// Takes the text out of `input`, and notes that it is being read.
    #[inline(never)]
    fn start_text<'t>(
        &self,
        input: Input<'t>,
        number_type: Option<&'static NumberType>,
    ) -> Result<&'t str, Error> {
        let Input::Text(text, _, None) = input else {
            return Err(error!(UnknownField, "the console reads no `legacy` key"));
        };
        // A variant is built from several pairs at once, so this may not be the one that was started.
        let pair = self.pairs.iter().position(|pair| core::ptr::eq(pair.1, text));
        self.progress.update(|earlier| BatchProgress {
            pair,
            has_read: true,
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
        // The checks after a single pair can only be about that one.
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
