//! Tests and conversions for the text of one cell, which do not depend on a field: whether the text
//! is a missing value, a number or a word, how names are compared, and how text is escaped so that
//! a spreadsheet does not run it as a formula. It also quotes lists of cells for error messages.

use std::borrow::Cow;

use measure_core::__private::table::{MAX_TEXT, Numeral, Quoted, leading_number, to_half_width};
use measure_core::DecimalMark;
use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

/// The built-in markers for a missing value. [`is_missing`] assumes that none is longer than 4
/// bytes.
const MISSING: [&str; 5] = ["NA", "N/A", "NaN", "null", "--"];

/// Whether `word` is in `known`, ignoring ASCII case.
#[inline]
pub(super) fn is_one_of(word: &str, known: &[&str]) -> bool {
    known.iter().any(|known| known.eq_ignore_ascii_case(word))
}

/// Whether a trimmed cell is empty or a built-in marker for a missing value, such as `NA`.
pub(super) fn is_missing(cell: &str) -> bool {
    cell.is_empty() || cell.len() <= 4 && is_one_of(cell, &MISSING)
}

/// Whether a trimmed cell is a single dash, which means a missing value in a numeric column.
pub(super) fn is_dash(cell: &str) -> bool {
    matches!(cell, "-" | "–" | "—" | "−" | "－")
}

/// Returns the letters and digits of `name`, in lowercase and without accents, so that `Wind-Speed`
/// and `wind_speed` compare equal.
///
/// `∆` and `±` are kept, because `∆Temp` is a different column from `Temp`.
pub(super) fn normalized(name: &str) -> impl Iterator<Item = char> {
    // One of the two is empty. This gives ASCII a fast path within a single iterator type.
    let (ascii, other) = if name.is_ascii() { (name, "") } else { ("", name) };
    let ascii = ascii.chars().filter(char::is_ascii_alphanumeric).map(|c| c.to_ascii_lowercase());
    let other = other.nfkd().map(|c| if c == '∆' { 'Δ' } else { c });
    let other = other.filter(|c| (c.is_alphanumeric() || *c == '±') && !is_combining_mark(*c));
    ascii.chain(other.flat_map(char::to_lowercase))
}

/// Replaces `+/-` and `+-` with `±`, so that [`normalized`] does not drop them as punctuation.
pub(super) fn normalize_plus_minus(name: &str) -> String {
    name.replace("+/-", "±").replace("+/−", "±").replace("+-", "±")
}

/// Replaces full-width digits, signs and letters, such as `－５`, with their ASCII forms.
pub(super) fn half_width_text(text: &str) -> Cow<'_, str> {
    match text.is_ascii() {
        true => text.into(),
        false => Cow::Owned(text.chars().map(to_half_width).collect()),
    }
}

/// Parses text that is a number and nothing else. `mark` is the decimal mark, if known.
pub(super) fn parse_number(text: &str, mark: Option<DecimalMark>) -> Option<Numeral> {
    let (number, rest) =
        leading_number(Some(text).filter(|text| text.len() <= MAX_TEXT)?.trim(), mark)?;
    rest.is_empty().then_some(number)
}

/// Whether the cell is a number, with either decimal mark.
pub(super) fn is_number(cell: &str) -> bool {
    let cell = half_width_text(cell);
    let parses_with = |mark| parse_number(&cell, Some(mark)).is_some();
    starts_with_number(&cell)
        && (parses_with(DecimalMark::Point) || parses_with(DecimalMark::Comma))
}

/// Whether `cell` starts with a number that parses when `mark` is the decimal mark. Unlike in
/// [`starts_with_number`], the start of a date, a time or a range does not count.
pub(super) fn starts_with_valid_number(cell: &str, mark: DecimalMark) -> bool {
    let read = leading_number(cell.trim(), Some(mark));
    read.is_some_and(|(_, rest)| !rest.starts_with(['.', ',', ':', '/', '-']))
}

