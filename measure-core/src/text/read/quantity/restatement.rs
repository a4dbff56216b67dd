//! Parses a quantity that is repeated in other units, such as `173 km (107 mi)` or `225 g/8 oz`.
//!
//! The first quantity is the result. The others must agree with it, which distinguishes a
//! restatement from a tolerance, a second size or a rate.

use super::marks;
use super::single::{self, BareNumber};
use crate::catalog::kind::Temperature;
use crate::error::ErrorKind;
use crate::quantity::AnyQuantity;
use crate::text::read::context::Context;
use crate::text::read::error::Cause;
use crate::text::read::number;
use crate::text::read::options::DecimalMark;
use crate::text::read::spelling::{canonical, is_letter};
use crate::unit::{AnyUnit, Kind};

/// The most quantities that may follow the first. This bounds the time that any input can take.
const MAX_RESTATEMENTS: usize = 4;

/// Returns `None` if `text` does not look like a restatement, and `Some(Err(_))` if it does but is
/// invalid, for example because the quantities disagree.
pub(super) fn read<'t>(
    text: &'t str,
    context: &Context<'_>,
) -> Option<Result<AnyQuantity, Cause<'t>>> {
    let outcome = compare(text, context)?;
    if !matches!(outcome, Err(Cause::AmbiguousComma(_))) {
        return Some(outcome);
    }
    // The agreement can resolve an ambiguous comma: `726 m (2,382 ft)` agrees only if the comma
    // groups digits.
    let with =
        |mark| compare(text, &Context { parser: &context.parser.decimal_mark(mark), ..*context });
    let agrees = |mark| matches!(with(mark), Some(Ok(_)));
    match (agrees(DecimalMark::Point), agrees(DecimalMark::Comma)) {
        (true, false) => with(DecimalMark::Point),
        (false, true) => with(DecimalMark::Comma),
        _ => Some(outcome),
    }
}

/// Parses the first quantity, and checks each of the others against it. The result is as for
/// [`read`].
fn compare<'t>(text: &'t str, context: &Context<'_>) -> Option<Result<AnyQuantity, Cause<'t>>> {
    let (outside, mut inside) = split_brackets(text);
    if inside.is_empty() {
        // With neither brackets nor a slash, this is no restatement.
        split_at_slash(outside)?;
    }
    let (first, mut after_slash) = StatedQuantity::take(outside, split_at_slash, context);
    let value = match first.quantity {
        Ok(value) => value,
        Err(cause) if !inside.is_empty() || is_ambiguous(&cause) => return Some(Err(cause)),
        Err(_) => return None,
    };
    // Only the first quantity is the result, so the others must not be added to `exact_sum`.
    let context_of_others = match context.expected {
        Some(_) => Context { exact_sum: None, ..*context },
        None => Context { exact_sum: None, ..context.expecting_kind_of(&value.unit) },
    };
    for _ in 0..MAX_RESTATEMENTS {
        let in_brackets = after_slash.is_empty();
        let other;
        if in_brackets {
            (other, inside) = StatedQuantity::take(inside, split_in_brackets, &context_of_others);
        } else {
            (other, after_slash) =
                StatedQuantity::take(after_slash, split_at_slash, &context_of_others);
        }
        let disagreement = Some(Err(Cause::RestatementDiffers(first.text, other.text)));
        match other.quantity {
            // Exactly equal, and ending in different units, as in `1.5 h (1 h 30 min)`.
            Ok(restated) if restated.unit != value.unit && restated == value => {}
            // Roughly equal, which is enough only if they start with different units. In
            // `10 m (11 m)`, the second is another size.
            Ok(restated)
                if agree(value, restated)
                    && first.leading_unit(context) != other.leading_unit(&context_of_others) => {}
            Ok(_) => return disagreement,
            // Another kind is a mismatch in brackets. After a slash it is a rate, such as
            // `40 mg/2 mL`.
            Err(Cause::WrongKind(_) | Cause::PartOfOtherKind(_)) if in_brackets => {
                return disagreement;
            }
            Err(cause) => return is_ambiguous(&cause).then_some(Err(cause)),
        }
        if after_slash.is_empty() && inside.is_empty() {
            return Some(Ok(value));
        }
    }
    None
}

fn is_ambiguous(cause: &Cause<'_>) -> bool {
    cause.error_kind() == ErrorKind::Ambiguous
}

