//! Pads text to a formatter's width, with no allocator.

use core::fmt::{self, Alignment, Formatter, Write};

struct Counter(usize);

impl Write for Counter {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.0 += text.chars().count();
        Ok(())
    }
}

/// Writes text that goes after its sign with the given number of zeros.
type WriteAfterSign<'a> = dyn Fn(&mut dyn Write, usize) -> fmt::Result + 'a;

/// Pads `content` to the formatter's width. With no allocator to hold it, it is written twice.
pub(super) fn pad(
    f: &mut Formatter<'_>,
    default: Alignment,
    content: &WriteAfterSign<'_>,
) -> fmt::Result {
    let Some(width) = f.width() else { return content(f, 0) };
    let mut counter = Counter(0);
    content(&mut counter, 0)?;
    let spare = width.saturating_sub(counter.0);
    let before = match f.align().unwrap_or(default) {
        _ if f.sign_aware_zero_pad() && default == Alignment::Right => return content(f, spare),
        Alignment::Left => 0,
        Alignment::Center => spare / 2,
        Alignment::Right => spare,
    };
    let fill = f.fill();
    (0..before).try_for_each(|_| f.write_char(fill))?;
    content(f, 0)?;
    (before..spare).try_for_each(|_| f.write_char(fill))
}

/// Writes text with the formatter's width, and whole: a precision is meant for numbers.
pub(crate) fn pad_text(f: &mut Formatter<'_>, text: &str) -> fmt::Result {
    pad(f, Alignment::Left, &|out, _| out.write_str(text))
}
