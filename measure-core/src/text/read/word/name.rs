//! Where a name ends. It may be several words, as `fl. oz.` and `gal (UK)` are.

use super::index;
use super::lookup::{self, MatchKind};
use super::senses::Senses;
use crate::catalog::usage;
use crate::text::read::context::Context;
use crate::text::read::number;
use crate::text::read::spelling::{skip_gaps, skip_spaces, starts_word, word_len};

const MAX_WORDS: usize = 6;
const LONGEST_QUALIFIER: usize = 24;

/// Splits off the longest name that `text` starts with, or else one word, and drops the point of an
/// abbreviation.
#[inline]
pub(crate) fn split_name<'t>(text: &'t str, context: &Context<'_>) -> (&'t str, &'t str) {
    let (word, rest) = text.split_at(word_len(text));
    match rest.as_bytes() {
        [] | [b'/' | b'*' | b'^' | b')' | b'0'..=b'9', ..] | [b' ' | b'-', b'0'..=b'9', ..] => {
            (word, rest)
        }
        [b' ', next, ..] if next.is_ascii_alphabetic() && !may_go_on(word, &rest[1..], context) => {
            (word, rest)
        }
        _ => split_long_name(text, word.len(), context),
    }
}

fn split_long_name<'t>(text: &'t str, mut end: usize, context: &Context<'_>) -> (&'t str, &'t str) {
    let mut longest = end;
    for _ in 1..MAX_WORDS {
        let next = skip_gaps(&text[end..]);
        let has_next = end > 0 && next.len() < text.len() - end && starts_word(next);
        if !has_next || !may_go_on(&text[..end], next, context) {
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
    // A point before a letter multiplies, as in `N.m`.
    let ends_there = |tail: &&str| !starts_word(tail) && !number::starts_number(tail);
    (name, rest.strip_prefix('.').filter(ends_there).unwrap_or(rest))
}

/// What follows the `(s)` of `day(s)`, if `rest` starts with one. After a symbol that takes no
/// plural, as in `Pa(s)`, or before a power, it is the second.
fn after_optional_plural<'t>(name: &str, rest: &'t str, context: &Context<'_>) -> Option<&'t str> {
    let tail = ["(s)", "(S)", "(es)"].iter().find_map(|plural| rest.strip_prefix(plural))?;
    let is_word = name.len() >= 3 && name.bytes().skip(1).all(|byte| !byte.is_ascii_uppercase());
    let kind = Senses::of(name, context).plainest()?.meaning.unit().kind?;
    let has_power = number::power(tail).or_else(|| number::integer(tail)).is_some();
    ((is_word || usage::COUNTED.contains(&kind)) && !has_power).then_some(tail)
}

/// Whether some name may start with `words` and go on with `next`. It saves looking up every pair
/// of words.
#[inline]
fn may_go_on(words: &str, next: &str, context: &Context<'_>) -> bool {
    index::may_join(words, next)
        // `US`, `UK` and the pieces of `U.S.` end too plainly to be told by that.
        || words.len() <= "U. S".len() && words.starts_with(['U', 'u'])
        || context.custom_units().next().is_some()
}

/// The length of the ` (UK)` that `text` starts with.
fn qualifier_len(text: &str) -> Option<usize> {
    let inside = skip_spaces(text).strip_prefix('(')?;
    let close = inside.bytes().take(LONGEST_QUALIFIER).position(|byte| byte == b')')?;
    Some(text.len() - inside.len() + close + 1)
}

/// Whether `name` is any unit, as written or by a guess at its case.
pub(crate) fn is_known(name: &str, context: &Context<'_>) -> bool {
    let mut is_known = false;
    lookup::matches(name, &Context { may_guess: true, ..*context }, None, &mut |found| {
        is_known |= found.way != MatchKind::Guess || found.meaning.is_everyday();
    });
    is_known
}
