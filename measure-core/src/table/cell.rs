//! Missing values, and text that a spreadsheet must not take for a formula.

const MISSING: [&str; 5] = ["NA", "N/A", "NaN", "null", "--"];

/// Whether a trimmed cell is one of the usual missing values.
pub(super) fn is_missing(cell: &str) -> bool {
    cell.is_empty()
        || cell.len() <= 4 && MISSING.iter().any(|marker| marker.eq_ignore_ascii_case(cell))
}

/// Whether `text` would be run as a formula, or would not read back, without an apostrophe before it.
pub(super) fn needs_apostrophe(text: &str) -> bool {
    let text = text.trim_start_matches('\'');
    text.starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠', '\u{feff}'])
        || text.trim().len() < text.len()
        || is_missing(text)
}

/// The text of a cell that was given an apostrophe. Any other, as in `'s-Hertogenbosch`, is its own.
pub(super) fn unescaped(cell: &str) -> Option<&str> {
    cell.strip_prefix('\'').filter(|text| needs_apostrophe(text))
}
