//! Reads a whole quantity: a number and its unit, or one of the other notations, a file for each.

mod clock;
mod code;
mod column;
mod iso8601;
mod parts;
mod sum;

pub use column::ColumnUnit;
pub(crate) use sum::step;

use sum::Sum;

use super::context::Context;
use super::fault::{Cause, Fault, MAX_TEXT};
use super::options::Parser;
use super::tally::{Count, Tally};
use super::{number, spelling, unit, word};
use crate::algebra::Crossing;
use crate::catalog::{self, units};
use crate::quantity::{AnyQuantity, Quantity};
use crate::unit::{AnyKind, AnyUnit, Atom, Kind, Prefix};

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
    fn has_scale(self) -> bool {
        matches!(self, Self::Under(ColumnUnit { scale: Some(_), .. }))
    }
}

/// Reads `12.5 ft`, a plain number and a spelling straight from the catalogue, at speed.
#[inline(always)]
fn usual(text: &str, parser: &Parser<'_>) -> Option<(f64, Atom, Prefix)> {
    let (number, rest) = number::plain(text, parser.decimal_mark).filter(|_| text.len() < 64)?;
    // No spelling starts with what could go on a number, so the number has ended.
    let (prefix, atom) = word::verbatim_with_prefix(rest.strip_prefix(' ').unwrap_or(rest))?;
    Some((number, atom, prefix))
}

impl Context<'_> {
    /// The text, if it is the [`usual`] one in a unit of `K`.
    #[inline(always)]
    pub(crate) fn usual<K: Kind>(&self, text: &str) -> Option<Quantity<K>> {
        let (number, atom, prefix) = usual(text, self.parser).filter(|_| self.is_plain())?;
        let is_of_kind = catalog::kind_of(atom) == AnyKind::of::<K>();
        is_of_kind.then(|| Quantity::from_packed(number, catalog::prefixed(prefix, atom).packed))
    }

    #[inline]
    pub(crate) fn quantity<'t>(
        &self,
        text: &'t str,
        bare: Bare<'_>,
    ) -> Result<AnyQuantity, Fault<'t>> {
        if let Some((number, atom, prefix)) = usual(text, self.parser).filter(|_| self.is_plain())
            && !bare.has_scale()
            && self.accepts(&catalog::unit(atom).signature())
        {
            return Ok(AnyQuantity::new(number, catalog::prefixed(prefix, atom)));
        }
        let quantity = self.any_quantity(text, bare)?;
        let declared = self.expected.filter(|_| self.is_declared);
        match declared.and_then(|wanted| Crossing::between(&quantity.unit.signature(), &wanted)) {
            Some(crossing) => crossing
                .checked(quantity, self.own_unit)
                .ok_or_else(|| Fault::new(text, Cause::NoCrossing(crossing.objection()), declared)),
            None => Ok(quantity),
        }
    }

    /// As [`Self::quantity`], for a caller that has tried [`usual`] itself, and makes any crossing.
    pub(crate) fn any_quantity<'t>(
        &self,
        text: &'t str,
        bare: Bare<'_>,
    ) -> Result<AnyQuantity, Fault<'t>> {
        let refusal = |cause| Err(Fault::new(text, cause, self.expected));
        if text.len() > MAX_TEXT {
            return refusal(Cause::TooLong);
        }
        let (is_negative, unsigned) = number::sign(spelling::trim(text));
        match read(unsigned, is_negative, self, bare) {
            Ok(Sum(AnyQuantity { number, unit })) if number.is_finite() => {
                Ok(AnyQuantity::new(if is_negative { -number } else { number }, unit))
            }
            Ok(_) => refusal(Cause::OutOfRange),
            Err(cause) => refusal(cause),
        }
    }

    /// How many of `unit` the text is, with none of its digits lost to an `f64`.
    pub(crate) fn count(&self, text: &str, bare: Bare<'_>, unit: AnyUnit) -> Option<Count> {
        let tally = Tally::new(unit);
        let read = Context { tally: Some(&tally), ..*self }.any_quantity(text, bare).ok()?;
        tally.finish(read.number.is_sign_negative())
    }

    /// The unit of any text that is a plain number and then `suffix`. `None` if the suffix is more
    /// than a unit, as those of `5 ft 3 in`, `4k7` and `2e3 m` are. `text` is one such text.
    #[cfg(feature = "csv")]
    pub(crate) fn unit_of_suffix(&self, text: &str, suffix: &str) -> Option<AnyUnit> {
        let (number, rest) = number::signed(text, self.parser.decimal_mark).ok()?;
        let unit = spelling::trim(suffix);
        let is_one_unit = rest.len() == suffix.len()
            && text.len() <= MAX_TEXT
            && code::read(number::sign(text).1, self).is_none()
            && parts::read(&number, unit, false, self).is_none();
        is_one_unit.then(|| unit::read(unit, self).ok())?
    }
}

/// Reads text that has no sign. `is_negative` is the one that it had.
#[inline(always)]
fn read<'t>(
    text: &'t str,
    is_negative: bool,
    context: &Context<'_>,
    bare: Bare<'_>,
) -> Result<Sum, Cause<'t>> {
    if bare.has_scale() {
        number::whole_text(text, context.parser.decimal_mark)?;
    } else if iso8601::starts(text) {
        return iso8601::read(text, context);
    } else if clock::starts(text) {
        let column = if let Bare::Under(column) = bare { Some(&column.unit) } else { None };
        return clock::read(text, column, context);
    } else if let Some(sum) = code::read(text, context) {
        return sum;
    }
    let (number, rest) = number::unsigned(text, context.parser.decimal_mark)?;
    let rest = spelling::skip_spaces(rest);
    if rest.is_empty() {
        let one = units::ONE.to_any();
        return match bare {
            Bare::In(unit) => Ok(Sum::new(&number, *unit, context)),
            Bare::Under(column) => column.of(&number, context),
            Bare::Ratio if context.accepts(&one.signature()) => Ok(Sum::new(&number, one, context)),
            _ => Err(Cause::MissingUnit),
        };
    }
    if spelling::after(rest, '-').is_some_and(|to| number::starts_number(to.trim_start())) {
        return Err(Cause::RANGE);
    }
    match parts::read(&number, rest, is_negative, context) {
        Some(sum) => sum,
        None => match unit::read(rest, context) {
            Ok(unit) => Ok(Sum::new(&number, unit, context)),
            Err(cause) => Ok(Sum::new(&number, unit::across(rest, cause, context)?, context)),
        },
    }
}
