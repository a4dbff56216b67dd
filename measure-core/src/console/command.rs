//! Splits a line such as `set target 410 F; soak 2 min` into a command and its arguments.

use crate::error::{Error, error};
use crate::field::minimal_text::trim_spaces;
use crate::text::minimal::split_at_byte;

/// The most settings that one `set` may change. The limit bounds the stack, since each write keeps
/// its stack frames until the last one is done.
pub(super) const MAX_PAIRS: usize = 16;

/// A command, with the rest of its line.
pub(super) enum Command<'a> {
    /// An empty line.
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

/// Splits `a 1; b = 2` into pairs of a path and the text of its value. Returns the part of `buffer`
/// that it filled.
pub(super) fn split_pairs<'r, 't>(
    mut text: &'t str,
    buffer: &'r mut [(&'t str, &'t str); MAX_PAIRS],
) -> Result<&'r [(&'t str, &'t str)], Error> {
    let mut count = 0;
    while !text.is_empty() {
        let pair;
        (pair, text) = split_at_byte(text, b';').unwrap_or((text, ""));
        let (path, value) = first_word(trim_spaces(pair));
        let value = trim_spaces(value.strip_prefix("=").unwrap_or(value));
        let too_many = || error!(TooLarge, "one line sets at most 16 settings");
        *buffer.get_mut(count).ok_or_else(too_many)? = (path, value);
        count += 1;
    }
    let pairs = buffer.get(..count).filter(|pairs| !pairs.is_empty());
    pairs.ok_or_else(|| error!(Syntax, "name a setting and its value: `set PATH VALUE`"))
}

/// Splits `text` at the first space, tab or `=` outside square brackets. An `=` stays at the start
/// of the second part.
fn first_word(text: &str) -> (&str, &str) {
    let mut depth = 0_usize;
    let end = text.bytes().position(|byte| {
        depth = (depth + usize::from(byte == b'[')).saturating_sub((byte == b']').into());
        depth == 0 && matches!(byte, b' ' | b'\t' | b'=')
    });
    let (word, rest) = end.and_then(|end| text.split_at_checked(end)).unwrap_or((text, ""));
    (word, trim_spaces(rest))
}
