//! Writes the path of a location on the stack.

use core::fmt::{self, Write};

use crate::by_name::PathLink;
use crate::text::MAX_TEXT;

/// Lends `then` the path of a location, unless that is too long to be read.
pub(super) fn with_path(at: &PathLink<'_>, then: &dyn Fn(&str)) {
    if write_into(&mut [0; 64], at, then).is_none() {
        with_long_path(at, then);
    }
}

/// It is not inlined, so that its buffer is on the stack only when the small one has overflowed.
#[inline(never)]
fn with_long_path(at: &PathLink<'_>, then: &dyn Fn(&str)) {
    write_into(&mut [0; MAX_TEXT], at, then);
}

#[inline(never)]
fn write_into(buffer: &mut [u8], at: &PathLink<'_>, then: &dyn Fn(&str)) -> Option<()> {
    let mut free = Free(buffer);
    write!(free, "{at}").ok()?;
    let unused = free.0.len();
    str::from_utf8(buffer.get(..buffer.len() - unused)?).ok().map(then)
}

/// The part of a buffer that has not been written to.
struct Free<'a>(&'a mut [u8]);

impl Write for Free<'_> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.0.split_off_mut(..text.len()).ok_or(fmt::Error)?.copy_from_slice(text.as_bytes());
        Ok(())
    }
}
