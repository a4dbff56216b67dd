//! Decimal marks and digit groups: `1.234,5`, `1 500`, `2'100`.

use super::digits::split_digits;
use super::fraction::starts_number;
use crate::text::read::fault::Cause;
use crate::text::read::options::DecimalMark;
use crate::text::read::spelling::{canonical, split_first};

/// The length of the digits, marks and group separators that `text` starts with.
pub(super) fn extent(text: &str) -> usize {
    let (mut run, mut rest) = split_digits(text);
    let mut after_mark = false;
    while let Some((separator, tail)) = split_first(rest) {
        let (next, tail) = split_digits(tail);
        let is_group = || {
            let may_be_short = after_mark && run.len() == 3 && separator != '\'';
            // A numerator, the `1` of `1/s` and the inches of `5'100"` are not groups.
            let is_taken = matches!(split_first(tail), Some(('/', below)) if next == "1" || starts_number(below))
                || separator == '\''
                    && matches!(split_first(tail), Some(('"' | '\'', s)) if !starts_number(s));
            (if after_mark { 3..=3 } else { 1..=3 }).contains(&run.len())
                && (next.len() == 3 || may_be_short && next.len() < 3)
                && !is_taken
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

/// Which character of `token` is its decimal mark, if it has one.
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
    if last == ',' && is_grouped_well(token) { Err(Cause::TwoMarks(token)) } else { Ok(Some(last)) }
}

/// Whether the digits are ungrouped, in threes, or in the Indian twos before a last three.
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
