//! Reads a whole quantity.
//!
//! Most text is a `single` quantity. What is not may be one in `full_width` characters, with one of
//! the `marks` after it, or with a `restatement` in other units. If it is `several`, the refusal
//! says so.

mod full_width;
mod marks;
mod restatement;
mod several;
mod single;

#[cfg(feature = "csv")]
pub use full_width::narrow;
pub use single::ColumnUnit;
pub(crate) use single::{Bare, step};

use super::context::Context;
use super::fault::{Cause, MAX_TEXT, ReadError};
use super::number;
use super::tally::{Count, Tally};
use super::unit::slip;
use super::word::{self, CatalogUnit};
use crate::algebra::LevelConversion;
use crate::catalog;
use crate::quantity::{AnyQuantity, Quantity};
use crate::unit::{AnyKind, AnyUnit, Atom, Kind, Prefix};

impl Context<'_> {
    /// Reads `12.5 ft`, a plain number and a spelling straight from the catalogue, at speed.
    #[inline(always)]
    fn number_and_spelling(&self, text: &str) -> Option<(f64, Atom, Prefix)> {
        let mark = self.decimal_mark();
        let (number, rest) = number::plain(text, mark).filter(|_| text.len() < 64)?;
        // No spelling starts with what could go on a number, so the number has ended.
        let word = rest.strip_prefix(' ').unwrap_or(rest);
        let (prefix, atom) = word::verbatim_with_prefix(word).filter(|_| self.is_plain())?;
        let may_be_slip = |field| {
            slip::is_possible(word, CatalogUnit { prefix, ..CatalogUnit::row(atom) }, field)
        };
        (!self.stored_in.is_some_and(may_be_slip)).then_some((number, atom, prefix))
    }

    /// The text, if it is a plain number and a listed spelling of a unit of `K`, as most is.
    #[inline(always)]
    pub(crate) fn usual<K: Kind>(&self, text: &str) -> Option<Quantity<K>> {
        let (number, atom, prefix) = self.number_and_spelling(text)?;
        let is_of_kind = catalog::kind_of(atom) == AnyKind::of::<K>();
        is_of_kind.then(|| Quantity::from_packed(number, catalog::prefixed(prefix, atom).packed))
    }

    #[inline]
    pub(crate) fn quantity<'t>(
        &self,
        text: &'t str,
        bare: Bare<'_>,
    ) -> Result<AnyQuantity, ReadError<'t>> {
        if let Some((number, atom, prefix)) = self.number_and_spelling(text)
            && !bare.has_scale()
            && self.accepts(&catalog::unit(atom).signature())
        {
            return Ok(AnyQuantity::new(number, catalog::prefixed(prefix, atom)));
        }
        let quantity = self.any_quantity(text, bare)?;
        let declared = self.expected.filter(|_| self.is_declared);
        match declared
            .and_then(|wanted| LevelConversion::between(&quantity.unit.signature(), &wanted))
        {
            Some(crossing) => crossing.checked(quantity, self.own_unit).ok_or_else(|| {
                ReadError::new(text, Cause::NoCrossing(crossing.objection()), declared)
            }),
            None => Ok(quantity),
        }
    }

    /// As [`Self::quantity`], for a caller that has tried [`Self::usual`] itself, and makes any
    /// crossing.
    pub(crate) fn any_quantity<'t>(
        &self,
        text: &'t str,
        bare: Bare<'_>,
    ) -> Result<AnyQuantity, ReadError<'t>> {
        if text.len() > MAX_TEXT {
            return Err(ReadError::new(text, Cause::TooLong, self.expected));
        }
        single::read(text, self, bare)
            .or_else(|cause| read_again(text.trim(), cause, self, bare))
            .map_err(|cause| ReadError::new(text, cause, self.expected))
    }

    /// How many of `unit` the text is, with none of its digits lost to an `f64`.
    pub(crate) fn count(&self, text: &str, bare: Bare<'_>, unit: AnyUnit) -> Option<Count> {
        let tally = Tally::new(unit);
        let read = Context { tally: Some(&tally), ..*self }.any_quantity(text, bare).ok()?;
        tally.finish(read.number.is_sign_negative())
    }
}

/// Reads text that was refused as a single quantity, for `cause`.
#[cold]
fn read_again<'t>(
    text: &'t str,
    cause: Cause<'t>,
    context: &Context<'_>,
    bare: Bare<'_>,
) -> Result<AnyQuantity, Cause<'t>> {
    if let Some(narrowed) = full_width::Narrowed::new(text) {
        let plain = narrowed.as_str();
        return single::read(plain, context, bare)
            .or_else(|cause| read_again(plain, cause, context, bare))
            .map_err(|cause| cause.quoting(|piece| narrowed.original(piece)));
    }
    if bare.has_scale() {
        return Err(cause);
    }
    let outcome = marks::read(text, context).or_else(|| restatement::read(text, context));
    outcome.unwrap_or(Err(cause)).map_err(|cause| several::name_the_cause(text, cause, context))
}
