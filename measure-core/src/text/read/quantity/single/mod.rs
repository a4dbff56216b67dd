//! Parses text that is exactly one quantity.
//!
//! [`read`] removes the sign, and then tries each notation in turn:
//!
//! | module | example |
//! | --- | --- |
//! | [`iso8601`] | `PT45S` |
//! | [`clock`] | `1:30:00` |
//! | [`letter_code`] | `4k7` |
//! | [`column`](mod@column), or as [`BareNumber`] says | `12`, with no unit |
//! | [`parts`] | `5 ft 3 in` |
//! | this module | a number and a unit, such as `12 m/s` |
//!
//! Each notation builds a [`Sum`]. For `-5 ft 3 in`, the sum starts as 5 ft, adding 3 in makes it
//! 63 in, and the sign is applied last.

mod clock;
mod column;
mod iso8601;
mod letter_code;
mod parts;
mod sum;

pub use column::ColumnUnit;
pub(crate) use sum::part_ratio;

use sum::Sum;

use crate::catalog::units;
use crate::quantity::AnyQuantity;
use crate::text::read::context::Context;
use crate::text::read::error::Cause;
use crate::text::read::{number, spelling, unit};
use crate::unit::AnyUnit;

/// What a bare number, which is a number with no unit, means.
#[derive(Clone, Copy)]
pub(crate) enum BareNumber<'a> {
    /// A bare number is an error.
    Refused,
    /// A bare number is dimensionless, which is an error unless a ratio or any kind is expected.
    Ratio,
    /// A bare number is in this unit.
    In(&'a AnyUnit),
    /// A bare number has the unit and the scale of this table column.
    InColumn(&'a ColumnUnit),
}

impl BareNumber<'_> {
    /// Whether the text is in a column with a scale, such as `height (100 ft)`. A cell there must
    /// be a bare number, since it would be unclear whether the scale applies to a cell with a unit.
    #[inline]
    pub(super) fn has_scale(self) -> bool {
        matches!(self, Self::InColumn(ColumnUnit { scale: Some(_), .. }))
    }

    /// Whether a bare number is an error because the text must name its own unit.
    pub(super) fn is_refused(self, context: &Context<'_>) -> bool {
        match self {
            Self::Refused => true,
            Self::Ratio => !context.accepts(&units::ONE.to_any().signature()),
            Self::In(_) | Self::InColumn(_) => false,
        }
    }
}

/// Parses `text` as one quantity with an optional sign.
#[inline]
pub(super) fn read<'t>(
    text: &'t str,
    context: &Context<'_>,
    bare: BareNumber<'_>,
) -> Result<AnyQuantity, Cause<'t>> {
    let (is_negative, unsigned) = number::sign(spelling::trim(text));
    let AnyQuantity { number, unit } = magnitude(unsigned, is_negative, context, bare)?.total;
    // Only now that the unit is known can `5/12 ft` be told from the two values of `5/12 V`.
    number::refuse_pair(unsigned, Some(&unit))?;
    if !number.is_finite() {
        return Err(Cause::OutOfRange);
    }
    Ok(AnyQuantity::new(if is_negative { -number } else { number }, unit))
}

/// Parses the text after the sign. `is_negative` is the sign that was removed. It is not applied
/// here, and serves only to refuse the ambiguous `-1 day, 23:00:00`.
#[inline(always)]
fn magnitude<'t>(
    text: &'t str,
    is_negative: bool,
    context: &Context<'_>,
    bare: BareNumber<'_>,
) -> Result<Sum, Cause<'t>> {
    if bare.has_scale() {
        // This only checks that there is no unit. The number is parsed again below.
        number::number_only(text, context.decimal_mark())?;
    } else if iso8601::starts(text) {
        return iso8601::read(text, context);
    } else if clock::starts(text) {
        let column =
            if let BareNumber::InColumn(column) = bare { Some(&column.unit) } else { None };
        return clock::read(text, column, context);
    } else if let Some(sum) = letter_code::read(text, context) {
        return sum;
    }
    let (number, rest) = number::before_unit(text, context.decimal_mark())?;
    if rest.is_empty() {
        let one = units::ONE.to_any();
        return match bare {
            BareNumber::In(unit) => Ok(Sum::new(&number, *unit, context)),
            BareNumber::InColumn(column) => column.apply_to(&number, context),
            BareNumber::Ratio if context.accepts(&one.signature()) => {
                Ok(Sum::new(&number, one, context))
            }
            _ => Err(Cause::MissingUnit),
        };
    }
    match parts::read(&number, rest, is_negative, context) {
        Some(sum) => sum,
        None => match unit::read(rest, context) {
            Ok(unit) => Ok(Sum::new(&number, unit, context)),
            Err(cause) => {
                Ok(Sum::new(&number, unit::read_level_counterpart(rest, cause, context)?, context))
            }
        },
    }
}

/// The first unit in `text`, if it is a clock or has several parts: feet, for `6 ft 3 in`.
pub(super) fn leading_unit(text: &str, context: &Context<'_>) -> Option<AnyUnit> {
    let (_, unsigned) = number::sign(text);
    clock::leading_unit(unsigned, context).or_else(|| parts::leading_unit(unsigned, context))
}

#[cfg(feature = "csv")]
impl Context<'_> {
    /// Parses the unit `suffix` of the table cell `text`, so that it can be reused for other cells
    /// that have a plain number and the same suffix.
    ///
    /// Returns `None` if the suffix is more than a unit, as it is in `5 ft 3 in`, `4k7` and
    /// `2e3 m`.
    pub(crate) fn unit_of_suffix(&self, text: &str, suffix: &str) -> Option<AnyUnit> {
        let (number, rest) = number::signed(text, self.decimal_mark()).ok()?;
        let unit = spelling::trim(suffix);
        let is_one_unit = rest.len() == suffix.len()
            && text.len() <= crate::text::MAX_TEXT
            && letter_code::read(number::sign(text).1, self).is_none()
            && parts::read(&number, unit, false, self).is_none();
        is_one_unit.then(|| unit::read(unit, self).ok())?
    }
}
