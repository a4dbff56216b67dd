//! Improves the error for text that has several numbers where one quantity is needed: a range
//! (`5-10 m`), a tolerance (`100 Ω ± 5%`) or a multipack (`2 x 60 g`).
//!
//! This runs only after parsing has failed, and never makes text parse.

use super::single::{self, BareNumber};
use crate::error::ErrorKind;
use crate::text::read::context::Context;
use crate::text::read::error::Cause;
use crate::text::read::number;
use crate::text::read::spelling;
use crate::unit::Dimension;

const TOLERANCE: Cause<'_> = Cause::Syntax(
    "this has a tolerance, but one quantity is needed: write the nominal value alone",
);

const MULTIPACK: Cause<'_> = Cause::Syntax(
    "this is a multipack or a set of sizes, but one quantity is needed: write the total, or one size",
);

/// The most separators that are tried. This bounds the time that any input can take.
const MAX_SEPARATORS: usize = 4;

/// Returns a more specific error if `text` is a range, a tolerance or a multipack, and otherwise
/// the original `cause`.
pub(super) fn refine_cause<'t>(
    text: &'t str,
    cause: Cause<'t>,
    context: &Context<'_>,
) -> Cause<'t> {
    // Keep advice that is already specific, such as that for `5 ft -3 in`.
    if matches!(cause, Cause::WithAdvice(..)) {
        return cause;
    }
    let specific = match has_tolerance(text, context) {
        true => Some(TOLERANCE),
        false => range_or_multipack(text, context),
    };
    // `5'-3"` looks like a range but is a valid length. As a mass, it just has the wrong kind.
    let is_well_formed =
        || single::read(text, &context.expecting_anything(), BareNumber::Ratio).is_ok();
    specific.filter(|_| !is_well_formed()).unwrap_or(cause)
}

/// Whether `text` looks like `100 Ω ± 5%`, `10 mm +0.1/-0.2` or `22 kΩ 1%`.
fn has_tolerance(text: &str, context: &Context<'_>) -> bool {
    let has_both_signs = text.rsplit_once('+').is_some_and(|(nominal, deviations)| {
        let is_lower = |deviation| spelling::after(deviation, '-').is_some();
        !nominal.is_empty() && deviations.split(['/', ' ']).any(is_lower)
    });
    let before_percentage = || {
        let digits = text.trim_end_matches(')').strip_suffix('%')?.trim_end();
        let before = digits.trim_end_matches(|c: char| c.is_ascii_digit() || c == '.');
        let nominal = before.trim_end_matches([' ', '(', ',']);
        (nominal.len() < before.len()).then_some(nominal)
    };
    text.contains('±')
        || has_both_signs
        || before_percentage()
            .and_then(|nominal| dimension(nominal, context))
            .is_some_and(|dimension| dimension != Dimension::NONE)
}

/// What separates the numbers of a range or a multipack.
#[derive(Clone, Copy, PartialEq)]
enum NumberSeparator {
    /// A dash, which may also be the sign of a power, as in `s-1`.
    Dash,
    /// `to`, `..` or another sign of a range.
    To,
    /// `x` or another multiplication sign.
    Times,
}

const SEPARATORS: [(&str, NumberSeparator); 9] = [
    ("...", NumberSeparator::To),
    ("..", NumberSeparator::To),
    ("…", NumberSeparator::To),
    ("—", NumberSeparator::To),
    ("~", NumberSeparator::To),
    ("〜", NumberSeparator::To),
    ("to", NumberSeparator::To),
    ("x", NumberSeparator::Times),
    ("X", NumberSeparator::Times),
];

/// Splits off a leading separator, if a number follows it.
fn separator(text: &str) -> Option<(NumberSeparator, &str)> {
    let (separator, rest) = match spelling::split_first(text)? {
        ('-', rest) => (NumberSeparator::Dash, rest),
        ('*', rest) => (NumberSeparator::Times, rest),
        _ => SEPARATORS
            .iter()
            .find_map(|&(written, separator)| Some((separator, text.strip_prefix(written)?)))?,
    };
    number::starts_signed(rest).then_some((separator, rest))
}

/// Returns the error for a range or a multipack, if `text` is one.
fn range_or_multipack(text: &str, context: &Context<'_>) -> Option<Cause<'static>> {
    let mark = context.decimal_mark();
    let text = text.strip_prefix("from ").unwrap_or(text);
    // Skip the first number, since the dash of `2-1/2` and the `×` of `2×10³` are part of it.
    let number_len = number::signed(text, mark)
        .map_or(0, |(_, rest)| text[..text.len() - rest.len()].trim_end_matches('.').len());
    let offsets = text.char_indices().filter(|&(at, _)| at >= number_len);
    let splits = offsets.filter_map(|(at, _)| Some((&text[..at], separator(&text[at..])?)));
    splits.take(MAX_SEPARATORS).find_map(|(before, (separator, after))| {
        let is_number =
            |text| matches!(number::number_only(text, mark), Ok(_) | Err(Cause::AmbiguousComma(_)));
        // Whether `after` can follow a quantity of the dimension `first`. After a dash it needs a
        // unit of that dimension, or `5 m-1` would be a range.
        let goes_with = |first| match separator {
            NumberSeparator::Times => true,
            NumberSeparator::To if is_number(after) => true,
            NumberSeparator::To | NumberSeparator::Dash => dimension(after, context) == Some(first),
        };
        let fits = is_number(before) || dimension(before, context).is_some_and(goes_with);
        fits.then_some(if separator == NumberSeparator::Times { MULTIPACK } else { Cause::RANGE })
    })
}

/// Parses `text` as a quantity with a unit and returns its dimension. The expected kind is tried
/// first, and then any kind. Ambiguous text, such as `5 tons`, counts as the expected dimension.
fn dimension(text: &str, context: &Context<'_>) -> Option<Dimension> {
    match single::read(text, context, BareNumber::Refused) {
        Ok(quantity) => Some(quantity.unit.dimension),
        Err(cause) if cause.error_kind() == ErrorKind::Ambiguous => {
            Some(context.expected?.dimension)
        }
        Err(_) => Some(
            single::read(text, &context.expecting_anything(), BareNumber::Refused)
                .ok()?
                .unit
                .dimension,
        ),
    }
}
