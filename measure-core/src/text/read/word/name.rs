//! Finds where the name of a unit ends. A name may have several words, as `fl. oz.` and `gal (UK)`
//! do.

use super::candidates::WordCandidates;
use super::index;
use super::lookup::{self, MatchKind};
use crate::catalog::usage;
use crate::text::read::context::Context;
use crate::text::read::number;
use crate::text::read::spelling::{skip_gaps, skip_spaces, starts_word, word_len};

/// The most words that one name can have.
const MAX_WORDS: usize = 6;
/// How many bytes are searched for the `)` that closes a qualifier such as `(UK)`.
const LONGEST_QUALIFIER: usize = 24;

/// Splits `text` into the longest known name that it starts with, or else its first word, and the
/// rest. The period after an abbreviation and the `(s)` of `day(s)` are dropped.
#[inline]
pub(crate) fn split_name<'t>(text: &'t str, context: &Context<'_>) -> (&'t str, &'t str) {
    let (word, rest) = text.split_at(word_len(text));
    // The first two arms are fast paths, for text after which the name cannot go on.
    match rest.as_bytes() {
        [] | [b'/' | b'*' | b'^' | b')' | b'0'..=b'9', ..] | [b' ' | b'-', b'0'..=b'9', ..] => {
            (word, rest)
        }
        [b' ', next, ..]
            if next.is_ascii_alphabetic() && !may_continue(word, &rest[1..], context) =>
        {
            (word, rest)
        }
        _ => split_long_name(text, word.len(), context),
    }
}

/// The slow path of [`split_name`]. `end` is the length of the first word.
fn split_long_name<'t>(text: &'t str, mut end: usize, context: &Context<'_>) -> (&'t str, &'t str) {
    let mut longest = end;
    for _ in 1..MAX_WORDS {
        let next = skip_gaps(&text[end..]);
        let has_next = end > 0 && next.len() < text.len() - end && starts_word(next);
        if !has_next || !may_continue(&text[..end], next, context) {
            break;
        }
        end = text.len() - next.len() + word_len(next);
        if is_known(&text[..end], context) {
            longest = end;
        }
    }
    let qualified = qualifier_len(&text[longest..]).map(|len| longest + len);
    let qualified = qualified.filter(|&end| longest > 0 && is_known(&text[..end], context));
    let (name, rest) = text.split_at(qualified.unwrap_or(longest));
    if let Some(rest) = after_optional_plural(name, rest, context) {
        return (name, rest);
    }
    // Leave a period in the rest if a word or a number follows: in `N.m` it means multiplication.
    let ends_there = |tail: &&str| !starts_word(tail) && !number::starts_number(tail);
    (name, rest.strip_prefix('.').filter(ends_there).unwrap_or(rest))
}

/// Strips an optional plural, as in `day(s)`, from the start of `rest`, the text after `name`.
///
/// Returns `None` if the `(s)` means seconds instead: after a symbol that takes no plural, as in
/// `Pa(s)`, or before a power.
fn after_optional_plural<'t>(name: &str, rest: &'t str, context: &Context<'_>) -> Option<&'t str> {
    let tail = ["(s)", "(S)", "(es)"].iter().find_map(|plural| rest.strip_prefix(plural))?;
    let is_word = name.len() >= 3 && name.bytes().skip(1).all(|byte| !byte.is_ascii_uppercase());
    let kind = WordCandidates::of(name, context).likeliest()?.meaning.unit().kind?;
    let has_power = number::power(tail).or_else(|| number::integer(tail)).is_some();
    ((is_word || usage::PLURAL_KINDS.contains(&kind)) && !has_power).then_some(tail)
}

/// Whether some name might start with `words` and continue with `next`. This cheap test avoids a
/// lookup for every pair of adjacent words.
#[inline]
fn may_continue(words: &str, next: &str, context: &Context<'_>) -> bool {
    index::may_join(words, next)
        // `US`, `UK` and `U.S.` are not in the index's filter, so allow any short word with a `U`.
        || words.len() <= "U. S".len() && words.starts_with(['U', 'u'])
        // Nor does the filter know the names of custom units.
        || context.custom_units().next().is_some()
}

/// The length in bytes of a leading qualifier such as ` (UK)`.
fn qualifier_len(text: &str) -> Option<usize> {
    let inside = skip_spaces(text).strip_prefix('(')?;
    let close = inside.bytes().take(LONGEST_QUALIFIER).position(|byte| byte == b')')?;
    Some(text.len() - inside.len() + close + 1)
}

/// Whether `name` is a unit as written, or a commonly typed unit in a different letter case.
pub(crate) fn is_known(name: &str, context: &Context<'_>) -> bool {
    let mut is_known = false;
    lookup::matches(name, &Context { may_guess: true, ..*context }, None, &mut |found| {
        is_known |= found.match_kind != MatchKind::Guess || found.meaning.is_everyday();
    });
    is_known
}
