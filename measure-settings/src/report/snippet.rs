//! Quotes the line of a fault, or as much of it as can hold no secret.

use std::ops::Range;

use annotate_snippets::{AnnotationKind, Element, Snippet};

use super::origin::{Line, Origin};

/// A longer line is named and not quoted.
const LONGEST: usize = 500;

/// A line, or its start, and the part to underline.
#[derive(Clone)]
pub(super) struct QuotedLine {
    text: String,
    span: Range<usize>,
}

impl QuotedLine {
    /// The whole line. `span` counts from the start of the file, and is empty for the root table.
    pub fn whole(line: &Line<'_>, span: &Range<usize>) -> Option<Self> {
        let in_line = |offset: usize| (offset - line.start).min(line.text.len());
        let is_root = *span == (0..0);
        let span = in_line(span.start)..in_line(span.end.max(span.start));
        let is_shown =
            !is_root && line.text.len() <= LONGEST && line.text.get(span.clone()).is_some();
        is_shown.then(|| Self { text: line.text.to_owned(), span })
    }

    /// The line up to the end of `span`, if no other value comes before that. What follows may be
    /// another value, or a comment with an old password.
    pub fn up_to(line: &Line<'_>, span: &Range<usize>) -> Option<Self> {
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

/// What stands under the title of a fault: its line, or else its origin.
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
