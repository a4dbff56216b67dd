//! Pads text to a formatter's width without allocating.

use core::fmt::{self, Alignment, Formatter, Write};

/// A writer that counts characters and discards them.
struct CharCounter(usize);

impl Write for CharCounter {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.0 += text.chars().count();
        Ok(())
    }
}

/// A function that writes the text to be padded. The `usize` is the number of zeros to insert after
/// the sign, for a format such as `{:08}`.
type WriteAfterSign<'a> = dyn Fn(&mut dyn Write, usize) -> fmt::Result + 'a;

/// Writes `content`, padded to the formatter's width. `default` is the alignment if the format has
/// none.
///
/// If there is a width, `content` is called twice: to measure the text, and then to write it.
pub(super) fn pad(
    f: &mut Formatter<'_>,
    default: Alignment,
    content: &WriteAfterSign<'_>,
) -> fmt::Result {
    let Some(width) = f.width() else { return content(f, 0) };
    let mut counter = CharCounter(0);
    content(&mut counter, 0)?;
    let spare = width.saturating_sub(counter.0);
    let before = match f.align().unwrap_or(default) {
        // Only numbers are right-aligned by default, and only they take zeros.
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

/// Like [`Formatter::pad`], but does not truncate `text` to the precision, which is meant for
/// numbers.
pub(crate) fn pad_text(f: &mut Formatter<'_>, text: &str) -> fmt::Result {
    pad(f, Alignment::Left, &|out, _| out.write_str(text))
}
