//! The places where a header may be cut: at its brackets, and between its words.

/// The most bytes of a unit that is part of a name.
const LONGEST_AFFIX: usize = 40;

const OPENING: [char; 6] = ['(', '[', '（', '［', '【', '〔'];
const CLOSING: [char; 6] = [')', ']', '）', '］', '】', '〕'];

/// The text before, inside and after a pair of brackets.
#[derive(Clone, Copy)]
pub(crate) struct Brackets<'t> {
    pub before: &'t str,
    pub inside: &'t str,
    pub after: &'t str,
}

/// The last few outermost pairs, from the last.
pub(crate) fn brackets(header: &str) -> impl Iterator<Item = Brackets<'_>> {
    let last_in = |start: &str| {
        let (close, closing) = start.rmatch_indices(CLOSING).next()?;
        let mut depth = 1;
        let (open, opening) = header[..close].char_indices().rev().find(|(_, c)| {
            depth += i32::from(CLOSING.contains(c)) - i32::from(OPENING.contains(c));
            depth == 0
        })?;
        let inside = header[open + opening.len_utf8()..close].trim();
        Some(Brackets { before: &header[..open], inside, after: &header[close + closing.len()..] })
    };
    std::iter::successors(last_in(header), move |last| last_in(last.before)).take(4)
}

/// The text in and after each of those pairs.
pub(super) fn asides(header: &str) -> impl Iterator<Item = &str> {
    let mut end = header.len();
    brackets(header).flat_map(move |Brackets { before, inside, after }| {
        let after = &header[header.len() - after.len()..end];
        end = before.len();
        [inside, after.trim()]
    })
}

fn is_gap(c: char) -> bool {
    c.is_whitespace() || matches!(c, '_' | '-' | '.' | ',' | ':' | '/')
}

/// Each way to cut `header` in two: at punctuation, or where a capital follows.
pub(super) fn splits(header: &str) -> impl Iterator<Item = (&str, &str)> {
    let pairs = header.char_indices().skip(1).zip(header.chars());
    let starts = pairs.filter(move |&((_, c), previous)| {
        !is_gap(c)
            && (is_gap(previous)
                || previous.is_lowercase() && c.is_uppercase()
                || matches!(c, '°' | '%' | '℃' | '℉'))
    });
    starts.map(|((at, _), _)| header.split_at(at))
}

/// Each name and the suffix after it that may be a unit.
pub(super) fn suffixes(header: &str) -> impl Iterator<Item = (&str, &str)> {
    splits(header)
        .filter(|(_, suffix)| suffix.len() <= LONGEST_AFFIX && !suffix.starts_with(OPENING))
}

/// Each lead that may be a unit, and the name after it.
pub(super) fn leads(header: &str) -> impl Iterator<Item = (&str, &str)> {
    let splits = splits(header).take_while(|(lead, _)| lead.len() <= LONGEST_AFFIX);
    splits.map(|(lead, name)| (lead.trim_end_matches(is_gap), name))
}
