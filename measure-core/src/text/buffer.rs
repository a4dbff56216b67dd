//! A fixed-capacity string, for formatting text without an allocator.

use core::fmt::{self, Write};

/// A string of up to `N` bytes, stored inline. Writing more returns [`fmt::Error`].
pub(crate) struct Buffer<const N: usize> {
    bytes: [u8; N],
    len: usize,
}

impl<const N: usize> Buffer<N> {
    pub const fn new() -> Self {
        Self { bytes: [0; N], len: 0 }
    }

    #[inline]
    pub fn as_str(&self) -> &str {
        core::str::from_utf8(&self.bytes[..self.len]).unwrap_or_default()
    }
}

impl<const N: usize> Write for Buffer<N> {
    #[inline]
    fn write_str(&mut self, text: &str) -> fmt::Result {
        let end = self.len + text.len();
        self.bytes.get_mut(self.len..end).ok_or(fmt::Error)?.copy_from_slice(text.as_bytes());
        self.len = end;
        Ok(())
    }

    #[inline]
    fn write_char(&mut self, c: char) -> fmt::Result {
        let free = self.bytes.get_mut(self.len..self.len + c.len_utf8()).ok_or(fmt::Error)?;
        self.len += c.encode_utf8(free).len();
        Ok(())
    }
}
