//! Character-level functions: where a word ends, and whether it matches a spelling of a unit.
//!
//! Matching is tolerant. Characters that look alike, such as `−` and `-`, are equal. So are all
//! *gaps*, the separators between the words of a name: `fl oz`, `fl. oz` and `fl_oz` all match.

/// Maps `c` to the character that represents all of its look-alikes, such as `-` for any dash.
#[inline]
pub(super) const fn canonical(c: char) -> char {
    if c.is_ascii() { c } else { look_alike(c) }
}

const fn look_alike(c: char) -> char {
    match c {
        // The Greek mu, and the signs for the ohm, the kelvin and the angstrom.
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

/// Splits off the first character, in its [`canonical`] form.
#[inline]
pub(super) fn split_first(text: &str) -> Option<(char, &str)> {
    let mut chars = text.chars();
    Some((canonical(chars.next()?), chars.as_str()))
}

/// Strips a leading `c`, or a look-alike of it, from `text`.
#[inline]
pub(super) fn after(text: &str, c: char) -> Option<&str> {
    split_first(text).filter(|(first, _)| *first == c).map(|(_, rest)| rest)
}

/// The superscript digits, indexed by their value.
pub(crate) const SUPERSCRIPTS: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];

/// Whether `c` can separate the words of a unit's name.
#[inline]
pub(super) const fn is_gap(c: char) -> bool {
    matches!(canonical(c), ' ' | '\t' | '_' | '-' | '.')
}

/// [`str::trim_start`], with a fast path for text that starts with at most one space.
#[inline]
pub(super) fn skip_spaces(text: &str) -> &str {
    match text.as_bytes() {
        [] | [b'!'..=b'~', ..] => text,
        [b' ', b'!'..=b'~', ..] => &text[1..],
        _ => text.trim_start(),
    }
}

/// [`str::trim`], with a fast path for text that has nothing to trim.
#[inline]
pub(super) fn trim(text: &str) -> &str {
    match text.as_bytes() {
        [b'!'..=b'~'] | [b'!'..=b'~', .., b'!'..=b'~'] => text,
        _ => text.trim(),
    }
}

/// Removes any leading [gaps](is_gap).
#[inline]
pub(super) fn skip_gaps(text: &str) -> &str {
    match text.as_bytes() {
        [] | [b'A'..=b'Z' | b'a'..=b'z', ..] => text,
        [b' ' | b'-', b'A'..=b'Z' | b'a'..=b'z', ..] => &text[1..],
        _ => text.trim_start_matches(is_gap),
    }
}

/// Whether `text` starts with a letter, a `%`, or the bracket of a code such as `[ft_i]` from UCUM,
/// the Unified Code for Units of Measure.
#[inline]
pub(super) fn starts_word(text: &str) -> bool {
    match text.as_bytes().first() {
        Some(byte @ ..=0x7f) => byte.is_ascii_alphabetic() || matches!(byte, b'%' | b'['),
        _ => text.starts_with(is_letter),
    }
}

/// Whether `c` can be part of a word. Most non-ASCII characters can, because the symbol of a custom
/// unit may be anything.
#[inline]
pub(super) fn is_letter(c: char) -> bool {
    match canonical(c) {
        '%' => true,
        plain if plain.is_ascii() => plain.is_ascii_alphabetic() || c == '₂',
        _ => c == '₀' || !(c.is_numeric() || matches!(c, '⁻' | '⁺' | '±' | '—' | '\u{feff}')),
    }
}

/// The length in bytes of the word, foot mark (`'`) or inch mark (`"`) that `text` starts with.
#[inline]
pub(super) fn word_len(text: &str) -> usize {
    let letters = text.bytes().take_while(u8::is_ascii_alphabetic).count();
    // A `2` is left to the slow path, since it may be part of `H2O`.
    match text.as_bytes().get(letters) {
        None | Some(b' ' | b'/' | b'-' | b'*' | b'^' | b')' | b'0' | b'1' | b'3'..=b'9') => letters,
        _ => word_len_slow(text),
    }
}

/// The slow path of [`word_len`], for words such as `µm`, `printer's`, `mmH2O` and `mm[Hg]`.
fn word_len_slow(text: &str) -> usize {
    /// The length of a long UCUM code such as `[in_i'H2O]`, with room to spare.
    const LONGEST_CODE: usize = 16;
    if let Some(rest) = after(text, '"').or_else(|| after(text, '\'')) {
        // Two apostrophes are an inch mark.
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
            // UCUM's codes end in square brackets: `[ft_i]`, `mm[Hg]`.
            '[' => {
                let close = text[at..].bytes().take(LONGEST_CODE).position(|byte| byte == b']');
                return close.map_or(at, |close| at + close + 1);
            }
            _ => false,
        };
        if !continues {
            return at;
        }
        previous = c;
    }
    text.len()
}

