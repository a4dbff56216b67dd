//! Reads text such as `inf` or `-∞ km`, for a field with the `infinite` attribute.

use crate::field::{FieldInfo, Flag};
use crate::text::number;

/// Splits `text` into an infinity and the text of its unit, which may be empty. Returns `None` if
/// the text does not start with an infinity, or if the field is not `infinite`.
#[inline]
pub(crate) fn split<'t>(text: &'t str, info: &FieldInfo) -> Option<(f64, &'t str)> {
    if !info.has(Flag::Infinite) {
        return None;
    }
    let (is_negative, unsigned) = number::sign(text.trim());
    let (word, unit) = unsigned.split_once(char::is_whitespace).unwrap_or((unsigned, ""));
    let is_infinite = ["inf", "infinity", "∞"].iter().any(|name| name.eq_ignore_ascii_case(word));
    is_infinite.then_some((if is_negative { f64::NEG_INFINITY } else { f64::INFINITY }, unit))
}
