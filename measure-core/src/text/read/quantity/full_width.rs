//! Full-width letters and digits, as East Asian keyboards type them: `５００ｇ`.

use core::fmt::Write;

use crate::text::Buffer;
use crate::text::read::spelling::offset_in;

/// The plain character that a full-width one stands for. Any other is itself.
pub fn narrow(c: char) -> char {
    match c {
        '！'..='～' => char::from((u32::from(c) - u32::from('！')) as u8 + b'!'),
        '\u{3000}' => ' ',
        _ => c,
    }
}

/// A copy of some text, with a plain character in place of each full-width one.
pub(super) struct Narrowed<'t> {
    original: &'t str,
    plain: Buffer<128>,
}

impl<'t> Narrowed<'t> {
    /// `None` if there is nothing to replace, or the text is far longer than a quantity.
    pub fn new(original: &'t str) -> Option<Self> {
        original.chars().find(|&c| narrow(c) != c)?;
        let mut plain = Buffer::new();
        original.chars().try_for_each(|c| plain.write_char(narrow(c))).ok()?;
        Some(Self { original, plain })
    }

    pub fn as_str(&self) -> &str {
        self.plain.as_str()
    }

    /// The characters of the original that `piece`, a slice of the copy, stands for.
    pub fn original(&self, piece: &str) -> &'t str {
        let Some(start) = offset_in(self.as_str(), piece) else { return self.original };
        let in_original = |offset: usize| {
            let count = self.as_str()[..offset].chars().count();
            self.original.chars().take(count).map(char::len_utf8).sum()
        };
        &self.original[in_original(start)..in_original(start + piece.len())]
    }
}