/// Whether two quantities differ by at most a tenth of the smaller, or for temperatures by at most
/// one degree. They are compared in the unit of `first`.
fn agree(first: AnyQuantity, restated: AnyQuantity) -> bool {
    /// Keeps a difference of exactly one tenth from failing because of a rounding error.
    const SLACK: f64 = 1.0 + 1e-9;
    restated.number_in_allowing_levels(&first.unit).is_some_and(|number| {
        let is_temperature =
            first.unit.is_point() && first.unit.dimension == Temperature::DIMENSION;
        let allowed =
            if is_temperature { 1.0 } else { first.number.abs().min(number.abs()) / 10.0 };
        (first.number - number).abs() <= allowed * SLACK
    })
}

/// One of the quantities in a restatement, with the result of parsing it.
struct StatedQuantity<'t> {
    text: &'t str,
    quantity: Result<AnyQuantity, Cause<'t>>,
}

impl<'t> StatedQuantity<'t> {
    fn read(text: &'t str, context: &Context<'_>) -> Self {
        let text = text.trim();
        let quantity = single::read(text, context, BareNumber::Refused)
            .or_else(|cause| marks::read(text, context).unwrap_or(Err(cause)));
        Self { text, quantity }
    }

    /// Parses the first quantity in `text`, and returns it with the remaining text. All of `text`
    /// is tried first, so that `6 L/100 km` stays whole. If that fails, `split` divides it.
    fn take(
        text: &'t str,
        split: fn(&str) -> Option<(&str, &str)>,
        context: &Context<'_>,
    ) -> (Self, &'t str) {
        let whole = Self::read(text, context);
        match split(text).filter(|_| whole.quantity.is_err()) {
            Some((first, rest)) => (Self::read(first, context), rest),
            None => (whole, ""),
        }
    }

    /// The first unit in the text, such as feet for `6 ft 3 in`.
    fn leading_unit(&self, context: &Context<'_>) -> Option<AnyUnit> {
        single::leading_unit(self.text, context).or(self.quantity.ok().map(AnyQuantity::unit))
    }
}

/// Splits `173 km (107 mi)` into the text before the brackets and the text inside them. The second
/// is empty unless `text` ends in brackets that start with a number.
fn split_brackets(text: &str) -> (&str, &str) {
    const HEDGES: [&str; 6] = ["about", "approx.", "approx", "ca.", "~", "≈"];
    let split = |(open, close)| {
        let body = text.strip_suffix(close)?;
        // Use the first bracket that starts with a number: `2 gal (UK) (9 L)`, `9 L (2 gal (UK))`.
        body.match_indices(open).find_map(|(at, _)| {
            let inside = body[at + 1..].trim_start();
            let unhedged = HEDGES.iter().find_map(|hedge| inside.strip_prefix(hedge));
            let inside = unhedged.unwrap_or(inside);
            // In `L/(100 km)` the bracket is part of the unit.
            let is_factor = body[..at].trim_end().ends_with(|c| "/*^".contains(canonical(c)));
            (number::starts_signed(inside) && !is_factor).then(|| (&body[..at], inside))
        })
    };
    [('(', ')'), ('[', ']')].into_iter().find_map(split).unwrap_or((text, ""))
}

/// Splits at the first slash that is between a unit and a number, skipping the slash of a fraction.
fn split_at_slash(text: &str) -> Option<(&str, &str)> {
    text.match_indices(|c| canonical(c) == '/').find_map(|(at, slash)| {
        let (before, after) = (&text[..at], &text[at + slash.len()..]);
        // Digits before the slash are a numerator, unless they are a power, as in `5 m2/54 ft2`.
        let stem = before.trim_end_matches(|c: char| c.is_ascii_digit());
        let ends_in_unit =
            stem.len() == before.len() || stem.ends_with(|c| is_letter(c) || c == '^');
        (ends_in_unit && number::starts_signed(after)).then_some((before, after))
    })
}

/// Splits off the first quantity inside brackets, where they may also form a list, as in
/// `(93 kg; 14.6 st)`.
fn split_in_brackets(text: &str) -> Option<(&str, &str)> {
    let listed = [";", ", ", " or "].into_iter().filter_map(|between| text.split_once(between));
    let splits = listed.filter(|(_, rest)| number::starts_signed(rest)).chain(split_at_slash(text));
    splits.min_by_key(|(first, _)| first.len())
}
