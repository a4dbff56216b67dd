//! Parses a quantity with an extra mark: the estimated sign on packaging, as in `500 g ℮`, or a
//! compass direction, as in `51°30′26″N`.
//!
//! The mark does not change the value. South and west are refused, since they may mean a negative
//! angle.

use super::single::{self, BareNumber};
use crate::catalog::ambiguities::{Advice, SOUTH, WEST};
use crate::catalog::kind::{Mass, Volume};
use crate::catalog::{units, usage};
use crate::quantity::AnyQuantity;
use crate::text::read::context::Context;
use crate::text::read::error::Cause;
use crate::unit::{AnyUnit, Kind};

/// Parses a quantity with a mark. Returns `None` if the text has no mark, or ends in letters that
/// are no mark for its unit. `℮` itself is accepted with any unit.
pub(super) fn read<'t>(
    text: &'t str,
    context: &Context<'_>,
) -> Option<Result<AnyQuantity, Cause<'t>>> {
    if let Some(rest) = text.strip_suffix('℮').or_else(|| text.strip_prefix('℮')) {
        return Some(single::read(rest, context, BareNumber::Refused));
    }
    let rest = text.trim_end_matches(|c: char| c.is_ascii_alphabetic());
    let mark = &text[rest.len()..];
    let read_if = |suits: fn(&AnyUnit) -> bool| {
        single::read(rest, context, BareNumber::Refused)
            .ok()
            .filter(|quantity| suits(&quantity.unit))
    };
    // People type `e` for `℮`, which keyboards lack.
    if mark == "e"
        && let Some(contents) = read_if(is_mass_or_volume)
    {
        return Some(Ok(contents));
    }
    let is = |name: &str| mark.eq_ignore_ascii_case(name) || mark.eq_ignore_ascii_case(&name[..1]);
    let (_, objection) = COMPASS.iter().find(|(name, _)| is(name))?;
    let position = read_if(is_arcminutes_or_arcseconds)?;
    Some(objection.map_or(Ok(position), |advice| Err(Cause::WithAdvice(mark, advice))))
}

/// Each compass direction, which may be shortened to its first letter, with the advice to give if
/// it is refused.
const COMPASS: [(&str, Option<&Advice>); 4] =
    [("north", None), ("east", None), ("south", Some(&SOUTH)), ("west", Some(&WEST))];

/// Whether `unit` can measure the contents of a package.
fn is_mass_or_volume(unit: &AnyUnit) -> bool {
    matches!(unit.dimension, Mass::DIMENSION | Volume::DIMENSION)
}

/// Whether `unit` is arcminutes or arcseconds. Degrees are not needed here, because the catalogue
/// lists `° N` as a spelling of the degree.
fn is_arcminutes_or_arcseconds(unit: &AnyUnit) -> bool {
    let parts = [usage::atom(units::ARCMINUTES), usage::atom(units::ARCSECONDS)];
    parts.iter().any(|&atom| unit.packed.is_single_unit_of(atom))
}
