//! Quotes the line of a fault under its message, as a compiler does, without showing a secret.

use std::ops::Range;

use annotate_snippets::{AnnotationKind, Element, Snippet};

use super::origin::{Origin, SourceLine};

/// The length in bytes of the longest line that is quoted. A longer one gets only its number.
const MAX_QUOTED_LEN: usize = 500;

/// A line, or the start of one, with the range of `text` to underline.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) struct QuotedLine {
    text: String,
    span: Range<usize>,
}

impl QuotedLine {
    /// Quotes the whole line. `span` counts from the start of the file.
    ///
    /// Returns `None` if the line is too long, or if `span` is `0..0`, which stands for the root
    /// table.
    pub fn whole(line: &SourceLine<'_>, span: &Range<usize>) -> Option<Self> {
        let in_line = |offset: usize| (offset - line.start).min(line.text.len());
        let is_root = *span == (0..0);
        let span = in_line(span.start)..in_line(span.end.max(span.start));
        let is_shown =
            !is_root && line.text.len() <= MAX_QUOTED_LEN && line.text.get(span.clone()).is_some();
        is_shown.then(|| Self { text: line.text.to_owned(), span })
    }

    /// Quotes the line only up to the end of `span`, since what follows may be another value or a
    /// comment with an old password. Returns `None` if that part could include another value.
    pub fn up_to(line: &SourceLine<'_>, span: &Range<usize>) -> Option<Self> {
        let Self { mut text, span } = Self::whole(line, span)?;
        let (before, after) = (&text[..span.start], &text[span.end..]);
        let brackets = after.len() - after.trim_start_matches(']').len();
        if before.contains(',') || text[span.clone()].starts_with('{') {
            return None;
        }
        text.truncate(span.end + brackets);
        Some(Self { text, span })
    }
}

/// What a report shows under a message: the quoted line if there is one, and otherwise the origin.
pub(super) fn element<'a>(origin: &'a Origin, line: Option<&'a QuotedLine>) -> Option<Element<'a>> {
    Some(match (origin, line) {
        (Origin::Default, _) => return None,
        (Origin::File { name, line: number, .. }, Some(line)) => {
            let underlined = AnnotationKind::Primary.span(line.span.clone());
            Snippet::source(&line.text).path(name).line_start(*number).annotation(underlined).into()
        }
        _ => annotate_snippets::Origin::path(origin.to_string()).into(),
    })
}
