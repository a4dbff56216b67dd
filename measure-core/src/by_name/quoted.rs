//! Parses the quoted keys in a path: `."a.b"` and `.'a.b'` as in TOML, and `["a.b"]`.

#[cfg(feature = "alloc")]
use alloc::{borrow::Cow, string::String};

/// Splits a `text` that starts with a quote into the quoted key and the rest of the path. Escapes
/// are left as they are. Returns `None` unless the closing quote also ends the step.
pub(super) fn split(text: &str) -> Option<(&str, &str)> {
    let quote = text.bytes().next().filter(|byte| matches!(byte, b'"' | b'\''))?;
    let (inner, mut is_escaped) = (text.get(1..)?, false);
    let end = inner.bytes().position(|byte| {
        let is_end = byte == quote && !is_escaped;
        is_escaped = quote == b'"' && byte == b'\\' && !is_escaped;
        is_end
    })?;
    let rest =
        inner.get(end + 1..).filter(|rest| matches!(rest.as_bytes(), [] | [b'.' | b'[', ..]))?;
    Some((inner.get(..end)?, rest))
}

/// Replaces TOML's escapes in `text`. Returns `None` if `text` has an escape that TOML lacks.
#[cfg(feature = "alloc")]
pub(super) fn unescaped(mut text: &str) -> Option<String> {
    let mut plain = String::new();
    while let Some((before, escape)) = text.split_once('\\') {
        let (letter, after) = escape.split_at_checked(1)?;
        let code = |len| {
            let (digits, rest) = after.split_at_checked(len).filter(|_| !after.starts_with('+'))?;
            Some((char::from_u32(u32::from_str_radix(digits, 16).ok()?)?, rest))
        };
        let (character, rest) = match letter {
            "\"" => ('"', after),
            "\\" => ('\\', after),
            "b" => ('\u{8}', after),
            "e" => ('\u{1b}', after),
            "f" => ('\u{c}', after),
            "n" => ('\n', after),
            "r" => ('\r', after),
            "t" => ('\t', after),
            "x" => code(2)?,
            "u" => code(4)?,
            "U" => code(8)?,
            _ => return None,
        };
        plain.push_str(before);
        plain.push(character);
        text = rest;
    }
    Some(plain + text)
}

/// Splits the text after `["` into the key and the rest of the path after `"]`. A quote inside the
/// key is written twice.
#[cfg(feature = "alloc")]
pub(super) fn in_brackets(text: &str) -> Option<(Cow<'_, str>, &str)> {
    let mut end = text.find('"')?;
    while text[end + 1..].starts_with('"') {
        end += 2 + text[end + 2..].find('"')?;
    }
    Some((text[..end].replace("\"\"", "\"").into(), text[end + 1..].strip_prefix(']')?))
}
