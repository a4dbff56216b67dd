//! Supports the full-width letters and digits that East Asian keyboards type, as in `５００ｇ`.
//!
//! The text is parsed from a copy with ASCII characters. Errors still quote the original.

use core::fmt::Write;

use crate::text::Buffer;
use crate::text::read::spelling::offset_in;

/// Maps a full-width character to its ASCII equivalent, and returns any other character unchanged.
pub fn to_half_width(c: char) -> char {
    match c {
        '！'..='～' => char::from((u32::from(c) - u32::from('！')) as u8 + b'!'),
        '\u{3000}' => ' ',
        _ => c,
    }
}

/// A copy of some text in which each full-width character is replaced by its ASCII equivalent.
pub(super) struct HalfWidthCopy<'t> {
    original: &'t str,
    plain: Buffer<128>,
}

impl<'t> HalfWidthCopy<'t> {
    /// Returns `None` if there is nothing to replace, or the copy does not fit in the buffer.
    pub fn new(original: &'t str) -> Option<Self> {
        original.chars().find(|&c| to_half_width(c) != c)?;
        let mut plain = Buffer::new();
        original.chars().try_for_each(|c| plain.write_char(to_half_width(c))).ok()?;
        Some(Self { original, plain })
    }

    pub fn as_str(&self) -> &str {
        self.plain.as_str()
    }

    /// Maps `piece`, a slice of the copy, to the corresponding slice of the original.
    pub fn original(&self, piece: &str) -> &'t str {
        let Some(start) = offset_in(self.as_str(), piece) else { return self.original };
        let in_original = |offset: usize| {
            let count = self.as_str()[..offset].chars().count();
            self.original.chars().take(count).map(char::len_utf8).sum()
        };
        &self.original[in_original(start)..in_original(start + piece.len())]
    }
}
