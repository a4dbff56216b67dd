//! Collects changes to a text, and makes them all in one pass.

use std::ops::Range;

use toml_parser::lexer::TokenKind;

/// What new text needs before it. Where several go in at one offset, they go in this order.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Gap {
    None,
    /// A space, unless one or an opening square bracket is there.
    Space,
    /// The start of a line.
    Line,
    /// An empty line, unless the file is empty so far.
    EmptyLine,
}

pub(super) struct Splicer<'t> {
    text: &'t str,
    /// The ranges do not overlap. The new text has `\n` for each line end.
    splices: Vec<(Range<usize>, Gap, String)>,
    /// The comments from inside replaced values, until there is a place for them.
    displaced: String,
}

impl<'t> Splicer<'t> {
    pub fn new(text: &'t str) -> Self {
        Self { text, splices: Vec::new(), displaced: String::new() }
    }

    pub fn insert(&mut self, offset: usize, gap: Gap, new: String) {
        self.splices.push((offset..offset, gap, new));
    }

    /// Replaces part of a statement. Any comments in it wait for
    /// [`keep_comments`](Self::keep_comments).
    pub fn replace(&mut self, range: Range<usize>, new: String) {
        self.displaced.push_str(&self.comments_in(range.clone()));
        self.splices.push((range, Gap::None, new));
    }

    /// Puts the comments from inside replaced values on lines of their own, at `offset`.
    pub fn keep_comments(&mut self, offset: usize) {
        let comments = std::mem::take(&mut self.displaced);
        if !comments.is_empty() {
            self.insert(offset, Gap::Line, comments);
        }
    }

    /// Removes whole lines, but for their comments.
    pub fn remove_lines(&mut self, lines: Range<usize>) {
        let comments = self.comments_in(lines.clone());
        self.splices.push((lines, Gap::None, comments));
    }

    /// Each comment in a range that starts between two tokens, on a line of its own.
    fn comments_in(&self, range: Range<usize>) -> String {
        let (indent, text) = (self.indent(range.start), &self.text[range]);
        let comments =
            toml_parser::Source::new(text).lex().filter(|it| it.kind() == TokenKind::Comment);
        comments
            .map(|it| format!("{indent}{}\n", &text[it.span().start()..it.span().end()]))
            .collect()
    }

    pub fn line_start(&self, offset: usize) -> usize {
        self.text[..offset].rfind('\n').map_or(0, |end| end + 1)
    }

    /// Where the line after the one with `offset` starts, or else the end of the text.
    pub fn next_line(&self, offset: usize) -> usize {
        self.text[offset..].find('\n').map_or(self.text.len(), |end| offset + end + 1)
    }

    /// The spaces that the line with `offset` starts with.
    pub fn indent(&self, offset: usize) -> &'t str {
        let line = &self.text[self.line_start(offset)..];
        &line[..line.len() - line.trim_start_matches([' ', '\t']).len()]
    }

    pub fn finish(mut self) -> String {
        let is_crlf = self.text[..self.next_line(0)].ends_with("\r\n");
        let line_end = if is_crlf { "\r\n" } else { "\n" };
        self.splices.sort_by_key(|(range, gap, _)| (range.start, range.end, *gap));
        let (mut edited, mut copied) = (String::with_capacity(self.text.len()), 0);
        for (range, gap, new) in self.splices {
            edited.push_str(&self.text[copied..range.start.max(copied)]);
            copied = copied.max(range.end);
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
        edited + &self.text[copied..]
    }
}
