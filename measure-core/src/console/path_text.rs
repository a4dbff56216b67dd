//! Formats the path of a setting, such as `loops[1].gain`, in a buffer on the stack.

use core::fmt::{self, Write};

use crate::by_name::PathLink;
use crate::text::MAX_TEXT;

/// Calls `use_path` with the text of the path whose last step is `at`. It is not called for a path
/// that is longer than [`MAX_TEXT`], since no command would accept that path.
pub(super) fn with_path(at: &PathLink<'_>, use_path: &dyn Fn(&str)) {
    if write_into(&mut [0; 64], at, use_path).is_none() {
        with_long_path(at, use_path);
    }
}

/// Like [`with_path`], with a buffer for the longest path. Never inlined, so that this buffer is on
/// the stack only when the small one overflows.
#[inline(never)]
fn with_long_path(at: &PathLink<'_>, use_path: &dyn Fn(&str)) {
    write_into(&mut [0; MAX_TEXT], at, use_path);
}

/// Formats `at` in `buffer` and calls `use_path`, or returns `None` if the path does not fit.
#[inline(never)]
fn write_into(buffer: &mut [u8], at: &PathLink<'_>, use_path: &dyn Fn(&str)) -> Option<()> {
    let mut writer = SliceWriter(buffer);
    write!(writer, "{at}").ok()?;
    let unused = writer.0.len();
    str::from_utf8(buffer.get(..buffer.len() - unused)?).ok().map(use_path)
}

/// Writes into a byte slice, and shrinks to the part that is still unused.
struct SliceWriter<'a>(&'a mut [u8]);

impl Write for SliceWriter<'_> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.0.split_off_mut(..text.len()).ok_or(fmt::Error)?.copy_from_slice(text.as_bytes());
        Ok(())
    }
}
