//! What the text of a cell is, whatever its field: missing, a number, or kept from being a formula.

use std::borrow::Cow;

use measure_core::__private::table::{MAX_TEXT, Numeral, leading_number, narrow};
use measure_core::DecimalMark;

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

pub(super) fn starts_with_number(cell: &str) -> bool {
    let is_sign_or_mark = |c: &char| "+-−–＋－.,．".contains(*c);
    cell.trim_start().chars().take(3).find(|c| !is_sign_or_mark(c)).is_some_and(char::is_numeric)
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
