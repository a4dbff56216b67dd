//! Splits the text of one header cell at its brackets and between its words. For example,
//! `Temp (°F) roof` has the three pieces `Temp`, `°F` and `roof`.

use std::ops::Range;

use crate::cell::normalized;

const OPENING: [char; 6] = ['(', '[', '（', '［', '【', '〔'];
const CLOSING: [char; 6] = [')', ']', '）', '］', '】', '〕'];

/// A part of a header: either the text in a pair of brackets, or a stretch of text outside any.
#[derive(Clone)]
pub(crate) struct Piece<'t> {
    /// The text, without its brackets and surrounding spaces.
    pub text: &'t str,
    pub is_bracketed: bool,
    /// The piece's byte range in the header, including its brackets and surrounding spaces.
    pub span: Range<usize>,
}

impl<'t> Piece<'t> {
    /// Creates the piece for `text[span]`, which is not in brackets.
    pub fn unbracketed(text: &'t str, span: Range<usize>) -> Self {
        Self { text: text[span.clone()].trim(), is_bracketed: false, span }
    }

    /// Whether the piece is more than symbols and punctuation.
    pub fn has_words(&self) -> bool {
        normalized(self.text).next().is_some()
    }
}

/// Splits `text` at its outermost brackets. Text outside brackets is left out if it is only spaces
/// and punctuation. Empty brackets are left out too.
pub(crate) fn split_at_brackets(text: &str) -> Vec<Piece<'_>> {
    let (mut pieces, mut opened, mut end) = (Vec::new(), Vec::new(), 0);
    for (at, c) in text.char_indices() {
        if OPENING.contains(&c) {
            opened.push(at..at + c.len_utf8());
        } else if CLOSING.contains(&c)
            // Every closing bracket pops, but only the outermost ends a piece.
            && let Some(open) = opened.pop().filter(|_| opened.is_empty())
        {
            pieces.push(Piece::unbracketed(text, end..open.start));
            end = at + c.len_utf8();
            let inside = text[open.end..at].trim();
            pieces.push(Piece { text: inside, is_bracketed: true, span: open.start..end });
        }
    }
    pieces.push(Piece::unbracketed(text, end..text.len()));
    pieces.retain(|piece| piece.text.contains(|c| piece.is_bracketed || !is_word_break(c)));
    pieces
}

/// Whether `c` separates the words of a header.
pub(crate) fn is_word_break(c: char) -> bool {
    c.is_whitespace() || matches!(c, '_' | '-' | '.' | ',' | '，' | ':' | '/')
}

/// Returns each way to split `text` in two at the start of a word: after punctuation (`wind_kmh`),
/// at a capital after a small letter (`tempF`), or at a degree or percent sign (`temp°F`).
pub(crate) fn word_boundary_splits(text: &str) -> impl Iterator<Item = (&str, &str)> {
    let pairs = text.char_indices().skip(1).zip(text.chars());
    let starts = pairs.filter(move |&((_, c), previous)| {
        !is_word_break(c)
            && (is_word_break(previous)
                || previous.is_lowercase() && c.is_uppercase()
                || matches!(c, '°' | '%' | '℃' | '℉'))
    });
    starts.map(|((at, _), _)| text.split_at(at))
}

/// Returns the byte range of each word of `text`. A pair of brackets with words in it counts as one
/// word. A range includes the punctuation next to its word: `wind_kmh` gives `wind_` and `kmh`.
pub(crate) fn word_spans(text: &str) -> impl Iterator<Item = Range<usize>> {
    let ends = split_at_brackets(text).into_iter().flat_map(
        move |Piece { is_bracketed, span, .. }| {
            let inner = word_boundary_splits(if is_bracketed { "" } else { &text[span.clone()] });
            inner.map(move |(words, _)| span.start + words.len()).chain([span.end])
        },
    );
    let mut start = 0;
    // A slash stays with the word after it, since the two may form a rate such as `/s`.
    let ends = ends.map(|end| text[..end].trim_end_matches([' ', '/']).len());
    let spans = ends.map(move |end| std::mem::replace(&mut start, end)..end);
    spans.filter(|span| normalized(&text[span.clone()]).next().is_some())
}
