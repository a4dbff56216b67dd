//! Marks that stand beside a quantity and leave its value alone: the estimated sign of a pack, as
//! in `500 g ℮`, and the point of the compass in `51°30′26″N`.

use super::single::{self, Bare};
use crate::catalog::ambiguities::{Advice, SOUTH, WEST};
use crate::catalog::kind::{Mass, Volume};
use crate::catalog::{units, usage};
use crate::quantity::AnyQuantity;
use crate::text::read::context::Context;
use crate::text::read::fault::Cause;
use crate::unit::{AnyUnit, Kind};

/// Reads a quantity with a mark. `None` if the text has none that goes with its unit.
pub(super) fn read<'t>(
    text: &'t str,
    context: &Context<'_>,
) -> Option<Result<AnyQuantity, Cause<'t>>> {
    if let Some(rest) = text.strip_suffix('℮').or_else(|| text.strip_prefix('℮')) {
        return Some(single::read(rest, context, Bare::Refused));
    }
    let rest = text.trim_end_matches(|c: char| c.is_ascii_alphabetic());
    let mark = &text[rest.len()..];
    let read_if = |suits: fn(&AnyUnit) -> bool| {
        single::read(rest, context, Bare::Refused).ok().filter(|quantity| suits(&quantity.unit))
    };
    // A keyboard has no `℮`.
    if mark == "e"
        && let Some(contents) = read_if(is_of_a_pack)
    {
        return Some(Ok(contents));
    }
    let is = |name: &str| mark.eq_ignore_ascii_case(name) || mark.eq_ignore_ascii_case(&name[..1]);
    let (_, objection) = COMPASS.iter().find(|(name, _)| is(name))?;
    let position = read_if(is_of_a_position)?;
    Some(objection.map_or(Ok(position), |advice| Err(Cause::Misleading(mark, advice))))
}

/// Each point of the compass, which may be cut to its first letter, and why it is refused if it is.
const COMPASS: [(&str, Option<&Advice>); 4] =
    [("north", None), ("east", None), ("south", Some(&SOUTH)), ("west", Some(&WEST))];

fn is_of_a_pack(unit: &AnyUnit) -> bool {
    matches!(unit.dimension, Mass::DIMENSION | Volume::DIMENSION)
}

/// `° N` is a spelling of the degree, which so needs no place here.
fn is_of_a_position(unit: &AnyUnit) -> bool {
    let parts = [usage::atom(units::ARCMINUTES), usage::atom(units::ARCSECONDS)];
    parts.iter().any(|&atom| unit.packed.is_lone_of(atom))
}
