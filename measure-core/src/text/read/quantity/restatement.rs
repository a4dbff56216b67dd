//! A quantity that is given again in other units: `173 km (107 mi)`, `225 g/8 oz`.
//!
//! The first is the value. The others have to agree with it, which is what tells a restatement from
//! a tolerance, a second size or a rate.

use super::marks;
use super::single::{self, Bare};
use crate::catalog::kind::Temperature;
use crate::error::ErrorKind;
use crate::quantity::AnyQuantity;
use crate::text::read::context::Context;
use crate::text::read::fault::Cause;
use crate::text::read::number;
use crate::text::read::options::DecimalMark;
use crate::text::read::spelling::{canonical, is_letter};
use crate::unit::{AnyUnit, Kind};

/// No more than these are read after the first, which bounds the time that any text can take.
const MAX_RESTATEMENTS: usize = 4;

/// `None` if the text is no restatement, not even a wrong one.
pub(super) fn read<'t>(
    text: &'t str,
    context: &Context<'_>,
) -> Option<Result<AnyQuantity, Cause<'t>>> {
    let outcome = compare(text, context)?;
    if !matches!(outcome, Err(Cause::TwoMarks(_))) {
        return Some(outcome);
    }
    // The halves of `726 m (2,382 ft)` agree only if the comma groups digits.
    let with =
        |mark| compare(text, &Context { parser: &context.parser.decimal_mark(mark), ..*context });
    let agrees = |mark| matches!(with(mark), Some(Ok(_)));
    match (agrees(DecimalMark::Point), agrees(DecimalMark::Comma)) {
        (true, false) => with(DecimalMark::Point),
        (false, true) => with(DecimalMark::Comma),
        _ => Some(outcome),
    }
}

/// Reads the first quantity, and compares each of the others with it.
fn compare<'t>(text: &'t str, context: &Context<'_>) -> Option<Result<AnyQuantity, Cause<'t>>> {
    let (outside, mut inside) = split_brackets(text);
    if inside.is_empty() {
        split_at_slash(outside)?;
    }
    let (first, mut after_slash) = Statement::take(outside, split_at_slash, context);
    let value = match first.quantity {
        Ok(value) => value,
        Err(cause) if !inside.is_empty() || is_ambiguous(&cause) => return Some(Err(cause)),
        Err(_) => return None,
    };
    let others = match context.expected {
        Some(_) => Context { tally: None, ..*context },
        None => Context { tally: None, ..context.toward(&value.unit) },
    };
    for _ in 0..MAX_RESTATEMENTS {
        let in_brackets = after_slash.is_empty();
        let other;
        if in_brackets {
            (other, inside) = Statement::take(inside, split_in_brackets, &others);
        } else {
            (other, after_slash) = Statement::take(after_slash, split_at_slash, &others);
        }
        let disagreement = Some(Err(Cause::TwoQuantities(first.text, other.text)));
        match other.quantity {
            // `1.5 h (1 h 30 min)` starts with one unit twice, so it has to agree exactly.
            Ok(again) if again.unit != value.unit && again == value => {}
            Ok(again) if agree(value, again) && first.unit(context) != other.unit(&others) => {}
            Ok(_) => return disagreement,
            // After a slash, another kind makes a rate.
            Err(Cause::WrongKind(_)) if in_brackets => return disagreement,
            Err(cause) => return is_ambiguous(&cause).then_some(Err(cause)),
        }
        if after_slash.is_empty() && inside.is_empty() {
            return Some(Ok(value));
        }
    }
    None
}

fn is_ambiguous(cause: &Cause<'_>) -> bool {
    cause.kind() == ErrorKind::Ambiguous
}

/// Whether the two differ, in the unit of the first, by at most a tenth of the smaller, or for
/// temperatures by a degree.
fn agree(first: AnyQuantity, again: AnyQuantity) -> bool {
    /// Keeps a difference of just a tenth from failing by a rounding error.
    const SLACK: f64 = 1.0 + 1e-9;
    again.convert_level(&first.unit).is_some_and(|number| {
        let is_temperature =
            first.unit.is_point() && first.unit.dimension == Temperature::DIMENSION;
        let allowed =
            if is_temperature { 1.0 } else { first.number.abs().min(number.abs()) / 10.0 };
        (first.number - number).abs() <= allowed * SLACK
    })
}

/// One of the quantities of a restatement.
struct Statement<'t> {
    text: &'t str,
    quantity: Result<AnyQuantity, Cause<'t>>,
}

impl<'t> Statement<'t> {
    fn read(text: &'t str, context: &Context<'_>) -> Self {
        let text = text.trim();
        let quantity = single::read(text, context, Bare::Refused)
            .or_else(|cause| marks::read(text, context).unwrap_or(Err(cause)));
        Self { text, quantity }
    }

    /// The first quantity of `text`, and what follows it. That is all of the text if it can be, as
    /// `6 L/100 km` is, and otherwise what `split` cuts off.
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

    /// The unit that is written first: feet, for `6 ft 3 in`.
    fn unit(&self, context: &Context<'_>) -> Option<AnyUnit> {
        single::leading_unit(self.text, context).or(self.quantity.ok().map(AnyQuantity::unit))
    }
}

/// The text before the brackets that end it, and the quantities in them, if there are any.
fn split_brackets(text: &str) -> (&str, &str) {
    const HEDGES: [&str; 6] = ["about", "approx.", "approx", "ca.", "~", "≈"];
    let split = |(open, close)| {
        let body = text.strip_suffix(close)?;
        // The first that holds a number: `2 gal (UK) (9 L)`, `9 L (2 gal (UK))`.
        body.match_indices(open).find_map(|(at, _)| {
            let inside = body[at + 1..].trim_start();
            let unhedged = HEDGES.iter().find_map(|hedge| inside.strip_prefix(hedge));
            let inside = unhedged.unwrap_or(inside);
            let is_factor = body[..at].trim_end().ends_with(|c| "/*^".contains(canonical(c)));
            (number::starts_signed(inside) && !is_factor).then(|| (&body[..at], inside))
        })
    };
    [('(', ')'), ('[', ']')].into_iter().find_map(split).unwrap_or((text, ""))
}

/// Splits at the first slash between a unit and a number, which is not that of a fraction.
fn split_at_slash(text: &str) -> Option<(&str, &str)> {
    text.match_indices(|c| canonical(c) == '/').find_map(|(at, slash)| {
        let (before, after) = (&text[..at], &text[at + slash.len()..]);
        let stem = before.trim_end_matches(|c: char| c.is_ascii_digit());
        let ends_in_unit =
            stem.len() == before.len() || stem.ends_with(|c| is_letter(c) || c == '^');
        (ends_in_unit && number::starts_signed(after)).then_some((before, after))
    })
}

/// In brackets, quantities may also be listed: `(93 kg; 14.6 st)`.
fn split_in_brackets(text: &str) -> Option<(&str, &str)> {
    let listed = [";", ", ", " or "].into_iter().filter_map(|between| text.split_once(between));
    let splits = listed.filter(|(_, rest)| number::starts_signed(rest)).chain(split_at_slash(text));
    splits.min_by_key(|(first, _)| first.len())
}
