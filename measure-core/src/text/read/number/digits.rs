//! Splits a sign or a run of digits off the start of some text.

use crate::text::read::spelling::split_first;

/// Splits off a leading `+` or `-`. The `bool` is whether the number is negative.
#[inline]
pub(crate) fn sign(text: &str) -> (bool, &str) {
    match split_first(text) {
        Some(('-', rest)) => (true, rest),
        Some(('+', rest)) => (false, rest),
        _ => (false, text),
    }
}

/// Splits `text` into its leading ASCII digits and the rest.
#[inline]
pub(in crate::text::read) fn split_digits(text: &str) -> (&str, &str) {
    text.split_at(text.bytes().take_while(u8::is_ascii_digit).count())
}
