//! Collects edits to a text, and applies them all in one pass.
//!
//! Every offset refers to the original text, so one edit never shifts another.

use std::ops::Range;

use toml_parser::lexer::TokenKind;

/// The separation that inserted text needs from what precedes it. Insertions at the same offset are
/// made in the order of these variants.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Gap {
    None,
    /// A space, unless a space, a tab or a `[` precedes.
    Space,
    /// A line break, unless the text would start a line anyway.
    Line,
    /// An empty line, unless there is one already or this is the start of the file.
    EmptyLine,
}

/// A text, and the edits to make to it.
pub(super) struct Splicer<'t> {
    text: &'t str,
    /// Each range to replace, with the gap before its new text, and that text. An insertion has an
    /// empty range, and the other ranges do not overlap. The new text uses `\n`, which
    /// [`finish`](Self::finish) converts to the file's line ending.
    splices: Vec<(Range<usize>, Gap, String)>,
    /// Comments from inside replaced values, waiting for [`keep_comments`](Self::keep_comments).
    displaced: String,
}

impl<'t> Splicer<'t> {
    pub fn new(text: &'t str) -> Self {
        Self { text, splices: Vec::new(), displaced: String::new() }
    }

    pub fn insert(&mut self, offset: usize, gap: Gap, new: String) {
        self.splices.push((offset..offset, gap, new));
    }

    /// Replaces all or part of a value. Any comments in `range` are set aside for
    /// [`keep_comments`](Self::keep_comments).
    pub fn replace(&mut self, range: Range<usize>, new: String) {
        self.displaced.push_str(&self.comments_in(range.clone()));
        self.splices.push((range, Gap::None, new));
    }

    /// Inserts the comments that have been set aside at `offset`, each on its own line.
    pub fn keep_comments(&mut self, offset: usize) {
        let comments = std::mem::take(&mut self.displaced);
        if !comments.is_empty() {
            self.insert(offset, Gap::Line, comments);
        }
    }

    /// Removes whole lines, except for their comments.
    pub fn remove_lines(&mut self, lines: Range<usize>) {
        let comments = self.comments_in(lines.clone());
        self.splices.push((lines, Gap::None, comments));
    }

    /// Returns the comments in `range`, each on its own line. The range must not start inside a
    /// token.
    fn comments_in(&self, range: Range<usize>) -> String {
        let (indent, text) = (self.indent(range.start), &self.text[range]);
        let comments =
            toml_parser::Source::new(text).lex().filter(|it| it.kind() == TokenKind::Comment);
        comments
            .map(|it| format!("{indent}{}\n", &text[it.span().start()..it.span().end()]))
            .collect()
    }

    /// The start of the line that contains `offset`.
    pub fn line_start(&self, offset: usize) -> usize {
        self.text[..offset].rfind('\n').map_or(0, |end| end + 1)
    }

    /// The start of the line after the one that contains `offset`, or else the end of the text.
    pub fn next_line(&self, offset: usize) -> usize {
        self.text[offset..].find('\n').map_or(self.text.len(), |end| offset + end + 1)
    }

    /// The leading spaces and tabs of the line that contains `offset`.
    pub fn indent(&self, offset: usize) -> &'t str {
        let line = &self.text[self.line_start(offset)..];
        &line[..line.len() - line.trim_start_matches([' ', '\t']).len()]
    }

    /// Applies the edits. New lines end as the text's first line does, with LF or CRLF.
    pub fn finish(mut self) -> String {
        let is_crlf = self.text[..self.next_line(0)].ends_with("\r\n");
        let line_end = if is_crlf { "\r\n" } else { "\n" };
        self.splices.sort_by_key(|(range, gap, _)| (range.start, range.end, *gap));
        let mut edited = String::with_capacity(self.text.len());
        // The offset up to which the original text has been copied or replaced.
        let mut consumed = 0;
        for (range, gap, new) in self.splices {
            // `max` is for an insertion inside a replaced range, which follows the replacement.
            edited.push_str(&self.text[consumed..range.start.max(consumed)]);
            consumed = consumed.max(range.end);
            if gap == Gap::Space && !edited.ends_with([' ', '\t', '[']) {
                edited.push(' ');
            }
            if gap >= Gap::Line && !edited.is_empty() && !edited.ends_with('\n') {
                edited.push_str(line_end);
            }
            let has_empty_line = edited.ends_with("\n\n") || edited.ends_with("\n\r\n");
            if gap == Gap::EmptyLine && !edited.is_empty() && !has_empty_line {
                edited.push_str(line_end);
            }
            edited.push_str(&new.replace('\n', line_end));
        }
        edited + &self.text[consumed..]
    }
}
