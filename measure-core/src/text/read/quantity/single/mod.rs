//! Reads text that is one quantity and nothing else: a number and its unit, or one of the other
//! notations, a file for each.

mod clock;
mod code;
mod column;
mod iso8601;
mod parts;
mod sum;

pub use column::ColumnUnit;
pub(crate) use sum::step;

use sum::Sum;

use crate::catalog::units;
use crate::quantity::AnyQuantity;
use crate::text::read::context::Context;
use crate::text::read::fault::Cause;
use crate::text::read::{number, spelling, unit};
use crate::unit::AnyUnit;

/// What a number with no unit means.
#[derive(Clone, Copy)]
pub(crate) enum Bare<'a> {
    Refused,
    /// A pure number, where one may be expected.
    Ratio,
    In(&'a AnyUnit),
    Under(&'a ColumnUnit),
}

impl Bare<'_> {
    /// Under a scale, a cell with a unit of its own may or may not be scaled.
    #[inline]
    pub(super) fn has_scale(self) -> bool {
        matches!(self, Self::Under(ColumnUnit { scale: Some(_), .. }))
    }
}

#[inline]
pub(super) fn read<'t>(
    text: &'t str,
    context: &Context<'_>,
    bare: Bare<'_>,
) -> Result<AnyQuantity, Cause<'t>> {
    let (is_negative, unsigned) = number::sign(spelling::trim(text));
    let Sum(AnyQuantity { number, unit }) = magnitude(unsigned, is_negative, context, bare)?;
    number::refuse_pair(unsigned, Some(&unit))?;
    if !number.is_finite() {
        return Err(Cause::OutOfRange);
    }
    Ok(AnyQuantity::new(if is_negative { -number } else { number }, unit))
}

/// Reads text that has no sign. `is_negative` is the one that it had.
#[inline(always)]
fn magnitude<'t>(
    text: &'t str,
    is_negative: bool,
    context: &Context<'_>,
    bare: Bare<'_>,
) -> Result<Sum, Cause<'t>> {
    if bare.has_scale() {
        number::whole_text(text, context.decimal_mark())?;
    } else if iso8601::starts(text) {
        return iso8601::read(text, context);
    } else if clock::starts(text) {
        let column = if let Bare::Under(column) = bare { Some(&column.unit) } else { None };
        return clock::read(text, column, context);
    } else if let Some(sum) = code::read(text, context) {
        return sum;
    }
    let (number, rest) = number::before_unit(text, context.decimal_mark())?;
    if rest.is_empty() {
        let one = units::ONE.to_any();
        return match bare {
            Bare::In(unit) => Ok(Sum::new(&number, *unit, context)),
            Bare::Under(column) => column.of(&number, context),
            Bare::Ratio if context.accepts(&one.signature()) => Ok(Sum::new(&number, one, context)),
            _ => Err(Cause::MissingUnit),
        };
    }
    match parts::read(&number, rest, is_negative, context) {
        Some(sum) => sum,
        None => match unit::read(rest, context) {
            Ok(unit) => Ok(Sum::new(&number, unit, context)),
            Err(cause) => Ok(Sum::new(&number, unit::across(rest, cause, context)?, context)),
        },
    }
}

/// The unit that is written first, if `text` is a quantity in parts or a clock.
pub(super) fn leading_unit(text: &str, context: &Context<'_>) -> Option<AnyUnit> {
    let (_, unsigned) = number::sign(text);
    clock::leading_unit(unsigned, context).or_else(|| parts::leading_unit(unsigned, context))
}

#[cfg(feature = "csv")]
impl Context<'_> {
    /// The unit of any text that is a plain number and then `suffix`. `None` if the suffix is more
    /// than a unit, as those of `5 ft 3 in`, `4k7` and `2e3 m` are. `text` is one such text.
    pub(crate) fn unit_of_suffix(&self, text: &str, suffix: &str) -> Option<AnyUnit> {
        let (number, rest) = number::signed(text, self.decimal_mark()).ok()?;
        let unit = spelling::trim(suffix);
        let is_one_unit = rest.len() == suffix.len()
            && text.len() <= crate::text::MAX_TEXT
            && code::read(number::sign(text).1, self).is_none()
            && parts::read(&number, unit, false, self).is_none();
        is_one_unit.then(|| unit::read(unit, self).ok())?
    }
}