/// Whether a word that matches a spelling also has the same letter case.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Case {
    Same,
    Other,
}

/// Strips `spelling` from the start of `text`, ignoring ASCII case, and returns whether the case
/// matched and the remaining text. A gap in the spelling matches any gaps, or none.
#[inline]
pub(super) fn strip<'t>(text: &'t str, spelling: &str) -> Option<(Case, &'t str)> {
    let (bytes, wanted) = (text.as_bytes(), spelling.as_bytes());
    // Reject early: two different ASCII letters cannot be look-alikes.
    if let ([first @ ..=0x7f, ..], [other @ ..=0x7f, ..]) = (bytes, wanted)
        && first | 0x20 != other | 0x20
    {
        return None;
    }
    match bytes.get(..wanted.len()).and_then(|head| compare_bytes(head, wanted)) {
        Some(case) => Some((case, text.get(wanted.len()..)?)),
        None => strip_slow(text, spelling),
    }
}

/// Compares two byte strings. Returns `None` if they differ in more than ASCII case.
#[inline]
pub(super) fn compare_bytes(word: &[u8], spelling: &[u8]) -> Option<Case> {
    let mut case = Some(Case::Same).filter(|_| word.len() == spelling.len())?;
    for (&byte, &wanted) in word.iter().zip(spelling) {
        match byte ^ wanted {
            0 => {}
            0x20 if (byte | 0x20).is_ascii_lowercase() => case = Case::Other,
            _ => return None,
        }
    }
    Some(case)
}

/// The slow path of [`strip`], which allows for look-alikes and gaps.
fn strip_slow<'t>(mut text: &'t str, spelling: &str) -> Option<(Case, &'t str)> {
    let mut case = Case::Same;
    for wanted in spelling.chars().map(canonical) {
        if is_gap(wanted) {
            text = skip_gaps(text);
            continue;
        }
        let (c, rest) = split_first(text).filter(|(c, _)| c.eq_ignore_ascii_case(&wanted))?;
        (case, text) = (if c == wanted { case } else { Case::Other }, rest);
    }
    Some((case, text))
}

/// Compares the whole of `word` with `spelling`, as [`strip`] does. Returns `None` if they differ.
#[inline]
pub(super) fn compare(word: &str, spelling: &str) -> Option<Case> {
    strip(word, spelling).filter(|(_, rest)| rest.is_empty()).map(|(case, _)| case)
}

pub(super) fn has_small_letter(text: &str) -> bool {
    text.bytes().any(|byte| byte.is_ascii_lowercase())
}

pub(super) fn has_capital(text: &str) -> bool {
    text.bytes().any(|byte| byte.is_ascii_uppercase())
}

/// Whether `text` has both upper- and lowercase letters, which suggests that its case is
/// deliberate.
pub(super) fn is_mixed_case(text: &str) -> bool {
    has_small_letter(text) && has_capital(text)
}

/// The byte offset of `piece` in `text`, or `None` if it is not a subslice of `text`.
pub(super) fn offset_in(text: &str, piece: &str) -> Option<usize> {
    let start = piece.as_ptr().addr().checked_sub(text.as_ptr().addr())?;
    (start + piece.len() <= text.len()).then_some(start)
}
