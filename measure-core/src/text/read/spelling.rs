//! Characters, and when a word is the same as a spelling.

/// The one character that stands for all that look like it.
pub(super) const fn canonical(c: char) -> char {
    match c {
        '\0'..='\x7f' => c,
        '\u{3bc}' => 'µ',
        '\u{2126}' => 'Ω',
        '\u{212a}' => 'K',
        '\u{212b}' => 'Å',
        'º' | '˚' | '∘' => '°',
        '∆' => 'Δ',
        'ℓ' => 'l',
        '₂' => '2',
        '％' => '%',
        '′' | '’' | '‘' | '´' | 'ʹ' => '\'',
        '″' | '”' | '“' | 'ʺ' => '"',
        '−' | '–' | '‒' | '‐' | '‑' | '﹣' | '－' => '-',
        '∕' | '⁄' | '／' => '/',
        '·' | '⋅' | '∙' | '•' | '×' | '∗' => '*',
        _ if c.is_whitespace() => ' ',
        _ => c,
    }
}

/// The first character in its canonical form, and what follows it.
#[inline]
pub(super) fn split_first(text: &str) -> Option<(char, &str)> {
    let mut chars = text.chars();
    Some((canonical(chars.next()?), chars.as_str()))
}

/// What follows `c`, or a look-alike of it.
#[inline]
pub(super) fn after(text: &str, c: char) -> Option<&str> {
    split_first(text).filter(|(first, _)| *first == c).map(|(_, rest)| rest)
}

pub(crate) const SUPERSCRIPTS: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];

/// What may stand between the words of a name.
pub(super) const fn is_gap(c: char) -> bool {
    matches!(canonical(c), ' ' | '\t' | '_' | '-' | '.')
}

/// Whether `c` can be part of a word. Outside ASCII most can, as users' symbols may be anything.
pub(super) fn is_letter(c: char) -> bool {
    match canonical(c) {
        '%' => true,
        plain if plain.is_ascii() => plain.is_ascii_alphabetic() || c == '₂',
        _ => c == '₀' || !(c.is_numeric() || matches!(c, '⁻' | '⁺' | '±' | '—' | '\u{feff}')),
    }
}

/// The length of the word or the foot or inch mark that `text` starts with.
pub(super) fn word_len(text: &str) -> usize {
    if let Some(rest) = after(text, '"').or_else(|| after(text, '\'')) {
        let doubled = after(text, '\'').and_then(|rest| after(rest, '\''));
        return text.len() - doubled.unwrap_or(rest).len();
    }
    let mut previous = ' ';
    for (at, c) in text.char_indices() {
        let next = || text[at + c.len_utf8()..].chars().next().unwrap_or(' ');
        let continues = match canonical(c) {
            _ if is_letter(c) => true,
            '\'' => previous.is_alphabetic() && next() == 's',
            '2' => previous.eq_ignore_ascii_case(&'h') && next().eq_ignore_ascii_case(&'o'),
            _ => false,
        };
        if !continues {
            return at;
        }
        previous = c;
    }
    text.len()
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Case {
    Exact,
    Ignored,
}

/// The first byte of a word, in lower case, which rules most spellings out at a glance.
#[derive(Clone, Copy)]
pub(super) struct Initial(u8);

pub(super) fn initial(word: &str) -> Option<Initial> {
    let first = split_first(word)?.0.to_ascii_lowercase();
    Some(Initial(first.encode_utf8(&mut [0; 4]).as_bytes()[0]))
}

impl Initial {
    pub fn starts(self, spelling: &str) -> bool {
        spelling.as_bytes().first().is_some_and(|first| first.to_ascii_lowercase() == self.0)
    }
}

/// What is left of `text` after `spelling`. A gap in the spelling may be any gap, or left out.
pub(super) fn strip<'t>(mut text: &'t str, spelling: &str, case: Case) -> Option<&'t str> {
    for wanted in spelling.chars().map(canonical) {
        if is_gap(wanted) {
            text = text.trim_start_matches(is_gap);
            continue;
        }
        let (c, rest) = split_first(text)?;
        if c != wanted && (case == Case::Exact || !c.eq_ignore_ascii_case(&wanted)) {
            return None;
        }
        text = rest;
    }
    Some(text)
}

pub(super) fn matches(word: &str, spelling: &str, case: Case) -> bool {
    strip(word, spelling, case) == Some("")
}

/// Whether the writer used both cases, and so presumably meant them.
pub(super) fn is_mixed_case(text: &str) -> bool {
    text.bytes().any(|b| b.is_ascii_lowercase()) && text.bytes().any(|b| b.is_ascii_uppercase())
}
