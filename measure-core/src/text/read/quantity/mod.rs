//! Reads a whole quantity.

mod parts;

pub(crate) use parts::step;

use super::unit::{self, expression, index};
use super::{Cause, Context, Fault, MAX_TEXT, number};
use crate::catalog::{self, units};
use crate::error::ErrorKind;
use crate::quantity::AnyQuantity;
use crate::unit::{AnyUnit, Atom, Prefix};

/// What a number with no unit means.
#[derive(Clone, Copy)]
pub(crate) enum Bare<'a> {
    Refused,
    /// A pure number, where one may be expected.
    Ratio,
    In(&'a AnyUnit),
}

/// Reads `12.5 ft`, a plain number and a spelling straight from the catalogue, at speed.
#[inline(always)]
pub(crate) fn usual(text: &str, parser: &super::Parser<'_>) -> Option<(f64, Atom, Prefix)> {
    let (number, rest) = number::plain(text, parser.decimal_mark).filter(|_| text.len() < 64)?;
    // No spelling starts with what could go on a number, so the number has ended.
    let unit = rest.strip_prefix(' ').unwrap_or(rest);
    let (prefix, name) = match unit.len() > 6 {
        true => split_prefix(unit),
        false => (Prefix::None, unit),
    };
    let atom = index::verbatim(name)?;
    (prefix == Prefix::None || catalog::style(atom).takes(prefix)).then_some((number, atom, prefix))
}

/// Takes an everyday prefix off a name such as `kilometers`.
#[inline]
fn split_prefix(name: &str) -> (Prefix, &str) {
    let split = |prefix: Prefix| Some((prefix, name.strip_prefix(prefix.name())?));
    let found =
        split(Prefix::Kilo).or_else(|| split(Prefix::Milli)).or_else(|| split(Prefix::Centi));
    found
        .or_else(|| split(Prefix::Micro))
        .or_else(|| split(Prefix::Mega))
        .unwrap_or((Prefix::None, name))
}

impl Context<'_> {
    pub(crate) fn unit<'t>(&self, text: &'t str) -> Result<AnyUnit, Fault<'t>> {
        unit::read(text, self).map_err(|cause| Fault::new(text, cause, self.expected))
    }

    #[inline]
    pub(crate) fn quantity<'t>(
        &self,
        text: &'t str,
        bare: Bare<'_>,
    ) -> Result<AnyQuantity, Fault<'t>> {
        if let Some((number, atom, prefix)) = usual(text, self.parser).filter(|_| self.is_plain())
            && self.accepts(&catalog::unit(atom).signature())
        {
            return Ok(AnyQuantity::new(number, catalog::prefixed(prefix, atom)));
        }
        read(text, self, bare).map_err(|cause| Fault::new(text, cause, self.expected))
    }
}

/// Whether the digits on the first word are too many for a power, as in `1m5s`.
fn has_high_power(unit: &str, context: &Context<'_>) -> bool {
    let after_name = expression::split_name(unit, context).1;
    number::integer(after_name).is_some_and(|(power, _)| power > parts::MAX_JOINED_POWER)
}

fn read<'t>(
    text: &'t str,
    context: &Context<'_>,
    bare: Bare<'_>,
) -> Result<AnyQuantity, Cause<'t>> {
    if text.len() > MAX_TEXT {
        return Err(Cause::TooLong);
    }
    let (first, rest) = number::signed(text.trim(), context.parser.decimal_mark)?;
    let number = first.value;
    if rest.starts_with(':') {
        return parts::clock(number, rest, context);
    }
    let rest = rest.trim_start();
    if rest.is_empty() {
        let one = units::ONE.to_any();
        return match bare {
            Bare::In(unit) => Ok(AnyQuantity::new(number, *unit)),
            Bare::Ratio if context.accepts(&one.signature()) => Ok(AnyQuantity::new(number, one)),
            _ => Err(Cause::MissingUnit),
        };
    }
    if super::spelling::after(rest, '-').is_some_and(|to| number::starts_number(to.trim_start())) {
        return Err(Cause::RANGE);
    }
    let whole = unit::read(rest, context).map(|unit| AnyQuantity::new(number, unit));
    if whole.is_ok() && context.expected.is_some() || !rest.contains(char::is_numeric) {
        return whole;
    }
    match (parts::read(number, rest, context), whole) {
        (Some(Ok(sum)), _) => Ok(sum),
        (Some(Err(cause)), Err(other))
            if !matches!(other.kind(), ErrorKind::WrongDimension | ErrorKind::Ambiguous) =>
        {
            Err(cause)
        }
        (Some(Err(_)), Ok(_)) if has_high_power(rest, context) => {
            Err(Cause::TwoSenses(rest, "each part's unit in full, or a power with `^`"))
        }
        (_, whole) => whole,
    }
}
