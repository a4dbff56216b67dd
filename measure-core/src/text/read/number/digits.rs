//! The sign and the digits that a text starts with.

use crate::text::read::spelling::split_first;

#[inline]
pub(crate) fn sign(text: &str) -> (bool, &str) {
    match split_first(text) {
        Some(('-', rest)) => (true, rest),
        Some(('+', rest)) => (false, rest),
        _ => (false, text),
    }
}

#[inline]
pub(in crate::text::read) fn split_digits(text: &str) -> (&str, &str) {
    text.split_at(text.bytes().take_while(u8::is_ascii_digit).count())
}
