//! Cuts one cell of a heading at its brackets, and between its words.

use std::ops::Range;

use crate::cell::key;

const OPENING: [char; 6] = ['(', '[', '（', '［', '【', '〔'];
const CLOSING: [char; 6] = [')', ']', '）', '］', '】', '〕'];

/// A pair of brackets in a header, or the text between two pairs.
#[derive(Clone)]
pub(crate) struct Piece<'t> {
    /// Without the brackets, or the spaces around it.
    pub text: &'t str,
    pub is_bracketed: bool,
    /// Where it is, with those.
    pub span: Range<usize>,
}

impl<'t> Piece<'t> {
    pub fn loose(text: &'t str, span: Range<usize>) -> Self {
        Self { text: text[span.clone()].trim(), is_bracketed: false, span }
    }

    /// Whether it is more than signs and punctuation.
    pub fn has_words(&self) -> bool {
        key(self.text).next().is_some()
    }
}

/// Cuts `text` at its outermost brackets, and leaves out the pieces that only set others apart.
pub(crate) fn pieces(text: &str) -> Vec<Piece<'_>> {
    let (mut pieces, mut opened, mut end) = (Vec::new(), Vec::new(), 0);
    for (at, c) in text.char_indices() {
        if OPENING.contains(&c) {
            opened.push(at..at + c.len_utf8());
        } else if CLOSING.contains(&c)
            && let Some(open) = opened.pop().filter(|_| opened.is_empty())
        {
            pieces.push(Piece::loose(text, end..open.start));
            end = at + c.len_utf8();
            let inside = text[open.end..at].trim();
            pieces.push(Piece { text: inside, is_bracketed: true, span: open.start..end });
        }
    }
    pieces.push(Piece::loose(text, end..text.len()));
    pieces.retain(|piece| piece.text.contains(|c| piece.is_bracketed || !is_gap(c)));
    pieces
}

pub(crate) fn is_gap(c: char) -> bool {
    c.is_whitespace() || matches!(c, '_' | '-' | '.' | ',' | '，' | ':' | '/')
}

/// Each way to cut `text` in two: at punctuation, or where a capital or a sign follows.
pub(crate) fn splits(text: &str) -> impl Iterator<Item = (&str, &str)> {
    let pairs = text.char_indices().skip(1).zip(text.chars());
    let starts = pairs.filter(move |&((_, c), previous)| {
        !is_gap(c)
            && (is_gap(previous)
                || previous.is_lowercase() && c.is_uppercase()
                || matches!(c, '°' | '%' | '℃' | '℉'))
    });
    starts.map(|((at, _), _)| text.split_at(at))
}

/// The range of each word of `text`, and of each pair of brackets with words in it.
pub(crate) fn word_spans(text: &str) -> impl Iterator<Item = Range<usize>> {
    let ends = pieces(text).into_iter().flat_map(move |Piece { is_bracketed, span, .. }| {
        let inner = splits(if is_bracketed { "" } else { &text[span.clone()] });
        inner.map(move |(words, _)| span.start + words.len()).chain([span.end])
    });
    let mut start = 0;
    // A slash stays with what follows, which it may make a rate.
    let ends = ends.map(|end| text[..end].trim_end_matches([' ', '/']).len());
    let spans = ends.map(move |end| std::mem::replace(&mut start, end)..end);
    spans.filter(|span| key(&text[span.clone()]).next().is_some())
}
