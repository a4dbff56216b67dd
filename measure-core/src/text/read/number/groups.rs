//! Tells decimal marks from digit group separators, as in `1.234,5`, `1 500` and `2'100`.

use super::digits::split_digits;
use super::fraction::starts_number;
use crate::text::read::error::Cause;
use crate::text::read::options::DecimalMark;
use crate::text::read::spelling::{canonical, split_first};

/// The length in bytes of the digits, decimal marks and group separators that `text` starts with.
pub(super) fn digits_len(text: &str) -> usize {
    let (mut run, mut rest) = split_digits(text);
    let mut after_mark = false;
    while let Some((separator, tail)) = split_first(rest) {
        let (next, tail) = split_digits(tail);
        let is_group = || {
            // A separator needs a group of three after it, and one to three digits before it. After
            // a point or a comma it needs three before it, and the last group may be shorter, as in
            // `3.141 59`.
            let may_be_short = after_mark && run.len() == 3 && separator != '\'';
            // Digits that are a numerator, the `1` of `1/s` or the inches of `5'100"` are not a
            // group.
            let belongs_to_rest = matches!(split_first(tail), Some(('/', below)) if next == "1" || starts_number(below))
                || separator == '\''
                    && matches!(split_first(tail), Some(('"' | '\'', s)) if !starts_number(s));
            (if after_mark { 3..=3 } else { 1..=3 }).contains(&run.len())
                && (next.len() == 3 || may_be_short && next.len() < 3)
                && !belongs_to_rest
        };
        match separator {
            _ if next.is_empty() => break,
            '.' | ',' => after_mark = true,
            ' ' | '_' | '\'' if is_group() => {}
            _ => break,
        }
        (run, rest) = (next, tail);
    }
    text.len() - rest.len()
}

/// Returns the character to treat as the decimal mark in the number `token`.
///
/// The parser's `option` decides if it is set. Otherwise it is the last point or comma. The result
/// is `None` if there is none, or if that character is repeated, as in `1,234,567`. A number such
/// as `1,500` is refused as ambiguous.
pub(super) fn decimal_mark(
    token: &str,
    option: Option<DecimalMark>,
) -> Result<Option<char>, Cause<'_>> {
    if let Some(mark) = option {
        return Ok(Some(mark.char()));
    }
    let Some(at) = token.rfind(['.', ',']) else { return Ok(None) };
    let (before, last) = (&token[..at], token.as_bytes()[at] as char);
    if before.contains(last) {
        return Ok(None);
    }
    if last == ',' && is_grouped_well(token) {
        Err(Cause::AmbiguousComma(token))
    } else {
        Ok(Some(last))
    }
}

/// Whether the digits before the decimal mark are ungrouped, grouped in threes, or grouped in the
/// Indian style (`12,34,567`).
pub(super) fn is_grouped_well(whole: &str) -> bool {
    let mut separators = whole.chars().filter(|c| !c.is_ascii_digit()).map(canonical);
    let Some(separator) = separators.next() else { return true };
    let mut groups = whole.split(|c: char| !c.is_ascii_digit()).map(str::len);
    let (first, last) = (groups.next().unwrap_or(0), groups.next_back());
    let in_threes = first <= 3 && groups.clone().all(|len| len == 3);
    let in_twos = separator == ',' && first <= 2 && groups.all(|len| len == 2);
    separators.all(|other| other == separator)
        && first > 0
        && !whole.starts_with('0')
        && last == Some(3)
        && (in_threes || in_twos)
}