/// Returns the decimal mark that `cell` must be using: a comma for `1,5`. Returns `None` if the
/// cell fits both marks, as `1,500` and `1.500` do, or neither.
pub(super) fn revealed_mark(cell: &str) -> Option<DecimalMark> {
    let cell = Some(cell).filter(|cell| cell.len() <= 64).map(half_width_text)?;
    let marks = [DecimalMark::Point, DecimalMark::Comma];
    match marks.map(|mark| cell.contains(['.', ',']) && starts_with_valid_number(&cell, mark)) {
        [true, false] => Some(DecimalMark::Point),
        [false, true] => Some(DecimalMark::Comma),
        _ => None,
    }
}

/// Whether `cell` starts with a digit, possibly after a sign and a decimal mark. This is true of
/// dates and times too.
#[inline]
pub(super) fn starts_with_number(cell: &str) -> bool {
    let is_sign_or_mark = |c: &char| "+-−–＋－.,．".contains(*c);
    let first = || cell.trim_start().chars().take(3).find(|c| !is_sign_or_mark(c));
    match cell.as_bytes().first() {
        Some(byte) if byte.is_ascii_alphanumeric() => byte.is_ascii_digit(),
        _ => first().is_some_and(char::is_numeric),
    }
}

/// Whether `cell` has letters, and does not start like a number, a date or a time.
#[inline]
pub(super) fn is_word(cell: &str) -> bool {
    !starts_with_number(cell) && cell.contains(char::is_alphabetic)
}

/// Returns the runs of letters in `text`.
#[inline]
pub(super) fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(|c: char| !c.is_alphabetic()).filter(|word| !word.is_empty())
}

/// Whether `text` is one ASCII letter.
pub(super) fn is_letter(text: &str) -> bool {
    matches!(text.as_bytes(), [letter] if letter.is_ascii_alphabetic())
}

/// Whether `cell` is a column format such as `5s`, `20d` or `14n`: an optional width, and a letter
/// for a string, a date or a number. An RDB file (the tab-separated format of the US Geological
/// Survey) has a row of these under its header.
pub(super) fn is_rdb_format(cell: &str) -> bool {
    is_one_of(cell.trim_start_matches(|c: char| c.is_ascii_digit()), &["s", "d", "n"])
}

/// Whether the writer must put an apostrophe before `text`. Without one, a spreadsheet would run
/// the text as a formula, or the reader would trim it or treat it as a missing value.
pub(super) fn needs_apostrophe(text: &str) -> bool {
    // Text such as `'=1` needs one more apostrophe, since the reader would remove the one it has.
    let text = text.trim_start_matches('\'');
    text.starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠', '\u{feff}'])
        || text.trim().len() < text.len()
        || is_missing(text)
}

/// Removes the apostrophe that the writer adds (see [`needs_apostrophe`]). Returns `None` if `cell`
/// has no such apostrophe: the one in `'s-Hertogenbosch` is part of the text.
pub(super) fn unescaped(cell: &str) -> Option<&str> {
    cell.strip_prefix('\'').filter(|text| needs_apostrophe(text))
}

/// Formats the first 12 of `cells` for a message, each in backticks.
pub(super) fn quoted_list<'a>(cells: impl Iterator<Item = &'a str>) -> String {
    quote_first_few(cells).join(", ")
}

/// Like [`quoted_list`], but with `or` before the last name.
pub(super) fn quoted_choices<'a>(names: impl Iterator<Item = &'a str>) -> String {
    match &quote_first_few(names)[..] {
        [others @ .., last] if !others.is_empty() => format!("{} or {last}", others.join(", ")),
        at_most_one => at_most_one.concat(),
    }
}

fn quote_first_few<'a>(texts: impl Iterator<Item = &'a str>) -> Vec<String> {
    const SHOWN: usize = 12;
    let mut quoted: Vec<_> = texts.take(SHOWN + 1).map(|text| Quoted(text).to_string()).collect();
    if let Some(last) = quoted.get_mut(SHOWN) {
        *last = "…".into();
    }
    quoted
}
