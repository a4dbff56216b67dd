//! Splits a line into a command and its arguments.

use crate::error::{Error, error};
use crate::field::minimal_text::trim_spaces;
use crate::text::minimal::split_at_byte;

/// How many settings one `set` may change. Each holds stack frames until the last is written.
pub(super) const MAX_PAIRS: usize = 16;

/// A command, with the rest of its line.
pub(super) enum Command<'a> {
    Nothing,
    Get(&'a str),
    Set(&'a str),
    List(&'a str),
    Help(&'a str),
}

impl<'a> Command<'a> {
    pub fn parse(line: &'a str) -> Result<Self, Error> {
        let line = trim_spaces(line);
        if line.chars().any(|c| c.is_control() && c != '\t') {
            return Err(error!(Syntax, "the line has a control character in it"));
        }
        let (word, rest) = first_word(line);
        let is = |name: &str| word.eq_ignore_ascii_case(name);
        Ok(match rest {
            _ if line.is_empty() => Self::Nothing,
            "" if is("get") => return Err(error!(Syntax, "name a setting: `get PATH`")),
            path if is("get") => Self::Get(path),
            pairs if is("set") => Self::Set(pairs),
            path if is("list") => Self::List(path),
            path if is("help") => Self::Help(path),
            _ => return Err(error!(Syntax, "unknown command: use `get`, `set`, `list` or `help`")),
        })
    }
}

/// Splits `a 1; b = 2` into each path with its text, and puts those in `room`.
pub(super) fn pairs<'r, 't>(
    mut text: &'t str,
    room: &'r mut [(&'t str, &'t str); MAX_PAIRS],
) -> Result<&'r [(&'t str, &'t str)], Error> {
    let mut count = 0;
    while !text.is_empty() {
        let pair;
        (pair, text) = split_at_byte(text, b';').unwrap_or((text, ""));
        let (path, value) = first_word(trim_spaces(pair));
        let value = trim_spaces(value.strip_prefix("=").unwrap_or(value));
        let too_many = || error!(TooLarge, "one line sets at most 16 settings");
        *room.get_mut(count).ok_or_else(too_many)? = (path, value);
        count += 1;
    }
    let pairs = room.get(..count).filter(|pairs| !pairs.is_empty());
    pairs.ok_or_else(|| error!(Syntax, "name a setting and its value: `set PATH VALUE`"))
}

/// The text up to the first space or `=` that is in no square brackets, and what follows.
fn first_word(text: &str) -> (&str, &str) {
    let mut depth = 0_usize;
    let end = text.bytes().position(|byte| {
        depth = (depth + usize::from(byte == b'[')).saturating_sub((byte == b']').into());
        depth == 0 && matches!(byte, b' ' | b'\t' | b'=')
    });
    let (word, rest) = end.and_then(|end| text.split_at_checked(end)).unwrap_or((text, ""));
    (word, trim_spaces(rest))
}
