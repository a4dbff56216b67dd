//! Marks that stand beside a quantity and leave its value alone: the estimated sign of a pack, as
//! in `500 g ℮`, and the point of the compass in `51°30′26″N`.

use super::single::{self, Bare};
use crate::catalog::ambiguities::{SOUTH, WEST};
use crate::catalog::kind::{Mass, Volume};
use crate::catalog::{units, usage};
use crate::quantity::AnyQuantity;
use crate::text::read::context::Context;
use crate::text::read::fault::Cause;
use crate::unit::Kind;

/// Reads a quantity with a mark. `None` if the text has none that goes with its unit.
pub(super) fn read<'t>(
    text: &'t str,
    context: &Context<'_>,
) -> Option<Result<AnyQuantity, Cause<'t>>> {
    let read = |text| single::read(text, context, Bare::Refused);
    if let Some(rest) = text.strip_suffix('℮').or_else(|| text.strip_prefix('℮')) {
        return Some(read(rest));
    }
    let rest = text.trim_end_matches(|c: char| c.is_ascii_alphabetic());
    let mark = &text[rest.len()..];
    let is = |name: &str| mark.eq_ignore_ascii_case(name) || mark.eq_ignore_ascii_case(&name[..1]);
    let (_, objection) =
        [("north", None), ("east", None), ("south", Some(&SOUTH)), ("west", Some(&WEST))]
            .into_iter()
            .find(|(name, _)| is(name))?;
    let quantity = read(rest).ok()?;
    // A keyboard has no `℮`.
    let is_estimate =
        mark == "e" && matches!(quantity.unit.dimension, Mass::DIMENSION | Volume::DIMENSION);
    // `° N` is a spelling of the degree, and so needs no place here.
    let is_position = [usage::atom(units::ARCMINUTES), usage::atom(units::ARCSECONDS)]
        .iter()
        .any(|&atom| quantity.unit.packed.is_lone_of(atom));
    (is_estimate || is_position)
        .then(|| objection.map_or(Ok(quantity), |advice| Err(Cause::Misleading(mark, advice))))
}
