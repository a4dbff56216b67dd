//! What the text of a cell is, whatever its field: missing, a name, a number, or kept from being a
//! formula.

use std::borrow::Cow;

use measure_core::__private::table::{MAX_TEXT, Numeral, Quoted, leading_number, narrow};
use measure_core::DecimalMark;
use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

const MISSING: [&str; 5] = ["NA", "N/A", "NaN", "null", "--"];

/// Whether `word` is one of those `known`, in any case.
#[inline]
pub(super) fn is_among(word: &str, known: &[&str]) -> bool {
    known.iter().any(|known| known.eq_ignore_ascii_case(word))
}

/// Whether a trimmed cell is one of the usual missing values.
pub(super) fn is_missing(cell: &str) -> bool {
    cell.is_empty() || cell.len() <= 4 && is_among(cell, &MISSING)
}

/// Whether a trimmed cell is one dash, which is a missing value among numbers.
pub(super) fn is_dash(cell: &str) -> bool {
    matches!(cell, "-" | "–" | "—" | "−" | "－")
}

/// The letters of a name, without their case and accents. `∆` and `±` make it another name.
pub(super) fn key(name: &str) -> impl Iterator<Item = char> {
    let (ascii, other) = if name.is_ascii() { (name, "") } else { ("", name) };
    let ascii = ascii.chars().filter(char::is_ascii_alphanumeric).map(|c| c.to_ascii_lowercase());
    let other = other.nfkd().map(|c| if c == '∆' { 'Δ' } else { c });
    let other = other.filter(|c| (c.is_alphanumeric() || *c == '±') && !is_combining_mark(*c));
    ascii.chain(other.flat_map(char::to_lowercase))
}

/// Writes `+/-` as `±`, which a key keeps.
pub(super) fn with_plus_minus(name: &str) -> String {
    name.replace("+/-", "±").replace("+/−", "±").replace("+-", "±")
}

/// `text`, with full-width digits, signs and letters as their plain ones.
pub(super) fn narrowed(text: &str) -> Cow<'_, str> {
    match text.is_ascii() {
        true => text.into(),
        false => Cow::Owned(text.chars().map(narrow).collect()),
    }
}

/// Reads text that is a number and nothing else.
pub(super) fn number(text: &str, mark: Option<DecimalMark>) -> Option<Numeral> {
    let (number, rest) =
        leading_number(Some(text).filter(|text| text.len() <= MAX_TEXT)?.trim(), mark)?;
    rest.is_empty().then_some(number)
}

/// Whether the cell is a number, with either decimal mark.
pub(super) fn is_number(cell: &str) -> bool {
    let cell = narrowed(cell);
    let is_read = |mark| number(&cell, Some(mark)).is_some();
    starts_with_number(&cell) && (is_read(DecimalMark::Point) || is_read(DecimalMark::Comma))
}

/// Whether `cell` starts with a number under `mark`, and not with a date, a clock or a range.
pub(super) fn is_read_with(cell: &str, mark: DecimalMark) -> bool {
    let read = leading_number(cell.trim(), Some(mark));
    read.is_some_and(|(_, rest)| !rest.starts_with(['.', ',', ':', '/', '-']))
}

/// The mark under which alone `cell` starts with a number. `1,500` and `1.500` show none.
pub(super) fn shown_mark(cell: &str) -> Option<DecimalMark> {
    let cell = Some(cell).filter(|cell| cell.len() <= 64).map(narrowed)?;
    let marks = [DecimalMark::Point, DecimalMark::Comma];
    match marks.map(|mark| cell.contains(['.', ',']) && is_read_with(&cell, mark)) {
        [true, false] => Some(DecimalMark::Point),
        [false, true] => Some(DecimalMark::Comma),
        _ => None,
    }
}

#[inline]
pub(super) fn starts_with_number(cell: &str) -> bool {
    let is_sign_or_mark = |c: &char| "+-−–＋－.,．".contains(*c);
    let first = || cell.trim_start().chars().take(3).find(|c| !is_sign_or_mark(c));
    match cell.as_bytes().first() {
        Some(byte) if byte.is_ascii_alphanumeric() => byte.is_ascii_digit(),
        _ => first().is_some_and(char::is_numeric),
    }
}

/// Whether the cell has letters, and does not start as a number, a date or a time does.
#[inline]
pub(super) fn is_word(cell: &str) -> bool {
    !starts_with_number(cell) && cell.contains(char::is_alphabetic)
}

/// The runs of letters in `text`.
#[inline]
pub(super) fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(|c: char| !c.is_alphabetic()).filter(|word| !word.is_empty())
}

/// Whether `text` is one ASCII letter.
pub(super) fn is_letter(text: &str) -> bool {
    matches!(text.as_bytes(), [letter] if letter.is_ascii_alphabetic())
}

/// Whether the cell is like the `14n` in an RDB file's row of formats.
pub(super) fn is_format(cell: &str) -> bool {
    is_among(cell.trim_start_matches(|c: char| c.is_ascii_digit()), &["s", "d", "n"])
}

/// Whether `text` would be run as a formula, or would not read back, without an apostrophe before
/// it.
pub(super) fn needs_apostrophe(text: &str) -> bool {
    let text = text.trim_start_matches('\'');
    text.starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠', '\u{feff}'])
        || text.trim().len() < text.len()
        || is_missing(text)
}

/// The text of a cell that was given an apostrophe. Any other, as in `'s-Hertogenbosch`, is its
/// own.
pub(super) fn unescaped(cell: &str) -> Option<&str> {
    cell.strip_prefix('\'').filter(|text| needs_apostrophe(text))
}

/// The first few `cells`, for a message.
pub(super) fn quoted_list<'a>(cells: impl Iterator<Item = &'a str>) -> String {
    const SHOWN: usize = 12;
    let mut cells: Vec<_> = cells.take(SHOWN + 1).map(|cell| Quoted(cell).to_string()).collect();
    if let Some(last) = cells.get_mut(SHOWN) {
        *last = "…".into();
    }
    cells.join(", ")
}
